/* A reason is trapped if each of its near misses lacks a trapped reason: the greatest such set is
 * found by freeing reasons until no more can be. Whoever follows trapped reasons meets a cycle. */
#include "absences/loops.h"

typedef struct {
    Arena *arena;
    const Reasons *reasons;
    Lacks which;
    bool *is_free;
    IdVec freed;
    bool *is_taken; /* by a loop */
} Trap;

static void set_free(Trap *trap, ReasonId id) {
    if (!trap->is_free[id]) {
        trap->is_free[id] = true;
        VEC_PUSH(trap->arena, &trap->freed, id);
    }
}

static void free_all_that_can_be(Trap *trap) {
    const Waiters waiters = waiters_new(trap->arena, trap->reasons, trap->which);
    for (ReasonId id = 0; id < trap->reasons->list.count; id++) {
        const Reason *reason = &trap->reasons->list.items[id];
        if (reason->misses.count == 0 || reason->is_partial || trap->is_taken[id]) {
            set_free(trap, id);
        }
    }
    VEC_EACH (const Waiter, waiter, &waiters.list) {
        if (waiter->pending == 0) {
            set_free(trap, waiter->owner);
        }
    }
    while (trap->freed.count > 0) {
        const Ids waiting = buckets_get(&waiters.by_reason, VEC_POP(&trap->freed));
        VEC_EACH (const uint32_t, index, &waiting) {
            Waiter *waiter = &waiters.list.items[*index];
            if (--waiter->pending == 0) {
                set_free(trap, waiter->owner);
            }
        }
    }
}

/* The miss must be one of a trapped reason. */
static ReasonId trapped_lack(const Trap *trap, const NearMiss *miss) {
    const Lack *lack = miss->lacks.items;
    while (!lack_counts(lack, trap->which) || trap->is_free[lack->reason]) {
        lack++;
    }
    return lack->reason;
}

static Loop gather(const Trap *trap, ReasonId first) {
    Loop loop = {.is_choice = trap->which == LACKS_ALL};
    VEC_PUSH(trap->arena, &loop.members, first);
    trap->is_taken[first] = true;
    for (uint32_t i = 0; i < loop.members.count; i++) {
        VEC_EACH (const NearMiss, miss, &trap->reasons->list.items[loop.members.items[i]].misses) {
            const ReasonId needed = trapped_lack(trap, miss);
            if (!trap->is_taken[needed]) {
                trap->is_taken[needed] = true;
                VEC_PUSH(trap->arena, &loop.members, needed);
            }
        }
    }
    return loop;
}

static void add_loops(Trap *trap, LoopVec *loops) {
    const uint32_t count = trap->reasons->list.count;
    trap->is_free = ARENA_ARRAY(trap->arena, bool, count);
    free_all_that_can_be(trap);
    uint32_t *walks = ARENA_ARRAY(trap->arena, uint32_t, count); /* which first came by, from 1 */
    for (ReasonId start = 0; start < count; start++) {
        ReasonId at = start;
        while (!trap->is_free[at] && walks[at] == 0) {
            walks[at] = start + 1;
            at = trapped_lack(trap, &trap->reasons->list.items[at].misses.items[0]);
        }
        if (walks[at] == start + 1 && !trap->is_taken[at]) {
            const Loop loop = gather(trap, at);
            VEC_PUSH(trap->arena, loops, loop);
        }
    }
}

/* A cycle of premises may be found in the second search too, if it waits for one of the first. */
static bool has_double_negation(const Reasons *reasons, const Loop *loop) {
    VEC_EACH (const ReasonId, member, &loop->members) {
        VEC_EACH (const NearMiss, miss, &reasons->list.items[*member].misses) {
            VEC_EACH (const Lack, lack, &miss->lacks) {
                if (!lack->is_premise) {
                    return true;
                }
            }
        }
    }
    return false;
}

LoopVec find_loops(Arena *arena, const Reasons *reasons) {
    Trap trap = {arena, reasons, LACKS_PREMISES,
                 .is_taken = ARENA_ARRAY(arena, bool, reasons->list.count)};
    LoopVec loops = {0};
    add_loops(&trap, &loops);
    trap.which = LACKS_ALL;
    add_loops(&trap, &loops);
    VEC_EACH (Loop, loop, &loops) {
        loop->is_choice = loop->is_choice && has_double_negation(reasons, loop);
    }
    return loops;
}
