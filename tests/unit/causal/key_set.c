#include "causal/cone/key_set.h"
#include "tests/support/test.h"

enum { KEYS = 96, SETS = 400, VOTERS = 5 };

/* A set beside its members, which are indexes into a list of keys. */
typedef struct {
    KeySet set;
    bool has[KEYS];
} Twin;

/* Some keys share a leaf, and some are as far apart as can be. */
static uint32_t key_at(uint32_t index) {
    return index < KEYS / 2 ? index * 5 : UINT32_MAX - (index - KEYS / 2) * 40000000U;
}

static Twin merged(Test *t, KeySets *sets, const Twin *made, uint32_t count) {
    const Twin *left = &made[test_random(t, count)];
    const Twin *right = &made[test_random(t, count)];
    const bool unites = test_random(t, 4) > 0;
    Twin twin = {(unites ? key_set_union : key_set_intersection)(sets, left->set, right->set), {0}};
    for (uint32_t i = 0; i < KEYS; i++) {
        twin.has[i] = unites ? left->has[i] || right->has[i] : left->has[i] && right->has[i];
    }
    CU_ASSERT_EQUAL(twin.set == left->set, memcmp(twin.has, left->has, sizeof twin.has) == 0);
    return twin;
}

static Twin outweighing(Test *t, KeySets *sets, const Twin *made, uint32_t count) {
    WeightedSet voters[VOTERS];
    int64_t weights[KEYS] = {0};
    for (uint32_t voter = 0; voter < VOTERS; voter++) {
        const Twin *chosen = &made[test_random(t, count)];
        voters[voter] = (WeightedSet){chosen->set, 1 + test_random(t, 3)};
        for (uint32_t i = 0; i < KEYS; i++) {
            weights[i] += chosen->has[i] ? voters[voter].weight : 0;
        }
    }
    const int64_t slack = test_random(t, 4);
    Twin twin = {key_set_outweighing(sets, voters, VOTERS, slack), {0}};
    for (uint32_t i = 0; i < KEYS; i++) {
        twin.has[i] = weights[i] > slack;
    }
    return twin;
}

TEST(sets_agree_with_arrays_of_flags) {
    KeySets *sets = key_sets_new(t->arena);
    Twin *made = ARENA_ARRAY(t->arena, Twin, SETS);
    for (uint32_t i = 0; i < KEYS; i++) {
        made[i].set = key_set_of(sets, key_at(i));
        made[i].has[i] = true;
    }
    for (uint32_t count = KEYS; count < SETS; count++) {
        const uint32_t mark = key_sets_mark(sets);
        key_set_of(sets, 1);
        made[count] = (test_random(t, 2) == 0 ? merged : outweighing)(t, sets, made, count);
        made[count].set = key_sets_keep_only(sets, mark, made[count].set);
    }
    for (uint32_t i = 0; i < SETS; i++) {
        REQUIRE(!key_set_has(sets, made[i].set, 1));
        for (uint32_t key = 0; key < KEYS; key++) {
            REQUIRE(key_set_has(sets, made[i].set, key_at(key)) == made[i].has[key]);
        }
    }
}
