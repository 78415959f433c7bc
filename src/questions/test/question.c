/* Each case is decided on a thread of its own. Its failures are then explained here, in order. */
#include "base/workers.h"
#include "expectations/cases.h"
#include "questions/test/answer.h"

/* Unless --effort says otherwise. More would not be read, and each keeps its case in memory. */
enum { MOST_REASONS = 8 };

enum { MOST_STEPS = 100 };

typedef struct {
    const Asking *asking;
    StringVec cases;
    TestReport *report;
    Symbols *sayings; /* of diagnostics, so that each is passed on once, and not for every case */
    Table said;
    uint32_t reason_count;
    Status status; /* of the first case that could not be run */
} TestRun;

typedef struct {
    Problem *problem;
    ExpectationVec expectations;
    OutcomeVec outcomes;
    uint32_t loading_reports;
} CaseRun;

static const char *case_path(const TestRun *run, uint32_t number) {
    return run->cases.count > 0 ? run->cases.items[number] : NULL;
}

static Status decide(const Asking *asking, CaseRun *own) {
    Problem *problem = own->problem;
    TRY(expectations_read(problem, &asking->options->expectations, &own->expectations));
    TRY(expectations_vet(problem, &own->expectations));
    return own->expectations.count > 0
               ? outcomes_find(problem, &own->expectations,
                               &(Judging){MOST_STEPS, .wants_exhibits = true}, &own->outcomes)
               : STATUS_OK;
}

static Status run_case(Job *job, const void *shared) {
    const TestRun *run = shared;
    const Problem *problem = run->asking->problem;
    CaseRun *own = job->result = ARENA_NEW(job->arena, CaseRun);
    TRY(case_load(symbols_branch(job->arena, problem->program->symbols), &job->diagnostics, problem,
                  case_path(run, job->number), &own->problem));
    own->loading_reports = job->reports.count;
    return decide(run->asking, own);
}

/* What loading says of the program has been said already. */
static void pass_reports(TestRun *run, const Job *job, const CaseRun *own) {
    Arena *arena = run->asking->arena;
    const char *path = case_path(run, job->number);
    for (uint32_t i = 0; i < job->reports.count; i++) {
        const Diagnostic *report = &job->reports.items[i];
        const char *file = report->location.file != NULL ? report->location.file : "";
        const char *saying =
            string_format(arena, "%s:%u:%s", file, report->location.line, report->message);
        if ((i >= own->loading_reports || (path != NULL && strcmp(file, path) == 0)) &&
            (job->status != STATUS_LIMIT || report->severity != SEVERITY_ERROR) &&
            table_insert(arena, &run->said, symbol_string(run->sayings, slice_of(saying)))) {
            diagnostics_pass(run->asking->diagnostics, report);
        }
    }
}

static const char *limit_of(Arena *arena, const Job *job) {
    VEC_EACH (const Diagnostic, report, &job->reports) {
        if (report->severity == SEVERITY_ERROR) {
            return slice_copy(arena, slice_of(report->message));
        }
    }
    return breach_message(job->guard.breach);
}

/* An expectation of the program's that fails in many cases is explained in the first. */
static bool has_room(const TestRun *run, const TestResult *result) {
    const Effort effort = run->asking->problem->request.effort;
    VEC_EACH (const TestResult, earlier, &run->report->results) {
        if (effort == EFFORT_NORMAL && earlier->reason.question != NULL &&
            earlier->kind == result->kind && strcmp(earlier->text, result->text) == 0 &&
            earlier->place.line == result->place.line &&
            (result->place.file == NULL || strcmp(earlier->place.file, result->place.file) == 0)) {
            return false;
        }
    }
    return effort == EFFORT_FULL || (effort == EFFORT_NORMAL && run->reason_count < MOST_REASONS);
}

