#include "reduct/match/tally.h"

#include "base/symbol_order.h"
#include "reduct/match/skipped_calls.h"
#include "reduct/terms/arithmetic.h"

struct Tallies {
    Arena *parent;
    struct Kept {
        Arena *arena;
        VEC(const Tally *) all;
        Table by_inputs;
        Table tuples; /* of the tally being built; aggregates do not nest */
        SymbolVec inputs;
    } kept;
};

Tallies *tallies_new(Arena *arena) {
    return ARENA_MAKE(arena, Tallies, .parent = arena, .kept.arena = arena_new(arena));
}

void tallies_forget(Tallies *tallies) {
    if (tallies->kept.all.count > 0) {
        arena_free(tallies->kept.arena);
        tallies->kept = (struct Kept){.arena = arena_new(tallies->parent)};
    }
}

typedef struct {
    Matcher *matcher;
    struct Kept *kept;
    Tally *tally;
    Symbol *bindings;
} Builder;

static void push_slots(const Builder *builder, const IdVec *slots) {
    VEC_EACH (const Slot, slot, slots) {
        VEC_PUSH(builder->kept->arena, &builder->tally->data, builder->bindings[*slot]);
    }
}

static void add_witness(const Builder *builder, Tuple *tuple, Witness witness,
                        const Conjunction *matched) {
    Tally *tally = builder->tally;
    witness.data = tally->data.count;
    witness.next = NO_ID;
    VEC_EACH (const Conjunct, conjunct, &matched->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM) {
            VEC_PUSH(builder->kept->arena, &tally->data, builder->bindings[conjunct->slot]);
            witness.atom_count++;
        }
    }
    push_slots(builder, &tally->collection->members.items[witness.member].local_slots);
    if (tuple->first_witness == NO_ID) {
        tuple->first_witness = tally->witnesses.count;
    } else {
        tally->witnesses.items[tuple->last_witness].next = tally->witnesses.count;
    }
    tuple->last_witness = tally->witnesses.count;
    VEC_PUSH(builder->kept->arena, &tally->witnesses, witness);
}

static Tuple *add_tuple(const Builder *builder, Symbol weight, uint32_t terms) {
    Tally *tally = builder->tally;
    VEC_PUSH(builder->kept->arena, &tally->tuples,
             (Tuple){weight, NO_ID, NO_ID, terms, tally->data.count - terms});
    return &VEC_LAST(&tally->tuples);
}

/* NO_SYMBOL if the function ignores the tuple. */
static Symbol weight_of(Symbols *symbols, AggregateFunction function, const Symbol *terms,
                        uint32_t count) {
    if (ids_contain(terms, count, NO_SYMBOL)) {
        return NO_SYMBOL;
    }
    if (function == AGGREGATE_SET || function == AGGREGATE_COUNT) {
        return symbol_number(symbols, 1);
    }
    const Symbol first = count > 0 ? terms[0] : NO_SYMBOL;
    if (function == AGGREGATE_MIN || function == AGGREGATE_MAX) {
        return first;
    }
    int32_t number;
    const bool counts = symbol_as_number(symbols, first, &number) &&
                        (function == AGGREGATE_SUM ? number != 0 : number > 0);
    return counts ? first : NO_SYMBOL;
}

/* The tuple of the current match, or NULL if it is ignored. */
static Tuple *current_tuple(const Builder *builder, const Member *member) {
    Tally *tally = builder->tally;
    Symbols *symbols = builder->matcher->symbols;
    const uint32_t start = tally->data.count;
    const uint32_t count = member->tuple.count;
    VEC_RESERVE(builder->kept->arena, &tally->data, count);
    Symbol *terms = tally->data.items + start;
    for (uint32_t i = 0; i < count; i++) {
        terms[i] = expr_evaluate(symbols, member->tuple.items[i], builder->bindings);
    }
    const Symbol weight = weight_of(symbols, tally->collection->function, terms, count);
    if (weight == NO_SYMBOL) {
        return NULL;
    }
    TableProbe probe = table_probe(&builder->kept->tuples, hash_ids(count, terms, count));
    for (uint32_t id; table_next(&probe, &id);) {
        Tuple *known = &tally->tuples.items[id];
        if (known->term_count == count &&
            ids_equal(tally->data.items + known->terms, terms, count)) {
            return known;
        }
    }
    table_add(builder->kept->arena, &builder->kept->tuples, probe.hash, tally->tuples.count);
    tally->data.count += count;
    return add_tuple(builder, weight, start);
}

/* A tuple's terms are here the local variables, so that a counterexample can be named. */
static void add_consequents(const Builder *builder, uint32_t member_index) {
    Tally *tally = builder->tally;
    const Member *member = &tally->collection->members.items[member_index];
    const uint32_t start = tally->data.count;
    push_slots(builder, &member->local_slots);
    Tuple *tuple = add_tuple(builder, symbol_number(builder->matcher->symbols, 1), start);
    for (uint32_t i = 0; i < member->consequents.count; i++) {
        Conjunction *consequent = member->consequents.items[i];
        Match match = match_begin(builder->matcher, consequent, builder->bindings);
        while (match_next(&match)) {
            add_witness(builder, tuple, (Witness){.member = member_index, .consequent = i},
                        consequent);
        }
    }
    tally->has_counterexample = tuple->first_witness == NO_ID;
}

