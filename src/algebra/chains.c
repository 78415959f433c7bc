/* The paths of a cause are listed and sorted, then judged from the longest down. Only a longer
 * chain can absorb a path, and only one that holds its rarest label, so few pairs are compared. */
#include "algebra/chains.h"

#include "algebra/store.h"
#include "base/sort.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"

typedef struct {
    Chain chain;
    uint32_t absorber; /* a path; NO_ID if this one is canonical */
    uint32_t place;    /* of a canonical path in the result */
} OpenPath;

/* A link in the list of the canonical paths that hold one label. */
typedef struct {
    uint32_t path;
    uint32_t next;
    uint32_t length; /* of the list from here */
} Holder;

typedef struct Paths {
    CauseStore *store;
    VEC(OpenPath) all;
    IdVec sorted; /* without repeats */
    IdVec longest_first;
    SymbolVec trail; /* the labels from the root to the node being visited */
    VEC(Holder) holders;
    Table first_holders;
} Paths;

bool chain_embeds(Chain part, Chain whole) {
    uint32_t matched = 0;
    for (uint32_t i = 0; i < whole.length && matched < part.length; i++) {
        matched += whole.labels[i] == part.labels[matched];
    }
    return matched == part.length;
}

int chain_compare(const Symbols *symbols, Chain left, Chain right) {
    for (uint32_t i = 0; i < left.length && i < right.length; i++) {
        if (left.labels[i] != right.labels[i]) {
            return symbol_compare_by_name(symbols, left.labels[i], right.labels[i]);
        }
    }
    return COMPARE(left.length, right.length);
}

static void enter(Paths *paths, Cause cause) {
    CauseStore *store = paths->store;
    VEC_PUSH(store->arena, &store->visits, (Visit){.cause = cause, .start = paths->trail.count});
    const Label label = stored_node(store, cause)->label;
    if (label != NO_LABEL) {
        VEC_PUSH(store->arena, &paths->trail, label);
    }
}

/* `labels` has room for the labels of all the paths. */
static void list_paths(Paths *paths, Cause cause, Label *labels) {
    CauseStore *store = paths->store;
    paths->all.count = 0;
    paths->trail.count = 0;
    store->visits.count = 0;
    enter(paths, cause);
    while (store->visits.count > 0) {
        Visit *visit = &VEC_LAST(&store->visits);
        const StoredNode *node = stored_node(store, visit->cause);
        if (visit->next_factor < node->factor_count) {
            enter(paths, stored_factors(store, node)[visit->next_factor++]);
            continue;
        }
        if (node->factor_count == 0) {
            const Chain chain = {.labels = labels, .length = paths->trail.count};
            for (uint32_t i = chain.length; i > 0; i--) {
                *labels++ = paths->trail.items[i - 1];
            }
            VEC_PUSH(store->arena, &paths->all, (OpenPath){.chain = chain, .absorber = NO_ID});
        }
        paths->trail.count = VEC_POP(&store->visits).start;
    }
}

static int compare_labels(const void *context, uint32_t left, uint32_t right) {
    const Paths *paths = context;
    return chain_compare(paths->store->symbols, paths->all.items[left].chain,
                         paths->all.items[right].chain);
}

static int compare_longest_first(const void *context, uint32_t left, uint32_t right) {
    const Paths *paths = context;
    return COMPARE(paths->all.items[right].chain.length, paths->all.items[left].chain.length);
}

static void sort_paths(Paths *paths) {
    Arena *arena = paths->store->arena;
    IdVec *sorted = &paths->sorted;
    sorted->count = 0;
    for (uint32_t path = 0; path < paths->all.count; path++) {
        VEC_PUSH(arena, sorted, path);
    }
    ids_sort_by(arena, sorted->items, sorted->count, compare_labels, paths);
    sorted->count = 1;
    for (uint32_t i = 1; i < paths->all.count; i++) {
        if (compare_labels(paths, VEC_LAST(sorted), sorted->items[i]) != 0) {
            sorted->items[sorted->count++] = sorted->items[i];
        }
    }
    paths->longest_first.count = 0;
    VEC_APPEND(arena, &paths->longest_first, sorted->items, sorted->count);
    ids_sort_by(arena, paths->longest_first.items, sorted->count, compare_longest_first, paths);
}

static void add_holder(Paths *paths, uint32_t path) {
    Arena *arena = paths->store->arena;
    const Chain chain = paths->all.items[path].chain;
    for (uint32_t i = 0; i < chain.length; i++) {
        const uint32_t next = table_get(&paths->first_holders, chain.labels[i]);
        if (next == NO_ID || paths->holders.items[next].path != path) {
            const uint32_t length = next == NO_ID ? 1 : paths->holders.items[next].length + 1;
            table_put(arena, &paths->first_holders, chain.labels[i], paths->holders.count);
            VEC_PUSH(arena, &paths->holders, (Holder){path, next, length});
        }
    }
}

