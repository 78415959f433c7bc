/* Greedy: take every conjunct that cannot branch, then the one expected to branch least, and
 * repeat. The planner knows which variables are bound, but not their values. */
#include "reduct/match/plan.h"

#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

#include <math.h>

/* An aggregate gives one match, but is dear, so it waits for joins that give as few. */
static const double AGGREGATE_COST = 1.5;
static const double CALL_COST = 2;
static const double UNKNOWN_INTERVAL_COST = 100;

typedef struct {
    Atoms *atoms;
    Arena *arena;
    const Conjunction *conjunction;
    Plan *plan;
    Symbol *bindings; /* SOME_NUMBER where bound */
    bool *done;
    uint32_t pending;
    double matches;
} Planner;

static bool is_bound(const Planner *planner, const Expr *expr) {
    return expr == NULL || expr_is_bound(expr, planner->bindings);
}

static bool has_value(const Planner *planner, Slot slot) {
    return planner->bindings[slot] != NO_SYMBOL;
}

static void bind_slot(Planner *planner, Move *move, Slot slot) {
    planner->bindings[slot] = SOME_NUMBER;
    VEC_PUSH(planner->arena, &move->binds, slot);
}

static void add_move(Planner *planner, Move move, bool finishes) {
    VEC_PUSH(planner->arena, &planner->plan->moves, move);
    if (finishes) {
        planner->done[move.conjunct - planner->conjunction->conjuncts.items] = true;
        planner->pending--;
    }
}

/* Adds the move unless it would neither bind a variable nor finish the conjunct. */
static bool try_unify(Planner *planner, const Conjunct *conjunct, const Expr *pattern,
                      const Expr *value) {
    Move move = {.kind = MOVE_UNIFY, .conjunct = conjunct, .pattern = pattern, .value = value};
    const Solving solving = conjunct->kind == CONJUNCT_HEAD ? SOLVE_BIJECTIVE : SOLVE_LINEAR;
    const bool whole = unify_dry(pattern, solving, planner->bindings, planner->arena, &move.binds);
    if (!whole && move.binds.count == 0) {
        return false;
    }
    add_move(planner, move, whole);
    return true;
}

static bool try_test(Planner *planner, const Conjunct *conjunct) {
    if (!is_bound(planner, conjunct->term) || !is_bound(planner, conjunct->other)) {
        return false;
    }
    Move move = {.kind = MOVE_TEST, .conjunct = conjunct};
    if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_HEAD) {
        bind_slot(planner, &move, conjunct->slot);
    } else if (conjunct->kind == CONJUNCT_ABSENT || conjunct->kind == CONJUNCT_PRESENT) {
        move.by_index = expr_has_wildcard(conjunct->term);
        move.index =
            move.by_index ? atoms_index(planner->atoms, conjunct->term, planner->bindings) : NULL;
    }
    add_move(planner, move, true);
    return true;
}

static bool try_equation(Planner *planner, const Conjunct *conjunct) {
    if (is_bound(planner, conjunct->other)) {
        return try_unify(planner, conjunct, conjunct->term, conjunct->other);
    }
    return is_bound(planner, conjunct->term) &&
           try_unify(planner, conjunct, conjunct->other, conjunct->term);
}

/* Plans a conjunct if it is ready and gives at most one match. */
static bool try_without_branching(Planner *planner, const Conjunct *conjunct) {
    switch (conjunct->kind) {
    case CONJUNCT_HEAD:
    case CONJUNCT_ATOM:
        return has_value(planner, conjunct->slot)
                   ? try_unify(planner, conjunct, conjunct->term,
                               expr_variable(planner->arena, conjunct->slot))
                   : try_test(planner, conjunct);
    case CONJUNCT_COMPARISON:
        return conjunct->relation == RELATION_EQUAL ? try_equation(planner, conjunct)
                                                    : try_test(planner, conjunct);
    case CONJUNCT_INTERVAL:
        return has_value(planner, conjunct->slot) && try_test(planner, conjunct);
    case CONJUNCT_AGGREGATE:
        return false;
    default:
        return try_test(planner, conjunct);
    }
}

static void take_all_without_branching(Planner *planner) {
    const ConjunctVec *conjuncts = &planner->conjunction->conjuncts;
    for (bool progress = true; progress && planner->pending > 0;) {
        progress = false;
        for (uint32_t i = 0; i < conjuncts->count; i++) {
            if (!planner->done[i] && try_without_branching(planner, &conjuncts->items[i])) {
                progress = true;
            }
        }
    }
}

