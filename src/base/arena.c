/* Small requests are cut from chunks that double in size. A large request gets a block of its
 * own, so that a growing vector can be reallocated without leaving copies behind. */
#include "base/arena.h"

#include "base/pages.h"

#include <stdlib.h>
#include <string.h>

/* The fuzzers set this to 1, so that AddressSanitizer sees the end of every request. */
#ifndef ARENA_LARGE_REQUEST
#define ARENA_LARGE_REQUEST 2048
#endif

enum {
    ALIGNMENT = 8,
    LARGE_REQUEST = ARENA_LARGE_REQUEST,
    FIRST_CHUNK = 4096,
    LARGEST_CHUNK = 256 << 10
};

typedef struct Chunk {
    struct Chunk *previous, *next;
    size_t size;
} Chunk;

typedef struct Deferred {
    struct Deferred *older;
    void (*action)(void *resource);
    void *resource;
} Deferred;

struct Arena {
    Guard *guard;
    Pool *pool; /* shared by the whole tree, and allocated with its root */
    Arena *parent, *newest_child, *older_sibling, *newer_sibling;
    Chunk blocks; /* the sentinel of a ring */
    Deferred *deferred;
    char *unused;
    size_t unused_size, next_chunk;
};

/* Accounts for an allocation that is about to happen. */
static void admit(Guard *guard, size_t size) {
    if (++guard->allocations == guard->failing_allocation || size > SIZE_MAX / 4) {
        guard_escape(guard, BREACH_OUT_OF_MEMORY);
    }
    if (guard->memory_limit != 0 && guard->memory_used + size > guard->memory_limit) {
        guard_escape(guard, BREACH_MEMORY_LIMIT);
    }
}

static void *or_escape(Guard *guard, void *memory) {
    if (memory == NULL) {
        guard_escape(guard, BREACH_OUT_OF_MEMORY);
    }
    return memory;
}

static void *new_block(Arena *arena, size_t size) {
    admit(arena->guard, size);
    Chunk *block = or_escape(arena->guard, pages_take(arena->pool, sizeof(Chunk) + size));
    arena->guard->memory_used += size;
    *block = (Chunk){.previous = &arena->blocks, .next = arena->blocks.next, .size = size};
    block->previous->next = block;
    block->next->previous = block;
    return block + 1;
}

static void free_block(Arena *arena, Chunk *block) {
    arena->guard->memory_used -= block->size;
    pages_give_back(arena->pool, block, sizeof *block + block->size);
}

static Arena *new_arena(Guard *guard, Pool *pool) {
    admit(guard, 0);
    Arena *arena = or_escape(guard, calloc(1, sizeof(Arena) + (pool == NULL ? sizeof(Pool) : 0)));
    arena->guard = guard;
    arena->pool = pool == NULL ? (Pool *)(arena + 1) : pool;
    arena->blocks.previous = &arena->blocks;
    arena->blocks.next = &arena->blocks;
    arena->next_chunk = FIRST_CHUNK;
    return arena;
}

Arena *arena_new_root(Guard *guard) {
    return new_arena(guard, NULL);
}

Arena *arena_new(Arena *parent) {
    Arena *arena = new_arena(parent->guard, parent->pool);
    arena->parent = parent;
    arena->older_sibling = parent->newest_child;
    if (parent->newest_child != NULL) {
        parent->newest_child->newer_sibling = arena;
    }
    parent->newest_child = arena;
    return arena;
}

static void destroy(Arena *arena) {
    for (Arena *child = arena->newest_child, *older; child != NULL; child = older) {
        older = child->older_sibling;
        destroy(child);
    }
    for (const Deferred *deferred = arena->deferred; deferred != NULL; deferred = deferred->older) {
        deferred->action(deferred->resource);
    }
    for (Chunk *block = arena->blocks.next, *next; block != &arena->blocks; block = next) {
        next = block->next;
        free_block(arena, block);
    }
    if (arena->parent == NULL) {
        pool_close(arena->pool);
    }
    free(arena);
}

void arena_free(Arena *arena) {
    if (arena == NULL) {
        return;
    }
    if (arena->older_sibling != NULL) {
        arena->older_sibling->newer_sibling = arena->newer_sibling;
    }
    if (arena->newer_sibling != NULL) {
        arena->newer_sibling->older_sibling = arena->older_sibling;
    } else if (arena->parent != NULL) {
        arena->parent->newest_child = arena->older_sibling;
    }
    destroy(arena);
}

Guard *arena_guard(const Arena *arena) {
    return arena->guard;
}

void *arena_alloc(Arena *arena, size_t count, size_t size) {
    size_t bytes;
    if (__builtin_mul_overflow(count, size, &bytes)) {
        guard_escape(arena->guard, BREACH_OUT_OF_MEMORY);
    }
    if (bytes >= LARGE_REQUEST) {
        return new_block(arena, bytes);
    }
    bytes = (bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (bytes >= arena->unused_size) {
        arena->unused = new_block(arena, arena->next_chunk - sizeof(Chunk));
        arena->unused_size = arena->next_chunk - sizeof(Chunk);
        arena->next_chunk *= arena->next_chunk < LARGEST_CHUNK ? 2 : 1;
    }
    void *memory = arena->unused;
    arena->unused += bytes;
    arena->unused_size -= bytes;
    return memory;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_alloc(arena, count, size);
    if (count > 0) {
        memcpy(copy, items, count * size);
    }
    return copy;
}

void *arena_grow(Arena *arena, void *block, size_t old_size, size_t new_size) {
    if (old_size < LARGE_REQUEST) {
        void *grown = arena_alloc(arena, new_size, 1);
        if (old_size > 0) {
            memcpy(grown, block, old_size);
        }
        return grown;
    }
    admit(arena->guard, new_size - old_size);
    Chunk *grown =
        or_escape(arena->guard, pages_grow(arena->pool, (Chunk *)block - 1,
                                           sizeof(Chunk) + old_size, sizeof(Chunk) + new_size));
    arena->guard->memory_used += new_size - old_size;
    grown->size = new_size;
    grown->previous->next = grown;
    grown->next->previous = grown;
    return grown + 1;
}

void arena_release(Arena *arena, void *block, size_t size) {
    if (size >= LARGE_REQUEST) {
        Chunk *header = (Chunk *)block - 1;
        header->previous->next = header->next;
        header->next->previous = header->previous;
        free_block(arena, header);
    }
}

void arena_defer(Arena *arena, void (*action)(void *resource), void *resource) {
    Deferred *deferred = ARENA_NEW(arena, Deferred);
    *deferred = (Deferred){.older = arena->deferred, .action = action, .resource = resource};
    arena->deferred = deferred;
}
