/* A variable is global if it occurs anywhere outside an element, and else local to each element. */
#include "warnings/inspector.h"

#include "reduct/compile/clause_write.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/load/edited.h"
#include "syntax/walk.h"
#include "syntax/write/term_write.h"

static bool is_variable(const Occurrence *occurrence) {
    return occurrence->term->kind == TERM_VARIABLE;
}

static bool is_global(const Inspector *inspector, const Occurrence *occurrence) {
    return is_variable(occurrence) &&
           occurrences_global(&inspector->occurrences, occurrence->term->symbol) != NULL;
}

/* In the tuple but for its weight, or in the literal that braces count. */
static bool is_counted(const Occurrence *occurrence) {
    const AggregateFunction function = occurrence->aggregate->function;
    if (function == AGGREGATE_SET) {
        return occurrence->literal == occurrence->element->literal;
    }
    const bool has_weight = function == AGGREGATE_SUM || function == AGGREGATE_SUM_PLUS;
    return occurrence->site == SITE_TUPLE && occurrence->position >= has_weight;
}

static bool occurs_in_condition(const Inspector *inspector, const Occurrence *occurrence) {
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->element == occurrence->element && each->site == SITE_PREMISE &&
            !is_counted(each) && occurrence_is_of(each, occurrence->term->symbol)) {
            return true;
        }
    }
    return false;
}

/* If all that the only element counts is fixed from outside: the variable to blame. */
static const Occurrence *pinned_variable(const Inspector *inspector, const Aggregate *aggregate) {
    const Element *element = aggregate->elements.items;
    bool is_many = element->literal != NULL && element->literal->kind == LITERAL_ATOM &&
                   term_find(element->literal->atom, TERMS_OF_MANY_VALUES) != NULL;
    const Occurrence *blamed = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->element != element || each->term->kind == TERM_SYMBOL) {
            continue;
        }
        if (!is_global(inspector, each)) {
            is_many |= is_counted(each) || aggregate->function == AGGREGATE_SET;
        } else if (is_counted(each) && (blamed == NULL || occurs_in_condition(inspector, each) ||
                                        !occurs_in_condition(inspector, blamed))) {
            blamed = each;
        }
    }
    return is_many ? NULL : blamed;
}

/* `{ a(X) } 1` and `1 { a(X) }` are idioms for one atom; other bounds expect several. */
static bool expects_several(const Inspector *inspector, const Aggregate *aggregate, bool is_head) {
    if (aggregate->function != AGGREGATE_SET) {
        return true;
    }
    const bool has_condition = aggregate->elements.items[0].condition.count > 0;
    bool expects = false;
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        int32_t number = 0;
        const bool is_number = bound->term->kind == TERM_SYMBOL &&
                               symbol_as_number(inspector->symbols, bound->term->symbol, &number);
        if (is_number && number == 0 && bound->relation != RELATION_EQUAL) {
            return false;
        }
        expects |=
            number > 1 || (number == 1 && bound->relation == RELATION_GREATER) ||
            (is_head && (has_condition || (number == 1 && relation_admits(bound->relation, 0) &&
                                           !relation_admits(bound->relation, -1))));
    }
    return expects;
}

/* The literal of the body that alone makes the variable global, if it is a positive atom. */
static const Literal *sole_binder(const Inspector *inspector, Name variable) {
    const Literal *binder = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->element == NULL && occurrence_is_of(each, variable)) {
            if (each->site != SITE_PREMISE || (binder != NULL && binder != each->literal)) {
                return NULL;
            }
            binder = each->literal;
        }
    }
    return binder;
}

/* Renames the variable where the element binds it, and else moves its atom into the element. */
static Edits made_local(const Inspector *inspector, const Occurrence *blamed) {
    const Statement *statement = inspector->statement;
    const Name variable = blamed->term->symbol;
    const Element *element = blamed->element;
    Edits changes = {0};
    if (occurs_in_condition(inspector, blamed) ||
        (blamed->site == SITE_PREMISE && blamed->aggregate->function == AGGREGATE_SET)) {
        const char *name = fresh_variable(inspector, name_spelling(inspector, variable), 0);
        VEC_EACH (const Occurrence, each, &inspector->occurrences) {
            if (each->element == element && occurrence_is_of(each, variable)) {
                edits_add(inspector->arena, &changes, each->term->span, name);
            }
        }
        return changes;
    }
    const Literal *binder = sole_binder(inspector, variable);
    if (binder != NULL && blamed->site == SITE_HEAD) {
        edits_add(inspector->arena, &changes, span_after(element->span),
                  string_format(inspector->arena, element->condition.count > 0 ? ", %s" : " : %s",
                                quote(inspector, binder->span)));
        edits_add(inspector->arena, &changes,
                  literal_with_separator(inspector->program, statement, statement->body, binder),
                  "");
    }
    return changes;
}

