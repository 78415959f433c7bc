/* With `N = #count {...}`, a bound on N rules out each value by an instance of its own. Such a
 * *rung* is a demand that a sum not lie between two bounds. Rung by rung, they tighten a demand
 * that it not reach the highest value, or not stay at the lowest. */
#ifndef ARGUMENT_COUNT_LADDERS_H
#define ARGUMENT_COUNT_LADDERS_H

#include "argument/propagator.h"

/* Whether the gate is like `at_least_3, not at_least_4`, and must be false. */
bool is_rung(const Propagator *propagator, GateId id);

/* The demands that are rungs, by their terms and either of their bounds. */
Table rungs_find(Arena *arena, const Propagator *propagator);

/* Appends the rungs that lead on from a demand on a sum, and returns the demand that they add up
 * to.
 */
Signal ladder_climb(Arena *arena, const Propagator *propagator, const Table *rungs, Signal demand,
                    IdVec *climbed);

/* The sum with the lower bound, or the one with the higher. */
static inline GateId rung_end(const Circuit *circuit, Signal rung, bool is_higher) {
    return lit_atom(
        circuit->wires.items[circuit_gate(circuit, lit_atom(rung))->first_wire + is_higher].input);
}

#endif
