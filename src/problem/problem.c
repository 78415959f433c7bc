#include "problem/problem.h"

#include "base/slice_cut.h"
#include "base/symbol_scan.h"
#include "ground/externals.h"
#include "problem/known_labels.h"
#include "problem/near_names.h"
#include "problem/universe.h"
#include "syntax/load/shown_terms.h"

static bool take_label(SymbolScanner *scanner, const Symbols *symbols, Slice *rest, Label *label) {
    slice_skip(rest, " ");
    const bool scanned = symbol_scan(scanner, rest, label) == SCAN_OK;
    slice_skip(rest, " ");
    return scanned &&
           (symbol_is_atom(symbols, *label) || symbol_kind(symbols, *label) == KIND_STRING);
}

static Status require_old_label(Problem *problem, const KnownLabels *known, Label label, Slice text,
                                size_t length) {
    Sources *sources = problem->program->sources;
    const SourceFile *file;
    TRY(sources_add(sources, "<relabel>", text, false, &file));
    const Location place =
        sources_locate(sources, (Span){file->begin, file->begin + (uint32_t)length});
    return known_labels_require(known, label, LABEL_OR_FAMILY, place, problem->diagnostics);
}

static Status read_relabelling(Problem *problem, const KnownLabels *known, const char *text) {
    Symbols *symbols = problem->program->symbols;
    SymbolScanner *scanner = symbol_scanner_new(problem->arena, symbols);
    Slice rest = slice_of(text);
    Relabelling relabelling = {0};
    bool is_valid =
        take_label(scanner, symbols, &rest, &relabelling.from) && slice_take_prefix(&rest, "=");
    const size_t old_length = (size_t)(rest.bytes - text) - is_valid;
    if (is_valid && !take_label(scanner, symbols, &rest, &relabelling.to)) {
        is_valid = relabelling.to == symbol_number(symbols, 1);
        relabelling.to = NO_LABEL;
    }
    if (!is_valid || rest.length > 0) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "--relabel takes OLD=NEW, where OLD is a label and NEW is a label or 1, "
                    "not '%s'",
                    text);
    }
    VEC_EACH (const Relabelling, earlier, &problem->labels.relabellings) {
        if (earlier->from == relabelling.from && earlier->to != relabelling.to) {
            return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "--relabel %s gives a second name to one label", text);
        }
    }
    VEC_PUSH(problem->arena, &problem->labels.relabellings, relabelling);
    return require_old_label(problem, known, relabelling.from, slice_of(text), old_length);
}

static Status read_relabellings(Problem *problem, const StringVec *texts) {
    if (texts->count == 0) {
        return STATUS_OK;
    }
    const LabelOptions original = {.mode = problem->labels.mode};
    const KnownLabels *known = known_labels_new(problem->arena, problem->program, &original);
    VEC_EACH (const char *const, text, texts) {
        TRY(read_relabelling(problem, known, *text));
    }
    return STATUS_OK;
}

void problem_derive_shown_terms(Problem *problem) {
    problem->program = shown_terms_as_rules(problem->arena, problem->program);
    problem->solver = solver_for_program(problem->arena, problem->solver, problem->program);
}

static bool is_possible(Universe *universe, const Term *pattern) {
    ClauseVec clauses = {0};
    const Annotation selection = {.kind = ANNOTATION_SHOW_TRACE, .atom = pattern};
    compile_query(&universe->compiler, &selection, universe->horizon, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        Symbol *bindings = ARENA_ARRAY(universe->arena, Symbol, (*clause)->slot_names.count);
        Match match = match_begin(universe->matcher, (*clause)->body, bindings);
        if (match_next(&match)) {
            match_stop(&match);
            return true;
        }
    }
    return false;
}

/* A pattern that may mean atoms or printed terms means the terms if grounding gives only those.
 * Without its horizon, an incremental program cannot be grounded to tell. */
static Status means_namesake(const Problem *problem, const Term *pattern, bool *is_term) {
    Problem trial = *problem;
    problem_derive_shown_terms(&trial);
    Arena *scratch = arena_new(problem->arena);
    Universe *universe = NULL;
    if (!problem->program->is_incremental) {
        TRY(universe_ground(&trial, scratch, (UniverseRequest){0}, &universe));
    }
    const bool may_be_term =
        universe == NULL || is_possible(universe, shown_term_atom(scratch, trial.program, pattern));
    *is_term = may_be_term && universe != NULL && !is_possible(universe, pattern);
    arena_free(scratch);
    const Program *program = problem->program;
    const Sources *sources = problem->fragments.sources;
    const Location place = sources_locate(sources, pattern->span);
    if (*is_term) {
        diagnose(problem->diagnostics, SEVERITY_NOTE, place,
                 "this means the term that #show prints; no model has such an atom");
    } else if (may_be_term) {
        diagnose(problem->diagnostics, SEVERITY_WARNING, place,
                 "this means the atom; for a term of this form that #show prints, ask about "
                 "%s(%.*s)",
                 symbol_text(program->symbols, shown_term_wrapper(program)).bytes,
                 SLICE_ARGS(sources_text(sources, pattern->span)));
    }
    return STATUS_OK;
}