static void add_member(const Builder *builder, uint32_t member_index) {
    const Collection *collection = builder->tally->collection;
    const Member *member = &collection->members.items[member_index];
    builder->tally->may_lack_witnesses |=
        conjunction_skips_calls(builder->matcher, member->condition, builder->bindings);
    Match match = match_begin(builder->matcher, member->condition, builder->bindings);
    while (match_next(&match)) {
        if (collection->is_conditional) {
            add_consequents(builder, member_index);
            if (builder->tally->has_counterexample) {
                match_stop(&match);
                return;
            }
            continue;
        }
        Tuple *tuple = current_tuple(builder, member);
        if (tuple != NULL) {
            add_witness(builder, tuple, (Witness){.member = member_index}, member->condition);
        }
    }
}

static void compute_value(Symbols *symbols, Tally *tally) {
    if (collection_is_extremum(tally->collection)) {
        const int better = tally->collection->function == AGGREGATE_MAX ? 1 : -1;
        tally->value = better > 0 ? SYMBOL_INFIMUM : SYMBOL_SUPREMUM;
        VEC_EACH (const Tuple, tuple, &tally->tuples) {
            if (symbol_compare(symbols, tuple->weight, tally->value) * better > 0) {
                tally->value = tuple->weight;
            }
        }
        return;
    }
    VEC_EACH (const Tuple, tuple, &tally->tuples) {
        const int32_t weight = symbol_number_value(symbols, tuple->weight);
        tally->sum += weight;
        tally->has_negative_weight = tally->has_negative_weight || weight < 0;
    }
    tally->value = symbol_number(symbols, wrap_integer(tally->sum));
}

const Tally *tally_of(Matcher *matcher, const Collection *collection, Symbol *bindings) {
    struct Kept *kept = &matcher->tallies->kept;
    SymbolVec *inputs = &kept->inputs;
    inputs->count = 0;
    VEC_EACH (const Slot, slot, &collection->input_slots) {
        VEC_PUSH(kept->arena, inputs, bindings[*slot]);
    }
    TableProbe probe = table_probe(&kept->by_inputs,
                                   hash_ids(hash_id(collection->id), inputs->items, inputs->count));
    for (uint32_t id; table_next(&probe, &id);) {
        const Tally *known = kept->all.items[id];
        if (known->collection == collection &&
            ids_equal(known->inputs, inputs->items, inputs->count)) {
            return known;
        }
    }
    Tally *tally = ARENA_MAKE(kept->arena, Tally, .collection = collection, .id = kept->all.count,
                              .inputs = ARENA_COPY(kept->arena, inputs->items, inputs->count));
    VEC_RESERVE(kept->arena, &tally->data, 1);
    Builder builder = {.matcher = matcher, .kept = kept, .tally = tally};
    builder.bindings = bindings;
    for (uint32_t i = 0; i < collection->members.count && !tally->has_counterexample; i++) {
        add_member(&builder, i);
    }
    table_clear(kept->arena, &kept->tuples);
    compute_value(matcher->symbols, tally);
    table_add(kept->arena, &kept->by_inputs, probe.hash, tally->id);
    VEC_PUSH(kept->arena, &kept->all, tally);
    return tally;
}

/* clingo compares a sum that has overflowed exactly, but assigns it wrapped. */
static bool within_limit(Symbols *symbols, const Tally *tally, Relation relation, Symbol bound) {
    int32_t number;
    if (relation != RELATION_EQUAL && !collection_is_extremum(tally->collection) &&
        symbol_as_number(symbols, bound, &number)) {
        return relation_admits(relation, COMPARE(tally->sum, number));
    }
    return relation_holds(symbols, tally->value, relation, bound);
}

bool tally_satisfies(Symbols *symbols, const Tally *tally, const Symbol *bindings) {
    bool holds = !tally->has_counterexample;
    VEC_EACH (const Limit, limit, &tally->collection->limits) {
        const Symbol bound = expr_evaluate(symbols, limit->term, bindings);
        if (bound == NO_SYMBOL) {
            return false;
        }
        holds = holds && within_limit(symbols, tally, limit->relation, bound);
    }
    return holds != (tally->collection->sign == SIGN_NOT);
}

static bool is_huge(int64_t number) {
    return number > INT32_MAX / 2 || number < INT32_MIN / 2;
}

bool tally_is_huge(Symbols *symbols, const Tally *tally, const Symbol *bindings) {
    const AggregateFunction function = tally->collection->function;
    if (function != AGGREGATE_SUM && function != AGGREGATE_SUM_PLUS) {
        return false;
    }
    VEC_EACH (const Limit, limit, &tally->collection->limits) {
        int32_t bound;
        if (symbol_as_number(symbols, expr_evaluate(symbols, limit->term, bindings), &bound) &&
            is_huge(bound)) {
            return true;
        }
    }
    return is_huge(tally->sum);
}
