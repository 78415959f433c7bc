#include "report/parts/bill_rows.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/parts/bill_words.h"

enum { USUAL_LEVELS = 6, USUAL_ITEMS = 6, USUAL_TUPLES = 4, USUAL_RULES = 8 };

/* Of a comparison, which has two sides to show. */
enum { USUAL_OTHER_LEVELS = 2, USUAL_DIFFERING_ITEMS = 3, USUAL_DIFFERING_TUPLES = 2 };

static Phrase amount(Arena *arena, Ink ink, int64_t total) {
    return code(ink, string_format(arena, "%lld", (long long)total));
}

static void add_tuple(Document *document, Symbols *symbols, const BillTuple *tuple,
                      uint32_t depth) {
    Arena *arena = document->arena;
    const Charge *charge = tuple->charges;
    Row row = {
        depth,
        .subject = SENTENCE(arena, code(INK_LABEL, tuple_words(arena, symbols, tuple->terms))),
        .remark = charge_sentence(document, symbols, charge),
        .atom = charge->atoms.count > 0 ? symbol_spelling(arena, symbols, charge->atoms.items[0])
                                        : NULL};
    if (tuple->charge_count > 1) {
        const char *others = counted_words(arena, tuple->charge_count - 1, "more instance");
        SENTENCE_ADD(arena, &row.remark,
                     prose(INK_WARNING, string_format(arena, " (shared with %s)", others)));
    }
    document_add_row(document, row);
}

/* Which to show last, so that an item that both pays and earns is seen to. */
static uint32_t last_shown(const BillItem *item, uint32_t shown) {
    const BillTuple *tuples = item->tuples.items;
    for (uint32_t i = 1; shown > 1 && i < item->tuples.count; i++) {
        if ((int64_t)tuples[i].weight * tuples[0].weight < 0) {
            return i < shown ? shown - 1 : i;
        }
    }
    return shown - 1;
}

/* Below a row of depth 0. */
static void add_items(Document *document, const Program *program, const BillLevel *level,
                      uint32_t usual_items, uint32_t usual_tuples) {
    Arena *arena = document->arena;
    const uint32_t items = document_shown(document, level->items.count, usual_items);
    for (uint32_t i = 0; i < items; i++) {
        const BillItem *item = &level->items.items[i];
        const char *count = counted_words(arena, item->tuples.count, "tuple");
        document_add_row(
            document,
            (Row){1,
                  .subject = SENTENCE(arena, amount(arena, INK_STRONG, item->total),
                                      plain(" from "), plain(count)),
                  .place = place_of_statement(program, item->statement),
                  .remark = SENTENCE(arena, statement_phrase(document, program, item->statement))});
        const uint32_t tuples = document_shown(document, item->tuples.count, usual_tuples);
        for (uint32_t j = 0; j < tuples; j++) {
            add_tuple(document, program->symbols,
                      &item->tuples.items[j + 1 < tuples ? j : last_shown(item, tuples)], 2);
        }
        document_add_rest(document, 2, item->tuples.count - tuples, "tuple");
    }
    document_add_rest(document, 1, level->items.count - items, "statement");
}

static Phrase priority_phrase(Arena *arena, int32_t priority) {
    return plain(string_format(arena, "priority %d", priority));
}

static void add_levels(Document *document, const Bill *bill, bool are_weightless) {
    Arena *arena = document->arena;
    VEC(const BillLevel *) levels = {0};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        VEC_APPEND(arena, &levels, &level,
                   level->items.count > 0 && level_is_weightless(level) == are_weightless);
    }
    const uint32_t shown =
        document_shown(document, levels.count, are_weightless ? 1 : USUAL_LEVELS);
    for (uint32_t i = 0; i < shown && i < levels.count; i++) {
        const BillLevel *level = levels.items[i];
        document_add_row(
            document,
            (Row){.subject = SENTENCE(arena, amount(arena, INK_STRONG, level->total), plain(" at "),
                                      priority_phrase(arena, level->priority))});
        add_items(document, bill->world->program, level, USUAL_ITEMS, USUAL_TUPLES);
    }
    document_add_rest(document, 0, levels.count - shown,
                      are_weightless ? "weightless level" : "level");
}

