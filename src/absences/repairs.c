/* Reasons and near misses form an AND/OR graph. Its least repairs are found upwards from the ends,
 * the least first, as in Dijkstra's algorithm; then the rest of each, downwards from the questions.
 */
#include "absences/repairs.h"

#include "absences/reasoner.h"
#include "base/heap.h"

enum { UNEXPLORED_CHANGES = 4, MOST_CHANGES = 1 << 30 };

static const Repair NO_REPAIR = {REACH_NONE, MOST_CHANGES};

static Repair together(Repair one, Repair other) {
    const uint32_t changes = one.changes + other.changes;
    return (Repair){one.reach > other.reach ? one.reach : other.reach,
                    changes < MOST_CHANGES ? changes : MOST_CHANGES};
}

static Repair of_remark(const Reason *reason) {
    static const Repair BY_REMARK[] = {
        [REMARK_MISNAMED] = {REACH_MODEL, 0},
        [REMARK_UNDEFINED] = {REACH_CONDITION, 1},
        [REMARK_NEAR_ATOM] = {REACH_MODEL, 0},
        [REMARK_REARRANGED] = {REACH_CONDITION, 1},
        [REMARK_RESHAPED] = {REACH_MODEL, 0},
        [REMARK_STRANDED] = {REACH_MODEL, 2}, /* a rule that is there, and loops, says more */
        [REMARK_REPLACED] = {REACH_CONDITION, 2},
        [REMARK_NO_HEAD] = {REACH_INPUT, 1},
        [REMARK_UNUSED_INPUT] = {REACH_IDLE, 1},
        [REMARK_BASELESS] = {REACH_MODEL, 0},
        [REMARK_ENDLESS] = {REACH_BOUNDARY, 1},
        [REMARK_OTHER_FORM] = {REACH_BOUNDARY, 1},
        [REMARK_UNEXPLORED] = {REACH_MODEL, UNEXPLORED_CHANGES},
    };
    if (reason->remark_kind == REMARK_NO_HEAD && reason->ends_recursion) {
        return (Repair){reason->is_out_of_range ? REACH_IDLE : REACH_BOUNDARY, 1};
    }
    return reason->remark_kind == REMARK_NONE ? NO_REPAIR : BY_REMARK[reason->remark_kind];
}

/* Such as `debug = 1`, by which a constant turns a rule off. */
static bool is_switch(const Literal *literal) {
    if (literal == NULL || literal->kind != LITERAL_COMPARISON) {
        return false;
    }
    const Term *left = literal->comparison.left;
    const Term *right = literal->comparison.chain.items[0].term;
    return left->kind == TERM_SYMBOL && right->kind == TERM_SYMBOL;
}

/* Whether the true atoms that it names are true in every model. */
static bool is_settled(const Reasoner *reasoner, const Blocker *blocker) {
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        if (predicate_openness(reasoner->definitions->dependencies,
                               symbol_signature(reasoner->symbols, evidence->atom)) ==
            OPENNESS_OPEN) {
            return false;
        }
    }
    return blocker->evidence.count > 0;
}

/* Apart from the atoms that it lacks. */
static Repair of_blocker(const Reasons *reasons, const NearMiss *miss, const Blocker *blocker) {
    const Reasoner *reasoner = reasons->reasoner;
    switch (blocker->obstacle) {
    case OBSTACLE_MISSING:
        return (Repair){
            reasons->list.items[blocker->reason].is_out_of_range ? REACH_IDLE : REACH_MODEL, 0};
    case OBSTACLE_UNDEFINED:
        return (Repair){REACH_MODEL, 0};
    case OBSTACLE_COMPARISON:
        if (blocker->particulars->is_misshapen) {
            /* An equation picks the terms of one form, as a head does. */
            return (Repair){blocker->particulars->is_equation ? REACH_BOUNDARY : REACH_INPUT, 2};
        }
        return miss->clause->kind == CLAUSE_FACT ||
                       (miss->clause->step_slot == NO_ID && is_switch(blocker->source))
                   ? (Repair){REACH_BOUNDARY, 1}
                   : (Repair){REACH_CONDITION, 1};
    case OBSTACLE_PRESENT:
    case OBSTACLE_AGGREGATE:
        return (Repair){is_settled(reasoner, blocker) ? REACH_CONDITION : REACH_MODEL, 1};
    case OBSTACLE_UNMATCHED:
    case OBSTACLE_OTHER_HEAD:
        return (Repair){REACH_INPUT, 1};
    case OBSTACLE_NOT_GROUNDED:
        return miss->clause == NULL ? (Repair){REACH_MODEL, 0} : (Repair){REACH_BOUNDARY, 1};
    default:
        return (Repair){REACH_MODEL, 1};
    }
}

static Repair of_miss(const Repairs *repairs, const NearMiss *miss) {
    Repair repair = {0};
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        repair = together(repair, of_blocker(repairs->reasons, miss, blocker));
    }
    VEC_EACH (const Lack, lack, &miss->lacks) {
        repair = together(repair, repairs->own[lack->reason]);
    }
    return repair;
}

typedef struct {
    Arena *arena;
    Heap heap;
    Repair *least; /* by reason */
} Frontier;

static Frontier frontier_new(Arena *arena, uint32_t count) {
    Frontier frontier = {arena, .least = ARENA_ARRAY(arena, Repair, count)};
    for (ReasonId id = 0; id < count; id++) {
        frontier.least[id] = NO_REPAIR;
    }
    return frontier;
}

