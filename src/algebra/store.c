#include "algebra/store.h"

static void listing_clear(CauseStore *store, Listing *listing) {
    if (++listing->epoch == 0) {
        listing->marks.count = 0;
        listing->epoch = 1;
    }
    VEC_EXTEND(store->arena, &listing->marks, store->nodes.count);
    listing->nodes.count = 0;
}

void listing_fill(CauseStore *store, Listing *listing, Cause root) {
    Guard *guard = arena_guard(store->arena);
    listing_clear(store, listing);
    store->visits.count = 0;
    VEC_PUSH(store->arena, &store->visits, (Visit){.cause = root});
    while (store->visits.count > 0) {
        guard_tick(guard);
        Visit *visit = &VEC_LAST(&store->visits);
        const StoredNode *node = stored_node(store, visit->cause);
        if (visit->next_factor == node->factor_count) {
            listing->marks.items[visit->cause] = (NodeMark){listing->epoch, listing->nodes.count};
            VEC_PUSH(store->arena, &listing->nodes,
                     (ListedNode){.cause = visit->cause, .first = visit->start});
            store->visits.count--;
            continue;
        }
        const Cause factor = stored_factors(store, node)[visit->next_factor++];
        if (!listing_has(listing, factor)) {
            VEC_PUSH(store->arena, &store->visits,
                     (Visit){.cause = factor, .start = listing->nodes.count});
        }
    }
}
