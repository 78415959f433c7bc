#include "absences/waiters.h"

Waiters waiters_new(Arena *arena, const Reasons *reasons, Lacks which) {
    Waiters waiters = {.by_reason = buckets_new(arena, reasons->list.count)};
    for (ReasonId id = 0; id < reasons->list.count; id++) {
        VEC_EACH (const NearMiss, miss, &reasons->list.items[id].misses) {
            VEC_PUSH(arena, &waiters.list, (Waiter){id, miss, 0});
        }
    }
    while (buckets_filling(arena, &waiters.by_reason)) {
        for (uint32_t i = 0; i < waiters.list.count; i++) {
            Waiter *waiter = &waiters.list.items[i];
            waiter->pending = 0;
            VEC_EACH (const Lack, lack, &waiter->miss->lacks) {
                if (lack_counts(lack, which)) {
                    buckets_add(&waiters.by_reason, lack->reason, i);
                    waiter->pending++;
                }
            }
        }
    }
    return waiters;
}
