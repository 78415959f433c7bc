#include "problem/cost.h"

#include "base/budget.h"
#include "reduct/terms/arithmetic.h"

#include <math.h>

enum { FIRST_SAMPLES = 64, SAMPLES = WORK_UNIT / 50, MOST_DOMAINS = 8 };

/* An atom with `_`. clingo asks only whether it has a match, so only its first one counts. */
typedef struct {
    Conjunction *atom;
    IdVec unnamed; /* its slots */
} Projection;

typedef struct {
    const Collection *collection;
    const Member *member;
    Conjunction *join;
} ElementJoin;

/* Of one clause. */
typedef struct {
    Universe *universe;
    const Clause *clause;
    VEC(Projection) projections;
    VEC(ElementJoin) elements;
    Symbol *copy;
    Sample *sample; /* NULL while counting */
    double matches, projected;
    GroundingCost cost;
} Meter;

static bool is_of_interval(const Conjunction *conjunction, Slot slot) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        if (conjunct->kind == CONJUNCT_INTERVAL && conjunct->slot == slot) {
            return true;
        }
    }
    return false;
}

static void add_projection(Meter *meter, const Conjunct *atom) {
    Arena *arena = meter->universe->arena;
    Projection projection = {.atom = conjunction_of(arena, atom)};
    VEC_EACH (const Slot, slot, &projection.atom->slots) {
        if (meter->clause->slot_names.items[*slot] == NO_SYMBOL &&
            !is_of_interval(meter->clause->body, *slot)) {
            VEC_PUSH(arena, &projection.unnamed, *slot);
        }
    }
    if (projection.unnamed.count > 1) { /* one holds the atom itself */
        VEC_PUSH(arena, &meter->projections, projection);
    }
}

static void add_elements(Meter *meter, const Conjunct *aggregate) {
    VEC_EACH (const Member, member, &aggregate->collection->members) {
        const ElementJoin element = {
            aggregate->collection, member,
            universe_member_join(meter->universe, meter->clause, aggregate, member)};
        VEC_PUSH(meter->universe->arena, &meter->elements, element);
    }
}

static Meter meter_new(Universe *universe, const Clause *clause) {
    Meter meter = {universe, clause,
                   .copy = ARENA_ARRAY(universe->arena, Symbol, clause->slot_names.count)};
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM) {
            add_projection(&meter, conjunct);
        } else if (conjunct->kind == CONJUNCT_AGGREGATE) {
            add_elements(&meter, conjunct);
        }
    }
    return meter;
}

static bool is_first_match(const Meter *meter, const Projection *projection,
                           const Symbol *bindings) {
    memcpy(meter->copy, bindings, meter->clause->slot_names.count * sizeof *bindings);
    VEC_EACH (const Slot, slot, &projection->unnamed) {
        meter->copy[*slot] = NO_SYMBOL;
    }
    const Slot atom = projection->atom->conjuncts.items[0].slot;
    Match match = match_begin(meter->universe->matcher, projection->atom, meter->copy);
    if (!match_next(&match)) {
        return true;
    }
    const bool is_first = meter->copy[atom] == bindings[atom];
    match_stop(&match);
    return is_first;
}

/* The elements of one aggregate in one instance. */
typedef struct {
    double count, weights;
} Spread;

static void add_to_spread(const Meter *meter, const Member *member, const Symbol *bindings,
                          double times, Spread *spread) {
    Symbols *symbols = meter->universe->symbols;
    int32_t weight = 0;
    if (member->tuple.count > 0) {
        symbol_as_number(symbols, expr_evaluate(symbols, member->tuple.items[0], bindings),
                         &weight);
    }
    spread->count += times;
    spread->weights += times * fabs((double)weight);
}

static void measure_element(Meter *meter, const ElementJoin *element, Symbol *bindings,
                            Spread *spread) {
    Match match = match_begin(meter->universe->matcher, element->join, bindings);
    if (meter->sample == NULL) {
        while (match_next(&match)) {
            add_to_spread(meter, element->member, bindings, 1, spread);
        }
        return;
    }
    Sample inner = {meter->sample->seed, .weight = 1};
    if (match_sample(&match, &inner)) {
        add_to_spread(meter, element->member, bindings, inner.weight, spread);
    }
    match_stop(&match);
    meter->sample->seed = inner.seed;
    meter->sample->work += meter->sample->weight * inner.work;
}

/* `S = #sum { ... }` over open atoms has an instance for each value that it could have. */
static double values_of(Meter *meter, const Collection *collection, Spread spread,
                        const Symbol *bindings) {
    const Limit *limit = collection->limits.items;
    if (collection->limits.count != 1 || limit->relation != RELATION_EQUAL ||
        limit->term->kind != EXPR_VARIABLE || bindings[limit->term->slot] != NO_SYMBOL ||
        universe_settles(meter->universe,
                         &(Conjunct){CONJUNCT_AGGREGATE, .collection = collection})) {
        return 1;
    }
    const bool is_sum =
        collection->function == AGGREGATE_SUM || collection->function == AGGREGATE_SUM_PLUS;
    const double values = is_sum ? fmin(exp2(spread.count), spread.weights + 1) : spread.count + 1;
    const Name name = meter->clause->slot_names.items[limit->term->slot];
    meter->cost.is_estimate = true;
    if (meter->cost.domains.count == 0 && name != NO_SYMBOL && spread.count > 0) {
        VEC_PUSH(meter->universe->arena, &meter->cost.domains,
                 (Domain){symbol_text(meter->universe->symbols, name).bytes, values});
    }
    return values;
}

