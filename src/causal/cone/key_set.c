#include "causal/cone/key_set.h"

#include <string.h>

enum { LEAF_LEVEL = 6, LEAF_KEYS = 1 << LEAF_LEVEL, HALF_LEAF_KEYS = LEAF_KEYS / 2 };

/* It holds keys that agree with `key` in all but the lowest `level` bits. The halves of a leaf are
 * bitmaps; those of a branch are sets, and neither is empty. */
typedef struct {
    uint32_t key, level;
    uint32_t halves[2];
} Trie;

struct KeySets {
    Arena *arena;
    VEC(Trie) tries;
    VEC(WeightedSet) stack;
    int64_t work;
};

KeySets *key_sets_new(Arena *arena) {
    KeySets *sets = ARENA_MAKE(arena, KeySets, .arena = arena);
    VEC_PUSH(arena, &sets->tries, (Trie){0});
    return sets;
}

int64_t key_sets_take_work(KeySets *sets) {
    const int64_t work = sets->work;
    sets->work = 0;
    return work;
}

static KeySet add(KeySets *sets, Trie trie) {
    VEC_PUSH(sets->arena, &sets->tries, trie);
    return sets->tries.count - 1;
}

static uint32_t side_of(uint32_t key, uint32_t level) {
    return key >> (level - 1) & 1U;
}

static uint32_t bit_of(uint32_t key) {
    return 1U << key % HALF_LEAF_KEYS;
}

KeySet key_set_of(KeySets *sets, uint32_t key) {
    Trie leaf = {.key = key, .level = LEAF_LEVEL};
    leaf.halves[side_of(key, LEAF_LEVEL)] = bit_of(key);
    return add(sets, leaf);
}

bool key_set_has(const KeySets *sets, KeySet set, uint32_t key) {
    const Trie *trie = &sets->tries.items[set];
    while (trie->level > LEAF_LEVEL) {
        trie = &sets->tries.items[trie->halves[side_of(key, trie->level)]];
    }
    return trie->key / LEAF_KEYS == key / LEAF_KEYS &&
           (trie->halves[side_of(key, LEAF_LEVEL)] & bit_of(key)) != 0;
}

/* The level of the smallest range that holds both. */
static uint32_t common_level(Trie one, Trie other) {
    const uint32_t higher = one.level > other.level ? one.level : other.level;
    const uint32_t apart = 32U - (uint32_t)__builtin_clz((one.key ^ other.key) | 1U);
    return apart > higher ? apart : higher;
}

/* The part of a set that lies in one half of a range that holds it. */
static uint32_t half_of(const KeySets *sets, KeySet set, uint32_t level, uint32_t side) {
    const Trie *trie = &sets->tries.items[set];
    if (trie->level == level) {
        return trie->halves[side];
    }
    return side_of(trie->key, level) == side ? set : NO_KEYS;
}

static KeySet assemble(KeySets *sets, Trie trie) {
    const uint32_t either = trie.halves[0] | trie.halves[1];
    if (either == 0 || (trie.level > LEAF_LEVEL && (trie.halves[0] == 0 || trie.halves[1] == 0))) {
        return either;
    }
    return add(sets, trie);
}

static bool same_trie(Trie one, Trie other) {
    return one.level == other.level && one.halves[0] == other.halves[0] &&
           one.halves[1] == other.halves[1];
}

static KeySet merge(KeySets *sets, KeySet left, KeySet right, bool unites) {
    if (left == right || left == NO_KEYS || right == NO_KEYS) {
        return unites ? left | right : left & right;
    }
    sets->work++;
    const Trie one = sets->tries.items[left];
    const Trie other = sets->tries.items[right];
    Trie merged = {.key = one.key, .level = common_level(one, other)};
    for (uint32_t side = 0; side < 2; side++) {
        const uint32_t mine = half_of(sets, left, merged.level, side);
        const uint32_t theirs = half_of(sets, right, merged.level, side);
        if (merged.level > LEAF_LEVEL) {
            merged.halves[side] = merge(sets, mine, theirs, unites);
        } else {
            merged.halves[side] = unites ? mine | theirs : mine & theirs;
        }
    }
    if (same_trie(merged, one)) {
        return left;
    }
    return same_trie(merged, other) ? right : assemble(sets, merged);
}

