#include "analysis/extra_rules.h"

#include "syntax/write/term_write.h"

/* The parameter of the added part. Any constant of that name in a rule would be replaced. */
#define STEP "__causaldbg_step"

/* A loop of one edge forbids as a constraint does. A constraint would also let clingo drop the
 * rules that it blocks, and an #external that those rules had cancelled would come back. */
void extra_rule(ExtraRules *rules, const char *head, const char *body) {
    if (*head == '\0' && rules->has_externals) {
        text_format(&rules->text, "#edge (__causaldbg,__causaldbg) : %s; %s.\n", rules->when, body);
    } else {
        text_format(&rules->text, "%s :- %s; %s.\n", head, rules->when, body);
    }
}

void extra_penalty(ExtraRules *rules, int32_t priority, const char *tuple, const char *body) {
    text_format(&rules->text, ":~ %s; %s. [1@%d, %s]\n", rules->when, body, priority, tuple);
}

const char *extra_test(const ExtraRules *rules, const Term *pattern, bool holds) {
    Text test = text_new(rules->text.arena);
    text_put(&test, "#count { 0 : ");
    term_write(&test, &(TermWriter){.symbols = rules->symbols}, pattern);
    text_put(&test, holds ? " } > 0" : " } = 0");
    return text_string(&test);
}

const char *extra_any_atom(const ExtraRules *rules, Signature signature) {
    Text atom = text_new(rules->text.arena);
    text_format(&atom, "%s%.*s(", signature.negative ? "-" : "",
                SLICE_ARGS(symbol_text(rules->symbols, signature.name)));
    for (uint32_t i = 0; i < signature.arity; i++) {
        text_format(&atom, "%sX%u", i > 0 ? "," : "", i);
    }
    text_put_char(&atom, ')');
    return text_string(&atom);
}

/* Runs the program as it is, which shows where an incremental one stops. */
static Status solve_unchanged(Problem *problem, Arena *arena, const SolveRequest *request,
                              Solution *solution) {
    TRY(solver_run(problem->solver, arena, request, solution));
    if (solution->satisfiability != SATISFIABILITY_UNKNOWN) {
        problem->calls = solution->calls;
    }
    return STATUS_OK;
}

static Status find_horizon(Problem *problem) {
    Arena *scratch = arena_new(problem->arena);
    Solution solution;
    TRY(solve_unchanged(problem, scratch, &(SolveRequest){.objective = OBJECTIVE_NONE}, &solution));
    arena_free(scratch);
    return solution_require(&solution, problem->diagnostics);
}

static bool has_externals(const Program *program) {
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind == STATEMENT_EXTERNAL && !statement->starts_false) {
            return true;
        }
    }
    return false;
}

Status problem_begin_rules(Problem *problem, Arena *arena, ExtraRules *rules) {
    *rules = (ExtraRules){.text = text_new(arena),
                          .symbols = problem->program->symbols,
                          .when = "#true",
                          .has_externals = has_externals(problem->program)};
    if (problem->program->is_incremental) {
        if (problem->calls == 0) {
            TRY(find_horizon(problem));
        }
        text_put(&rules->text, "#program check(" STEP ").\n");
        rules->when = string_format(arena, STEP " = %u", problem->calls - 1);
    }
    VEC_EACH (const Literal, literal, &problem->assumptions) {
        extra_rule(rules, "", extra_test(rules, literal->atom, literal->sign == SIGN_NOT));
    }
    return STATUS_OK;
}

Status problem_solve(Problem *problem, Arena *arena, ExtraRules *rules, SolveRequest request,
                     Solution *solution) {
    ExtraRules assumed;
    if (rules == NULL && problem->assumptions.count == 0 && request.plain == NULL) {
        return solve_unchanged(problem, arena, &request, solution);
    }
    if (rules == NULL) {
        rules = &assumed;
        TRY(problem_begin_rules(problem, arena, rules));
    }
    if (problem->program->is_incremental) {
        request.most_calls = problem->calls;
        if (request.plain != NULL) {
            /* A variant could have a model before the horizon, and stop there. */
            text_format(&rules->text,
                        "#program check(" STEP ").\n:- query(" STEP "), " STEP " < %u.\n",
                        problem->calls - 1);
        }
    }
    request.extra = text_slice(&rules->text);
    return solver_run(problem->solver, arena, &request, solution);
}
