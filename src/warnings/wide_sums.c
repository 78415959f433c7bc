/* `B = #sum { ... }` over open atoms makes a rule for each value that the sum can take, and each of
 * them holds all the elements. With large weights that is more than clingo can ground. */
#include "warnings/inspector.h"

#include "base/counts.h"
#include "reduct/compile/denial.h"
#include "reduct/terms/arithmetic.h"

#include <math.h>
#include <stdlib.h>

enum { MANY_VALUES = 10 * 1000 };

typedef struct {
    Table tuples;
    Table repeats; /* by weight: how many tuples have it, less one */
    double subsets, width;
    int64_t divisor;
} Sums;

static void add_weight(Arena *arena, Sums *sums, int32_t weight) {
    const uint32_t earlier = table_get(&sums->repeats, (uint32_t)weight) + 1;
    table_put(arena, &sums->repeats, (uint32_t)weight, earlier);
    sums->subsets *= (earlier + 2.0) / (earlier + 1.0);
    sums->width += fabs((double)weight);
    for (int64_t rest = llabs(weight); rest != 0;) {
        const int64_t remainder = sums->divisor % rest;
        sums->divisor = rest;
        rest = remainder;
    }
}

/* An upper bound, for one instance of the rule. */
static double count_values(Inspector *inspector, const Clause *clause, const Conjunct *sum,
                           Symbol *bindings) {
    Universe *universe = inspector->universe;
    Sums sums = {.subsets = 1};
    VEC_EACH (const Member, member, &sum->collection->members) {
        bool is_open = false;
        VEC_EACH (const Conjunct, conjunct, &member->condition->conjuncts) {
            is_open |= !universe_settles(universe, conjunct);
        }
        if (!is_open || member->tuple.count == 0) {
            continue;
        }
        const Expr whole = {EXPR_FUNCTION, member->tuple.count, member->tuple.items,
                            .signature = {NAME_OF_TUPLES, .arity = member->tuple.count}};
        Match match = match_begin(universe->matcher,
                                  universe_member_join(universe, clause, sum, member), bindings);
        while (match_next(&match)) {
            const Symbol tuple = expr_evaluate(inspector->symbols, &whole, bindings);
            int32_t weight;
            if (tuple != NO_SYMBOL && table_insert(inspector->arena, &sums.tuples, tuple) &&
                symbol_as_number(inspector->symbols, symbol_arguments(inspector->symbols, tuple)[0],
                                 &weight)) {
                add_weight(inspector->arena, &sums, weight);
            }
        }
    }
    return sums.divisor == 0 ? 1 : fmin(sums.subsets, sums.width / (double)sums.divisor + 1);
}

static bool is_unary_of(const Term *atom, Name name, Name variable) {
    return atom->kind == TERM_FUNCTION && atom->symbol == name && atom->argument_count == 1 &&
           atom->arguments[0]->kind == TERM_VARIABLE && atom->arguments[0]->symbol == variable;
}

/* `#minimize { B : bill(B) }.`, if no other statement reads or derives `bill/1`; else NULL. */
static const Element *sole_reader(Inspector *inspector, const Term *head) {
    const StatementList mentions =
        statements_mentioning(inspector, atom_signature(inspector->symbols, head));
    if (mentions.count != 2) {
        return NULL;
    }
    const Statement *reader = mentions.items[mentions.items[0] == inspector->statement];
    const Element *element = reader->head.tuples.items;
    return reader->kind == STATEMENT_OPTIMISATION && reader->head.tuples.count == 1 &&
                   element->condition.count == 1 && element->tuple.count == 2 &&
                   element->tuple.items[1]->span.begin == element->tuple.items[1]->span.end &&
                   literal_is_positive_atom(element->condition.items) &&
                   is_unary_of(element->condition.items->atom, head->symbol,
                               element->tuple.items[0]->symbol)
               ? element
               : NULL;
}

/* Puts the elements in the objective that alone needs their sum. */
static Edits moved_to_objective(Inspector *inspector, const Aggregate *sum, Name variable) {
    const Statement *rule = inspector->statement;
    if (rule->body.count != 1 || rule->label != NULL || !statement_derives_one_atom(rule) ||
        sum->function != AGGREGATE_SUM) {
        return (Edits){0};
    }
    const Term *head = rule->head.literal->atom;
    const Element *reader =
        is_unary_of(head, head->symbol, variable) ? sole_reader(inspector, head) : NULL;
    if (reader == NULL) {
        return (Edits){0};
    }
    const Span elements = span_join(sum->elements.items[0].span, VEC_LAST(&sum->elements).span);
    Edits edits = one_edit(inspector, reader->span, quote(inspector, elements));
    edits_add(inspector->arena, &edits, rule->span, "");
    return edits;
}

static void inspect_sum(Inspector *inspector, const Clause *clause, const Conjunct *sum,
                        Name variable) {
    Instances instances = instances_begin(inspector->universe, clause, conjunct_is_aggregate);
    const double values =
        instances_next(&instances) ? count_values(inspector, clause, sum, instances.bindings) : 0;
    instances_stop(&instances);
    if (values >= MANY_VALUES) {
        inspector_add(inspector, (Pitfall){PITFALL_WIDE_SUM, .span = sum->source->span,
                                           name_spelling(inspector, variable),
                                           count_words(inspector->arena, (uint64_t)values),
                                           .correction = moved_to_objective(
                                               inspector, sum->source->aggregate, variable)});
    }
}

void find_wide_sums(Inspector *inspector) {
    VEC_EACH (const Literal, literal, &inspector->statement->body) {
        const Term *variable = assigned_variable(inspector, literal);
        if (variable == NULL || (literal->aggregate->function != AGGREGATE_SUM &&
                                 literal->aggregate->function != AGGREGATE_SUM_PLUS)) {
            continue;
        }
        const ClauseVec clauses = inspector_clauses(inspector, inspector->statement);
        const Conjunct *sum =
            clauses.count > 0 ? conjunct_of(clauses.items[0], literal->aggregate) : NULL;
        if (sum != NULL) {
            inspect_sum(inspector, clauses.items[0], sum, variable->symbol);
        }
    }
}
