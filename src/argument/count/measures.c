#include "argument/count/measures.h"

#include "argument/count/ladders.h"

typedef struct {
    Arena *arena;
    const Propagator *propagator;
    Table rungs;
    Table families;
} DemandReader;

GateId demand_origin(const Propagator *propagator, Signal demand) {
    for (;;) {
        const WireId above = propagator_state(propagator, demand)->demanded_by[lit_holds(demand)];
        if (above == BY_ITSELF) {
            return lit_atom(demand);
        }
        const Wire *wire = &propagator->circuit->wires.items[above];
        demand = lit_of(wire->gate, wire->input == demand);
    }
}

static uint32_t family_of(DemandReader *reader, Signal demand) {
    const Circuit *circuit = reader->propagator->circuit;
    const Ground *ground = circuit->ground;
    const Gate *denial = circuit_gate(circuit, demand_origin(reader->propagator, demand));
    const uint32_t key =
        denial->kind == GATE_RULE
            ? 2 * ground_schema(ground, ground_rule(ground, denial->subject)->instance)->family
            : 2 * symbol_signature(ground->symbols, ground_symbol(ground, denial->subject)).name +
                  1;
    if (!table_has(&reader->families, key)) {
        table_put(reader->arena, &reader->families, key, reader->families.count);
    }
    return table_get(&reader->families, key);
}

/* The checker reads a sum from the one rule of an auxiliary atom. */
static bool is_sum(const Circuit *circuit, GateId gate) {
    return sum_body(circuit->ground, circuit_atom(circuit, gate)) != NULL;
}

/* Of the open wanted signals of one sign. */
typedef struct {
    int64_t weight;
    uint32_t count, lightest;
} Side;

static Side add_shares(const DemandReader *reader, Signal demand, bool is_need,
                       WeightedGateVec *shares) {
    const Circuit *circuit = reader->propagator->circuit;
    const Wires wires = gate_wires(circuit, lit_atom(demand));
    Side side = {.lightest = UINT32_MAX};
    VEC_EACH (const Wire, wire, &wires) {
        const GateId input = lit_atom(wire->input);
        if (lit_holds(wanted_signal(demand, wire)) == is_need &&
            is_open_wire(reader->propagator, wire) &&
            (is_need || circuit_atom(circuit, input) != ATOM_TRUE)) {
            VEC_PUSH(reader->arena, shares, (WeightedGate){input, wire->weight});
            side.weight += wire->weight;
            side.count++;
            side.lightest = wire->weight < side.lightest ? wire->weight : side.lightest;
        }
    }
    return side;
}

/* `2 { a; b }` may be one of many exclusions, but a larger sum that is down to two is one room. */
static bool is_exclusion(const Circuit *circuit, GateId id, Side side) {
    const Gate *gate = circuit_gate(circuit, id);
    return side.count == 2 && gate->heaviest == 1 &&
           (gate->bound == gate->wire_count || !is_sum(circuit, id));
}

/* A demand that can spare nothing has been passed on to the inputs, unless a ladder makes it so. */
static void read_demand(DemandReader *reader, Signal demand, bool is_need, Measures *measures) {
    const Circuit *circuit = reader->propagator->circuit;
    IdVec rungs = {0};
    const int64_t spare =
        demand_spare(reader->propagator, ladder_climb(reader->arena, reader->propagator,
                                                      &reader->rungs, demand, &rungs));
    const uint32_t first = measures->shares.count;
    const Side side = add_shares(reader, demand, is_need, &measures->shares);
    const int64_t amount = is_need ? side.weight - spare : spare;
    const QuotaForm form = rungs.count > 0 ? QUOTA_SUM
                           : is_need       ? (amount <= side.lightest ? QUOTA_CLAUSE : QUOTA_SUM)
                           : is_exclusion(circuit, lit_atom(demand), side) ? QUOTA_CLIQUE
                                                                           : QUOTA_SUM;
    if ((spare == 0 && rungs.count == 0) || side.weight <= spare || amount > UINT32_MAX ||
        (form == QUOTA_SUM && !is_sum(circuit, lit_atom(demand)))) {
        measures->shares.count = first;
        return;
    }
    for (uint32_t i = first; form != QUOTA_SUM && i < measures->shares.count; i++) {
        measures->shares.items[i].weight = 1;
    }
    const uint32_t family = family_of(reader, demand);
    VEC_PUSH(reader->arena, &measures->list,
             (Measure){form,
                       demand,
                       family,
                       form == QUOTA_SUM ? (uint32_t)amount : 1,
                       first,
                       side.count,
                       {rungs.items, rungs.count}});
}

static Measures read_demands(DemandReader *reader, bool is_need) {
    Measures measures = {0};
    for (Signal signal = 0; signal < 2 * reader->propagator->circuit->gates.count; signal++) {
        if (is_open_demand(reader->propagator, signal)) {
            read_demand(reader, signal, is_need, &measures);
        }
    }
    return measures;
}

Demands demands_read(Arena *arena, const Propagator *propagator) {
    DemandReader reader = {arena, propagator, .rungs = rungs_find(arena, propagator)};
    Demands demands = {.needs = read_demands(&reader, true)};
    if (demands.needs.list.count > 0) {
        demands.rooms = read_demands(&reader, false);
    }
    demands.family_count = reader.families.count;
    return demands;
}
