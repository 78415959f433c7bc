/* A flow takes each gate in one need and one room, but a gate may be in several. So each need is
 * first spread evenly over its gates. If no room is then *overloaded*, no count can exist. Else
 * each gate goes to its fullest room. Where rooms overlap, as curricula do, that may hide a crowd,
 * so the needs of each overloaded room are then tried by themselves. */
#include "argument/count/crowd.h"

#include "argument/count/network.h"
#include "base/sort.h"

/* The load of a room that is just full. */
enum { FULL = 1 << 30 };

enum { STEPS_PER_PLACE = 4 };

/* A gate of a need, in the room that it is counted in. */
typedef struct {
    WeightedGate share;
    uint32_t need, room; /* nodes; NO_ID for no room */
    uint32_t room_weight;
} Placement;

/* A need or a room. */
typedef struct {
    const Measure *measure;
    uint64_t factor;
    uint64_t load;
    IdVec needs; /* that load a room, as indexes into the outlook's */
} Station;

typedef struct {
    Arena *arena;
    const Outlook *outlook;
    Budget *budget;
    VEC(Station) nodes; /* the needs first */
    uint32_t need_count;
    Table node_of_room;
    VEC(Placement) placements; /* by need */
    bool has_overlap;
} Seating;

/* NULL if it has none. */
static const Measure *funnel_at(const Outlook *outlook, GateId gate) {
    const uint32_t room = table_get(&outlook->funnels, gate);
    return room < NO_FUNNEL ? &outlook->demands->rooms.list.items[room] : NULL;
}

/* False if an earlier need has one of its gates. Through a funnel, it takes only its own. */
static bool take_gates(const Seating *seating, uint32_t index, Table *taken) {
    const Outlook *outlook = seating->outlook;
    const Measures *originals = &outlook->demands->needs;
    const Shares lists[] = {
        measure_shares(&outlook->needs, &outlook->needs.list.items[index]),
        outlook->funnels.count > 0
            ? measure_shares(originals, &originals->list.items[outlook->originals.items[index]])
            : (Shares){0}};
    for (uint32_t pass = 0; pass < 2 * COUNT_OF(lists); pass++) {
        VEC_EACH (const WeightedGate, share, &lists[pass % 2]) {
            if (pass >= 2) {
                table_insert(seating->arena, taken, share->gate);
            } else if (table_has(taken, share->gate) && funnel_at(outlook, share->gate) == NULL) {
                return false;
            }
        }
    }
    return true;
}

static void add_need(Seating *seating, const Measure *need) {
    const Shares shares = measure_shares(&seating->outlook->needs, need);
    uint64_t total = 0;
    VEC_EACH (const WeightedGate, share, &shares) {
        total += share->weight;
        VEC_PUSH(seating->arena, &seating->placements,
                 (Placement){*share, seating->need_count, NO_ID, 0});
    }
    VEC_PUSH(seating->arena, &seating->nodes,
             (Station){need, .load = total > 0 ? (uint64_t)need->amount * FULL / total : 0});
    seating->need_count++;
}

/* NO_ID if it is the other bound of the need's own instance. */
static uint32_t room_at(Seating *seating, const Measure *need, uint32_t place) {
    const Outlook *outlook = seating->outlook;
    const uint32_t id = outlook->owners[place];
    const Measure *room = &outlook->rooms.list.items[id];
    if (room->family == need->family && demand_origin(outlook->propagator, room->demand) ==
                                            demand_origin(outlook->propagator, need->demand)) {
        return NO_ID;
    }
    if (!table_has(&seating->node_of_room, id)) {
        table_put(seating->arena, &seating->node_of_room, id, seating->nodes.count);
        VEC_PUSH(seating->arena, &seating->nodes, (Station){room, .factor = 1});
    }
    return table_get(&seating->node_of_room, id);
}

