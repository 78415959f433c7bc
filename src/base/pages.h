/* The blocks that arenas are made of. Only arena.c uses this.
 *
 * Page faults can take most of the time of a large run, and huge pages avoid them; but a huge page
 * costs its whole size, however little of it is used. So blocks come from three places:
 *
 * - small ones from malloc;
 * - others from one pool of huge pages, in which they lie close together, for as long as they fit;
 * - the rest from mappings of their own, which get huge pages where the block covers them whole.
 *
 * No addresses are set aside for growth, since `ulimit -v` counts them as if they were used. */
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

enum { POOL_GRAIN = 32 << 10, POOL_GRAINS = 448 };

/* Zeroed to begin with. */
typedef struct {
    char *start; /* NULL until it is needed */
    bool is_taken[POOL_GRAINS];
} Pool;

/* Zeroed memory, or NULL. */
void *pages_take(Pool *pool, size_t size);

/* NULL if it fails, and the block is then as it was. The new bytes are not zeroed. */
void *pages_grow(Pool *pool, void *block, size_t old_size, size_t new_size);

void pages_give_back(Pool *pool, void *block, size_t size);

/* Once every block has been given back. */
void pool_close(Pool *pool);

#endif
