/* An arena that several hold, and that goes with the last of them, or else with its parent. */
#ifndef BASE_SHARE_H
#define BASE_SHARE_H

#include "base/arena.h"

typedef struct {
    Arena *arena;
    uint32_t holders;
    bool is_spoilt; /* work on it was cut short, so it is fit only to be dropped */
} Share;

/* The caller holds it. */
static inline Share *share_new(Arena *parent) {
    Arena *arena = arena_new(parent);
    return ARENA_MAKE(arena, Share, arena, .holders = 1);
}

/* These two allow NULL. */
static inline Share *share_hold(Share *share) {
    if (share != NULL) {
        share->holders++;
    }
    return share;
}

static inline void share_drop(Share **share) {
    if (*share != NULL && --(*share)->holders == 0) {
        arena_free((*share)->arena);
    }
    *share = NULL;
}

#endif
