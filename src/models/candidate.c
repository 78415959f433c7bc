/* Most of a ground program is constraints. Where the atoms of a saved answer leave nothing to
 * choose, clingo need not ground those at all: they are only tested in the one candidate. */
#include "models/candidate.h"

#include "problem/session.h"
#include "reduct/reduct.h"
#include "syntax/walk.h"

bool program_hides_choices(const Program *program) {
    bool hides = false;
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        hides |= predicate_is_chosen(program, predicate->signature) &&
                 !signatures_contain(&program->shown, predicate->signature);
    }
    return program->hides_atoms && hides;
}

/* A search from cores finds no model until it has the best, so one that is cut short is repeated.
 */
static Status search(Problem *problem, Target target, Nearest *found) {
    target.most_conflicts = problem->request.effort == EFFORT_FULL ? 0 : CONFLICT_UNIT / 10;
    TRY(nearest_find(problem, problem->arena, &target, found));
    if (found->solution.satisfiability == SATISFIABILITY_UNKNOWN && !found->solution.timed_out) {
        target.takes_any = true;
        TRY(nearest_find(problem, problem->arena, &target, found));
    }
    return solution_require(&found->solution, problem->diagnostics);
}

Status candidate_find(Problem *problem, Target target, Candidate *candidate) {
    const Program *program = problem->program;
    /* The matcher knows only the calls that clingo has made. */
    const Strictness least =
        program_has_scripts(program) ? REQUIREMENTS_WEIGHED : REQUIREMENTS_DROPPED;
    target.ignores_objective = true;
    target.values = NULL;
    Nearest found = {0};
    bool is_only = false, is_refuted = false;
    if (target.atoms != NULL && least == REQUIREMENTS_DROPPED) {
        Target exact = target;
        exact.requirements = least;
        exact.most_models = 2;
        TRY(nearest_find(problem, problem->arena, &exact, &found));
        is_only = found.solution.models.count == 1 && found.solution.exhausted;
        is_refuted = found.solution.satisfiability == UNSATISFIABLE;
    }
    const bool has_others = found.solution.models.count > 1;
    if (!is_only) {
        target.tolerates_differences = target.atoms != NULL && found.model == NULL;
        target.requirements = target.tolerates_differences && !program_hides_choices(program)
                                  ? least
                                  : REQUIREMENTS_WEIGHED;
        TRY(search(problem, target, &found));
    }
    *candidate = (Candidate){.unlisted = found.unlisted,
                             .lacking = found.lacking,
                             .is_only = is_only,
                             .is_refuted = is_refuted,
                             .has_others = has_others,
                             .is_nearest = found.is_nearest};
    if (found.model == NULL) {
        return STATUS_OK;
    }
    candidate->world = problem_world(problem, found.model);
    candidate->broken = requirements_broken(candidate->world);
    VEC_EACH (const BrokenRequirement, broken, &candidate->broken) {
        candidate->broken_count += broken->count;
    }
    return candidate->world->reduct->status;
}
