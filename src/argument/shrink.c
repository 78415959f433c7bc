/* A conflict that comes from an argument is nearly minimal, so the first search asks which parts
 * are critical, and mostly finds that all are. Each of the others can go by itself; as many as
 * possible go together. */
#include "argument/shrink.h"

/* With more parts than this, it is quicker to try dropping halves before anything else. */
enum { MOST_PARTS_AT_ONCE = 256 };

static Lit *all_waived(Arena *arena, const Shrinking *shrinking) {
    return ARENA_ARRAY(arena, Lit, shrinking->part_count); /* LIT_TRUE is zero */
}

Status shrink_test(Arena *arena, const Shrinking *shrinking, Ids parts, Satisfiability *result) {
    Arena *scratch = arena_new(arena);
    Excerpt *excerpt = excerpt_new(scratch, shrinking->loops, LIT_TRUE);
    Lit *waivers = all_waived(scratch, shrinking);
    VEC_EACH (const uint32_t, part, &parts) {
        waivers[*part] = LIT_FALSE;
    }
    shrinking->write(shrinking->context, excerpt, waivers);
    Found found;
    TRY(search_run(shrinking->searcher, excerpt, SEARCH_ANY, URGENCY_REFINES, &found));
    *result = found.satisfiability;
    arena_free(scratch);
    return STATUS_OK;
}

Status shrink_find_critical(Arena *arena, const Shrinking *shrinking, Table *critical,
                            bool *is_complete) {
    Arena *scratch = arena_new(arena);
    Excerpt *excerpt = excerpt_new(scratch, shrinking->loops, LIT_TRUE);
    Lit *waivers = all_waived(scratch, shrinking);
    IdVec choices = {0};
    Table part_of = {0};
    VEC_EACH (const uint32_t, part, &shrinking->parts) {
        waivers[*part] = table_has(critical, *part) ? LIT_FALSE : excerpt_choice(excerpt);
        if (waivers[*part] != LIT_FALSE) {
            VEC_PUSH(scratch, &choices, waivers[*part]);
            table_put(scratch, &part_of, lit_atom(waivers[*part]), *part);
            excerpt_show(excerpt, lit_atom(waivers[*part]));
        }
    }
    const Ids waived = {choices.items, choices.count};
    excerpt_require(excerpt, excerpt_count(excerpt, waived, 1));
    excerpt_require(excerpt, lit_not(excerpt_count(excerpt, waived, 2)));
    shrinking->write(shrinking->context, excerpt, waivers);
    Found found;
    TRY(search_run(shrinking->searcher, excerpt, SEARCH_POSSIBLE, URGENCY_REFINES, &found));
    VEC_EACH (const AtomId, atom, &found.atoms) {
        table_insert(arena, critical, table_get(&part_of, *atom));
    }
    *is_complete = found.is_complete;
    arena_free(scratch);
    return STATUS_OK;
}

/* The parts, less those that are not critical and come from `first` to `end` among such. */
static IdVec without(Arena *arena, const IdVec *parts, const Table *critical, uint32_t first,
                     uint32_t end) {
    IdVec rest = {0};
    uint32_t position = 0;
    VEC_EACH (const uint32_t, part, parts) {
        const bool is_critical = table_has(critical, *part);
        if (is_critical || position < first || position >= end) {
            VEC_PUSH(arena, &rest, *part);
        }
        position += !is_critical;
    }
    return rest;
}

/* Tries to drop each run of `length` parts that are not known to be critical, from the last. */
static Status drop_runs(Arena *arena, Shrinking *shrinking, const Table *critical, uint32_t length,
                        bool *is_stopped) {
    uint32_t end = shrinking->parts.count - critical->count;
    while (end > 0 && !*is_stopped) {
        const uint32_t first = end > length ? end - length : 0;
        const IdVec rest = without(arena, &shrinking->parts, critical, first, end);
        Satisfiability result;
        TRY(shrink_test(arena, shrinking, (Ids){rest.items, rest.count}, &result));
        shrinking->parts = result == UNSATISFIABLE ? rest : shrinking->parts;
        *is_stopped = result == SATISFIABILITY_UNKNOWN;
        end = first;
    }
    return STATUS_OK;
}

/* Of the parts that can each go, drops the most at the end that can go together. */
static Status drop_last(Arena *arena, Shrinking *shrinking, const Table *critical) {
    const uint32_t count = shrinking->parts.count - critical->count;
    Satisfiability result = SATISFIABLE;
    uint32_t length = count;
    for (; length > 1; length = result == SATISFIABLE ? length / 2 : 1) {
        const IdVec rest = without(arena, &shrinking->parts, critical, count - length, count);
        TRY(shrink_test(arena, shrinking, (Ids){rest.items, rest.count}, &result));
        if (result == UNSATISFIABLE) {
            break;
        }
    }
    shrinking->parts = without(arena, &shrinking->parts, critical, count - length, count);
    return STATUS_OK;
}

/* It takes a model for each part, so with very many it is not tried. */
static Status test_minimality(Arena *arena, Shrinking *shrinking) {
    Table critical = {0};
    bool is_complete;
    if (shrinking->parts.count <= 4 * MOST_PARTS_AT_ONCE) {
        TRY(shrink_find_critical(arena, shrinking, &critical, &is_complete));
    }
    shrinking->is_minimal = critical.count == shrinking->parts.count;
    return STATUS_OK;
}

Status shrink(Arena *arena, Shrinking *shrinking) {
    if (shrinking->keeps_all) {
        return test_minimality(arena, shrinking);
    }
    Table critical = {0};
    bool is_stopped = false;
    for (uint32_t length = shrinking->parts.count / 2;
         !is_stopped && shrinking->parts.count > MOST_PARTS_AT_ONCE &&
         length >= MOST_PARTS_AT_ONCE / 4;
         length /= 2) {
        TRY(drop_runs(arena, shrinking, &critical, length, &is_stopped));
    }
    bool is_complete = !is_stopped;
    while (is_complete && critical.count < shrinking->parts.count) {
        TRY(shrink_find_critical(arena, shrinking, &critical, &is_complete));
        if (is_complete && critical.count < shrinking->parts.count) {
            TRY(drop_last(arena, shrinking, &critical));
        }
    }
    shrinking->is_minimal = critical.count == shrinking->parts.count;
    return STATUS_OK;
}
