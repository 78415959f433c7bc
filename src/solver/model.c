#include "solver/model.h"

#define COPY_FIELD(field) VEC_APPEND(arena, &copy.field, model->field.items, model->field.count)

Model model_copy(Arena *arena, const Model *model) {
    Model copy = {.optimality = model->optimality, .calls = model->calls};
    COPY_FIELD(atoms);
    COPY_FIELD(costs);
    COPY_FIELD(observations);
    COPY_FIELD(assignment);
    return copy;
}

#define BYTES_OF(vec) ((Slice){(const char *)(vec).items, (vec).count * sizeof *(vec).items})

bool model_equal(const Model *left, const Model *right) {
    return slice_equal(BYTES_OF(left->atoms), BYTES_OF(right->atoms)) &&
           slice_equal(BYTES_OF(left->observations), BYTES_OF(right->observations)) &&
           slice_equal(BYTES_OF(left->assignment), BYTES_OF(right->assignment));
}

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
