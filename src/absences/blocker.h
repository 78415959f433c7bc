/* What keeps one instance of a rule from deriving its head. */
#ifndef ABSENCES_BLOCKER_H
#define ABSENCES_BLOCKER_H

#include "proof/proofs.h"
#include "reduct/compile/clause.h"

/* An index into Reasons.list. */
typedef uint32_t ReasonId;

typedef enum {
    OBSTACLE_MISSING, /* a false atom, which has a reason of its own */
    OBSTACLE_PRESENT, /* a true atom under `not` */

    /* Conditions. */
    OBSTACLE_COMPARISON, /* also an interval, and `#false` */
    OBSTACLE_UNDEFINED,  /* arithmetic */
    OBSTACLE_CALL,       /* a function of a script gives another value, or none */
    OBSTACLE_THEORY,
    OBSTACLE_AGGREGATE,
    OBSTACLE_COUNTEREXAMPLE, /* to a conditional literal */
    OBSTACLE_UNMATCHED,      /* true atoms have the form that is needed, but not the values */
    OBSTACLE_OTHER_HEAD,
    OBSTACLE_NOT_GROUNDED,
    OBSTACLE_TOO_LATE, /* an atom that an incremental program defines at a later step */
    OBSTACLE_VIOLATED, /* nothing: the model was allowed to break a rule on an odd loop */

    /* The body holds, but leaves the head open. */
    OBSTACLE_CHOICE,
    OBSTACLE_DISJUNCTION,
    OBSTACLE_EXTERNAL,
} Obstacle;

/* A true atom that a blocker names. */
typedef struct {
    Symbol atom;
    StepId proof; /* NO_ID once very many have been proved */
} Evidence;

typedef struct Blocker Blocker;
typedef VEC(Blocker) BlockerVec;

struct Blocker {
    Obstacle obstacle;
    Symbol atom;     /* that is missing (it may be a pattern), present or not chosen */
    ReasonId reason; /* of a missing atom */
    /* Together a sentence, such as `17 >= 18` and `is false`. NULL for a missing atom. */
    const char *literal, *verdict;
    const Literal *source;  /* NULL unless a literal of the rule fails */
    VEC(Evidence) evidence; /* the first few */
    BlockerVec details;     /* what blocks the elements of an aggregate or a conditional literal */
    bool needs_details;     /* it holds only if each of them is lifted */
};

/* As in JSON: "missing", "present", "condition" or "not_chosen". */
const char *obstacle_kind_name(Obstacle obstacle);

/* More exactly: "comparison", "aggregate". */
const char *obstacle_name(Obstacle obstacle);

#endif
