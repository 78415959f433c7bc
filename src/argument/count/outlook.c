#include "argument/count/outlook.h"

typedef struct {
    Arena *arena;
    const Demands *demands;
    uint32_t family;
    Budget *budget;
    Outlook *outlook;
    uint32_t *latest; /* by gate, plus one: its last index into the shares of the needs */
    uint32_t *visits; /* by gate: the last share whose routes passed it */
    IdVec pending;
} Observer;

static bool is_in_view(const Observer *observer, const Measure *room) {
    return observer->family == EVERY_FAMILY || room->family == observer->family;
}

static IdVec counted_gates(const Observer *observer) {
    const Measures *rooms = &observer->demands->rooms;
    IdVec gates = {0};
    VEC_EACH (const Measure, room, &rooms->list) {
        const Shares shares =
            is_in_view(observer, room) ? measure_shares(rooms, room) : (Shares){0};
        VEC_EACH (const WeightedGate, share, &shares) {
            VEC_PUSH(observer->arena, &gates, share->gate);
        }
    }
    return gates;
}

/* No gate adds more to a need than all of it. */
static void add_end(Observer *observer, Measure *need, WeightedGate share) {
    WeightedGateVec *shares = &observer->outlook->needs.shares;
    uint32_t *latest = &observer->latest[share.gate];
    if (*latest <= need->first_share) {
        VEC_PUSH(observer->arena, shares, (WeightedGate){share.gate, 0});
        *latest = shares->count;
        need->share_count++;
    }
    uint32_t *weight = &shares->items[*latest - 1].weight;
    *weight = share.weight < need->amount - *weight ? *weight + share.weight : need->amount;
}

static void add_need(Observer *observer, uint32_t original) {
    Measure need = observer->demands->needs.list.items[original];
    Outlook *outlook = observer->outlook;
    const Shares shares = measure_shares(&observer->demands->needs, &need);
    uint64_t loose = 0;
    for (uint32_t i = 0; i < shares.count && loose < need.amount; i++) {
        loose +=
            outlook->routes[shares.items[i].gate].kind == ROUTE_NONE ? shares.items[i].weight : 0;
    }
    if (loose >= need.amount) {
        return;
    }
    need.first_share = outlook->needs.shares.count;
    need.share_count = 0;
    VEC_EACH (const WeightedGate, share, &shares) {
        const uint32_t visit = 1 + (uint32_t)(share - observer->demands->needs.shares.items);
        VEC_PUSH(observer->arena, &observer->pending, share->gate);
        while (observer->pending.count > 0 && budget_spend(observer->budget, 1)) {
            const GateId gate = VEC_POP(&observer->pending);
            if (observer->visits[gate] == visit) {
                continue;
            }
            observer->visits[gate] = visit;
            if (outlook->routes[gate].kind <= ROUTE_END) {
                add_end(observer, &need, (WeightedGate){gate, share->weight});
            } else {
                route_step(observer->arena, outlook->propagator, outlook->routes, gate,
                           &observer->pending);
            }
        }
    }
    VEC_PUSH(observer->arena, &outlook->needs.list, need);
    VEC_PUSH(observer->arena, &outlook->originals, original);
}

/* Only those between gates that some need counts. */
static Exclusions find_exclusions(const Observer *observer, uint32_t gate_count) {
    Arena *arena = observer->arena;
    const Measures *rooms = &observer->demands->rooms;
    Exclusions found = {buckets_new(arena, gate_count), buckets_new(arena, gate_count)};
    while (buckets_filling(arena, &found.rivals) && buckets_filling(arena, &found.demands)) {
        VEC_EACH (const Measure, room, &rooms->list) {
            const WeightedGate *pair = measure_shares(rooms, room).items;
            if (room->form != QUOTA_CLIQUE || !is_in_view(observer, room) ||
                pair[0].gate == pair[1].gate || observer->latest[pair[0].gate] == 0 ||
                observer->latest[pair[1].gate] == 0) {
                continue;
            }
            for (uint32_t side = 0; side < 2; side++) {
                buckets_add(&found.rivals, pair[side].gate, pair[1 - side].gate);
                buckets_add(&found.demands, pair[side].gate, room->demand);
            }
        }
    }
    return found;
}

static void add_sums(const Observer *observer) {
    const Measures *all = &observer->demands->rooms;
    Measures *rooms = &observer->outlook->rooms;
    VEC_EACH (const Measure, room, &all->list) {
        if (room->form == QUOTA_SUM && is_in_view(observer, room)) {
            VEC_PUSH(observer->arena, &rooms->list, *room);
            VEC_LAST(&rooms->list).first_share = rooms->shares.count;
            VEC_APPEND(observer->arena, &rooms->shares, measure_shares(all, room).items,
                       room->share_count);
        }
    }
}

static void index_rooms(Arena *arena, Outlook *outlook, uint32_t gate_count) {
    const Measures *rooms = &outlook->rooms;
    outlook->owners = ARENA_ARRAY(arena, uint32_t, rooms->shares.count);
    outlook->places = buckets_new(arena, gate_count);
    while (buckets_filling(arena, &outlook->places)) {
        for (uint32_t id = 0; id < rooms->list.count; id++) {
            const Measure *room = &rooms->list.items[id];
            for (uint32_t i = room->first_share; i < room->first_share + room->share_count; i++) {
                buckets_add(&outlook->places, rooms->shares.items[i].gate, i);
                outlook->owners[i] = id;
            }
        }
    }
}

Outlook outlook_new(Arena *arena, const Propagator *propagator, const Demands *demands,
                    uint32_t family, Budget *budget) {
    const uint32_t gate_count = propagator->circuit->gates.count;
    Outlook outlook = {propagator, .demands = demands};
    Observer observer = {arena, demands, family, budget, .outlook = &outlook};
    const IdVec ends = counted_gates(&observer);
    if (!budget_spend(budget, demands->rooms.list.count) || ends.count == 0 ||
        !budget_spend(budget, gate_count)) {
        return outlook;
    }
    outlook.routes = routes_find(arena, propagator, (Ids){ends.items, ends.count}, budget);
    observer.latest = ARENA_ARRAY(arena, uint32_t, gate_count);
    observer.visits = ARENA_ARRAY(arena, uint32_t, gate_count);
    for (uint32_t need = 0; need < demands->needs.list.count; need++) {
        add_need(&observer, need);
    }
    if (outlook.needs.list.count > 1) {
        outlook.funnels = funnels_find(arena, propagator, demands, outlook.routes, budget);
    }
    outlook.needs.list.count = budget_exhausted(budget) ? 0 : outlook.needs.list.count;
    if (outlook.needs.list.count > 0) {
        outlook.exclusions = find_exclusions(&observer, gate_count);
        add_sums(&observer);
        cliques_add(arena, &outlook.exclusions, &outlook.rooms, budget);
        index_rooms(arena, &outlook, gate_count);
    }
    return outlook;
}
