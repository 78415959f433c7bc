/* The answer of `test`. The cases are gone by the time it is worded, but for those that have a
 * reason, so a result holds words where an outcome has symbols. */
#ifndef QUESTIONS_TEST_ANSWER_H
#define QUESTIONS_TEST_ANSWER_H

#include "expectations/outcomes.h"
#include "questions/question.h"

/* A model as it is shown, set beside another or beside an expected answer. */
typedef struct {
    StringVec shown;
    bool has_other;
    uint32_t other_number; /* of that answer in its file */
    StringVec added, dropped;
} ShownModel;

typedef struct {
    const char *case_path; /* NULL without --case */
    ExpectationKind expected;
    const char *text, *path; /* as in the expectation */
    Place place;
    OutcomeKind kind;
    uint32_t number, answer_count, rejected_number;
    const char *rejected; /* "Answer 2 of a.txt" */
    bool has_more;
    bool is_beaten;          /* the rejected answer is a model, but not an optimal one */
    const char *hidden;      /* an atom of that answer which the program does not show; or NULL */
    const char *costs;       /* of the optimum; NULL if there is none */
    const ShownModel *model; /* NULL unless a model shows the failure */

    Answer reason;       /* its question is NULL if there is none */
    const char *mishap;  /* the error that kept it from a verdict or a reason; or NULL */
    bool is_argued;      /* the reason speaks of all models, and not only of one */
    bool is_unexplained; /* other failures took the room */
    bool is_as_before;   /* the case has no model, and an earlier result says why */
} TestResult;

typedef struct {
    VEC(TestResult) results;
    uint32_t case_count;
    uint32_t totals[VERDICT_UNDECIDED + 1]; /* by whether they hold */
} TestReport;

/* result.c: all but the reason. */
TestResult result_of(Arena *arena, const Program *program, const Outcome *outcome);

/* reason.c: asks the question that tells why it fails. If that fails too, the result says so,
 * in words that live in `lasting`. The reason lives as long as the problem. */
void result_explain(Arena *lasting, Problem *problem, const Outcome *outcome, TestResult *result);

Wording test_word;
Painting test_paint;
JsonMembers test_write_json;

#endif
