/* `milder(a,b) :- aged(a), aged(b).` speaks of two names that no atom has. An encoding may well
 * test for a name that this instance lacks, so the name must also be used as a variable is. */
#include "warnings/vocabulary.h"

#include "base/symbol_write.h"
#include "syntax/parse/scanner.h"

#include <ctype.h>

enum { MOST_NAMES = 16 };

/* `x`, `t1`, `x'` */
static bool looks_like_variable(const char *name) {
    return strspn(name + 1, "0123456789'") == strlen(name + 1);
}

/* Where a variable would get its values: in a premise, or from an aggregate for the head. */
static bool would_bind(Inspector *inspector, const Occurrence *occurrence, Symbol word) {
    if (occurrence->site == SITE_BOUND) {
        const Bounds bounds = occurrence->aggregate->bounds;
        return bounds.count == 1 && bounds.items[0].relation == RELATION_EQUAL &&
               word_entry(inspector, word)->is_given;
    }
    return occurrence->site == SITE_PREMISE &&
           statements_deriving(inspector,
                               atom_signature(inspector->symbols, occurrence->literal->atom))
                   .count > 0;
}

static void note_name(Inspector *inspector, const Occurrence *occurrence, Symbol word) {
    const Term term = {TERM_SYMBOL, .symbol = word};
    SymbolVec *names = &inspector->vocabulary->suspects;
    if (names->count < MOST_NAMES && occurrence->operation == NULL &&
        !word_entry(inspector, word)->has_source &&
        term_is_bare_constant(inspector->program, inspector->statement, &term) &&
        islower((unsigned char)word_text(inspector->symbols, word).bytes[0]) &&
        !ids_contain(names->items, names->count, word) && would_bind(inspector, occurrence, word)) {
        VEC_PUSH(inspector->arena, names, word);
    }
}

static Name capitalised(const Inspector *inspector, Symbol word) {
    char *variable = slice_copy(inspector->arena, word_text(inspector->symbols, word));
    variable[0] = (char)toupper((unsigned char)variable[0]);
    return symbol_string(inspector->symbols, slice_of(variable));
}

/* Adds an edit for each place where the word is a term. Returns their number. */
static uint32_t capitalise(const Inspector *inspector, Symbol word, Edits *edits) {
    const Sources *sources = inspector->program->sources;
    const Slice name = word_text(inspector->symbols, word);
    const char *variable = name_spelling(inspector, capitalised(inspector, word));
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

/* `tasks(task)` */
static bool is_own_sort(const Inspector *inspector, Symbol atom, Symbol word) {
    const Symbols *symbols = inspector->symbols;
    return symbol_arity(symbols, atom) == 1 && symbol_arguments(symbols, atom)[0] == word &&
           slice_starts_with(word_text(symbols, atom), word_text(symbols, word).bytes);
}

/* It joins two places, or one to its capital, and no sound rule would be written so. */
static bool is_used_as_variable(Inspector *inspector, Symbol word, uint32_t places) {
    const Name variable = capitalised(inspector, word);
    const char *name = word_text(inspector->symbols, word).bytes;
    if (places == 1) {
        return occurrences_count(&inspector->occurrences, variable, NULL) > 0 ||
               (looks_like_variable(name) && inspector->vocabulary->suspects.count > 1);
    }
    bool has_variables = false, names_its_sort = false;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        has_variables |= each->term->kind == TERM_VARIABLE;
        names_its_sort |=
            each->term->kind == TERM_SYMBOL &&
            (each->site == SITE_BOUND ? each->term->symbol == word
                                      : is_own_sort(inspector, each->term->symbol, word));
    }
    return !has_variables || names_its_sort || looks_like_variable(name) ||
           table_has(&inspector->vocabulary->variable_uses, variable);
}

void find_names_as_variables(Inspector *inspector) {
    if (statement_is_fact(inspector->statement)) {
        return;
    }
    SymbolVec *names = &vocabulary_of(inspector)->suspects;
    names->count = 0;
    each_word(inspector, &inspector->occurrences, note_name);
    bool is_likely = false;
    Edits edits = {0};
    VEC_EACH (const Symbol, name, names) {
        is_likely |= is_used_as_variable(inspector, *name, capitalise(inspector, *name, &edits));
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
