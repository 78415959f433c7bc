/* The first difference between a model of each version. It is found from one that the user can
 * see, by following the atoms that only one of the two has down through their proofs. */
#ifndef VERSIONS_PARTING_H
#define VERSIONS_PARTING_H

#include "problem/world.h"
#include "reduct/compile/clause.h"
#include "versions/changes.h"

typedef enum {
    PARTING_NONE,
    PARTING_ATOM,        /* one version derives it */
    PARTING_REQUIREMENT, /* it breaks in one version */
    PARTING_COST,        /* one version pays a tuple */
    PARTING_SHOW,        /* both derive the atom, and one prints it */
} PartingKind;

/* An instance of a statement that applies in only one version. */
typedef struct {
    PartingKind kind;
    VersionSide side;
    Symbol symbol;              /* the atom or the tuple */
    const Statement *statement; /* NULL for a PARTING_SHOW */
    const Clause *clause;       /* NULL for a fact, and where the instance is not known */
    const Symbol *bindings;
    StepId proof; /* of the atom */
} Parting;

/* For an atom that is true in only that side's world. */
Status parting_at_atom(World *const *worlds, VersionSide side, Symbol atom, Parting *parting);

/* Replaces it by the lowest that it leads to, at a changed statement if there is one. */
Status parting_trace(World *const *worlds, const StatementChanges *changes, Parting *parting);

#endif