static void load_rooms(Seating *seating, const Placement *placement) {
    const Outlook *outlook = seating->outlook;
    const Station need = seating->nodes.items[placement->need];
    const uint32_t index = (uint32_t)(need.measure - outlook->needs.list.items);
    const Ids places = buckets_get(&outlook->places, placement->share.gate);
    budget_spend(seating->budget, STEPS_PER_PLACE * (int64_t)places.count);
    VEC_EACH (const uint32_t, place, &places) {
        const uint32_t node = room_at(seating, need.measure, *place);
        if (node == NO_ID) {
            continue;
        }
        Station *room = &seating->nodes.items[node];
        const uint64_t load = need.load * outlook->rooms.shares.items[*place].weight;
        room->load += room->measure->amount > 0 ? load / room->measure->amount : FULL + 1;
        if (room->needs.count == 0 || VEC_LAST(&room->needs) != index) {
            VEC_PUSH(seating->arena, &room->needs, index);
        }
    }
}

static void choose_room(Seating *seating, Placement *placement) {
    const Outlook *outlook = seating->outlook;
    const Ids places = buckets_get(&outlook->places, placement->share.gate);
    VEC_EACH (const uint32_t, place, &places) {
        const uint32_t room =
            room_at(seating, seating->nodes.items[placement->need].measure, *place);
        const Station *nodes = seating->nodes.items;
        seating->has_overlap |= room != NO_ID && placement->room != NO_ID;
        if (room != NO_ID &&
            (placement->room == NO_ID || nodes[room].load > nodes[placement->room].load)) {
            placement->room = room;
            placement->room_weight = outlook->rooms.shares.items[*place].weight;
        }
    }
}

/* A crate that needs one van is scaled up to its weight, and a shift that has room for one worker
 * to its hours. Either way, no gate may weigh more in its need than in its room. False if the
 * numbers grow too large. */
static bool find_factors(const Seating *seating) {
    Station *nodes = seating->nodes.items;
    VEC_EACH (const Placement, each, &seating->placements) {
        const uint64_t ratio = each->room_weight / each->share.weight;
        uint64_t *factor = &nodes[each->need].factor;
        if (each->room != NO_ID && (*factor == 0 || ratio < *factor)) {
            *factor = ratio > 0 ? ratio : 1;
        }
    }
    VEC_EACH (const Placement, each, &seating->placements) {
        const uint64_t weight = nodes[each->need].factor * each->share.weight;
        if (each->room != NO_ID && weight > nodes[each->room].factor * each->room_weight) {
            nodes[each->room].factor = (weight + each->room_weight - 1) / each->room_weight;
        }
    }
    bool fits = true;
    VEC_EACH (const Station, node, &seating->nodes) {
        fits &= node->factor * node->measure->amount <= UINT32_MAX;
    }
    return fits;
}

static int64_t weight_of(const Seating *seating, const Placement *placement) {
    return (int64_t)seating->nodes.items[placement->need].factor * placement->share.weight;
}

static Network network_of(const Seating *seating) {
    Network network = {.need_count = seating->need_count};
    VEC_EACH (const Station, node, &seating->nodes) {
        VEC_PUSH(seating->arena, &network.amounts, (int64_t)node->factor * node->measure->amount);
    }
    VEC_EACH (const Placement, each, &seating->placements) {
        if (each->room == NO_ID) {
            network.amounts.items[each->need] -= weight_of(seating, each);
        } else {
            VEC_PUSH(seating->arena, &network.channels,
                     (Channel){each->need, each->room, weight_of(seating, each), 0});
        }
    }
    return network;
}

