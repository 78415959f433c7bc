/* A conflict: requirements that no stable model meets together. A requirement is anything that can
 * rule a model out. The rules that only derive atoms always stay in force. */
#ifndef QUESTIONS_WHY_UNSAT_CONFLICT_H
#define QUESTIONS_WHY_UNSAT_CONFLICT_H

#include "analysis/problem.h"

typedef enum {
    REQUIREMENT_CONSTRAINT,  /* also a rule whose head is `not a`, `#false` or a comparison */
    REQUIREMENT_BOUNDS,      /* of a choice rule or a head aggregate */
    REQUIREMENT_DISJUNCTION, /* one with a condition, or with more than atoms */
    REQUIREMENT_CLASH,       /* `p` and `-p` exclude each other */
    REQUIREMENT_ODD_LOOP,    /* a rule that may defeat its own body */
    REQUIREMENT_EDGE,        /* #edge forbids cycles */
    REQUIREMENT_ASSUMPTION,  /* from --assume */
} RequirementKind;

/* A requirement as the user knows it. */
typedef struct {
    RequirementKind kind;
    const char *file; /* NULL for an assumption */
    uint32_t line;
    const char *rule; /* as written, on one line */
} Citation;

typedef struct {
    Citation citation;
    StringVec instances; /* the ground ones that take part; none if they were not found */
    const char *loop;    /* of an odd loop: `p depends on not q, q on p`; else NULL */
} Culprit;

typedef struct {
    const char *atom, *file;
    uint32_t line;
    bool is_decisive; /* without this fact alone, the whole program has a model */
} NeededFact;

typedef struct {
    VEC(Culprit) culprits; /* in reading order */
    bool is_minimal;       /* every culprit is needed */
    bool is_narrowed;      /* every listed instance is needed */

    /* The conflict stays whichever other facts are left out, ranges such as `row(1..9)` apart. */
    VEC(NeededFact) facts;
    bool has_minimal_facts;
} Conflict;

/* "constraint", "bounds", "disjunction", "clash", "odd_loop", "edge" or "assumption". */
const char *requirement_kind_name(RequirementKind kind);

/* Why no model has an atom that matches `goal`, which the caller has established. There are no
 * culprits if the rules cannot derive one even with every requirement dropped. It does not look
 * for the facts. A limit is no failure: the conflict is then not minimal. */
Status conflict_against_goal(Problem *problem, const Term *goal, Conflict *conflict);

#endif
