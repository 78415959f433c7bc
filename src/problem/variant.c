#include "problem/variant.h"

#include "base/symbol_scan.h"
#include "base/symbol_write.h"
#include "ground/externals.h"
#include "syntax/write/term_write.h"

/* The parameter of the added part. Any constant of that name in a rule would be replaced. */
#define STEP ADDED "step"

/* Runs the program as it is, which shows where an incremental one stops. */
static Status solve_unchanged(Problem *problem, Arena *arena, const SolveRequest *request,
                              Solution *solution) {
    TRY(solver_run(problem->solver, arena, request, solution));
    if (solution->satisfiability != SATISFIABILITY_UNKNOWN) {
        problem->calls = solution->calls;
    }
    return STATUS_OK;
}

Status problem_find_horizon(Problem *problem) {
    if (!problem->program->is_incremental || problem->calls > 0) {
        return STATUS_OK;
    }
    Arena *scratch = arena_new(problem->arena);
    Solution solution;
    TRY(solve_unchanged(problem, scratch, &(SolveRequest){.objective = OBJECTIVE_NONE}, &solution));
    arena_free(scratch);
    return solution_require(&solution, problem->diagnostics);
}

Status variant_begin(Problem *problem, Arena *arena, Variant *variant) {
    *variant = (Variant){.problem = problem,
                         .arena = arena,
                         .rules = text_new(arena),
                         .facts = text_new(arena),
                         .when = "#true"};
    TRY(problem_find_horizon(problem));
    if (problem->program->is_incremental) {
        text_put(&variant->rules, "#program check(" STEP ").\n");
        variant->when = string_format(arena, STEP " = %u", problem->calls - 1);
    }
    TRY(problem_observe_externals(problem, problem->diagnostics));
    variant->externals = problem->externals;
    VEC_EACH (const Literal, literal, &problem->assumptions) {
        variant_forbid(variant, variant_test(variant, literal->atom, literal->sign == SIGN_NOT));
    }
    return STATUS_OK;
}

static Slice contents_of(const Text *text) {
    return (Slice){text->bytes, text->length};
}

void variant_replace(Variant *variant, const Statement *statement, const char *text) {
    edits_add(variant->arena, &variant->edits, statement->span, text);
}

void variant_drop_projections(Variant *variant) {
    const Program *program = variant->problem->program;
    VEC_EACH (const Statement, statement, &program->statements) {
        if (slice_starts_with(sources_text(program->sources, statement->span), "#project")) {
            variant_replace(variant, statement, "");
        }
    }
}

Status variant_adopt_edits(Variant *variant) {
    const Problem *problem = variant->problem;
    if (variant->edits.count == 0) {
        return STATUS_OK;
    }
    ObservedExternals *observed = ARENA_NEW(variant->arena, ObservedExternals);
    variant->externals = observed;
    return externals_observe(problem->solver, variant->arena, problem->diagnostics, &variant->edits,
                             problem_horizon(problem), observed);
}

void variant_add_rule(Variant *variant, const char *head, const char *body) {
    text_format(&variant->rules, "%s :- %s; %s.\n", head, variant->when, body);
}

void variant_forbid(Variant *variant, const char *body) {
    variant_add_rule(variant, "", body);
}

void variant_penalise(Variant *variant, int32_t priority, const char *tuple, const char *body) {
    text_format(&variant->rules, ":~ %s; %s. [1@%d, %s]\n", variant->when, body, priority, tuple);
}

void variant_write_value(Text *out, const Variant *variant, Symbol value) {
    const Symbols *symbols = variant->problem->program->symbols;
    const bool could_be_constant =
        symbol_is_atom(symbols, value) && symbol_signature(symbols, value).arity == 0;
    symbol_write(out, symbols, value);
    text_put(out, could_be_constant ? "()" : "");
}

void variant_add_fact(Variant *variant, const char *name, Symbol argument) {
    text_format(&variant->facts, "%s(", name);
    variant_write_value(&variant->facts, variant, argument);
    text_put(&variant->facts, ").\n");
}

const char *variant_test(const Variant *variant, const Term *pattern, bool holds) {
    Text test = text_new(variant->arena);
    text_put(&test, "#count { 0 : ");
    term_write(&test, &(TermWriter){.symbols = variant->problem->program->symbols}, pattern);
    text_put(&test, holds ? " } > 0" : " } = 0");
    return text_string(&test);
}

/* clingo finds the `_` of `not -p(_)` unsafe. Other atoms under `not` are not counted, since a
 * count would be 0 where an operation is undefined. */
static bool needs_count(const Symbols *symbols, const Literal *literal) {
    return literal->kind == LITERAL_ATOM && literal->sign == SIGN_NOT &&
           atom_signature(symbols, literal->atom).negative &&
           term_find(literal->atom, 1U << TERM_ANONYMOUS) != NULL;
}

const char *variant_test_body(Variant *variant, Literals body, bool holds) {
    const TermWriter writer = {.symbols = variant->problem->program->symbols};
    Text tests = text_new(variant->arena);
    VEC_EACH (const Literal, literal, &body) {
        text_put(&tests, tests.length > 0 ? "; " : "");
        if (needs_count(writer.symbols, literal)) {
            text_put(&tests, variant_test(variant, literal->atom, false));
        } else {
            literal_write(&tests, &writer, literal);
        }
    }
    const char *head = string_format(variant->arena, ADDED "body(%u)", body.items[0].span.begin);
    variant_add_rule(variant, head, text_string(&tests));
    return holds ? head : string_format(variant->arena, "not %s", head);
}

/* Fills in the request's text and its horizon. */
static SolveRequest variant_request(const Variant *variant, Arena *arena, SolveRequest request) {
    const Problem *problem = variant->problem;
    if (variant->edits.count > 0) {
        request.plain = plain_program(arena, problem->program, &variant->edits);
    }
    Text extra = text_new(arena);
    text_append(&extra, contents_of(&variant->facts));
    text_append(&extra, contents_of(&variant->rules));
    externals_write(variant->externals, &extra, problem->program->symbols, variant->when);
    if (problem->program->is_incremental) {
        request.most_calls = problem->calls;
        if (program_release(problem->program) < RELEASE_WITH_SOUND_STEPS) {
            StringVec arguments = {0};
            VEC_APPEND(arena, &arguments, request.arguments.items, request.arguments.count);
            VEC_PUSH(arena, &arguments, "--eq=0");
            request.arguments = arguments;
        }
        if (request.plain != NULL || problem->is_held) {
            text_format(&extra, "#program check(" STEP ").\n:- query(" STEP "), " STEP " < %u.\n",
                        problem->calls - 1);
        }
    }
    request.extra = text_slice(&extra);
    return request;
}

Status variant_solve(const Variant *variant, Arena *arena, SolveRequest request,
                     Solution *solution) {
    Arena *scratch = arena_new(arena);
    request = variant_request(variant, scratch, request);
    TRY(solver_run(variant->problem->solver, arena, &request, solution));
    arena_free(scratch);
    return STATUS_OK;
}

Status problem_solve(Problem *problem, Arena *arena, SolveRequest request, Solution *solution) {
    request.is_users_own = true;
    if (problem->assumptions.count == 0 && request.plain == NULL) {
        return solve_unchanged(problem, arena, &request, solution);
    }
    Variant variant;
    TRY(variant_begin(problem, arena, &variant));
    return variant_solve(&variant, arena, request, solution);
}
