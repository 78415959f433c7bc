/* clingo is asked for a stable model that prints as the file does. */
#include "models/given_model.h"

#include "base/symbol_scan.h"
#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "problem/own_models.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/constants.h"
#include "syntax/load/shown_terms.h"

enum { MOST_NAMED = 8, MOST_VIOLATIONS = 3 };

/* A plan may end with steps in which nothing is shown. */
enum { MOST_IDLE_STEPS = 20, MOST_STEPS = 10000 };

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

static void report_violation(const Problem *problem, const BrokenInstance *broken, bool is_own) {
    const Symbols *symbols = problem->program->symbols;
    Text values = text_new(problem->arena);
    for (Slot slot = 0; slot < broken->denial->global_count; slot++) {
        if (broken->bindings[slot] != NO_SYMBOL) {
            text_format(&values, "%s %s=", values.length == 0 ? ", with" : ",",
                        symbol_text(symbols, broken->denial->slot_names.items[slot]).bytes);
            symbol_write(&values, symbols, broken->bindings[slot]);
        }
    }
    diagnose(problem->diagnostics, SEVERITY_NOTE,
             sources_locate(problem->program->sources, broken->statement->span), "%s %s%s",
             is_own ? "it violates" : "with those changes, it would still violate",
             broken->statement->head.kind == HEAD_AGGREGATE ? "these bounds" : "this constraint",
             text_string(&values));
}

/* Whether the program has its predicate, or may print it. */
static bool is_query(const Program *program, Symbol listed) {
    return program->is_incremental &&
           symbol_is_of(program->symbols, listed, incmode_query(program->symbols));
}

static bool is_known(const Program *program, Symbol listed) {
    const Term term = {TERM_SYMBOL, .symbol = listed};
    return shown_terms_include(program, &term) || is_query(program, listed) ||
           (symbol_is_atom(program->symbols, listed) &&
            program_predicate(program, symbol_signature(program->symbols, listed)) != NULL);
}

/* Returns the number of such atoms and terms. */
static uint32_t find_unknown(const Program *program, const SavedAnswer *answer, Symbol *first) {
    uint32_t count = 0;
    VEC_EACH (const Symbol, symbol, &answer->listed) {
        if (!is_known(program, *symbol) && count++ == 0) {
            *first = *symbol;
        }
    }
    return count;
}

static void report_unknown(const Problem *problem, const GivenModel *given, Symbol unknown) {
    const Program *program = problem->program;
    const char *spelling = symbol_spelling(problem->arena, program->symbols, unknown);
    const SourceFile *file = sources_file(given->sources, 0);
    const char *found = strstr(file->text.bytes, spelling);
    const uint32_t begin = found != NULL ? file->begin + (uint32_t)(found - file->text.bytes) : 0;
    diagnose(problem->diagnostics, SEVERITY_NOTE,
             sources_locate(given->sources, (Span){begin, begin + (uint32_t)strlen(spelling)}),
             "%s",
             symbol_is_atom(program->symbols, unknown)
                 ? unknown_predicate_words(problem->arena, program,
                                           symbol_signature(program->symbols, unknown))
                 : "no #show of the program prints such a term");
}

Status given_model_candidate(Problem *problem, const GivenModel *given, Candidate *candidate) {
    const Location file = {.file = given->file};
    Symbol unknown = NO_SYMBOL;
    if (find_unknown(problem->program, &given->answer, &unknown) > given->answer.listed.count / 2) {
        diagnose(problem->diagnostics, SEVERITY_ERROR, file,
                 "this is not a stable model of the program, and seems to be about another");
        report_unknown(problem, given, unknown);
        return STATUS_BAD_INPUT;
    }
    TRY(candidate_find(problem, given->target, candidate));
    return candidate->world != NULL
               ? STATUS_OK
               : FAIL(problem->diagnostics, STATUS_BAD_INPUT, file,
                      "this is not a stable model of the program%s\nThere is none at all, even "
                      "without the constraints. To see why, run `causaldbg why-unsat` without "
                      "--model.",
                      problem->assumptions.count > 0 ? " that agrees with --assume" : "");
}