static const char *first_instance(Inspector *inspector, const Aggregate *aggregate, bool is_head) {
    const ClauseVec clauses = inspector_clauses(inspector, inspector->statement);
    if (clauses.count == 0) {
        return NULL;
    }
    Clause clause = *clauses.items[0];
    Instances instances =
        instances_begin(inspector->universe, clauses.items[0], conjunct_is_aggregate);
    const ClauseWriter writer = {inspector->symbols, &clause, instances.bindings};
    Text text = text_new(inspector->arena);
    if (instances_next(&instances)) {
        clause.statement = inspector->statement;
        const Conjunct *conjunct = conjunct_of(&clause, aggregate);
        if (conjunct != NULL) {
            conjunct_write(&text, &writer, conjunct);
        }
        if (is_head) {
            clause_write_head(&text, &writer);
        }
    }
    instances_stop(&instances);
    return text.length > 0 ? text_string(&text) : NULL;
}

/* In `#sum { W,P : has(P,W) }` the weights tell the tuples apart, if some P has several. */
static bool adds_several(Inspector *inspector, const Aggregate *aggregate) {
    const bool is_sum =
        aggregate->function == AGGREGATE_SUM || aggregate->function == AGGREGATE_SUM_PLUS;
    const ClauseVec clauses =
        is_sum ? inspector_clauses(inspector, inspector->statement) : (ClauseVec){0};
    const Conjunct *sum = clauses.count > 0 ? conjunct_of(clauses.items[0], aggregate) : NULL;
    if (sum == NULL || sum->collection->members.count == 0) {
        return false;
    }
    Universe *universe = inspector->universe;
    const Member *member = sum->collection->members.items;
    Conjunction *join = universe_member_join(universe, clauses.items[0], sum, member);
    Instances instances = instances_begin(universe, clauses.items[0], conjunct_is_aggregate);
    bool has_several = false;
    while (!has_several && instances_next(&instances)) {
        Symbol first = NO_SYMBOL;
        for (Match match = match_begin(universe->matcher, join, instances.bindings);
             match_next(&match);) {
            const Symbol weight =
                expr_evaluate(inspector->symbols, member->tuple.items[0], instances.bindings);
            first = first != NO_SYMBOL ? first : weight;
            has_several |= weight != first;
        }
    }
    instances_stop(&instances);
    return has_several;
}

/* `1 { used(C) } :- picked(C).` is a long way to derive an atom from a choice made elsewhere. */
static bool only_derives(const Inspector *inspector, const Aggregate *aggregate,
                         const Occurrence *global) {
    return aggregate->bounds.count == 1 &&
           aggregate->bounds.items[0].relation == RELATION_GREATER_EQUAL &&
           aggregate->elements.items[0].condition.count == 0 && global->site == SITE_PREMISE &&
           predicate_is_chosen(inspector->program,
                               atom_signature(inspector->symbols, global->literal->atom));
}

static void inspect_aggregate(Inspector *inspector, const Aggregate *aggregate, bool is_head) {
    const Occurrence *blamed =
        aggregate->elements.count == 1 && expects_several(inspector, aggregate, is_head)
            ? pinned_variable(inspector, aggregate)
            : NULL;
    if (blamed == NULL || adds_several(inspector, aggregate)) {
        return;
    }
    const Occurrence *global = occurrences_global(&inspector->occurrences, blamed->term->symbol);
    if (is_head && only_derives(inspector, aggregate, global)) {
        return;
    }
    const Span outside = global->literal != NULL ? global->literal->span : global->argument->span;
    inspector_add(inspector, (Pitfall){PITFALL_GLOBAL_VARIABLE, .span = blamed->term->span,
                                       name_spelling(inspector, blamed->term->symbol),
                                       quote(inspector, outside),
                                       .examples = {first_instance(inspector, aggregate, is_head)},
                                       .correction = made_local(inspector, blamed)});
}

void find_global_variables(Inspector *inspector) {
    const Statement *statement = inspector->statement;
    if (statement->head.kind == HEAD_AGGREGATE) {
        inspect_aggregate(inspector, statement->head.aggregate, true);
    }
    VEC_EACH (const Literal, literal, &statement->body) {
        if (literal->kind == LITERAL_AGGREGATE) {
            inspect_aggregate(inspector, literal->aggregate, false);
        }
    }
}

