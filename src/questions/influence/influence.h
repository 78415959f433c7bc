/* The part that each label plays in the value of an atom. */
#ifndef QUESTIONS_INFLUENCE_INFLUENCE_H
#define QUESTIONS_INFLUENCE_INFLUENCE_H

#include "problem/world.h"

typedef enum {
    ROLE_NECESSARY,    /* it occurs in every cause */
    ROLE_CONTRIBUTING, /* in some, but not all */
    ROLE_IRRELEVANT,   /* in none */
    ROLE_UNDECIDED,
    ROLE_COUNT,
} LabelRole;

typedef struct {
    Symbol atom;
    SymbolVec labels[ROLE_COUNT]; /* each sorted by name */
    bool knows_necessary;         /* no undecided label is necessary */
} Influence;

/* Of a true atom. The labels are those of the ground rules that fire in the model, and the written
 * labels without variables. */
Status influence_of(World *world, Symbol atom, Influence *influence);

/* As in JSON: "necessary". */
static inline const char *label_role_name(LabelRole role) {
    static const char *const NAMES[] = {"necessary", "contributing", "irrelevant", "undecided"};
    return NAMES[role];
}

#endif
