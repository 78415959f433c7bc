#include "questions/why_unsat/disguise.h"

#include "base/symbol_scan.h"
#include "reduct/terms/arithmetic.h"

static const char DISGUISE[] = AUXILIARY "negated";

typedef struct {
    Arena *arena;
    Symbols *symbols;
    bool has_changed;
} Disguiser;

static const Term *disguise_atom(Disguiser *disguiser, const Term *atom) {
    Symbols *symbols = disguiser->symbols;
    if (!atom_signature(symbols, atom).negative) {
        return atom;
    }
    disguiser->has_changed = true;
    const Term *const *positive = atom->arguments;
    if (atom->kind == TERM_SYMBOL) {
        Term *flipped = ARENA_COPY(disguiser->arena, atom, 1);
        flipped->symbol = apply_unary(symbols, OPERATOR_MINUS, atom->symbol);
        positive = ARENA_COPY(disguiser->arena, &flipped, 1);
    }
    const Term wrapped = {.kind = TERM_FUNCTION,
                          .symbol = symbol_string(symbols, slice_of(DISGUISE)),
                          .argument_count = 1,
                          .arguments = positive,
                          .span = atom->span};
    return ARENA_COPY(disguiser->arena, &wrapped, 1);
}

static Literals disguise_literals(Disguiser *disguiser, Literals literals);

static const Literal *disguise_literal(Disguiser *disguiser, const Literal *literal) {
    return literal == NULL ? NULL : disguise_literals(disguiser, (Literals){literal, 1}).items;
}

static Elements disguise_elements(Disguiser *disguiser, Elements elements) {
    Element *copies = ARENA_COPY(disguiser->arena, elements.items, elements.count);
    for (uint32_t i = 0; i < elements.count; i++) {
        copies[i].literal = disguise_literal(disguiser, copies[i].literal);
        copies[i].condition = disguise_literals(disguiser, copies[i].condition);
    }
    return (Elements){copies, elements.count};
}

static const Aggregate *disguise_aggregate(Disguiser *disguiser, const Aggregate *aggregate) {
    Aggregate *copy = ARENA_COPY(disguiser->arena, aggregate, 1);
    copy->elements = disguise_elements(disguiser, copy->elements);
    return copy;
}

static Literals disguise_literals(Disguiser *disguiser, Literals literals) {
    Literal *copies = ARENA_COPY(disguiser->arena, literals.items, literals.count);
    for (Literal *copy = copies; copy < copies + literals.count; copy++) {
        if (copy->kind == LITERAL_ATOM) {
            copy->atom = disguise_atom(disguiser, copy->atom);
        } else if (copy->kind == LITERAL_CONDITIONAL) {
            copy->conditional =
                disguise_elements(disguiser, (Elements){copy->conditional, 1}).items;
        } else if (copy->kind == LITERAL_AGGREGATE) {
            copy->aggregate = disguise_aggregate(disguiser, copy->aggregate);
        }
    }
    return (Literals){copies, literals.count};
}

const Statement *statement_disguised(Arena *arena, Symbols *symbols, const Statement *statement) {
    if (statement_is_fact(statement) &&
        !atom_signature(symbols, statement->head.literal->atom).negative) {
        return statement;
    }
    Disguiser disguiser = {.arena = arena, .symbols = symbols};
    Statement copy = *statement;
    Head *head = &copy.head;
    if (head->kind == HEAD_LITERAL) {
        head->literal = disguise_literal(&disguiser, head->literal);
    } else if (head->kind == HEAD_DISJUNCTION) {
        head->disjunction = disguise_elements(&disguiser, head->disjunction);
    } else if (head->kind == HEAD_AGGREGATE) {
        head->aggregate = disguise_aggregate(&disguiser, head->aggregate);
    }
    copy.body = disguise_literals(&disguiser, copy.body);
    return disguiser.has_changed ? ARENA_COPY(arena, &copy, 1) : statement;
}

Symbol atom_revealed(Symbols *symbols, Symbol atom) {
    const Slice name = symbol_text(symbols, symbol_signature(symbols, atom).name);
    if (!slice_equal(name, slice_of(DISGUISE))) {
        return slice_starts_with(name, AUXILIARY) ? NO_SYMBOL : atom;
    }
    const Symbol positive = symbol_arguments(symbols, atom)[0];
    return symbol_is_atom(symbols, positive) ? apply_unary(symbols, OPERATOR_MINUS, positive)
                                             : NO_SYMBOL;
}
