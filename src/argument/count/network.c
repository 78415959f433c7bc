/* Each need in turn sends what it can along shortest paths. Where none is left, all that the search
 * reached is stuck for good, and the stuck nodes are one side of a minimum cut. */
#include "argument/count/network.h"

typedef struct {
    Arena *arena;
    Network *network;
    Budget *budget;
    Buckets channels_at;
    bool *is_stuck;
    uint32_t *entries; /* by node: the channel by which the search reached it */
    uint32_t *visits;  /* by node: the last search that did */
    uint32_t visit;
    IdVec reached;
} Pump;

static uint32_t other_end(const Channel *channel, uint32_t node) {
    return node == channel->need ? channel->room : channel->need;
}

static int64_t leeway_from(const Channel *channel, uint32_t node) {
    return node == channel->need ? channel->capacity - channel->flow : channel->flow;
}

/* The nearest room with space, or NO_ID. */
static uint32_t find_space(Pump *pump, uint32_t need) {
    const Network *network = pump->network;
    pump->reached.count = 0;
    pump->visits[need] = ++pump->visit;
    VEC_PUSH(pump->arena, &pump->reached, need);
    for (uint32_t next = 0; next < pump->reached.count; next++) {
        const uint32_t node = pump->reached.items[next];
        const Ids channels = buckets_get(&pump->channels_at, node);
        VEC_EACH (const uint32_t, id, &channels) {
            const Channel *channel = &network->channels.items[*id];
            const uint32_t end = other_end(channel, node);
            budget_spend(pump->budget, 1);
            if (pump->visits[end] == pump->visit || pump->is_stuck[end] ||
                leeway_from(channel, node) == 0) {
                continue;
            }
            pump->visits[end] = pump->visit;
            pump->entries[end] = *id;
            if (end >= network->need_count && network->amounts.items[end] > 0) {
                return end;
            }
            VEC_PUSH(pump->arena, &pump->reached, end);
        }
    }
    return NO_ID;
}

static void send(const Pump *pump, uint32_t need, uint32_t room) {
    int64_t *amounts = pump->network->amounts.items;
    Channel *channels = pump->network->channels.items;
    int64_t amount = amounts[need] < amounts[room] ? amounts[need] : amounts[room];
    for (uint32_t node = room; node != need;) {
        const Channel *channel = &channels[pump->entries[node]];
        node = other_end(channel, node);
        amount = leeway_from(channel, node) < amount ? leeway_from(channel, node) : amount;
    }
    for (uint32_t node = room; node != need;) {
        Channel *channel = &channels[pump->entries[node]];
        node = other_end(channel, node);
        channel->flow += node == channel->need ? amount : -amount;
    }
    amounts[need] -= amount;
    amounts[room] -= amount;
}

/* False if some of it stays behind. */
static bool drain(Pump *pump, uint32_t need) {
    while (pump->network->amounts.items[need] > 0 && !budget_exhausted(pump->budget)) {
        const uint32_t room = find_space(pump, need);
        if (room == NO_ID) {
            VEC_EACH (const uint32_t, node, &pump->reached) {
                pump->is_stuck[*node] = true;
            }
            return false;
        }
        send(pump, need, room);
    }
    return true;
}

static const bool *stuck_with(Pump *pump, uint32_t need) {
    bool *is_crowded = ARENA_ARRAY(pump->arena, bool, pump->network->amounts.count);
    is_crowded[need] = true;
    pump->reached.count = 0;
    VEC_PUSH(pump->arena, &pump->reached, need);
    while (pump->reached.count > 0) {
        const uint32_t node = VEC_POP(&pump->reached);
        const Ids channels = buckets_get(&pump->channels_at, node);
        VEC_EACH (const uint32_t, id, &channels) {
            const uint32_t end = other_end(&pump->network->channels.items[*id], node);
            if (pump->is_stuck[end] && !is_crowded[end]) {
                is_crowded[end] = true;
                VEC_PUSH(pump->arena, &pump->reached, end);
            }
        }
    }
    return is_crowded;
}

const bool *network_find_crowd(Arena *arena, Network *network, Budget *budget) {
    const uint32_t count = network->amounts.count;
    Pump pump = {arena,
                 network,
                 budget,
                 buckets_new(arena, count),
                 ARENA_ARRAY(arena, bool, count),
                 ARENA_ARRAY(arena, uint32_t, count),
                 .visits = ARENA_ARRAY(arena, uint32_t, count)};
    while (buckets_filling(arena, &pump.channels_at)) {
        for (uint32_t id = 0; id < network->channels.count; id++) {
            buckets_add(&pump.channels_at, network->channels.items[id].need, id);
            buckets_add(&pump.channels_at, network->channels.items[id].room, id);
        }
    }
    uint32_t first_stuck = NO_ID;
    for (uint32_t need = 0; need < network->need_count; need++) {
        guard_tick(arena_guard(arena));
        if (!drain(&pump, need) && first_stuck == NO_ID) {
            first_stuck = need;
        }
    }
    return first_stuck != NO_ID ? stuck_with(&pump, first_stuck) : NULL;
}
