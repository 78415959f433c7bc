#include "base/vec.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 4, FREE_MOVES = 128, LARGE_BYTES = 64 << 10 };

void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t needed, size_t size) {
    if (needed >= NO_ID) {
        guard_escape(arena_guard(arena), BREACH_OUT_OF_MEMORY);
    }
    /* In huge pages, the room that a vector does not use is paid for too. */
    const size_t extra = *capacity * size < LARGE_BYTES ? *capacity : *capacity / 4 + 1;
    size_t grown = *capacity == 0 ? FIRST_CAPACITY : *capacity + extra;
    if (grown < needed || grown >= NO_ID) {
        grown = needed;
    }
    void *moved = arena_grow(arena, items, *capacity * size, grown * size);
    *capacity = (uint32_t)grown;
    return moved;
}

void *vec_discard(Arena *arena, void *items, uint32_t *capacity, size_t size) {
    if (*capacity * size < LARGE_BYTES) {
        return items;
    }
    arena_release(arena, items, *capacity * size);
    *capacity = 0;
    return NULL;
}

void vec_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
    if (count > 1) {
        qsort(items, count, size, compare);
    }
}

static int compare_ids(const void *left, const void *right) {
    return COMPARE(*(const uint32_t *)left, *(const uint32_t *)right);
}

/* By insertion, for as long as that is linear: most lists here are short, or nearly sorted. */
static void sort_ids(uint32_t *ids, uint32_t count) {
    int64_t moves_left = (int64_t)count * 2 + FREE_MOVES;
    for (uint32_t next = 1; next < count; next++) {
        const uint32_t id = ids[next];
        uint32_t place = next;
        for (; place > 0 && ids[place - 1] > id; place--) {
            ids[place] = ids[place - 1];
        }
        ids[place] = id;
        moves_left -= next - place;
        if (moves_left < 0) {
            qsort(ids, count, sizeof *ids, compare_ids);
            return;
        }
    }
}

uint32_t ids_sort_unique(uint32_t *ids, uint32_t count) {
    sort_ids(ids, count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (kept == 0 || ids[kept - 1] != ids[i]) {
            ids[kept++] = ids[i];
        }
    }
    return kept;
}

bool ids_contain(const uint32_t *ids, uint32_t count, uint32_t id) {
    for (uint32_t i = 0; i < count; i++) {
        if (ids[i] == id) {
            return true;
        }
    }
    return false;
}
