/* clingo is asked for a stable model that prints as the file does. If there is none, the reason is
 * in the model that differs least, and then breaks the fewest constraints. */
#include "models/given_model.h"

#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "solver/assignment.h"
#include "syntax/variables.h"

enum { MOST_NAMED = 8, MOST_VIOLATIONS = 3 };

static void write_atoms(Text *out, const Symbols *symbols, const char *heading,
                        const SymbolVec *atoms) {
    for (uint32_t i = 0; i < atoms->count && i < MOST_NAMED; i++) {
        text_put(out, i == 0 ? heading : " ");
        symbol_write(out, symbols, atoms->items[i]);
    }
    if (atoms->count > MOST_NAMED) {
        text_format(out, " and %u more", atoms->count - MOST_NAMED);
    }
}

static void report_violation(const Problem *problem, BrokenConstraint broken, bool is_own) {
    const Symbols *symbols = problem->program->symbols;
    SymbolVec variables = {0};
    statement_global_variables(broken.constraint, problem->arena, &variables);
    Text values = text_new(problem->arena);
    for (uint32_t i = 0; i < variables.count; i++) {
        text_format(&values, "%s %s=", i == 0 ? ", with" : ",",
                    symbol_text(symbols, variables.items[i]).bytes);
        symbol_write(&values, symbols, broken.values[i]);
    }
    diagnose(problem->diagnostics, SEVERITY_NOTE,
             sources_locate(problem->program->sources, broken.constraint->span),
             "%s this constraint%s",
             is_own ? "it violates" : "with those changes, it would still violate",
             text_string(&values));
}

static void report_unknown_predicate(const Problem *problem, const SymbolVec *listed) {
    const Program *program = problem->program;
    VEC_EACH (const Symbol, symbol, listed) {
        const char *words =
            program->shown_terms.count > 0 || !symbol_is_atom(program->symbols, *symbol)
                ? NULL
                : unknown_predicate_words(problem->arena, program,
                                          symbol_signature(program->symbols, *symbol));
        if (words != NULL) {
            diagnose(problem->diagnostics, SEVERITY_NOTE, NOWHERE, "%s", words);
            return;
        }
    }
}

static Status refuse(Problem *problem, const GivenModel *given, bool held_values) {
    const Symbols *symbols = problem->program->symbols;
    const Target target = {.ignores_objective = true,
                           .atoms = &given->answer.listed,
                           .listed = given->target.listed,
                           .tolerates_differences = true,
                           .may_break_constraints = true,
                           .most_conflicts = REFINING_CONFLICTS};
    Nearest nearest;
    TRY(nearest_find(problem, problem->arena, &target, &nearest));
    Text reason = text_new(problem->arena);
    write_atoms(&reason, symbols,
                "\nGiven the rest of it, the rules also require: ", &nearest.unlisted);
    write_atoms(&reason, symbols,
                "\nGiven the rest of it, the rules do not yield: ", &nearest.lacking);
    if (nearest.solution.satisfiability == UNSATISFIABLE) {
        text_put(&reason, "\nThere is none at all. To see why, run `causaldbg why-unsat`.");
    } else if (nearest.model != NULL && reason.length + nearest.broken.count == 0 && held_values) {
        text_put(&reason, "\nIts atoms are those of a model, but its values do not fit them.");
    }
    diagnose(problem->diagnostics, SEVERITY_ERROR, (Location){.file = given->file},
             "this is not a stable model of the program%s%s",
             problem->assumptions.count > 0 ? " that agrees with --assume" : "",
             text_string(&reason));
    for (uint32_t i = 0; i < nearest.broken.count && i < MOST_VIOLATIONS; i++) {
        report_violation(problem, nearest.broken.items[i], reason.length == 0);
    }
    report_unknown_predicate(problem, &given->answer.listed);
    return STATUS_BAD_INPUT;
}

/* Unless these constants say otherwise, <incmode> stops at the first call that has an answer. */
static bool answers_in_several_calls(const Program *program) {
    VEC_EACH (const Constant, constant, &program->constants) {
        const char *name = symbol_text(program->symbols, constant->name).bytes;
        if (strcmp(name, "imin") == 0 || strcmp(name, "istop") == 0) {
            return program->is_incremental;
        }
    }
    return false;
}

static void separate_values(const Problem *problem, SavedAnswer *answer) {
    uint32_t kept = 0;
    VEC_EACH (const Symbol, symbol, &answer->listed) {
        TheoryValue value;
        if (assignment_of_atom(problem->program, *symbol, &value)) {
            VEC_PUSH(problem->arena, &answer->assignment, value);
        } else {
            answer->listed.items[kept++] = *symbol;
        }
    }
    answer->listed.count = kept;
}

static Status read_answer(const Problem *problem, GivenModel *given) {
    Sources *sources = sources_new(problem->arena, problem->diagnostics);
    AnswerFile file = {.arena = problem->arena,
                       .symbols = problem->program->symbols,
                       .diagnostics = problem->diagnostics,
                       .sources = sources,
                       .wanted = problem->request.answer,
                       .several_calls = answers_in_several_calls(problem->program)};
    TRY(sources_read(sources, problem->request.model_path, (Span){0}, &file.file));
    TRY(answer_file_read(&file, &given->answer));
    separate_values(problem, &given->answer);
    given->file = file.file->name;
    return STATUS_OK;
}

/* A printed term can look like a hidden atom, so where there are such terms the file is first read
 * as exactly what clingo would print. A second model tells that the completion is not unique. */
static Status complete(Problem *problem, GivenModel *given, Nearest *found) {
    const Program *program = problem->program;
    Target *target = &given->target;
    *target = (Target){.atoms = &given->answer.listed,
                       .listed = program->shown_terms.count > 0 ? LISTS_PRINTED : LISTS_SHOWN,
                       .values = &given->answer.assignment,
                       .most_models = program->hides_atoms ? 2 : 1,
                       .warns = true};
    TRY(nearest_find(problem, problem->arena, target, found));
    if (found->solution.satisfiability == UNSATISFIABLE && target->listed == LISTS_PRINTED &&
        !given->answer.from_clingo) {
        target->listed = LISTS_SHOWN;
        TRY(nearest_find(problem, problem->arena, target, found));
    }
    target->most_models = 1;
    return solution_require(&found->solution, problem->diagnostics);
}

Status given_model_load(Problem *problem, GivenModel *given) {
    TRY(read_answer(problem, given));
    Nearest found;
    TRY(complete(problem, given, &found));
    if (found.model == NULL) {
        return refuse(problem, given, found.holds_values);
    }
    given->model = *found.model;
    given->model.optimality =
        given->model.costs.count > 0 ? OPTIMALITY_UNKNOWN : OPTIMALITY_NOT_ASKED;
    given->has_others = found.solution.models.count > 1;
    given->has_own_values = program_has_theory(problem->program) && !found.holds_values;
    return STATUS_OK;
}
