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
