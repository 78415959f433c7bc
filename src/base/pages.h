/* The blocks that arenas are made of. Only arena.c uses this.
 *
 * Much of the time of a large run goes into page faults and misses of the address cache. So a large
 * block is mapped by itself, where it can use huge pages and can grow without being copied. */
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stddef.h>

enum { HUGE_PAGE = 2 << 20 };

/* Zeroed memory, or NULL. */
void *pages_take(size_t size);

/* NULL if it fails, and the block is then as it was. The new bytes are not zeroed. */
void *pages_grow(void *block, size_t old_size, size_t new_size);

void pages_give_back(void *block, size_t size);

#endif
