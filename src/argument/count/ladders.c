#include "argument/count/ladders.h"

#include "argument/count/measures.h"

static const Body *body_at(const Circuit *circuit, GateId gate) {
    return sum_body(circuit->ground, circuit_atom(circuit, gate));
}

static uint32_t key_of(const Circuit *circuit, const Body *sum, bool is_higher) {
    const Ids lits = aspif_lits(&circuit->ground->aspif, *sum);
    return hash_ids(hash_mix(sum->bound, is_higher), lits.items, lits.count);
}

bool is_rung(const Propagator *propagator, GateId id) {
    const Circuit *circuit = propagator->circuit;
    const Gate *gate = circuit_gate(circuit, id);
    const Wire *wires = gate_wires(circuit, id).items;
    if (gate->wire_count != 2 || gate->bound != 2 || gate->heaviest != 1 ||
        !is_open_demand(propagator, lit_of(id, false)) || !lit_holds(wires[0].input) ||
        lit_holds(wires[1].input) || !is_open_wire(propagator, &wires[0]) ||
        !is_open_wire(propagator, &wires[1])) {
        return false;
    }
    const Body *lower = body_at(circuit, lit_atom(wires[0].input));
    const Body *higher = body_at(circuit, lit_atom(wires[1].input));
    return lower != NULL && higher != NULL && lower->bound < higher->bound &&
           sums_are_alike(circuit->ground, lower, higher);
}

Table rungs_find(Arena *arena, const Propagator *propagator) {
    const Circuit *circuit = propagator->circuit;
    Table rungs = {0};
    for (GateId id = 0; id < circuit->gates.count; id++) {
        const Signal rung = lit_of(id, false);
        for (uint32_t end = 0; end < 2 && is_rung(propagator, id); end++) {
            const Body *sum = body_at(circuit, rung_end(circuit, rung, end));
            table_add(arena, &rungs, key_of(circuit, sum, end), rung);
        }
    }
    return rungs;
}

static Signal next_rung(const Circuit *circuit, const Table *rungs, Signal demand) {
    const Body *sum = body_at(circuit, lit_atom(demand));
    if (rungs->count == 0 || sum == NULL) {
        return NO_ID;
    }
    TableProbe probe = table_probe(rungs, key_of(circuit, sum, !lit_holds(demand)));
    for (Signal rung; table_next(&probe, &rung);) {
        const Body *near = body_at(circuit, rung_end(circuit, rung, !lit_holds(demand)));
        if (near->bound == sum->bound && sums_are_alike(circuit->ground, near, sum)) {
            return rung;
        }
    }
    return NO_ID;
}

Signal ladder_climb(Arena *arena, const Propagator *propagator, const Table *rungs, Signal demand,
                    IdVec *climbed) {
    const Circuit *circuit = propagator->circuit;
    const bool holds = lit_holds(demand);
    for (Signal rung; (rung = next_rung(circuit, rungs, demand)) != NO_ID;) {
        VEC_PUSH(arena, climbed, rung);
        demand = lit_of(rung_end(circuit, rung, holds), holds);
    }
    return demand;
}
