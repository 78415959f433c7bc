/* Breadth first, backwards from the ends. */
#include "argument/count/routes.h"

#include "argument/count/ladders.h"

typedef struct {
    Arena *arena;
    const Propagator *propagator;
    Budget *budget;
    Route *routes;
    int64_t *routed_weights; /* by gate: of its inputs that have routes */
    IdVec queue;
    uint8_t length; /* of the routes that are being found */
} Router;

static void offer(Router *router, Signal signal, RouteKind kind, const Wire *wire) {
    const Circuit *circuit = router->propagator->circuit;
    Route *route = &router->routes[lit_atom(signal)];
    if (lit_holds(signal) && route->kind == ROUTE_NONE &&
        !gate_is_denial(circuit_gate(circuit, lit_atom(signal))) &&
        signal_truth(router->propagator, signal) == TRUTH_UNKNOWN) {
        *route = (Route){wire != NULL ? (WireId)(wire - circuit->wires.items) : NO_ID,
                         (uint8_t)kind, router->length};
        VEC_PUSH(router->arena, &router->queue, lit_atom(signal));
    }
}

/* A rung would lead from one atom of a sum to another, which would then be counted twice. */
static void reach_across(Router *router, const Wire *to) {
    const Circuit *circuit = router->propagator->circuit;
    const Signal demand = demand_across(to);
    const int64_t spare = demand_spare(router->propagator, demand) - to->weight;
    if (!is_open_demand(router->propagator, demand) ||
        circuit_gate(circuit, to->gate)->heaviest <= spare ||
        is_rung(router->propagator, to->gate)) {
        return;
    }
    const Wires wires = gate_wires(circuit, to->gate);
    budget_spend(router->budget, wires.count);
    VEC_EACH (const Wire, wire, &wires) {
        if (wire->weight > spare) {
            offer(router, lit_not(wanted_signal(demand, wire)), ROUTE_ACROSS, to);
        }
    }
}

static void reach_from_above(Router *router, const Wire *to) {
    const GateState *above = &router->propagator->states[to->gate];
    router->routed_weights[to->gate] += to->weight;
    if (to->weight > above->slack) {
        offer(router, lit_of(to->gate, true), ROUTE_DOWN, to);
    } else if (router->routed_weights[to->gate] == above->need + above->slack) {
        offer(router, lit_of(to->gate, true), ROUTE_EITHER, NULL);
    }
}

static void reach(Router *router, GateId gate) {
    const Circuit *circuit = router->propagator->circuit;
    const Wires wires = gate_wires(circuit, gate);
    const Ids readers = buckets_get(&circuit->readers, gate);
    budget_spend(router->budget, 1 + (int64_t)wires.count + readers.count);
    VEC_EACH (const Wire, wire, &wires) {
        if (wire->weight >= router->propagator->states[gate].need) {
            offer(router, wire->input, ROUTE_UP, wire);
        }
    }
    VEC_EACH (const WireId, reader, &readers) {
        const Wire *wire = &circuit->wires.items[*reader];
        if (lit_holds(wire->input)) {
            reach_from_above(router, wire);
        }
        reach_across(router, wire);
    }
}

const Route *routes_find(Arena *arena, const Propagator *propagator, Ids ends, Budget *budget) {
    const uint32_t count = propagator->circuit->gates.count;
    Router router = {arena_new(arena), propagator, budget,
                     .routes = ARENA_ARRAY(arena, Route, count)};
    router.routed_weights = ARENA_ARRAY(router.arena, int64_t, count);
    VEC_EACH (const GateId, end, &ends) {
        offer(&router, lit_of(*end, true), ROUTE_END, NULL);
    }
    for (uint32_t next = 0; next < router.queue.count && !budget_exhausted(budget); next++) {
        router.length = (uint8_t)(router.routes[router.queue.items[next]].length + 1);
        if (router.length <= DEEPEST_LINK) {
            reach(&router, router.queue.items[next]);
        }
    }
    arena_free(router.arena);
    return router.routes;
}

void route_step(Arena *arena, const Propagator *propagator, const Route *routes, GateId gate,
                IdVec *next) {
    const Route route = routes[gate];
    if (route.kind != ROUTE_EITHER) {
        const Wire *wire = &propagator->circuit->wires.items[route.wire];
        VEC_PUSH(arena, next, route.kind == ROUTE_UP ? wire->gate : lit_atom(wire->input));
        return;
    }
    const Wires wires = gate_wires(propagator->circuit, gate);
    VEC_EACH (const Wire, wire, &wires) {
        if (is_open_wire(propagator, wire)) {
            VEC_PUSH(arena, next, lit_atom(wire->input));
        }
    }
}
