/* A join that goes on past the conjuncts that fail, to find the instances that fail least. */
#ifndef ABSENCES_ATTEMPTS_H
#define ABSENCES_ATTEMPTS_H

#include "absences/definitions.h"
#include "base/budget.h"

/* Values for some variables, with which no values for the others can satisfy a failed conjunct. */
typedef struct {
    Symbol *bindings;
    uint64_t gap; /* how far apart the numbers of its failed comparisons are, or its paired atoms */
} Attempt;

/* An atom that is compared with itself, as in `gull != gull`, is no near miss. */
typedef enum {
    PAIRING_NONE,
    PAIRING_LONE, /* so a conjunct fails that matches only the atom of another */
    PAIRING_SELF, /* but the values of the head, or of the input, leave no other way */
} Pairing;

/* The attempts that fail at the same conjuncts. */
typedef struct {
    IdVec failed;      /* positions in the conjunction; none if it holds */
    bool fail_jointly; /* they cannot hold together, though perhaps each can */
    Pairing pairing;
    uint32_t distance;    /* from firing */
    uint32_t count;       /* of all such attempts */
    VEC(Attempt) samples; /* smallest gap first */
} AttemptGroup;

typedef struct {
    VEC(AttemptGroup) groups; /* all equally near */
    uint32_t further;         /* other attempts */
    bool is_partial;          /* the budget ran out */
} Attempts;

typedef struct {
    Arena *arena;
    Matcher *matcher;
    const Definitions *definitions;
    Budget budget;    /* for all joins together */
    Budget pairings;  /* comparisons of atoms, in search of partners */
    bool is_thorough; /* it keeps as many samples of a failing input as of anything else */
    VEC(struct Pieces) pieces;
    Table pieces_by_conjunction;
} Attempter;

typedef struct {
    const Clause *clause;
    const Conjunction *conjunction; /* its body, or part of an element */
    bool wants_failure;             /* passes over attempts that hold */
} Trial;

/* Adds to `attempts`, which may start zeroed and lives in `arena`. The bindings are restored. */
void attempts_add(Attempter *attempter, Trial trial, Symbol *bindings, Arena *arena,
                  Attempts *attempts);

#endif
