/* Immutable sets of numbers that share their structure: Patricia tries with bitmaps as leaves.
 * An operation on sets that derive from one another costs only as much as they differ. */
#ifndef CAUSAL_CONE_KEY_SET_H
#define CAUSAL_CONE_KEY_SET_H

#include "base/vec.h"

typedef uint32_t KeySet;

enum { NO_KEYS = 0 };

typedef struct KeySets KeySets;

KeySets *key_sets_new(Arena *arena);

/* The steps taken since the last call. */
int64_t key_sets_take_work(KeySets *sets);

KeySet key_set_of(KeySets *sets, uint32_t key);
bool key_set_has(const KeySets *sets, KeySet set, uint32_t key);

/* Each returns `left` itself if the result equals it. */
KeySet key_set_union(KeySets *sets, KeySet left, KeySet right);
KeySet key_set_intersection(KeySets *sets, KeySet left, KeySet right);

typedef struct {
    KeySet set;
    int64_t weight;
} WeightedSet;

/* The keys whose sets together weigh more than `slack`, which is not negative. */
KeySet key_set_outweighing(KeySets *sets, const WeightedSet *weighted, uint32_t count,
                           int64_t slack);

/* key_sets_keep_only discards every set made since the mark but one, and returns its new id. */
uint32_t key_sets_mark(const KeySets *sets);
KeySet key_sets_keep_only(KeySets *sets, uint32_t mark, KeySet set);

#endif