static void offer(Frontier *frontier, ReasonId id, Repair repair) {
    if (repair_key(repair) < repair_key(frontier->least[id])) {
        frontier->least[id] = repair;
        heap_push(frontier->arena, &frontier->heap, (HeapEntry){repair_key(repair), id});
    }
}

/* NO_ID when none is left. */
static ReasonId take_least(Frontier *frontier) {
    while (frontier->heap.count > 0) {
        const HeapEntry entry = heap_pop(&frontier->heap);
        if (entry.key == repair_key(frontier->least[entry.id])) {
            return entry.id;
        }
    }
    return NO_ID;
}

static void find_own(Arena *arena, Repairs *repairs, const LoopVec *loops) {
    const Reasons *reasons = repairs->reasons;
    Frontier frontier = frontier_new(arena, reasons->list.count);
    repairs->own = frontier.least;
    const Waiters waiters = waiters_new(arena, reasons, LACKS_ALL);
    for (ReasonId id = 0; id < reasons->list.count; id++) {
        offer(&frontier, id, of_remark(&reasons->list.items[id]));
    }
    VEC_EACH (const Loop, loop, loops) {
        VEC_EACH (const ReasonId, member, &loop->members) {
            offer(&frontier, *member, (Repair){REACH_MODEL, 1});
        }
    }
    VEC_EACH (const Waiter, waiter, &waiters.list) {
        if (waiter->pending == 0) {
            offer(&frontier, waiter->owner, of_miss(repairs, waiter->miss));
        }
    }
    for (ReasonId id; (id = take_least(&frontier)) != NO_ID;) {
        const Ids waiting = buckets_get(&waiters.by_reason, id);
        VEC_EACH (const uint32_t, index, &waiting) {
            Waiter *waiter = &waiters.list.items[*index];
            if (--waiter->pending == 0) {
                offer(&frontier, waiter->owner, of_miss(repairs, waiter->miss));
            }
        }
    }
}

static bool is_outdone(const Repairs *repairs, const Reason *reason, const NearMiss *miss) {
    if (of_miss(repairs, miss).reach != REACH_BOUNDARY) {
        return false;
    }
    VEC_EACH (const NearMiss, other, &reason->misses) {
        if (other->statement == miss->statement && of_miss(repairs, other).reach < REACH_BOUNDARY) {
            return true;
        }
    }
    return false;
}

static void weed_misses(const Repairs *repairs, Reason *reason) {
    Reach least = REACH_NONE;
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        const Reach reach = of_miss(repairs, miss).reach;
        least = reach < least ? reach : least;
    }
    const bool expects_boundary = reason->is_in_recursion || least == REACH_MODEL;
    for (uint32_t i = reason->misses.count; i-- > 0;) {
        NearMiss *miss = &reason->misses.items[i];
        const Repair repair = of_miss(repairs, miss);
        const Reach reach = repair.reach;
        miss->remoteness = repair_key(repair);
        miss->is_idle =
            reach > least && (reach == REACH_IDLE || (reach == REACH_BOUNDARY && expects_boundary));
        if (is_outdone(repairs, reason, miss)) {
            reason->further += 1 + miss->alike;
            memmove(miss, miss + 1, (--reason->misses.count - i) * sizeof *miss);
        }
    }
}

/* The elements of an aggregate are ways to lift it, so they come on top of the whole near miss. */
static void offer_details(Frontier *frontier, const NearMiss *miss, Repair whole) {
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        VEC_EACH (const Blocker, detail, &blocker->details) {
            if (detail->obstacle == OBSTACLE_MISSING) {
                offer(frontier, detail->reason, whole);
            }
        }
    }
}

static void find_rest(Arena *arena, Repairs *repairs) {
    const Reasons *reasons = repairs->reasons;
    Frontier frontier = frontier_new(arena, reasons->list.count);
    repairs->rest = frontier.least;
    for (ReasonId id = 0; id < reasons->list.count && reasons->list.items[id].parent == NO_ID;
         id++) {
        offer(&frontier, id, (Repair){0});
    }
    for (ReasonId id; (id = take_least(&frontier)) != NO_ID;) {
        VEC_EACH (const NearMiss, miss, &reasons->list.items[id].misses) {
            if (miss->is_idle) {
                continue;
            }
            const Repair own = of_miss(repairs, miss);
            VEC_EACH (const Lack, lack, &miss->lacks) {
                const Repair others = {own.reach, own.changes - repairs->own[lack->reason].changes};
                offer(&frontier, lack->reason, together(repairs->rest[id], others));
            }
            offer_details(&frontier, miss, together(repairs->rest[id], own));
        }
    }
}

Repairs repairs_find(Arena *arena, Reasons *reasons, const LoopVec *loops) {
    Repairs repairs = {.reasons = reasons};
    find_own(arena, &repairs, loops);
    VEC_EACH (Reason, reason, &reasons->list) {
        weed_misses(&repairs, reason);
    }
    find_rest(arena, &repairs);
    return repairs;
}

Repair repair_by_miss(const Repairs *repairs, ReasonId id, const NearMiss *miss) {
    return together(repairs->rest[id], of_miss(repairs, miss));
}

Repair repair_by_remark(const Repairs *repairs, ReasonId id) {
    return together(repairs->rest[id], of_remark(&repairs->reasons->list.items[id]));
}