static Crowd crowd_of(Arena *arena, const Seating *seating, const bool *is_crowded) {
    Crowd crowd = {0};
    Table uses = {0}; /* by gate, less one */
    IdVec *gates = ARENA_ARRAY(seating->arena, IdVec, seating->nodes.count);
    VEC_EACH (const Placement, each, &seating->placements) {
        if (is_crowded[each->need] && each->room != NO_ID && is_crowded[each->room]) {
            const GateId gate = each->share.gate;
            if (!table_has(&uses, gate)) {
                VEC_PUSH(arena, &gates[each->room], gate);
            }
        } else if (is_crowded[each->need]) {
            crowd.loose += (uint64_t)weight_of(seating, each);
        }
        const uint32_t before = table_get(&uses, each->share.gate) + 1; /* NO_ID wraps to 0 */
        if (is_crowded[each->need] && before == 1) {
            VEC_PUSH(arena, &crowd.funnels,
                     (Party){funnel_at(seating->outlook, each->share.gate), .factor = 1});
        }
        if (is_crowded[each->need]) {
            table_put(seating->arena, &uses, each->share.gate, before);
        }
    }
    for (uint32_t id = 0; id < seating->nodes.count; id++) {
        const Station *node = &seating->nodes.items[id];
        const Party party = {node->measure, (uint32_t)node->factor, gates[id]};
        if (is_crowded[id]) {
            VEC_PUSH(arena, id < seating->need_count ? &crowd.needs : &crowd.rooms, party);
        }
    }
    return crowd;
}

static int by_load(const void *context, uint32_t left, uint32_t right) {
    const Station *nodes = context;
    return COMPARE(nodes[right].load, nodes[left].load);
}

/* Returns the overloaded rooms, the fullest first. */
static IdVec seat(Seating *seating, Ids needs) {
    Table taken = {0};
    VEC_EACH (const uint32_t, need, &needs) {
        const Measure *measure = &seating->outlook->needs.list.items[*need];
        budget_spend(seating->budget, STEPS_PER_PLACE * (int64_t)measure->share_count);
        if (take_gates(seating, *need, &taken)) {
            add_need(seating, measure);
        }
    }
    VEC_EACH (const Placement, placement, &seating->placements) {
        load_rooms(seating, placement);
    }
    IdVec overloaded = {0};
    for (uint32_t id = seating->need_count; id < seating->nodes.count; id++) {
        if (seating->nodes.items[id].load > FULL) {
            VEC_PUSH(seating->arena, &overloaded, id);
        }
    }
    ids_sort_by(seating->arena, overloaded.items, overloaded.count, by_load, seating->nodes.items);
    return overloaded;
}

static bool find_by_flow(Arena *arena, Seating *seating, Crowd *crowd) {
    VEC_EACH (Placement, placement, &seating->placements) {
        choose_room(seating, placement);
    }
    if (!find_factors(seating)) {
        return false;
    }
    Network network = network_of(seating);
    const bool *is_crowded = network_find_crowd(seating->arena, &network, seating->budget);
    if (is_crowded != NULL) {
        *crowd = crowd_of(arena, seating, is_crowded);
    }
    return is_crowded != NULL;
}

static bool find_in_part(Arena *arena, const Seating *whole, const IdVec *needs, Crowd *crowd) {
    Seating part = {arena_new(whole->arena), whole->outlook, .budget = whole->budget};
    const bool is_found = seat(&part, (Ids){needs->items, needs->count}).count > 0 &&
                          find_by_flow(arena, &part, crowd);
    arena_free(part.arena);
    return is_found;
}

bool crowd_find(Arena *arena, const Outlook *outlook, Ids needs, Budget *budget, Crowd *crowd) {
    Seating whole = {arena_new(arena), outlook, .budget = budget};
    const IdVec overloaded = seat(&whole, needs);
    bool is_found = overloaded.count > 0 && find_by_flow(arena, &whole, crowd);
    Table tried = {0};
    for (uint32_t i = 0;
         !is_found && whole.has_overlap && i < overloaded.count && !budget_exhausted(budget); i++) {
        const IdVec *part = &whole.nodes.items[overloaded.items[i]].needs;
        is_found = part->count < whole.need_count &&
                   table_insert(whole.arena, &tried, hash_ids(0, part->items, part->count)) &&
                   find_in_part(arena, &whole, part, crowd);
    }
    arena_free(whole.arena);
    return is_found;
}