Status given_model_refuse(Problem *problem, const GivenModel *given) {
    const Symbols *symbols = problem->program->symbols;
    Candidate nearest;
    TRY(given_model_candidate(problem, given, &nearest));
    Text reason = text_new(problem->arena);
    write_atoms(&reason, symbols,
                "\nGiven the rest of it, the rules also require: ", &nearest.unlisted);
    write_atoms(&reason, symbols,
                "\nGiven the rest of it, the rules do not yield: ", &nearest.lacking);
    const bool is_own = reason.length == 0;
    if (is_own && nearest.broken.count == 0 && given->held_values) {
        text_put(
            &reason,
            "\nIts atoms break no constraint, but the theory rules them out with these values.");
    }
    diagnose(problem->diagnostics, SEVERITY_ERROR, (Location){.file = given->file},
             "this is not a stable model of the program%s%s\nTo see why, run `causaldbg why-unsat` "
             "with this --model; to ask about it all the same, add --relax.",
             problem->assumptions.count > 0 ? " that agrees with --assume" : "",
             text_string(&reason));
    for (uint32_t i = 0; i < nearest.broken.count && i < MOST_VIOLATIONS; i++) {
        report_violation(problem, &nearest.broken.items[i].first, is_own);
    }
    Symbol unknown = NO_SYMBOL;
    if (find_unknown(problem->program, &given->answer, &unknown) > 0) {
        report_unknown(problem, given, unknown);
    }
    return STATUS_BAD_INPUT;
}

/* Unless these constants say otherwise, <incmode> stops at the first call that has an answer. */
static bool answers_in_several_calls(const Program *program) {
    return program->is_incremental &&
           (program_sets_constant(program, "imin") || program_sets_constant(program, "istop"));
}

/* The solve calls after which the program stops by itself; `calls` if that is not soon after. */
static Status find_own_stop(Problem *problem, uint32_t calls, uint32_t *stop) {
    const SolveRequest request = {
        .objective = OBJECTIVE_NONE, .most_calls = calls + MOST_IDLE_STEPS, .is_tentative = true};
    Solution own;
    TRY(solver_run(problem->solver, problem->arena, &request, &own));
    *stop = own.satisfiability == SATISFIABLE ? own.calls : calls;
    return STATUS_OK;
}

static int64_t last_step_allowed(const Program *program) {
    const Symbol imax =
        constants_in_term(program_constants(program), symbol_constant(program->symbols, "imax"));
    int32_t calls;
    return symbol_as_number(program->symbols, imax, &calls) && calls <= MOST_STEPS ? calls - 1
                                                                                   : MOST_STEPS;
}

Status problem_hold_horizon(Problem *problem, const SavedAnswer *answer) {
    const int64_t most = last_step_allowed(problem->program);
    const Symbols *symbols = problem->program->symbols;
    int64_t last = 0;
    problem->is_held = true;
    VEC_EACH (const Symbol, symbol, &answer->listed) {
        int32_t step;
        if (is_query(problem->program, *symbol) &&
            symbol_as_number(symbols, symbol_arguments(symbols, *symbol)[0], &step) && step >= 0 &&
            step <= most) {
            problem->calls = (uint32_t)step + 1;
            return STATUS_OK;
        }
        const int64_t time = moment_of(problem->program, *symbol).time;
        last = time > last && time <= most ? time : last;
    }
    problem->calls = (uint32_t)last + 1;
    return last > 0 ? STATUS_OK : find_own_stop(problem, 1, &problem->calls);
}

bool listed_is_hidden_atom(const Program *program, Symbol listed) {
    if (!symbol_is_atom(program->symbols, listed)) {
        return false;
    }
    const Predicate *own = program_predicate(program, symbol_signature(program->symbols, listed));
    return own != NULL && !own->is_shown_term && !program_shows(program, own->signature) &&
           !shown_terms_resemble(program, &(Term){TERM_SYMBOL, .symbol = listed});
}

/* A printed term can look like a hidden atom. A whole model lacks the atoms that stand for such
 * terms, once a question has added them. */
