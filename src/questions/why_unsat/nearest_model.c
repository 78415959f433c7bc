#include "questions/why_unsat/nearest_model.h"

/* A model that a search was slow to improve may violate very many, or lack very many atoms. */
enum { MOST_VIOLATIONS = 100, MOST_MISSING = 20 };

typedef struct {
    Arena *scratch;
    Arguer *arguer;
    const IdVec *conflict;
    bool is_shown; /* as part of the answer; else it is only brought near if that is cheap */
    Satisfiability satisfiability;
    Model *model;
    Table waived; /* a set of instances */
} Relaxation;

static void take_model(Relaxation *relaxation, Arena *arena, const Found *found,
                       const Table *instance_of) {
    const Ground *ground = relaxation->arguer->ground;
    IdVec open = {0};
    VEC_EACH (const AtomId, atom, &found->atoms) {
        if (table_has(instance_of, *atom)) {
            table_insert(relaxation->scratch, &relaxation->waived, table_get(instance_of, *atom));
        } else {
            VEC_PUSH(relaxation->scratch, &open, *atom);
        }
    }
    Model *model = relaxation->model = model_of_atoms(arena, ground, &open);
    VEC_APPEND(arena, &model->assignment, found->assignment.items, found->assignment.count);
}

/* Saying that one instance must go spares the search from refuting the conflict again. */
static Status relax(Relaxation *relaxation, Arena *arena, Lit waiver_of_others) {
    Excerpt *excerpt = excerpt_new(arena_new(relaxation->scratch), arguer_loops(relaxation->arguer),
                                   waiver_of_others);
    WeightedVec waivers = {0};
    Table instance_of = {0};
    VEC_EACH (const InstanceId, instance, relaxation->conflict) {
        const Lit waiver = excerpt->waivers[*instance] = excerpt_choice(excerpt);
        VEC_PUSH(excerpt->arena, &waivers, (Weighted){waiver, 1});
        table_put(excerpt->arena, &instance_of, lit_atom(waiver), *instance);
        excerpt_show(excerpt, lit_atom(waiver));
    }
    excerpt_require(excerpt, excerpt_at_least(excerpt, &waivers, 1));
    Searcher *searcher = &relaxation->arguer->searcher;
    const bool improves = relaxation->is_shown || searcher_afford(searcher, searcher->size);
    if (improves) {
        excerpt_minimise(excerpt, 0, &waivers);
    }
    excerpt_show_open_atoms(excerpt);
    Found found;
    TRY(search_run(searcher, excerpt, improves ? SEARCH_IMPROVING : SEARCH_ANY, URGENCY_DECIDES,
                   &found));
    relaxation->satisfiability = found.satisfiability;
    if (found.satisfiability == SATISFIABLE) {
        take_model(relaxation, arena, &found, &instance_of);
    }
    arena_free(excerpt->arena);
    return STATUS_OK;
}

static void add_literal(Reasons *reasons, Violation *violation, Pattern atom, bool holds) {
    Arena *arena = reasons->world->arena;
    if (holds) {
        VEC_PUSH(arena, &violation->present, atom);
    } else if (violation->missing.count < MOST_MISSING) {
        const ReasonId reason = reasons_ask_atom(reasons, atom);
        VEC_PUSH(arena, &violation->missing, reason);
    }
}

