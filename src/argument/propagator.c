/* Pending values are taken in the order of their costs, as in Dijkstra's algorithm, so each atom
 * gets its cheapest justification and not its first. */
#include "argument/propagator.h"

#include "argument/justify.h"
#include "argument/unfounded.h"
#include "base/graph.h"

static Length capped(uint64_t cost) {
    return cost < MOST_COST ? (Length)cost : MOST_COST;
}

void propagator_offer(Propagator *propagator, Consequence consequence, uint64_t cost) {
    heap_push(propagator->arena, &propagator->queue,
              (HeapEntry){capped(cost), propagator->pending.count});
    VEC_PUSH(propagator->arena, &propagator->pending, consequence);
}

static void record(Propagator *propagator, GateId gate, TrailEvent event) {
    VEC_PUSH(propagator->arena, &propagator->trail, gate << 2 | event);
}

static void pass_demand_down(Propagator *propagator, GateId id, bool holds);

static void demand(Propagator *propagator, Signal signal, WireId wire, uint64_t cost) {
    const GateId id = lit_atom(signal);
    const bool holds = lit_holds(signal);
    const GateKind kind = circuit_gate(propagator->circuit, id)->kind;
    GateState *state = &propagator->states[id];
    if (kind == GATE_ATOM) {
        propagator_offer(propagator, (Consequence){signal, BY_DEMAND, wire}, cost + 1);
    } else if (kind != GATE_OPAQUE && state->demanded_by[holds] == NO_ID) {
        state->demanded_by[holds] = wire;
        state->demand_costs[holds] = capped(cost);
        record(propagator, id, holds ? EVENT_DEMAND_TRUE : EVENT_DEMAND_FALSE);
        pass_demand_down(propagator, id, holds);
    }
}

/* From a false head to a false body is a harder step for a reader than the other way. */
static bool reads_backwards(const Circuit *circuit, const Gate *gate, WireId wire) {
    return gate->kind == GATE_RULE && wire == gate->first_wire &&
           ground_rule(circuit->ground, gate->subject)->head_count > 0;
}

/* Demands the same of each open input that the gate cannot do without. */
static void pass_demand_down(Propagator *propagator, GateId id, bool holds) {
    const Gate *gate = circuit_gate(propagator->circuit, id);
    const GateState *state = &propagator->states[id];
    const int64_t least = holds ? state->slack + 1 : state->need;
    if (gate->heaviest < least) {
        return;
    }
    const uint64_t cost = state->demand_costs[holds] + state->input_costs[!holds];
    propagator->steps += gate->wire_count;
    for (WireId wire = gate->first_wire; wire < gate->first_wire + gate->wire_count; wire++) {
        const Wire *input = &propagator->circuit->wires.items[wire];
        if (input->weight >= least && signal_truth(propagator, input->input) == TRUTH_UNKNOWN) {
            demand(propagator, holds ? input->input : lit_not(input->input), wire,
                   cost + reads_backwards(propagator->circuit, gate, wire));
        }
    }
}

/* Adds the gate's value to the counts of its readers, or with -1 takes it off. */
static void count_value(Propagator *propagator, GateId id, int sign) {
    const GateState *state = &propagator->states[id];
    const Ids readers = buckets_get(&propagator->circuit->readers, id);
    propagator->steps += 1 + readers.count;
    VEC_EACH (const WireId, reader, &readers) {
        const Wire *wire = &propagator->circuit->wires.items[*reader];
        GateState *above = &propagator->states[wire->gate];
        const bool holds = (state->truth == TRUTH_TRUE) == lit_holds(wire->input);
        *(holds ? &above->need : &above->slack) -= sign * (int64_t)wire->weight;
        above->input_costs[holds] += (uint64_t)(sign * (int64_t)state->cost);
    }
}

static void assign(Propagator *propagator, Signal signal, uint64_t cost);

/* Whether the counts give the gate a value. */
static bool settle(Propagator *propagator, GateId id) {
    const GateState *state = &propagator->states[id];
    const bool holds = state->need <= 0;
    if (!holds && state->slack >= 0) {
        return false;
    }
    assign(propagator, lit_of(id, holds), state->input_costs[holds]);
    if (holds && state->demanded_by[false] == BY_ITSELF) {
        propagator_offer(propagator, (Consequence){.signal = lit_of(id, true)}, state->cost + 1);
    }
    return true;
}

