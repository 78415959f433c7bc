/* Most counts set the needs of one statement against the rooms of another, and those read best. So
 * each pair of families is tried before all of them together. */
#include "argument/count/count.h"

#include "argument/count/crowd.h"

enum { LEAST_STEPS = 2 * WORK_UNIT, STEPS_PER_WIRE = 16 };

Budget count_budget(const Circuit *circuit) {
    return (Budget){LEAST_STEPS + STEPS_PER_WIRE * (int64_t)circuit->wires.count};
}

static InferenceId count_in(Arena *arena, Propagator *propagator, const Outlook *outlook,
                            uint32_t family_count, Budget *budget) {
    const MeasureVec *needs = &outlook->needs.list;
    Buckets groups = buckets_new(arena, family_count + 1); /* the last has them all */
    while (buckets_filling(arena, &groups)) {
        for (uint32_t id = 0; id < needs->count; id++) {
            buckets_add(&groups, needs->items[id].family, id);
            buckets_add(&groups, family_count, id);
        }
    }
    InferenceId found = NO_ID;
    bool is_done = false;
    for (uint32_t group = 0; !is_done; group++) {
        const Ids members = buckets_get(&groups, group);
        Crowd crowd;
        if (members.count > 0 && crowd_find(arena, outlook, members, budget, &crowd)) {
            found = crowd_justify(arena, propagator, outlook, &crowd);
        }
        is_done = found != NO_ID || members.count == needs->count || budget_exhausted(budget);
    }
    return found;
}

/* The families that have rooms, and then EVERY_FAMILY if there are several. */
static IdVec room_families(Arena *arena, const Demands *demands) {
    Table seen = {0};
    IdVec families = {0};
    VEC_EACH (const Measure, room, &demands->rooms.list) {
        if (table_insert(arena, &seen, room->family)) {
            VEC_PUSH(arena, &families, room->family);
        }
    }
    if (families.count > 1) {
        VEC_PUSH(arena, &families, EVERY_FAMILY);
    }
    return families;
}

InferenceId count_contradiction(Propagator *propagator, Budget *budget) {
    const Circuit *circuit = propagator->circuit;
    if (!budget_spend(budget, (int64_t)circuit->gates.count + circuit->wires.count)) {
        return NO_ID;
    }
    Arena *scratch = arena_new(propagator->arena);
    const Demands demands = demands_read(scratch, propagator);
    const IdVec families = room_families(scratch, &demands);
    InferenceId found = NO_ID;
    for (uint32_t i = 0; found == NO_ID && i < families.count && !budget_exhausted(budget); i++) {
        Arena *arena = arena_new(scratch);
        const Outlook outlook = outlook_new(arena, propagator, &demands, families.items[i], budget);
        if (outlook.needs.list.count > 0) {
            found = count_in(arena, propagator, &outlook, demands.family_count, budget);
        }
        arena_free(arena);
    }
    arena_free(scratch);
    return found;
}
