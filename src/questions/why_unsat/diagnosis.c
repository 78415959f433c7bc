#include "questions/why_unsat/diagnosis.h"

#include "analysis/variant.h"
#include "questions/why_unsat/nearest_model.h"
#include "questions/why_unsat/needed_facts.h"

/* An incremental program without a model would go on for ever. */
enum { USUAL_STEPS = 20 };

static bool limits_its_steps(const Program *program) {
    VEC_EACH (const Constant, constant, &program->constants) {
        if (slice_equal(symbol_text(program->symbols, constant->name), slice_of("imax"))) {
            return true;
        }
    }
    return false;
}

static Status settle_horizon(Problem *problem, StringVec *notes) {
    const SolveRequest request = {.objective = OBJECTIVE_NONE,
                                  .most_calls =
                                      limits_its_steps(problem->program) ? 0 : USUAL_STEPS + 1};
    Solution solution;
    TRY(solver_run(problem->solver, problem->arena, &request, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    if (solution.calls == 0) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "the program is never solved, since imax allows it no step");
    }
    problem->calls = solution.calls;
    if (solution.satisfiability == UNSATISFIABLE) {
        VEC_PUSH(
            problem->arena, notes,
            string_format(problem->arena,
                          "There is no model up to step %u, and this is about that step. Later "
                          "ones were not tried; -c imax=N ends at step N-1.",
                          solution.calls - 1));
    }
    return STATUS_OK;
}

static Status require_no_model(Problem *problem, StringVec *notes) {
    SolveRequest request = {.objective = OBJECTIVE_NONE};
    if (problem->program->is_incremental) {
        TRY(settle_horizon(problem, notes));
        request.most_calls = problem->calls;
    }
    Solution solution;
    TRY(problem_solve(problem, problem->arena, request, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    if (solution.satisfiability == SATISFIABLE) {
        return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
                    "the program has a stable model%s\nTo see it, run `causaldbg solve`; if it "
                    "lacks an atom, run `causaldbg why-not` on that.",
                    problem->assumptions.count > 0 ? " that agrees with --assume" : "");
    }
    return STATUS_OK;
}

static Status explain_nearest(const Rulebook *book, Diagnosis *diagnosis) {
    Problem *problem = book->problem;
    NearestModel *nearest = ARENA_NEW(book->arena, NearestModel);
    TRY(nearest_model_find(book, nearest));
    if (nearest->violated.count == 0) {
        VEC_PUSH(book->arena, &diagnosis->notes,
                 "The search for the nearest model was stopped before it found one.");
        return STATUS_OK;
    }
    diagnosis->is_nearest = nearest->is_nearest;
    diagnosis->world = world_new(book->arena, problem->diagnostics, book->program, &nearest->model,
                                 &problem->labels, NULL);
    Reasons *reasons = reasons_new(diagnosis->world);
    diagnosis->reasons = reasons;
    VEC_EACH (const Symbol, name, &nearest->violated) {
        Violation violation;
        TRY(violation_explain(book, reasons, *name, &violation));
        VEC_PUSH(book->arena, &diagnosis->violations, violation);
    }
    return reasons_find(reasons);
}

Status diagnosis_make(Problem *problem, Diagnosis *diagnosis) {
    *diagnosis = (Diagnosis){0};
    const double start = guard_clock();
    TRY(require_no_model(problem, &diagnosis->notes));
    Rulebook *book;
    TRY(rulebook_open(problem, &book));
    Conflict *conflict = &diagnosis->conflict;
    Enforcement enforcement;
    TRY(culprits_find(book, conflict, &enforcement));
    if (conflict->culprits.count == 0) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "the program has no stable model even without its constraints, bounds and odd "
                    "loops\nLook for recursion through an aggregate or a condition.");
    }
    TRY(explain_nearest(book, diagnosis));
    if (conflict->is_minimal) {
        TRY(needed_facts_find(book, guard_clock() - start, &enforcement, conflict,
                              &diagnosis->notes));
    }
    return culprits_narrow(book, &enforcement, conflict);
}
