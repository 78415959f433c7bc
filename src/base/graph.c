/* Tarjan's algorithm, with an explicit stack. */
#include "base/graph.h"

enum { UNSEEN = 0 };
static const uint32_t FINISHED = UINT32_MAX;

typedef struct ComponentFrame {
    uint32_t node;
    uint32_t group, position; /* of the next arc */
    uint32_t lowest;          /* the least place that the node is known to reach */
} ComponentFrame;

static uint32_t place_of(const ComponentSearch *search, uint32_t node) {
    return node < search->places.count ? search->places.items[node] : UNSEEN;
}

static void enter(ComponentSearch *search, uint32_t node) {
    VEC_EXTEND(search->arena, &search->places, node + 1);
    VEC_PUSH(search->arena, &search->open, node);
    search->places.items[node] = search->open.count;
    VEC_PUSH(search->arena, &search->frames, (ComponentFrame){node, .lowest = search->open.count});
}

/* NO_ID when every target has been seen. */
static uint32_t next_unseen(const ComponentSearch *search, const LazyGraph *graph) {
    ComponentFrame *frame = &VEC_LAST(&search->frames);
    for (Ids targets; graph->arcs_of(graph->context, frame->node, frame->group, &targets);
         frame->group++, frame->position = 0) {
        while (frame->position < targets.count) {
            const uint32_t target = targets.items[frame->position++];
            const uint32_t place = place_of(search, target);
            if (place == UNSEEN) {
                return target;
            }
            frame->lowest = place < frame->lowest ? place : frame->lowest;
        }
    }
    return NO_ID;
}

static Status leave(ComponentSearch *search, const LazyGraph *graph) {
    const ComponentFrame frame = VEC_POP(&search->frames);
    const uint32_t place = search->places.items[frame.node];
    if (frame.lowest < place) {
        ComponentFrame *parent = &VEC_LAST(&search->frames);
        parent->lowest = frame.lowest < parent->lowest ? frame.lowest : parent->lowest;
        return STATUS_OK;
    }
    const uint32_t *members = search->open.items + place - 1;
    const uint32_t count = search->open.count - (place - 1);
    for (uint32_t i = 0; i < count; i++) {
        search->places.items[members[i]] = FINISHED;
    }
    search->open.count -= count;
    return graph->visit(graph->context, members, count);
}

Status graph_visit_components(ComponentSearch *search, const LazyGraph *graph, uint32_t root) {
    if (place_of(search, root) == UNSEEN) {
        enter(search, root);
    }
    while (search->frames.count > 0) {
        const uint32_t target = next_unseen(search, graph);
        if (target != NO_ID) {
            enter(search, target);
        } else {
            TRY(leave(search, graph));
        }
    }
    VEC_DISCARD(search->arena, &search->frames);
    VEC_DISCARD(search->arena, &search->open);
    return STATUS_OK;
}

typedef struct {
    const Buckets *arcs;
    uint32_t *components, count;
} Numbering;

static bool bucket_of(void *numbering, uint32_t node, uint32_t group, Ids *targets) {
    *targets = buckets_get(((const Numbering *)numbering)->arcs, node);
    return group == 0;
}

static Status number_component(void *context, const uint32_t *members, uint32_t count) {
    Numbering *numbering = context;
    const Ids targets = buckets_get(numbering->arcs, members[0]);
    const bool is_cyclic = count > 1 || ids_contain(targets.items, targets.count, members[0]);
    for (uint32_t i = 0; i < count; i++) {
        numbering->components[members[i]] = is_cyclic ? numbering->count : NO_ID;
    }
    numbering->count += is_cyclic;
    return STATUS_OK;
}

uint32_t *graph_cyclic_components(Arena *arena, const Buckets *arcs, uint32_t *component_count) {
    ComponentSearch search = {.arena = arena_new(arena)};
    VEC_EXTEND(search.arena, &search.places, arcs->key_count);
    Numbering numbering = {arcs, ARENA_ARRAY(arena, uint32_t, arcs->key_count), 0};
    const LazyGraph graph = {bucket_of, number_component, &numbering};
    for (uint32_t root = 0; root < arcs->key_count; root++) {
        graph_visit_components(&search, &graph, root);
    }
    arena_free(search.arena);
    *component_count = numbering.count;
    return numbering.components;
}
