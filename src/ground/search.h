/* Searches by clingo in excerpts, and the bound on all work beyond finding the model.
 *
 * Work is counted in steps, never in seconds, so that every machine gives the same answer. A step
 * is about what clingo spends on one byte of aspif. */
#ifndef GROUND_SEARCH_H
#define GROUND_SEARCH_H

#include "base/budget.h"
#include "ground/excerpt.h"
#include "solver/solver.h"

typedef enum { EFFORT_NORMAL, EFFORT_NONE, EFFORT_FULL } Effort;

typedef struct {
    Solver *solver;
    Effort effort;
    uint64_t size;   /* of the whole ground program, in bytes */
    Budget budget;   /* for what only refines an answer */
    bool needs_text; /* this clingo has failed on aspif */
    bool has_timed_out;
} Searcher;

typedef enum {
    URGENCY_REFINES, /* it is paid from the budget, and skipped if that is too low */
    URGENCY_DECIDES, /* it is made anyway, with conflicts in proportion to the first run's */
    URGENCY_FIRST,   /* it stands for the run that the user would have made, and has no bound */
} Urgency;

typedef enum {
    SEARCH_ANY,
    SEARCH_BEST,      /* under the excerpt's objective, by the user's strategy */
    SEARCH_IMPROVING, /* the same, where any model is better than none; always bounded */
    SEARCH_FEWEST,    /* the same, where few literals will be paid for */
    SEARCH_POSSIBLE   /* the shown atoms that are true in some model */
} SearchKind;

typedef struct {
    Satisfiability satisfiability;
    IdVec atoms;      /* the shown ones that are true */
    bool is_complete; /* the model is the best, or the possible atoms are all there are */
    bool timed_out;
    TheoryValues assignment;
    uint64_t conflicts;
} Found;

/* The budget is a share of the first run's work, and at least an allowance that small programs
 * never use up. */
Searcher searcher_new(Solver *solver, const Ground *ground, Effort effort);

/* Starts the budget afresh, for another question. */
void searcher_refill(Searcher *searcher, Effort effort);

/* Takes steps from the budget, unless it has too few. */
bool searcher_afford(Searcher *searcher, uint64_t steps);

/* Finishes the excerpt. The atoms live in its arena. */
Status search_run(Searcher *searcher, Excerpt *excerpt, SearchKind kind, Urgency urgency,
                  Found *found);

typedef struct {
    VEC(IdVec) models; /* the shown atoms that are true in each */
    bool is_complete;
} FoundList;

/* The same for up to `most` models, at least 2, that differ in their shown atoms. */
Status search_list(Searcher *searcher, Excerpt *excerpt, uint32_t most, FoundList *found);

#endif
