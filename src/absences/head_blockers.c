/* Why a head is false although its body holds. */
#include "absences/reasoner.h"

#include "reduct/compile/denial.h"
#include "reduct/terms/arithmetic.h"

/* The choice rule's body, then its head as one more literal. */
static const Clause *bounds_clause(Reasoner *reasoner, const Statement *choice) {
    if (!table_has(&reasoner->bounds_of_statement, choice->index)) {
        table_put(reasoner->arena, &reasoner->bounds_of_statement, choice->index,
                  reasoner->bounds.count);
        denial_compile(&reasoner->rules->compiler, choice, &reasoner->bounds);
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
    for (uint32_t i = 0; i < own->parameter_count; i++) {
        bindings[other->step_slot + i] = instance->bindings[own->step_slot + i];
    }
    return (Instance){instance->reasoner, other, bindings};
}

typedef struct {
    const Instance *head;
    AggregateFunction function;
    Table tuples; /* those that are counted */
    int64_t sum;
} Total;

static void count_tuple(Total *total, const Member *member, const Symbol *bindings) {
    const Reasoner *reasoner = total->head->reasoner;
    Symbol *terms = ARENA_ARRAY(reasoner->scratch, Symbol, member->tuple.count);
    for (uint32_t i = 0; i < member->tuple.count; i++) {
        terms[i] = expr_evaluate(reasoner->symbols, member->tuple.items[i], bindings);
    }
    int32_t weight = 1;
    const bool weighs = total->function == AGGREGATE_SUM || total->function == AGGREGATE_SUM_PLUS;
    if (!ids_contain(terms, member->tuple.count, NO_SYMBOL) &&
        (!weighs ||
         (member->tuple.count > 0 && symbol_as_number(reasoner->symbols, terms[0], &weight))) &&
        (weight > 0 || total->function == AGGREGATE_SUM) &&
        table_insert(reasoner->scratch, &total->tuples,
                     symbol_tuple(reasoner->symbols, terms, member->tuple.count))) {
        total->sum += weight;
    }
}

/* Counts the tuples that the element would have if its own atom, the first, were `atom`. */
static void count_as_chosen(Total *total, const Member *member, Symbol atom) {
    const Reasoner *reasoner = total->head->reasoner;
    Symbol *bindings =
        ARENA_COPY(reasoner->scratch, total->head->bindings, total->head->clause->slot_names.count);
    Conjunction *rest = ARENA_NEW(reasoner->scratch, Conjunction);
    VEC_APPEND(reasoner->scratch, &rest->conjuncts, member->condition->conjuncts.items,
               member->condition->conjuncts.count);
    Conjunct *own = rest->conjuncts.items;
    while (own->source == NULL) {
        own++;
    }
    if (own->kind != CONJUNCT_ATOM) {
        return;
    }
    own->kind = CONJUNCT_HEAD;
    bindings[own->slot] = atom;
    conjunction_find_slots(reasoner->scratch, rest);
    Match match = match_begin(reasoner->matcher, rest, bindings);
    while (match_next(&match)) {
        count_tuple(total, member, bindings);
    }
}

/* The count or the sum, if the atom were chosen too. Its tuple may be there already. */
static int64_t total_with(const Instance *head, const Tally *tally, Symbol atom) {
    const Reasoner *reasoner = head->reasoner;
    Total total = {head, tally->collection->function, .sum = tally->sum};
    VEC_EACH (const Tuple, tuple, &tally->tuples) {
        table_insert(
            reasoner->scratch, &total.tuples,
            symbol_tuple(reasoner->symbols, tally->data.items + tuple->terms, tuple->term_count));
    }
    VEC_EACH (const Member, member, &tally->collection->members) {
        count_as_chosen(&total, member, atom);
    }
    return total.sum;
}

static bool is_exceeded(const Instance *head, const Limit *limit, int64_t total) {
    Symbols *symbols = head->reasoner->symbols;
    int32_t bound;
    return !relation_admits(limit->relation, 1) &&
           symbol_as_number(symbols, expr_evaluate(symbols, limit->term, head->bindings), &bound) &&
           total >= bound && !relation_admits(limit->relation, COMPARE(total, bound));
}

/* Notes the bound that choosing the atom too would pass, if there is one. */
static void blame_bound(const Instance *instance, Blocker *blocker) {
    Reasoner *reasoner = instance->reasoner;
    const Statement *statement = instance->clause->statement;
    if (statement->head.aggregate->bounds.count == 0) {
        return;
    }
    const Instance head = same_instance(instance, bounds_clause(reasoner, statement));
    const Collection *collection = VEC_LAST(&head.clause->body->conjuncts).collection;
    if (collection_is_extremum(collection)) {
        return;
    }
    const Tally *tally = tally_of(reasoner->matcher, collection, head.bindings);
    const int64_t total = collection->function == AGGREGATE_SET
                              ? tally->sum + 1
                              : total_with(&head, tally, blocker->atom);
    VEC_EACH (const Limit, limit, &collection->limits) {
        if (is_exceeded(&head, limit, total)) {
            blame_limit(&head, blocker, limit);
            blame_tally(reasoner, blocker, tally);
            const bool has_atoms =
                collection->function == AGGREGATE_SET && blocker->evidence.count > 0;
            blocker->nuance = has_atoms ? NUANCE_FULL_SET : NUANCE_NONE;
            return;
        }
    }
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
            rivals->other = last == NULL ? "#true" : conjunct_text(instance, last);
        } else if (!ids_contain(rivals->atoms.items, rivals->atoms.count,
                                instance->bindings[last->slot])) {
            VEC_PUSH(instance->reasoner->scratch, &rivals->atoms, instance->bindings[last->slot]);
        }
    }
}

/* False if nothing satisfies the disjunction. */
static bool blame_rivals(const Instance *instance, Blocker *blocker) {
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
    blame_atoms(reasoner, blocker, &rivals.atoms);
    blocker->particulars->quote = rivals.other;
    return rivals.atoms.count > 0 || rivals.other != NULL;
}

Blocker head_blocker(const Instance *instance) {
    const Clause *clause = instance->clause;
    Blocker blocker = {
        .atom = pattern_of_expr(instance->reasoner->symbols, clause->head, instance->bindings),
        .reason = NO_ID,
        .literal = expr_text(instance, clause->head)};
    if (clause->kind == CLAUSE_CHOICE) {
        blocker.obstacle = OBSTACLE_CHOICE;
        blame_bound(instance, &blocker);
    } else if (clause->kind == CLAUSE_DISJUNCTION && blame_rivals(instance, &blocker)) {
        blocker.obstacle = OBSTACLE_DISJUNCTION;
    } else if (clause->kind == CLAUSE_EXTERNAL) {
        blocker.obstacle = OBSTACLE_EXTERNAL;
    } else {
        const bool has_calls = clause->functions.count + clause->nested_functions.count > 0;
        blocker.obstacle = OBSTACLE_VIOLATED;
        blocker.nuance = has_calls ? NUANCE_SHARED_RESULTS : NUANCE_NONE;
    }
    return blocker;
}
