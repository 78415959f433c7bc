/* What several detectors ask about the form of a statement, or of its clauses. */
#include "warnings/inspector.h"

bool is_conclusion(const Inspector *inspector, const Occurrence *occurrence) {
    const Head *head = &inspector->statement->head;
    const Literal *literal = occurrence->literal;
    if (occurrence->element != NULL) {
        return literal == occurrence->element->literal;
    }
    const Elements disjuncts = head_disjuncts(head);
    VEC_EACH (const Element, disjunct, &disjuncts) {
        if (disjunct->literal == literal) {
            return true;
        }
    }
    return head->kind == HEAD_LITERAL && head->literal == literal;
}

bool is_plain_value(const Inspector *inspector, const Term *term) {
    return term->kind == TERM_SYMBOL &&
           (symbol_kind(inspector->symbols, term->symbol) != KIND_FUNCTION ||
            term_is_bare_constant(inspector->program, inspector->statement, term));
}

const Conjunct *conjunct_of(const Clause *clause, const Aggregate *aggregate) {
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct_is_aggregate(conjunct) && conjunct->source->aggregate == aggregate) {
            return conjunct;
        }
    }
    return NULL;
}

const Term *assigned_variable(const Inspector *inspector, const Literal *literal) {
    const Bounds bounds =
        literal->kind == LITERAL_AGGREGATE ? literal->aggregate->bounds : (Bounds){0};
    if (bounds.count != 1 || bounds.items[0].relation != RELATION_EQUAL ||
        bounds.items[0].term->kind != TERM_VARIABLE || literal->sign != SIGN_NONE) {
        return NULL;
    }
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->site == SITE_PREMISE && each->element == NULL &&
            occurrence_is_of(each, bounds.items[0].term->symbol)) {
            return NULL;
        }
    }
    return bounds.items[0].term;
}

const Element *element_of(const Statement *objective, const Clause *clause) {
    const Element *element = objective->head.tuples.items;
    while (element->span.begin != clause->statement->head.literal->span.begin) {
        element++;
    }
    return element;
}

/* A ground tuple is folded to a symbol. */
const Expr *const *tuple_of(const Inspector *inspector, const Expr *head, uint32_t count) {
    if (head->kind != EXPR_SYMBOL) {
        return head->arguments;
    }
    const Expr **items = ARENA_ARRAY(inspector->arena, const Expr *, count);
    for (uint32_t i = 0; i < count; i++) {
        items[i] = expr_symbol(inspector->arena,
                               head->symbol == NO_SYMBOL
                                   ? NO_SYMBOL
                                   : symbol_arguments(inspector->symbols, head->symbol)[i]);
    }
    return items;
}

const Term *equated_term(const Inspector *inspector, const Occurrence *each) {
    if (each->site != SITE_COMPARISON || each->argument != each->term ||
        is_conclusion(inspector, each)) {
        return NULL;
    }
    const Bounds chain = each->literal->comparison.chain;
    return each->literal->sign != SIGN_NONE || chain.count != 1 ||
                   chain.items[0].relation != RELATION_EQUAL
               ? NULL
           : each->position == 0 ? chain.items[0].term
                                 : each->literal->comparison.left;
}
