/* What the propagator's open demands ask of numbers of atoms.
 *
 * A demand on a gate is that enough of its inputs be true, or be false. Those are its *wanted*
 * signals. The positive ones make a need, and the negative ones a room. */
#ifndef ARGUMENT_COUNT_MEASURES_H
#define ARGUMENT_COUNT_MEASURES_H

#include "argument/propagator.h"

typedef struct {
    GateId gate;
    uint32_t weight;
} WeightedGate;

typedef VEC(WeightedGate) WeightedGateVec;

/* A quota, as the circuit has it. */
typedef struct {
    QuotaForm form;
    Signal demand;   /* NO_ID for a clique that was put together from exclusions */
    uint32_t family; /* the same for the instances of one statement, or supports of one predicate */
    uint32_t amount;
    uint32_t first_share, share_count;
    Ids rungs; /* that tighten a sum: see ladders.h */
} Measure;

typedef VEC(Measure) MeasureVec;

/* Measures, with the shares that they point into. */
typedef struct {
    MeasureVec list;
    WeightedGateVec shares;
} Measures;

typedef struct {
    Measures needs;
    Measures rooms; /* those in the form of a clique have two shares, and are the *exclusions* */
    uint32_t family_count;
} Demands;

/* Without a need, the rooms are not looked for. */
Demands demands_read(Arena *arena, const Propagator *propagator);

/* The denial that a demand comes from. */
GateId demand_origin(const Propagator *propagator, Signal demand);

static inline Signal wanted_signal(Signal demand, const Wire *wire) {
    return lit_holds(demand) ? wire->input : lit_not(wire->input);
}

/* The weight of open wanted signals that may yet fail. */
static inline int64_t demand_spare(const Propagator *propagator, Signal demand) {
    const GateState *state = propagator_state(propagator, demand);
    return lit_holds(demand) ? state->slack : state->need - 1;
}

static inline bool is_open_demand(const Propagator *propagator, Signal signal) {
    const GateState *state = propagator_state(propagator, signal);
    return state->truth == TRUTH_UNKNOWN &&
           circuit_gate(propagator->circuit, lit_atom(signal))->kind >= GATE_INNER &&
           state->demanded_by[lit_holds(signal)] != NO_ID;
}

static inline bool is_open_wire(const Propagator *propagator, const Wire *wire) {
    return wire->weight > 0 && signal_truth(propagator, wire->input) == TRUTH_UNKNOWN;
}

/* VEC_EACH works on these two. */
typedef struct {
    const WeightedGate *items;
    uint32_t count;
} Shares;

typedef struct {
    const Wire *items;
    uint32_t count;
} Wires;

static inline Shares measure_shares(const Measures *measures, const Measure *measure) {
    return (Shares){VEC_FROM(&measures->shares, measure->first_share), measure->share_count};
}

static inline Wires gate_wires(const Circuit *circuit, GateId id) {
    const Gate *gate = circuit_gate(circuit, id);
    return (Wires){VEC_FROM(&circuit->wires, gate->first_wire), gate->wire_count};
}

#endif
