/* Whether a program meets its expectations. This only decides, and finds the models that show a
 * failure; the reasons are left to the questions that exist. */
#ifndef EXPECTATIONS_OUTCOMES_H
#define EXPECTATIONS_OUTCOMES_H

#include "expectations/expectation.h"
#include "expectations/quests.h"

typedef enum {
    OUTCOME_HOLDS,
    OUTCOME_VACUOUS, /* it holds only because there is no model, which nobody expected */

    /* It fails. */
    OUTCOME_NO_MODEL,
    OUTCOME_REFUTED,    /* by a model: unsat, always, never, only */
    OUTCOME_IMPOSSIBLE, /* there are models, but not the one that `some` asks for */
    OUTCOME_REJECTED,   /* an answer is no model, or no optimal one */
    OUTCOME_MISCOUNTED,
    OUTCOME_MISPRICED,
    OUTCOME_UNLIKE,

    /* It is undecided. */
    OUTCOME_STOPPED,    /* by a limit */
    OUTCOME_UNCOMPARED, /* `like`, at this effort */
    OUTCOME_ENDLESS,    /* an incremental program has no model up to `number`, and would go on */
    OUTCOME_UNRANKED,   /* the objective is a theory's, so the optimal models are not known */
    OUTCOME_UNRELIABLE, /* the program is fragile: see problem/own_models.h */
} OutcomeKind;

typedef struct {
    const Expectation *expectation;
    OutcomeKind kind;
    Literals body; /* the expectation's, with the atoms that stand for shown terms */

    /* Those that show a failure: one that refutes it, the optimum, or some that were counted. A
     * limit may leave it empty. */
    const Exhibit *exhibits;
    uint32_t exhibit_count;

    const SavedAnswer *rejected; /* the first; for `like`, one that only the other version has */
    uint32_t number;             /* of rejected answers, or of models that were counted */
    bool has_more;               /* models than were counted */
    const Model *optimum;        /* only its costs; NULL if there is no model */
} Outcome;

typedef VEC(Outcome) OutcomeVec;

typedef struct {
    uint32_t most_steps; /* of an incremental program that should have a model, and has no imax */
    bool wants_exhibits;
} Judging;

/* One for each expectation, in their order. A program that prints terms gains rules for them. */
Status outcomes_find(Problem *problem, const ExpectationVec *expectations, const Judging *judging,
                     OutcomeVec *outcomes);

static inline Verdict outcome_holds(OutcomeKind kind) {
    return kind < OUTCOME_NO_MODEL  ? VERDICT_YES
           : kind < OUTCOME_STOPPED ? VERDICT_NO
                                    : VERDICT_UNDECIDED;
}

#endif
