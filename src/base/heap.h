/* A priority queue of ids: the least key first, and of equal keys the least id. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include "base/vec.h"

typedef struct {
    uint64_t key;
    uint32_t id;
} HeapEntry;

typedef VEC(HeapEntry) Heap;

void heap_push(Arena *arena, Heap *heap, HeapEntry entry);

/* The heap must not be empty. */
HeapEntry heap_pop(Heap *heap);

static inline bool heap_entry_precedes(HeapEntry left, HeapEntry right) {
    return left.key < right.key || (left.key == right.key && left.id < right.id);
}

#endif
