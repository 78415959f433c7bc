#include "report/parts/argument_rows.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/parts/count_words.h"
#include "report/parts/deduction_words.h"
#include "report/parts/reason_words.h"
#include "report/parts/step_numbers.h"
#include "report/phrases.h"

enum { USUAL_STEPS = 24, USUAL_CITATIONS = 8, USUAL_PREDICATES = 8, USUAL_PORTIONS = 5 };
enum { MOST_RANGES = 6, LONGEST_RULE = 300 };

/* `by 1, 2, 5-9` */
static Sentence premise_words(Arena *arena, const ArgumentOutline *outline, const IdVec *premises) {
    Sentence words = {0};
    uint32_t ranges = 0;
    for (uint32_t i = 0; i < premises->count; ranges++) {
        if (ranges == MOST_RANGES && i + 1 < premises->count) {
            const char *rest = count_words(arena, premises->count - i);
            SENTENCE_ADD(arena, &words,
                         prose(INK_FAINT, string_format(arena, " and %s more", rest)));
            break;
        }
        uint32_t last = i;
        while (last + 1 < premises->count &&
               premises->items[last + 1] == premises->items[last] + 1) {
            last++;
        }
        SENTENCE_ADD(arena, &words, prose(INK_FAINT, i == 0 ? "by " : ", "),
                     step_reference(arena, outline, premises->items[i]));
        if (last > i + 1) {
            SENTENCE_ADD(arena, &words, prose(INK_FAINT, "-"),
                         step_reference(arena, outline, premises->items[last]));
            i = last;
        }
        i++;
    }
    return words;
}

static Row row_of(Arena *arena, const ArgumentWords *words, Sentence premises, uint32_t depth) {
    Row row = {depth, .subject = words->claim, .place = words->place, .remark = premises};
    Sentence *remark = &row.remark;
    const bool has_reason = words->reason.count > 0;
    const bool goes_on = words->label != NULL || has_reason || words->rule != NULL;
    SENTENCE_ADD(arena, remark,
                 prose(INK_FAINT, premises.count == 0 || !goes_on      ? NULL
                                  : has_reason && words->label == NULL ? ", "
                                                                       : ": "),
                 prose(INK_LABEL, words->label),
                 plain(words->label != NULL && (has_reason || words->rule != NULL) ? "  " : NULL));
    sentence_append(arena, remark, words->reason);
    SENTENCE_ADD(arena, remark, plain(has_reason && words->rule != NULL ? " " : NULL),
                 code(INK_PLAIN, words->rule));
    if (words->aside.count > 0) {
        SENTENCE_ADD(arena, remark, plain(remark->count > 0 ? " (" : "("));
        sentence_append(arena, remark, words->aside);
        SENTENCE_ADD(arena, remark, plain(")"));
    }
    return row;
}

static void add_citations(Document *document, const Deduction *deduction) {
    Arena *arena = document->arena;
    const uint32_t shown = document_shown(document, deduction->cited.count, USUAL_CITATIONS);
    for (uint32_t i = 0; i < shown; i++) {
        const Cited *cited = &deduction->cited.items[i];
        const char *count =
            cited->instance_count > 1
                ? string_format(arena, " (%s)",
                                counted_words(arena, cited->instance_count, "instance"))
                : NULL;
        const Phrase rule = code(INK_PLAIN, abbreviated(arena, cited->citation.rule, LONGEST_RULE));
        document_add_row(document,
                         (Row){deduction->depth + 1, .place = citation_place(&cited->citation),
                               .remark = SENTENCE(arena, rule, prose(INK_FAINT, count))});
    }
    document_add_rest(document, deduction->depth + 1, deduction->cited.count - shown, "rule");
}

static void add_count(Document *document, const Symbols *symbols, const Deduction *count) {
    Arena *arena = document->arena;
    const CountLines lines =
        lines_of_count(arena, symbols, count, document_shown_at_most(document, USUAL_PORTIONS));
    VEC_EACH (const CountLine, line, &lines) {
        ArgumentWords words = {
            SENTENCE(arena,
                     prose(line->role == COUNT_LINK ? INK_FAINT : INK_STRONG, line->heading)),
            .aside = line->detail};
        if (line->citation != NULL) {
            words.place = citation_place(line->citation);
            words.rule = abbreviated(arena, line->citation->rule, LONGEST_RULE);
        }
        document_add_row(document, row_of(arena, &words, (Sentence){0}, count->depth + 1));
        document->is_folded |= line->is_folded;
    }
}

static void add_blocked_rules(Document *document, const ArgumentOutline *outline, uint32_t step) {
    Arena *arena = document->arena;
    VEC_EACH (const BlockedRule, rule, &outline->steps.items[step].blocked) {
        const BlockedWords words = blocked_rule_words(arena, outline->deductions, rule);
        document_add_row(
            document,
            (Row){step_deduction(outline, step)->depth + 1,
                  .subject = SENTENCE(arena, prose(INK_WARNING, "blocked")),
                  .place =
                      place_of_statement(outline->deductions->background->program, rule->statement),
                  .remark = SENTENCE(
                      arena, code(INK_PLAIN, abbreviated(arena, words.rule, LONGEST_RULE)),
                      plain(" But "),
                      prose(INK_FAILURE, abbreviated(arena, words.obstacle, LONGEST_RULE)))});
    }
}

