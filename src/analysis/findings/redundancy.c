#include "analysis/findings/redundancy.h"

#include "analysis/findings/consensus.h"
#include "analysis/findings/wording.h"
#include "base/counts.h"
#include "proof/extract.h"

enum {
    MILLION = 1000 * 1000,
    STRUCTURE_STEPS_PER_WAY = 400,
    /* Up to this many ground rules, values are worth more steps, as they can often be had. */
    SMALL_REDUCT = 10000,
    MOST_ILLUSTRATED_FINDINGS = 6,
    /* The ways and premises that are examined for an explanation. */
    ROOM_NEAR_GOAL = 6000,
};

static const Funds FUNDS_OF_EXPLANATION = {
    .structure = 200000, .values = 120000, .absorption = 40000, .wording = 40000};

static Funds funds_for(const Reduct *reduct) {
    const int64_t unit = reduct->ways.count <= SMALL_REDUCT ? 4 * MILLION : MILLION;
    return (Funds){.structure = (int64_t)reduct->ways.count * STRUCTURE_STEPS_PER_WAY + MILLION,
                   .values = 10 * unit,
                   .absorption = 2 * unit,
                   .wording = 4 * unit};
}

static Status audit_world(World *world, const SymbolVec *atoms, Audit **audit) {
    const SymbolVec *all = &world->model->atoms;
    guard_enter_stage(arena_guard(world->arena), "finding redundancy");
    VEC_EACH (const Symbol, atom, all) {
        TRY(ranking_cover(world->valuation->ranking, reduct_node_of(world->reduct, *atom)));
    }
    Cone *cone;
    TRY(cone_new(arena_new(world->arena), world->valuation, atoms != NULL ? atoms : all, UINT64_MAX,
                 &cone));
    *audit = audit_cone(cone, funds_for(world->reduct), AUDIT_EVERYTHING);
    audit_unused_rules(*audit, atoms == NULL);
    return world->reduct->status;
}

static StepId premise_step(const World *world, const Step *step, NodeId premise) {
    const Symbol atom = reduct_node(world->reduct, premise)->subject;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        if (world->proofs->steps.items[step->premises[i]].atom == atom) {
            return step->premises[i];
        }
    }
    return NO_ID;
}

/* An instance of a finding, among those of one way. */
typedef struct {
    uint32_t finding;
    NodeId premise;
    uint32_t next; /* plus one */
} Sighting;

/* Marks the steps that use an instance of a finding. The findings are those of the first groups. */
static void mark_steps(const World *world, const Audit *audit, const GroupVec *groups,
                       Findings *findings) {
    Arena *scratch = audit->inquiry->arena;
    uint32_t *first_of_way = ARENA_ARRAY(scratch, uint32_t, world->reduct->ways.count);
    VEC(Sighting) sightings = {0};
    for (uint32_t i = 0; i < findings->list.count; i++) {
        VEC_EACH (const uint32_t, member, &groups->items[i].members) {
            const Instance *instance = &audit->instances.items[*member];
            if (instance->way != NO_ID) {
                VEC_PUSH(scratch, &sightings,
                         (Sighting){i, instance->premise, first_of_way[instance->way]});
                first_of_way[instance->way] = sightings.count;
            }
        }
    }
    for (StepId id = 0; sightings.count > 0 && id < world->proofs->steps.count; id++) {
        const Step *step = &world->proofs->steps.items[id];
        for (uint32_t at = first_of_way[step->way]; at != 0; at = sightings.items[at - 1].next) {
            const Sighting sighting = sightings.items[at - 1];
            const StepId premise =
                sighting.premise != NO_ID ? premise_step(world, step, sighting.premise) : NO_ID;
            VEC_PUSH(world->arena, &findings->list.items[sighting.finding].marks,
                     (FindingMark){id, premise});
        }
    }
}

static Status illustrate(World *world, Exhibit exhibit, Redundancy *redundancy) {
    Illustration illustration = {redundancy->findings.list.count - 1, NO_ID, NO_ID};
    TRY(proofs_add(world->proofs, exhibit.proof, &illustration.proof));
    VEC_EACH (const Illustration, earlier, &redundancy->illustrations) {
        const bool is_drawn =
            earlier->proof == illustration.proof || earlier->stronger == illustration.proof;
        if (is_drawn && redundancy->findings.list.items[earlier->finding].kind ==
                            VEC_LAST(&redundancy->findings.list).kind) {
            return STATUS_OK;
        }
    }
    if (exhibit.stronger != NO_ID) {
        TRY(proofs_add(world->proofs, exhibit.stronger, &illustration.stronger));
    }
    VEC_PUSH(world->arena, &redundancy->illustrations, illustration);
    return STATUS_OK;
}

static Status conclude(World *world, Audit *audit, Redundancy *redundancy) {
    *redundancy = (Redundancy){.world = world, .scope = "in this model, under these labels"};
    Findings *findings = &redundancy->findings;
    const GroupVec groups = groups_of(audit);
    audit->inquiry->credit = audit->inquiry->funds.wording;
    VEC_EACH (const Group, group, &groups) {
        /* Minor findings are drawn only if there is nothing else. */
        const bool is_drawn = findings->list.count < MOST_ILLUSTRATED_FINDINGS &&
                              group->is_minor == groups.items[0].is_minor;
        Exhibit exhibit = {NO_ID, NO_ID};
        const Finding finding =
            finding_of_group(world->arena, audit, group, is_drawn ? &exhibit : NULL);
        VEC_PUSH(world->arena, &findings->list, finding);
        if (exhibit.proof != NO_ID) {
            TRY(illustrate(world, exhibit, redundancy));
        }
    }
    mark_steps(world, audit, &groups, findings);
    describe_open_questions(world->arena, audit, &findings->undecided);
    arena_free(audit->inquiry->arena);
    return world->reduct->status;
}

