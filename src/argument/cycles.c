#include "argument/cycles.h"

#include "argument/justify.h"
#include "base/graph.h"

static bool is_present(const Propagator *propagator, const GroundEdge *edge) {
    return propagator_enforces(propagator, edge->instance) &&
           signal_truth(propagator, propagator->circuit->signals[edge->atom]) == TRUTH_TRUE;
}

/* The edges of a shortest cycle through `start`, which must lie on one. */
static IdVec cycle_through(Arena *arena, const Ground *ground, const Buckets *leaving,
                           uint32_t start) {
    Table entered_by = {0};
    IdVec nodes = {0};
    VEC_PUSH(arena, &nodes, start);
    for (uint32_t next = 0; !table_has(&entered_by, start) && next < nodes.count; next++) {
        const Ids edges = buckets_get(leaving, nodes.items[next]);
        VEC_EACH (const uint32_t, edge, &edges) {
            const uint32_t to = ground->edges.items[*edge].to;
            if (!table_has(&entered_by, to)) {
                table_put(arena, &entered_by, to, *edge);
                VEC_PUSH(arena, &nodes, to);
            }
        }
    }
    IdVec backwards = {0};
    for (uint32_t node = start; backwards.count == 0 || node != start;) {
        VEC_PUSH(arena, &backwards, table_get(&entered_by, node));
        node = ground->edges.items[VEC_LAST(&backwards)].from;
    }
    IdVec cycle = {0};
    while (backwards.count > 0) {
        VEC_PUSH(arena, &cycle, VEC_POP(&backwards));
    }
    return cycle;
}

InferenceId find_edge_cycle(Propagator *propagator) {
    const Ground *ground = propagator->circuit->ground;
    if (ground->edges.count == 0) {
        return NO_ID;
    }
    propagator->steps += ground->edges.count + ground->node_count;
    Arena *scratch = arena_new(propagator->arena);
    Buckets arcs = buckets_new(scratch, ground->node_count);
    Buckets leaving = buckets_new(scratch, ground->node_count);
    while (buckets_filling(scratch, &arcs) && buckets_filling(scratch, &leaving)) {
        for (uint32_t id = 0; id < ground->edges.count; id++) {
            const GroundEdge *edge = &ground->edges.items[id];
            if (is_present(propagator, edge)) {
                buckets_add(&arcs, edge->from, edge->to);
                buckets_add(&leaving, edge->from, id);
            }
        }
    }
    uint32_t count;
    const uint32_t *components = graph_cyclic_components(scratch, &arcs, &count);
    InferenceId contradiction = NO_ID;
    for (uint32_t node = 0; contradiction == NO_ID && node < ground->node_count; node++) {
        if (components[node] != NO_ID) {
            const IdVec cycle = cycle_through(scratch, ground, &leaving, node);
            contradiction = justify_cycle(propagator, (Ids){cycle.items, cycle.count});
        }
    }
    arena_free(scratch);
    return contradiction;
}
