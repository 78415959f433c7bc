#include "warnings/typo_index.h"

#include <ctype.h>

/* Beyond this, spelling_distance sees no slip. */
enum { LONGEST_SHORTENED = 64 };

/* At its length, no letter is lost. */
static uint32_t hash_without(Slice name, size_t lost) {
    uint32_t hash = 0;
    for (size_t i = 0; i < name.length; i++) {
        hash = i != lost ? hash_mix(hash, (uint32_t)tolower((unsigned char)name.bytes[i])) : hash;
    }
    return hash;
}

static size_t first_lost(Slice name) {
    return name.length <= LONGEST_SHORTENED ? 0 : name.length;
}

void typo_index_add(Arena *arena, TypoIndex *index, Slice name, uint32_t id) {
    for (size_t lost = first_lost(name); lost <= name.length; lost++) {
        table_add(arena, &index->ids, hash_without(name, lost), id);
    }
}

IdVec typo_index_find(Arena *arena, const TypoIndex *index, Slice name) {
    IdVec found = {0};
    for (size_t lost = first_lost(name); lost <= name.length; lost++) {
        TableProbe probe = table_probe(&index->ids, hash_without(name, lost));
        for (uint32_t id; table_next(&probe, &id);) {
            VEC_PUSH(arena, &found, id);
        }
    }
    found.count = ids_sort_unique(found.items, found.count);
    return found;
}
