#include "syntax/occurrences.h"

#include "base/spelling.h"

typedef struct {
    Arena *arena;
    OccurrenceVec *list; /* NULL if only the kinds are wanted */
    bool takes_callees;
    uint32_t kinds; /* of the terms so far, as bits */
} Collector;

/* In these, `at` holds what is known of the place so far. */
static void add_term(Collector *collector, const Term *term, Occurrence at) {
    collector->kinds |= 1U << term->kind;
    if (collector->list != NULL && (term->kind == TERM_SYMBOL || term->kind == TERM_VARIABLE ||
                                    term->kind == TERM_ANONYMOUS)) {
        at.term = term;
        VEC_PUSH(collector->arena, collector->list, at);
        return;
    }
    /* Its name is no constant, and its arguments no operands. */
    if (term->kind == TERM_CALL && !collector->takes_callees) {
        term = term->arguments[0];
        at.operation = NULL;
    }
    if (at.operation == NULL && (term->kind == TERM_OPERATION || term->kind == TERM_INTERVAL)) {
        at.operation = term;
    }
    at.depth += term->kind == TERM_FUNCTION;
    for (uint32_t i = 0; i < term->argument_count; i++) {
        add_term(collector, term->arguments[i], at);
    }
}

static void add_argument(Collector *collector, const Term *term, uint32_t position, Occurrence at) {
    at.argument = term;
    at.position = position;
    add_term(collector, term, at);
}

static void add_atom(Collector *collector, const Term *atom, Occurrence at) {
    if (atom->kind == TERM_SYMBOL) {
        add_term(collector, atom, at);
    }
    for (uint32_t i = 0; i < atom->argument_count; i++) {
        if (atom->kind == TERM_FUNCTION) {
            add_argument(collector, atom->arguments[i], i, at);
        } else {
            add_atom(collector, atom->arguments[i], at);
        }
    }
}

static void add_literal(Collector *collector, const Literal *literal, Occurrence at);

/* The site is that of the element's own literal. */
static void add_element(Collector *collector, const Element *element, Occurrence at) {
    Occurrence in_tuple = at;
    in_tuple.site = SITE_TUPLE;
    for (uint32_t i = 0; i < element->tuple.count; i++) {
        add_argument(collector, element->tuple.items[i], i, in_tuple);
    }
    if (element->literal != NULL) {
        add_literal(collector, element->literal, at);
    }
    at.site = SITE_PREMISE;
    VEC_EACH (const Literal, literal, &element->condition) {
        add_literal(collector, literal, at);
    }
}

static void add_aggregate(Collector *collector, const Aggregate *aggregate, Site site) {
    const Occurrence in_bound = {.site = SITE_BOUND, .aggregate = aggregate};
    const uint32_t left_count = aggregate_has_left_bound(aggregate);
    if (left_count > 0) {
        add_argument(collector, aggregate->bounds.items[0].term, 0, in_bound);
    }
    VEC_EACH (const Element, element, &aggregate->elements) {
        add_element(collector, element,
                    (Occurrence){.site = site, .element = element, .aggregate = aggregate});
    }
    for (uint32_t i = left_count; i < aggregate->bounds.count; i++) {
        add_argument(collector, aggregate->bounds.items[i].term, i, in_bound);
    }
}

static void add_literal(Collector *collector, const Literal *literal, Occurrence at) {
    at.literal = literal;
    if (literal->kind == LITERAL_ATOM) {
        at.site = literal->sign == SIGN_NONE ? at.site : SITE_NEGATED;
        add_atom(collector, literal->atom, at);
    } else if (literal->kind == LITERAL_COMPARISON) {
        at.site = SITE_COMPARISON;
        add_argument(collector, literal->comparison.left, 0, at);
        for (uint32_t i = 0; i < literal->comparison.chain.count; i++) {
            add_argument(collector, literal->comparison.chain.items[i].term, i + 1, at);
        }
    } else if (literal->kind == LITERAL_CONDITIONAL) {
        add_element(collector, literal->conditional,
                    (Occurrence){.site = SITE_CONSEQUENT, .element = literal->conditional});
    } else if (literal->kind == LITERAL_AGGREGATE) {
        add_aggregate(collector, literal->aggregate, SITE_PREMISE);
    } else if (literal->kind == LITERAL_THEORY) {
        const TheoryAtom *theory = literal->theory;
        at.site = SITE_TUPLE;
        add_atom(collector, theory->name, at);
        VEC_EACH (const Element, element, &theory->elements) {
            add_element(collector, element, (Occurrence){.element = element});
        }
        if (theory->guard != NULL) {
            add_argument(collector, theory->guard, 0, at);
        }
    }
}

