/* Within each positive component, a gate is founded once enough of its inputs are: those from
 * outside that are not false, and those from inside that are founded. */
#include "argument/unfounded.h"

#include "base/graph.h"

typedef struct Unfounded {
    uint32_t *components; /* by gate; NO_ID off the loops */
    uint32_t component_count;
    IdVec members;      /* the gates on loops */
    Buckets derived_by; /* by gate: the atoms that it makes derivable */
    int64_t *lacks;     /* by gate: the weight that it lacks to be founded */
    uint64_t *costs;    /* by component */
    uint32_t *searches; /* by gate: the last search that found it unfounded, plus one */
    IdVec times;        /* by search */
    IdVec founded;
} Unfounded;

/* NO_ID unless it is an atom that a gate derives without `not`. */
static GateId deriver_of(const Circuit *circuit, const Gate *gate) {
    return gate->kind == GATE_ATOM && lit_holds(circuit->derivable[gate->subject])
               ? lit_atom(circuit->derivable[gate->subject])
               : NO_ID;
}

static Buckets positive_arcs(Arena *arena, const Circuit *circuit) {
    Buckets arcs = buckets_new(arena, circuit->gates.count);
    while (buckets_filling(arena, &arcs)) {
        for (GateId id = 0; id < circuit->gates.count; id++) {
            const Gate *gate = circuit_gate(circuit, id);
            if (deriver_of(circuit, gate) != NO_ID) {
                buckets_add(&arcs, id, deriver_of(circuit, gate));
            }
            for (uint32_t i = 0; gate->kind == GATE_INNER && i < gate->wire_count; i++) {
                const Signal input = circuit->wires.items[gate->first_wire + i].input;
                if (lit_holds(input)) {
                    buckets_add(&arcs, id, lit_atom(input));
                }
            }
        }
    }
    return arcs;
}

static Unfounded *unfounded_new(Arena *arena, const Circuit *circuit) {
    Unfounded *unfounded = ARENA_NEW(arena, Unfounded);
    Arena *scratch = arena_new(arena);
    const Buckets arcs = positive_arcs(scratch, circuit);
    unfounded->components = graph_cyclic_components(arena, &arcs, &unfounded->component_count);
    arena_free(scratch);
    if (unfounded->component_count == 0) {
        return unfounded;
    }
    for (GateId id = 0; id < circuit->gates.count; id++) {
        if (unfounded->components[id] != NO_ID) {
            VEC_PUSH(arena, &unfounded->members, id);
        }
    }
    unfounded->derived_by = buckets_new(arena, circuit->gates.count);
    while (buckets_filling(arena, &unfounded->derived_by)) {
        VEC_EACH (const GateId, id, &unfounded->members) {
            const GateId deriver = deriver_of(circuit, circuit_gate(circuit, *id));
            if (deriver != NO_ID) {
                buckets_add(&unfounded->derived_by, deriver, *id);
            }
        }
    }
    unfounded->lacks = ARENA_ARRAY(arena, int64_t, circuit->gates.count);
    unfounded->searches = ARENA_ARRAY(arena, uint32_t, circuit->gates.count);
    unfounded->costs = ARENA_ARRAY(arena, uint64_t, unfounded->component_count);
    return unfounded;
}

static bool is_inside(const Unfounded *unfounded, const Wire *wire) {
    return lit_holds(wire->input) &&
           unfounded->components[lit_atom(wire->input)] == unfounded->components[wire->gate];
}

static void supply(Propagator *propagator, GateId id, int64_t weight) {
    Unfounded *unfounded = propagator->unfounded;
    const bool lacked = unfounded->lacks[id] > 0;
    unfounded->lacks[id] -= weight;
    if (lacked && unfounded->lacks[id] <= 0 && propagator->states[id].truth != TRUTH_FALSE) {
        VEC_PUSH(propagator->arena, &unfounded->founded, id);
    }
}

static void supply_from_outside(Propagator *propagator, GateId id) {
    const Gate *gate = circuit_gate(propagator->circuit, id);
    int64_t weight = 1;
    for (uint32_t i = 0; i < gate->wire_count; i++) {
        const Wire *wire = &propagator->circuit->wires.items[gate->first_wire + i];
        if (!is_inside(propagator->unfounded, wire) &&
            signal_truth(propagator, wire->input) != TRUTH_FALSE) {
            weight += wire->weight;
        }
    }
    /* One more on each side, so that a gate that needs nothing is supplied too. */
    propagator->unfounded->lacks[id] = (int64_t)gate->bound + 1;
    propagator->steps += 1 + gate->wire_count;
    supply(propagator, id, weight);
}

static void supply_from_inside(Propagator *propagator) {
    Unfounded *unfounded = propagator->unfounded;
    while (unfounded->founded.count > 0) {
        const GateId id = VEC_POP(&unfounded->founded);
        const Ids readers = buckets_get(&propagator->circuit->readers, id);
        const Ids atoms = buckets_get(&unfounded->derived_by, id);
        propagator->steps += readers.count;
        VEC_EACH (const WireId, reader, &readers) {
            const Wire *wire = &propagator->circuit->wires.items[*reader];
            if (is_inside(unfounded, wire)) {
                supply(propagator, wire->gate, wire->weight);
            }
        }
        VEC_EACH (const GateId, atom, &atoms) {
            supply(propagator, *atom, 1);
        }
    }
}

bool offer_unfounded(Propagator *propagator) {
    if (propagator->unfounded == NULL) {
        propagator->unfounded = unfounded_new(propagator->arena, propagator->circuit);
    }
    Unfounded *unfounded = propagator->unfounded;
    VEC_EACH (const GateId, id, &unfounded->members) {
        supply_from_outside(propagator, *id);
        unfounded->costs[unfounded->components[*id]] = 1;
    }
    supply_from_inside(propagator);
    const uint32_t search = unfounded->times.count;
    bool has_found = false;
    VEC_EACH (const GateId, id, &unfounded->members) {
        const GateState *state = &propagator->states[*id];
        if (unfounded->lacks[*id] > 0 && state->truth != TRUTH_FALSE) {
            unfounded->searches[*id] = search + 1;
            unfounded->costs[unfounded->components[*id]] += state->input_costs[false];
            has_found = true;
        }
    }
    if (!has_found) {
        return false;
    }
    VEC_PUSH(propagator->arena, &unfounded->times, propagator->trail.count + 1);
    VEC_EACH (const GateId, id, &unfounded->members) {
        if (was_unfounded(propagator, search, *id) &&
            circuit_gate(propagator->circuit, *id)->kind == GATE_ATOM) {
            const GateState *state = &propagator->states[*id];
            propagator_offer(propagator, (Consequence){lit_of(*id, false), BY_LOOP, search},
                             unfounded->costs[unfounded->components[*id]] +
                                 (state->truth == TRUTH_TRUE ? state->cost : 0));
        }
    }
    return true;
}

bool was_unfounded(const Propagator *propagator, uint32_t search, GateId gate) {
    return propagator->unfounded->searches[gate] == search + 1;
}

uint32_t unfounded_time(const Propagator *propagator, uint32_t search) {
    return propagator->unfounded->times.items[search];
}
