#include "argument/circuit.h"

/* A support needs the other heads of a disjunction to be false. Saying so is quadratic. */
enum { MOST_RIVAL_HEADS = 32 };

enum { SIGNAL_TRUE = 0 };

typedef struct {
    Arena *arena, *scratch;
    const Ground *ground;
    Circuit *circuit;
    Signal *bodies;     /* by rule, or NO_ID */
    VEC(Wire) unplaced; /* the inputs of the gates that are being built, innermost last */
} Builder;

static void add_input(Builder *builder, Signal input, uint32_t weight) {
    VEC_PUSH(builder->scratch, &builder->unplaced, (Wire){input, .weight = weight});
}

/* A gate over the inputs from `first` on. An inner one that only passes a signal on is not made. */
static Signal add_gate(Builder *builder, Gate gate, uint32_t first) {
    Circuit *circuit = builder->circuit;
    gate.first_wire = circuit->wires.count;
    gate.wire_count = builder->unplaced.count - first;
    builder->unplaced.count = first;
    const Wire *inputs = builder->unplaced.items + first;
    if (gate.kind == GATE_INNER && gate.wire_count == 1 && gate.bound == 1 &&
        inputs[0].weight > 0) {
        return inputs[0].input;
    }
    for (uint32_t i = 0; i < gate.wire_count; i++) {
        VEC_PUSH(builder->arena, &circuit->wires,
                 (Wire){inputs[i].input, circuit->gates.count, inputs[i].weight});
        gate.heaviest = inputs[i].weight > gate.heaviest ? inputs[i].weight : gate.heaviest;
    }
    VEC_PUSH(builder->arena, &circuit->gates, gate);
    return lit_of(circuit->gates.count - 1, true);
}

static Signal add_all_of(Builder *builder, GateKind kind, uint32_t subject, uint32_t first) {
    return add_gate(builder, (Gate){kind, subject, .bound = builder->unplaced.count - first},
                    first);
}

static Signal add_any_of(Builder *builder, uint32_t first) {
    return add_gate(builder, (Gate){GATE_INNER, .bound = 1}, first);
}

static Signal signal_of(Builder *builder, Lit lit);

static Signal add_body(Builder *builder, GateKind kind, RuleId rule) {
    const Aspif *aspif = &builder->ground->aspif;
    const Body body = aspif->rules.items[rule].body;
    const Ids lits = aspif_lits(aspif, body);
    const uint32_t first = builder->unplaced.count;
    for (uint32_t i = 0; i < lits.count; i++) {
        const Signal input = signal_of(builder, lits.items[i]);
        add_input(builder, input, aspif_weight(aspif, body, i));
    }
    return add_gate(builder,
                    (Gate){kind, kind == GATE_RULE ? rule : ATOM_TRUE, .bound = body.bound}, first);
}

static Signal body_of(Builder *builder, RuleId rule) {
    if (builder->bodies[rule] == NO_ID) {
        builder->bodies[rule] = ground_rule(builder->ground, rule)->body.bound == 0
                                    ? SIGNAL_TRUE
                                    : add_body(builder, GATE_INNER, rule);
    }
    return builder->bodies[rule];
}

static Signal any_body_of(Builder *builder, AtomId atom) {
    const Ids rules = buckets_get(&builder->ground->rules_of, atom);
    const uint32_t first = builder->unplaced.count;
    VEC_EACH (const RuleId, rule, &rules) {
        const Signal body = body_of(builder, *rule);
        add_input(builder, body, 1);
    }
    return add_any_of(builder, first);
}

/* Under `not`, a definition that is itself a negation must not turn into a positive premise. */
static Signal definition_of(Builder *builder, AtomId atom) {
    const Signal signal = any_body_of(builder, atom);
    if (lit_holds(signal)) {
        Gate *gate = &builder->circuit->gates.items[lit_atom(signal)];
        gate->subject = gate->subject == ATOM_TRUE ? atom : gate->subject;
        return signal;
    }
    const uint32_t first = builder->unplaced.count;
    add_input(builder, signal, 2);
    return add_gate(builder, (Gate){GATE_INNER, atom, .bound = 2}, first);
}

static Signal signal_of(Builder *builder, Lit lit) {
    const AtomId atom = lit_atom(lit);
    Signal *signal = &builder->circuit->signals[atom];
    if (*signal == NO_ID) {
        const AtomKind kind = builder->ground->kinds[atom];
        const Gate leaf = {kind == ATOM_OPEN ? GATE_ATOM : GATE_OPAQUE, atom, .bound = 1};
        *signal = kind == ATOM_FACT      ? SIGNAL_TRUE
                  : kind == ATOM_DEFINED ? definition_of(builder, atom)
                                         : add_gate(builder, leaf, builder->unplaced.count);
    }
    return circuit_signal(builder->circuit, lit);
}

