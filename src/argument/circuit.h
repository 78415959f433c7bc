/* The ground program as one kind of thing: threshold gates over its open atoms.
 *
 * Bodies, aggregates and projections are inner gates. At the top are the *denials*, gates that no
 * stable model makes true:
 *
 *     a rule       its body holds, and no head does
 *     a support    the atom holds, and none of its rules can derive it
 *     an external  that is set to true is false */
#ifndef ARGUMENT_CIRCUIT_H
#define ARGUMENT_CIRCUIT_H

#include "ground/ground.h"

typedef uint32_t GateId;
typedef uint32_t WireId;

/* The output of a gate, or its negation, written as a Lit is. */
typedef uint32_t Signal;

typedef enum {
    GATE_ATOM,   /* its subject is an open atom; it has no inputs */
    GATE_OPAQUE, /* it never has a value */
    GATE_INNER,  /* its subject is the auxiliary atom that it stands for, or else ATOM_TRUE */
    GATE_RULE,   /* the denials; this one's subject is a rule, and that of the others an atom */
    GATE_SUPPORT,
    GATE_EXTERNAL,
} GateKind;

/* It is true if the weights of its true inputs reach the bound. */
typedef struct {
    GateKind kind;
    uint32_t subject;
    WireId first_wire;
    uint32_t wire_count, bound, heaviest;
} Gate;

typedef struct {
    Signal input;
    GateId gate;
    uint32_t weight;
} Wire;

typedef struct {
    const Ground *ground;
    VEC(Gate) gates; /* each after its inputs */
    VEC(Wire) wires;
    Buckets readers; /* by gate: the wires that it feeds */
    Signal *signals; /* by atom: of each open one, and each that an edge or a gate reads */
    /* By open atom: true if one of its bodies holds, whatever the other heads of a disjunction do.
     */
    Signal *derivable;
} Circuit;

const Circuit *circuit_new(Arena *arena, const Ground *ground);

static inline const Gate *circuit_gate(const Circuit *circuit, GateId gate) {
    return &circuit->gates.items[gate];
}

static inline bool gate_is_denial(const Gate *gate) {
    return gate->kind >= GATE_RULE;
}

/* The atom that is true exactly if the gate is; ATOM_TRUE if there is none that can be evaluated.
 */
static inline AtomId circuit_atom(const Circuit *circuit, GateId id) {
    const Gate *gate = circuit_gate(circuit, id);
    return gate->kind == GATE_ATOM || gate->kind == GATE_INNER ? gate->subject : ATOM_TRUE;
}

/* Of a literal whose atom has a signal. */
static inline Signal circuit_signal(const Circuit *circuit, Lit lit) {
    return circuit->signals[lit_atom(lit)] ^ !lit_holds(lit);
}

#endif
