#include "algebra/cause.h"

#include "algebra/store.h"

/* Merging a bare product into its parent makes more equal causes share an id. Merging large ones
 * would make a product that grows by one factor at a time quadratic. */
enum { LARGEST_MERGED_PRODUCT = 8 };

/* Most labels are on a node or two. A short list finds those without the cache miss of a table. */
enum { MOST_LISTED = 4 };

CauseStore *cause_store_new(Arena *arena, const Symbols *symbols) {
    CauseStore *store = ARENA_MAKE(arena, CauseStore, .arena = arena, .symbols = symbols);
    VEC_RESERVE(arena, &store->factors, 1);
    VEC_PUSH(arena, &store->nodes, (StoredNode){.label = NO_LABEL});
    return store;
}

const Symbols *cause_store_symbols(const CauseStore *store) {
    return store->symbols;
}

void cause_store_reserve(CauseStore *store, uint32_t count) {
    VEC_RESERVE(store->arena, &store->nodes, count);
}

CauseNode cause_node(const CauseStore *store, Cause cause) {
    const StoredNode *node = stored_node(store, cause);
    return (CauseNode){.label = node->label,
                       .factors = stored_factors(store, node),
                       .factor_count = node->factor_count};
}

uint32_t cause_height(const CauseStore *store, Cause cause) {
    return stored_node(store, cause)->height;
}

uint32_t cause_path_labels(const CauseStore *store, Cause cause) {
    const uint16_t count = stored_node(store, cause)->path_labels;
    return count == UINT16_MAX ? UINT32_MAX : count;
}

static uint16_t saturating_sum(uint16_t left, uint16_t right) {
    return left > UINT16_MAX - right ? UINT16_MAX : (uint16_t)(left + right);
}

static StoredNode measure(const CauseStore *store, const Cause *factors, uint32_t count,
                          Label label) {
    StoredNode node = {.signature = label_bit(label),
                       .label = label,
                       .first_factor = store->factors.count,
                       .factor_count = count,
                       .paths = count == 0 ? 1 : 0};
    for (uint32_t i = 0; i < count; i++) {
        const StoredNode *factor = stored_node(store, factors[i]);
        node.signature |= factor->signature;
        node.height = factor->height > node.height ? factor->height : node.height;
        node.paths = saturating_sum(node.paths, factor->paths);
        node.path_labels = saturating_sum(node.path_labels, factor->path_labels);
    }
    if (label != NO_LABEL) {
        node.height++;
        node.path_labels = saturating_sum(node.path_labels, node.paths);
    }
    return node;
}

static bool has_factors(const CauseStore *store, Cause cause, const Cause *factors,
                        uint32_t count) {
    const StoredNode *node = stored_node(store, cause);
    return node->factor_count == count && ids_equal(stored_factors(store, node), factors, count);
}

static Cause add_node(CauseStore *store, const Cause *factors, uint32_t count, Label label) {
    VEC_PUSH(store->arena, &store->nodes, measure(store, factors, count, label));
    VEC_APPEND(store->arena, &store->factors, factors, count);
    return store->nodes.count - 1;
}

static Cause intern_in_table(CauseStore *store, const Cause *factors, uint32_t count, Label label) {
    TableProbe probe = table_probe(&store->others, hash_ids(hash_id(label), factors, count));
    for (Cause known; table_next(&probe, &known);) {
        if (stored_node(store, known)->label == label &&
            has_factors(store, known, factors, count)) {
            return known;
        }
    }
    const Cause cause = add_node(store, factors, count, label);
    table_add(store->arena, &store->others, probe.hash, cause);
    return cause;
}

static Cause intern(CauseStore *store, const Cause *factors, uint32_t count, Label label) {
    if (symbol_is_direct(label)) {
        return intern_in_table(store, factors, count, label);
    }
    VEC_EXTEND(store->arena, &store->of_label, symbol_index(label) + 1);
    Cause *list = &store->of_label.items[symbol_index(label)];
    uint32_t listed = 0;
    for (Cause known = *list; known != CAUSE_ONE; known = stored_node(store, known)->sibling) {
        if (has_factors(store, known, factors, count)) {
            return known;
        }
        listed++;
    }
    if (listed == MOST_LISTED) {
        return intern_in_table(store, factors, count, label);
    }
    const Cause cause = add_node(store, factors, count, label);
    store->nodes.items[cause].sibling = *list;
    *list = cause;
    return cause;
}

Cause cause_of_label(CauseStore *store, Label label) {
    return label == NO_LABEL ? CAUSE_ONE : intern(store, NULL, 0, label);
}

Cause cause_step_label(CauseStore *store, const Cause *premises, uint32_t count, Label label) {
    CauseVec *factors = &store->pending;
    factors->count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const StoredNode *premise = stored_node(store, premises[i]);
        if (premise->label == NO_LABEL && premise->factor_count <= LARGEST_MERGED_PRODUCT) {
            VEC_APPEND(store->arena, factors, stored_factors(store, premise),
                       premise->factor_count);
        } else {
            VEC_PUSH(store->arena, factors, premises[i]);
        }
    }
    if (factors->count > 2 || (factors->count == 2 && factors->items[0] >= factors->items[1])) {
        factors->count = ids_sort_unique(factors->items, factors->count);
    }
    if (label == NO_LABEL && factors->count <= 1) {
        return factors->count == 0 ? CAUSE_ONE : factors->items[0];
    }
    return intern(store, factors->items, factors->count, label);
}

Cause cause_step(CauseStore *store, const Cause *premises, uint32_t count, Cause applied) {
    const StoredNode *node = stored_node(store, applied);
    if (count == 0) {
        return applied;
    }
    if (node->factor_count == 0) {
        return cause_step_label(store, premises, count, node->label);
    }
    return cause_apply(store, cause_step_label(store, premises, count, NO_LABEL), applied);
}

Cause cause_multiply(CauseStore *store, Cause left, Cause right) {
    return cause_step_label(store, (Cause[]){left, right}, 2, NO_LABEL);
}

/* Copies the DAG of `right`, with `left` as the premise of each of its sources. */
Cause cause_apply(CauseStore *store, Cause left, Cause right) {
    if (left == CAUSE_ONE) {
        return right;
    }
    Listing *listing = &store->listing;
    CauseVec *images = &store->images;
    listing_fill(store, listing, right);
    VEC_EACH (ListedNode, listed, &listing->nodes) {
        const CauseNode node = cause_node(store, listed->cause);
        images->count = 0;
        for (uint32_t i = 0; i < node.factor_count; i++) {
            VEC_PUSH(store->arena, images, listing_node(listing, node.factors[i])->note);
        }
        if (node.factor_count == 0) {
            VEC_PUSH(store->arena, images, left);
        }
        listed->note = cause_step_label(store, images->items, images->count, node.label);
    }
    return listing_node(listing, right)->note;
}

void cause_labels(CauseStore *store, Cause cause, Arena *arena, SymbolVec *labels) {
    listing_fill(store, &store->listing, cause);
    table_clear(store->arena, &store->seen_labels);
    VEC_EACH (const ListedNode, listed, &store->listing.nodes) {
        const Label label = stored_node(store, listed->cause)->label;
        if (label != NO_LABEL && table_insert(store->arena, &store->seen_labels, label)) {
            VEC_PUSH(arena, labels, label);
        }
    }
}
