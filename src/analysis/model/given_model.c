/* clingo is asked for a stable model that prints as the file does. Added rules derive shown(T) for
 * each T that the program would print, and constraints make that agree with the facts listed(T).
 *
 * If there is no such model, the same rules find the reason. The program's constraints are turned
 * into rules for violated(...), and clingo minimises first the disagreements and then the
 * violations. */
#include "analysis/model/given_model.h"

#include "analysis/extra_rules.h"
#include "analysis/model/answer_file.h"
#include "analysis/model/shows.h"
#include "analysis/names/near_names.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "syntax/variables.h"
#include "syntax/write/term_write.h"

#define ADDED "__causaldbg_"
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
    Shows shows;
    bool is_atom_list; /* it may list hidden atoms, and need not list the terms that #show prints */
    bool is_relaxed;   /* the run that looks for the reason */
} Given;

static void write_names(Text *out, const Symbols *symbols, const Name *names, uint32_t count) {
    text_put_char(out, '(');
    for (uint32_t i = 0; i < count; i++) {
        text_format(out, "%.*s,", SLICE_ARGS(symbol_text(symbols, names[i])));
    }
    text_put_char(out, ')');
}

/* The last arguments of an added head: the statement and its step, since an incremental program
 * cannot define one atom in two steps. */
static void end_head(Text *out, const Symbols *symbols, const Statement *statement) {
    text_format(out, ",%u,", statement->index);
    write_names(out, symbols, statement->part->parameters, statement->part->parameter_count);
    text_put(out, ") :- ");
}

static void write_violation(const Given *given, const Statement *constraint, Text *out) {
    const Symbols *symbols = given->program->symbols;
    SymbolVec variables = {0};
    statement_global_variables(constraint, given->arena, &variables);
    text_put(out, VIOLATED "(");
    write_names(out, symbols, variables.items, variables.count);
    end_head(out, symbols, constraint);
    literals_write(out, &(TermWriter){.symbols = symbols}, constraint->body);
    text_put_char(out, '.');
}

static bool rewrite(void *context, const Statement *statement, Text *out) {
    const Given *given = context;
    if (statement->kind == STATEMENT_SHOW) {
        const Show show = show_read(given->arena, given->program, statement);
        if (show.kind == SHOW_TERM) {
            text_format(out, PRINTED "(%.*s", SLICE_ARGS(show.term));
            end_head(out, given->program->symbols, statement);
            text_format(out, "%.*s.", SLICE_ARGS(show.body));
        }
        return true;
    }
    if (given->is_relaxed && statement->kind == STATEMENT_RULE &&
        statement->head.kind == HEAD_NONE) {
        write_violation(given, statement, out);
        return true;
    }
    return given->is_relaxed && statement->kind == STATEMENT_OPTIMISATION;
}

static void add_predicate(const Given *given, ExtraRules *rules, Signature signature) {
    const bool is_shown = shows_predicate(&given->shows, signature);
    if (!is_shown && !given->is_atom_list) {
        return;
    }
    const char *atom = extra_any_atom(rules, signature);
    extra_rule(rules, string_format(given->arena, SHOWN "(%s)", atom),
               is_shown ? atom : string_format(given->arena, "%s, " LISTED "(%s)", atom, atom));
}

static void add_agreement(const Given *given, ExtraRules *rules) {
    VEC_EACH (const Predicate, predicate, &given->program->predicates) {
        add_predicate(given, rules, predicate->signature);
    }
    if (given->program->is_incremental) {
        const Name query = symbol_string(given->program->symbols, slice_of("query"));
        add_predicate(given, rules, (Signature){.name = query, .arity = 1});
    }
    extra_rule(rules, SHOWN "(T)",
               given->is_atom_list ? PRINTED "(T,_,_), " LISTED "(T)" : PRINTED "(T,_,_)");
    if (given->is_relaxed) {
        extra_penalty(rules, 2, "T", UNLISTED);
        extra_penalty(rules, 2, "T", UNSHOWN);
        extra_penalty(rules, 1, "V,I,P", VIOLATED "(V,I,P)");
    } else {
        extra_rule(rules, "", UNLISTED);
        extra_rule(rules, "", UNSHOWN);
    }
    text_put(&rules->text, "#program base.\n");
    VEC_EACH (const Symbol, symbol, &given->answer.listed) {
        const bool is_constant = symbol_is_atom(rules->symbols, *symbol) &&
                                 symbol_signature(rules->symbols, *symbol).arity == 0;
        text_put(&rules->text, LISTED "(");
        symbol_write(&rules->text, rules->symbols, *symbol);
        text_put(&rules->text, is_constant ? "()).\n" : ").\n");
    }
}

