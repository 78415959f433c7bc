/* clingo is asked for a stable model that prints as the file does. Added rules derive shown(T) for
 * each T that the program would print, and constraints make that agree with the facts listed(T).
 *
 * If there is no such model, the same rules find the reason. The program's constraints are turned
 * into rules for violated(...), and clingo minimises first the disagreements and then the
 * violations. */
#include "models/given_model.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "models/answer_file.h"
#include "problem/near_names.h"
#include "solver/assignment.h"
#include "syntax/variables.h"
#include "syntax/write/term_write.h"

#define LISTED ADDED "listed"
#define SHOWN ADDED "shown"
#define PRINTED ADDED "printed" /* by a `#show t : body.` */
#define VIOLATED ADDED "violated"

#define UNLISTED SHOWN "(T), not " LISTED "(T)"
#define UNSHOWN LISTED "(T), not " SHOWN "(T)"

enum { MOST_NAMED = 8, MOST_VIOLATIONS = 3 };

typedef struct {
    Problem *problem;
    Arena *arena;
    const Program *program;
    Location file;
    SavedAnswer answer;
    Variant variant;   /* of the latest run */
    bool is_atom_list; /* it may list hidden atoms, and need not list the terms that #show prints */
    bool pins_values;  /* the theory's variables are held to the values in the file */
} Completion;

static const char *body_spelling(const Completion *given, const Statement *statement) {
    Text body = text_new(given->arena);
    literals_write(&body, &(TermWriter){.symbols = given->program->symbols}, statement->body);
    return text_string(&body);
}

static void note_violations(Completion *given, const Statement *constraint) {
    SymbolVec variables = {0};
    statement_global_variables(constraint, given->arena, &variables);
    Text values = text_new(given->arena);
    text_put_char(&values, '(');
    VEC_EACH (const Name, name, &variables) {
        text_format(&values, "%s,", symbol_text(given->program->symbols, *name).bytes);
    }
    text_put_char(&values, ')');
    variant_replace(&given->variant, constraint,
                    variant_witness_rule(&given->variant, constraint, VIOLATED,
                                         text_string(&values), body_spelling(given, constraint)));
}

static void note_printing(Completion *given, const ShownTerm *shown) {
    const TermWriter writer = {.symbols = given->program->symbols};
    const Statement *statement = &given->program->statements.items[shown->statement];
    Text term = text_new(given->arena);
    term_write(&term, &writer, shown->term);
    Text rules = text_new(given->arena);
    text_put(&rules, variant_witness_rule(&given->variant, statement, PRINTED, text_string(&term),
                                          body_spelling(given, statement)));
    if (statement->is_show) {
        text_put_char(&rules, ' ');
        statement_write(&rules, &writer, statement);
    }
    variant_replace(&given->variant, statement, text_string(&rules));
}

static void note_showing(Completion *given, Signature signature) {
    const Program *program = given->program;
    const bool is_shown = !program->hides_atoms || signatures_contain(&program->shown, signature);
    if (is_shown || given->is_atom_list) {
        const char *atom = variant_any_atom(&given->variant, signature);
        variant_add_rule(&given->variant, string_format(given->arena, SHOWN "(%s)", atom),
                         is_shown ? atom
                                  : string_format(given->arena, "%s, " LISTED "(%s)", atom, atom));
    }
}

static Status begin_variant(Completion *given) {
    const Program *program = given->program;
    Variant *variant = &given->variant;
    TRY(variant_begin(given->problem, given->arena, variant));
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        if (!predicate->is_shown_term) {
            note_showing(given, predicate->signature);
        }
    }
    if (program->is_incremental) {
        note_showing(given,
                     (Signature){symbol_string(program->symbols, slice_of("query")), .arity = 1});
    }
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        note_printing(given, shown);
    }
    variant_add_rule(variant, SHOWN "(T)",
                     given->is_atom_list ? PRINTED "(T,_,_), " LISTED "(T)" : PRINTED "(T,_,_)");
    VEC_EACH (const Symbol, symbol, &given->answer.listed) {
        variant_add_fact(variant, LISTED, *symbol);
    }
    return STATUS_OK;
}

/* A second model tells that the completion is not unique. */
static Status find_agreeing(Completion *given, Solution *solution) {
    TRY(begin_variant(given));
    given->pins_values =
        given->pins_values &&
        assignment_write_pins(&given->variant.facts, given->program, &given->answer.assignment);
    variant_forbid(&given->variant, UNLISTED);
    variant_forbid(&given->variant, UNSHOWN);
    const SolveRequest request = {.warns = true,
                                  .most_models = given->program->hides_atoms ? 2 : 1};
    return variant_solve(&given->variant, given->arena, request, solution);
}

