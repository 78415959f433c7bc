/* Values for the variables of a clause, under which it has as many of some atoms as it can. */
#ifndef ABSENCES_ANCHORS_H
#define ABSENCES_ANCHORS_H

#include "absences/closest_requirements.h"

/* An atom that stands for one of the literals. A clause gets credit for one anchor of each. */
typedef struct {
    Pattern atom;
    bool holds;
    uint32_t literal;
    bool is_own; /* else it is in the literal's proof */
} AnchorAtom;

typedef VEC(AnchorAtom) AnchorAtomVec;

typedef struct {
    Symbol *bindings; /* NULL if the clause can have none of the atoms */
    AnchorAtomVec anchors;
    NearAtom near;
    uint32_t closeness;
} Anchoring;

/* It is greedy, from each start in turn: with three literals or more it may miss the best. */
Anchoring anchor_clause(Arena *arena, Matcher *matcher, const Clause *clause,
                        const AnchorAtomVec *anchors);

/* Whether the instance has the atom, in a literal of its own or in an element. */
bool instance_has_atom(Arena *arena, Matcher *matcher, const Clause *clause, const Symbol *bindings,
                       const AnchorAtom *anchor);

/* The number of its literals with that predicate. One in an element counts as any number. */
uint32_t clause_places_for(Arena *arena, const Symbols *symbols, const Clause *clause,
                           Signature predicate);

#endif
