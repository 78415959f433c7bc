/* Where propagation stalls and no count is found, each open literal near what is known is supposed
 * in turn. One that leads to a contradiction gives a lemma, and propagation goes on from there.
 * Suppositions nest only when no plain one helps. The lemmas that the conclusion does not use are
 * dropped with the rest. */
#include "argument/prover.h"

#include "argument/count/count.h"
#include "argument/justify.h"

enum { MOST_CANDIDATES = 4096 };

/* A count is dear, and atoms of one predicate are mostly alike. So it is tried under only so many
 * suppositions about each, which leaves the budget for the rare atom that switches a limit. */
enum { MOST_COUNTS_PER_PREDICATE = 16 };

/* What a reader pays for a supposition, in deductions. */
enum { COST_OF_SUPPOSING = 4 };

typedef struct {
    Propagator *propagator;
    uint64_t last_step;
    Budget *counting[2]; /* for the claims themselves, and within further suppositions */
    Arena *scratch;
    Table *count_tries; /* by the name of a predicate */
} Supposal;

typedef struct {
    InferenceId inference;
    uint32_t size;
    bool is_paired; /* its opposite is a lemma too, so either ends the argument */
} Lemma;

typedef VEC(Lemma) LemmaVec;

static bool has_patience(const Supposal *attempt) {
    return attempt->propagator->steps < attempt->last_step;
}

typedef struct {
    Arena *arena;
    const Propagator *propagator;
    IdVec gates;
    Table seen;
} Neighbourhood;

static void visit(Neighbourhood *near, GateId gate) {
    if (near->propagator->states[gate].truth == TRUTH_UNKNOWN &&
        table_insert(near->arena, &near->seen, gate)) {
        VEC_PUSH(near->arena, &near->gates, gate);
    }
}

static void visit_neighbours(Neighbourhood *near, GateId id) {
    const Circuit *circuit = near->propagator->circuit;
    const Gate *gate = circuit_gate(circuit, id);
    for (uint32_t i = 0; i < gate->wire_count; i++) {
        visit(near, lit_atom(circuit->wires.items[gate->first_wire + i].input));
    }
    const Ids readers = buckets_get(&circuit->readers, id);
    VEC_EACH (const WireId, reader, &readers) {
        visit(near, circuit->wires.items[*reader].gate);
    }
}

/* Open atoms, by their distance from what the last supposition led to, or else from a requirement.
 */
static IdVec find_candidates(Arena *arena, Propagator *propagator) {
    const Circuit *circuit = propagator->circuit;
    Neighbourhood near = {.arena = arena, .propagator = propagator};
    const uint32_t start = propagator->levels.count > 0 ? VEC_LAST(&propagator->levels) : 0;
    for (uint32_t i = propagator->trail.count; i > start; i--) {
        const uint32_t entry = propagator->trail.items[i - 1];
        if (start > 0 || (entry & 3U) != EVENT_VALUE) {
            visit_neighbours(&near, entry >> 2);
        }
    }
    for (GateId id = 0; start == 0 && id < circuit->gates.count; id++) {
        if (circuit_gate(circuit, id)->kind == GATE_RULE &&
            propagator->states[id].demanded_by[false] == BY_ITSELF) {
            visit(&near, id);
        }
    }
    IdVec atoms = {0};
    for (uint32_t next = 0; next < near.gates.count && atoms.count < MOST_CANDIDATES; next++) {
        const Gate *gate = circuit_gate(circuit, near.gates.items[next]);
        if (gate->kind == GATE_ATOM) {
            VEC_PUSH(arena, &atoms, gate->subject);
        }
        visit_neighbours(&near, near.gates.items[next]);
    }
    propagator->steps += near.gates.count;
    return atoms;
}

static bool earns_count(const Supposal *attempt, AtomId atom) {
    const Ground *ground = attempt->propagator->circuit->ground;
    const Name name = symbol_signature(ground->symbols, ground_symbol(ground, atom)).name;
    const uint32_t tries = table_get(attempt->count_tries, name) + 1; /* NO_ID wraps to 0 */
    table_put(attempt->scratch, attempt->count_tries, name, tries);
    return tries < MOST_COUNTS_PER_PREDICATE;
}

static InferenceId refute(const Supposal *attempt, uint32_t depth, bool counts);

/* The lemma that `lit` is false, or NO_ID. `depth` more suppositions may nest within this one. */
static InferenceId try_supposing(const Supposal *attempt, Lit lit, uint32_t depth, bool counts) {
    Propagator *propagator = attempt->propagator;
    const InferenceId supposition = propagator_suppose(propagator, lit);
    const InferenceId contradiction = refute(attempt, depth, counts);
    propagator_retract(propagator);
    return contradiction == NO_ID
               ? NO_ID
               : inference_refute(propagator->inferences, supposition, contradiction);
}

static Lemma lemma_of(Arena *arena, Propagator *propagator, InferenceId inference) {
    Arena *scratch = arena_new(arena);
    const uint32_t size = inferences_used(scratch, propagator->inferences, inference).count;
    arena_free(scratch);
    propagator->steps += 4 * (uint64_t)size;
    return (Lemma){inference, size, false};
}