/* Adds the rule's body and the negation of each head but `own`. */
static void add_firing(Builder *builder, RuleId rule, AtomId own) {
    const Signal body = body_of(builder, rule);
    add_input(builder, body, 1);
    const Ids heads = aspif_heads(&builder->ground->aspif, ground_rule(builder->ground, rule));
    VEC_EACH (const AtomId, head, &heads) {
        if (*head != own) {
            const Signal absence = signal_of(builder, lit_of(*head, false));
            add_input(builder, absence, 1);
        }
    }
}

static bool has_rival_heads(const AspifRule *rule) {
    return !rule->is_choice && rule->head_count > 1 && rule->head_count <= MOST_RIVAL_HEADS;
}

static Signal support_of(Builder *builder, AtomId atom) {
    const Ids rules = buckets_get(&builder->ground->rules_of, atom);
    bool is_disjunctive = false;
    VEC_EACH (const RuleId, rule, &rules) {
        is_disjunctive |= has_rival_heads(ground_rule(builder->ground, *rule));
    }
    if (!is_disjunctive) {
        return builder->circuit->derivable[atom];
    }
    const uint32_t first = builder->unplaced.count;
    VEC_EACH (const RuleId, rule, &rules) {
        Signal way = body_of(builder, *rule);
        if (has_rival_heads(ground_rule(builder->ground, *rule))) {
            const uint32_t inner = builder->unplaced.count;
            add_firing(builder, *rule, atom);
            way = add_all_of(builder, GATE_INNER, 0, inner);
        }
        add_input(builder, way, 1);
    }
    return add_any_of(builder, first);
}

static void add_atom(Builder *builder, AtomId atom) {
    const Externality value = ground_externality(builder->ground, atom);
    const Signal signal = signal_of(builder, lit_of(atom, true));
    builder->circuit->derivable[atom] = SIGNAL_TRUE;
    if (value == EXTERNAL_TRUE) {
        add_input(builder, lit_not(signal), 1);
        add_all_of(builder, GATE_EXTERNAL, atom, 0);
    } else if (value != EXTERNAL_FREE) {
        builder->circuit->derivable[atom] = any_body_of(builder, atom);
        const Signal support = support_of(builder, atom);
        if (support != SIGNAL_TRUE) {
            add_input(builder, signal, 1);
            add_input(builder, lit_not(support), 1);
            add_all_of(builder, GATE_SUPPORT, atom, 0);
        }
    }
}

/* A rule that is no instance of the user's cannot be cited, so nothing is deduced by it. */
static void add_rule(Builder *builder, RuleId id) {
    const AspifRule *rule = ground_rule(builder->ground, id);
    if (rule->instance == NO_ID || rule->is_choice) {
        return;
    }
    if (rule->head_count == 0) {
        add_body(builder, GATE_RULE, id);
    } else {
        add_firing(builder, id, NO_ID);
        add_all_of(builder, GATE_RULE, id, 0);
    }
}

static uint32_t *unset_ids(Arena *arena, uint32_t count) {
    return memset(ARENA_ARRAY(arena, uint32_t, count), 0xFF, count * sizeof(uint32_t));
}

const Circuit *circuit_new(Arena *arena, const Ground *ground) {
    const Aspif *aspif = &ground->aspif;
    Circuit *circuit =
        ARENA_MAKE(arena, Circuit, .ground = ground, .signals = unset_ids(arena, aspif->atom_count),
                   .derivable = ARENA_ARRAY(arena, Signal, aspif->atom_count));
    Builder builder = {arena, arena_new(arena), ground, circuit, NULL, {0}};
    builder.bodies = unset_ids(builder.scratch, aspif->rules.count);
    VEC_RESERVE(builder.scratch, &builder.unplaced, 1);
    add_all_of(&builder, GATE_INNER, 0, 0); /* SIGNAL_TRUE */
    for (RuleId id = 0; id < aspif->rules.count; id++) {
        add_rule(&builder, id);
    }
    for (AtomId atom = 0; atom < aspif->atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN) {
            add_atom(&builder, atom);
        }
    }
    VEC_EACH (const GroundEdge, edge, &ground->edges) {
        signal_of(&builder, lit_of(edge->atom, true));
    }
    arena_free(builder.scratch);
    circuit->readers = buckets_new(arena, circuit->gates.count);
    while (buckets_filling(arena, &circuit->readers)) {
        for (WireId wire = 0; wire < circuit->wires.count; wire++) {
            buckets_add(&circuit->readers, lit_atom(circuit->wires.items[wire].input), wire);
        }
    }
    return circuit;
}
