#include "repairs/symptom.h"

bool statement_is_unsafe(Arena *arena, const Statement *statement, OccurrenceVec *leaves) {
    if (statement_is_fact(statement) && statement->head.literal->atom->kind == TERM_SYMBOL) {
        return false;
    }
    statement_occurrences(statement, arena, leaves);
    return occurrences_unbound(leaves) != NULL;
}

uint32_t program_count_unsafe(Arena *arena, const Program *program) {
    OccurrenceVec leaves = {0};
    uint32_t count = 0;
    VEC_EACH (const Statement, statement, &program->statements) {
        count += statement_is_unsafe(arena, statement, &leaves);
    }
    return count;
}

void symptom_settle(const Symptom *symptom, Problem *problem) {
    if (problem->program->is_incremental) {
        problem->calls = symptom->calls;
        problem->is_held = true;
    }
}

static Status find_nearest(const Symptom *symptom, Problem *problem, Target target,
                           Nearest *nearest) {
    Problem held = *problem;
    symptom_settle(symptom, &held);
    if (held.program->shown_terms.count > 0) {
        problem_derive_shown_terms(&held);
    }
    target.ignores_objective = true;
    return nearest_find(&held, problem->arena, &target, nearest);
}

/* From 0 for none, towards 1. */
static double saturated(uint64_t count) {
    enum { HALFWAY = 3 };
    return (double)count / (double)(count + HALFWAY);
}

/* Any difference in the atoms is worse than any number of broken requirements. */
static double measure_missing(const Symptom *symptom, Problem *problem) {
    Target target = symptom->target;
    target.requirements = REQUIREMENTS_WEIGHED;
    target.tolerates_differences = target.atoms != NULL && symptom->distance >= 1;
    target.most_conflicts = CONFLICT_UNIT / 20;
    Nearest nearest;
    if (find_nearest(symptom, problem, target, &nearest) != STATUS_OK || nearest.model == NULL) {
        return HOPELESS;
    }
    const uint32_t differences = nearest.lacking.count + nearest.unlisted.count;
    return differences > 0 ? 1.0 + differences : saturated(nearest.breaches);
}

Verdict symptom_is_gone(const Symptom *symptom, Problem *problem) {
    Nearest nearest;
    if (find_nearest(symptom, problem, symptom->target, &nearest) != STATUS_OK ||
        nearest.solution.satisfiability == SATISFIABILITY_UNKNOWN) {
        return VERDICT_UNDECIDED;
    }
    return nearest.model != NULL ? VERDICT_YES : VERDICT_NO;
}

static double measure_wrong(const Symptom *symptom, Problem *problem) {
    const double ALL_WRONG = 0.4; /* as much as any other failure by a model too many */
    ExpectationVec expectations = {0};
    VEC_APPEND(problem->arena, &expectations, symptom->sample.items, symptom->sample.count);
    if (symptom->wrong.count > 0) {
        VEC_PUSH(problem->arena, &expectations,
                 (Expectation){EXPECT_MODELS, .answers = symptom->wrong});
    }
    OutcomeVec outcomes;
    if (outcomes_find(problem, &expectations, &(Judging){.most_steps = symptom->where->most_steps},
                      &outcomes) != STATUS_OK) {
        return HOPELESS;
    }
    Shortfall shortfall = {0};
    for (uint32_t i = 0; i < symptom->sample.count; i++) {
        shortfall_add(&shortfall, &outcomes.items[i]);
    }
    if (symptom->wrong.count > 0) {
        const Outcome *gone = &VEC_LAST(&outcomes);
        shortfall.is_undecided |= outcome_holds(gone->kind) == VERDICT_UNDECIDED;
        shortfall.total += ALL_WRONG * (1 - (double)gone->number / symptom->wrong.count);
    }
    return shortfall.is_undecided ? HOPELESS : shortfall.total;
}

double symptom_measure(const Symptom *symptom, Problem *problem) {
    const uint32_t unsafe = program_count_unsafe(problem->arena, problem->program);
    return symptom->kind == SYMPTOM_UNSAFE    ? unsafe
           : unsafe > 0                       ? HOPELESS
           : symptom->kind == SYMPTOM_MISSING ? measure_missing(symptom, problem)
                                              : measure_wrong(symptom, problem);
}
