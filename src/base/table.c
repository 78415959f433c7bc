/* Open addressing with linear probing, at most three quarters full. */
#include "base/table.h"

#include <string.h>

enum { FIRST_SLOTS = 16, SPARSE_RATIO = 16, KEPT_SLOTS = 128 };

static size_t slot_count(const Table *table) {
    return table->slots == NULL ? 0 : (size_t)table->mask + 1;
}

static void place_slot(Table *table, TableSlot slot) {
    uint32_t place = slot.hash;
    while (table->slots[place & table->mask].successor != 0) {
        place++;
    }
    table->slots[place & table->mask] = slot;
}

static void grow(Arena *arena, Table *table) {
    TableSlot *const old = table->slots;
    const size_t old_count = slot_count(table);
    const size_t new_count = old_count == 0 ? FIRST_SLOTS : old_count * 2;
    if (new_count > NO_ID) {
        guard_escape(arena_guard(arena), BREACH_OUT_OF_MEMORY);
    }
    table->slots = ARENA_ARRAY(arena, TableSlot, new_count);
    table->mask = (uint32_t)(new_count - 1);
    for (size_t i = 0; i < old_count; i++) {
        if (old[i].successor != 0) {
            place_slot(table, old[i]);
        }
    }
    arena_release(arena, old, old_count * sizeof *old);
}

void table_add(Arena *arena, Table *table, uint32_t hash, uint32_t id) {
    if (table->slots == NULL || table->count >= table->mask - table->mask / 4) {
        grow(arena, table);
    }
    place_slot(table, (TableSlot){.hash = hash, .successor = id + 1});
    table->count++;
}

void table_clear(Arena *arena, Table *table) {
    const size_t slots = slot_count(table);
    if (table->count == 0) {
        return;
    }
    if (slots > (size_t)table->count * SPARSE_RATIO + KEPT_SLOTS) {
        arena_release(arena, table->slots, slots * sizeof(TableSlot));
        *table = (Table){0};
        return;
    }
    memset(table->slots, 0, slots * sizeof(TableSlot));
    table->count = 0;
}

uint32_t table_get(const Table *table, uint32_t key) {
    TableProbe probe = table_probe(table, hash_id(key));
    uint32_t value;
    return table_next(&probe, &value) ? value : NO_ID;
}

void table_put(Arena *arena, Table *table, uint32_t key, uint32_t value) {
    TableProbe probe = table_probe(table, hash_id(key));
    uint32_t old;
    if (table_next(&probe, &old)) {
        table->slots[(probe.place - 1) & table->mask].successor = value + 1;
    } else {
        table_add(arena, table, probe.hash, value);
    }
}

bool table_insert(Arena *arena, Table *table, uint32_t key) {
    if (table_has(table, key)) {
        return false;
    }
    table_add(arena, table, hash_id(key), 0);
    return true;
}

uint32_t hash_bytes(const char *bytes, size_t length) {
    uint32_t hash = 0x811C9DC5U; /* FNV-1a */
    for (size_t i = 0; i < length; i++) {
        hash = (hash ^ (uint8_t)bytes[i]) * 0x01000193U;
    }
    return hash_id(hash);
}
