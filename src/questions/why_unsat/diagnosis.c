/* The marked grounding takes the place of clingo's own run: most programs without a model fall to
 * propagation, and then no search is needed to know that. */
#include "questions/why_unsat/diagnosis.h"

#include "problem/variant.h"
#include "questions/why_unsat/needed_facts.h"

/* An incremental program without a model would go on for ever. */
enum { USUAL_STEPS = 20 };

static const Lit ABSURDITY = CONTRADICTION;

static Status fail_satisfiable(const Problem *problem) {
    return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
                "the program has a stable model%s\nTo see it, run `causaldbg solve`; if it "
                "lacks an atom, run `causaldbg why-not` on that.",
                problem->assumptions.count > 0 ? " that agrees with --assume" : "");
}

static Status settle_horizon(Problem *problem, Diagnosis *diagnosis) {
    const bool is_limited = program_limits_steps(problem->program);
    const SolveRequest request = {.objective = OBJECTIVE_NONE,
                                  .most_calls = is_limited ? 0 : USUAL_STEPS + 1};
    Solution solution;
    TRY(solver_run(problem->solver, problem->arena, &request, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    if (solution.calls == 0) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "the program is never solved, since imax allows it no step");
    }
    problem->calls = solution.calls;
    diagnosis->is_endless = solution.satisfiability == UNSATISFIABLE && !is_limited;
    return solution.satisfiability == SATISFIABLE && problem->assumptions.count == 0
               ? fail_satisfiable(problem)
               : STATUS_OK;
}

/* By the program as it was written. */
static Status confirm_no_model(Problem *problem) {
    Solution solution;
    TRY(problem_solve(problem, problem->arena, (SolveRequest){.objective = OBJECTIVE_NONE},
                      &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    return solution.satisfiability == SATISFIABLE ? fail_satisfiable(problem) : STATUS_OK;
}

/* In these, clingo's answer can depend on how the program is written. */
static bool is_delicate(const Ground *ground) {
    bool has_cover = false;
    VEC_EACH (const Schema, schema, &ground->schemas) {
        has_cover |= schema->kind == SCHEMA_COVER;
    }
    return has_cover || ground->cancelled.count > 0 || ground->aspif.calls.count > 0;
}

static Status require_no_model(const Problem *problem, Arguer *arguer) {
    Excerpt *excerpt = excerpt_new(arena_new(problem->arena), arguer_loops(arguer), LIT_FALSE);
    Found found;
    TRY(search_run(&arguer->searcher, excerpt, SEARCH_ANY, URGENCY_FIRST, &found));
    arena_free(excerpt->arena);
    TRY(solution_require(
        &(Solution){.satisfiability = found.satisfiability, .timed_out = found.timed_out},
        problem->diagnostics));
    return found.satisfiability == SATISFIABLE ? fail_satisfiable(problem) : STATUS_OK;
}

static Status refute(const Problem *problem, Arguer *arguer, Refutation *refutation) {
    const Ids claims = {&ABSURDITY, 1};
    const InferenceId direct = argue_directly(arguer, claims);
    if (direct == NO_ID) {
        TRY(require_no_model(problem, arguer));
    }
    searcher_refill(&arguer->searcher, problem->request.effort);
    TRY(argue(arguer, claims, direct, true, refutation));
    if (refutation->instances.count == 0) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "the program has no stable model even without its constraints, bounds and odd "
                    "loops\nLook for recursion through an aggregate or a condition.");
    }
    return STATUS_OK;
}

Status diagnosis_make(Problem *problem, Diagnosis *diagnosis) {
    *diagnosis = (Diagnosis){.problem = problem};
    if (problem->program->is_incremental) {
        TRY(settle_horizon(problem, diagnosis));
    }
    const Grounded *grounded = problem_grounded(problem);
    if (grounded == NULL || is_delicate(grounded->arguer->ground)) {
        TRY(confirm_no_model(problem));
    }
    if (grounded == NULL) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "the program has no stable model, but clingo failed to ground it with its "
                    "instances marked\nThat takes more memory: see --memory-limit.%s",
                    program_has_scripts(problem->program)
                        ? " It also repeats calls, so each function must give the same results for "
                          "the same arguments."
                        : "");
    }
    Refutation refutation;
    TRY(refute(problem, grounded->arguer, &refutation));
    diagnosis->conflict = conflict_of(problem->arena, grounded->arguer, &refutation);
    diagnosis->deductions = grounded_deductions(problem->arena, grounded);
    DeductionId last;
    TRY(deductions_add(&diagnosis->deductions, problem->diagnostics, refutation.last, NULL, &last));
    TRY(nearest_model_find(problem, grounded, &refutation, &diagnosis->nearest));
    diagnosis->has_cancelled_external = grounded->arguer->ground->cancelled.count > 0;
    if (diagnosis->has_cancelled_external && diagnosis->nearest.has_others == VERDICT_YES) {
        diagnosis->nearest.has_others = VERDICT_UNDECIDED;
    }
    if (diagnosis->nearest.reasons == NULL) {
        return STATUS_OK;
    }
    TRY(foundation_find(diagnosis_world(diagnosis), program_dependencies(problem->program),
                        &diagnosis->deductions, last, diagnosis->nearest.reasons,
                        &diagnosis->foundation));
    return needed_facts_find(diagnosis, &refutation.instances);
}