void document_add_bill(Document *document, const Bill *bill) {
    document_add(document, BLOCK_OUTLINE);
    add_levels(document, bill, false);
    add_levels(document, bill, true);
}

void document_add_totals(Document *document, const BillComparison *comparison, BillNames names) {
    Arena *arena = document->arena;
    VEC(const CostLevel *) levels = {0};
    VEC_EACH (const CostLevel, level, &comparison->levels) {
        VEC_APPEND(arena, &levels, &level,
                   level->ours != 0 || bills_differ_at(comparison, level->priority));
    }
    const uint32_t shown = document_shown(document, levels.count, USUAL_LEVELS);
    document_add(document, BLOCK_TABLE);
    for (uint32_t i = 0; i < shown && i < levels.count; i++) {
        const CostLevel *level = levels.items[i];
        const Ink ink = level == comparison->deciding ? INK_FAILURE : INK_PLAIN;
        document_add_row(
            document,
            (Row){.subject = SENTENCE(arena, priority_phrase(arena, level->priority)),
                  .remark = SENTENCE(
                      arena, amount(arena, ink, level->ours), plain(" in "), plain(names.ours),
                      plain(", "), amount(arena, ink, level->theirs), plain(" in "),
                      plain(names.theirs),
                      prose(ink, level == comparison->deciding ? ": this decides" : NULL))});
    }
    document_add_rest(document, 0, levels.count - shown, "level");
}

static void add_side(Document *document, const Bill *own, int32_t priority, const char *name) {
    const BillLevel *level = bill_level(own, priority);
    if (level != NULL) {
        document_add_row(document, (Row){.subject = SENTENCE(document->arena, plain("only in "),
                                                             prose(INK_STRONG, name))});
        add_items(document, own->world->program, level, USUAL_DIFFERING_ITEMS,
                  USUAL_DIFFERING_TUPLES);
    }
}

static void add_difference(Document *document, const BillComparison *comparison, int32_t priority,
                           BillNames names) {
    document_add_heading(
        document,
        string_format(document->arena, "The tuples that differ at priority %d", priority));
    document_add(document, BLOCK_OUTLINE);
    add_side(document, &comparison->only_ours, priority, names.ours);
    add_side(document, &comparison->only_theirs, priority, names.theirs);
}

void document_add_leading_difference(Document *document, const BillComparison *comparison,
                                     BillNames names) {
    if (comparison->leading != NULL) {
        add_difference(document, comparison, comparison->leading->priority, names);
    }
}

void document_add_other_differences(Document *document, const BillComparison *comparison,
                                    BillNames names) {
    VEC(int32_t) priorities = {0};
    VEC_EACH (const CostLevel, level, &comparison->levels) {
        VEC_APPEND(document->arena, &priorities, &level->priority,
                   level != comparison->leading && bills_differ_at(comparison, level->priority));
    }
    const uint32_t shown = document_shown(document, priorities.count, USUAL_OTHER_LEVELS);
    for (uint32_t i = 0; i < shown && i < priorities.count; i++) {
        add_difference(document, comparison, priorities.items[i], names);
    }
    document_say_rest(document, priorities.count - shown, "differing level");
}

void document_add_bill_rules(Document *document, const Program *program, const BillRules *rules) {
    Arena *arena = document->arena;
    if (rules->list.count == 0) {
        return;
    }
    document_add_heading(document, rules->is_sample ? "The rules behind a sample of these tuples"
                                                    : "The rules behind these tuples");
    document_add(document, BLOCK_TABLE);
    const uint32_t shown = document_shown(document, rules->list.count, USUAL_RULES);
    for (uint32_t i = 0; i < shown; i++) {
        const BillRule *rule = &rules->list.items[i];
        document_add_row(
            document,
            (Row){.subject = SENTENCE(arena, plain(counted_words(arena, rule->instances, "atom"))),
                  .place = place_of_statement(program, rule->statement),
                  .remark = SENTENCE(arena, statement_phrase(document, program, rule->statement)),
                  .atom = symbol_spelling(arena, program->symbols, rule->example)});
    }
    document_add_rest(document, 0, rules->list.count - shown, "rule");
}