static bool would_bind(Planner *planner, const Expr *pattern) {
    IdVec bound = {0};
    unify_dry(pattern, SOLVE_LINEAR, planner->bindings, planner->arena, &bound);
    VEC_EACH (const Slot, slot, &bound) {
        planner->bindings[*slot] = NO_SYMBOL;
    }
    return bound.count > 0;
}

/* The calls that were observed are looked up by their arguments, or else by their result. */
static bool call_is_ready(Planner *planner, const Conjunct *call) {
    IdVec bound = {0};
    const bool is_whole =
        unify_dry(call->term, SOLVE_BIJECTIVE, planner->bindings, planner->arena, &bound);
    VEC_EACH (const Slot, slot, &bound) {
        planner->bindings[*slot] = NO_SYMBOL;
    }
    return is_whole && (has_value(planner, call->slot) || is_bound(planner, conjunct_call(call)));
}

/* Whether the aggregate can be tested, or can give a value to `*assigned`. */
static bool collection_is_ready(Planner *planner, const Collection *collection,
                                const Expr **assigned) {
    VEC_EACH (const Slot, slot, &collection->input_slots) {
        if (!has_value(planner, *slot)) {
            return false;
        }
    }
    bool all_bound = true;
    VEC_EACH (const Limit, limit, &collection->limits) {
        if (limit->relation == RELATION_EQUAL && collection->sign != SIGN_NOT &&
            would_bind(planner, limit->term)) {
            *assigned = limit->term;
            return true;
        }
        all_bound = all_bound && is_bound(planner, limit->term);
    }
    return all_bound;
}

static double interval_cost(const Planner *planner, const Conjunct *interval) {
    const Symbols *symbols = planner->atoms->symbols;
    int32_t low;
    int32_t high;
    if (interval->term->kind == EXPR_SYMBOL && interval->other->kind == EXPR_SYMBOL &&
        symbol_as_number(symbols, interval->term->symbol, &low) &&
        symbol_as_number(symbols, interval->other->symbol, &high)) {
        return fmax((double)high - low + 1, 0);
    }
    return UNKNOWN_INTERVAL_COST;
}

/* The matches that a conjunct is expected to give, or infinity if it is not ready. */
static double branching_cost(Planner *planner, const Conjunct *conjunct) {
    const Expr *assigned;
    if (conjunct->kind == CONJUNCT_ATOM && !has_value(planner, conjunct->slot)) {
        return atoms_estimate(planner->atoms, conjunct->term, planner->bindings);
    }
    if (conjunct->kind == CONJUNCT_CALL && call_is_ready(planner, conjunct)) {
        return CALL_COST;
    }
    if (conjunct->kind == CONJUNCT_INTERVAL && is_bound(planner, conjunct->term) &&
        is_bound(planner, conjunct->other)) {
        return interval_cost(planner, conjunct);
    }
    if (conjunct->kind == CONJUNCT_AGGREGATE &&
        collection_is_ready(planner, conjunct->collection, &assigned)) {
        return AGGREGATE_COST;
    }
    return INFINITY;
}

static void add_branching(Planner *planner, const Conjunct *conjunct) {
    Move move = {.conjunct = conjunct};
    bool finishes = true;
    if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_CALL) {
        move.kind = MOVE_SCAN;
        move.index = atoms_index(planner->atoms, conjunct->term, planner->bindings);
        finishes =
            unify_dry(conjunct->term, SOLVE_LINEAR, planner->bindings, planner->arena, &move.binds);
        if (conjunct->kind == CONJUNCT_ATOM) {
            bind_slot(planner, &move, conjunct->slot);
        }
    } else if (conjunct->kind == CONJUNCT_INTERVAL) {
        move.kind = MOVE_ENUMERATE;
        bind_slot(planner, &move, conjunct->slot);
    } else if (collection_is_ready(planner, conjunct->collection, &move.pattern) &&
               move.pattern != NULL) {
        move.kind = MOVE_ASSIGN;
        unify_dry(move.pattern, SOLVE_LINEAR, planner->bindings, planner->arena, &move.binds);
        finishes = false;
    }
    add_move(planner, move, finishes);
}

