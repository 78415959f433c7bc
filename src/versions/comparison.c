#include "versions/comparison.h"

#include "models/given_model.h"
#include "versions/inclusion.h"

enum { MOST_DOUBLINGS = 2 };

/* With `imin` or `istop`, a model does not end it, so it is left to stop as it says. */
static uint32_t usual_calls(const Program *program) {
    return program_sets_constant(program, "imin") || program_sets_constant(program, "istop")
               ? 0
               : program_most_calls(program);
}

/* The step at which an incremental program stops. One that may go on for ever gets `more_calls`
 * beyond the usual. */
static Status find_horizon(Version *version, uint32_t more_calls) {
    Problem *problem = version->problem;
    const uint32_t usual = usual_calls(problem->program);
    const SolveRequest request = {.objective = OBJECTIVE_NONE,
                                  .most_calls = usual > 0 ? usual + more_calls : 0};
    Solution solution;
    TRY(solver_run(problem->solver, problem->arena, &request, &solution));
    version->is_given_up = usual > 0 && solution.satisfiability == UNSATISFIABLE;
    problem->calls = version->is_given_up ? request.most_calls : solution.calls;
    problem->calls += problem->calls == 0;
    return solution_require(&solution, problem->diagnostics);
}

/* They go further while neither has a model. One that has none is given up well past the other. */
static Status find_horizons(Version *const *versions) {
    Version *old = versions[SIDE_OLD], *new = versions[SIDE_NEW];
    uint32_t more = 0;
    for (uint32_t doublings = 0; old->problem->program->is_incremental; doublings++) {
        TRY(find_horizon(old, more));
        if (!old->is_given_up || !new->problem->program->is_incremental) {
            break;
        }
        TRY(find_horizon(new, more));
        if (!new->is_given_up) {
            return find_horizon(old, new->problem->calls);
        }
        if (doublings >= MOST_DOUBLINGS && new->problem->request.effort != EFFORT_FULL) {
            return STATUS_OK;
        }
        more += old->problem->calls;
    }
    return new->problem->program->is_incremental ? find_horizon(new, old->problem->calls)
                                                 : STATUS_OK;
}

/* The effort of later searches is measured by the harder of these two. */
static Status solve_both(Version *const *versions, Urgency urgency) {
    uint64_t conflicts = 0;
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        if (versions[side]->satisfiability == SATISFIABILITY_UNKNOWN) {
            TRY(version_solve(versions[side], urgency));
        }
        conflicts = versions[side]->conflicts > conflicts ? versions[side]->conflicts : conflicts;
    }
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        Searcher *searcher = &versions[side]->searcher;
        searcher->solver->conflicts = conflicts;
        searcher_refill(searcher, searcher->effort);
    }
    return STATUS_OK;
}

/* Versions without any model are the same too, but their user should hear of it. */
static Status look_for_model(Version *version) {
    VersionSearch search = version_search(version, LIT_FALSE);
    Found found;
    TRY(search_run(&version->searcher, search.excerpt, SEARCH_ANY, URGENCY_DECIDES, &found));
    version->satisfiability =
        found.satisfiability == UNSATISFIABLE ? UNSATISFIABLE : SATISFIABILITY_UNKNOWN;
    arena_free(search.excerpt->arena);
    return STATUS_OK;
}

static bool first_prices_differ(Version *const *versions) {
    const Specimen *old = versions[SIDE_OLD]->first, *new = versions[SIDE_NEW]->first;
    return old != NULL && new != NULL && !prices_equal(&old->prices, &new->prices);
}

static bool are_both_covered(const Inclusion *ways) {
    return ways[SIDE_OLD].verdict == VERDICT_YES && ways[SIDE_NEW].verdict == VERDICT_YES;
}

/* Versions that are hard to solve may still be easy to prove the same, so that is tried before they
 * are solved to the end. */
static Status solve_unless_same(Version *const *versions, Inclusion *ways) {
    inclusion_see_at_once(&ways[SIDE_OLD]);
    inclusion_see_at_once(&ways[SIDE_NEW]);
    if (are_both_covered(ways)) {
        return look_for_model(versions[SIDE_NEW]);
    }
    TRY(solve_both(versions, URGENCY_DECIDES));
    const bool is_hard = versions[SIDE_OLD]->satisfiability == SATISFIABILITY_UNKNOWN ||
                         versions[SIDE_NEW]->satisfiability == SATISFIABILITY_UNKNOWN;
    for (VersionSide side = 0; side < SIDE_COUNT && is_hard; side++) {
        if (ways[side].verdict != VERDICT_YES) {
            TRY(inclusion_prove_for_all(&ways[side]));
        }
        if (ways[side].verdict != VERDICT_YES) {
            return solve_both(versions, URGENCY_FIRST);
        }
    }
    return STATUS_OK;
}

/* Once the versions are known to differ, the rest only refines that. */
static Status decide_open_ways(VersionComparison *comparison, Inclusion *ways) {
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        const bool differs =
            comparison->costs_differ || ways[other_side(side)].verdict == VERDICT_NO;
        ways[side].urgency = differs ? URGENCY_REFINES : URGENCY_DECIDES;
        ways[side].first->searcher.budget.steps /= SIDE_COUNT; /* each way has its share */
        if (ways[side].verdict == VERDICT_UNDECIDED) {
            TRY(inclusion_decide(&ways[side]));
        }
        comparison->is_covered[side] = ways[side].verdict;
        comparison->only[side] = ways[side].witness;
    }
    return STATUS_OK;
}

