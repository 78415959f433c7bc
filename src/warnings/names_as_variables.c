/* `milder(a,b) :- aged(a), aged(b).` speaks of two names that no atom has. An encoding may well
 * test for a name that this instance lacks, so the name must also be used as a variable is. */
#include "warnings/vocabulary.h"

#include "base/symbol_write.h"
#include "syntax/parse/scanner.h"

#include <ctype.h>

/* `x`, `t1`, `x'` */
static bool looks_like_variable(const char *name) {
    return strspn(name + 1, "0123456789'") == strlen(name + 1);
}

static void note_name(Inspector *inspector, const Occurrence *occurrence, Symbol word) {
    const Term term = {TERM_SYMBOL, .symbol = word};
    SymbolVec *names = &inspector->vocabulary->suspects;
    if (occurrence->site == SITE_PREMISE && occurrence->operation == NULL &&
        term_is_bare_constant(inspector->program, inspector->statement, &term) &&
        islower((unsigned char)word_text(inspector->symbols, word).bytes[0]) &&
        !word_entry(inspector, word)->has_source &&
        !ids_contain(names->items, names->count, word) &&
        statements_deriving(inspector,
                            atom_signature(inspector->symbols, occurrence->literal->atom))
                .count > 0) {
        VEC_PUSH(inspector->arena, names, word);
    }
}

/* Adds an edit for each place where the word is a term. Returns their number. */
static uint32_t capitalise(const Inspector *inspector, Symbol word, Edits *edits) {
    const Sources *sources = inspector->program->sources;
    const Slice name = word_text(inspector->symbols, word);
    char *variable = slice_copy(inspector->arena, name);
    variable[0] = (char)toupper((unsigned char)variable[0]);
    const uint32_t before = edits->count;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        const Span span = each->term->span;
        if (each->term->kind != TERM_SYMBOL || span.begin == span.end ||
            (each->argument == NULL && each->term->symbol == word)) {
            continue;
        }
        Arena *scratch = arena_new(inspector->arena);
        Scanner *scanner = scanner_new(scratch, sources_file_of(sources, span), span, NULL);
        for (Token next = scanner_next(scanner); next.kind != TOKEN_END;) {
            const Span own = next.span;
            next = scanner_next(scanner);
            if (next.kind != TOKEN_LEFT_PARENTHESIS &&
                slice_equal(sources_text(sources, own), name)) {
                edits_add(inspector->arena, edits, own, variable);
            }
        }
        arena_free(scratch);
    }
    return edits->count - before;
}

void find_names_as_variables(Inspector *inspector) {
    if (statement_is_fact(inspector->statement)) {
        return;
    }
    SymbolVec *names = &vocabulary_of(inspector)->suspects;
    names->count = 0;
    each_word(inspector, &inspector->occurrences, note_name);
    bool has_variables = false, is_likely = false;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        has_variables |= each->term->kind == TERM_VARIABLE;
    }
    Edits edits = {0};
    VEC_EACH (const Symbol, name, names) {
        const uint32_t places = capitalise(inspector, *name, &edits);
        is_likely |= looks_like_variable(word_text(inspector->symbols, *name).bytes) ||
                     (places > 1 && !has_variables);
    }
    if (!is_likely || edits.count == 0) {
        return;
    }
    VEC_EACH (const Symbol, name, names) {
        word_entry(inspector, *name)->is_reported = true;
    }
    const Span first = edits.items[0].span;
    inspector_add(inspector, (Pitfall){PITFALL_NAME_AS_VARIABLE, .span = first,
                                       quote(inspector, first), .correction = edits});
}