static void add_results(TestRun *run, Job *job, const CaseRun *own) {
    Arena *arena = run->asking->arena;
    bool has_conflict = false;
    for (uint32_t i = 0; i < own->expectations.count; i++) {
        const Outcome stopped = {&own->expectations.items[i], .kind = OUTCOME_STOPPED};
        const Outcome *outcome = job->status == STATUS_OK ? &own->outcomes.items[i] : &stopped;
        TestResult result = result_of(arena, own->problem->program, outcome);
        result.case_path = case_path(run, job->number);
        result.mishap = job->status == STATUS_OK ? NULL : limit_of(arena, job);
        const Verdict holds = outcome_holds(outcome->kind);
        result.is_as_before = outcome->kind == OUTCOME_NO_MODEL && has_conflict;
        if (holds == VERDICT_NO && !result.is_as_before && has_room(run, &result)) {
            result_explain(arena, own->problem, outcome, &result);
            run->reason_count += result.reason.question != NULL;
            job->is_kept |= result.reason.question != NULL;
            has_conflict |= outcome->kind == OUTCOME_NO_MODEL;
        } else {
            result.is_unexplained = holds == VERDICT_NO && !result.is_as_before;
        }
        run->report->totals[holds]++;
        VEC_PUSH(arena, &run->report->results, result);
    }
}

static Status take_case(Job *job, void *shared) {
    TestRun *run = shared;
    const Asking *asking = run->asking;
    const CaseRun *own = job->result;
    const char *path = case_path(run, job->number);
    if (job->status == STATUS_LIMIT && (own == NULL || own->outcomes.count == 0)) {
        return FAIL(asking->diagnostics, STATUS_LIMIT, (Location){.file = path}, "%s",
                    limit_of(asking->arena, job));
    }
    pass_reports(run, job, own);
    if (job->status != STATUS_OK && job->status != STATUS_LIMIT) {
        run->status = run->status != STATUS_OK ? run->status : job->status;
        return STATUS_OK;
    }
    if (own->expectations.count == 0 && path != NULL) {
        diagnose(asking->diagnostics, SEVERITY_WARNING, (Location){.file = path},
                 "nothing is expected of this case");
    }
    TRY(asking_protect_case(asking, own->problem->program, &own->expectations));
    if (run->status == STATUS_OK) {
        add_results(run, job, own);
    }
    return STATUS_OK;
}

static Status ask(const Asking *asking, void *data) {
    TestReport *report = data;
    TestRun run = {asking, .report = report, .sayings = symbols_new(asking->arena)};
    TRY(cases_list(asking->problem, &asking->options->cases, &run.cases));
    report->case_count = run.cases.count;
    Jobs jobs = {"testing", run.cases.count > 0 ? run.cases.count : 1, run_case, take_case,
                 .shared = &run};
    TRY(jobs_run(asking->arena, asking->diagnostics, &jobs));
    TRY(run.status);
    return report->results.count > 0
               ? STATUS_OK
               : FAIL(asking->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                      "nothing is expected, so nothing was tested\nWrite a comment such as "
                      "`%%!expect sat.` in a file, or give --expect 'never a, b'.");
}

static Verdict passes(const void *data, const Options *options) {
    (void)options;
    const TestReport *report = data;
    return report->totals[VERDICT_NO] > 0          ? VERDICT_NO
           : report->totals[VERDICT_UNDECIDED] > 0 ? VERDICT_UNDECIDED
                                                   : VERDICT_YES;
}

const Question TEST_QUESTION = {
    .name = "test",
    .operands = OPERANDS_FILES,
    .summary = "Do the expectations hold? If one does not, why?",
    .details = "An expectation stands in a comment `%!expect ...` or after --expect. It is sat, "
               "unsat, some BODY, always BODY, never BODY, count N, cost N, model ATOMS, "
               "models \"FILE\", only \"FILE\" or like \"FILE\". It speaks of the optimal models, "
               "and compares them by what #show shows. Those in the program hold for every --case. "
               "The exit code is 1 if one fails, or else 3 if one is undecided.",
    .example = "dinner.lp --expect 'never on(plain), on(olives)'",
    .options = OPTIONS_SYNTAX | OPTIONS_SOLVER | OPTIONS_LABELS | OPTIONS_EXPECTATIONS |
               OPTIONS_EFFORT | OPTIONS_PROOFS | OPTIONS_PICTURES,
    .answer_size = sizeof(TestReport),
    .ask = ask,
    .word = test_word,
    .paint = test_paint,
    .write_json = test_write_json,
    .passes = passes,
};
