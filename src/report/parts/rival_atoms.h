/* How a rival differs from our model, in the atoms that a reader knows. */
#ifndef REPORT_PARTS_RIVAL_ATOMS_H
#define REPORT_PARTS_RIVAL_ATOMS_H

#include "argument/rival.h"
#include "problem/world.h"
#include "report/style.h"

/* Each sorted by name. */
typedef struct {
    SymbolVec added, dropped;
    const char *noun; /* what they are: "choice" or "shown atom" */
} RivalAtoms;

/* All that differ. */
RivalAtoms rival_atoms(Arena *arena, const World *world, const Rival *rival);

/* Those in focus, or else those that #show selects. Failing both, the choices. */
RivalAtoms rival_told_atoms(Arena *arena, const World *world, const Rival *rival,
                            const Style *style);

/* "The nearest", "The best found" */
const char *rival_title(const Rival *rival);

#endif
