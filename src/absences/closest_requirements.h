/* The requirements that came closest to forbidding some literals that hold together in one model.
 * If those should not hold together, one of these is too weak, or else one is missing. */
#ifndef ABSENCES_CLOSEST_REQUIREMENTS_H
#define ABSENCES_CLOSEST_REQUIREMENTS_H

#include "absences/reasons.h"

typedef enum {
    CLOSE_CONSTRAINT,
    CLOSE_BOUNDS, /* of a choice */
    CLOSE_RULE,   /* for an atom that a constraint reads */
} CloseKind;

/* An atom that the instance would have too, if one of its variables had another value. */
typedef struct {
    Symbol atom; /* NO_SYMBOL if there is none */
    Name variable;
    Symbol value, needed;
} NearAtom;

typedef struct {
    CloseKind kind;
    NearMiss miss; /* its blockers are not followed, so they have neither reasons nor proofs */
    const Statement *reader; /* of a CLOSE_RULE: that constraint */
    SymbolVec atoms;         /* that it has: for each literal, its own atom or one of its proof */
    NearAtom near;
    uint32_t closeness; /* only for comparing */
} CloseRequirement;

typedef struct {
    VEC(CloseRequirement) list; /* the closest first, and one for each statement */
    SignatureVec predicates;    /* of the literals, without repeats */
    uint32_t literal_count;
    /* Some constraint, or a rule that one reads, has a place for each of the literals. */
    bool is_mentioned;
    /* If not, and there is one literal: the first constraint that depends on it. May be NULL. */
    const Statement *dependent;
    bool is_partial; /* not all the literals, or not all the instances, were tried */
} ClosestRequirements;

/* `present` are true atoms with their proofs, and `absent` are patterns that no true atom matches.
 * The result lives in the world's arena. */
ClosestRequirements closest_requirements(const World *world, const AtomCausesVec *present,
                                         const SymbolVec *absent);

#endif
