/* What clingo makes of an #external that is also a head, or is declared twice.
 *
 * A rule cancels an external, unless the solver happens to simplify that rule away as it reads it.
 * That depends on the order of the ground rules, which any change to the program can alter. So it
 * is observed in the program as written, and every program that we derive is held to that. */
#ifndef GROUND_EXTERNALS_H
#define GROUND_EXTERNALS_H

#include "ground/aspif.h"
#include "solver/solver.h"

typedef struct {
    Symbol atom;
    Externality value; /* EXTERNAL_NO if a rule cancels it */
    /* It gets no rule in another program: it was cancelled before the last step, or it has no rule,
     * and may owe its declaration to atoms that solving between the steps would have removed. */
    bool is_left_alone;
} ObservedExternal;

typedef struct ObservedExternals {
    VEC(ObservedExternal) list;
    /* The solver met a contradiction or crashed before it told. The rules are then taken to cancel,
     * which after a contradiction leaves the program without a model too. */
    bool is_presumed;
} ObservedExternals;

/* Those of each predicate that has an #external which may be true, and another statement that
 * defines it. Only if there is such a predicate does it run clingo, twice. `edits` may be NULL, and
 * `horizon` is that of an incremental program. */
Status externals_observe(Solver *solver, Arena *arena, Diagnostics *diagnostics, const Edits *edits,
                         uint32_t horizon, ObservedExternals *observed);

/* Between two steps of <incmode> clingo solves, and drops the atoms that have turned out false.
 * That can change which externals a later step declares, or cancels, while externals_observe only
 * replays the steps. This is the first #external that may be true and can be affected, or NULL. */
const Statement *program_unsteady_external(const Program *program);

/* Gives them their values in another grounding. */
void externals_impose(const ObservedExternals *observed, Arena *scratch, Aspif *aspif);

/* Statements that give them their values in another program, where the body `when` holds. */
void externals_write(const ObservedExternals *observed, Text *out, const Symbols *symbols,
                     const char *when);

#endif
