#include "versions/pairing.h"

#include "base/graph.h"

uint32_t version_predicate_of(const Version *version, AtomId atom) {
    const Ground *ground = version->ground;
    return ground->kinds[atom] != ATOM_OPEN
               ? NO_ID
               : predicate_number(version->problem->program,
                                  symbol_signature(ground->symbols, ground_symbol(ground, atom)));
}

/* The open atom b, if `atom :- b.` is its only rule, as for many a shown term; else ATOM_TRUE. */
static AtomId original_of(const Ground *ground, AtomId atom) {
    const Ids rules = buckets_get(&ground->rules_of, atom);
    const AspifRule *rule = rules.count == 1 ? ground_rule(ground, rules.items[0]) : NULL;
    if (rule == NULL || rule->is_choice || rule->body.count != 1) {
        return ATOM_TRUE;
    }
    const Lit lit = aspif_lits(&ground->aspif, rule->body).items[0];
    return lit_holds(lit) && ground->kinds[lit_atom(lit)] == ATOM_OPEN ? lit_atom(lit) : ATOM_TRUE;
}

/* An atom that was renamed is known by a copy that kept its name. */
static void pair_renamed(Arena *arena, const Ground *first, const Ground *second,
                         const AtomPairing *pairing) {
    Table taken = {0};
    for (AtomId copy = 0; copy < second->aspif.atom_count; copy++) {
        const AtomId namesake = lit_atom(pairing->partners[copy]);
        if (second->kinds[copy] != ATOM_OPEN || namesake == ATOM_TRUE) {
            continue;
        }
        const AtomId atom = original_of(second, copy), partner = original_of(first, namesake);
        if (atom != ATOM_TRUE && partner != ATOM_TRUE && pairing->partners[atom] == LIT_FALSE &&
            ground_lit_of(second, ground_symbol(first, partner)) == LIT_FALSE &&
            table_insert(arena, &taken, partner)) {
            pairing->partners[atom] = lit_of(partner, true);
        }
    }
}

/* They have no names, but where their statements have not changed they come in the same order. */
static void pair_opaque(const Ground *first, const Ground *second, const AtomPairing *pairing) {
    AtomId partner = 0;
    for (AtomId atom = 0; atom < second->aspif.atom_count; atom++) {
        if (second->kinds[atom] != ATOM_OPAQUE) {
            continue;
        }
        do {
            partner++;
        } while (partner < first->aspif.atom_count && first->kinds[partner] != ATOM_OPAQUE);
        pairing->partners[atom] =
            partner < first->aspif.atom_count ? lit_of(partner, true) : LIT_FALSE;
    }
}

/* What an atom's rules read. The other heads of a disjunction are read under `not`. */
static void find_needs(Arena *arena, const Ground *ground, AtomId atom, IdVec *lits) {
    const Ids rules = buckets_get(&ground->rules_of, atom);
    lits->count = 0;
    VEC_EACH (const RuleId, id, &rules) {
        const AspifRule *rule = ground_rule(ground, *id);
        const Ids body = aspif_lits(&ground->aspif, rule->body);
        const Ids heads = rule->is_choice ? (Ids){0} : aspif_heads(&ground->aspif, rule);
        VEC_APPEND(arena, lits, body.items, body.count);
        VEC_EACH (const AtomId, head, &heads) {
            VEC_APPEND(arena, lits, &(Lit){lit_of(*head, false)}, *head != atom);
        }
    }
}

/* Whether the replay computes `need`, and does not take it from the first version. */
static bool is_computed(const Ground *ground, const AtomPairing *pairing, AtomId atom, Lit need) {
    const AtomId needed = lit_atom(need);
    return pairing->is_own[needed] || ground->kinds[needed] == ATOM_DEFINED ||
           (lit_holds(need) && pairing->recursions[atom] != NO_ID &&
            pairing->recursions[atom] == pairing->recursions[needed]);
}

/* Those of positive literals, or once the pairing has them, those of what is computed. */
static uint32_t *find_loops(Arena *arena, const Ground *ground, const AtomPairing *pairing,
                            uint32_t *count) {
    Arena *scratch = arena_new(arena);
    Buckets arcs = buckets_new(scratch, ground->aspif.atom_count);
    IdVec needs = {0};
    while (buckets_filling(scratch, &arcs)) {
        for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
            find_needs(scratch, ground, atom, &needs);
            VEC_EACH (const Lit, need, &needs) {
                if (pairing->recursions == NULL ? lit_holds(*need)
                                                : is_computed(ground, pairing, atom, *need)) {
                    buckets_add(&arcs, atom, lit_atom(*need));
                }
            }
        }
    }
    uint32_t *components = graph_cyclic_components(arena, &arcs, count);
    arena_free(scratch);
    return components;
}

/* Such a loop has several outcomes or none, and the replay must have exactly one. */
static void tie_loops_through_not(Arena *arena, const Ground *ground, const AtomPairing *pairing) {
    uint32_t count;
    const uint32_t *loops = find_loops(arena, ground, pairing, &count);
    bool *negates = ARENA_ARRAY(arena, bool, count);
    IdVec needs = {0};
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (loops[atom] == NO_ID) {
            continue;
        }
        find_needs(arena, ground, atom, &needs);
        VEC_EACH (const Lit, need, &needs) {
            negates[loops[atom]] |= !lit_holds(*need) && loops[lit_atom(*need)] == loops[atom];
        }
    }
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        pairing->is_own[atom] &= loops[atom] == NO_ID || !negates[loops[atom]];
    }
}

AtomPairing atoms_pair(Arena *arena, const Version *first, const Version *second,
                       const Table *untied) {
    const Ground *ground = second->ground;
    const uint32_t count = ground->aspif.atom_count;
    AtomPairing pairing = {.partners = ARENA_ARRAY(arena, Lit, count),
                           .is_own = ARENA_ARRAY(arena, bool, count)};
    for (AtomId atom = 0; atom < count; atom++) {
        pairing.partners[atom] = ground->kinds[atom] == ATOM_OPEN
                                     ? ground_lit_of(first->ground, ground_symbol(ground, atom))
                                     : LIT_FALSE;
    }
    pair_renamed(arena, first->ground, ground, &pairing);
    pair_opaque(first->ground, ground, &pairing);
    for (AtomId atom = 0; atom < count; atom++) {
        const uint32_t predicate = version_predicate_of(second, atom);
        pairing.is_own[atom] = predicate != NO_ID && (pairing.partners[atom] == LIT_FALSE ||
                                                      table_has(untied, predicate));
    }
    pairing.recursions = find_loops(arena, ground, &pairing, &pairing.recursion_count);
    tie_loops_through_not(arena, ground, &pairing);
    return pairing;
}
