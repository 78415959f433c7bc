#include "redundancy/absorption.h"

#include "algebra/order.h"

enum { STEPS_PER_PROOF = 16 };

static uint32_t component_of(const Inquiry *inquiry, NodeId node) {
    return rank_of(inquiry->cone->ranking, node)->component;
}

bool rule_is_recursive(const Inquiry *inquiry, WayId way) {
    const uint32_t component = component_of(inquiry, way_head(inquiry->reduct, way));
    EACH_PREMISE (premise, inquiry->reduct, way) {
        if (component_of(inquiry, *premise) == component) {
            return true;
        }
    }
    return false;
}

/* One premise has no cause that absorbs another, and a label keeps it so. */
static bool keeps_causes_apart(const Inquiry *inquiry, WayId way) {
    Reduct *reduct = inquiry->reduct;
    const NodeId head = way_head(reduct, way);
    if (rank_of(inquiry->cone->ranking, head)->is_sole) {
        return true;
    }
    if (reduct_way(reduct, way)->premise_count > 1 || reduct_label_count(reduct, way) > 1 ||
        rule_is_recursive(inquiry, way)) {
        return false;
    }
    const Node *node = reduct_node(reduct, head);
    return node->way_count == 1 || rank_of(inquiry->cone->ranking, head)->is_faithful;
}

static bool is_strictly_stronger(Inquiry *inquiry, DerivationId strong, DerivationId weak) {
    CauseStore *causes = inquiry->reduct->causes;
    const Cause one = inquiry_cause(inquiry, strong);
    const Cause other = inquiry_cause(inquiry, weak);
    return cause_absorbs(causes, one, other, &inquiry->budget) == VERDICT_YES &&
           cause_absorbs(causes, other, one, &inquiry->budget) == VERDICT_NO;
}

static bool is_absorbed_with_some_label(Inquiry *inquiry, WayId way, const DerivationId *premises,
                                        Alternatives rivals, Absorption *found) {
    Reduct *reduct = inquiry->reduct;
    for (uint32_t label = 0; label < reduct_label_count(reduct, way); label++) {
        found->proof = derivation_make(inquiry->derivations, way, reduct_label(reduct, way, label),
                                       premises, reduct_way(reduct, way)->premise_count);
        for (uint32_t i = 0; i < rivals.count; i++) {
            found->stronger = rivals.items[i];
            if (is_strictly_stronger(inquiry, found->stronger, found->proof)) {
                return true;
            }
        }
    }
    return false;
}

/* Steps to the next choice of a proof for each premise. False after the last. */
static bool advance(uint32_t *choice, const Alternatives *premises, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (++choice[i] < premises[i].count) {
            return true;
        }
        choice[i] = 0;
    }
    return false;
}

static Verdict search_causes(Inquiry *inquiry, WayId way, Absorption *found) {
    const Reduct *reduct = inquiry->reduct;
    Arena *arena = inquiry->algebra.arena;
    const uint32_t count = reduct_way(reduct, way)->premise_count;
    bool is_whole = true;
    const Alternatives rivals = inquiry_proofs(inquiry, way_head(reduct, way), &is_whole);
    Alternatives *premises = ARENA_ARRAY(arena, Alternatives, count);
    for (uint32_t i = 0; i < count; i++) {
        premises[i] = inquiry_proofs(inquiry, reduct_premises(reduct, way)[i], &is_whole);
    }
    uint32_t *choice = ARENA_ARRAY(arena, uint32_t, count);
    DerivationId *chosen = ARENA_ARRAY(arena, DerivationId, count);
    do {
        for (uint32_t i = 0; i < count; i++) {
            chosen[i] = premises[i].items[choice[i]];
        }
        if (is_absorbed_with_some_label(inquiry, way, chosen, rivals, found)) {
            return VERDICT_YES;
        }
    } while (budget_spend(&inquiry->budget, STEPS_PER_PROOF) && advance(choice, premises, count));
    return inquiry_verdict(inquiry, is_whole ? VERDICT_NO : VERDICT_UNDECIDED);
}

typedef Verdict Search(Inquiry *inquiry, WayId way, Absorption *found);

static Verdict ask(Inquiry *inquiry, Search *search, WayId way, Absorption *found) {
    if (!inquiry_begin(inquiry)) {
        return VERDICT_UNDECIDED;
    }
    const Verdict verdict = search(inquiry, way, found);
    inquiry_end(inquiry);
    return verdict;
}

Verdict rule_has_absorbed_cause(Inquiry *inquiry, WayId way, Absorption *found) {
    return keeps_causes_apart(inquiry, way) ? VERDICT_NO : ask(inquiry, search_causes, way, found);
}

/* Whether no chain that comes from the node can be part of a chain that comes from elsewhere: its
 * last label is its own, and leads nowhere else. */
