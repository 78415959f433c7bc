/* Each quota is read again from its corollaries, as an inequality over atoms. Their sum says that
 * the needs are at most the room, plus whatever weight the rooms do not cover. */
#include "argument/check_count.h"

/* A map from atoms to weights. */
typedef struct {
    Table places;
    IdVec atoms;
    VEC(uint64_t) weights;
} Sum;

typedef struct {
    Arena *arena;
    const Knowledge *premises;
    const Reckoning *reckoning;
    Table links;     /* by atom */
    Table funnelled; /* the atoms of the funnels, at which the needs stop following links */
    Table ends;      /* the atoms that the links have led to, from the atom in hand */
    Sum terms;       /* of the quota in hand */
    Sum needed, housed;
} Adder;

static void add_term(Arena *arena, Sum *sum, AtomId atom, uint64_t weight) {
    if (!table_has(&sum->places, atom)) {
        table_put(arena, &sum->places, atom, sum->atoms.count);
        VEC_PUSH(arena, &sum->atoms, atom);
        VEC_PUSH(arena, &sum->weights, 0);
    }
    sum->weights.items[table_get(&sum->places, atom)] += weight;
}

static Ids lits_at(const Adder *adder, uint32_t corollary) {
    return corollary_lits(adder->reckoning, &adder->reckoning->corollaries.items[corollary]);
}

/* An auxiliary atom may be only another name for an atom. */
static AtomId original_of(const Ground *ground, AtomId atom) {
    const Body *body = sum_body(ground, atom);
    if (body == NULL || body->count != 1 || body->bound != 1 ||
        aspif_weight(&ground->aspif, *body, 0) == 0) {
        return atom;
    }
    const Lit lit = aspif_lits(&ground->aspif, *body).items[0];
    return lit_holds(lit) ? original_of(ground, lit_atom(lit)) : atom;
}

/* Where the atom holds, so does one of those that its links end in. */
static bool add_linked(Adder *adder, AtomId atom, uint64_t weight, uint32_t depth) {
    guard_tick(arena_guard(adder->arena));
    if (depth == 0) {
        table_clear(adder->arena, &adder->ends);
    }
    const uint32_t link =
        table_has(&adder->funnelled, atom) ? NO_ID : table_get(&adder->links, atom);
    if (link == NO_ID) {
        if (lit_truth(adder->premises, lit_of(atom, true)) != TRUTH_FALSE &&
            table_insert(adder->arena, &adder->ends, atom)) {
            add_term(adder->arena, &adder->terms, atom, weight);
        }
        return true;
    }
    const Ids lits = lits_at(adder, link);
    bool is_valid = depth < DEEPEST_LINK;
    for (uint32_t i = 1; is_valid && i < lits.count; i++) {
        is_valid = lit_holds(lits.items[i]) &&
                   add_linked(adder, lit_atom(lits.items[i]), weight, depth + 1);
    }
    return is_valid;
}

static bool read_clause(Adder *adder, const Quota *quota) {
    const Ids lits = lits_at(adder, quota->first_corollary);
    bool is_valid = quota->is_need && quota->amount == 1;
    VEC_EACH (const Lit, lit, &lits) {
        is_valid &= lit_holds(*lit) && add_linked(adder, lit_atom(*lit), 1, 0);
    }
    return is_valid;
}

/* As many different pairs as the atoms can make are all of their pairs. */
static bool read_clique(Adder *adder, const Quota *quota) {
    Table pairs = {0};
    for (uint32_t i = 0; i < quota->corollary_count; i++) {
        const Ids lits = lits_at(adder, quota->first_corollary + i);
        if (lits.count != 2 || lit_holds(lits.items[0]) || lit_holds(lits.items[1]) ||
            lits.items[0] == lits.items[1]) {
            return false;
        }
        uint32_t places[2];
        for (uint32_t side = 0; side < 2; side++) {
            add_term(adder->arena, &adder->terms, lit_atom(lits.items[side]), 0);
            places[side] = table_get(&adder->terms.places, lit_atom(lits.items[side]));
            adder->terms.weights.items[places[side]] = 1;
        }
        const uint32_t later = places[0] > places[1] ? places[0] : places[1];
        table_insert(adder->arena, &pairs, later * (later - 1) / 2 + places[0] + places[1] - later);
    }
    const uint64_t count = adder->terms.atoms.count;
    return !quota->is_need && quota->amount == 1 && pairs.count == count * (count - 1) / 2;
}