KeySet key_set_union(KeySets *sets, KeySet left, KeySet right) {
    return merge(sets, left, right, true);
}

KeySet key_set_intersection(KeySets *sets, KeySet left, KeySet right) {
    return merge(sets, left, right, false);
}

static uint32_t outweighing_bits(const KeySets *sets, uint32_t first, uint32_t side,
                                 int64_t slack) {
    int64_t weights[HALF_LEAF_KEYS] = {0};
    uint32_t heavy = 0;
    for (uint32_t i = first; i < sets->stack.count; i++) {
        const WeightedSet leaf = sets->stack.items[i];
        for (uint32_t bits = sets->tries.items[leaf.set].halves[side]; bits != 0;
             bits &= bits - 1) {
            const int bit = __builtin_ctz(bits);
            weights[bit] += leaf.weight;
            heavy |= (uint32_t)(weights[bit] > slack) << bit;
        }
    }
    return heavy;
}

/* Adds to the list that starts at `first`. Neighbours often share a part, which then counts once.
 */
static void push_weighted(KeySets *sets, uint32_t first, WeightedSet weighted) {
    sets->work++;
    if (sets->stack.count > first && VEC_LAST(&sets->stack).set == weighted.set) {
        VEC_LAST(&sets->stack).weight += weighted.weight;
    } else if (weighted.set != NO_KEYS) {
        VEC_PUSH(sets->arena, &sets->stack, weighted);
    }
}

/* Of the sets on the stack from `first` on. */
static KeySet outweighing(KeySets *sets, uint32_t first, int64_t slack) {
    const uint32_t end = sets->stack.count;
    int64_t total = 0;
    for (uint32_t i = first; i < end; i++) {
        total += sets->stack.items[i].weight;
    }
    if (total <= slack || end == first + 1) {
        return total <= slack ? NO_KEYS : sets->stack.items[first].set;
    }
    Trie heavy = sets->tries.items[sets->stack.items[first].set];
    for (uint32_t i = first; i < end; i++) {
        heavy.level = common_level(heavy, sets->tries.items[sets->stack.items[i].set]);
    }
    for (uint32_t side = 0; side < 2; side++) {
        if (heavy.level == LEAF_LEVEL) {
            heavy.halves[side] = outweighing_bits(sets, first, side, slack);
            continue;
        }
        for (uint32_t i = first; i < end; i++) {
            const WeightedSet whole = sets->stack.items[i];
            push_weighted(sets, end,
                          (WeightedSet){half_of(sets, whole.set, heavy.level, side), whole.weight});
        }
        heavy.halves[side] = outweighing(sets, end, slack);
        sets->stack.count = end;
    }
    return assemble(sets, heavy);
}

KeySet key_set_outweighing(KeySets *sets, const WeightedSet *weighted, uint32_t count,
                           int64_t slack) {
    sets->stack.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        push_weighted(sets, 0, weighted[i]);
    }
    return outweighing(sets, 0, slack);
}

uint32_t key_sets_mark(const KeySets *sets) {
    return sets->tries.count;
}

/* Copies the parts made since the mark, with the ids that they will have once moved by `shift`. */
static KeySet copy_recent(KeySets *sets, uint32_t mark, uint32_t shift, KeySet set) {
    if (set < mark) {
        return set;
    }
    Trie trie = sets->tries.items[set];
    for (uint32_t side = 0; trie.level > LEAF_LEVEL && side < 2; side++) {
        trie.halves[side] = copy_recent(sets, mark, shift, trie.halves[side]);
    }
    return add(sets, trie) - shift;
}

KeySet key_sets_keep_only(KeySets *sets, uint32_t mark, KeySet set) {
    const uint32_t end = sets->tries.count;
    const KeySet kept = copy_recent(sets, mark, end - mark, set);
    const uint32_t count = sets->tries.count - end;
    memmove(sets->tries.items + mark, sets->tries.items + end, count * sizeof(Trie));
    sets->tries.count = mark + count;
    return kept;
}