static bool is_secluded(const Inquiry *inquiry, NodeId node) {
    const Reduct *reduct = inquiry->reduct;
    const ConeNode flags = inquiry->cone->nodes[node];
    if (flags.is_shared || flags.is_cyclic || node_is_atom(reduct, node)) {
        return !flags.is_shared && !flags.is_cyclic && flags.is_marked;
    }
    EACH_WAY (way, reduct, node) {
        EACH_PREMISE (premise, reduct, way) {
            if (!is_secluded(inquiry, *premise)) {
                return false;
            }
        }
    }
    return true;
}

static bool is_source(const Reduct *reduct, NodeId id) {
    const Node *node = reduct_node(reduct, id);
    return node->way_count == 1 && reduct_way(reduct, node->first_way)->premise_count == 0;
}

/* Whether a chain from the atom could be part of one from another premise of the way. */
static bool may_recur(const Inquiry *inquiry, WayId way, NodeId atom) {
    EACH_PREMISE (other, inquiry->reduct, way) {
        if (*other != atom && (!inquiry->cone->nodes[atom].is_marked ||
                               (component_of(inquiry, atom) <= component_of(inquiry, *other) &&
                                !is_source(inquiry->reduct, *other)))) {
            return true;
        }
    }
    return false;
}

static bool keeps_chains_apart(const Inquiry *inquiry, WayId way) {
    const bool is_recursive = rule_is_recursive(inquiry, way);
    EACH_PREMISE (premise, inquiry->reduct, way) {
        const bool is_apart =
            (node_is_atom(inquiry->reduct, *premise) && !may_recur(inquiry, way, *premise)) ||
            (!is_recursive && is_secluded(inquiry, *premise));
        if (!is_apart) {
            return false;
        }
    }
    return true;
}

/* A chain of an atom in some proof of a premise. An aggregate's proof has several atoms. */
typedef struct {
    Chain chain;
    uint32_t position;
    DerivationId premise, atom;
} Strand;

typedef VEC(Strand) StrandVec;

/* False if a cause is too large to write out. */
static bool add_strands(Inquiry *inquiry, uint32_t position, DerivationId premise,
                        StrandVec *strands) {
    Arena *arena = inquiry->algebra.arena;
    CauseStore *causes = inquiry->reduct->causes;
    IdVec atoms = {0};
    if (node_is_atom(inquiry->reduct, derivation_node(inquiry->derivations, premise))) {
        VEC_PUSH(arena, &atoms, premise);
    } else {
        derivation_premises(inquiry->derivations, premise, arena, &atoms);
    }
    VEC_EACH (const DerivationId, atom, &atoms) {
        const Cause cause = inquiry_cause(inquiry, *atom);
        const uint32_t size = cause_path_labels(causes, cause);
        Chains chains;
        if (size > MOST_PATH_LABELS || !budget_spend(&inquiry->budget, STEPS_PER_PROOF + size) ||
            !cause_chains(causes, cause, arena, &chains)) {
            return false;
        }
        VEC_EACH (const Chain, chain, &chains.canonical) {
            VEC_PUSH(arena, strands, (Strand){*chain, position, premise, *atom});
        }
    }
    return true;
}

static bool can_meet(const Strand *one, const Strand *other) {
    return one->position != other->position ||
           (one->premise == other->premise && one->atom != other->atom);
}

static Chain kept_chain(const Inquiry *inquiry, Chain chain) {
    return (Chain){ARENA_COPY(inquiry->arena, chain.labels, chain.length), chain.length};
}

static Absorption absorption_of(Inquiry *inquiry, WayId way, const Strand *part,
                                const Strand *whole) {
    DerivationId *premises = inquiry_lowest_premises(inquiry, way);
    premises[part->position] = part->premise;
    premises[whole->position] = whole->premise;
    return (Absorption){inquiry_apply(inquiry, way, premises), NO_ID,
                        kept_chain(inquiry, part->chain), kept_chain(inquiry, whole->chain)};
}

static Verdict search_chains(Inquiry *inquiry, WayId way, Absorption *found) {
    const Reduct *reduct = inquiry->reduct;
    StrandVec strands = {0};
    bool is_whole = true;
    for (uint32_t at = 0; at < reduct_way(reduct, way)->premise_count; at++) {
        const Alternatives proofs =
            inquiry_proofs(inquiry, reduct_premises(reduct, way)[at], &is_whole);
        for (uint32_t i = 0; i < proofs.count; i++) {
            is_whole = add_strands(inquiry, at, proofs.items[i], &strands) && is_whole;
        }
    }
    VEC_EACH (const Strand, part, &strands) {
        VEC_EACH (const Strand, whole, &strands) {
            if (can_meet(part, whole) && part->chain.length < whole->chain.length &&
                chain_embeds(part->chain, whole->chain)) {
                *found = absorption_of(inquiry, way, part, whole);
                return VERDICT_YES;
            }
        }
        if (!budget_spend(&inquiry->budget, strands.count)) {
            break;
        }
    }
    return inquiry_verdict(inquiry, is_whole ? VERDICT_NO : VERDICT_UNDECIDED);
}

Verdict rule_has_absorbed_chain(Inquiry *inquiry, WayId way, Absorption *found) {
    return keeps_chains_apart(inquiry, way) ? VERDICT_NO : ask(inquiry, search_chains, way, found);
}