/* Nested suppositions are dear, so of those the first lemma will do. */
static LemmaVec find_lemmas(Arena *arena, const Supposal *attempt, uint32_t depth) {
    const IdVec atoms = find_candidates(arena, attempt->propagator);
    LemmaVec lemmas = {0};
    for (uint32_t i = 0; i < atoms.count && has_patience(attempt); i++) {
        const uint32_t before = lemmas.count;
        const bool counts = earns_count(attempt, atoms.items[i]);
        for (uint32_t side = 0; side < 2; side++) {
            const InferenceId found =
                try_supposing(attempt, lit_of(atoms.items[i], side == 0), depth, counts);
            if (found != NO_ID) {
                VEC_PUSH(arena, &lemmas, lemma_of(arena, attempt->propagator, found));
            }
        }
        if (lemmas.count == before + 2) {
            Lemma *pair = lemmas.items + before;
            pair[0].is_paired = pair[1].is_paired = true;
            pair[0].size = pair[1].size = pair[0].size + pair[1].size;
        }
        if (depth > 0 && lemmas.count > 0) {
            break;
        }
    }
    return lemmas;
}

static int compare_lemmas(const void *left, const void *right) {
    const Lemma *first = left;
    const Lemma *second = right;
    return first->is_paired != second->is_paired ? COMPARE(second->is_paired, first->is_paired)
           : first->size != second->size         ? COMPARE(first->size, second->size)
                                                 : COMPARE(first->inference, second->inference);
}

/* One at a time, so that a lemma is used only if those before it do not imply it. */
static InferenceId apply_lemmas(Propagator *propagator, LemmaVec *lemmas) {
    VEC_SORT(lemmas, compare_lemmas);
    InferenceId contradiction = NO_ID;
    for (uint32_t i = 0; contradiction == NO_ID && i < lemmas->count; i++) {
        const Lemma *lemma = &lemmas->items[i];
        const Signal signal =
            circuit_signal(propagator->circuit,
                           inference_at(propagator->inferences, lemma->inference)->conclusion);
        if (signal_truth(propagator, signal) == TRUTH_UNKNOWN) {
            propagator_offer(propagator, (Consequence){signal, BY_INFERENCE, lemma->inference},
                             (uint64_t)lemma->size + COST_OF_SUPPOSING);
            contradiction = propagate(propagator);
        }
    }
    return contradiction;
}

/* The contradiction that follows with suppositions nested up to `depth` deep, or NO_ID. */
static InferenceId refute(const Supposal *attempt, uint32_t depth, bool counts) {
    Propagator *propagator = attempt->propagator;
    InferenceId contradiction = propagate(propagator);
    for (uint32_t nesting = 0; contradiction == NO_ID;) {
        if (counts && nesting == 0) {
            contradiction =
                count_contradiction(propagator, attempt->counting[depth < DEEPEST_SUPPOSITION - 1]);
        }
        if (contradiction != NO_ID || nesting == depth || !has_patience(attempt)) {
            break;
        }
        Arena *scratch = arena_new(propagator->arena);
        LemmaVec lemmas = find_lemmas(scratch, attempt, nesting);
        contradiction = apply_lemmas(propagator, &lemmas);
        nesting = lemmas.count > 0 ? 0 : nesting + 1;
        arena_free(scratch);
    }
    return contradiction;
}

Prover prover_new(Arena *arena, const Circuit *circuit, Inferences *inferences,
                  const bool *is_waived) {
    Propagator *propagator = propagator_new(arena, circuit, inferences, is_waived);
    return (Prover){propagator, propagate(propagator)};
}

static InferenceId prove_claim(const Supposal *attempt, Lit claim) {
    Propagator *propagator = attempt->propagator;
    const Signal signal = circuit_signal(propagator->circuit, claim);
    const Truth truth = signal_truth(propagator, signal);
    if (truth != TRUTH_UNKNOWN) {
        return truth == TRUTH_TRUE ? justify_atom(propagator, lit_atom(signal)) : NO_ID;
    }
    return try_supposing(attempt, lit_not(claim), DEEPEST_SUPPOSITION - 1, true);
}

static uint32_t count_suppositions(Arena *arena, const Inferences *inferences, InferenceId last) {
    const IdVec used = inferences_used(arena, inferences, last);
    uint32_t count = 0;
    VEC_EACH (const InferenceId, id, &used) {
        count += inference_at(inferences, *id)->kind == INFERENCE_SUPPOSE;
    }
    return count;
}

InferenceId prove(Prover *prover, Ids claims, Patience patience) {
    Propagator *propagator = prover->propagator;
    Budget counting = count_budget(propagator->circuit);
    Budget nested = {(int64_t)patience.steps / 2};
    Arena *scratch = arena_new(propagator->arena);
    const Supposal attempt = {
        propagator, propagator->steps + patience.steps, {&counting, &nested}, scratch, &(Table){0}};
    if (claims.items[0] == CONTRADICTION && prover->contradiction == NO_ID) {
        prover->contradiction = refute(&attempt, DEEPEST_SUPPOSITION - 1, true);
    }
    IdVec proofs = {0};
    InferenceId last = 0;
    for (uint32_t i = 0; last != NO_ID && i < claims.count; i++) {
        last = claims.items[i] == CONTRADICTION ? prover->contradiction
               : prover->contradiction == NO_ID ? prove_claim(&attempt, claims.items[i])
                                                : NO_ID;
        VEC_PUSH(scratch, &proofs, last);
    }
    if (last != NO_ID && claims.count > 1) {
        last = inference_add(propagator->inferences, INFERENCE_ALL, EVERY_CLAIM,
                             (Ids){proofs.items, proofs.count}, (Ids){0});
    }
    if (last != NO_ID &&
        count_suppositions(scratch, propagator->inferences, last) > patience.suppositions + 1) {
        last = NO_ID;
    }
    arena_free(scratch);
    return last;
}
