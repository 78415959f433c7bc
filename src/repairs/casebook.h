/* All that a fix must meet, and what it may change. */
#ifndef REPAIRS_CASEBOOK_H
#define REPAIRS_CASEBOOK_H

#include "expectations/outcomes.h"
#include "syntax/text/file_line.h"

typedef struct {
    const char *path; /* NULL if the program is its only case */
    Problem *problem;
    ExpectationVec expectations;
    uint32_t most_steps; /* see Judging */
} TestCase;

typedef struct {
    Problem *problem; /* the program alone */
    VEC(TestCase) cases;
    bool asks_only_sat;     /* nothing was expected, so each case is asked for a model */
    VEC(FileLine) editable; /* a line of 0 is the whole file; empty for any */
} Casebook;

/* What has been done to the program. The files of a case come after it, so the spans suit each. */
typedef struct {
    Edits edits;
    StringVec constants; /* all that -c gives */
} Amendment;

typedef struct {
    const StringVec *cases, *expectations, *editable; /* as after --case, --expect and --edit */
} CasebookRequest;

Status casebook_open(Problem *problem, CasebookRequest request, Casebook *book);

/* Whether this place of the program, or of an amended one, may be changed. For `adds_rule`, the
 * whole of its file must be open to change. */
bool casebook_allows(const Casebook *book, const Sources *sources, Span span, bool adds_rule);

/* Loads it afresh, in the arena of the diagnostics. It only reads the case, so several threads may
 * do this at once, each with a branch of the symbols. */
Status case_amended(const TestCase *own, const Amendment *amendment, Symbols *symbols,
                    Diagnostics *diagnostics, Problem **problem);

/* How far some expectations are from holding. */
typedef struct {
    double total;   /* up to 1 for each; 0 only if all hold */
    double missing; /* the part of that which is for models that are not there */
    bool is_undecided;
} Shortfall;

void shortfall_add(Shortfall *shortfall, const Outcome *outcome);

#endif