static Status find_nearest(Completion *given, Solution *solution) {
    Variant *variant = &given->variant;
    TRY(begin_variant(given));
    variant_drop_objective(variant);
    VEC_EACH (const Statement, statement, &given->program->statements) {
        if (statement->kind == STATEMENT_RULE && statement->head.kind == HEAD_NONE) {
            note_violations(given, statement);
        }
    }
    variant_penalise(variant, 2, "T", UNLISTED);
    variant_penalise(variant, 2, "T", UNSHOWN);
    variant_penalise(variant, 1, "V,I,P", VIOLATED "(V,I,P)");
    SolveRequest request = {.objective = OBJECTIVE_ADDED};
    VEC_PUSH(given->arena, &request.arguments, "--opt-strategy=usc");
    VEC_PUSH(given->arena, &request.arguments, "--solve-limit=200000");
    return variant_solve(variant, given->arena, request, solution);
}

/* Writes the members of `these` that are not among `others`. */
static void write_difference(const Completion *given, Text *out, const char *heading,
                             const SymbolVec *these, const SymbolVec *others) {
    const Symbols *symbols = given->program->symbols;
    Table passed = {0};
    VEC_EACH (const Symbol, symbol, others) {
        table_insert(given->arena, &passed, *symbol);
    }
    uint32_t count = 0;
    VEC_EACH (const Symbol, symbol, these) {
        if (table_insert(given->arena, &passed, *symbol) && count++ < MOST_NAMED) {
            text_put(out, count == 1 ? heading : " ");
            symbol_write(out, symbols, *symbol);
        }
    }
    if (count > MOST_NAMED) {
        text_format(out, " and %u more", count - MOST_NAMED);
    }
}

static void report_violation(const Completion *given, Symbol violation, bool is_own) {
    const Symbols *symbols = given->program->symbols;
    const Symbol *arguments = symbol_arguments(symbols, violation);
    const Statement *constraint =
        &given->program->statements.items[symbol_number_value(symbols, arguments[1])];
    SymbolVec variables = {0};
    statement_global_variables(constraint, given->arena, &variables);
    Text values = text_new(given->arena);
    for (uint32_t i = 0; i < variables.count; i++) {
        text_format(&values, "%s %.*s=", i == 0 ? ", with" : ",",
                    SLICE_ARGS(symbol_text(symbols, variables.items[i])));
        symbol_write(&values, symbols, symbol_arguments(symbols, arguments[0])[i]);
    }
    diagnose(given->problem->diagnostics, SEVERITY_NOTE,
             sources_locate(given->program->sources, constraint->span), "%s this constraint%s",
             is_own ? "it violates" : "with those changes, it would still violate",
             text_string(&values));
}

static void report_unknown_predicate(const Completion *given) {
    const Symbols *symbols = given->program->symbols;
    VEC_EACH (const Symbol, symbol, &given->answer.listed) {
        const char *words =
            given->program->shown_terms.count > 0 || !symbol_is_atom(symbols, *symbol)
                ? NULL
                : unknown_predicate_words(given->arena, given->program,
                                          symbol_signature(symbols, *symbol));
        if (words != NULL) {
            diagnose(given->problem->diagnostics, SEVERITY_NOTE, NOWHERE, "%s", words);
            return;
        }
    }
}