/* A local variable that occurs once in the condition of its element joins nothing. */
static bool is_idle(const Inspector *inspector, const Occurrence *each) {
    return is_variable(each) && each->element != NULL && each->site == SITE_PREMISE &&
           each->literal != each->element->literal &&
           inspector->statement->kind != STATEMENT_OPTIMISATION &&
           name_spelling(inspector, each->term->symbol)[0] != '_' && !is_global(inspector, each) &&
           occurrences_count(&inspector->occurrences, each->term->symbol, each->element) == 1;
}

static bool hide_others(void *kept, const Term *term, Text *out) {
    const bool is_other = term->kind == TERM_VARIABLE && term != kept;
    text_put(out, is_other ? "_" : "");
    return is_other;
}

/* Adds the atom that has the variable to the body, with `_` for its others. */
static Edits made_global(const Inspector *inspector, const Occurrence *idle) {
    const Literals body = inspector->statement->body;
    if (body.count == 0 || term_find(idle->literal->atom, 1U << TERM_OPERATION) != NULL) {
        return (Edits){0};
    }
    Text added = text_new(inspector->arena);
    term_write(&added, &(TermWriter){inspector->symbols, hide_others, (void *)idle->term},
               idle->literal->atom);
    text_put(&added, ", ");
    const uint32_t start = body.items[0].span.begin;
    return one_edit(inspector, (Span){start, start}, text_string(&added));
}

/* The elements of one aggregate are often variations of one atom, as in `X : e(X,Y); X : e(Y,X)`.
 */
static bool are_apart(const Inspector *inspector, const Occurrence *idle, const Occurrence *other) {
    return other->element != idle->element &&
           (other->aggregate != idle->aggregate || other->aggregate == NULL ||
            (other->site == SITE_PREMISE &&
             !occurrence_is_in(inspector, other,
                               atom_signature(inspector->symbols, idle->literal->atom))));
}

void find_local_variables(Inspector *inspector) {
    const Head *head = &inspector->statement->head;
    if (head->kind == HEAD_AGGREGATE && head->aggregate->bounds.count == 0 &&
        head->aggregate->elements.count == 1) {
        return; /* here clingo does share them: see lone_choice.h */
    }
    VEC_EACH (const Occurrence, idle, &inspector->occurrences) {
        if (!is_idle(inspector, idle)) {
            continue;
        }
        VEC_EACH (const Occurrence, each, &inspector->occurrences) {
            if (occurrence_is_of(each, idle->term->symbol) && are_apart(inspector, idle, each) &&
                (each->site == SITE_HEAD || is_idle(inspector, each))) {
                inspector_add(inspector, (Pitfall){PITFALL_LOCAL_VARIABLE, .span = idle->term->span,
                                                   name_spelling(inspector, idle->term->symbol),
                                                   quote(inspector, each->element->span),
                                                   .correction = made_global(inspector, idle)});
                return;
            }
        }
    }
}

/* Whether its lower bound asks for as many atoms as it has elements. */
static bool wants_one_of_each(const Inspector *inspector, const Aggregate *aggregate) {
    const Symbol count = symbol_number(inspector->symbols, (int32_t)aggregate->elements.count);
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        if (bound->term->kind == TERM_SYMBOL && bound->term->symbol == count &&
            (bound->relation == RELATION_EQUAL || bound->relation == RELATION_GREATER_EQUAL)) {
            return aggregate->function == AGGREGATE_SET;
        }
    }
    return false;
}

/* `{ start(J,T) : time(T); end(J,T+D) : time(T) } = 2` reads as one start and its end. */
void find_shared_locals(Inspector *inspector) {
    VEC_EACH (const Occurrence, later, &inspector->occurrences) {
        if (!is_variable(later) || later->element == NULL || later->aggregate == NULL ||
            later->element == later->aggregate->elements.items ||
            !wants_one_of_each(inspector, later->aggregate) || !is_counted(later) ||
            later->literal->kind != LITERAL_ATOM || is_global(inspector, later)) {
            continue;
        }
        const Signature own = atom_signature(inspector->symbols, later->literal->atom);
        for (const Occurrence *each = inspector->occurrences.items; each < later; each++) {
            if (each->aggregate == later->aggregate && each->element != NULL &&
                occurrence_is_of(each, later->term->symbol) && is_counted(each) &&
                !occurrence_is_in(inspector, each, own)) {
                inspector_add(inspector, (Pitfall){PITFALL_SHARED_LOCAL, .span = later->term->span,
                                                   name_spelling(inspector, later->term->symbol),
                                                   quote(inspector, each->element->span)});
                return;
            }
        }
    }
}
