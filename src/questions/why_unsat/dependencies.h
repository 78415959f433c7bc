/* What the head of a clause depends on, and which way. */
#ifndef QUESTIONS_WHY_UNSAT_DEPENDENCIES_H
#define QUESTIONS_WHY_UNSAT_DEPENDENCIES_H

#include "reduct/compile/clause.h"

/* What making an atom true can do to a body, as a set of bits. */
typedef enum { EFFECT_NONE, EFFECT_HELPS, EFFECT_HINDERS, EFFECT_EITHER } Effect;

typedef struct {
    const Expr *atom;
    Effect effect;
    const Collection *collection;              /* that it is in, or NULL */
    const Conjunction *condition, *consequent; /* that bind its local variables, or NULL */
    const Expr *weight; /* in a #sum, where a negative one reverses the effect; else NULL */
} Dependency;

typedef VEC(Dependency) DependencyVec;

DependencyVec clause_dependencies(Arena *arena, const Clause *clause);

static inline Effect effect_reversed(Effect effect) {
    return effect == EFFECT_HELPS     ? EFFECT_HINDERS
           : effect == EFFECT_HINDERS ? EFFECT_HELPS
                                      : effect;
}

/* The same symbol for all the atoms of a predicate. */
Symbol predicate_key(Symbols *symbols, Signature signature);

/* The key of an atom's predicate; NO_SYMBOL if the atom is undefined. */
Symbol predicate_key_of(Symbols *symbols, const Expr *atom);

#endif
