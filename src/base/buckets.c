#include "base/buckets.h"

Buckets buckets_new(Arena *arena, uint32_t key_count) {
    return (Buckets){ARENA_ARRAY(arena, uint32_t, (size_t)key_count + 2), .key_count = key_count};
}

bool buckets_filling(Arena *arena, Buckets *buckets) {
    if (buckets->passes == 1) {
        for (uint32_t key = 0; key < buckets->key_count; key++) {
            buckets->starts[key + 2] += buckets->starts[key + 1];
        }
        buckets->ids = ARENA_ARRAY(arena, uint32_t, buckets->starts[buckets->key_count + 1]);
    }
    return buckets->passes++ < 2;
}