static Listed listing_of(const Problem *problem, const SavedAnswer *answer) {
    bool is_whole = problem->request.is_model_whole;
    VEC_EACH (const Predicate, predicate, &problem->program->predicates) {
        is_whole &= !predicate->is_shown_term;
    }
    bool may_be_printed = problem->program->shown_terms.count > 0;
    VEC_EACH (const Symbol, listed, &answer->listed) {
        may_be_printed &= answer->from_clingo || !listed_is_hidden_atom(problem->program, *listed);
    }
    return is_whole ? LISTS_ALL : may_be_printed ? LISTS_PRINTED : LISTS_SHOWN;
}

Status given_model_read(Problem *problem, GivenModel *given) {
    Sources *sources = sources_new(problem->arena, problem->diagnostics);
    AnswerFile file = {.arena = problem->arena,
                       .symbols = problem->program->symbols,
                       .diagnostics = problem->diagnostics,
                       .sources = sources,
                       .wanted = problem->request.answer,
                       .several_calls = answers_in_several_calls(problem->program)};
    const char *path = problem->request.model_path, *text = problem->request.model_text;
    TRY(text != NULL ? sources_add(sources, path, slice_of(text), false, &file.file)
                     : sources_read(sources, path, (Span){0}, &file.file));
    TRY(answer_file_read(&file, &given->answer));
    saved_answer_separate_values(problem->arena, problem->program, &given->answer);
    given->file = file.file->name;
    given->sources = sources;
    given->is_exact = given->answer.from_clingo;
    given->target = (Target){.atoms = &given->answer.listed,
                             .listed = listing_of(problem, &given->answer),
                             .values = &given->answer.assignment,
                             .warns = true};
    return problem->program->is_incremental && problem->calls == 0 && !file.several_calls
               ? problem_hold_horizon(problem, &given->answer)
               : STATUS_OK;
}

/* A second model tells that the completion is not unique. */
static Status complete_as(Problem *problem, GivenModel *given, Listed listed) {
    Target target = given->target;
    target.listed = listed;
    target.most_models = problem->program->hides_atoms ? 2 : 1;
    Nearest found;
    TRY(nearest_find(problem, problem->arena, &target, &found));
    given->model = found.model;
    given->is_doubtful = found.is_doubtful;
    given->held_values = found.holds_values;
    given->has_others = found.solution.models.count > 1;
    if (found.model != NULL) {
        given->target.listed = listed;
        found.model->optimality =
            found.model->costs.count > 0 ? OPTIMALITY_UNKNOWN : OPTIMALITY_NOT_ASKED;
    }
    return solution_require(&found.solution, problem->diagnostics);
}

/* The file is first read as exactly what clingo would print. */
static Status complete(Problem *problem, GivenModel *given) {
    TRY(complete_as(problem, given, given->target.listed));
    return given->model == NULL && given->target.listed == LISTS_PRINTED && !given->is_exact
               ? complete_as(problem, given, LISTS_SHOWN)
               : STATUS_OK;
}

/* The answer may also be from a later step than it speaks of: that at which the program stops. */
static Status complete_at_either_horizon(Problem *problem, GivenModel *given) {
    TRY(complete(problem, given));
    if (given->model != NULL || !problem->is_held) {
        return STATUS_OK;
    }
    const uint32_t calls = problem->calls;
    TRY(find_own_stop(problem, calls, &problem->calls));
    if (problem->calls == calls) {
        return STATUS_OK;
    }
    const ObservedExternals *externals = problem->externals; /* which belong to one horizon */
    problem->externals = NULL;
    TRY(complete(problem, given));
    if (given->model == NULL) {
        problem->calls = calls;
        problem->externals = externals;
    }
    return STATUS_OK;
}

Status given_model_complete(Problem *problem, GivenModel *given) {
    TRY(complete_at_either_horizon(problem, given));
    if (given->is_doubtful) {
        report_fragility(problem, SEVERITY_WARNING, "clingo itself may have the saved answer");
    }
    return STATUS_OK;
}
