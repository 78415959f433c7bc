/* A reason is trapped if each of its near misses needs a trapped reason: the greatest such set is
 * found by freeing reasons until no more can be. Whoever follows trapped reasons meets a cycle. */
#include "analysis/reasons/loops.h"

typedef struct {
    ReasonId owner;
    uint32_t trapped_needs;
} Waiter;

typedef struct {
    uint32_t waiter;
    uint32_t next; /* that waits for the same reason, plus one */
} Wait;

typedef struct {
    Arena *arena;
    const Reasons *reasons;
    VEC(Waiter) waiters;
    VEC(Wait) waits;
    uint32_t *first_wait; /* by reason, plus one */
    bool *is_free;
    IdVec freed;
} Trap;

static void set_free(Trap *trap, ReasonId id) {
    if (!trap->is_free[id]) {
        trap->is_free[id] = true;
        VEC_PUSH(trap->arena, &trap->freed, id);
    }
}

static void add_waiter(Trap *trap, ReasonId owner, const NearMiss *miss) {
    Waiter waiter = {owner, 0};
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (blocker->obstacle == OBSTACLE_MISSING) {
            VEC_PUSH(trap->arena, &trap->waits,
                     (Wait){trap->waiters.count, trap->first_wait[blocker->reason]});
            trap->first_wait[blocker->reason] = trap->waits.count;
            waiter.trapped_needs++;
        }
    }
    VEC_PUSH(trap->arena, &trap->waiters, waiter);
    if (waiter.trapped_needs == 0) {
        set_free(trap, owner);
    }
}

static void free_all_that_can_be(Trap *trap) {
    for (ReasonId id = 0; id < trap->reasons->list.count; id++) {
        const Reason *reason = &trap->reasons->list.items[id];
        if (reason->misses.count == 0 || reason->is_partial) {
            set_free(trap, id);
        }
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            add_waiter(trap, id, miss);
        }
    }
    while (trap->freed.count > 0) {
        const ReasonId id = VEC_POP(&trap->freed);
        for (uint32_t at = trap->first_wait[id]; at != 0; at = trap->waits.items[at - 1].next) {
            Waiter *waiter = &trap->waiters.items[trap->waits.items[at - 1].waiter];
            if (--waiter->trapped_needs == 0) {
                set_free(trap, waiter->owner);
            }
        }
    }
}

/* The miss must be one of a trapped reason. */
static ReasonId trapped_need(const Trap *trap, const NearMiss *miss) {
    const Blocker *blocker = miss->blockers.items;
    while (blocker->obstacle != OBSTACLE_MISSING || trap->is_free[blocker->reason]) {
        blocker++;
    }
    return blocker->reason;
}

static IdVec gather(const Trap *trap, ReasonId first, bool *is_taken) {
    IdVec members = {0};
    VEC_PUSH(trap->arena, &members, first);
    is_taken[first] = true;
    for (uint32_t i = 0; i < members.count; i++) {
        const Reason *member = &trap->reasons->list.items[members.items[i]];
        VEC_EACH (const NearMiss, miss, &member->misses) {
            const ReasonId needed = trapped_need(trap, miss);
            if (!is_taken[needed]) {
                is_taken[needed] = true;
                VEC_PUSH(trap->arena, &members, needed);
            }
        }
    }
    return members;
}

LoopVec find_loops(Arena *arena, const Reasons *reasons) {
    const uint32_t count = reasons->list.count;
    Trap trap = {.arena = arena,
                 .reasons = reasons,
                 .first_wait = ARENA_ARRAY(arena, uint32_t, count),
                 .is_free = ARENA_ARRAY(arena, bool, count)};
    free_all_that_can_be(&trap);
    uint32_t *walks = ARENA_ARRAY(arena, uint32_t, count); /* which first came by, from 1 */
    bool *is_taken = ARENA_ARRAY(arena, bool, count);
    LoopVec loops = {0};
    for (ReasonId start = 0; start < count; start++) {
        ReasonId at = start;
        while (!trap.is_free[at] && walks[at] == 0) {
            walks[at] = start + 1;
            at = trapped_need(&trap, &reasons->list.items[at].misses.items[0]);
        }
        if (walks[at] == start + 1 && !is_taken[at]) {
            const IdVec members = gather(&trap, at, is_taken);
            VEC_PUSH(arena, &loops, members);
        }
    }
    return loops;
}
