/* What an argument rests on that the user can change: input facts, missing ones, and constants. */
#ifndef STANDINGS_FOUNDATION_H
#define STANDINGS_FOUNDATION_H

#include "absences/reasons.h"
#include "argument/deductions.h"
#include "standings/input_facts.h"

typedef struct {
    Name name;
    Symbol value;
} NamedValue;

typedef struct {
    InputFactVec facts; /* traced ones first, then by rank, then in reading order */
    /* Facts that give its choices their range, where those are known not to be among `facts`: it
     * only needs there to be no more. */
    InputFactVec domains;
    StatementVec ranges; /* facts with an interval, such as `day(1..days)` */
    VEC(NamedValue) constants;
    IdVec derived;     /* the proofs of the true background that deductions name, facts apart */
    SymbolVec absent;  /* false background that merely lets rules fire, or keeps others from it */
    IdVec missing;     /* the ReasonIds of the false background that makes a requirement fail */
    bool is_the_story; /* the argument is so brief that the fault is likely to lie in the background
                        */
    bool is_partial;   /* the facts behind the missing atoms are too many, and are left out */
} Foundation;

/* The background is the same in every world, so any will do. The false background is followed
 * only if there are `reasons`; this is then the one call of reasons_find. */
Status foundation_find(World *world, const Dependencies *dependencies, const Deductions *deductions,
                       DeductionId last, Reasons *reasons, Foundation *foundation);

#endif
