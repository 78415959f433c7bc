/* Tarjan's algorithm, with an explicit stack. */
#include "causal/components.h"

enum { UNSEEN = 0 };
static const uint32_t FINISHED = UINT32_MAX;

typedef struct {
    NodeId node;
    WayId way;
    uint32_t position; /* of the next premise in that way */
    uint32_t lowest;   /* the least place that the node is known to reach */
} Frame;

struct Explorer {
    Arena *arena;
    Reduct *reduct;
    IdVec places; /* by node: UNSEEN, FINISHED, or its place in `open` counted from 1 */
    IdVec open;
    VEC(Frame) frames;
};

Explorer *explorer_new(Arena *arena, Reduct *reduct) {
    Explorer *explorer = ARENA_NEW(arena, Explorer);
    explorer->arena = arena;
    explorer->reduct = reduct;
    return explorer;
}

static void enter(Explorer *explorer, NodeId node) {
    Reduct *reduct = explorer->reduct;
    reduct_expand(reduct, node);
    VEC_EXTEND(explorer->arena, &explorer->places, reduct->nodes.count);
    VEC_PUSH(explorer->arena, &explorer->open, node);
    explorer->places.items[node] = explorer->open.count;
    VEC_PUSH(explorer->arena, &explorer->frames,
             (Frame){node, reduct_node(reduct, node)->first_way, 0, explorer->open.count});
}

/* NO_ID when every premise has been seen. */
static NodeId next_unseen_premise(const Explorer *explorer, Frame *frame) {
    const Reduct *reduct = explorer->reduct;
    const Node *node = reduct_node(reduct, frame->node);
    for (; frame->way < node->first_way + node->way_count; frame->way++, frame->position = 0) {
        const NodeId *premises = reduct_premises(reduct, frame->way);
        const uint32_t count = reduct_way(reduct, frame->way)->premise_count;
        while (frame->position < count) {
            const NodeId premise = premises[frame->position++];
            const uint32_t place = explorer->places.items[premise];
            if (place == UNSEEN) {
                return premise;
            }
            frame->lowest = place < frame->lowest ? place : frame->lowest;
        }
    }
    return NO_ID;
}

static Status leave(Explorer *explorer, ComponentVisitor *visit, void *context) {
    const Frame frame = VEC_POP(&explorer->frames);
    const uint32_t place = explorer->places.items[frame.node];
    if (frame.lowest < place) {
        Frame *parent = &VEC_LAST(&explorer->frames);
        parent->lowest = frame.lowest < parent->lowest ? frame.lowest : parent->lowest;
        return STATUS_OK;
    }
    const NodeId *members = explorer->open.items + place - 1;
    const uint32_t count = explorer->open.count - (place - 1);
    for (uint32_t i = 0; i < count; i++) {
        explorer->places.items[members[i]] = FINISHED;
    }
    explorer->open.count -= count;
    return visit(context, members, count);
}

Status explorer_visit(Explorer *explorer, NodeId root, ComponentVisitor *visit, void *context) {
    if (root >= explorer->places.count || explorer->places.items[root] == UNSEEN) {
        enter(explorer, root);
    }
    while (explorer->frames.count > 0) {
        const NodeId premise = next_unseen_premise(explorer, &VEC_LAST(&explorer->frames));
        if (premise != NO_ID) {
            enter(explorer, premise);
        } else {
            TRY(leave(explorer, visit, context));
        }
    }
    VEC_DISCARD(explorer->arena, &explorer->frames);
    VEC_DISCARD(explorer->arena, &explorer->open);
    return STATUS_OK;
}