static Status solve(Given *given, Solution *solution) {
    ExtraRules rules;
    TRY(problem_begin_rules(given->problem, given->arena, &rules));
    add_agreement(given, &rules);
    const PlainOptions options = {.keep_shows = true, .rewrite = rewrite, .context = given};
    SolveRequest request = {.plain = plain_program(given->arena, given->program, options)};
    if (given->is_relaxed) {
        request.objective = OBJECTIVE_ADDED;
        VEC_PUSH(given->arena, &request.arguments, "--opt-strategy=usc");
        VEC_PUSH(given->arena, &request.arguments, "--solve-limit=200000");
    } else {
        request.warns = true;
        request.most_models = given->shows.hides_atoms ? 2 : 1; /* is the completion unique? */
    }
    return problem_solve(given->problem, given->arena, &rules, request, solution);
}

static bool has_name(const Symbols *symbols, Symbol atom, const char *prefix) {
    return slice_starts_with(symbol_text(symbols, symbol_signature(symbols, atom).name), prefix);
}

/* Writes the members of `these` that are not among `others`. */
static void write_difference(const Given *given, Text *out, const char *heading,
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

static void report_violation(const Given *given, Symbol violation, bool is_own) {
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

static void report_unknown_predicate(const Given *given) {
    const Symbols *symbols = given->program->symbols;
    VEC_EACH (const Symbol, symbol, &given->answer.listed) {
        const char *words = given->shows.has_terms || !symbol_is_atom(symbols, *symbol)
                                ? NULL
                                : unknown_predicate_words(given->arena, given->program,
                                                          symbol_signature(symbols, *symbol));
        if (words != NULL) {
            diagnose(given->problem->diagnostics, SEVERITY_NOTE, NOWHERE, "%s", words);
            return;
        }
    }
}

static Status refuse(Given *given) {
    const Symbols *symbols = given->program->symbols;
    given->is_relaxed = true;
    Solution nearest;
    TRY(solve(given, &nearest));
    Text reason = text_new(given->arena);
    SymbolVec shown = {0}, violations = {0};
    if (nearest.satisfiability == SATISFIABLE) {
        SymbolVec *atoms = &nearest.models.items[0].atoms;
        symbols_sort_by_name(symbols, atoms->items, atoms->count);
        VEC_EACH (const Symbol, atom, atoms) {
            if (has_name(symbols, *atom, SHOWN)) {
                VEC_PUSH(given->arena, &shown, symbol_arguments(symbols, *atom)[0]);
            } else if (has_name(symbols, *atom, VIOLATED)) {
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

static Status read_answer(Given *given, StringVec *notes) {
    const Problem *problem = given->problem;
    Sources *sources = sources_new(given->arena, problem->diagnostics);
    AnswerFile file = {.arena = given->arena,
                       .symbols = given->program->symbols,
                       .diagnostics = problem->diagnostics,
                       .sources = sources,
                       .wanted = problem->request.answer};
    TRY(sources_read(sources, problem->request.model_path, (Span){0}, &file.file));
    TRY(answer_file_read(&file, &given->answer));
    given->file.file = file.file->name;
    if (given->answer.count > 1 && file.wanted == 0) {
        VEC_PUSH(problem->arena, notes,
                 string_format(problem->arena,
                               "This is answer %u of the %u in %s; --answer picks another.",
                               given->answer.number, given->answer.count, file.file->name));
    }
    return STATUS_OK;
}

static Model without_added_atoms(const Problem *problem, const Model *found) {
    Model model = {.optimality = found->costs.count > 0 ? OPTIMALITY_UNKNOWN : OPTIMALITY_NOT_ASKED,
                   .clingo_release = found->clingo_release};
    VEC_APPEND(problem->arena, &model.costs, found->costs.items, found->costs.count);
    VEC_EACH (const Symbol, atom, &found->atoms) {
        if (!has_name(problem->program->symbols, *atom, ADDED)) {
            VEC_PUSH(problem->arena, &model.atoms, *atom);
        }
    }
    return model;
}

/* A printed term can look like a hidden atom, so where there are such terms the file is first read
 * as exactly what clingo would print. */
static Status complete(Given *given, Solution *solution) {
    given->is_atom_list = !given->shows.has_terms;
    TRY(solve(given, solution));
    if (solution->satisfiability == UNSATISFIABLE && !given->is_atom_list &&
        !given->answer.from_clingo) {
        given->is_atom_list = true;
        TRY(solve(given, solution));
    }
    TRY(solution_require(solution, given->problem->diagnostics));
    return solution->satisfiability == UNSATISFIABLE ? refuse(given) : STATUS_OK;
}

Status given_model_load(Problem *problem, Model *model, StringVec *notes) {
    Given given = {
        .problem = problem, .arena = arena_new(problem->arena), .program = problem->program};
    given.shows = program_shows(given.arena, given.program);
    TRY(read_answer(&given, notes));
    Solution solution;
    TRY(complete(&given, &solution));
    *model = without_added_atoms(problem, &solution.models.items[0]);
    if (solution.models.count > 1) {
        VEC_PUSH(problem->arena, notes,
                 "The atoms that #show hides can be filled in in several ways, and this is one. "
                 "Use --assume to pick another.");
    }
    arena_free(given.arena);
    return STATUS_OK;
}
