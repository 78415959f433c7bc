/* The marked grounding takes the place of clingo's own run: most programs without a model fall to
 * an argument, and then no search is needed to know that. */
#include "questions/why_unsat/diagnosis.h"

#include "ground/lost_instances.h"
#include "models/nearest.h"
#include "problem/own_models.h"
#include "questions/why_unsat/needed_facts.h"
#include "standings/agreement.h"

static const Lit ABSURDITY = CONTRADICTION;

static Status fail_satisfiable(const Problem *problem) {
    return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
                "the program has a stable model%s\nTo see it, run `causaldbg solve`; if it "
                "lacks an atom, run `causaldbg why-not` on that.",
                problem->assumptions.count > 0 ? " that agrees with --assume" : "");
}

static Status settle_horizon(Problem *problem, Diagnosis *diagnosis) {
    const SolveRequest request = {.objective = OBJECTIVE_NONE,
                                  .most_calls = program_most_calls(problem->program)};
    Solution solution;
    TRY(solver_run(problem->solver, problem->arena, &request, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    if (solution.calls == 0) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "the program is never solved, since imax allows it no step");
    }
    problem->calls = solution.calls;
    diagnosis->is_endless = solution.satisfiability == UNSATISFIABLE && request.most_calls > 0;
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
    bool is_doubtful;
    TRY(assumed_among_own(problem, 1, &solution, &is_doubtful));
    if (is_doubtful) {
        report_fragility(problem, SEVERITY_WARNING,
                         "clingo itself may have a model that agrees with --assume");
    }
    return solution.satisfiability == SATISFIABLE ? fail_satisfiable(problem) : STATUS_OK;
}

/* The program as written has no model, or not the same ones as the marked grounding. */
static Status fail_disagreement(const Problem *problem) {
    if (program_losing_disjunction(problem->program) != NULL) {
        return refuse_for_lost_instances(problem->diagnostics, problem->program,
                                         "the same rules in another spelling have other models");
    }
    const Statement *external = program_fragile_statement(problem->program);
    if (external != NULL) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                    sources_locate(problem->program->sources, external->span),
                    "the program has no stable model%s, but the reason is undecided: clingo reads "
                    "this external otherwise when it does not solve between the steps",
                    problem_scope_words(problem));
    }
    return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                "the program has no stable model, but the reason is undecided: with its instances "
                "marked, clingo finds one");
}

static Status require_no_model(Problem *problem, Arguer *arguer) {
    Excerpt *excerpt = excerpt_new(arena_new(problem->arena), arguer_loops(arguer), LIT_FALSE);
    Found found;
    TRY(search_run(&arguer->searcher, excerpt, SEARCH_ANY, URGENCY_FIRST, &found));
    arena_free(excerpt->arena);
    TRY(solution_require(
        &(Solution){.satisfiability = found.satisfiability, .timed_out = found.timed_out},
        problem->diagnostics));
    if (found.satisfiability == UNSATISFIABLE) {
        return STATUS_OK;
    }
    TRY(confirm_no_model(problem));
    return fail_disagreement(problem);
}

static Status refute(Problem *problem, Arguer *arguer, Refutation *refutation) {
    const Ids claims = {&ABSURDITY, 1};
    searcher_refill(&arguer->searcher, problem->request.effort);
    const InferenceId found = argue_patiently(arguer, claims);
    if (found == NO_ID) {
        TRY(require_no_model(problem, arguer));
        searcher_refill(&arguer->searcher, problem->request.effort);
    }
    TRY(argue(arguer, claims, found, true, refutation));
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
    if (grounded == NULL || grounded_is_delicate(problem, grounded)) {
        TRY(confirm_no_model(problem));
    }
    if (grounded == NULL) {
        TRY(problem_observe_externals(problem, problem->diagnostics));
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "the program has no stable model, but clingo failed to ground it with its "
                    "instances marked\nThat can take more memory: see --memory-limit.%s",
                    program_has_scripts(problem->program)
                        ? " It also repeats calls, so each function must give the same results for "
                          "the same arguments."
                        : "");
    }
    Verdict is_same;
    TRY(grounded_has_same_models(problem, grounded, &is_same));
    if (is_same == VERDICT_NO) {
        return fail_disagreement(problem);
    }
    Refutation refutation;
    TRY(refute(problem, grounded->arguer, &refutation));
    diagnosis->conflict = conflict_of(problem->arena, grounded->arguer, &refutation);
    diagnosis->deductions = grounded_deductions(problem->arena, grounded);
    DeductionId last;
    TRY(deductions_add(&diagnosis->deductions, problem->diagnostics, refutation.last, NULL, &last));
    TRY(nearest_model_find(problem, grounded, &refutation, &diagnosis->nearest));
    if (diagnosis->nearest.reasons != NULL && diagnosis->nearest.violations.count == 0 &&
        program_losing_disjunction(problem->program) != NULL) {
        return fail_disagreement(problem);
    }
    diagnosis->has_cancelled_external = problem->externals->is_presumed;
    if ((diagnosis->has_cancelled_external || is_same != VERDICT_YES) &&
        diagnosis->nearest.has_others == VERDICT_YES) {
        diagnosis->nearest.has_others = VERDICT_UNDECIDED;
    }
    if (diagnosis->nearest.reasons == NULL) {
        return STATUS_OK;
    }
    TRY(foundation_find(diagnosis_world(diagnosis), program_dependencies(problem->program),
                        &diagnosis->deductions, last, diagnosis->nearest.reasons,
                        &diagnosis->foundation));
    if (refutation.has_count && !refutation.is_narrowed) { /* the facts are to match its totals */
        return STATUS_OK;
    }
    return needed_facts_find(diagnosis, &refutation.instances);
}
