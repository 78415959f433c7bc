#include "argument/count/funnels.h"

typedef struct {
    Arena *arena;
    const Propagator *propagator;
    const Route *routes;
    Budget *budget;
    Table funnels;
    Table funnel_of; /* by a gate in one */
    IdVec pending;
} Funneller;

/* The end that all routes from the gate lead to, or NO_ID. A gate that `is_needed` spoils each
 * funnel that it goes past. */
static GateId sole_end(Funneller *self, GateId gate, bool is_needed) {
    GateId sole = NO_ID;
    uint32_t count = 0;
    VEC_PUSH(self->arena, &self->pending, gate);
    while (self->pending.count > 0 && budget_spend(self->budget, 1)) {
        const GateId next = VEC_POP(&self->pending);
        if (self->routes[next].kind > ROUTE_END) {
            route_step(self->arena, self->propagator, self->routes, next, &self->pending);
            continue;
        }
        count += next != sole;
        sole = next;
        if (is_needed && table_has(&self->funnels, next) &&
            table_get(&self->funnels, next) != table_get(&self->funnel_of, gate)) {
            table_put(self->arena, &self->funnels, next, NO_FUNNEL);
        }
    }
    return count == 1 && sole != gate ? sole : NO_ID;
}

static void try_room(Funneller *self, const Measures *rooms, uint32_t id) {
    const Shares shares = measure_shares(rooms, &rooms->list.items[id]);
    const GateId end = sole_end(self, shares.items[0].gate, false);
    bool is_funnel = end != NO_ID && !table_has(&self->funnels, end);
    for (uint32_t i = 1; is_funnel && i < shares.count; i++) {
        is_funnel = sole_end(self, shares.items[i].gate, false) == end;
    }
    if (is_funnel) {
        table_put(self->arena, &self->funnels, end, id);
        VEC_EACH (const WeightedGate, share, &shares) {
            table_put(self->arena, &self->funnel_of, share->gate, id);
        }
    }
}

Table funnels_find(Arena *arena, const Propagator *propagator, const Demands *demands,
                   const Route *routes, Budget *budget) {
    Funneller self = {arena, propagator, routes, .budget = budget};
    for (uint32_t id = 0; id < demands->rooms.list.count; id++) {
        const Measure *room = &demands->rooms.list.items[id];
        if (room->amount == 1) {
            try_room(&self, &demands->rooms, id);
        }
    }
    for (uint32_t i = 0; self.funnels.count > 0 && i < demands->needs.shares.count; i++) {
        sole_end(&self, demands->needs.shares.items[i].gate, true);
    }
    return self.funnels;
}
