/* What keeps one instance of a rule from deriving its head. */
#ifndef ABSENCES_BLOCKER_H
#define ABSENCES_BLOCKER_H

#include "problem/world.h"
#include "reduct/match/match.h"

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

/* Where an obstacle comes in several ways. The names in backquotes are of Particulars. */
typedef enum {
    NUANCE_NONE,
    NUANCE_OUTSIDE_RANGE, /* a comparison: the literal is a value, and `quote` an interval */
    NUANCE_EMPTY_RANGE,   /* the literal is an interval */
    NUANCE_FACT_RANGE, /* the literal is an atom that a fact leaves out, for the `inner` reason */
    NUANCE_UNDEFINED_PART,  /* in the literal as it is written, for any values */
    NUANCE_NO_SCRIPT,       /* a call, in a program that has none */
    NUANCE_NEVER_CALLED,    /* with these arguments */
    NUANCE_NEVER_GAVE,      /* `value`, for any arguments */
    NUANCE_NEGATED,         /* an aggregate under `not`, which is within its `limits` */
    NUANCE_JOINT,           /* unmatched: the literal is several, which only fail together */
    NUANCE_ONLY_ITSELF,     /* unmatched: but for the atom with which it is to be compared */
    NUANCE_NOT_INCREMENTAL, /* not grounded: the part is none of those of <incmode> */
    NUANCE_NOT_NAMED,       /* no --part names it */
    NUANCE_NOT_BASE,        /* there is neither <incmode> nor --part */
    NUANCE_OTHER_ARGUMENTS, /* no --part gives the instance `value` */
    NUANCE_OTHER_STEPS,     /* it is grounded `from` one step `to` another, and not for `value` */
    NUANCE_NO_STEPS,        /* solving stopped before it */
    NUANCE_SHARED_RESULTS,  /* violated: clingo got the results of its calls for another instance */
    NUANCE_FULL_SET,        /* a choice among atoms, whose bound the `named` ones use up */
    NUANCE_COUNT,
} Nuance;

enum { MOST_NAMED_ATOMS = 3, MOST_NAMED_RESULTS = 4 };

/* The first few of some terms. */
typedef struct {
    Symbol first[MOST_NAMED_RESULTS];
    uint32_t total;
} FirstFew;

/* A Limit with its value, or with the text of a term that has none. */
typedef struct {
    Relation relation;
    const char *term;
} GroundLimit;

typedef struct Blocker Blocker;

/* The values by which a literal fails. Each is zero where it does not apply. */
typedef struct {
    /* The atoms that give those values or stand in the way, or else the results of a call. */
    FirstFew named;
    /* The result that a call should have, or the true atom that comes nearest to the literal. */
    Symbol value;
    /* As clingo text: a comparison before its variables had values, the values of a theory's
     * variables, the condition of a counterexample, or a true disjunct that is no atom. */
    const char *quote;
    const char *call; /* `@f(1) = 3`, if that gives the literal a value */

    const Collection *tallied; /* the aggregate that fails, is full, or gives the literal a value */
    Symbol extremum;           /* its value, if it is a minimum or a maximum */
    int64_t sum;               /* and otherwise */
    VEC(GroundLimit) limits;   /* all of an aggregate's, or the one that a choice would pass */

    bool is_misshapen; /* a comparison, whose sides have different shapes */
    bool is_equation;
    uint64_t other_cases; /* in which a conditional literal fails too */
    Time from, to;        /* for an atom that is too late: when it is needed, and when defined */
    const Blocker *inner;
} Particulars;

/* A true atom that a blocker names. */
typedef struct {
    Symbol atom;
    StepId proof;             /* NO_ID once very many have been proved */
    const AtomCauses *causes; /* then NULL; `proof` is that of the first */
} Evidence;

typedef VEC(Blocker) BlockerVec;

struct Blocker {
    Obstacle obstacle;
    Nuance nuance;
    Symbol atom;     /* that is missing (it may be a pattern), present or not chosen */
    ReasonId reason; /* of a missing atom */
    /* What fails, as clingo text: `17 >= 18`. NULL for a missing atom, and for an undefined term
     * that is in no literal. */
    const char *literal;
    Particulars *particulars; /* NULL if it has none */
    const Literal *source;    /* NULL unless a literal of the rule fails */
    VEC(Evidence) evidence;   /* the first few */
    BlockerVec details; /* what blocks the elements of an aggregate or a conditional literal */
    bool needs_details; /* it holds only if each of them is lifted */
};

/* As in JSON: "missing", "present", "condition" or "not_chosen". */
const char *obstacle_kind_name(Obstacle obstacle);

/* More exactly: "comparison", "aggregate". */
const char *obstacle_name(Obstacle obstacle);

#endif
