#include "report/parts/bill_remarks.h"

#include "base/counts.h"
#include "report/parts/bill_words.h"

enum { USUAL_STATEMENTS = 3, USUAL_INSTANCES = 2, USUAL_PRIORITIES = 6 };

typedef bool UseTest(const StatementUse *use);
typedef void UseRemark(Document *document, const Program *program, const StatementUse *use,
                       const char *model);

static void add_remark(Document *document, const Program *program, const Statement *statement,
                       Sentence words) {
    document_continue(document, BLOCK_LIST);
    document_add_row(document,
                     (Row){.subject = words, .place = place_of_statement(program, statement)});
}

static void add_detail(Document *document, Sentence words) {
    document_add_row(document, (Row){1, .subject = words});
}

static void remark_on_uses(Document *document, const Bill *bill, const char *model, UseTest *test,
                           UseRemark *remark) {
    VEC(const StatementUse *) uses = {0};
    VEC_EACH (const StatementUse, use, &bill->uses) {
        VEC_APPEND(document->arena, &uses, &use, test(use));
    }
    const uint32_t shown = document_shown(document, uses.count, USUAL_STATEMENTS);
    for (uint32_t i = 0; i < shown && i < uses.count; i++) {
        remark(document, bill->world->program, uses.items[i], model);
    }
    document_add_rest(document, 0, uses.count - shown, "such statement");
}

static bool is_weightless(const StatementUse *use) {
    return use->charges > 0 && use->weighty == 0;
}

static void remark_weightless(Document *document, const Program *program, const StatementUse *use,
                              const char *model) {
    Arena *arena = document->arena;
    add_remark(document, program, use->statement,
               SENTENCE(arena, prose(INK_WARNING, "every weight is 0"),
                        plain(string_format(arena, " in %s, over %s", model,
                                            counted_words(arena, use->charges, "instance")))));
    add_detail(document, SENTENCE(arena, statement_phrase(document, program, use->statement)));
    if (use->may_be_swapped) {
        add_detail(document, SENTENCE(arena, plain("Are weight and priority swapped? It is "),
                                      code(INK_PLAIN, "WEIGHT@PRIORITY"), plain(".")));
    }
}

void document_add_zero_weights(Document *document, const Bill *bill, const char *model) {
    remark_on_uses(document, bill, model, is_weightless, remark_weightless);
}

static bool is_ignored(const StatementUse *use) {
    return use->ignored.count > 0;
}

static void remark_ignored(Document *document, const Program *program, const StatementUse *use,
                           const char *model) {
    Arena *arena = document->arena;
    const Charge *first = use->ignored.items;
    add_remark(document, program, use->statement,
               SENTENCE(arena, prose(INK_WARNING, "a weight or a priority is no number"),
                        plain(string_format(arena, ", so clingo ignores %s in %s",
                                            counted_words(arena, use->ignored.count, "instance"),
                                            model))));
    Sentence example = SENTENCE(
        arena, code(INK_LABEL, tuple_words(arena, program->symbols, first->tuple)), plain(": "));
    sentence_append(arena, &example, charge_sentence(document, program->symbols, first));
    add_detail(document, example);
}

void document_add_ignored_tuples(Document *document, const Bill *bill, const char *model) {
    remark_on_uses(document, bill, model, is_ignored, remark_ignored);
}

/* The tuples of one item that several instances give. */
typedef struct {
    const BillTuple *example; /* the heaviest, or the heaviest that another statement gives too */
    uint32_t count;
} Sharing;

static bool crosses_statements(const BillTuple *tuple) {
    return tuple->charges[0].statement != tuple->charges[tuple->charge_count - 1].statement;
}

static Sharing sharing_of(const BillItem *item) {
    Sharing sharing = {0};
    VEC_EACH (const BillTuple, tuple, &item->tuples) {
        if (tuple->charge_count > 1 && tuple->weight != 0 &&
            (sharing.count++ == 0 ||
             (crosses_statements(tuple) && !crosses_statements(sharing.example)))) {
            sharing.example = tuple;
        }
    }
    return sharing;
}

