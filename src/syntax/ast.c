#include "syntax/ast.h"

#include "base/symbol_scan.h"

const Term *term_find(const Term *term, uint32_t kinds) {
    const Term *found = (kinds >> term->kind & 1U) != 0 ? term : NULL;
    for (uint32_t i = 0; found == NULL && i < term->argument_count; i++) {
        found = term_find(term->arguments[i], kinds);
    }
    return found;
}

bool term_is_atom(const Symbols *symbols, const Term *term) {
    if (term->kind == TERM_ARGUMENT_POOL ||
        (term->kind == TERM_OPERATION && term->operation == OPERATOR_MINUS)) {
        return term_is_atom(symbols, term->arguments[0]);
    }
    return term->kind == TERM_SYMBOL
               ? symbol_is_atom(symbols, term->symbol)
               : term->kind == TERM_FUNCTION && term->symbol != NAME_OF_TUPLES;
}

Signature atom_signature(const Symbols *symbols, const Term *atom) {
    if (atom->kind == TERM_SYMBOL) {
        return symbol_signature(symbols, atom->symbol);
    }
    if (atom->kind == TERM_FUNCTION) {
        return (Signature){.name = atom->symbol, .arity = atom->argument_count};
    }
    Signature signature = atom_signature(symbols, atom->arguments[0]);
    signature.negative ^= atom->kind == TERM_OPERATION;
    return signature;
}

Relation relation_mirrored(Relation relation) {
    static const Relation MIRRORED[] = {
        [RELATION_EQUAL] = RELATION_EQUAL,  [RELATION_NOT_EQUAL] = RELATION_NOT_EQUAL,
        [RELATION_LESS] = RELATION_GREATER, [RELATION_LESS_EQUAL] = RELATION_GREATER_EQUAL,
        [RELATION_GREATER] = RELATION_LESS, [RELATION_GREATER_EQUAL] = RELATION_LESS_EQUAL,
    };
    return MIRRORED[relation];
}

bool aggregate_has_left_bound(const Aggregate *aggregate) {
    const Bounds bounds = aggregate->bounds;
    return bounds.count == 2 ||
           (bounds.count == 1 && bounds.items[0].term->span.begin < aggregate->span.begin);
}

bool statement_tests_theory(const Statement *statement) {
    VEC_EACH (const Literal, literal, &statement->body) {
        if (literal->kind == LITERAL_THEORY) {
            return true;
        }
    }
    return false;
}

Literals literals_joined(Arena *arena, Literals first, Literals second) {
    VEC(Literal) both = {0};
    VEC_APPEND(arena, &both, first.items, first.count);
    VEC_APPEND(arena, &both, second.items, second.count);
    return (Literals){both.items, both.count};
}

Statement *statement_extended(Arena *arena, const Statement *statement, Literals more) {
    Statement *longer = ARENA_COPY(arena, statement, 1);
    longer->body = literals_joined(arena, statement->body, more);
    return longer;
}

/* The bound has no place in the text, so it is written on the left. */
Literal literal_at_least_once(Arena *arena, Symbols *symbols, const Literal *literal) {
    const Term *one = ARENA_MAKE(arena, Term, TERM_SYMBOL, .symbol = symbol_number(symbols, 1));
    const Bounds bounds = {ARENA_MAKE(arena, Bound, RELATION_GREATER_EQUAL, one), 1};
    const Elements elements = {
        ARENA_MAKE(arena, Element, .literal = literal, .span = literal->span), 1};
    return (Literal){
        LITERAL_AGGREGATE, .span = literal->span,
        .aggregate = ARENA_MAKE(arena, Aggregate, AGGREGATE_SET, bounds, elements, literal->span)};
}