static void add_statement(Collector *collector, Head head, Literals body) {
    if (head.kind == HEAD_LITERAL) {
        add_literal(collector, head.literal, (Occurrence){.site = SITE_HEAD});
    } else if (head.kind == HEAD_AGGREGATE) {
        add_aggregate(collector, head.aggregate, SITE_HEAD);
    } else {
        const Elements elements = head.kind == HEAD_NONE ? head.tuples : head.disjunction;
        VEC_EACH (const Element, element, &elements) {
            const Element *scope = element->condition.count > 0 ? element : NULL;
            add_element(collector, element, (Occurrence){.site = SITE_HEAD, .element = scope});
        }
    }
    VEC_EACH (const Literal, literal, &body) {
        add_literal(collector, literal, (Occurrence){.site = SITE_PREMISE});
    }
}

void statement_occurrences(const Statement *statement, Arena *arena, OccurrenceVec *list) {
    list->count = 0;
    add_statement(&(Collector){arena, .list = list}, statement->head, statement->body);
}

OccurrenceVec all_leaves(Arena *arena, Head head, Literals body) {
    OccurrenceVec list = {0};
    add_statement(&(Collector){arena, &list, .takes_callees = true}, head, body);
    return list;
}

bool statement_has_term(const Statement *statement, TermKind kind) {
    Collector collector = {.takes_callees = true};
    add_statement(&collector, head_without_tuples(statement), statement->body);
    return (collector.kinds >> kind & 1U) != 0;
}

const Occurrence *occurrences_global(const OccurrenceVec *list, Name variable) {
    VEC_EACH (const Occurrence, each, list) {
        if (occurrence_is_of(each, variable) && each->element == NULL) {
            return each;
        }
    }
    return NULL;
}

uint32_t occurrences_count(const OccurrenceVec *list, Name variable, const Element *element) {
    uint32_t count = 0;
    VEC_EACH (const Occurrence, each, list) {
        count += occurrence_is_of(each, variable) && (element == NULL || each->element == element);
    }
    return count;
}

const Occurrence *occurrences_lookalike(const OccurrenceVec *list, const Symbols *symbols,
                                        Name variable) {
    VEC_EACH (const Occurrence, each, list) {
        if (each->term->kind == TERM_VARIABLE &&
            spelling_is_typo(symbol_text(symbols, variable),
                             symbol_text(symbols, each->term->symbol))) {
            return each;
        }
    }
    return NULL;
}

static bool may_bind(const Occurrence *occurrence) {
    return occurrence->site != SITE_HEAD && occurrence->site != SITE_NEGATED &&
           occurrence->site != SITE_TUPLE;
}

const Occurrence *occurrences_unbound(const OccurrenceVec *list) {
    VEC_EACH (const Occurrence, leaf, list) {
        const Name name = leaf->term->symbol;
        bool is_bound = leaf->term->kind != TERM_VARIABLE;
        const bool is_global = !is_bound && occurrences_global(list, name) != NULL;
        for (uint32_t i = 0; !is_bound && i < list->count; i++) {
            const Occurrence *other = &list->items[i];
            is_bound = occurrence_is_of(other, name) && may_bind(other) &&
                       other->element == (is_global ? NULL : leaf->element);
        }
        if (!is_bound) {
            return leaf;
        }
    }
    return NULL;
}
