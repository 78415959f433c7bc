#include "analysis/near_names.h"

#include "base/spelling.h"
#include "base/symbol_write.h"

enum { MOST_SUGGESTIONS = 3 };

const char *unknown_predicate_words(Arena *arena, const Program *program, Signature signature) {
    if (program_predicate(program, signature) != NULL) {
        return NULL;
    }
    Text words = text_new(arena);
    text_put(&words, "the program never mentions ");
    signature_write(&words, program->symbols, signature);
    const Predicate *near[MOST_SUGGESTIONS];
    const uint32_t count = program_near_predicates(program, signature, near, MOST_SUGGESTIONS);
    for (uint32_t i = 0; i < count; i++) {
        text_put(&words, i == 0 ? "; did you mean " : i + 1 < count ? ", " : " or ");
        signature_write(&words, program->symbols, near[i]->signature);
    }
    text_put(&words, count > 0 ? "?" : "");
    return text_string(&words);
}

/* The text of a string or a constant; NO_SYMBOL for other terms, which have no spelling. */
static Symbol word_of(const Symbols *symbols, Symbol term) {
    const SymbolKind kind = symbol_kind(symbols, term);
    if (kind == KIND_FUNCTION && symbol_signature(symbols, term).arity == 0) {
        return symbol_signature(symbols, term).name;
    }
    return kind == KIND_STRING ? term : NO_SYMBOL;
}

/* UINT32_MAX unless they differ in one word, by a slip. */
static uint32_t slip_distance(const Symbols *symbols, Symbol written, Symbol candidate) {
    uint32_t distance = UINT32_MAX;
    for (uint32_t i = 0; i < symbol_signature(symbols, written).arity; i++) {
        const Symbol left = symbol_arguments(symbols, written)[i];
        const Symbol right = symbol_arguments(symbols, candidate)[i];
        if (left == right) {
            continue;
        }
        if (distance != UINT32_MAX || word_of(symbols, left) == NO_SYMBOL ||
            word_of(symbols, right) == NO_SYMBOL) {
            return UINT32_MAX;
        }
        const Slice word = symbol_text(symbols, word_of(symbols, left));
        distance = spelling_distance(word, symbol_text(symbols, word_of(symbols, right)));
        if (!spelling_is_slip(word, distance)) {
            return UINT32_MAX;
        }
    }
    return distance;
}

Symbol near_true_atom(const Symbols *symbols, const Model *model, Symbol atom) {
    Symbol nearest = NO_SYMBOL;
    uint32_t least = UINT32_MAX;
    VEC_EACH (const Symbol, candidate, &model->atoms) {
        if (signature_equal(symbol_signature(symbols, *candidate),
                            symbol_signature(symbols, atom))) {
            const uint32_t distance = slip_distance(symbols, atom, *candidate);
            nearest = distance < least ? *candidate : nearest;
            least = distance < least ? distance : least;
        }
    }
    return nearest;
}
