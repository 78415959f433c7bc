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
    if (rule == NULL || rule->is_choice || rule->head_count != 1 || rule->body.count != 1) {
        return ATOM_TRUE;
    }
    const Lit lit = aspif_lits(&ground->aspif, rule->body).items[0];
    return lit_holds(lit) && ground->kinds[lit_atom(lit)] == ATOM_OPEN ? lit_atom(lit) : ATOM_TRUE;
}

/* The open atoms of the version, by predicate, of those that the other never mentions. */
static Buckets atoms_of_own_predicates(Arena *arena, const Version *version, const Version *other) {
    const Program *program = version->problem->program;
    Buckets atoms = buckets_new(arena, program->predicates.count);
    while (buckets_filling(arena, &atoms)) {
        for (AtomId atom = 0; atom < version->ground->aspif.atom_count; atom++) {
            const uint32_t predicate = version_predicate_of(version, atom);
            if (predicate != NO_ID &&
                program_predicate(other->problem->program,
                                  program->predicates.items[predicate].signature) == NULL) {
                buckets_add(&atoms, predicate, atom);
            }
        }
    }
    return atoms;
}

/* False, and no partners are set, unless all have one under that name. */
static bool pair_as(const Ground *first, const Ground *second, Ids atoms, Signature name,
                    Lit *partners) {
    for (int is_checked = 0; is_checked < 2; is_checked++) {
        VEC_EACH (const AtomId, atom, &atoms) {
            const Symbol symbol = ground_symbol(second, *atom);
            const Symbol renamed =
                symbol_arity(first->symbols, symbol) != name.arity
                    ? NO_SYMBOL
                    : symbol_find_function(first->symbols, name,
                                           symbol_arguments(first->symbols, symbol));
            if (renamed == NO_SYMBOL || ground_lit_of(first, renamed) == LIT_FALSE) {
                return false;
            }
            partners[*atom] = is_checked ? ground_lit_of(first, renamed) : partners[*atom];
        }
    }
    return true;
}

/* A predicate that was renamed is known by the arguments of its atoms. */
static void pair_renamed(Arena *arena, const Version *first, const Version *second, Lit *partners) {
    const Buckets olds = atoms_of_own_predicates(arena, first, second);
    const Buckets news = atoms_of_own_predicates(arena, second, first);
    bool *is_taken = ARENA_ARRAY(arena, bool, olds.key_count);
    for (uint32_t predicate = 0; predicate < news.key_count; predicate++) {
        const Ids atoms = buckets_get(&news, predicate);
        for (uint32_t i = 0; atoms.count > 0 && i < olds.key_count; i++) {
            if (!is_taken[i] && buckets_get(&olds, i).count == atoms.count &&
                pair_as(first->ground, second->ground, atoms,
                        first->problem->program->predicates.items[i].signature, partners)) {
                is_taken[i] = true;
                break;
            }
        }
    }
}

static bool is_disjunct(const Ground *ground, AtomId atom) {
    const Ids rules = buckets_get(&ground->rules_of, atom);
    bool is_one = false;
    VEC_EACH (const RuleId, id, &rules) {
        is_one |= !ground_rule(ground, *id)->is_choice && ground_rule(ground, *id)->head_count > 1;
    }
    return is_one;
}

/* An atom without a partner takes that of a copy of it. */
static void pair_by_copies(const Ground *ground, Lit *partners) {
    for (AtomId copy = 0; copy < ground->aspif.atom_count; copy++) {
        const AtomId atom =
            ground->kinds[copy] == ATOM_OPEN ? original_of(ground, copy) : ATOM_TRUE;
        if (atom != ATOM_TRUE && partners[atom] == LIT_FALSE && !is_disjunct(ground, atom)) {
            partners[atom] = partners[copy];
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
    pair_renamed(arena, first, second, pairing.partners);
    pair_opaque(first->ground, ground, &pairing);
    for (AtomId atom = 0; atom < count; atom++) {
        const uint32_t predicate = version_predicate_of(second, atom);
        pairing.is_own[atom] = predicate != NO_ID && (pairing.partners[atom] == LIT_FALSE ||
                                                      table_has(untied, predicate));
    }
    pair_by_copies(ground, pairing.partners);
    pairing.recursions = find_loops(arena, ground, &pairing, &pairing.recursion_count);
    tie_loops_through_not(arena, ground, &pairing);
    return pairing;
}
