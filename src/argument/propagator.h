/* Drawing the consequences of a circuit's denials, cheapest first, and keeping the reasons.
 *
 * Values flow up, from the atoms through the gates. *Demands* flow down: a denial must be false, so
 * an input that would make it true must be false too, and so on down to an atom, which gets a
 * value. A demanded gate has no value until its inputs give it one. So no denial builds on what
 * another demands of a shared aggregate, and every consequence follows from one denial and some
 * atoms. */
#ifndef ARGUMENT_PROPAGATOR_H
#define ARGUMENT_PROPAGATOR_H

#include "argument/circuit.h"
#include "argument/inference.h"
#include "base/heap.h"
#include "ground/truth.h"

typedef enum {
    BY_DEMAND,    /* `source` is the wire that it came down */
    BY_LOOP,      /* `source` is the search for unfounded atoms that found it */
    BY_INFERENCE, /* `source` is that inference */
} Basis;

/* A value for an atom, or a denial that has come true. */
typedef struct {
    Signal signal;
    Basis basis;
    uint32_t source;
} Consequence;

/* The size of a justification as a tree. It stops growing at MOST_COST. */
typedef uint32_t Length;

enum { MOST_COST = 1 << 28 };

/* What demands that a denial be false. */
#define BY_ITSELF (NO_ID - 1)

typedef struct {
    int64_t need;            /* the bound, less the weight of the true inputs */
    int64_t slack;           /* the weight that may yet be false, with the bound still in reach */
    uint64_t input_costs[2]; /* of the false inputs, and of the true ones */
    union {
        struct {
            WireId demanded_by[2]; /* that it be false, and true: a wire, NO_ID or BY_ITSELF */
            Length demand_costs[2];
        };
        struct { /* of an atom with a value */
            Basis basis;
            uint32_t source;
            InferenceId justification; /* NO_ID until it is asked for */
        };
    };
    Length cost;
    uint32_t time : 30; /* its place on the trail, from 1 */
    Truth truth : 2;
} GateState;

typedef struct {
    Arena *arena;
    const Circuit *circuit;
    Inferences *inferences;
    const bool *is_waived; /* by instance; may be NULL */
    GateState *states;
    IdVec trail;  /* four times a gate, plus a TrailEvent */
    IdVec levels; /* the length of the trail at each supposition */
    uint64_t steps;

    VEC(Consequence) pending;
    Heap queue; /* of indexes into `pending`, by cost */
    struct Unfounded *unfounded;
    struct Justifier *justifier;
} Propagator;

typedef enum { EVENT_DEMAND_FALSE, EVENT_DEMAND_TRUE, EVENT_VALUE } TrailEvent;

Propagator *propagator_new(Arena *arena, const Circuit *circuit, Inferences *inferences,
                           const bool *is_waived);

/* Returns a contradiction, or NO_ID once nothing more follows. After a contradiction, the only
 * thing to do is to retract. */
InferenceId propagate(Propagator *propagator);

/* The literal must be open, and nothing may be pending. */
InferenceId propagator_suppose(Propagator *propagator, Lit lit);

/* Forgets the last supposition, and all that came after it. */
void propagator_retract(Propagator *propagator);

/* Makes a consequence pending. */
void propagator_offer(Propagator *propagator, Consequence consequence, uint64_t cost);

static inline const GateState *propagator_state(const Propagator *propagator, Signal signal) {
    return &propagator->states[lit_atom(signal)];
}

static inline Truth signal_truth(const Propagator *propagator, Signal signal) {
    const Truth truth = propagator_state(propagator, signal)->truth;
    return truth == TRUTH_UNKNOWN || lit_holds(signal) ? truth : truth_of(truth == TRUTH_FALSE);
}

static inline bool propagator_enforces(const Propagator *propagator, InstanceId instance) {
    return propagator->is_waived == NULL || !propagator->is_waived[instance];
}

#endif
