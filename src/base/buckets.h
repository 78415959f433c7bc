/* Ids grouped by a dense key, in two arrays. The same code fills them twice, first only to count:
 *
 *     Buckets buckets = buckets_new(arena, key_count);
 *     while (buckets_filling(arena, &buckets)) {
 *         for (...) buckets_add(&buckets, key, id);
 *     }
 */
#ifndef BASE_BUCKETS_H
#define BASE_BUCKETS_H

#include "base/vec.h"

typedef struct {
    uint32_t *starts; /* of each bucket, and the end of the last */
    uint32_t *ids;    /* NULL while counting */
    uint32_t key_count, passes;
} Buckets;

/* Borrowed ids. VEC_EACH works on it. */
typedef struct {
    const uint32_t *items;
    uint32_t count;
} Ids;

Buckets buckets_new(Arena *arena, uint32_t key_count);

/* True twice. */
bool buckets_filling(Arena *arena, Buckets *buckets);

static inline void buckets_add(Buckets *buckets, uint32_t key, uint32_t id) {
    if (buckets->ids == NULL) {
        buckets->starts[key + 2]++;
    } else {
        buckets->ids[buckets->starts[key + 1]++] = id;
    }
}

/* In the order in which they were added. */
static inline Ids buckets_get(const Buckets *buckets, uint32_t key) {
    const uint32_t start = buckets->starts[key];
    return (Ids){buckets->ids + start, buckets->starts[key + 1] - start};
}

#endif