static void add_step(Document *document, World *world, const ArgumentOutline *outline,
                     uint32_t step) {
    Arena *arena = document->arena;
    const Deduction *deduction = step_deduction(outline, step);
    const IdVec *premises = &outline->steps.items[step].premises;
    const ArgumentWords words = argument_step_words(arena, world, outline, step);
    const Sentence by = deduction->kind == DEDUCTION_REFUTED
                            ? SENTENCE(arena, prose(INK_FAINT, "since "),
                                       step_reference(arena, outline, premises->items[0]),
                                       prose(INK_FAINT, " leads to the contradiction "),
                                       step_reference(arena, outline, VEC_LAST(premises)))
                            : premise_words(arena, outline, premises);
    Row row = row_of(arena, &words, by, deduction->depth - (deduction->kind == DEDUCTION_SUPPOSE));
    row.number = step + 1;
    row.anchor = step_anchor(arena, outline, step);
    if (outline->steps.items[step].members.count == 1 && deduction->atom != NO_SYMBOL) {
        row.atom = symbol_spelling(arena, outline->deductions->background->program->symbols,
                                   deduction->atom);
    }
    document_add_row(document, row);
    add_blocked_rules(document, outline, step);
    document->is_folded |= outline->steps.items[step].members.count > 1;
    if (deduction->kind == DEDUCTION_SEARCH || deduction->kind == DEDUCTION_CYCLE) {
        add_citations(document, deduction);
    } else if (deduction->kind == DEDUCTION_COUNT) {
        add_count(document, outline->deductions->background->program->symbols, deduction);
    }
}

void document_add_argument(Document *document, World *world, const Deductions *deductions,
                           DeductionId last) {
    if (document->medium == MEDIUM_PICTURE) {
        return;
    }
    Arena *arena = document->arena;
    const uint32_t room = document_shown_at_most(document, USUAL_STEPS);
    const ArgumentOutline outline = argument_outline_new(
        arena, world, deductions, last, document->style, (ArgumentRoom){room, room});
    document_number_steps(document, &outline);
    document_add(document, BLOCK_TABLE);
    for (uint32_t step = 0; step < outline.steps.count;) {
        if (!outline.steps.items[step].is_folded) {
            add_step(document, world, &outline, step++);
            continue;
        }
        const uint32_t end = argument_fold_end(&outline, step);
        const ArgumentWords words = argument_fold_words(arena, &outline, step, end);
        document_add_row(
            document, row_of(arena, &words, (Sentence){0}, step_deduction(&outline, step)->depth));
        document->is_folded = true;
        step = end;
    }
    document->is_folded |= outline.passes_plumbing;
    document->passes_over |= outline.passes_unselected;
}

static void add_parameters(Arena *arena, const Symbols *symbols, const InputFactVec *facts,
                           StringVec *items) {
    VEC_EACH (const InputFact, fact, facts) {
        if (fact->rank == FACT_PARAMETER) {
            VEC_PUSH(arena, items, symbol_spelling(arena, symbols, fact->atom));
        }
    }
}

StringVec foundation_settings(Arena *arena, const Symbols *symbols, const Foundation *foundation) {
    StringVec items = {0};
    VEC_EACH (const NamedValue, constant, &foundation->constants) {
        VEC_PUSH(arena, &items,
                 string_format(arena, "%s = %s", symbol_text(symbols, constant->name).bytes,
                               symbol_spelling(arena, symbols, constant->value)));
    }
    add_parameters(arena, symbols, &foundation->facts, &items);
    add_parameters(arena, symbols, &foundation->domains, &items);
    return items;
}

bool sentence_add_read_facts(Document *document, Sentence *sentence, const Program *program,
                             const Foundation *foundation) {
    Arena *arena = document->arena;
    uint32_t *counts = ARENA_ARRAY(arena, uint32_t, program->predicates.count);
    VEC(const InputFact *) firsts = {0};
    VEC_EACH (const InputFact, fact, &foundation->facts) {
        if (!fact->is_traced && counts[fact->predicate]++ == 0) {
            VEC_PUSH(arena, &firsts, fact);
        }
    }
    const uint32_t shown = document_shown(document, firsts.count, USUAL_PREDICATES);
    const char **items = ARENA_ARRAY(arena, const char *, shown);
    for (uint32_t i = 0; i < shown && i < firsts.count; i++) {
        const InputFact *first = firsts.items[i];
        const uint32_t count = counts[first->predicate];
        const Signature signature = symbol_signature(program->symbols, first->atom);
        items[i] = count == 1
                       ? symbol_spelling(arena, program->symbols, first->atom)
                       : string_format(arena, "%s of %s", count_words(arena, count),
                                       signature_spelling(arena, program->symbols, signature));
    }
    sentence_add_list(arena, sentence, INK_SOURCE, items, shown, firsts.count);
    return firsts.count > 0;
}
