#include "syntax/walk.h"

typedef struct {
    bool is_local;
    AtomUse use; /* of a positive atom */
} Position;

static void visit_term(const Walker *walker, const Term *term, bool is_local) {
    if (walker->on_term == NULL) {
        return;
    }
    walker->on_term(walker->context, term, is_local);
    for (uint32_t i = 0; i < term->argument_count; i++) {
        visit_term(walker, term->arguments[i], is_local);
    }
}

/* The alternatives of a pool may differ in arity. */
static void visit_predicates(const Walker *walker, const Term *atom, AtomUse use) {
    const bool negative = atom->kind == TERM_OPERATION;
    const Term *function = negative ? atom->arguments[0] : atom;
    const Terms alternatives =
        function->kind == TERM_ARGUMENT_POOL ? term_arguments(function) : (Terms){&function, 1};
    for (uint32_t i = 0; walker->on_atom != NULL && i < alternatives.count; i++) {
        Signature predicate = atom_signature(walker->symbols, alternatives.items[i]);
        predicate.negative ^= negative;
        walker->on_atom(walker->context, predicate, use);
    }
}

static void visit_literals(const Walker *walker, Literals literals, Position place);

static void visit_element(const Walker *walker, const Element *element, Position place,
                          AtomUse in_condition) {
    for (uint32_t i = 0; i < element->tuple.count; i++) {
        visit_term(walker, element->tuple.items[i], place.is_local);
    }
    visit_literals(walker, (Literals){element->literal, element->literal != NULL}, place);
    visit_literals(walker, element->condition, (Position){place.is_local, in_condition});
}

static void visit_aggregate(const Walker *walker, const Aggregate *aggregate, AtomUse use) {
    uint32_t bound = 0;
    if (aggregate_has_left_bound(aggregate)) {
        visit_term(walker, aggregate->bounds.items[bound++].term, false);
    }
    for (uint32_t i = 0; i < aggregate->elements.count; i++) {
        visit_element(walker, &aggregate->elements.items[i], (Position){true, use},
                      use == USE_HEAD ? USE_PREMISE : use);
    }
    if (bound < aggregate->bounds.count) {
        visit_term(walker, aggregate->bounds.items[bound].term, false);
    }
}

static void visit_theory_atom(const Walker *walker, const TheoryAtom *atom) {
    visit_term(walker, atom->name, false);
    VEC_EACH (const Element, element, &atom->elements) {
        walk_element(walker, element);
    }
    if (atom->guard != NULL) {
        visit_term(walker, atom->guard, false);
    }
}

static bool is_monotone(const Literal *literal) {
    const Aggregate *aggregate = literal->aggregate;
    bool monotone = literal->sign == SIGN_NONE && aggregate->function != AGGREGATE_SUM &&
                    aggregate->function != AGGREGATE_MIN;
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        monotone &=
            bound->relation == RELATION_GREATER || bound->relation == RELATION_GREATER_EQUAL;
    }
    return monotone;
}

static void visit_literal(const Walker *walker, const Literal *literal, Position place) {
    switch (literal->kind) {
    case LITERAL_ATOM:
        visit_predicates(walker, literal->atom, literal->sign == SIGN_NONE ? place.use : USE_TEST);
        visit_term(walker, literal->atom, place.is_local);
        break;
    case LITERAL_COMPARISON:
        visit_term(walker, literal->comparison.left, place.is_local);
        for (uint32_t i = 0; i < literal->comparison.chain.count; i++) {
            visit_term(walker, literal->comparison.chain.items[i].term, place.is_local);
        }
        break;
    case LITERAL_BOOLEAN:
        break;
    case LITERAL_CONDITIONAL:
        visit_element(walker, literal->conditional, (Position){true, USE_MONOTONE}, USE_TEST);
        break;
    case LITERAL_AGGREGATE:
        visit_aggregate(walker, literal->aggregate, is_monotone(literal) ? USE_MONOTONE : USE_TEST);
        break;
    case LITERAL_THEORY:
        visit_theory_atom(walker, literal->theory);
        break;
    }
}

static void visit_literals(const Walker *walker, Literals literals, Position place) {
    for (uint32_t i = 0; i < literals.count; i++) {
        visit_literal(walker, &literals.items[i], place);
    }
}

void walk_element(const Walker *walker, const Element *element) {
    visit_element(walker, element, (Position){true, USE_TEST}, USE_TEST);
}

void walk_body(const Walker *walker, Literals body) {
    visit_literals(walker, body, (Position){false, USE_PREMISE});
}

void walk_statement(const Walker *walker, const Statement *statement) {
    const Head *head = &statement->head;
    if (head->kind == HEAD_LITERAL) {
        visit_literal(walker, head->literal, (Position){false, USE_HEAD});
    } else if (head->kind == HEAD_AGGREGATE) {
        visit_aggregate(walker, head->aggregate, USE_HEAD);
    }
    const Elements disjuncts = head_disjuncts(head);
    VEC_EACH (const Element, element, &disjuncts) {
        visit_element(walker, element, (Position){element->condition.count > 0, USE_HEAD},
                      USE_TEST);
    }
    walk_body(walker, statement->body);
}

static void note_use(void *context, Signature signature, AtomUse kind) {
    Uses *uses = context;
    const uint32_t predicate = predicate_number(uses->program, signature);
    if (predicate != NO_ID) {
        VEC_PUSH(uses->arena, &uses->list, (PredicateUse){predicate, kind});
    }
}

void find_uses(Uses *uses, const Statement *statement) {
    const Walker walker = {.on_atom = note_use, uses->program->symbols, uses};
    const Head *head = &statement->head;
    uses->list.count = 0;
    walk_statement(&walker, statement);
    for (uint32_t i = 0; head->kind == HEAD_NONE && i < head->tuples.count; i++) {
        walk_element(&walker, &head->tuples.items[i]);
    }
}

static void note_kind(void *kinds, const Term *term, bool is_local) {
    (void)is_local;
    *(uint32_t *)kinds |= 1U << term->kind;
}

bool statement_has_term(const Statement *statement, TermKind kind) {
    uint32_t kinds = 0;
    walk_statement(&(Walker){.on_term = note_kind, .context = &kinds}, statement);
    return (kinds >> kind & 1U) != 0;
}
