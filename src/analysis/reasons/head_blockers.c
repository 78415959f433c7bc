/* Why a head is false although its body holds. */
#include "analysis/reasons/reasoner.h"

#include "reduct/terms/arithmetic.h"

/* `#sum { W : p(W) : q(W) }` in a head counts what `#sum { W : p(W), q(W) }` does in a body. */
static Aggregate *as_body_aggregate(Arena *arena, const Aggregate *head) {
    Aggregate *aggregate = ARENA_COPY(arena, head, 1);
    Element *elements = ARENA_COPY(arena, head->elements.items, head->elements.count);
    for (uint32_t i = 0; head->function != AGGREGATE_SET && i < head->elements.count; i++) {
        VEC(Literal) condition = {0};
        VEC_PUSH(arena, &condition, *elements[i].literal);
        VEC_APPEND(arena, &condition, elements[i].condition.items, elements[i].condition.count);
        elements[i].literal = NULL;
        elements[i].condition = (Literals){condition.items, condition.count};
    }
    aggregate->elements.items = elements;
    return aggregate;
}

/* The choice rule's body, then its head as one more literal. */
static const Clause *bounds_clause(Reasoner *reasoner, const Statement *choice) {
    Arena *arena = reasoner->arena;
    if (!table_has(&reasoner->bounds_of_statement, choice->index)) {
        VEC(Literal) body = {0};
        const Literal head = {.kind = LITERAL_AGGREGATE,
                              .aggregate = as_body_aggregate(arena, choice->head.aggregate)};
        VEC_APPEND(arena, &body, choice->body.items, choice->body.count);
        VEC_PUSH(arena, &body, head);
        Statement *constraint = ARENA_COPY(arena, choice, 1);
        constraint->head = (Head){.kind = HEAD_NONE};
        constraint->body = (Literals){body.items, body.count};
        constraint->label = NULL;
        table_put(arena, &reasoner->bounds_of_statement, choice->index, reasoner->bounds.count);
        compile_body(&reasoner->rules->compiler, constraint, &reasoner->bounds);
    }
    return reasoner->bounds.items[table_get(&reasoner->bounds_of_statement, choice->index)];
}

/* The same instance of another clause of the statement, whose variables may be in another order. */
static Instance same_instance(const Instance *instance, const Clause *other) {
    const Clause *own = instance->clause;
    Symbol *bindings = ARENA_ARRAY(instance->reasoner->scratch, Symbol, other->slot_names.count);
    for (Slot to = 0; to < other->global_count; to++) {
        for (Slot from = 0; from < own->global_count; from++) {
            if (own->slot_names.items[from] == other->slot_names.items[to]) {
                bindings[to] = instance->bindings[from];
            }
        }
    }
    if (own->step_slot != NO_ID) {
        bindings[other->step_slot] = instance->bindings[own->step_slot];
    }
    return (Instance){instance->reasoner, other, bindings};
}

/* A count leaves no room if one more would pass the bound. How much room a sum needs depends on the
 * element, so its upper bound is always worth telling. */
static bool is_tight(const Instance *instance, const Tally *tally, const Limit *limit) {
    Symbols *symbols = instance->reasoner->symbols;
    const AggregateFunction function = tally->collection->function;
    int32_t bound;
    if (collection_is_extremum(tally->collection) || relation_admits(limit->relation, 1) ||
        !symbol_as_number(symbols, expr_evaluate(symbols, limit->term, instance->bindings),
                          &bound)) {
        return false;
    }
    return (function != AGGREGATE_SET && function != AGGREGATE_COUNT) ||
           !relation_admits(limit->relation, COMPARE(tally->sum + 1, bound));
}

static const char *taken_words(const Instance *instance, const Tally *tally, Blocker *blocker) {
    Reasoner *reasoner = instance->reasoner;
    const SymbolVec atoms = tally_contributors(reasoner, tally);
    return tally->collection->function == AGGREGATE_SET && atoms.count > 0
               ? string_format(reasoner->scratch, "has %s", blame_atoms(reasoner, blocker, &atoms))
               : tally_words(instance, tally, blocker);
}

static const char *choice_verdict(const Instance *instance, Blocker *blocker) {
    Reasoner *reasoner = instance->reasoner;
    const Statement *statement = instance->clause->statement;
    if (statement->head.aggregate->bounds.count == 0) {
        return "was not chosen";
    }
    const Instance head = same_instance(instance, bounds_clause(reasoner, statement));
    const Collection *collection = VEC_LAST(&head.clause->body->conjuncts).collection;
    const Tally *tally = tally_of(reasoner->matcher, collection, head.bindings);
    VEC_EACH (const Limit, limit, &collection->limits) {
        if (is_tight(&head, tally, limit)) {
            return string_format(reasoner->arena, "was not chosen: the choice allows %s, and %s",
                                 limit_words(&head, limit), taken_words(&head, tally, blocker));
        }
    }
    return "was not chosen";
}

typedef struct {
    SymbolVec atoms;
    const char *other; /* a true literal that is not an atom */
} Rivals;

static void add_rivals(const Instance *instance, Conjunction *disjunct, Rivals *rivals) {
    Match match = match_begin(instance->reasoner->matcher, disjunct, instance->bindings);
    while (match_next(&match)) {
        const Conjunct *last =
            disjunct->conjuncts.count > 0 ? &VEC_LAST(&disjunct->conjuncts) : NULL;
        if (last == NULL || last->kind != CONJUNCT_ATOM) {
            rivals->other = last == NULL ? "#true" : conjunct_words(instance, last);
        } else if (!ids_contain(rivals->atoms.items, rivals->atoms.count,
                                instance->bindings[last->slot])) {
            VEC_PUSH(instance->reasoner->scratch, &rivals->atoms, instance->bindings[last->slot]);
        }
    }
}

/* NULL if nothing satisfies it. */
static const char *disjunction_verdict(const Instance *instance, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    Rivals rivals = {0};
    VEC_EACH (const Member, member, &instance->clause->disjuncts) {
        Match match = match_begin(reasoner->matcher, member->condition, instance->bindings);
        while (match_next(&match)) {
            VEC_EACH (Conjunction *const, disjunct, &member->consequents) {
                add_rivals(instance, *disjunct, &rivals);
            }
        }
    }
    const char *rival =
        rivals.atoms.count > 0 ? blame_atoms(reasoner, blocker, &rivals.atoms) : rivals.other;
    return rival == NULL
               ? NULL
               : string_format(reasoner->arena,
                               "was not chosen: the disjunction is satisfied by %s", rival);
}

Blocker head_blocker(const Instance *instance) {
    const Clause *clause = instance->clause;
    Blocker blocker = {
        .atom = pattern_of_expr(instance->reasoner->symbols, clause->head, instance->bindings),
        .reason = NO_ID,
        .literal = expr_words(instance, clause->head)};
    if (clause->kind == CLAUSE_CHOICE) {
        blocker.obstacle = OBSTACLE_CHOICE;
        blocker.verdict = choice_verdict(instance, &blocker);
    } else if (clause->kind == CLAUSE_DISJUNCTION) {
        blocker.obstacle = OBSTACLE_DISJUNCTION;
        blocker.verdict = disjunction_verdict(instance, &blocker);
    } else if (clause->kind == CLAUSE_EXTERNAL) {
        blocker.obstacle = OBSTACLE_EXTERNAL;
        blocker.verdict = "is an external that is not set to true";
    }
    if (blocker.verdict == NULL) {
        blocker.obstacle = OBSTACLE_VIOLATED;
        blocker.verdict = "is false although the body holds: the rule is on an odd loop";
    }
    return blocker;
}
