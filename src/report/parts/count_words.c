#include "report/parts/count_words.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "reduct/terms/arithmetic.h"

Sentence balance_words(Arena *arena, const Balance *balance) {
    return SENTENCE(
        arena, plain("a need of "), prose(INK_FAILURE, count_words(arena, balance->need)),
        plain(", but room for only "), prose(INK_FAILURE, count_words(arena, balance->room)));
}

/* `F = `, `(D,P) = ` or nothing. */
static const char *variable_words(Arena *arena, const Symbols *symbols, const BalanceEntry *entry) {
    const uint32_t count = entry->variables.count;
    Text words = text_new(arena);
    for (uint32_t i = 0; i < count; i++) {
        text_put(&words, i > 0 ? "," : count > 1 ? "(" : "");
        text_append(&words, symbol_text(symbols, entry->variables.items[i]));
    }
    text_put(&words, count > 1 ? ") = " : count > 0 ? " = " : "");
    return text_string(&words);
}

/* `Y = 2, Z = a`, or nothing. */
static const char *constant_words(Arena *arena, const Symbols *symbols, const BalanceEntry *entry) {
    const Symbol *pairs = entry->constants.items;
    Text words = text_new(arena);
    for (uint32_t i = 0; i < entry->constants.count; i += 2) {
        text_format(&words, "%s%s = %s", i > 0 ? ", " : "", symbol_text(symbols, pairs[i]).bytes,
                    symbol_spelling(arena, symbols, pairs[i + 1]));
    }
    return text_string(&words);
}

const char *portion_name(Arena *arena, const Symbols *symbols, const BalanceEntry *entry,
                         const Portion *portion) {
    const char *constants = constant_words(arena, symbols, entry);
    if (portion->key == NO_SYMBOL) {
        return *constants != '\0' ? constants : NULL;
    }
    return string_format(arena, "%s%s%s%s", variable_words(arena, symbols, entry),
                         symbol_spelling(arena, symbols, portion->key),
                         *constants != '\0' ? ", " : "", constants);
}

/* Where the keys from `first` on stop being consecutive numbers with one amount. */
static uint32_t end_of_range(const Symbols *symbols, const BalanceEntry *entry, uint32_t first) {
    const Portion *portions = entry->portions.items;
    uint32_t end = first + 1;
    for (int32_t low, high;
         end < entry->portions.count && portions[end].amount == portions[first].amount &&
         symbol_as_number(symbols, portions[end - 1].key, &low) &&
         symbol_as_number(symbols, portions[end].key, &high) && (int64_t)low + 1 == high;) {
        end++;
    }
    return end > first + 2 ? end : first + 1;
}

/* `5 each for F = 1..4; 3 for F = 5` */
static void add_portions(Arena *arena, const Symbols *symbols, const BalanceEntry *entry,
                         uint32_t most, CountLine *line) {
    const Portion *portions = entry->portions.items;
    const uint32_t count = entry->portions.count;
    uint32_t next = 0;
    for (uint32_t named = 0; next < count && (named < most || next + 1 == count); named++) {
        const uint64_t amount = portions[next].amount;
        if (next > 0 && amount == portions[next - 1].amount) {
            SENTENCE_ADD(arena, &line->detail, plain(", "));
        } else {
            const bool is_shared =
                next + 1 < count && named + 1 < most && portions[next + 1].amount == amount;
            SENTENCE_ADD(arena, &line->detail, plain(next > 0 ? "; " : NULL),
                         plain(count_words(arena, amount)),
                         plain(is_shared ? " each for " : " for "),
                         plain(variable_words(arena, symbols, entry)));
        }
        const uint32_t end = end_of_range(symbols, entry, next);
        SENTENCE_ADD(arena, &line->detail,
                     symbol_phrase(arena, INK_SOURCE, symbols, portions[next].key));
        if (end > next + 1) {
            SENTENCE_ADD(arena, &line->detail, code(INK_SOURCE, ".."),
                         symbol_phrase(arena, INK_SOURCE, symbols, portions[end - 1].key));
        }
        next = end;
    }
    uint64_t rest = 0;
    for (uint32_t i = next; i < count; i++) {
        rest += portions[i].amount;
    }
    line->is_folded = next < count;
    if (line->is_folded) {
        const char *more = count_words(arena, count - next);
        SENTENCE_ADD(arena, &line->detail,
                     plain(portions[count - 1].amount == portions[next - 1].amount
                               ? string_format(arena, " and %s more", more)
                               : string_format(arena, "; %s for the other %s together",
                                               count_words(arena, rest), more)));
    }
}

static CountLine line_of(Arena *arena, const Symbols *symbols, const BalanceEntry *entry,
                         uint32_t most) {
    CountLine line = {entry->is_need ? COUNT_NEED : COUNT_ROOM,
                      .heading = string_format(arena, "%s %s", entry->is_need ? "need" : "room",
                                               count_words(arena, entry->total))};
    if (entry->portions.items[0].key != NO_SYMBOL) {
        add_portions(arena, symbols, entry, most, &line);
    } else if (entry->portions.count > 1) {
        SENTENCE_ADD(arena, &line.detail, plain("in "),
                     plain(counted_words(arena, entry->portions.count, "part")));
    }
    if (entry->constants.count > 0) {
        SENTENCE_ADD(arena, &line.detail, plain(line.detail.count > 0 ? ", with " : "for "),
                     plain(constant_words(arena, symbols, entry)));
    }
    return line;
}

CountLines lines_of_count(Arena *arena, const Symbols *symbols, const Deduction *count,
                          uint32_t most) {
    const Balance *balance = count->balance;
    CountLines lines = {0};
    bool *has_line = ARENA_ARRAY(arena, bool, count->cited.count);
    VEC_EACH (const BalanceEntry, entry, &balance->entries) {
        CountLine line = line_of(arena, symbols, entry, most);
        const Cited *cited = cited_for_entry(count, entry);
        if (cited != NULL) {
            line.citation = &cited->citation;
            has_line[cited - count->cited.items] = true;
        }
        VEC_PUSH(arena, &lines, line);
    }
    if (balance->loose > 0) {
        const char *heading = string_format(arena, "room %s", count_words(arena, balance->loose));
        const Sentence detail = SENTENCE(arena, plain("if all their other atoms hold"));
        VEC_PUSH(arena, &lines, (CountLine){COUNT_ROOM, heading, .detail = detail});
    }
    for (uint32_t i = 0; i < count->cited.count; i++) {
        if (!has_line[i]) {
            VEC_PUSH(arena, &lines,
                     (CountLine){COUNT_LINK, "with", .citation = &count->cited.items[i].citation});
        }
    }
    return lines;
}