static void remark_sharing(Document *document, const Program *program, Sharing sharing,
                           const char *model) {
    Arena *arena = document->arena;
    const BillTuple *tuple = sharing.example;
    const char *others =
        sharing.count > 1 ? counted_words(arena, sharing.count - 1, "more shared tuple") : NULL;
    add_remark(document, program, tuple->charges->statement,
               SENTENCE(arena, plain(counted_words(arena, tuple->charge_count, "instance")),
                        plain(" in "), plain(model), plain(" share the tuple "),
                        code(INK_LABEL, tuple_words(arena, program->symbols, tuple->terms)),
                        plain(", which "), prose(INK_WARNING, "counts once"),
                        plain(others != NULL ? "; it has " : NULL), plain(others)));
    const uint32_t shown = document_shown(document, tuple->charge_count, USUAL_INSTANCES);
    for (uint32_t i = 0; i < shown; i++) {
        /* The last is of another statement, if any is. */
        const Charge *charge = &tuple->charges[i + 1 < shown ? i : tuple->charge_count - 1];
        Sentence words = charge_sentence(document, program->symbols, charge);
        if (crosses_statements(tuple)) {
            const Place place = place_of_statement(program, charge->statement);
            SENTENCE_ADD(arena, &words, prose(INK_FAINT, " at "),
                         prose(INK_FAINT, place_string(arena, place, true)));
        }
        add_detail(document, words);
    }
    document_add_rest(document, 1, tuple->charge_count - shown, "instance");
}

void document_add_shared_tuples(Document *document, const Bill *bill, const char *model) {
    VEC(Sharing) sharings = {0};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        VEC_EACH (const BillItem, item, &level->items) {
            const Sharing sharing = sharing_of(item);
            VEC_APPEND(document->arena, &sharings, &sharing, sharing.count > 0);
        }
    }
    const uint32_t shown = document_shown(document, sharings.count, USUAL_STATEMENTS);
    for (uint32_t i = 0; i < shown && i < sharings.count; i++) {
        remark_sharing(document, bill->world->program, sharings.items[i], model);
    }
    document_add_rest(document, 0, sharings.count - shown, "such statement");
}

static void remark_idle(Document *document, const Program *program, const StatementUse *use,
                        const char *model) {
    Arena *arena = document->arena;
    add_remark(document, program, use->statement,
               SENTENCE(arena,
                        plain(use->is_grounded ? string_format(arena, "no instance in %s: ", model)
                                               : "its part is never grounded: "),
                        statement_phrase(document, program, use->statement)));
}

typedef enum { VOID_UNPAID, VOID_WEIGHTLESS, VOID_CANCELLED, VOID_COUNT } Voidness;

/* Of a level whose total is 0. */
static Voidness voidness_of(const BillLevel *level) {
    return level->items.count == 0      ? VOID_UNPAID
           : level_is_weightless(level) ? VOID_WEIGHTLESS
                                        : VOID_CANCELLED;
}

static void add_void_levels(Document *document, const Bill *bill, const char *model) {
    static const char *const VERDICTS[VOID_COUNT] = {"nothing is paid", "every weight is 0",
                                                     "the weights cancel out"};
    Arena *arena = document->arena;
    StringVec priorities[VOID_COUNT] = {0};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        if (level->total == 0) {
            StringVec *alike = &priorities[voidness_of(level)];
            VEC_PUSH(arena, alike, string_format(arena, "%d", level->priority));
        }
    }
    Sentence words = {0};
    for (uint32_t kind = 0; kind < VOID_COUNT; kind++) {
        const uint32_t count = priorities[kind].count;
        if (count > 0) {
            SENTENCE_ADD(arena, &words,
                         plain(words.count > 0 ? "; " : string_format(arena, "In %s, ", model)),
                         plain(VERDICTS[kind]),
                         plain(count > 1 ? " at priorities " : " at priority "));
            sentence_add_list(arena, &words, INK_PLAIN, priorities[kind].items,
                              document_shown(document, count, USUAL_PRIORITIES), count);
        }
    }
    SENTENCE_ADD(arena, &words, plain(words.count > 0 ? "." : NULL));
    if (bill->lacks_levels) {
        SENTENCE_ADD(arena, &words, plain(words.count > 0 ? " " : NULL),
                     plain("clingo counts further priorities, at which "), plain(model),
                     plain(" pays nothing."));
    }
    document_add_words(document, BLOCK_PARAGRAPH, words);
}

void document_add_idle_parts(Document *document, const Bill *bill, const char *model) {
    remark_on_uses(document, bill, model, use_is_idle, remark_idle);
    add_void_levels(document, bill, model);
}
