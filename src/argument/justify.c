/* A reason names only the gate that acted. Its premises are found afterwards, among the inputs that
 * had their values earlier: the cheapest that are enough. */
#include "argument/justify.h"

#include "argument/unfounded.h"
#include "base/sort.h"

/* One inference in the making. */
typedef struct Justifier {
    Propagator *propagator;
    InferenceKind kind;
    IdVec atoms; /* the gates of its premises */
    IdVec subjects;
    IdVec wires;         /* a stack of those that gates are choosing among */
    uint32_t *drafts;    /* by gate: the last draft that used its value */
    uint32_t *loops;     /* by gate: the last draft that had it in a loop */
    uint32_t draft;      /* counts them */
    uint32_t search;     /* for unfounded atoms, or NO_ID */
    uint32_t time;       /* only values from before then count */
    IdVec loop, waiting; /* gates */
} Justifier;

static Justifier *justifier_of(Propagator *propagator) {
    if (propagator->justifier == NULL) {
        const uint32_t count = propagator->circuit->gates.count;
        propagator->justifier =
            ARENA_MAKE(propagator->arena, Justifier, .propagator = propagator,
                       .drafts = ARENA_ARRAY(propagator->arena, uint32_t, count),
                       .loops = ARENA_ARRAY(propagator->arena, uint32_t, count));
    }
    return propagator->justifier;
}

static void begin_draft(Justifier *justifier, uint32_t time) {
    justifier->atoms.count = justifier->subjects.count = justifier->loop.count = 0;
    justifier->draft++;
    justifier->search = NO_ID;
    justifier->time = time;
}

static const Wire *wire_at(const Justifier *justifier, WireId wire) {
    return &justifier->propagator->circuit->wires.items[wire];
}

static bool had_truth(const Justifier *justifier, Signal signal, bool holds, uint32_t time) {
    return signal_truth(justifier->propagator, signal) == truth_of(holds) &&
           propagator_state(justifier->propagator, signal)->time < time;
}

/* What the draft has already is free, and a loop grows only as a last resort. */
static uint64_t price_of(const Justifier *justifier, WireId wire) {
    const Signal input = wire_at(justifier, wire)->input;
    const GateId gate = lit_atom(input);
    if (justifier->drafts[gate] == justifier->draft || justifier->loops[gate] == justifier->draft) {
        return 0;
    }
    return justifier->search != NO_ID && !had_truth(justifier, input, false, justifier->time)
               ? UINT64_MAX
               : 1 + (uint64_t)justifier->propagator->states[gate].cost;
}

static int by_price(const void *justifier, WireId left, WireId right) {
    return COMPARE(price_of(justifier, left), price_of(justifier, right));
}

static void use_value(Justifier *justifier, GateId id);

static void use_in_loop(Justifier *justifier, GateId id) {
    if (justifier->loops[id] != justifier->draft) {
        justifier->loops[id] = justifier->draft;
        VEC_PUSH(justifier->propagator->arena, &justifier->loop, id);
    }
}

/* Which inputs of a gate to account for. */
typedef struct {
    GateId gate;
    bool holds;     /* the true ones, or the false ones */
    WireId forced;  /* an input that is taken to be such, and needs no account; or NO_ID */
    uint32_t time;  /* only values from before then count */
    bool is_looped; /* an unfounded input counts as false */
} Account;

/* Uses enough inputs to give the gate the value that they have. */
static void use_inputs(Justifier *justifier, Account account) {
    Propagator *propagator = justifier->propagator;
    const Gate *gate = circuit_gate(propagator->circuit, account.gate);
    const uint32_t first = justifier->wires.count;
    int64_t wanted = account.holds ? gate->bound : 1 - (int64_t)gate->bound;
    int64_t offered = 0;
    for (WireId id = gate->first_wire; id < gate->first_wire + gate->wire_count; id++) {
        const Wire *wire = wire_at(justifier, id);
        wanted += account.holds ? 0 : wire->weight;
        if (id == account.forced) {
            wanted -= wire->weight;
        } else if (had_truth(justifier, wire->input, account.holds, account.time) ||
                   (account.is_looped && lit_holds(wire->input) &&
                    was_unfounded(propagator, justifier->search, lit_atom(wire->input)))) {
            VEC_PUSH(propagator->arena, &justifier->wires, id);
            offered += wire->weight;
        }
    }
    propagator->steps += gate->wire_count;
    const uint32_t end = justifier->wires.count;
    if (offered > wanted && end - first > 1) {
        ids_sort_by(propagator->arena, justifier->wires.items + first, end - first, by_price,
                    justifier);
    }
    for (uint32_t i = first; wanted > 0 && i < end; i++) {
        const Wire *wire = wire_at(justifier, justifier->wires.items[i]);
        wanted -= wire->weight;
        if (had_truth(justifier, wire->input, account.holds, account.time)) {
            use_value(justifier, lit_atom(wire->input));
        } else {
            use_in_loop(justifier, lit_atom(wire->input));
        }
    }
    justifier->wires.count = first;
}

