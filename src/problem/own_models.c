#include "problem/own_models.h"

#include "ground/externals.h"
#include "ground/lost_instances.h"

/* Of a list: the models, their atoms in all, and the search. */
enum { MOST_MODELS = 1024, MOST_ATOMS = WORK_UNIT, MOST_CONFLICTS = 2 * CONFLICT_UNIT };

const Statement *program_fragile_statement(const Program *program) {
    const Statement *disjunction = program_losing_disjunction(program);
    return disjunction != NULL ? disjunction : program_unsteady_external(program);
}

void report_fragility(const Problem *problem, Severity severity, const char *doubt) {
    const Statement *statement = program_fragile_statement(problem->program);
    diagnose(problem->diagnostics, severity,
             sources_locate(problem->program->sources, statement->span),
             "%s\nThe rules that ask this can change how clingo reads %s, and "
             "the answer could not be checked against a list of all models.",
             doubt,
             statement->kind == STATEMENT_EXTERNAL ? "this external in a later step"
                                                   : "a recursion through this disjunction");
}

Status own_models_list(const Problem *problem, Arena *arena, const Edits *edits,
                       Objective objective, Solution *solution) {
    const Program *program = problem->program;
    const bool is_edited = edits != NULL && edits->count > 0;
    SolveRequest request = {is_edited ? plain_program(arena, program, edits) : NULL,
                            .most_models = 2,
                            .objective = objective,
                            .keeps_worse = true,
                            .most_calls = program->is_incremental ? problem->calls : 0,
                            .most_conflicts = MOST_CONFLICTS,
                            .is_follow_up = true};
    TRY(solver_run(problem->solver, arena, &request, solution));
    if (!solution->exhausted && solution->models.count == request.most_models) {
        const uint32_t affordable = MOST_ATOMS / (solution->models.items[0].atoms.count + 1);
        request.most_models = affordable < MOST_MODELS ? affordable + 2 : MOST_MODELS;
        TRY(solver_run(problem->solver, arena, &request, solution));
    }
    if (program->is_incremental && solution->calls != problem->calls) {
        *solution = (Solution){SATISFIABILITY_UNKNOWN, .timed_out = solution->timed_out};
    }
    return STATUS_OK;
}
