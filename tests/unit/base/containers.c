#include "base/sort.h"
#include "tests/support/test.h"

TEST(a_vector_keeps_its_items_as_it_grows) {
    IdVec ids = {0};
    for (uint32_t i = 0; i < 10000; i++) {
        VEC_PUSH(t->arena, &ids, i * 3);
    }
    VEC_EXTEND(t->arena, &ids, 10002);
    CU_ASSERT_EQUAL(ids.items[9999], 29997);
    CU_ASSERT_EQUAL(VEC_LAST(&ids), 0);
    CU_ASSERT_EQUAL(ids_sort_unique(ids.items, ids.count), 10000);
}

TEST(a_table_maps_overwrites_and_clears) {
    Table table = {0};
    for (uint32_t key = 0; key < 5000; key++) {
        table_put(t->arena, &table, key * 7, key);
    }
    table_put(t->arena, &table, 14, 99);
    CU_ASSERT_EQUAL(table_get(&table, 7 * 4999), 4999);
    CU_ASSERT_EQUAL(table_get(&table, 14), 99);
    CU_ASSERT_EQUAL(table_get(&table, 15), NO_ID);
    CU_ASSERT_FALSE(table_insert(t->arena, &table, 21));
    table_clear(t->arena, &table);
    CU_ASSERT_TRUE(table_insert(t->arena, &table, 21));
}

static int by_last_digit(const void *context, uint32_t left, uint32_t right) {
    (void)context;
    return COMPARE(left % 10, right % 10);
}

TEST(sorting_is_stable) {
    uint32_t ids[3000];
    for (uint32_t i = 0; i < COUNT_OF(ids); i++) {
        ids[i] = i;
    }
    ids_sort_by(t->arena, ids, COUNT_OF(ids), by_last_digit, NULL);
    for (uint32_t i = 0; i < COUNT_OF(ids); i++) {
        REQUIRE(ids[i] == i % 300 * 10 + i / 300);
    }
}

static void count_call(void *calls) {
    ++*(int *)calls;
}

TEST(freeing_an_arena_frees_its_children_and_runs_their_actions) {
    const size_t before = arena_guard(t->arena)->memory_used;
    int calls = 0;
    Arena *parent = arena_new(t->arena);
    arena_alloc(parent, 100000, 1);
    arena_defer(arena_new(parent), count_call, &calls);
    arena_free(parent);
    CU_ASSERT_EQUAL(calls, 1);
    CU_ASSERT_EQUAL(arena_guard(t->arena)->memory_used, before);
}

static Status allocate_a_megabyte(void *arena) {
    arena_alloc(arena, 1 << 20, 1);
    return STATUS_OK;
}

TEST(passing_the_memory_limit_returns_to_the_guard) {
    Guard *guard = arena_guard(t->arena);
    guard->memory_limit = 1 << 19;
    CU_ASSERT_EQUAL(guard_run(guard, allocate_a_megabyte, t->arena), STATUS_LIMIT);
    CU_ASSERT_EQUAL(guard->breach, BREACH_MEMORY_LIMIT);
}

TEST(vectors_that_grow_by_turns_keep_their_items_through_every_kind_of_block) {
    enum { VECTORS = 5, ITEMS = 5000000 };
    IdVec vectors[VECTORS] = {{0}};
    for (uint32_t item = 0; item < ITEMS; item++) {
        for (uint32_t i = 0; i < VECTORS && item < (uint32_t)ITEMS >> i; i++) {
            VEC_PUSH(t->arena, &vectors[i], item + i);
        }
    }
    for (uint32_t i = 0; i < VECTORS; i++) {
        uint32_t kept = 0;
        while (kept < vectors[i].count && vectors[i].items[kept] == kept + i) {
            kept++;
        }
        CU_ASSERT_EQUAL(kept, (uint32_t)ITEMS >> i);
    }
}

TEST(a_large_block_is_zeroed_although_its_place_was_used_before) {
    enum { BYTES = 300000 };
    static const char ZEROES[BYTES];
    arena_release(t->arena, memset(arena_alloc(t->arena, BYTES, 1), 1, BYTES), BYTES);
    CU_ASSERT_EQUAL(memcmp(arena_alloc(t->arena, BYTES, 1), ZEROES, BYTES), 0);
}
