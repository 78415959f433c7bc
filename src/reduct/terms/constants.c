#include "reduct/terms/constants.h"

#include "reduct/terms/arithmetic.h"

typedef struct {
    bool is_known, calls;
    Symbol value;
} ConstantValue;

struct Constants {
    Arena *arena;
    const Program *program;
    Table by_name;
    ConstantValue *values;
    bool may_call;
    uint64_t calls_met;
    SymbolVec stack; /* the arguments of the functions being rebuilt */
};

static Symbol pop_function(Constants *constants, Signature signature) {
    constants->stack.count -= signature.arity;
    const Symbol *arguments = constants->stack.items + constants->stack.count;
    return ids_contain(arguments, signature.arity, NO_SYMBOL)
               ? NO_SYMBOL
               : symbol_function(constants->program->symbols, signature, arguments);
}

static Symbol evaluate(Constants *constants, const Term *term) {
    if (term->kind == TERM_SYMBOL) {
        return constants_in_term(constants, term->symbol);
    }
    if (term->kind == TERM_FUNCTION) {
        for (uint32_t i = 0; i < term->argument_count; i++) {
            const Symbol argument = evaluate(constants, term->arguments[i]);
            VEC_PUSH(constants->arena, &constants->stack, argument);
        }
        return pop_function(constants, (Signature){term->symbol, term->argument_count, false});
    }
    if (term->kind != TERM_OPERATION) {
        constants->calls_met += term->kind == TERM_CALL;
        return NO_SYMBOL;
    }
    Symbols *symbols = constants->program->symbols;
    const Symbol first = evaluate(constants, term->arguments[0]);
    return term->argument_count == 1 ? apply_unary(symbols, term->operation, first)
                                     : apply_binary(symbols, term->operation, first,
                                                    evaluate(constants, term->arguments[1]));
}

static const ConstantValue *value_of_constant(Constants *constants, uint32_t index) {
    ConstantValue *constant = &constants->values[index];
    if (!constant->is_known) {
        constant->is_known = true; /* first, so that a cyclic definition ends as undefined */
        const uint64_t before = constants->calls_met;
        constant->value = evaluate(constants, constants->program->constants.items[index].value);
        constant->calls = constants->calls_met > before;
    }
    constants->calls_met += constant->calls;
    return constant;
}

static void *find_constants(Arena *arena, const Program *program) {
    Constants *constants =
        ARENA_MAKE(arena, Constants, .arena = arena, .program = program,
                   .values = ARENA_ARRAY(arena, ConstantValue, program->constants.count));
    for (uint32_t i = 0; i < program->constants.count; i++) {
        table_put(arena, &constants->by_name, program->constants.items[i].name, i);
        constants->may_call |=
            term_find(program->constants.items[i].value, 1U << TERM_CALL) != NULL;
    }
    VEC_RESERVE(arena, &constants->stack, 1);
    for (uint32_t i = 0; i < program->constants.count; i++) {
        value_of_constant(constants, i);
    }
    return constants;
}

Constants *program_constants(const Program *program) {
    return program_analysis(program, find_constants);
}

const Term *constants_calling(Constants *constants, Name name) {
    const uint32_t index = table_get(&constants->by_name, name);
    return index != NO_ID && value_of_constant(constants, index)->calls
               ? constants->program->constants.items[index].value
               : NULL;
}

bool constants_may_call(const Constants *constants) {
    return constants->may_call;
}

Symbol constants_in_arguments(Constants *constants, Symbol atom) {
    const Symbols *symbols = constants->program->symbols;
    if (constants->by_name.count == 0 || symbol_kind(symbols, atom) != KIND_FUNCTION) {
        return atom;
    }
    const Signature signature = symbol_signature(symbols, atom);
    for (uint32_t i = 0; i < signature.arity; i++) {
        const Symbol argument = constants_in_term(constants, symbol_arguments(symbols, atom)[i]);
        VEC_PUSH(constants->arena, &constants->stack, argument);
    }
    return pop_function(constants, signature);
}

Symbol constants_in_term(Constants *constants, Symbol term) {
    Symbols *symbols = constants->program->symbols;
    if (symbol_kind(symbols, term) != KIND_FUNCTION || symbol_signature(symbols, term).arity > 0) {
        return constants_in_arguments(constants, term);
    }
    const Signature signature = symbol_signature(symbols, term);
    const uint32_t index = table_get(&constants->by_name, signature.name);
    const ConstantValue *constant = index != NO_ID ? value_of_constant(constants, index) : NULL;
    if (constant == NULL || constant->calls) {
        return term;
    }
    const Symbol value = constant->value;
    return signature.negative ? apply_unary(symbols, OPERATOR_MINUS, value) : value;
}
