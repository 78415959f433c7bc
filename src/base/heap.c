#include "base/heap.h"

void heap_push(Arena *arena, Heap *heap, HeapEntry entry) {
    VEC_RESERVE(arena, heap, 1);
    size_t place = heap->count++;
    for (; place > 0 && heap_entry_precedes(entry, heap->items[(place - 1) / 2]);
         place = (place - 1) / 2) {
        heap->items[place] = heap->items[(place - 1) / 2];
    }
    heap->items[place] = entry;
}

HeapEntry heap_pop(Heap *heap) {
    HeapEntry *items = heap->items;
    const HeapEntry least = items[0];
    const HeapEntry last = VEC_POP(heap);
    size_t place = 0;
    for (size_t child = 1; child < heap->count; child = 2 * place + 1) {
        child += child + 1 < heap->count && heap_entry_precedes(items[child + 1], items[child]);
        if (!heap_entry_precedes(items[child], last)) {
            break;
        }
        items[place] = items[child];
        place = child;
    }
    items[place] = last;
    return least;
}
