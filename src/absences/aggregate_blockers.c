/* What a failed aggregate has and needs, and the counterexample to a conditional literal. */
#include "absences/reasoner.h"

#include "base/symbol_order.h"
#include "reduct/terms/arithmetic.h"

enum { MOST_DETAILS = 3 };

/* The first atom that is not mere input, else the first; NO_SYMBOL if the instance has no atom. */
static Symbol telling_atom(const Reasoner *reasoner, const Tally *tally, const Witness *witness) {
    const Symbol *atoms = witness_atoms(tally, witness);
    for (uint32_t i = 0; i < witness->atom_count; i++) {
        const Expr atom = {.kind = EXPR_SYMBOL, .symbol = atoms[i]};
        if (!definitions_is_input(reasoner->definitions, reasoner->symbols, &atom)) {
            return atoms[i];
        }
    }
    return witness->atom_count > 0 ? atoms[0] : NO_SYMBOL;
}

void blame_tally(Reasoner *reasoner, Blocker *blocker, const Tally *tally) {
    SymbolVec atoms = {0};
    Table seen = {0};
    budget_spend(&reasoner->attempter.budget, tally->tuples.count);
    VEC_EACH (const Tuple, tuple, &tally->tuples) {
        const Symbol atom =
            telling_atom(reasoner, tally, &tally->witnesses.items[tuple->first_witness]);
        const bool counts =
            !collection_is_extremum(tally->collection) || tuple->weight == tally->value;
        if (counts && atom != NO_SYMBOL && table_insert(reasoner->scratch, &seen, atom)) {
            VEC_PUSH(reasoner->scratch, &atoms, atom);
        }
    }
    symbols_sort_by_name(reasoner->symbols, atoms.items, atoms.count);
    blame_atoms(reasoner, blocker, &atoms);
    blocker->particulars->tallied = tally->collection;
    blocker->particulars->extremum =
        collection_is_extremum(tally->collection) ? tally->value : NO_SYMBOL;
    blocker->particulars->sum = tally->sum;
}

/* Appends what blocks a part of an element, with the bindings that the instance has now. */
static void add_details(const Instance *instance, const Conjunction *part, BlockerVec *details) {
    Reasoner *reasoner = instance->reasoner;
    Attempts attempts = {0};
    attempts_add(&reasoner->attempter, (Trial){instance->clause, part, .wants_failure = true},
                 instance->bindings, reasoner->scratch, &attempts);
    VEC_EACH (const AttemptGroup, group, &attempts.groups) {
        for (uint32_t i = 0; i < group->samples.count && details->count < MOST_DETAILS; i++) {
            const Instance element = {reasoner, instance->clause, group->samples.items[i].bindings};
            add_body_blockers(&element, part, group, details);
        }
    }
}

/* Whether more true elements could bring the value within this bound. */
static bool wants_more(const Instance *instance, const Tally *tally, const Limit *limit) {
    Symbols *symbols = instance->reasoner->symbols;
    const Symbol bound = expr_evaluate(symbols, limit->term, instance->bindings);
    if (bound == NO_SYMBOL || tally->collection->sign == SIGN_NOT ||
        relation_holds(symbols, tally->value, limit->relation, bound)) {
        return false;
    }
    const int order = symbol_compare(symbols, tally->value, bound);
    if (order == 0) {
        return limit->relation !=
               (tally->collection->function == AGGREGATE_MIN ? RELATION_GREATER : RELATION_LESS);
    }
    return (order > 0) == (tally->collection->function == AGGREGATE_MIN);
}

static void describe_aggregate(const Instance *instance, const Collection *collection,
                               Blocker *blocker) {
    const Tally *tally = tally_of(instance->reasoner->matcher, collection, instance->bindings);
    blame_tally(instance->reasoner, blocker, tally);
    bool is_short = false;
    VEC_EACH (const Limit, limit, &collection->limits) {
        blame_limit(instance, blocker, limit);
        is_short |= wants_more(instance, tally, limit);
    }
    blocker->obstacle = OBSTACLE_AGGREGATE;
    blocker->nuance = collection->sign == SIGN_NOT ? NUANCE_NEGATED : NUANCE_NONE;
    for (uint32_t i = 0; is_short && i < collection->members.count; i++) {
        add_details(instance, collection->members.items[i].condition, &blocker->details);
    }
}

static bool has_consequent(const Instance *instance, const Member *member) {
    VEC_EACH (Conjunction *const, consequent, &member->consequents) {
        Match match = match_begin(instance->reasoner->matcher, *consequent, instance->bindings);
        if (match_next(&match)) {
            match_stop(&match);
            return true;
        }
    }
    return false;
}

/* Notes the condition, as it is bound now. */
static void blame_case(const Instance *instance, const Conjunction *condition, Blocker *blocker) {
    const Reasoner *reasoner = instance->reasoner;
    Text text = text_new(reasoner->arena);
    VEC_EACH (const Conjunct, conjunct, &condition->conjuncts) {
        if (conjunct->source != NULL) {
            text_format(&text, "%s%s", text.length > 0 ? ", " : "",
                        conjunct_text(instance, conjunct));
        }
        if (conjunct->kind == CONJUNCT_ATOM && blocker->evidence.count < MOST_NAMED_ATOMS) {
            VEC_PUSH(reasoner->arena, &blocker->evidence,
                     (Evidence){instance->bindings[conjunct->slot], .proof = NO_ID});
        }
    }
    particulars_of(reasoner, blocker)->quote = text.length > 0 ? text_string(&text) : NULL;
}

static void describe_conditional(const Instance *instance, const Collection *collection,
                                 Blocker *blocker) {
    Reasoner *reasoner = instance->reasoner;
    const uint64_t work = reasoner->matcher->work;
    uint64_t count = 0;
    blocker->needs_details = true;
    VEC_EACH (const Member, member, &collection->members) {
        blocker->needs_details &= member->consequents.count == 1;
        Match match = match_begin(reasoner->matcher, member->condition, instance->bindings);
        while (match_next(&match)) {
            if (has_consequent(instance, member) || ++count > MOST_DETAILS) {
                continue;
            }
            if (count == 1) {
                blame_case(instance, member->condition, blocker);
            }
            VEC_EACH (Conjunction *const, consequent, &member->consequents) {
                add_details(instance, *consequent, &blocker->details);
            }
        }
    }
    budget_spend(&reasoner->attempter.budget, (int64_t)(reasoner->matcher->work - work));
    blocker->obstacle = OBSTACLE_COUNTEREXAMPLE;
    particulars_of(reasoner, blocker)->other_cases = count > 0 ? count - 1 : 0;
}

void describe_collection(const Instance *instance, const Collection *collection, Blocker *blocker) {
    if (collection->is_conditional) {
        describe_conditional(instance, collection, blocker);
    } else {
        describe_aggregate(instance, collection, blocker);
    }
}
