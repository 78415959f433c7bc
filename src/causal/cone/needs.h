/* What every proof of a node must use: dominators, for an AND/OR graph.
 *
 * The caller gives each way some keys, such as its labels or its head. A node *needs* a key if it
 * cannot be derived without a way that has the key. */
#ifndef CAUSAL_CONE_NEEDS_H
#define CAUSAL_CONE_NEEDS_H

#include "causal/cone/cone.h"
#include "causal/cone/key_set.h"

typedef struct Needs Needs;

/* The set is valid only for the moment. */
typedef KeySet WayKeys(void *context, KeySets *sets, WayId way);

Needs *needs_new(const Cone *cone, WayKeys *keys_of, void *context, Budget budget);

/* It is never undecided in a closed cone, unless the budget ran out. */
Verdict needs_key(const Needs *needs, NodeId node, uint32_t key);

/* Where the keys are nodes: those that more than one way or a cycle can lead to. */
Needs *needs_of_nodes(Cone *cone, Budget budget);

/* Whether every proof of `node` holds a proof of `needed`, so that its value is at most that of
 * `needed`. That must be cyclic, or a premise of a way that has `node` as a premise too. */
Verdict needs_node(const Needs *needs, NodeId node, NodeId needed);

#endif
