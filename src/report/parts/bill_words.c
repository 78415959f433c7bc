#include "report/parts/bill_words.h"

#include "base/symbol_write.h"
#include "ground/citation.h"
#include "reduct/compile/clause_write.h"
#include "report/phrases.h"

enum { USUAL_COUNTED = 4, MOST_TOTALS = 8, LONGEST_CODE = 88 };

const char *tuple_words(Arena *arena, const Symbols *symbols, Symbol tuple) {
    Text text = text_new(arena);
    for (uint32_t i = 0; i < symbol_signature(symbols, tuple).arity; i++) {
        text_put(&text, i == 0 ? "" : i == 1 ? "@" : ",");
        symbol_write(&text, symbols, symbol_arguments(symbols, tuple)[i]);
    }
    return text_string(&text);
}

const char *charge_body_words(Arena *arena, Symbols *symbols, const Charge *charge) {
    Text text = text_new(arena);
    const ClauseWriter writer = {symbols, charge->clause, charge->bindings};
    instance_write_body(&text, &writer, (RuleForm){.body = BODY_OPEN}, "");
    return text_string(&text);
}

static Phrase code_in_short(Document *document, const char *whole) {
    const char *words =
        document->style->unfold ? whole : abbreviated(document->arena, whole, LONGEST_CODE);
    document->is_folded |= strcmp(words, whole) != 0;
    return code(INK_PLAIN, words);
}

Sentence charge_sentence(Document *document, Symbols *symbols, const Charge *charge) {
    Arena *arena = document->arena;
    const char *body = charge_body_words(arena, symbols, charge);
    Sentence words = SENTENCE(arena, *body == '\0' ? prose(INK_FAINT, "in every model")
                                                   : code_in_short(document, body));
    if (charge->atoms.count > charge->in_body) {
        const SymbolVec counted = {charge->atoms.items + charge->in_body,
                                   .count = charge->atoms.count - charge->in_body};
        SENTENCE_ADD(arena, &words, prose(INK_FAINT, " over "));
        sentence_add_symbols(arena, &words, INK_PLAIN, symbols, &counted,
                             document_shown(document, counted.count, USUAL_COUNTED));
    }
    return words;
}

Sentence total_sentence(Document *document, const Bill *bill) {
    Arena *arena = document->arena;
    StringVec totals = {0};
    VEC_EACH (const BillLevel, level, &bill->levels) {
        const long long total = level->total;
        if (total != 0) {
            VEC_PUSH(arena, &totals,
                     bill->levels.count == 1 && level->priority == 0
                         ? string_format(arena, "%lld", total)
                         : string_format(arena, "%lld@%d", total, level->priority));
        }
    }
    Sentence words = SENTENCE(arena, plain(totals.count == 0 ? "nothing" : NULL));
    sentence_add_list(arena, &words, INK_STRONG, totals.items,
                      totals.count < MOST_TOTALS ? totals.count : MOST_TOTALS, totals.count);
    return words;
}

Phrase statement_phrase(Document *document, const Program *program, const Statement *statement) {
    return code_in_short(document, cite_statement(document->arena, program, statement).rule);
}