/* The sum is known to reach the bound, or else to stay below it. Each further corollary says that
 * it does not lie between two others. */
static bool tighten(const Adder *adder, const Quota *quota, bool reaches, Body *sum) {
    const Ground *ground = adder->premises->ground;
    for (uint32_t i = 1; i < quota->corollary_count; i++) {
        const Ids lits = lits_at(adder, quota->first_corollary + i);
        if (lits.count != 2 || lit_holds(lits.items[0]) || !lit_holds(lits.items[1])) {
            return false;
        }
        const Body *from = sum_body(ground, lit_atom(lits.items[!reaches]));
        const Body *to = sum_body(ground, lit_atom(lits.items[reaches]));
        if (from == NULL || to == NULL || from->bound != sum->bound ||
            !sums_are_alike(ground, from, sum) || !sums_are_alike(ground, to, sum)) {
            return false;
        }
        *sum = *to;
    }
    return true;
}

/* That a body holds, or fails, is that enough of its literals do. */
static bool read_sum(Adder *adder, const Quota *quota) {
    const Ground *ground = adder->premises->ground;
    const Ids claim = lits_at(adder, quota->first_corollary);
    const Body *body = claim.count == 1 ? sum_body(ground, lit_atom(claim.items[0])) : NULL;
    if (body == NULL) {
        return false;
    }
    const bool holds = lit_holds(claim.items[0]);
    Body sum = *body;
    bool is_valid = tighten(adder, quota, holds, &sum);
    const Ids lits = aspif_lits(&ground->aspif, sum);
    int64_t enough = holds ? sum.bound : 1 - (int64_t)sum.bound;
    int64_t granted = 0; /* the weight of what may be true, and is not counted */
    int64_t counted = 0;
    for (uint32_t i = 0; i < lits.count; i++) {
        const Lit lit = holds ? lits.items[i] : lit_not(lits.items[i]);
        const uint32_t weight = aspif_weight(&ground->aspif, sum, i);
        const AtomId atom = original_of(ground, lit_atom(lit));
        const Truth truth = lit_truth(adder->premises, lit);
        enough += holds ? 0 : weight;
        if (truth != TRUTH_UNKNOWN || lit_holds(lit) != quota->is_need) {
            granted += truth == TRUTH_FALSE ? 0 : weight;
        } else if (quota->is_need) {
            is_valid &= add_linked(adder, atom, weight, 0);
        } else {
            add_term(adder->arena, &adder->terms, atom, weight);
            counted += weight;
        }
    }
    return is_valid && (quota->is_need ? quota->amount <= enough - granted
                                       : quota->amount >= counted + granted - enough);
}

static void clear_terms(Adder *adder) {
    table_clear(adder->arena, &adder->terms.places);
    adder->terms.atoms.count = adder->terms.weights.count = 0;
}

static bool read_quota(Adder *adder, const Quota *quota) {
    clear_terms(adder);
    return quota->corollary_count > 0 && quota_total(quota) <= UINT32_MAX &&
           (quota->form == QUOTA_CLAUSE   ? read_clause
            : quota->form == QUOTA_CLIQUE ? read_clique
                                          : read_sum)(adder, quota);
}

/* Appends the atoms of which at most one holds. */
static bool read_funnel(Adder *adder, const Quota *quota, IdVec *atoms) {
    const bool is_valid = !quota->is_need && quota->amount == 1 && read_quota(adder, quota);
    for (uint32_t i = 0; is_valid && i < adder->terms.atoms.count; i++) {
        if (adder->terms.weights.items[i] > 0) {
            table_insert(adder->arena, &adder->funnelled, adder->terms.atoms.items[i]);
            VEC_PUSH(adder->arena, atoms, adder->terms.atoms.items[i]);
        }
    }
    return is_valid;
}