Status redundancy_in_world(World *world, const SymbolVec *atoms, Redundancy *redundancy) {
    Audit *audit;
    TRY(audit_world(world, atoms, &audit));
    return conclude(world, audit, redundancy);
}

static Status in_chosen_world(Problem *problem, const GoalVec *goals, Redundancy *redundancy) {
    ChosenWorld chosen;
    TRY(choose_world(problem, goals, GOALS_TRUE, &chosen));
    TRY(redundancy_in_world(chosen.world, goals->count > 0 ? &chosen.atoms : NULL, redundancy));
    redundancy->notes = chosen.notes;
    return STATUS_OK;
}

/* Leaves `audit` NULL if there are goals, and the model meets none. */
static Status audit_model(World *world, const GoalVec *goals, Audit **audit) {
    SymbolVec atoms = {0};
    VEC_EACH (const Goal, goal, goals) {
        TRY(world_match(world, goal->pattern, world->arena, &atoms));
    }
    *audit = NULL;
    return goals->count > 0 && atoms.count == 0
               ? STATUS_OK
               : audit_world(world, goals->count > 0 ? &atoms : NULL, audit);
}

static void state_scope(Problem *problem, const ChosenModels *chosen, const Consensus *others,
                        Redundancy *redundancy) {
    Arena *arena = problem->arena;
    const uint32_t count = others->models + 1;
    redundancy->notes = chosen->notes;
    if (count > 1) {
        redundancy->scope = string_format(arena, "in each of %s%u %smodels%s, under these labels",
                                          chosen->exhausted ? "the " : "", count,
                                          problem->program->optimises ? "optimal " : "",
                                          count < chosen->models.count ? " with such an atom" : "");
    }
    if (!chosen->exhausted) {
        VEC_PUSH(arena, &redundancy->notes, "There may be other models.");
    }
    if (others->undecided_models > 0) {
        const char *sentence =
            string_format(arena, "some questions in %s, where a finding then counts as failing.",
                          counted_words(arena, others->undecided_models, "other model"));
        VEC_PUSH(redundancy->world->arena, &redundancy->findings.undecided, sentence);
    }
}

Status redundancy_in_models(Problem *problem, const GoalVec *goals, uint32_t most_models,
                            Redundancy *redundancy) {
    if (most_models == 1) {
        return in_chosen_world(problem, goals, redundancy);
    }
    ChosenModels chosen;
    TRY(choose_models(problem, most_models, &chosen));
    Consensus others = {.arena = problem->arena};
    World *first = NULL;
    Audit *first_audit = NULL;
    VEC_EACH (const Model, model, &chosen.models) {
        World *world = world_new(arena_new(problem->arena), problem->diagnostics, problem->program,
                                 model, &problem->labels, NULL);
        Audit *audit;
        TRY(audit_model(world, goals, &audit));
        if (audit != NULL && first == NULL) {
            first = world;
            first_audit = audit;
            continue;
        }
        if (audit != NULL) {
            consensus_add(&others, audit);
        }
        arena_free(world->arena);
    }
    if (first == NULL) {
        return in_chosen_world(problem, goals, redundancy);
    }
    consensus_filter(&others, first_audit);
    TRY(conclude(first, first_audit, redundancy));
    state_scope(problem, &chosen, &others, redundancy);
    return STATUS_OK;
}

Status redundancy_annotate(World *world, Explanation *explanation) {
    Arena *scratch = arena_new(world->arena);
    SymbolVec atoms = {0};
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        VEC_PUSH(scratch, &atoms, atom->atom);
    }
    Cone *cone;
    TRY(cone_new(scratch, world->valuation, &atoms, ROOM_NEAR_GOAL, &cone));
    const Audit *audit = audit_cone(cone, FUNDS_OF_EXPLANATION, AUDIT_ESSENTIALS);
    const GroupVec groups = groups_of(audit);
    Findings *findings = &explanation->findings;
    audit->inquiry->credit = FUNDS_OF_EXPLANATION.wording;
    for (uint32_t i = 0; i < groups.count && !groups.items[i].is_minor; i++) {
        const Finding finding = finding_of_group(world->arena, audit, &groups.items[i], NULL);
        VEC_PUSH(world->arena, &findings->list, finding);
    }
    mark_steps(world, audit, &groups, findings);
    if (cone->is_closed) {
        describe_open_questions(world->arena, audit, &findings->undecided);
    } else {
        const char *sentence =
            string_format(world->arena,
                          "this was a quick look at the %s; `causaldbg redundancy` "
                          "examines them all.",
                          counted_words(world->arena, audit->rule_total, "nearest ground rule"));
        VEC_PUSH(world->arena, &findings->undecided, sentence);
    }
    arena_free(scratch);
    return world->reduct->status;
}