static uint32_t find_absorber(const Paths *paths, Chain chain) {
    const Holder *holders = paths->holders.items;
    uint32_t rarest = NO_ID;
    for (uint32_t i = 0; i < chain.length; i++) {
        const uint32_t first = table_get(&paths->first_holders, chain.labels[i]);
        if (first == NO_ID) {
            return NO_ID;
        }
        if (rarest == NO_ID || holders[first].length < holders[rarest].length) {
            rarest = first;
        }
    }
    for (uint32_t link = rarest; link != NO_ID; link = holders[link].next) {
        if (chain_embeds(chain, paths->all.items[holders[link].path].chain)) {
            return holders[link].path;
        }
    }
    return NO_ID;
}

static void find_absorbers(Paths *paths) {
    const uint32_t *order = paths->longest_first.items;
    paths->holders.count = 0;
    table_clear(paths->store->arena, &paths->first_holders);
    for (uint32_t judged = 0, indexed = 0; judged < paths->longest_first.count; judged++) {
        OpenPath *path = &paths->all.items[order[judged]];
        for (; paths->all.items[order[indexed]].chain.length > path->chain.length; indexed++) {
            if (paths->all.items[order[indexed]].absorber == NO_ID) {
                add_holder(paths, order[indexed]);
            }
        }
        path->absorber = find_absorber(paths, path->chain);
    }
}

static void collect(Paths *paths, Arena *arena, Chains *chains) {
    VEC_RESERVE(arena, &chains->canonical, paths->sorted.count);
    VEC_EACH (const uint32_t, id, &paths->sorted) {
        OpenPath *path = &paths->all.items[*id];
        if (path->absorber == NO_ID) {
            path->place = chains->canonical.count;
            VEC_PUSH(arena, &chains->canonical, path->chain);
        }
    }
    VEC_EACH (const uint32_t, id, &paths->sorted) {
        const OpenPath *path = &paths->all.items[*id];
        if (path->absorber != NO_ID) {
            VEC_PUSH(arena, &chains->absorbed,
                     (AbsorbedChain){path->chain, paths->all.items[path->absorber].place});
        }
    }
}

bool cause_chains(CauseStore *store, Cause cause, Arena *arena, Chains *chains) {
    *chains = (Chains){0};
    const uint32_t label_count = cause_path_labels(store, cause);
    if (cause == CAUSE_ONE || label_count > MOST_PATH_LABELS) {
        return cause == CAUSE_ONE;
    }
    if (store->paths == NULL) {
        store->paths = ARENA_NEW(store->arena, Paths);
        store->paths->store = store;
    }
    guard_tick(arena_guard(arena));
    list_paths(store->paths, cause, ARENA_ARRAY(arena, Label, label_count));
    sort_paths(store->paths);
    find_absorbers(store->paths);
    collect(store->paths, arena, chains);
    return true;
}

Cause cause_of_chains(CauseStore *store, const ChainVec *chains) {
    CauseVec *factors = &store->images;
    factors->count = 0;
    VEC_EACH (const Chain, chain, chains) {
        Cause prefix = CAUSE_ONE;
        for (uint32_t i = 0; i < chain->length; i++) {
            prefix = cause_step_label(store, &prefix, 1, chain->labels[i]);
        }
        VEC_PUSH(store->arena, factors, prefix);
    }
    return cause_step_label(store, factors->items, factors->count, NO_LABEL);
}

void chain_write(Text *out, const Symbols *symbols, Chain chain) {
    for (uint32_t i = 0; i < chain.length; i++) {
        text_put(out, i > 0 ? "·" : "");
        symbol_write(out, symbols, chain.labels[i]);
    }
}

void chains_write(Text *out, const Symbols *symbols, const ChainVec *chains) {
    text_put(out, chains->count == 0 ? "1" : "");
    for (uint32_t i = 0; i < chains->count; i++) {
        text_put(out, i > 0 ? " * " : "");
        chain_write(out, symbols, chains->items[i]);
    }
}

bool cause_write(Text *out, CauseStore *store, Cause cause) {
    Arena *arena = arena_new(store->arena);
    Chains chains;
    const bool fits = cause_chains(store, cause, arena, &chains);
    if (fits) {
        chains_write(out, store->symbols, &chains.canonical);
    }
    arena_free(arena);
    return fits;
}
