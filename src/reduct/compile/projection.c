#include "reduct/compile/projection.h"

static const double MOST_COMBINATIONS = 100000;

/* How many atoms it may match; 0 unless it is a positive atom with `_` that binds nothing. */
static uint32_t fan_out(const Compiler *compiler, const Literal *literal) {
    enum {
        BINDING =
            1U << TERM_VARIABLE | 1U << TERM_INTERVAL | 1U << TERM_POOL | 1U << TERM_ARGUMENT_POOL
    };
    if (!literal_is_positive_atom(literal) ||
        term_find(literal->atom, 1U << TERM_ANONYMOUS) == NULL ||
        term_find(literal->atom, BINDING) != NULL) {
        return 0;
    }
    const Extension *extension =
        atoms_extension(compiler->atoms, atom_signature(compiler->program->symbols, literal->atom));
    return extension != NULL ? extension->atoms.count : 0;
}

static Literal at_least_one(const Compiler *compiler, const Literal *literal) {
    Arena *arena = compiler->arena;
    /* The bound has no place in the text, so it is written on the left. */
    const Term one = {.kind = TERM_SYMBOL, .symbol = symbol_number(compiler->program->symbols, 1)};
    const Bound bound = {RELATION_GREATER_EQUAL, ARENA_COPY(arena, &one, 1)};
    const Element element = {.literal = literal, .span = literal->span};
    const Aggregate aggregate = {.function = AGGREGATE_SET,
                                 .bounds = {ARENA_COPY(arena, &bound, 1), 1},
                                 .elements = {ARENA_COPY(arena, &element, 1), 1},
                                 .span = literal->span};
    return (Literal){.kind = LITERAL_AGGREGATE,
                     .span = literal->span,
                     .aggregate = ARENA_COPY(arena, &aggregate, 1)};
}

Literals projected_body(const Compiler *compiler, Literals body) {
    double combinations = 1;
    uint32_t factors = 0;
    for (uint32_t i = 0; compiler->atoms != NULL && i < body.count; i++) {
        const uint32_t matches = fan_out(compiler, &body.items[i]);
        combinations *= matches > 1 ? matches : 1;
        factors += matches > 1;
    }
    if (factors < 2 || combinations <= MOST_COMBINATIONS) {
        return body;
    }
    Literal *literals = ARENA_COPY(compiler->arena, body.items, body.count);
    for (uint32_t i = 0; i < body.count; i++) {
        if (fan_out(compiler, &body.items[i]) > 1) {
            literals[i] = at_least_one(compiler, &body.items[i]);
        }
    }
    return (Literals){literals, body.count};
}
