/* A greedy cover: each literal rules out as many of the remaining answers as any. */
#include "expectations/telltale.h"

#include "base/symbol_write.h"

enum { MOST_LITERALS = 6 };

typedef struct {
    Symbol atom;
    bool holds;
    uint32_t ruled_out;
} Clue;

static uint32_t count_of(const Table *counts, Symbol atom) {
    return table_has(counts, atom) ? table_get(counts, atom) : 0;
}

/* From each atom to the number of those answers that have it. */
static Table tally(Arena *arena, const SavedAnswerVec *answers) {
    Table counts = {0};
    VEC_EACH (const SavedAnswer, answer, answers) {
        VEC_EACH (const Symbol, atom, &answer->listed) {
            table_put(arena, &counts, *atom, count_of(&counts, *atom) + 1);
        }
    }
    return counts;
}

static Clue best_clue(Arena *arena, const SymbolVec *shown, const SavedAnswerVec *answers) {
    const Table counts = tally(arena, answers);
    Table is_shown = {0};
    Clue best = {0};
    VEC_EACH (const Symbol, atom, shown) {
        table_insert(arena, &is_shown, *atom);
        const uint32_t having = count_of(&counts, *atom);
        if (having + best.ruled_out < answers->count) {
            best = (Clue){*atom, true, answers->count - having};
        }
    }
    for (uint32_t i = 0; !best.holds && i < answers->count; i++) {
        VEC_EACH (const Symbol, atom, &answers->items[i].listed) {
            if (!table_has(&is_shown, *atom) && table_get(&counts, *atom) > best.ruled_out) {
                best = (Clue){*atom, false, table_get(&counts, *atom)};
            }
        }
    }
    return best;
}

const char *telltale_conjunction(Arena *arena, const Symbols *symbols, const SymbolVec *shown,
                                 const SavedAnswerVec *answers) {
    Arena *scratch = arena_new(arena);
    SavedAnswerVec left = {0};
    VEC_APPEND(scratch, &left, answers->items, answers->count);
    Text words = text_new(arena);
    for (uint32_t i = 0; i < MOST_LITERALS && left.count > 0; i++) {
        const Clue clue = best_clue(scratch, shown, &left);
        if (clue.ruled_out == 0) {
            break;
        }
        text_format(&words, "%s%s", i > 0 ? ", " : "", clue.holds ? "" : "not ");
        symbol_write(&words, symbols, clue.atom);
        VEC_FILTER(SavedAnswer, answer, &left,
                   ids_contain(answer->listed.items, answer->listed.count, clue.atom) ==
                       clue.holds);
    }
    const bool is_found = left.count == 0 && words.length > 0;
    arena_free(scratch);
    return is_found ? text_string(&words) : NULL;
}
