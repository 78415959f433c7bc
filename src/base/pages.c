#define _GNU_SOURCE /* NOLINT: it is the C library's name, which asks for mremap */
#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* AddressSanitizer sees overruns and leaks only in memory from malloc. */
#ifdef __has_feature
#define IS_SANITIZED __has_feature(address_sanitizer)
#elif defined(__SANITIZE_ADDRESS__)
#define IS_SANITIZED 1
#else
#define IS_SANITIZED 0
#endif

enum {
    HUGE_PAGE = 2 << 20,
    POOL_BYTES = POOL_GRAIN * POOL_GRAINS,
    LARGEST_SMALL = 96 << 10,
    LARGEST_POOLED = 2 << 20,
};

static bool is_small(size_t size) {
    return IS_SANITIZED || size <= LARGEST_SMALL;
}

static char *map(size_t size) {
    char *start = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    return start != MAP_FAILED ? start : NULL;
}

/* The advice is for the whole mapping, which would otherwise be split and could not be moved. */
static char *with_huge_pages(char *start, size_t size) {
#ifdef MADV_HUGEPAGE
    if (start != NULL && size >= HUGE_PAGE) {
        madvise(start, size, MADV_HUGEPAGE);
    }
#else
    (void)size;
#endif
    return start;
}

/* One that can hold a huge page starts on one. */
static char *map_block(size_t size) {
    if (size < HUGE_PAGE) {
        return map(size);
    }
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const size_t length = (size + page - 1) / page * page;
    char *start = map(length + HUGE_PAGE);
    if (start == NULL) {
        return NULL;
    }
    const size_t skipped = (HUGE_PAGE - (uintptr_t)start % HUGE_PAGE) % HUGE_PAGE;
    if (skipped > 0) {
        munmap(start, skipped);
    }
    munmap(start + skipped + length, HUGE_PAGE - skipped);
    return with_huge_pages(start + skipped, length);
}

/* Grows a mapping without copying its bytes. NULL where the system cannot. */
static char *remap(char *block, size_t old_size, size_t new_size) {
#ifdef MREMAP_MAYMOVE
    char *grown = mremap(block, old_size, new_size, MREMAP_MAYMOVE);
    return grown != MAP_FAILED ? with_huge_pages(grown, new_size) : NULL;
#else
    (void)block, (void)old_size, (void)new_size;
    return NULL;
#endif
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
        pool->start = map_block(POOL_BYTES);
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
    char *grown = is_small(old_size) ? NULL : remap(block, old_size, new_size);
    if (grown != NULL) {
        return grown;
    }
    grown = take_large(pool, new_size);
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
        munmap(block, size);
    }
}

void pool_close(Pool *pool) {
    if (pool->start != NULL) {
        munmap(pool->start, POOL_BYTES);
    }
}
