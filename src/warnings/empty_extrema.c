/* The #min of no elements is #sup, and the #max is #inf. Where grounding settles the elements, an
 * instance shows that. Where they are chosen, it is reported only if arithmetic then drops the
 * rule. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"
#include "reduct/compile/clause_write.h"
#include "reduct/match/tally.h"

/* An author who writes #sup or #inf anywhere expects them. */
static bool mentions_extremes(const Sources *sources) {
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const char *text = sources_file(sources, i)->text.bytes;
        if (strstr(text, "#sup") != NULL || strstr(text, "#inf") != NULL) {
            return true;
        }
    }
    return false;
}

/* NULL if there is none, or a comparison with the variable alone may keep #sup and #inf from it. */
static const Term *arithmetic_on(const Inspector *inspector, Name variable) {
    const Term *operation = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (occurrence_is_of(each, variable)) {
            if (each->site == SITE_COMPARISON && each->operation == NULL) {
                return NULL;
            }
            operation = operation != NULL ? operation : each->operation;
        }
    }
    return operation;
}

/* Whether it needs an atom of a predicate that can have none, and that the body does not need. */
static bool can_fail(Inspector *inspector, const Element *element) {
    VEC_EACH (const Literal, literal, &element->condition) {
        if (!literal_is_positive_atom(literal)) {
            continue;
        }
        const Signature signature = atom_signature(inspector->symbols, literal->atom);
        bool is_needed = false;
        VEC_EACH (const Occurrence, each, &inspector->occurrences) {
            is_needed |= each->element == NULL && each->site == SITE_PREMISE &&
                         occurrence_is_in(inspector, each, signature);
        }
        if (!is_needed && predicate_can_be_empty(inspector, signature)) {
            return true;
        }
    }
    return false;
}

static void inspect_open_extremum(Inspector *inspector, const Literal *literal) {
    const Term *variable = assigned_variable(inspector, literal);
    const Term *operation = variable != NULL ? arithmetic_on(inspector, variable->symbol) : NULL;
    const Elements elements = literal->aggregate->elements;
    bool can_be_empty = operation != NULL && elements.count > 0;
    for (uint32_t i = 0; can_be_empty && i < elements.count; i++) {
        can_be_empty = can_fail(inspector, &elements.items[i]);
    }
    if (can_be_empty) {
        inspector_add(
            inspector,
            (Pitfall){PITFALL_EXTREMUM_IN_ARITHMETIC,
                      .span = operation->span,
                      name_spelling(inspector, variable->symbol),
                      literal->aggregate->function == AGGREGATE_MIN ? "#sup" : "#inf",
                      {quote(inspector, operation->span)},
                      .correction =
                          literal->aggregate->function == AGGREGATE_MAX
                              ? one_edit(inspector, span_after(VEC_LAST(&elements).span), "; 0")
                              : (Edits){0}});
    }
}

static void inspect_extremum(Inspector *inspector, const Clause *clause, const Conjunct *conjunct) {
    const Collection *collection = conjunct->collection;
    const Limit *limit = collection->limits.items;
    if (collection->limits.count != 1 || limit->relation != RELATION_EQUAL ||
        limit->term->kind != EXPR_VARIABLE) {
        return;
    }
    if (!universe_settles(inspector->universe, conjunct)) {
        inspect_open_extremum(inspector, conjunct->source);
        return;
    }
    const Slot slot = limit->term->slot;
    const Symbol empty = collection->function == AGGREGATE_MIN ? SYMBOL_SUPREMUM : SYMBOL_INFIMUM;
    Instances instances = instances_begin(inspector->universe, clause, conjunct_computes);
    while (instances_next(&instances)) {
        if (instances.bindings[slot] != empty) {
            continue;
        }
        Text text = text_new(inspector->arena);
        conjunct_write(&text, &(ClauseWriter){inspector->symbols, clause, instances.bindings},
                       conjunct);
        const char *variable = name_spelling(inspector, clause->slot_names.items[slot]);
        const char *value = symbol_spelling(inspector->arena, inspector->symbols, empty);
        const Edits guard =
            one_edit(inspector, span_after(conjunct->source->span),
                     string_format(inspector->arena, ", %s != %s", variable, value));
        inspector_add(inspector,
                      (Pitfall){PITFALL_EMPTY_EXTREMUM, .span = conjunct->source->span, variable,
                                value, .examples = {text_string(&text)}, .correction = guard});
        break;
    }
    instances_stop(&instances);
}

void find_empty_extrema(Inspector *inspector) {
    bool has_extremum = false;
    VEC_EACH (const Literal, literal, &inspector->statement->body) {
        has_extremum |=
            literal->kind == LITERAL_AGGREGATE && literal->aggregate->function >= AGGREGATE_MIN;
    }
    if (!has_extremum || mentions_extremes(inspector->program->sources)) {
        return;
    }
    const ClauseVec clauses = inspector_clauses(inspector, inspector->statement);
    for (uint32_t i = 0; clauses.count > 0 && i < clauses.items[0]->body->conjuncts.count; i++) {
        const Conjunct *conjunct = &clauses.items[0]->body->conjuncts.items[i];
        if (conjunct->kind == CONJUNCT_AGGREGATE && collection_is_extremum(conjunct->collection) &&
            !conjunct_is_of_head(inspector->universe, clauses.items[0], conjunct)) {
            inspect_extremum(inspector, clauses.items[0], conjunct);
        }
    }
}
