/* Causes, held as hash-consed DAGs.
 *
 * A cause is a product of chains, and can have exponentially many. A node stands for
 * `(factor * ... * factor) · label`, so the chains are the DAG's paths, and a proof's cause is no
 * larger than the proof. Equal ids are equal causes; unequal ids may be equal too (see order.h). */
#ifndef ALGEBRA_CAUSE_H
#define ALGEBRA_CAUSE_H

#include "base/symbol.h"

typedef Symbol Label;

/* Where a label is expected, the identity `1`. */
enum { NO_LABEL = NO_SYMBOL };

/* A dense id. A node's factors have smaller ids than the node. */
typedef uint32_t Cause;
typedef VEC(Cause) CauseVec;

/* The empty product: the strongest cause. */
enum { CAUSE_ONE = 0 };

typedef struct CauseStore CauseStore;

typedef struct {
    Label label;          /* NO_LABEL for a bare product */
    const Cause *factors; /* ascending, distinct, never CAUSE_ONE; valid until the store grows */
    uint32_t factor_count;
} CauseNode;

CauseStore *cause_store_new(Arena *arena, const Symbols *symbols);
const Symbols *cause_store_symbols(const CauseStore *store);

/* Makes room for about this many more nodes at once, which is cheaper than growing by degrees. */
void cause_store_reserve(CauseStore *store, uint32_t count);

CauseNode cause_node(const CauseStore *store, Cause cause);

/* The length of its longest chain. */
uint32_t cause_height(const CauseStore *store, Cause cause);

/* The labels on all its paths, counted with repeats; UINT32_MAX for 65,535 or more. */
uint32_t cause_path_labels(const CauseStore *store, Cause cause);

/* CAUSE_ONE for NO_LABEL. */
Cause cause_of_label(CauseStore *store, Label label);

/* `(premise * ... * premise) · applied`. The id depends only on the set of premises. */
Cause cause_step(CauseStore *store, const Cause *premises, uint32_t count, Cause applied);

/* cause_step with a single label, or NO_LABEL. */
Cause cause_step_label(CauseStore *store, const Cause *premises, uint32_t count, Label label);

Cause cause_multiply(CauseStore *store, Cause left, Cause right);
Cause cause_apply(CauseStore *store, Cause left, Cause right);

/* Appends each label that occurs in the cause once, in time linear in its DAG. */
void cause_labels(CauseStore *store, Cause cause, Arena *arena, SymbolVec *labels);

#endif