static bool take_cheapest_branch(Planner *planner) {
    const ConjunctVec *conjuncts = &planner->conjunction->conjuncts;
    const Conjunct *cheapest = NULL;
    double least = INFINITY;
    for (uint32_t i = 0; i < conjuncts->count; i++) {
        const double cost =
            planner->done[i] ? INFINITY : branching_cost(planner, &conjuncts->items[i]);
        if (cost < least) {
            least = cost;
            cheapest = &conjuncts->items[i];
        }
    }
    if (cheapest == NULL) {
        return false;
    }
    add_branching(planner, cheapest);
    planner->matches *= least;
    planner->plan->cost += planner->matches;
    return true;
}

static bool take_guess(Planner *planner) {
    VEC_EACH (const Slot, slot, &planner->conjunction->slots) {
        SlotRange range;
        if (!has_value(planner, *slot) &&
            inequalities_bound(planner->arena, planner->atoms->symbols, planner->conjunction,
                               planner->bindings, *slot, &range)) {
            Move move = {.kind = MOVE_GUESS};
            bind_slot(planner, &move, *slot);
            add_move(planner, move, false);
            planner->matches *= UNKNOWN_INTERVAL_COST;
            planner->plan->cost += planner->matches;
            return true;
        }
    }
    return false;
}

/* The variables are all unbound here, as they are for clingo. */
static SlotRanges inferred_ranges(const Planner *planner) {
    VEC_EACH (const Conjunct, conjunct, &planner->conjunction->conjuncts) {
        if (conjunct->may_not_wrap && planner->conjunction->slots.count > 0) {
            return inequalities_ranges(planner->arena, planner->atoms->symbols,
                                       planner->conjunction, planner->bindings);
        }
    }
    return (SlotRanges){0};
}

static bool leaves_undefined_comparison(const Planner *planner) {
    const ConjunctVec *conjuncts = &planner->conjunction->conjuncts;
    const Symbols *symbols = planner->atoms->symbols;
    for (uint32_t i = 0; i < conjuncts->count; i++) {
        const Conjunct *left = &conjuncts->items[i];
        if (!planner->done[i] && left->kind == CONJUNCT_COMPARISON &&
            (expr_is_never_defined(symbols, left->term) ||
             expr_is_never_defined(symbols, left->other))) {
            return true;
        }
    }
    return false;
}

static Plan *new_plan(Atoms *atoms, const Conjunction *conjunction, const Symbol *bindings) {
    Arena *arena = atoms->arena;
    const IdVec *slots = &conjunction->slots;
    Planner planner = {
        .atoms = atoms,
        .arena = arena,
        .conjunction = conjunction,
        .plan = ARENA_NEW(arena, Plan),
        .bindings = ARENA_ARRAY(arena, Symbol, slots->count == 0 ? 0 : VEC_LAST(slots) + 1),
        .done = ARENA_ARRAY(arena, bool, conjunction->conjuncts.count),
        .pending = conjunction->conjuncts.count,
        .matches = 1,
    };
    planner.plan->ranges = inferred_ranges(&planner);
    bool *given = ARENA_ARRAY(arena, bool, slots->count);
    for (uint32_t i = 0; i < slots->count; i++) {
        given[i] = bindings[slots->items[i]] != NO_SYMBOL;
        planner.bindings[slots->items[i]] = given[i] ? SOME_NUMBER : NO_SYMBOL;
    }
    do {
        take_all_without_branching(&planner);
    } while (planner.pending > 0 && (take_cheapest_branch(&planner) || take_guess(&planner)));
    planner.plan->given = given;
    planner.plan->is_safe = planner.pending == 0;
    planner.plan->is_void = leaves_undefined_comparison(&planner);
    return planner.plan;
}

static bool plan_fits(const Plan *plan, const IdVec *slots, const Symbol *bindings) {
    for (uint32_t i = 0; i < slots->count; i++) {
        if (plan->given[i] != (bindings[slots->items[i]] != NO_SYMBOL)) {
            return false;
        }
    }
    return true;
}

const Plan *plan_for(Atoms *atoms, Conjunction *conjunction, const Symbol *bindings) {
    for (const Plan *plan = conjunction->plans; plan != NULL; plan = plan->next) {
        if (plan_fits(plan, &conjunction->slots, bindings)) {
            return plan;
        }
    }
    Plan *plan = new_plan(atoms, conjunction, bindings);
    plan->next = conjunction->plans;
    conjunction->plans = plan;
    return plan;
}
