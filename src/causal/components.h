/* Exploring the reduct below a node, one strongly connected component at a time. */
#ifndef CAUSAL_COMPONENTS_H
#define CAUSAL_COMPONENTS_H

#include "reduct/reduct.h"

typedef struct Explorer Explorer;

/* Every premise of a member is a member, or in a component that was visited earlier. */
typedef Status ComponentVisitor(void *context, const NodeId *members, uint32_t count);

Explorer *explorer_new(Arena *arena, Reduct *reduct);

/* Expands all that `root` depends on, and visits the components not visited before. After a
 * failure the explorer must not be used again. */
Status explorer_visit(Explorer *explorer, NodeId root, ComponentVisitor *visit, void *context);

#endif
