#include "problem/near_names.h"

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

Slice symbol_word(const Symbols *symbols, Symbol term) {
    const SymbolKind kind = symbol_kind(symbols, term);
    if (kind == KIND_FUNCTION && symbol_signature(symbols, term).arity == 0) {
        return symbol_text(symbols, symbol_signature(symbols, term).name);
    }
    return kind == KIND_STRING ? symbol_text(symbols, term) : (Slice){0};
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
        const Slice word = symbol_word(symbols, left), other = symbol_word(symbols, right);
        if (distance != UINT32_MAX || word.bytes == NULL || other.bytes == NULL) {
            return UINT32_MAX;
        }
        distance = spelling_distance(word, other);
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
