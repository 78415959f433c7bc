#include "solver/model.h"

const char *model_cost_words(Arena *arena, const Model *model) {
    Text words = text_new(arena);
    VEC_EACH (const int64_t, cost, &model->costs) {
        text_put(&words, words.length > 0 ? " " : "");
        text_put_number(&words, *cost);
    }
    return text_string(&words);
}

Signature observation_signature(Symbols *symbols, const char *name, uint32_t arity) {
    return (Signature){.name = symbol_string(symbols, slice_of(name)), .arity = arity};
}
