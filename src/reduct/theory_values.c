/* Only the theory knows which terms are its variables, so each term in the text is looked up. */
#include "reduct/theory_values.h"

#include "base/slice_cut.h"
#include "base/symbol_scan.h"
#include "base/symbol_write.h"

#include <ctype.h>

enum { MOST_VALUES = 8 };

static const TheoryValue *value_of(const TheoryValues *assignment, Symbol variable) {
    VEC_EACH (const TheoryValue, entry, assignment) {
        if (entry->variable == variable) {
            return entry;
        }
    }
    return NULL;
}

const char *theory_values_words(Arena *arena, Symbols *symbols, const TheoryValues *assignment,
                                Slice atom) {
    SymbolScanner *scanner = symbol_scanner_new(arena, symbols);
    Text words = text_new(arena);
    Table named = {0};
    for (slice_take_until(&atom, '{'); atom.length > 0 && assignment->count > 0;) {
        const char first = atom.bytes[0];
        const bool starts_term = islower((unsigned char)first) || strchr("_(\"", first) != NULL;
        Slice rest = atom;
        Symbol term;
        const bool is_term = starts_term && symbol_scan(scanner, &rest, &term) == SCAN_OK;
        const TheoryValue *entry = is_term ? value_of(assignment, term) : NULL;
        if (entry != NULL && table_insert(arena, &named, term) && named.count <= MOST_VALUES) {
            text_format(&words, "%s%s = %s", words.length > 0 ? ", " : "",
                        symbol_spelling(arena, symbols, term),
                        symbol_spelling(arena, symbols, entry->value));
        }
        size_t word = 1;
        while (isalnum((unsigned char)first) && word < atom.length &&
               (isalnum((unsigned char)atom.bytes[word]) || atom.bytes[word] == '_')) {
            word++;
        }
        atom = is_term && (entry != NULL || first != '(') ? rest : slice_after(atom, word);
    }
    text_put(&words, named.count > MOST_VALUES ? ", …" : "");
    return named.count > 0 ? text_string(&words) : NULL;
}