static Status add_violation(NearestModel *nearest, Background *background, const Knowledge *model,
                            InstanceId instance, Ids body) {
    World *world = nearest->reasons->world;
    Violation violation = {instance, .givens.arena = world->arena};
    background_of_instance(background, instance, model, &violation.givens);
    VEC_EACH (const Given, given, &violation.givens.list) {
        if (given->role != GIVEN_RANGE) {
            add_literal(nearest->reasons, &violation, given->atom, given->holds);
        }
    }
    IdVec evidence = {0};
    VEC_EACH (const Lit, lit, &body) {
        lit_evidence(model, *lit, world->arena, &evidence);
    }
    evidence.count = ids_sort_unique(evidence.items, evidence.count);
    VEC_EACH (const Lit, lit, &evidence) {
        if (!table_has(&model->ground->theory_tests, lit_atom(*lit))) {
            add_literal(nearest->reasons, &violation, ground_symbol(model->ground, lit_atom(*lit)),
                        lit_holds(*lit));
        }
    }
    AtomCausesVec explained;
    TRY(world_explain(world, violation.present.items, violation.present.count, 1, &explained));
    VEC_EACH (const AtomCauses, atom, &explained) {
        VEC_PUSH(world->arena, &violation.proofs, atom->causes[0].proof);
    }
    VEC_PUSH(world->arena, &nearest->violations, violation);
    return STATUS_OK;
}

static bool is_violated(const Knowledge *model, const AspifRule *rule) {
    const Ids heads = aspif_heads(&model->ground->aspif, rule);
    bool violated = !rule->is_choice && body_truth(model, rule->body) != TRUTH_FALSE;
    VEC_EACH (const AtomId, head, &heads) {
        violated &= lit_truth(model, lit_of(*head, true)) != TRUTH_TRUE;
    }
    return violated;
}

static Status add_violations(Relaxation *relaxation, Background *background,
                             NearestModel *nearest) {
    const Ground *ground = background->ground;
    const Knowledge model = knowledge_of_model(relaxation->scratch, ground, relaxation->model);
    Table listed = {0};
    VEC_EACH (const AspifRule, rule, &ground->aspif.rules) {
        if (listed.count < MOST_VIOLATIONS && table_has(&relaxation->waived, rule->instance) &&
            is_violated(&model, rule) &&
            table_insert(relaxation->scratch, &listed, rule->instance)) {
            TRY(add_violation(nearest, background, &model, rule->instance,
                              aspif_lits(&ground->aspif, rule->body)));
        }
    }
    for (InstanceId id = 0; id < ground->aspif.instances.count; id++) {
        const SchemaKind kind = ground_schema(ground, id)->kind;
        const Lit applies = lit_of(ground->aspif.instances.items[id].atom, true);
        if ((kind == SCHEMA_EDGE || kind == SCHEMA_THEORY) && table_has(&relaxation->waived, id) &&
            lit_truth(&model, applies) != TRUTH_FALSE) {
            TRY(add_violation(nearest, background, &model, id, (Ids){&applies, 1}));
        }
    }
    return STATUS_OK;
}

Status nearest_model_find(Problem *problem, const Grounded *grounded, const Refutation *refutation,
                          NearestModel *nearest) {
    const IdVec *conflict = &refutation->instances;
    const InferenceKind last = inference_at(&grounded->arguer->inferences, refutation->last)->kind;
    Relaxation relaxation = {arena_new(problem->arena), grounded->arguer, conflict,
                             .is_shown = last == INFERENCE_SEARCH, .satisfiability = UNSATISFIABLE};
    if (!arguer_refutes_without(grounded->arguer, (Ids){conflict->items, conflict->count})) {
        TRY(relax(&relaxation, problem->arena, LIT_FALSE));
    }
    *nearest = (NearestModel){.has_others = relaxation.satisfiability == SATISFIABLE ? VERDICT_NO
                                            : relaxation.satisfiability == UNSATISFIABLE
                                                ? VERDICT_YES
                                                : VERDICT_UNDECIDED};
    if (relaxation.model == NULL) {
        TRY(relax(&relaxation, problem->arena, LIT_TRUE));
    }
    if (relaxation.model != NULL) {
        nearest->reasons =
            reasons_new(world_new(problem->arena, problem->diagnostics, problem->program,
                                  relaxation.model, &problem->labels, NULL));
        nearest->reasons->background = grounded->background;
        TRY(add_violations(&relaxation, grounded->background, nearest));
    }
    arena_free(relaxation.scratch);
    return STATUS_OK;
}