/* Together they give the needs no more than the heaviest does, and only if one of their ends holds.
 */
static bool pass_funnel(Adder *adder, const IdVec *atoms) {
    uint64_t heaviest = 0;
    bool is_valid = true;
    clear_terms(adder);
    VEC_EACH (const AtomId, atom, atoms) {
        const uint32_t place = table_get(&adder->needed.places, *atom);
        if (place != NO_ID) {
            uint64_t *weight = &adder->needed.weights.items[place];
            heaviest = *weight > heaviest ? *weight : heaviest;
            *weight = 0;
            is_valid &= add_linked(adder, *atom, 1, 0);
        }
    }
    VEC_EACH (const AtomId, end, &adder->terms.atoms) {
        add_term(adder->arena, &adder->needed, *end, heaviest);
    }
    return is_valid;
}

/* No atom adds more to a need than all of it. */
static bool add_quota(Adder *adder, const Quota *quota) {
    const Sum *terms = &adder->terms;
    if (!read_quota(adder, quota)) {
        return false;
    }
    for (uint32_t i = 0; i < terms->atoms.count; i++) {
        const uint64_t most = quota->is_need ? quota->amount : UINT32_MAX;
        const uint64_t weight = terms->weights.items[i] < most ? terms->weights.items[i] : most;
        add_term(adder->arena, quota->is_need ? &adder->needed : &adder->housed,
                 terms->atoms.items[i], weight * quota->factor);
    }
    return true;
}

static uint64_t loose_weight(const Adder *adder) {
    uint64_t loose = 0;
    for (uint32_t i = 0; i < adder->needed.atoms.count; i++) {
        const uint32_t place = table_get(&adder->housed.places, adder->needed.atoms.items[i]);
        const uint64_t housed = place != NO_ID ? adder->housed.weights.items[place] : 0;
        const uint64_t needed = adder->needed.weights.items[i];
        loose += needed > housed ? needed - housed : 0;
    }
    return loose;
}

bool reckoning_adds_up(Arena *arena, const Knowledge *premises, const Reckoning *reckoning) {
    Adder adder = {arena_new(arena), premises, .reckoning = reckoning};
    bool is_valid = true;
    for (uint32_t i = reckoning->first_link; is_valid && i < reckoning->corollaries.count; i++) {
        const Ids lits = lits_at(&adder, i);
        is_valid = lits.count > 0 && !lit_holds(lits.items[0]);
        table_put(adder.arena, &adder.links, is_valid ? lit_atom(lits.items[0]) : ATOM_TRUE, i);
    }
    uint64_t need = 0;
    uint64_t room = reckoning->loose;
    const Quota *quotas = reckoning->quotas.items;
    IdVec *funnels = ARENA_ARRAY(adder.arena, IdVec, reckoning->quotas.count);
    for (uint32_t i = 0; is_valid && i < reckoning->quotas.count; i++) {
        is_valid = !quotas[i].is_funnel || read_funnel(&adder, &quotas[i], &funnels[i]);
    }
    for (uint32_t i = 0; is_valid && i < reckoning->quotas.count; i++) {
        if (!quotas[i].is_funnel) {
            is_valid = add_quota(&adder, &quotas[i]);
            *(quotas[i].is_need ? &need : &room) += quota_total(&quotas[i]);
        }
    }
    table_clear(adder.arena, &adder.funnelled);
    for (uint32_t i = 0; is_valid && i < reckoning->quotas.count; i++) {
        is_valid = pass_funnel(&adder, &funnels[i]);
    }
    is_valid = is_valid && loose_weight(&adder) <= reckoning->loose && need > room;
    arena_free(adder.arena);
    return is_valid;
}
