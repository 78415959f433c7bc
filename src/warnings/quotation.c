/* Pieces of the user's text, as written or corrected. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"

#include <ctype.h>

const char *quote(const Inspector *inspector, Span span) {
    Text text = text_new(inspector->arena);
    sources_write_compact(&text, inspector->program->sources, span);
    return text_string(&text);
}

Edits one_edit(const Inspector *inspector, Span span, const char *text) {
    Edits edits = {0};
    edits_add(inspector->arena, &edits, span, text);
    return edits;
}

Edits swapped_spans(const Inspector *inspector, Span first, Span second) {
    Edits edits = one_edit(inspector, first, quote(inspector, second));
    edits_add(inspector->arena, &edits, second, quote(inspector, first));
    return edits;
}

void add_copy(const Inspector *inspector, Edits *edits, Edits changes) {
    const Sources *sources = inspector->program->sources;
    const Span span = inspector->statement->span;
    const Location place = sources_locate(sources, span);
    Text text = text_new(inspector->arena);
    text_format(&text, "\n%.*s", (int)strspn(place.line_text.bytes, " \t"), place.line_text.bytes);
    edits_write_compact(&text, sources, span, &changes);
    edits_add(inspector->arena, edits, span_after(span), text_string(&text));
}

static bool is_in_word(Slice text, size_t at) {
    return at < text.length && (isalnum((unsigned char)text.bytes[at]) || text.bytes[at] == '_' ||
                                text.bytes[at] == '\'');
}

Span span_of_word(const Inspector *inspector, Span span, const char *word) {
    const Slice text = sources_text(inspector->program->sources, span);
    const uint32_t length = (uint32_t)strlen(word);
    for (uint32_t at = 0; at + length <= text.length; at++) {
        if (memcmp(text.bytes + at, word, length) == 0 && !is_in_word(text, at + length) &&
            (at == 0 || !is_in_word(text, at - 1))) {
            return (Span){span.begin + at, span.begin + at + length};
        }
    }
    return span;
}

const char *quote_atoms(const Inspector *inspector, const Conjunction *conjunction,
                        const Symbol *bindings) {
    Text text = text_new(inspector->arena);
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM && bindings[conjunct->slot] != NO_SYMBOL) {
            text_put(&text, text.length > 0 ? ", " : "");
            symbol_write(&text, inspector->symbols, bindings[conjunct->slot]);
        }
    }
    return text.length > 0 ? text_string(&text) : NULL;
}

const char *fresh_variable(const Inspector *inspector, const char *stem, uint32_t skipped) {
    for (uint32_t number = 1;; number++) {
        const char *name =
            number > 1 ? string_format(inspector->arena, "%s%u", stem, number) : stem;
        const Name variable = symbol_string(inspector->symbols, slice_of(name));
        if (occurrences_count(&inspector->occurrences, variable, NULL) == 0 && skipped-- == 0) {
            return name;
        }
    }
}
