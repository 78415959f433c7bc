/* Tarjan's algorithm, with an explicit stack. */
#include "base/graph.h"

enum { UNSEEN = 0 };
static const uint32_t FINISHED = UINT32_MAX;

typedef struct {
    uint32_t node, next_arc;
    uint32_t lowest; /* the least place that the node is known to reach */
    bool has_loop;   /* an arc to itself */
} Frame;

typedef struct {
    Arena *scratch;
    const Buckets *arcs;
    uint32_t *places; /* by node: UNSEEN, FINISHED, or its place in `open` counted from 1 */
    IdVec open;
    VEC(Frame) frames;
    uint32_t *components, count;
} Walk;

static void enter(Walk *walk, uint32_t node) {
    VEC_PUSH(walk->scratch, &walk->open, node);
    walk->places[node] = walk->open.count;
    VEC_PUSH(walk->scratch, &walk->frames, (Frame){node, .lowest = walk->open.count});
}

static void leave(Walk *walk) {
    const Frame frame = VEC_POP(&walk->frames);
    const uint32_t place = walk->places[frame.node];
    if (frame.lowest < place) {
        Frame *parent = &VEC_LAST(&walk->frames);
        parent->lowest = frame.lowest < parent->lowest ? frame.lowest : parent->lowest;
        return;
    }
    const uint32_t component = frame.has_loop || walk->open.count > place ? walk->count++ : NO_ID;
    while (walk->open.count >= place) {
        const uint32_t member = VEC_POP(&walk->open);
        walk->places[member] = FINISHED;
        walk->components[member] = component;
    }
}

static void advance(Walk *walk) {
    Frame *frame = &VEC_LAST(&walk->frames);
    const Ids targets = buckets_get(walk->arcs, frame->node);
    while (frame->next_arc < targets.count) {
        const uint32_t target = targets.items[frame->next_arc++];
        const uint32_t place = walk->places[target];
        if (place == UNSEEN) {
            enter(walk, target);
            return;
        }
        frame->has_loop |= target == frame->node;
        frame->lowest = place < frame->lowest ? place : frame->lowest;
    }
    leave(walk);
}

uint32_t *graph_cyclic_components(Arena *arena, const Buckets *arcs, uint32_t *component_count) {
    Walk walk = {.scratch = arena_new(arena),
                 .arcs = arcs,
                 .components = ARENA_ARRAY(arena, uint32_t, arcs->key_count)};
    walk.places = ARENA_ARRAY(walk.scratch, uint32_t, arcs->key_count);
    for (uint32_t root = 0; root < arcs->key_count; root++) {
        if (walk.places[root] == UNSEEN) {
            enter(&walk, root);
        }
        while (walk.frames.count > 0) {
            advance(&walk);
        }
    }
    arena_free(walk.scratch);
    *component_count = walk.count;
    return walk.components;
}
