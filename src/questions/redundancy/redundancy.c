#include "questions/redundancy/redundancy.h"

#include "proof/extract.h"
#include "questions/redundancy/consensus.h"
#include "questions/redundancy/safety.h"
#include "redundancy/grounds.h"
#include "redundancy/marks.h"
#include "report/parts/findings.h"
#include "report/parts/provenance.h"

enum {
    /* Up to this many ground rules, values are worth more steps, as they can often be had. */
    SMALL_REDUCT = 10000,
    MOST_ILLUSTRATED_FINDINGS = 6,
};

static Funds funds_for(const Reduct *reduct) {
    const int64_t unit = reduct->ways.count <= SMALL_REDUCT ? 4 * WORK_UNIT : WORK_UNIT;
    return (Funds){.structure = work_on_reduct(WORK_UNIT, reduct->ways.count),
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

static Status illustrate(World *world, uint32_t index, ProofPair exhibit, Redundancy *redundancy) {
    const Finding *findings = redundancy->findings.list.items;
    Illustration illustration = {index, NO_ID, NO_ID};
    TRY(proofs_add(world->proofs, exhibit.proof, &illustration.proof));
    VEC_EACH (const Illustration, earlier, &redundancy->illustrations) {
        const bool is_drawn =
            earlier->proof == illustration.proof || earlier->stronger == illustration.proof;
        if (is_drawn && findings[earlier->finding].kind == findings[index].kind) {
            return STATUS_OK;
        }
    }
    if (exhibit.stronger != NO_ID) {
        TRY(proofs_add(world->proofs, exhibit.stronger, &illustration.stronger));
    }
    VEC_PUSH(world->arena, &redundancy->illustrations, illustration);
    return STATUS_OK;
}

static int compare_findings(const void *left, const void *right) {
    const Finding *one = left;
    const Finding *other = right;
    if (finding_advice(one) != finding_advice(other)) {
        return COMPARE(finding_advice(one), finding_advice(other));
    }
    return one->safety != other->safety ? COMPARE(one->safety, other->safety)
                                        : COMPARE(one->group, other->group);
}

static Status sort_by_advice(const RedundancyRequest *request, Redundancy *redundancy) {
    Findings *findings = &redundancy->findings;
    TRY(safety_judge(request->problem, redundancy->world, findings));
    VEC_SORT(&findings->list, compare_findings);
    while (request->only_safe && findings->list.count > 0 &&
           finding_advice(&VEC_LAST(&findings->list)) != ADVICE_REMOVE) {
        redundancy->untold += finding_advice(&VEC_POP(&findings->list)) == ADVICE_UNKNOWN;
    }
    return STATUS_OK;
}

/* Without a request, safety is not tested. */
static Status conclude(const RedundancyRequest *request, World *world, Audit *audit,
                       Redundancy *redundancy) {
    *redundancy = (Redundancy){.world = world,
                               .scope = FINDINGS_SCOPE,
                               .only_safe = request != NULL && request->only_safe};
    Findings *findings = &redundancy->findings;
    const FindingGroupVec groups = groups_of(audit);
    ProofPair *exhibits = ARENA_ARRAY(audit->inquiry->arena, ProofPair, groups.count);
    audit->inquiry->credit = audit->inquiry->funds.wording;
    for (uint32_t i = 0; i < groups.count; i++) {
        const Finding finding = finding_of_group(world->arena, audit, &groups, i, &exhibits[i]);
        VEC_PUSH(world->arena, &findings->list, finding);
    }
    if (request != NULL) {
        TRY(sort_by_advice(request, redundancy));
    }
    for (uint32_t i = 0; i < findings->list.count && i < MOST_ILLUSTRATED_FINDINGS; i++) {
        /* Minor findings are drawn only if there is nothing else. */
        const Finding *finding = &findings->list.items[i];
        if (exhibits[finding->group].proof != NO_ID &&
            finding->is_minor == findings->list.items[0].is_minor) {
            TRY(illustrate(world, i, exhibits[finding->group], redundancy));
        }
    }
    findings_mark_steps(world, audit, &groups, findings);
    memcpy(findings->open, audit->open, sizeof findings->open);
    arena_free(audit->inquiry->arena);
    return world->reduct->status;
}

Status redundancy_in_world(World *world, const SymbolVec *atoms, Redundancy *redundancy) {
    Audit *audit;
    TRY(audit_world(world, atoms, &audit));
    return conclude(NULL, world, audit, redundancy);
}

static Status in_chosen_world(const RedundancyRequest *request, Redundancy *redundancy) {
    ChosenWorld chosen;
    TRY(choose_world(request->problem, &request->goals, GOALS_TRUE, &chosen));
    Audit *audit;
    TRY(audit_world(chosen.world, request->goals.count > 0 ? &chosen.atoms : NULL, &audit));
    TRY(conclude(request, chosen.world, audit, redundancy));
    redundancy->notes = provenance_notes(request->problem->arena, &chosen.provenance);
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
    redundancy->notes = provenance_notes(arena, &chosen->provenance);
    if (count > 1) {
        redundancy->scope = string_format(arena, "in each of %s%u %smodels%s, under these labels",
                                          chosen->exhausted ? "the " : "", count,
                                          problem->program->optimises ? "optimal " : "",
                                          count < chosen->models.count ? " with such an atom" : "");
    }
    if (!chosen->exhausted) {
        VEC_PUSH(arena, &redundancy->notes, "There may be other models.");
    }
    redundancy->findings.other_models = others->undecided_models;
}

Status redundancy_in_models(const RedundancyRequest *request, Redundancy *redundancy) {
    Problem *problem = request->problem;
    if (request->most_models == 1) {
        return in_chosen_world(request, redundancy);
    }
    ChosenModels chosen;
    TRY(choose_models(problem, request->most_models, &chosen));
    Consensus others = {0};
    World *first = NULL;
    Audit *first_audit = NULL;
    VEC_EACH (const Model, model, &chosen.models) {
        World *world = world_new(arena_new(problem->arena), problem->diagnostics, problem->program,
                                 model, &problem->labels, NULL);
        Audit *audit;
        TRY(audit_model(world, &request->goals, &audit));
        if (audit != NULL && first == NULL) {
            first = world;
            first_audit = audit;
            others = consensus_new(problem->arena, audit);
            continue;
        }
        if (audit != NULL) {
            consensus_add(&others, audit);
        }
        arena_free(world->arena);
    }
    if (first == NULL) {
        return in_chosen_world(request, redundancy);
    }
    consensus_filter(&others, first_audit);
    TRY(conclude(request, first, first_audit, redundancy));
    state_scope(problem, &chosen, &others, redundancy);
    return STATUS_OK;
}