static void measure_match(Meter *meter, Symbol *bindings, double weight) {
    meter->matches += weight;
    VEC_EACH (const Projection, projection, &meter->projections) {
        if (!is_first_match(meter, projection, bindings)) {
            return;
        }
    }
    meter->projected += weight;
    Spread spread = {0};
    VEC_EACH (const ElementJoin, element, &meter->elements) {
        measure_element(meter, element, bindings, &spread);
        if (element == &VEC_LAST(&meter->elements) ||
            element[1].collection != element->collection) {
            weight *= values_of(meter, element->collection, spread, bindings);
            meter->cost.elements += weight * spread.count;
            spread = (Spread){0};
        }
    }
    meter->cost.instances += weight;
}

static GroundingCost finish(Meter meter, double candidates, double runs) {
    meter.cost.candidates =
        candidates * (meter.projected > 0 ? meter.projected / meter.matches : 1) / runs;
    meter.cost.instances /= runs;
    meter.cost.elements /= runs;
    return meter.cost;
}

/* Aggregates are taken to hold, since one alone may be too large to evaluate. */
static GroundingCost sampled(Meter meter, uint32_t samples) {
    Sample sample = {0};
    meter.sample = &sample;
    meter.cost.is_estimate = true;
    universe_allow(meter.universe, 0);
    Instances instances = instances_begin(meter.universe, meter.clause, conjunct_is_aggregate);
    for (uint32_t i = 0; i < samples; i++) {
        if (instances_sample(&instances, &sample)) {
            measure_match(&meter, instances.bindings, sample.weight);
        }
    }
    instances_stop(&instances);
    return finish(meter, sample.work, samples);
}

static GroundingCost cost_of_clause(Universe *universe, const Clause *clause, uint64_t most_work) {
    const Meter fresh = meter_new(universe, clause);
    if (sampled(fresh, FIRST_SAMPLES).candidates < (double)most_work) {
        Meter meter = fresh;
        universe_allow(universe, most_work);
        Instances instances = instances_begin(universe, clause, NULL);
        while (instances_next(&instances)) {
            measure_match(&meter, instances.bindings, 1);
        }
        if (!matcher_is_spent(universe->matcher)) {
            return finish(meter, (double)universe->matcher->work, 1);
        }
    }
    return sampled(fresh, SAMPLES);
}

GroundingCost cost_of(Universe *universe, const Statement *statement, uint64_t most_work) {
    GroundingCost total = {.statement = statement};
    const ClauseVec clauses = universe_clauses(universe, statement);
    VEC_EACH (const Clause *const, clause, &clauses) {
        const GroundingCost cost = cost_of_clause(universe, *clause, most_work);
        total.instances += cost.instances;
        total.elements += cost.elements;
        total.candidates += cost.candidates;
        total.is_estimate |=
            cost.is_estimate || (*clause)->functions.count + (*clause)->nested_functions.count > 0;
        if (total.domains.count == 0) {
            total.domains = cost.domains;
        }
    }
    return total;
}

/* A variable has the fewest values that any of its atoms gives it. */
static void add_domain(Arena *arena, GroundingCost *cost, Domain domain) {
    VEC_EACH (Domain, known, &cost->domains) {
        if (strcmp(known->name, domain.name) == 0) {
            known->size = fmin(known->size, domain.size);
            return;
        }
    }
    if (cost->domains.count < MOST_DOMAINS) {
        VEC_PUSH(arena, &cost->domains, domain);
    }
}

static void add_domains_of_atom(Universe *universe, const Clause *clause, const Conjunct *conjunct,
                                GroundingCost *cost) {
    Conjunction *atom = conjunction_of(universe->arena, conjunct);
    Symbol *bindings = ARENA_ARRAY(universe->arena, Symbol, clause->slot_names.count);
    VEC_EACH (const Slot, slot, &atom->slots) {
        const Name name = clause->slot_names.items[*slot];
        if (name == NO_SYMBOL) {
            continue;
        }
        Arena *scratch = arena_new(universe->arena);
        Table values = {0};
        Match match = match_begin(universe->matcher, atom, bindings);
        while (match_next(&match)) {
            table_insert(scratch, &values, bindings[*slot]);
        }
        if (!table_has(&values, NO_SYMBOL)) {
            add_domain(universe->arena, cost,
                       (Domain){symbol_text(universe->symbols, name).bytes, values.count});
        }
        arena_free(scratch);
    }
}

static void add_domains_of(Universe *universe, const Clause *clause, const Conjunction *conjunction,
                           GroundingCost *cost) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        int32_t low;
        int32_t high;
        if (conjunct->kind == CONJUNCT_ATOM) {
            add_domains_of_atom(universe, clause, conjunct, cost);
        } else if (conjunct->kind == CONJUNCT_INTERVAL && conjunct->term->kind == EXPR_SYMBOL &&
                   conjunct->other->kind == EXPR_SYMBOL &&
                   symbol_as_number(universe->symbols, conjunct->term->symbol, &low) &&
                   symbol_as_number(universe->symbols, conjunct->other->symbol, &high)) {
            const Domain interval = {string_format(universe->arena, "%d..%d", low, high),
                                     fmax((double)high - low + 1, 0)};
            VEC_PUSH(universe->arena, &cost->domains, interval);
        }
        for (uint32_t i = 0;
             conjunct->collection != NULL && i < conjunct->collection->members.count; i++) {
            add_domains_of(universe, clause,
                           universe_member_join(universe, clause, conjunct,
                                                &conjunct->collection->members.items[i]),
                           cost);
        }
    }
}

void cost_add_domains(Universe *universe, GroundingCost *cost) {
    const ClauseVec clauses = universe_clauses(universe, cost->statement);
    universe_allow(universe, 0);
    if (clauses.count > 0) {
        add_domains_of(universe, clauses.items[0], clauses.items[0]->body, cost);
    }
}