/* Full effort comes after the usual, so that a time limit cannot make its result the poorer. */
static Status compare_all(VersionComparison *comparison) {
    Version *const *versions = comparison->versions;
    const Effort effort = versions[SIDE_NEW]->problem->request.effort;
    TRY(find_horizons(versions));
    Inclusion ways[SIDE_COUNT];
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        TRY(version_ground(versions[side]));
        searcher_refill(&versions[side]->searcher, effort == EFFORT_FULL ? EFFORT_NORMAL : effort);
        ways[side] =
            (Inclusion){versions[side], versions[other_side(side)], .urgency = URGENCY_DECIDES};
    }
    TRY(solve_unless_same(versions, ways));
    const bool is_proved = are_both_covered(ways);
    comparison->costs_differ = first_prices_differ(versions);
    for (VersionSide side = 0; side < SIDE_COUNT && !is_proved; side++) {
        /* The other may have all its models, and better ones too. */
        const Version *other = ways[side].second;
        if (comparison->costs_differ || (other->first == NULL && other->levels.count > 0)) {
            ways[side].verdict = VERDICT_UNDECIDED;
        }
    }
    TRY(decide_open_ways(comparison, ways));
    if (effort != EFFORT_FULL) {
        return STATUS_OK;
    }
    searcher_refill(&versions[SIDE_OLD]->searcher, effort);
    searcher_refill(&versions[SIDE_NEW]->searcher, effort);
    return decide_open_ways(comparison, ways);
}

/* What the version prints for the saved answer, which need not list all of that. */
static Status complete_saved(Version *version, GivenModel given, SymbolVec **shown) {
    Problem *problem = version->problem;
    given.target.listed = problem->program->shown_terms.count > 0 ? LISTS_PRINTED : LISTS_SHOWN;
    TRY(given_model_complete(problem, &given));
    if (given.model == NULL) {
        return STATUS_OK;
    }
    *shown = ARENA_NEW(problem->arena, SymbolVec);
    VEC_EACH (const Symbol, atom, &given.model->atoms) {
        const Symbol term = version_printed(version, *atom);
        VEC_APPEND(problem->arena, *shown, &term, term != NO_SYMBOL);
    }
    return STATUS_OK;
}

/* Both versions get the horizon of the answer. */
static Status read_saved(Version *const *versions, SymbolVec **shown) {
    Problem *old = versions[SIDE_OLD]->problem, *new = versions[SIDE_NEW]->problem;
    Problem *reader = old->program->is_incremental ? old : new;
    reader->request.model_path = new->request.model_path;
    reader->request.answer = new->request.answer;
    GivenModel *given = ARENA_NEW(new->arena, GivenModel);
    TRY(given_model_read(reader, given));
    *shown = NULL;
    for (VersionSide side = 0; side < SIDE_COUNT && *shown == NULL; side++) {
        Problem *problem = versions[side]->problem;
        problem->calls = reader->calls;
        problem->is_held = reader->is_held && problem->program->is_incremental;
        TRY(complete_saved(versions[side], *given, shown));
        reader = problem->program->is_incremental ? problem : reader;
    }
    old->calls = new->calls = reader->calls > 0 ? reader->calls : 1;
    return *shown != NULL
               ? STATUS_OK
               : FAIL(new->diagnostics, STATUS_BAD_INPUT, (Location){.file = given->file},
                      "this is not a stable model of either version\nTo see why, run `causaldbg "
                      "why-unsat` with this --model.");
}

static Status compare_saved(VersionComparison *comparison) {
    Version *const *versions = comparison->versions;
    SymbolVec *shown;
    TRY(read_saved(versions, &shown));
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        Version *version = versions[side];
        bool is_sure;
        TRY(version_ground(version));
        VersionSearch search = version_search(version, LIT_FALSE);
        TRY(search_for_best_with(&search, shown, &version->first, &is_sure));
        version->first = is_sure ? version->first : NULL;
        version->satisfiability = !is_sure                 ? SATISFIABILITY_UNKNOWN
                                  : version->first != NULL ? SATISFIABLE
                                                           : UNSATISFIABLE;
    }
    comparison->costs_differ = first_prices_differ(versions);
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        const Satisfiability here = versions[side]->satisfiability;
        const Satisfiability there = versions[other_side(side)]->satisfiability;
        comparison->is_covered[side] = here == UNSATISFIABLE || there == SATISFIABLE ? VERDICT_YES
                                       : here == SATISFIABLE && there == UNSATISFIABLE
                                           ? VERDICT_NO
                                           : VERDICT_UNDECIDED;
        comparison->only[side] =
            comparison->is_covered[side] == VERDICT_NO ? versions[side]->first : NULL;
    }
    return STATUS_OK;
}

/* What no search here can see: later steps, and costs that only a theory's solver knows. */
static bool has_blind_spot(const Version *version) {
    return version->is_given_up || program_theory_optimises(version->problem->program);
}

Status versions_compare(const Problem *old, const Problem *new, VersionComparison *comparison) {
    *comparison =
        (VersionComparison){{ARENA_NEW(old->arena, Version), ARENA_NEW(new->arena, Version)},
                            .is_about_saved = new->request.model_path != NULL};
    TRY(version_begin(old, comparison->versions[SIDE_OLD]));
    TRY(version_begin(new, comparison->versions[SIDE_NEW]));
    TRY(comparison->is_about_saved ? compare_saved(comparison) : compare_all(comparison));
    bool differs = comparison->costs_differ, is_proved = true;
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        if (comparison->is_covered[side] == VERDICT_YES &&
            has_blind_spot(comparison->versions[side])) {
            comparison->is_covered[side] = VERDICT_UNDECIDED;
        }
        differs |= comparison->is_covered[side] == VERDICT_NO;
        is_proved &= comparison->is_covered[side] == VERDICT_YES;
    }
    comparison->same = differs ? VERDICT_NO : is_proved ? VERDICT_YES : VERDICT_UNDECIDED;
    return STATUS_OK;
}
