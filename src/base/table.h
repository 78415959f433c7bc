/* The one hash table. It maps a hash to 32-bit ids; the keys stay with the caller, who tells
 * apart the ids that share a hash:
 *
 *     TableProbe probe = table_probe(&table, hash);
 *     for (uint32_t id; table_next(&probe, &id);) {
 *         if (is_key_of(id)) return id;
 *     }
 *     table_add(arena, &table, hash, new_id);
 *
 * A zeroed table is empty. It has no iteration, so no output can depend on its order. */
#ifndef BASE_TABLE_H
#define BASE_TABLE_H

#include "base/vec.h"

typedef struct {
    uint32_t hash;
    uint32_t successor; /* the id plus one, so that zeroed slots are free */
} TableSlot;

typedef struct {
    TableSlot *slots;
    uint32_t mask, count;
} Table;

typedef struct {
    const Table *table;
    uint32_t hash, place;
} TableProbe;

static inline TableProbe table_probe(const Table *table, uint32_t hash) {
    return (TableProbe){.table = table, .hash = hash, .place = hash};
}

static inline bool table_next(TableProbe *probe, uint32_t *id) {
    const Table *table = probe->table;
    if (table->count == 0) {
        return false;
    }
    for (;;) {
        const TableSlot slot = table->slots[probe->place++ & table->mask];
        if (slot.successor == 0) {
            return false;
        }
        if (slot.hash == probe->hash) {
            *id = slot.successor - 1;
            return true;
        }
    }
}

/* `id` must not be NO_ID. */
void table_add(Arena *arena, Table *table, uint32_t hash, uint32_t id);

/* Empties the table, in time proportional to what it held. */
void table_clear(Arena *arena, Table *table);

/* A table can also serve as a map from ids to ids, since hash_id is a bijection. */
uint32_t table_get(const Table *table, uint32_t key); /* NO_ID if absent */
void table_put(Arena *arena, Table *table, uint32_t key, uint32_t value);

/* As a set of ids: adds `key`, and tells whether it is new. */
bool table_insert(Arena *arena, Table *table, uint32_t key);

static inline bool table_has(const Table *table, uint32_t key) {
    return table_get(table, key) != NO_ID;
}

static inline uint32_t hash_id(uint32_t id) {
    id = (id ^ (id >> 16)) * 0x7FEB352DU;
    id = (id ^ (id >> 15)) * 0x846CA68BU;
    return id ^ (id >> 16);
}

static inline uint32_t hash_mix(uint32_t hash, uint32_t id) {
    const uint64_t product = (((uint64_t)hash << 32) | id) * 0x9E3779B97F4A7C15U;
    return (uint32_t)(((product ^ (product >> 32)) * 0xD6E8FEB86659FD93U) >> 32);
}

static inline uint32_t hash_ids(uint32_t hash, const uint32_t *ids, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        hash = hash_mix(hash, ids[i]);
    }
    return hash;
}

uint32_t hash_bytes(const char *bytes, size_t length);

#endif
