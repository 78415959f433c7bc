#include "questions/why_unsat/nearest_model.h"

#include "models/nearest.h"

/* A model that a search was slow to improve may violate very many, or lack very many atoms. */
enum { MOST_VIOLATIONS = 100, MOST_MISSING = 20 };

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

static Status add_violations(Arena *scratch, const Relaxation *relaxation, Background *background,
                             NearestModel *nearest) {
    const Ground *ground = background->ground;
    const Knowledge model = knowledge_of_model(scratch, ground, relaxation->model);
    Table listed = {0};
    VEC_EACH (const AspifRule, rule, &ground->aspif.rules) {
        if (listed.count < MOST_VIOLATIONS && table_has(&relaxation->waived, rule->instance) &&
            is_violated(&model, rule) && table_insert(scratch, &listed, rule->instance)) {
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
    Relaxation relaxation;
    TRY(nearest_despite(problem->arena, grounded->arguer, refutation, &relaxation));
    *nearest = (NearestModel){.has_others = relaxation.has_others};
    if (relaxation.model != NULL) {
        nearest->reasons =
            reasons_new(world_new(problem->arena, problem->diagnostics, problem->program,
                                  relaxation.model, &problem->labels, NULL));
        nearest->reasons->background = grounded->background;
        Arena *scratch = arena_new(problem->arena);
        TRY(add_violations(scratch, &relaxation, grounded->background, nearest));
        arena_free(scratch);
    }
    return STATUS_OK;
}