/* It recurses no deeper than definitions nest. */
static void assign(Propagator *propagator, Signal signal, uint64_t cost) {
    const GateId id = lit_atom(signal);
    GateState *state = &propagator->states[id];
    record(propagator, id, EVENT_VALUE);
    state->truth = lit_holds(signal) ? TRUTH_TRUE : TRUTH_FALSE;
    state->time = propagator->trail.count & ((1U << 30) - 1);
    state->cost = capped(cost);
    count_value(propagator, id, 1);
    const Ids readers = buckets_get(&propagator->circuit->readers, id);
    VEC_EACH (const WireId, reader, &readers) {
        const Wire *wire = &propagator->circuit->wires.items[*reader];
        const GateState *above = &propagator->states[wire->gate];
        /* A true input brings a gate nearer to being true, which matters if it must be false. */
        const bool threatened = lit_holds(signal) != lit_holds(wire->input);
        if (above->truth == TRUTH_UNKNOWN && !settle(propagator, wire->gate) &&
            above->demanded_by[threatened] != NO_ID) {
            pass_demand_down(propagator, wire->gate, threatened);
        }
    }
}

static void reset_gate(Propagator *propagator, GateId id) {
    const Circuit *circuit = propagator->circuit;
    const Gate *gate = circuit_gate(circuit, id);
    GateState *state = &propagator->states[id];
    *state = (GateState){gate->bound, -(int64_t)gate->bound, .demanded_by = {NO_ID, NO_ID}};
    for (uint32_t i = 0; i < gate->wire_count; i++) {
        state->slack += circuit->wires.items[gate->first_wire + i].weight;
    }
    if (gate_is_denial(gate) &&
        (gate->kind != GATE_RULE ||
         propagator_enforces(propagator, ground_rule(circuit->ground, gate->subject)->instance))) {
        state->demanded_by[false] = BY_ITSELF;
    }
}

Propagator *propagator_new(Arena *arena, const Circuit *circuit, Inferences *inferences,
                           const bool *is_waived) {
    Propagator *propagator =
        ARENA_MAKE(arena, Propagator, arena, circuit, inferences, is_waived,
                   .states = ARENA_ARRAY(arena, GateState, circuit->gates.count));
    for (GateId id = 0; id < circuit->gates.count; id++) {
        reset_gate(propagator, id);
    }
    for (GateId id = 0; id < circuit->gates.count; id++) {
        const GateState *state = &propagator->states[id];
        if (circuit_gate(circuit, id)->kind >= GATE_INNER && state->truth == TRUTH_UNKNOWN &&
            !settle(propagator, id) && state->demanded_by[false] == BY_ITSELF) {
            pass_demand_down(propagator, id, false);
        }
    }
    return propagator;
}

static void forget_pending(Propagator *propagator) {
    propagator->queue.count = propagator->pending.count = 0;
}

/* A demand that comes too late is dropped: the denial behind it has come true, and is pending. */
static InferenceId draw_pending(Propagator *propagator) {
    while (propagator->queue.count > 0) {
        guard_tick(arena_guard(propagator->arena));
        const HeapEntry next = heap_pop(&propagator->queue);
        const Consequence consequence = propagator->pending.items[next.id];
        const GateId id = lit_atom(consequence.signal);
        const Truth truth = signal_truth(propagator, consequence.signal);
        if (gate_is_denial(circuit_gate(propagator->circuit, id)) ||
            (truth == TRUTH_FALSE && consequence.basis == BY_LOOP)) {
            return justify_contradiction(propagator, consequence);
        }
        if (truth == TRUTH_UNKNOWN) {
            GateState *state = &propagator->states[id];
            state->basis = consequence.basis;
            state->source = consequence.source;
            state->justification = consequence.basis == BY_INFERENCE ? consequence.source : NO_ID;
            assign(propagator, consequence.signal, next.key);
        }
    }
    return NO_ID;
}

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

/* #edge forbids cycles. The contradiction, if the edges that are known to be present form one; else
 * NO_ID. */
static InferenceId find_edge_cycle(Propagator *propagator) {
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

InferenceId propagate(Propagator *propagator) {
    InferenceId contradiction;
    do {
        contradiction = draw_pending(propagator);
        forget_pending(propagator);
        contradiction = contradiction != NO_ID ? contradiction : find_edge_cycle(propagator);
    } while (contradiction == NO_ID && offer_unfounded(propagator));
    return contradiction;
}

InferenceId propagator_suppose(Propagator *propagator, Lit lit) {
    const InferenceId supposition =
        inference_suppose(propagator->inferences, lit, propagator->levels.count);
    VEC_PUSH(propagator->arena, &propagator->levels, propagator->trail.count);
    propagator_offer(
        propagator,
        (Consequence){circuit_signal(propagator->circuit, lit), BY_INFERENCE, supposition}, 1);
    return supposition;
}

void propagator_retract(Propagator *propagator) {
    const uint32_t length = VEC_POP(&propagator->levels);
    while (propagator->trail.count > length) {
        const uint32_t entry = VEC_POP(&propagator->trail);
        GateState *state = &propagator->states[entry >> 2];
        if ((entry & 3U) == EVENT_VALUE) {
            count_value(propagator, entry >> 2, -1);
            state->truth = TRUTH_UNKNOWN;
        } else {
            state->demanded_by[entry & 1U] = NO_ID;
        }
    }
    forget_pending(propagator);
}
