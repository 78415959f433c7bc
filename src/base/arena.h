/* Arenas own all memory and resources. They form a tree: freeing one frees its children.
 * No function here returns on failure; see guard.h. */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/guard.h"

#include <stddef.h>

typedef struct Arena Arena;

/* A root arena, whose memory counts against `guard`. */
Arena *arena_new_root(Guard *guard);

Arena *arena_new(Arena *parent);

/* Frees the children, runs the deferred actions from newest to oldest, then frees the memory.
 * NULL is allowed. */
void arena_free(Arena *arena);

Guard *arena_guard(const Arena *arena);

/* Zeroed memory, aligned for pointers and 64-bit numbers. Never NULL, even for no bytes. */
void *arena_alloc(Arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* Grows a block that `arena` gave with exactly `old_size` bytes. The new bytes are not zeroed. */
void *arena_grow(Arena *arena, void *block, size_t old_size, size_t new_size)
    __attribute__((returns_nonnull));

/* Gives a block of exactly `size` bytes back early, if it is large enough to matter. */
void arena_release(Arena *arena, void *block, size_t size);

/* Calls `action(resource)` when the arena is freed. Defer first and acquire afterwards, since
 * deferring can fail. An action must not allocate from an arena. */
void arena_defer(Arena *arena, void (*action)(void *resource), void *resource);

#define ARENA_NEW(arena, Type) ((Type *)arena_alloc((arena), 1, sizeof(Type)))
#define ARENA_ARRAY(arena, Type, count) ((Type *)arena_alloc((arena), (count), sizeof(Type)))
#define ARENA_COPY(arena, items, count) arena_copy((arena), (items), (count), sizeof *(items))

/* A new object with these initialisers: `ARENA_MAKE(arena, Point, .x = 1)`. */
#define ARENA_MAKE(arena, Type, ...)                                                               \
    ((Type *)arena_copy((arena), &(Type){__VA_ARGS__}, 1, sizeof(Type)))
#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

#endif
