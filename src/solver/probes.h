/* Finding out which theory atoms hold in a model, which clingo does not print.
 *
 * For each theory literal in a body, added rules derive THEORY_FAILS(place, values...) where it is
 * false. The values are those of its global variables, and then of the parameters of its part:
 *
 *     late(X) :- job(X), &diff { 0-X } <= -9.
 *
 *     #external probe(7,X) : job(X). [true]
 *     fails(7,X) :- probe(7,X), not &diff { 0-X } <= -9.
 *
 * The condition of an external only guides grounding. So every instance that clingo grounds is
 * probed, whether or not the rest of its body holds, and no theory atom is added. */
#ifndef SOLVER_PROBES_H
#define SOLVER_PROBES_H

#include "solver/model.h"
#include "syntax/program.h"

#define THEORY_PROBE "__causaldbg_probe"

static inline int32_t probe_place(const Literal *literal) {
    return (int32_t)literal->theory->span.begin;
}

/* Each starts a #program section of its own. */
void probes_write(Text *out, const Program *program);

/* Moves what the probes and the theory's solver have added out of the model's atoms. */
void probes_collect(Arena *arena, const Program *program, Model *model);

#endif
