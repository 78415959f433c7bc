/* The one growable array. A zeroed vector is empty. Always grow it with the same arena.
 * The macros evaluate `vec` more than once, and growing moves the items. */
#ifndef BASE_VEC_H
#define BASE_VEC_H

#include "base/arena.h"

#include <stdint.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): types and declarators cannot be parenthesised */
#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items;                                                                               \
        uint32_t count, capacity;                                                                  \
    }

/* VEC_EACH(const Rule, rule, &rules) { ... }, for a vector that does not grow meanwhile. */
#define VEC_EACH(Type, item, vec)                                                                  \
    for (Type *item = (vec)->items; (vec)->count > 0 && item != (vec)->items + (vec)->count; item++)

/* Keeps the items for which the condition holds, in their order. `item` points to each. */
#define VEC_FILTER(Type, item, vec, ...)                                                           \
    do {                                                                                           \
        uint32_t kept = 0;                                                                         \
        VEC_EACH (const Type, item, vec) {                                                         \
            if (__VA_ARGS__) {                                                                     \
                (vec)->items[kept++] = *item;                                                      \
            }                                                                                      \
        }                                                                                          \
        (vec)->count = kept;                                                                       \
    } while (0)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The items from `index` on. An empty vector may have none, and C forbids even `NULL + 0`. */
#define VEC_FROM(vec, index) ((index) == 0 ? (vec)->items : (vec)->items + (index))

/* Makes room for `extra` more items. */
#define VEC_RESERVE(arena, vec, extra)                                                             \
    ((vec)->items == NULL || (size_t)(vec)->count + (extra) > (vec)->capacity                      \
         ? (void)((vec)->items = vec_grow((arena), (vec)->items, &(vec)->capacity,                 \
                                          (size_t)(vec)->count + (extra), sizeof *(vec)->items))   \
         : (void)0)

/* The item is evaluated after room is made, and must not itself grow `vec`. */
#define VEC_PUSH(arena, vec, ...)                                                                  \
    (VEC_RESERVE(arena, vec, 1), (vec)->items[(vec)->count] = (__VA_ARGS__), (void)(vec)->count++)

/* `source` must not point into `vec`. */
#define VEC_APPEND(arena, vec, source, length)                                                     \
    (VEC_RESERVE(arena, vec, length),                                                              \
     vec_append((vec)->items, &(vec)->count, (source), (length), sizeof *(vec)->items))

/* Lengthens the vector to at least `length` items, with zeroes. */
#define VEC_EXTEND(arena, vec, length)                                                             \
    ((length) > (vec)->count                                                                       \
         ? (VEC_RESERVE(arena, vec, (length) - (vec)->count),                                      \
            vec_extend((vec)->items, &(vec)->count, (length), sizeof *(vec)->items))               \
         : (void)0)

/* Empties a scratch vector. One that has grown large also gives its memory back. */
#define VEC_DISCARD(arena, vec)                                                                    \
    ((vec)->count = 0, (void)((vec)->items = vec_discard((arena), (vec)->items, &(vec)->capacity,  \
                                                         sizeof *(vec)->items)))

#define VEC_LAST(vec) ((vec)->items[(vec)->count - 1])
#define VEC_POP(vec) ((vec)->items[--(vec)->count])

#define VEC_SORT(vec, compare) vec_sort((vec)->items, (vec)->count, sizeof *(vec)->items, (compare))

/* The absent value of every kind of 32-bit id. */
#define NO_ID UINT32_MAX

typedef VEC(uint32_t) IdVec;

/* Sorts ids in place and drops repeats; returns how many are left. */
uint32_t ids_sort_unique(uint32_t *ids, uint32_t count);

bool ids_contain(const uint32_t *ids, uint32_t count, uint32_t id);

static inline bool ids_equal(const uint32_t *ids, const uint32_t *others, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (ids[i] != others[i]) {
            return false;
        }
    }
    return true;
}

/* -1, 0 or 1, for comparison functions. */
#define COMPARE(left, right) (((left) > (right)) - ((left) < (right)))

/* The untyped halves of the macros. */
void *vec_grow(Arena *arena, void *items, uint32_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));
void *vec_discard(Arena *arena, void *items, uint32_t *capacity, size_t size);
void vec_sort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *));

/* These two are mostly asked for an item or two, which is not worth a call of the C library. */
enum { VEC_FEW_ITEMS = 4 };

static inline void vec_append(void *items, uint32_t *count, const void *source, size_t length,
                              size_t size) {
    char *end = (char *)items + *count * size;
    *count += (uint32_t)length;
    if (length > VEC_FEW_ITEMS) {
        memcpy(end, source, length * size);
        return;
    }
    for (size_t i = 0; i < length; i++) {
        memcpy(end + i * size, (const char *)source + i * size, size);
    }
}

static inline void vec_extend(void *items, uint32_t *count, size_t length, size_t size) {
    char *end = (char *)items + *count * size;
    if (length == (size_t)*count + 1) {
        memset(end, 0, size);
    } else {
        memset(end, 0, (length - *count) * size);
    }
    *count = (uint32_t)length;
}

#endif
