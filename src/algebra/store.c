#include "algebra/store.h"

void node_map_reset(CauseStore *store, NodeMap *map) {
    if (++map->epoch == 0) {
        map->marks.count = 0;
        map->epoch = 1;
    }
    VEC_EXTEND(store->arena, &map->marks, store->nodes.count);
}

void listing_fill(CauseStore *store, Listing *listing, Cause root) {
    Guard *guard = arena_guard(store->arena);
    node_map_reset(store, &listing->places);
    listing->nodes.count = 0;
    store->visits.count = 0;
    VEC_PUSH(store->arena, &store->visits, (Visit){.cause = root});
    while (store->visits.count > 0) {
        guard_tick(guard);
        Visit *visit = &VEC_LAST(&store->visits);
        const StoredNode *node = stored_node(store, visit->cause);
        if (visit->next_factor == node->factor_count) {
            node_map_put(&listing->places, visit->cause, listing->nodes.count);
            VEC_PUSH(store->arena, &listing->nodes,
                     (ListedNode){.cause = visit->cause, .first = visit->start});
            store->visits.count--;
            continue;
        }
        const Cause factor = stored_factors(store, node)[visit->next_factor++];
        if (!node_map_has(&listing->places, factor)) {
            VEC_PUSH(store->arena, &store->visits,
                     (Visit){.cause = factor, .start = listing->nodes.count});
        }
    }
}