static Status refuse(Completion *given) {
    const Symbols *symbols = given->program->symbols;
    Solution nearest;
    TRY(find_nearest(given, &nearest));
    Text reason = text_new(given->arena);
    SymbolVec shown = {0}, violations = {0};
    if (nearest.satisfiability == SATISFIABLE) {
        SymbolVec *atoms = &nearest.models.items[0].atoms;
        symbols_sort_by_name(symbols, atoms->items, atoms->count);
        VEC_EACH (const Symbol, atom, atoms) {
            if (atom_has_prefix(symbols, *atom, SHOWN)) {
                VEC_PUSH(given->arena, &shown, symbol_arguments(symbols, *atom)[0]);
            } else if (atom_has_prefix(symbols, *atom, VIOLATED)) {
                VEC_PUSH(given->arena, &violations, *atom);
            }
        }
        write_difference(given, &reason, "\nGiven the rest of it, the rules also require: ", &shown,
                         &given->answer.listed);
        write_difference(given, &reason,
                         "\nGiven the rest of it, the rules do not yield: ", &given->answer.listed,
                         &shown);
    } else if (nearest.satisfiability == UNSATISFIABLE) {
        text_put(&reason, "\nThere is none at all. To see why, run `causaldbg why-unsat`.");
    }
    if (nearest.satisfiability == SATISFIABLE && reason.length + violations.count == 0 &&
        given->pins_values) {
        text_put(&reason, "\nIts atoms are those of a model, but its values do not fit them.");
    }
    diagnose(given->problem->diagnostics, SEVERITY_ERROR, given->file,
             "this is not a stable model of the program%s%s",
             given->problem->assumptions.count > 0 ? " that agrees with --assume" : "",
             text_string(&reason));
    for (uint32_t i = 0; i < violations.count && i < MOST_VIOLATIONS; i++) {
        report_violation(given, violations.items[i], reason.length == 0);
    }
    report_unknown_predicate(given);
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

/* NULL if there is no doubt which answer is meant. */
static const char *pick_words(const AnswerFile *file, const SavedAnswer *answer) {
    const char *name = file->file->name;
    if (answer->may_be_earlier) {
        return string_format(file->arena,
                             "Nothing in %s separates the solve calls, so its answers are counted "
                             "through them all. This is answer %u of %u.",
                             name, answer->number, answer->count);
    }
    if (answer->has_namesake) {
        return string_format(file->arena,
                             "Two answers in %s have the number %u, as clingo counts the optimal "
                             "ones afresh. This is the later one.",
                             name, answer->number);
    }
    return answer->count > 1 && file->wanted == 0
               ? string_format(file->arena,
                               "This is answer %u of the %u in %s; --answer picks another.",
                               answer->number, answer->count, name)
               : NULL;
}

static void separate_values(Completion *given) {
    SavedAnswer *answer = &given->answer;
    uint32_t kept = 0;
    VEC_EACH (const Symbol, symbol, &answer->listed) {
        TheoryValue value;
        if (assignment_of_atom(given->program, *symbol, &value)) {
            VEC_PUSH(given->arena, &answer->assignment, value);
        } else {
            answer->listed.items[kept++] = *symbol;
        }
    }
    answer->listed.count = kept;
    given->pins_values = answer->assignment.count > 0;
}

static Status read_answer(Completion *given, StringVec *notes) {
    const Problem *problem = given->problem;
    Sources *sources = sources_new(given->arena, problem->diagnostics);
    AnswerFile file = {.arena = given->arena,
                       .symbols = given->program->symbols,
                       .diagnostics = problem->diagnostics,
                       .sources = sources,
                       .wanted = problem->request.answer,
                       .several_calls = answers_in_several_calls(given->program)};
    TRY(sources_read(sources, problem->request.model_path, (Span){0}, &file.file));
    TRY(answer_file_read(&file, &given->answer));
    separate_values(given);
    given->file.file = file.file->name;
    const char *words = pick_words(&file, &given->answer);
    if (words != NULL) {
        VEC_PUSH(problem->arena, notes, words);
    }
    return STATUS_OK;
}

/* A printed term can look like a hidden atom, so where there are such terms the file is first read
 * as exactly what clingo would print. */
static Status complete(Completion *given, Solution *solution) {
    given->is_atom_list = given->program->shown_terms.count == 0;
    TRY(find_agreeing(given, solution));
    if (solution->satisfiability == UNSATISFIABLE && !given->is_atom_list &&
        !given->answer.from_clingo) {
        given->is_atom_list = true;
        TRY(find_agreeing(given, solution));
    }
    TRY(solution_require(solution, given->problem->diagnostics));
    return solution->satisfiability == UNSATISFIABLE ? refuse(given) : STATUS_OK;
}

Status given_model_load(Problem *problem, GivenModel *given, StringVec *notes) {
    Completion completion = {
        .problem = problem, .arena = problem->arena, .program = problem->program};
    TRY(read_answer(&completion, notes));
    Solution solution;
    TRY(complete(&completion, &solution));
    Model *model = &solution.models.items[0];
    model_drop_added_atoms(problem->program->symbols, model);
    model->optimality = model->costs.count > 0 ? OPTIMALITY_UNKNOWN : OPTIMALITY_NOT_ASKED;
    if (program_has_theory(problem->program) && !completion.pins_values) {
        VEC_PUSH(problem->arena, notes,
                 "The theory's solver has chosen the values of its variables; they are not from "
                 "the file.");
    }
    if (solution.models.count > 1) {
        VEC_PUSH(problem->arena, notes,
                 "The atoms that #show hides can be filled in in several ways, and this is one. "
                 "Use --assume to pick another.");
    }
    /* Under an objective, clingo has looked only among the best. */
    *given = (GivenModel){*model,
                          solution.models.count > 1 ||
                              (problem->program->hides_atoms && model->costs.count > 0),
                          completion.variant};
    return STATUS_OK;
}
