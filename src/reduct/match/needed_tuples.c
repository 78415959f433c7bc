#include "reduct/match/needed_tuples.h"

#include "reduct/terms/arithmetic.h"

static bool needs_all(const Tally *tally) {
    VEC_EACH (const Limit, limit, &tally->collection->limits) {
        if (limit->relation == RELATION_NOT_EQUAL) {
            return true;
        }
    }
    return tally->collection->is_conditional ||
           (tally->has_negative_weight && tally->collection->limits.count > 0);
}

static Demand weight_demand(Symbols *symbols, const Tally *tally, const Symbol *bindings) {
    int64_t need = 0;
    VEC_EACH (const Limit, limit, &tally->collection->limits) {
        int32_t bound;
        if (!relation_admits(limit->relation, -1) &&
            symbol_as_number(symbols, expr_evaluate(symbols, limit->term, bindings), &bound)) {
            const int64_t least = limit->relation == RELATION_EQUAL
                                      ? tally->sum
                                      : (int64_t)bound + (limit->relation == RELATION_GREATER);
            need = least > need ? least : need;
        }
    }
    return (Demand){.kind = need > 0 ? DEMAND_WEIGHT : DEMAND_NOTHING, .need = need};
}

/* Starts from the value of the empty set, which needs no witness, and tightens it. */
static Demand witness_demand(Symbols *symbols, const Tally *tally, const Symbol *bindings) {
    const bool is_max = tally->collection->function == AGGREGATE_MAX;
    const Relation reaches = is_max ? RELATION_GREATER_EQUAL : RELATION_LESS_EQUAL;
    Demand demand = {DEMAND_NOTHING, reaches, is_max ? SYMBOL_INFIMUM : SYMBOL_SUPREMUM, 0};
    VEC_EACH (const Limit, limit, &tally->collection->limits) {
        const Relation relation = limit->relation == RELATION_EQUAL ? reaches : limit->relation;
        const Symbol bound = expr_evaluate(symbols, limit->term, bindings);
        if (!relation_admits(relation, is_max ? -1 : 1) &&
            !relation_holds(symbols, demand.bound, relation, bound)) {
            demand = (Demand){DEMAND_WITNESS, relation, bound, 1};
        }
    }
    return demand;
}

Demand demand_of(Symbols *symbols, const Tally *tally, const Symbol *bindings) {
    if (tally->collection->sign != SIGN_NONE || tally->tuples.count == 0) {
        return (Demand){.kind = DEMAND_NOTHING};
    }
    if (needs_all(tally)) {
        return (Demand){.kind = DEMAND_ALL, .need = tally->tuples.count};
    }
    return collection_is_extremum(tally->collection) ? witness_demand(symbols, tally, bindings)
                                                     : weight_demand(symbols, tally, bindings);
}

int64_t demand_share(const Symbols *symbols, const Demand *demand, const Tuple *tuple) {
    switch (demand->kind) {
    case DEMAND_WEIGHT:
        return symbol_number_value(symbols, tuple->weight);
    case DEMAND_WITNESS:
        return relation_holds(symbols, tuple->weight, demand->relation, demand->bound);
    default:
        return demand->kind == DEMAND_ALL;
    }
}