static void use_value(Justifier *justifier, GateId id) {
    const Propagator *propagator = justifier->propagator;
    const GateState *state = &propagator->states[id];
    if (justifier->drafts[id] == justifier->draft) {
        return;
    }
    justifier->drafts[id] = justifier->draft;
    if (circuit_gate(propagator->circuit, id)->kind == GATE_ATOM) {
        VEC_PUSH(propagator->arena, &justifier->atoms, id);
    } else {
        use_inputs(justifier, (Account){id, state->truth == TRUTH_TRUE, NO_ID, state->time, false});
    }
}

static void draft_denial(Justifier *justifier, GateId id) {
    const Gate *denial = circuit_gate(justifier->propagator->circuit, id);
    justifier->kind = denial->kind == GATE_RULE      ? INFERENCE_RULE
                      : denial->kind == GATE_SUPPORT ? INFERENCE_SUPPORT
                                                     : INFERENCE_EXTERNAL;
    VEC_PUSH(justifier->propagator->arena, &justifier->subjects, denial->subject);
}

/* Follows a demand up to its denial, and accounts for the other inputs from the top down. */
static void draft_demand(Justifier *justifier, Signal demanded, WireId wire) {
    const Wire *input = wire_at(justifier, wire);
    const bool holds = input->input == demanded;
    const WireId above = justifier->propagator->states[input->gate].demanded_by[holds];
    if (above == BY_ITSELF) {
        draft_denial(justifier, input->gate);
    } else {
        draft_demand(justifier, lit_of(input->gate, holds), above);
    }
    use_inputs(justifier, (Account){input->gate, !holds, wire, justifier->time, false});
}

/* Grows the loop from one atom, until each of its bodies is false or needs the loop. */
static void draft_loop(Justifier *justifier, GateId start, uint32_t search) {
    const Propagator *propagator = justifier->propagator;
    justifier->kind = INFERENCE_SUPPORT;
    justifier->search = search;
    justifier->time = unfounded_time(propagator, search);
    use_in_loop(justifier, start);
    for (uint32_t next = 0; next < justifier->loop.count; next++) {
        const GateId id = justifier->loop.items[next];
        const Gate *gate = circuit_gate(propagator->circuit, id);
        if (gate->kind == GATE_ATOM) {
            const Signal derivable = propagator->circuit->derivable[gate->subject];
            VEC_PUSH(propagator->arena, &justifier->subjects, gate->subject);
            (had_truth(justifier, derivable, false, justifier->time) ? use_value : use_in_loop)(
                justifier, lit_atom(derivable));
        } else {
            use_inputs(justifier, (Account){id, false, NO_ID, justifier->time, true});
        }
    }
}

static void draft_atom(Justifier *justifier, GateId id) {
    const GateState *state = &justifier->propagator->states[id];
    begin_draft(justifier, state->time);
    if (state->basis == BY_LOOP) {
        draft_loop(justifier, id, state->source);
    } else {
        draft_demand(justifier, lit_of(id, state->truth == TRUTH_TRUE), state->source);
    }
}

/* Each atom of the draft must be justified by now. */
static InferenceId finish_draft(Justifier *justifier, Lit conclusion) {
    const Propagator *propagator = justifier->propagator;
    VEC_EACH (uint32_t, premise, &justifier->atoms) {
        *premise = propagator->states[*premise].justification;
    }
    return inference_add(propagator->inferences, justifier->kind, conclusion,
                         (Ids){justifier->atoms.items, justifier->atoms.count},
                         (Ids){justifier->subjects.items, justifier->subjects.count});
}

