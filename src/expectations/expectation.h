/* What the author of a program says it should do, in `%!expect` comments and after --expect. */
#ifndef EXPECTATIONS_EXPECTATION_H
#define EXPECTATIONS_EXPECTATION_H

#include "models/answer_file.h"
#include "problem/problem.h"

typedef enum {
    EXPECT_SAT,
    EXPECT_UNSAT,
    EXPECT_SOME,
    EXPECT_ALWAYS,
    EXPECT_NEVER,
    EXPECT_COUNT,
    EXPECT_COST,
    EXPECT_MODEL,
    EXPECT_MODELS,
    EXPECT_ONLY,
    EXPECT_LIKE,
    EXPECTATION_KINDS
} ExpectationKind;

typedef struct {
    ExpectationKind kind;
    Span span;        /* from its first word, without the final dot */
    const char *text; /* that, on one line */

    Literals body;      /* some, always, never */
    uint32_t count;     /* count */
    VEC(int64_t) costs; /* cost */
    const char *path;   /* models, only, like: from the working directory */
    /* model, models, only. Those of `model` count as clingo's: they list exactly what is shown. */
    SavedAnswerVec answers;
} Expectation;

typedef VEC(Expectation) ExpectationVec;

/* Those in the program's comments, in the order of its files and lines, and then the `given` ones.
 * It reads the files of answers. It reports every one that is malformed, or misspelt. */
Status expectations_read(Problem *problem, const StringVec *given, ExpectationVec *expectations);

/* An error where a variable gets no value, and a warning where a body may not mean what it says. */
Status expectations_vet(Problem *problem, const ExpectationVec *expectations);

static inline bool expectation_has_body(const Expectation *expectation) {
    return expectation->kind >= EXPECT_SOME && expectation->kind <= EXPECT_NEVER;
}

static inline bool expectation_has_answers(const Expectation *expectation) {
    return expectation->kind >= EXPECT_MODEL && expectation->kind <= EXPECT_ONLY;
}

#endif
