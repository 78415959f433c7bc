/* Literals of one body or condition that cannot hold together. Most often the author meant "or". */
#include "warnings/inspector.h"

#include "base/symbol_order.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/load/edited.h"

enum { LONGEST_CONJUNCTION = 32 };

typedef struct {
    const Term *left;
    Relation relation;
    const Term *right;
} Comparison;

static bool terms_are_equal(const Term *first, const Term *second) {
    bool are_equal = first->kind == second->kind && first->symbol == second->symbol &&
                     first->operation == second->operation &&
                     first->argument_count == second->argument_count &&
                     (TERMS_OF_MANY_VALUES >> first->kind & 1U) == 0;
    for (uint32_t i = 0; are_equal && i < first->argument_count; i++) {
        are_equal = terms_are_equal(first->arguments[i], second->arguments[i]);
    }
    return are_equal;
}

static bool is_comparison(const Literal *literal) {
    return literal->kind == LITERAL_COMPARISON && literal->comparison.chain.count == 1;
}

static Comparison comparison_in(const Literal *literal, bool is_mirrored) {
    const Bound bound = literal->comparison.chain.items[0];
    const Relation relation =
        literal->sign == SIGN_NOT ? relation_negated(bound.relation) : bound.relation;
    return is_mirrored
               ? (Comparison){bound.term, relation_mirrored(relation), literal->comparison.left}
               : (Comparison){literal->comparison.left, relation, bound.term};
}

/* Whether one value can meet both, if their right sides are in this order. It tries a value below,
 * at, between and above them. */
static bool leave_room(Comparison first, Comparison second, int order) {
    const int one = COMPARE(order, 0);
    for (int value = -2; value <= 2; value++) {
        if (relation_admits(first.relation, COMPARE(value, one)) &&
            relation_admits(second.relation, COMPARE(value, -one))) {
            return true;
        }
    }
    return false;
}

static Verdict bounds_can_be(Inspector *inspector, const Element *element, const Literal *tests[2],
                             Literal order, Example *example) {
    LiteralList literals = premises_around(inspector, element, tests[0]);
    VEC_FILTER(Literal, each, &literals, each->span.begin != tests[1]->span.begin);
    VEC_PUSH(inspector->arena, &literals, order);
    return find_example(inspector, literals_of(&literals), example);
}

/* `D < Low, D > High`, where the atoms never put the two bounds in the order that this needs. */
static const char *inverted_bounds(Inspector *inspector, const Element *element,
                                   const Literal *tests[2], Comparison first, Comparison second) {
    const bool needs_less = leave_room(first, second, -1);
    if (needs_less == leave_room(first, second, 1) || inspector->universe->dependencies == NULL ||
        term_find(first.right, 1U << TERM_VARIABLE) == NULL ||
        term_find(second.right, 1U << TERM_VARIABLE) == NULL) {
        return NULL;
    }
    const Relation wrong = needs_less ? RELATION_GREATER : RELATION_LESS;
    const Relation right =
        leave_room(first, second, 0) ? relation_negated(wrong) : relation_mirrored(wrong);
    Example example;
    return bounds_can_be(inspector, element, tests,
                         comparison_of(inspector, first.right, right, second.right),
                         NULL) == VERDICT_NO &&
                   bounds_can_be(inspector, element, tests,
                                 comparison_of(inspector, first.right, wrong, second.right),
                                 &example) == VERDICT_YES
               ? quote_atoms(inspector, example.clause->body, example.bindings)
               : NULL;
}

/* If that rests on the program's atoms, it sets `example` to some. */
static bool contradict(Inspector *inspector, const Element *element, const Literal *tests[2],
                       const char **example) {
    if (tests[0]->kind == LITERAL_ATOM && tests[1]->kind == LITERAL_ATOM) {
        return (tests[0]->sign == SIGN_NOT) != (tests[1]->sign == SIGN_NOT) &&
               terms_are_equal(tests[0]->atom, tests[1]->atom);
    }
    for (uint32_t way = 0; is_comparison(tests[0]) && is_comparison(tests[1]) && way < 4; way++) {
        const Comparison first = comparison_in(tests[0], way % 2 == 1);
        const Comparison second = comparison_in(tests[1], way / 2 == 1);
        if (first.left->kind == TERM_SYMBOL || !terms_are_equal(first.left, second.left)) {
            continue;
        }
        if (terms_are_equal(first.right, second.right)) {
            return !leave_room(first, second, 0);
        }
        if (is_plain_value(inspector, first.right) && is_plain_value(inspector, second.right)) {
            return !leave_room(
                first, second,
                symbol_compare(inspector->symbols, first.right->symbol, second.right->symbol));
        }
        *example = inverted_bounds(inspector, element, tests, first, second);
        return *example != NULL;
    }
    return false;
}

static Edits without(const Inspector *inspector, const Literal *literal) {
    const Statement *statement = inspector->statement;
    return one_edit(inspector,
                    literal_with_separator(inspector->program, statement, statement->body, literal),
                    "");
}

static Edits rule_for_each(const Inspector *inspector, const Literal *tests[2]) {
    Edits edits = without(inspector, tests[1]);
    add_copy(inspector, &edits, without(inspector, tests[0]));
    return edits;
}

static void inspect_conjunction(Inspector *inspector, const Element *element, Literals literals) {
    for (uint32_t i = 0; literals.count <= LONGEST_CONJUNCTION && i < literals.count; i++) {
        const Literal *literal = &literals.items[i];
        if (is_comparison(literal)) {
            const Comparison test = comparison_in(literal, false);
            if (test.left->kind != TERM_SYMBOL && terms_are_equal(test.left, test.right) &&
                !relation_admits(test.relation, 0)) {
                inspector_add(inspector, (Pitfall){PITFALL_FALSE_TEST, .span = literal->span,
                                                   quote(inspector, literal->span)});
                return;
            }
        }
        for (uint32_t j = 0; j < i; j++) {
            const Literal *tests[] = {&literals.items[j], literal};
            const char *example = NULL;
            if (contradict(inspector, element, tests, &example)) {
                const bool is_split = element == NULL && is_comparison(literal);
                inspector_add(inspector,
                              (Pitfall){PITFALL_CONTRADICTION,
                                        .span = literal->span,
                                        quote(inspector, tests[0]->span),
                                        quote(inspector, literal->span),
                                        {example},
                                        .correction = is_split ? rule_for_each(inspector, tests)
                                                               : (Edits){0}});
                return;
            }
        }
    }
}

void find_contradictions(Inspector *inspector) {
    inspect_conjunction(inspector, NULL, inspector->statement->body);
    const Element *previous = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->element != NULL && each->element != previous) {
            inspect_conjunction(inspector, previous = each->element, each->element->condition);
        }
    }
}
