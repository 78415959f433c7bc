/* Why atoms are false in one model. A reason lists the rule instances that came closest to deriving
 * an atom. What blocks those may be other false atoms, so reasons form a graph, perhaps with cycles.
 *
 *     Reasons *reasons = reasons_new(world);
 *     const ReasonId reason = reasons_ask_atom(reasons, atom);
 *     TRY(reasons_find(reasons));
 */
#ifndef ANALYSIS_WHY_NOT_REASONS_H
#define ANALYSIS_WHY_NOT_REASONS_H

#include "analysis/world.h"
#include "reduct/expr.h"

/* An index into Reasons.list. */
typedef uint32_t ReasonId;

/* For a false atom, or for a pattern that no true atom matches. */
typedef struct {
    const char *atom; /* `adult(ann)`, `raw(t(_))` */
} Reason;

typedef struct {
    World *world;
    VEC(Reason) list; /* those that were asked for come first */
} Reasons;

/* Everything lives in the world's arena. Proofs are added to the world's. */
Reasons *reasons_new(World *world);

/* Asking twice gives the same reason. */
ReasonId reasons_ask_atom(Reasons *reasons, Symbol atom);

/* For an atom of a clause, whose unbound variables and wildcards stand for any term. */
ReasonId reasons_ask_expr(Reasons *reasons, const Expr *atom, const Symbol *bindings);

/* Follows all that was asked down to the root causes, within a budget. Call it once. */
Status reasons_find(Reasons *reasons);

/* Appends the last step of each proof that the reasons refer to. */
void reasons_proof_roots(const Reasons *reasons, Arena *arena, IdVec *roots);

#endif