Status problem_resolve_atom(Problem *problem, const Term **pattern) {
    bool is_term = shown_terms_include(problem->program, *pattern);
    if (!is_term && shown_terms_resemble(problem->program, *pattern)) {
        TRY(means_namesake(problem, *pattern, &is_term));
    }
    if (is_term) {
        problem_derive_shown_terms(problem);
        *pattern = shown_term_atom(problem->arena, problem->program, *pattern);
    }
    return STATUS_OK;
}

Status problem_resolve_literal(Problem *problem, Literal *literal) {
    TRY(problem_resolve_atom(problem, &literal->atom));
    const Program *program = problem->program;
    const char *doubt = unknown_predicate_words(problem->arena, program,
                                                atom_signature(program->symbols, literal->atom));
    if (doubt != NULL) {
        diagnose(problem->diagnostics, SEVERITY_WARNING,
                 sources_locate(program->sources, literal->atom->span), "%s", doubt);
    }
    return STATUS_OK;
}

static Status read_assumptions(Problem *problem, const char *text) {
    Literals literals;
    TRY(fragment_literals(&problem->fragments, "<assume>", text, &literals));
    for (uint32_t i = 0; i < literals.count; i++) {
        VEC_PUSH(problem->arena, &problem->assumptions, literals.items[i]);
        TRY(problem_resolve_literal(problem, &VEC_LAST(&problem->assumptions)));
    }
    return STATUS_OK;
}

Status problem_new(Arena *arena, Diagnostics *diagnostics, const Program *program, Solver *solver,
                   const ProblemRequest *request, Problem **problem) {
    Problem *made = *problem = ARENA_MAKE(
        arena, Problem, .arena = arena, .diagnostics = diagnostics, .request = *request,
        .program = program, .fragments = {arena, program->symbols, program->sources, diagnostics},
        .solver = solver, .labels = {.mode = request->label_mode});
    TRY(read_relabellings(made, &request->relabellings));
    if (solver == NULL) {
        TRY(solver_new(arena, diagnostics, program, &request->solver, &made->solver));
    }
    VEC_EACH (const char *const, text, &request->assumptions) {
        TRY(read_assumptions(made, *text));
    }
    return STATUS_OK;
}

Status problem_load(Arena *arena, Symbols *symbols, Diagnostics *diagnostics,
                    const ProblemRequest *request, Problem **problem) {
    const Program *program;
    TRY(program_load(arena, symbols, diagnostics, &request->program, &program));
    return problem_new(arena, diagnostics, program, NULL, request, problem);
}

Status problem_load_other(const Problem *problem, ProgramInput first, Problem **other) {
    ProblemRequest request = problem->request;
    ProgramRequest *files = &request.program;
    ProgramInput *inputs = ARENA_COPY(problem->arena, files->inputs, files->input_count);
    inputs[0] = first;
    files->inputs = inputs;
    files->earlier = problem->program;
    files->edits = NULL;
    files->ignored = (StringVec){0}; /* its lines may be others */
    TRY(problem_load(problem->arena, problem->program->symbols, problem->diagnostics, &request,
                     other));
    (*other)->solver->has_warned = true;
    return STATUS_OK;
}

/* They have been read once, so reading them again cannot fail, and has nothing new to say. */
Literals problem_copy_assumptions(Problem *problem, Arena *arena) {
    Diagnostics silent = {.arena = problem->arena};
    Problem copy = *problem;
    copy.arena = copy.fragments.arena = arena;
    copy.diagnostics = copy.fragments.diagnostics = &silent;
    memset(&copy.assumptions, 0, sizeof copy.assumptions);
    VEC_EACH (const char *const, text, &problem->request.assumptions) {
        read_assumptions(&copy, *text);
    }
    return (Literals){copy.assumptions.items, copy.assumptions.count};
}

const char *problem_scope_words(const Problem *problem) {
    const char *agreeing = problem->assumptions.count > 0 ? " that agrees with --assume" : "";
    return problem->program->is_incremental
               ? string_format(problem->arena, " at the horizon %u%s", problem->calls - 1, agreeing)
               : agreeing;
}

uint32_t program_most_calls(const Program *program) {
    enum { USUAL_STEPS = 20 };
    return program->is_incremental && !program_sets_constant(program, "imax") ? USUAL_STEPS + 1 : 0;
}

Status problem_observe_externals(Problem *problem, Diagnostics *diagnostics) {
    if (problem->externals == NULL) {
        ObservedExternals *observed = ARENA_NEW(problem->arena, ObservedExternals);
        TRY(externals_observe(problem->solver, problem->arena, diagnostics, NULL,
                              problem_horizon(problem), observed));
        problem->externals = observed;
    }
    return STATUS_OK;
}
