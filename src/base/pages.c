/* For mremap. NOLINTNEXTLINE(bugprone-reserved-identifier) */
#define _GNU_SOURCE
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

#if defined(MREMAP_FIXED) && defined(MADV_HUGEPAGE) && !IS_SANITIZED

enum { SMALLEST_MAPPING = 256 << 10, LARGEST_PAGE = 64 << 10 };

static size_t round_up(size_t size, size_t unit) {
    return (size + unit - 1) / unit * unit;
}

/* A mapping that starts on a huge page. */
static void *map(size_t size) {
    const size_t length = round_up(size, LARGEST_PAGE);
    char *start =
        mmap(NULL, length + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (start == MAP_FAILED) {
        return NULL;
    }
    const size_t skipped = round_up((uintptr_t)start, HUGE_PAGE) - (uintptr_t)start;
    if (skipped > 0) {
        munmap(start, skipped);
    }
    munmap(start + skipped + length, HUGE_PAGE - skipped);
    return start + skipped;
}

/* Not for a block of just one, which may well be mostly unused. */
static void *prefer_huge_pages(void *block, size_t size) {
    if (block != NULL && size >= 2 * (size_t)HUGE_PAGE) {
        madvise(block, round_up(size, LARGEST_PAGE), MADV_HUGEPAGE);
    }
    return block;
}

void *pages_take(size_t size) {
    return size < SMALLEST_MAPPING ? calloc(1, size) : prefer_huge_pages(map(size), size);
}

void *pages_grow(void *block, size_t old_size, size_t new_size) {
    if (new_size < SMALLEST_MAPPING) {
        return realloc(block, new_size);
    }
    void *grown = map(new_size);
    if (grown != NULL && old_size < SMALLEST_MAPPING) {
        memcpy(prefer_huge_pages(grown, new_size), block, old_size);
        free(block);
        return grown;
    }
    const size_t length = round_up(new_size, LARGEST_PAGE);
    if (grown != NULL && mremap(block, round_up(old_size, LARGEST_PAGE), length,
                                MREMAP_MAYMOVE | MREMAP_FIXED, grown) == MAP_FAILED) {
        munmap(grown, length);
        return NULL;
    }
    return prefer_huge_pages(grown, new_size);
}

void pages_give_back(void *block, size_t size) {
    if (size < SMALLEST_MAPPING) {
        free(block);
    } else {
        munmap(block, round_up(size, LARGEST_PAGE));
    }
}

#else

void *pages_take(size_t size) {
    return calloc(1, size);
}

void *pages_grow(void *block, size_t old_size, size_t new_size) {
    (void)old_size;
    return realloc(block, new_size);
}

void pages_give_back(void *block, size_t size) {
    (void)size;
    free(block);
}

#endif