/* Makes the draft's atoms that are not justified yet wait. False if there are none. */
static bool defer_premises(Justifier *justifier) {
    const uint32_t before = justifier->waiting.count;
    VEC_EACH (const GateId, atom, &justifier->atoms) {
        if (justifier->propagator->states[*atom].justification == NO_ID) {
            VEC_PUSH(justifier->propagator->arena, &justifier->waiting, *atom);
        }
    }
    return justifier->waiting.count > before;
}

/* An atom is drafted twice: to learn its premises, and once they are justified. */
static void justify_waiting(Justifier *justifier) {
    const Propagator *propagator = justifier->propagator;
    while (justifier->waiting.count > 0) {
        const GateId id = VEC_LAST(&justifier->waiting);
        GateState *state = &propagator->states[id];
        if (state->justification != NO_ID) {
            justifier->waiting.count--;
            continue;
        }
        draft_atom(justifier, id);
        if (!defer_premises(justifier)) {
            const AtomId atom = circuit_gate(propagator->circuit, id)->subject;
            state->justification =
                finish_draft(justifier, lit_of(atom, state->truth == TRUTH_TRUE));
        }
    }
}

InferenceId justify_atom(Propagator *propagator, GateId gate) {
    Justifier *justifier = justifier_of(propagator);
    VEC_PUSH(propagator->arena, &justifier->waiting, gate);
    justify_waiting(justifier);
    return propagator->states[gate].justification;
}

static void draft_contradiction(Justifier *justifier, Consequence consequence) {
    const GateId id = lit_atom(consequence.signal);
    begin_draft(justifier, UINT32_MAX);
    use_value(justifier, id);
    if (consequence.basis == BY_LOOP) {
        draft_loop(justifier, id, consequence.source);
    } else {
        draft_denial(justifier, id);
    }
}

InferenceId justify_contradiction(Propagator *propagator, Consequence consequence) {
    Justifier *justifier = justifier_of(propagator);
    for (draft_contradiction(justifier, consequence); defer_premises(justifier);
         draft_contradiction(justifier, consequence)) {
        justify_waiting(justifier);
    }
    return finish_draft(justifier, CONTRADICTION);
}

static void draft_cycle(Justifier *justifier, Ids edges) {
    const Circuit *circuit = justifier->propagator->circuit;
    begin_draft(justifier, UINT32_MAX);
    justifier->kind = INFERENCE_CYCLE;
    VEC_APPEND(justifier->propagator->arena, &justifier->subjects, edges.items, edges.count);
    VEC_EACH (const uint32_t, edge, &edges) {
        use_value(justifier, lit_atom(circuit->signals[circuit->ground->edges.items[*edge].atom]));
    }
}

InferenceId justify_cycle(Propagator *propagator, Ids edges) {
    Justifier *justifier = justifier_of(propagator);
    for (draft_cycle(justifier, edges); defer_premises(justifier); draft_cycle(justifier, edges)) {
        justify_waiting(justifier);
    }
    return finish_draft(justifier, CONTRADICTION);
}

static void draft_count(Justifier *justifier, Ids demanded, Ids known) {
    begin_draft(justifier, UINT32_MAX);
    VEC_EACH (const GateId, gate, &known) {
        use_value(justifier, *gate);
    }
    VEC_EACH (const Signal, signal, &demanded) {
        const WireId wire =
            propagator_state(justifier->propagator, *signal)->demanded_by[lit_holds(*signal)];
        if (wire != BY_ITSELF) {
            draft_demand(justifier, *signal, wire);
        }
    }
    justifier->kind = INFERENCE_COUNT;
    justifier->subjects.count = 0;
}

InferenceId justify_count(Propagator *propagator, const Reckoning *reckoning, Ids demanded,
                          Ids known) {
    Justifier *justifier = justifier_of(propagator);
    for (draft_count(justifier, demanded, known); defer_premises(justifier);
         draft_count(justifier, demanded, known)) {
        justify_waiting(justifier);
    }
    const InferenceId id = finish_draft(justifier, CONTRADICTION);
    propagator->inferences->list.items[id].reckoning = reckoning;
    return id;
}
