#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

/* AddressSanitizer sees overruns and leaks only in memory from malloc. */
#ifdef __has_feature
#define IS_SANITIZED __has_feature(address_sanitizer)
#elif defined(__SANITIZE_ADDRESS__)
#define IS_SANITIZED 1
#else
#define IS_SANITIZED 0
#endif

#ifndef MAP_NORESERVE
#define MAP_NORESERVE 0
#endif

enum {
    HUGE_PAGE = 2 << 20,
    POOL_BYTES = POOL_GRAIN * POOL_GRAINS,
    LARGEST_SMALL = 96 << 10,
    LARGEST_POOLED = 2 << 20,
    SMALLEST_RANGE = 16 << 20,
    RANGE_GROWTH = 4,
};

static bool is_small(size_t size) {
    return IS_SANITIZED || size <= LARGEST_SMALL;
}

/* Addresses that start on a huge page. They cost no memory until they are touched. */
static char *map(size_t length) {
    char *start = mmap(NULL, length + HUGE_PAGE, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start == MAP_FAILED) {
        return NULL;
    }
    const size_t skipped = (HUGE_PAGE - (uintptr_t)start % HUGE_PAGE) % HUGE_PAGE;
    if (skipped > 0) {
        munmap(start, skipped);
    }
    munmap(start + skipped + length, HUGE_PAGE - skipped);
    return start + skipped;
}

static void *with_huge_pages(void *start, size_t size) {
#ifdef MADV_HUGEPAGE
    if (start != NULL && size >= HUGE_PAGE) {
        madvise(start, size / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
    }
#else
    (void)size;
#endif
    return start;
}

/* The addresses set aside for a block with a mapping of its own. */
static size_t range_of(size_t size) {
    size_t range = SMALLEST_RANGE;
    while (range < size) {
        range *= RANGE_GROWTH;
    }
    return range;
}

static size_t grains_of(size_t size) {
    return (size + POOL_GRAIN - 1) / POOL_GRAIN;
}

static bool is_pooled(const Pool *pool, const void *block) {
    return pool->start != NULL && (uintptr_t)block - (uintptr_t)pool->start < POOL_BYTES;
}

static void mark(Pool *pool, const char *block, size_t size, bool is_taken) {
    memset(pool->is_taken + (block - pool->start) / POOL_GRAIN, is_taken, grains_of(size));
}

/* The first gap that is large enough, or NULL. */
static char *pool_take(Pool *pool, size_t size) {
    if (size > LARGEST_POOLED) {
        return NULL;
    }
    if (pool->start == NULL) {
        pool->start = with_huge_pages(map(POOL_BYTES), POOL_BYTES);
    }
    size_t gap = 0;
    for (size_t end = 1; pool->start != NULL && end <= POOL_GRAINS; end++) {
        gap = pool->is_taken[end - 1] ? 0 : gap + 1;
        if (gap == grains_of(size)) {
            char *block = pool->start + (end - gap) * POOL_GRAIN;
            mark(pool, block, size, true);
            return block;
        }
    }
    return NULL;
}

static void *map_block(size_t size) {
    return with_huge_pages(map(range_of(size)), size);
}

/* Its bytes may be any. */
static char *take_large(Pool *pool, size_t size) {
    char *block = pool_take(pool, size);
    return block != NULL ? block : map_block(size);
}

void *pages_take(Pool *pool, size_t size) {
    if (is_small(size)) {
        return calloc(1, size);
    }
    char *block = take_large(pool, size);
    return is_pooled(pool, block) ? memset(block, 0, size) : block;
}

/* The block's own grains count as a gap, so it may stay where it is, or slide down. */
static void *grow_pooled(Pool *pool, char *block, size_t old_size, size_t new_size) {
    mark(pool, block, old_size, false);
    char *grown = take_large(pool, new_size);
    if (grown == NULL) {
        mark(pool, block, old_size, true);
        return NULL;
    }
    return grown == block ? block : memmove(grown, block, old_size);
}

void *pages_grow(Pool *pool, void *block, size_t old_size, size_t new_size) {
    if (is_small(new_size)) {
        return realloc(block, new_size);
    }
    if (is_pooled(pool, block)) {
        return grow_pooled(pool, block, old_size, new_size);
    }
    if (!is_small(old_size) && new_size <= range_of(old_size)) {
        return with_huge_pages(block, new_size);
    }
    char *grown = take_large(pool, new_size);
    if (grown != NULL) {
        memcpy(grown, block, old_size);
        pages_give_back(pool, block, old_size);
    }
    return grown;
}

void pages_give_back(Pool *pool, void *block, size_t size) {
    if (is_small(size)) {
        free(block);
    } else if (is_pooled(pool, block)) {
        mark(pool, block, size, false);
    } else {
        munmap(block, range_of(size));
    }
}

void pool_close(Pool *pool) {
    if (pool->start != NULL) {
        munmap(pool->start, POOL_BYTES);
    }
}
