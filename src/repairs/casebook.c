#include "repairs/casebook.h"

#include "expectations/cases.h"
#include "models/timeline.h"

/* Beyond the last step that an expected answer speaks of. */
enum { SPARE_STEPS = 20, MOST_STEPS = 1000 };

static Status read_editable(Casebook *book, const char *text) {
    const Problem *problem = book->problem;
    const char *colon = strrchr(text, ':');
    FileLine place = {"--edit", text, .file = slice_of(text)};
    if (colon != NULL && colon[1] != '\0' && colon[1 + strspn(colon + 1, "0123456789")] == '\0') {
        TRY(file_line_read(problem->diagnostics, "--edit", text, &place));
    }
    TRY(file_line_require_file(problem->diagnostics, problem->program->sources, &place));
    bool is_met = place.line == 0;
    VEC_EACH (const Statement, statement, &problem->program->statements) {
        is_met = is_met || file_line_meets(&place, problem->program->sources, statement->span);
    }
    VEC_PUSH(problem->arena, &book->editable, place);
    return is_met ? STATUS_OK
                  : FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                         "--edit: no statement is at %s", text);
}

static uint32_t steps_needed(const TestCase *own) {
    int64_t last = 0;
    VEC_EACH (const Expectation, expectation, &own->expectations) {
        for (uint32_t i = 0;
             own->problem->program->is_incremental && i < expectation->answers.count; i++) {
            VEC_EACH (const Symbol, listed, &expectation->answers.items[i].listed) {
                const int64_t time = moment_of(own->problem->program, *listed).time;
                last = time > last && time < MOST_STEPS ? time : last;
            }
        }
    }
    return (uint32_t)last + SPARE_STEPS;
}

/* Loading has said all that it has to say of the program. */
static void pass_errors(void *receiver, const Diagnostic *diagnostic) {
    if (diagnostic->severity == SEVERITY_ERROR) {
        diagnostics_pass(receiver, diagnostic);
    }
}

static Status add_case(Casebook *book, const char *path, const StringVec *given) {
    Problem *problem = book->problem;
    TestCase own = {.path = path};
    Diagnostics *errors = ARENA_MAKE(problem->arena, Diagnostics, problem->arena, pass_errors,
                                     .receiver = problem->diagnostics);
    TRY(case_load(problem->program->symbols, errors, problem, path, &own.problem));
    own.problem->diagnostics = book->cases.count == 0 ? problem->diagnostics : errors;
    TRY(expectations_read(own.problem, given, &own.expectations));
    TRY(expectations_vet(own.problem, &own.expectations));
    own.most_steps = steps_needed(&own);
    book->asks_only_sat &= own.expectations.count == 0;
    VEC_PUSH(problem->arena, &book->cases, own);
    return STATUS_OK;
}

/* Lines are indexed when they are first asked for, which must not be by two threads at once. */
static void index_lines(const Sources *sources) {
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        sources_line(sources, source_file_span(sources_file(sources, i)));
    }
}

Status casebook_open(Problem *problem, CasebookRequest request, Casebook *book) {
    *book = (Casebook){problem, .asks_only_sat = true};
    VEC_EACH (const char *const, text, request.editable) {
        TRY(read_editable(book, *text));
    }
    StringVec paths = {0};
    TRY(cases_list(problem, request.cases, &paths));
    for (uint32_t i = 0; i < paths.count || i == 0; i++) {
        TRY(add_case(book, i < paths.count ? paths.items[i] : NULL, request.expectations));
    }
    const char *sat = "sat";
    VEC_EACH (TestCase, own, &book->cases) {
        if (book->asks_only_sat) {
            TRY(expectations_read(own->problem, &(StringVec){&sat, 1, 1}, &own->expectations));
        }
        index_lines(own->problem->program->sources);
    }
    VEC_FILTER(TestCase, own, &book->cases, own->expectations.count > 0);
    return STATUS_OK;
}

bool casebook_allows(const Casebook *book, const Sources *sources, Span span, bool adds_rule) {
    const Sources *own = book->problem->program->sources;
    const SourceFile *file = sources_file_of(sources, span);
    bool is_own = false;
    for (uint32_t i = 0; i < sources_count(own) && i < sources_count(sources); i++) {
        is_own |= sources_file(sources, i) == file && sources_file(own, i)->is_program &&
                  strcmp(sources_file(own, i)->name, file->name) == 0;
    }
    bool is_allowed = book->editable.count == 0;
    VEC_EACH (const FileLine, place, &book->editable) {
        FileLine here = *place;
        here.line = place->line != 0 ? place->line : sources_line(sources, span);
        is_allowed |= (place->line == 0 || !adds_rule) && file_line_meets(&here, sources, span);
    }
    return is_own && is_allowed;
}

Status case_amended(const TestCase *own, const Amendment *amendment, Symbols *symbols,
                    Diagnostics *diagnostics, Problem **problem) {
    Arena *arena = diagnostics->arena;
    const Program *base = own->problem->program;
    ProblemRequest request = own->problem->request;
    request.program.earlier = base;
    request.program.edits = ARENA_COPY(arena, &amendment->edits, 1);
    request.program.constants = amendment->constants;
    TRY(problem_load(arena, symbols, diagnostics, &request, problem));
    if (symbols != base->symbols) {
        Installation *clingo = (*problem)->solver->clingo;
        *clingo = *own->problem->solver->clingo;
        clingo->arena = arena;
    }
    (*problem)->fragments.sources = base->sources; /* which have the expectations */
    (*problem)->solver->has_warned = true;
    return STATUS_OK;
}

/* A model that is missing counts for more than one too many, since rules that allow too much are
 * the nearer to being right. */
void shortfall_add(Shortfall *shortfall, const Outcome *outcome) {
    const Expectation *expectation = outcome->expectation;
    const double found = outcome->number, wanted = expectation->count;
    double missing = 0, surplus = 0;
    if (outcome->kind == OUTCOME_REJECTED) {
        missing = 0.5 + 0.5 * found / expectation->answers.count;
    } else if (outcome->kind == OUTCOME_MISCOUNTED) {
        *(found < wanted ? &missing : &surplus) =
            0.6 - 0.4 * (found < wanted ? found / wanted : wanted / found);
    } else if (outcome->kind == OUTCOME_NO_MODEL || outcome->kind == OUTCOME_ENDLESS ||
               outcome->kind == OUTCOME_VACUOUS) {
        missing = 1;
    } else if (outcome->kind == OUTCOME_IMPOSSIBLE || outcome->rejected != NULL) {
        missing = outcome_holds(outcome->kind) == VERDICT_NO ? 0.7 : 0;
    } else if (outcome_holds(outcome->kind) != VERDICT_YES) {
        surplus = 0.4;
        shortfall->is_undecided |= outcome_holds(outcome->kind) == VERDICT_UNDECIDED;
    }
    shortfall->missing += missing;
    shortfall->total += missing + surplus;
}
