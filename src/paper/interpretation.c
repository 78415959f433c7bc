#include "paper/interpretation.h"

Interpretation interpretation_new(const GroundReduct *ground, Budget *budget) {
    Arena *arena = ground->world->arena;
    Reduct *reduct = ground->reduct;
    return (Interpretation){.algebra = {arena, reduct->causes, budget},
                            .reduct = reduct,
                            .values = ARENA_ARRAY(arena, Value, reduct->nodes.count),
                            .epochs = ARENA_ARRAY(arena, uint32_t, reduct->nodes.count),
                            .epoch = 1};
}

void interpretation_set(Interpretation *interpretation, NodeId atom, Value value) {
    interpretation->values[atom] = value;
    interpretation->epoch++;
}

static Value premise_value(Interpretation *interpretation, WayId way, uint32_t position);

/* Premises with one cause are multiplied all at once, which keeps a long body linear. */
static Value product_of(Interpretation *interpretation, WayId way) {
    const Algebra *algebra = &interpretation->algebra;
    const uint32_t count = reduct_way(interpretation->reduct, way)->premise_count;
    for (uint32_t i = 0; i < count; i++) {
        if (!budget_spend(algebra->budget, 1) || premise_value(interpretation, way, i).count == 0) {
            return VALUE_ZERO;
        }
    }
    CauseVec singles = {0};
    Value product = value_one();
    for (uint32_t i = 0; i < count; i++) {
        const Value factor = premise_value(interpretation, way, i);
        if (factor.count == 1) {
            VEC_PUSH(algebra->arena, &singles, factor.causes[0]);
        } else {
            product = value_multiply(algebra, product, factor);
        }
    }
    const Cause common = cause_step_label(algebra->store, singles.items, singles.count, NO_LABEL);
    return value_multiply(algebra, value_of_cause(algebra, common), product);
}

/* The sum of the products of the sets of premises whose shares add up to `share`. */
typedef struct {
    int64_t share;
    Value value;
} Level;

typedef VEC(Level) LevelVec;

/* The levels stay in ascending order. One that can no longer reach the need is dropped. */
static void add_level(const Algebra *algebra, LevelVec *levels, Level level, int64_t least) {
    budget_spend(algebra->budget, 1);
    if (levels->count > 0 && VEC_LAST(levels).share == level.share) {
        VEC_LAST(levels).value = value_add(algebra, VEC_LAST(levels).value, level.value);
    } else if (level.share >= least && level.value.count > 0) {
        VEC_PUSH(algebra->arena, levels, level);
    }
}

/* Merges the levels without the premise and those with it. */
static void offer_premise(const Algebra *algebra, const LevelVec *levels, Level premise,
                          int64_t need, int64_t remaining, LevelVec *next) {
    const int64_t least = need - remaining;
    uint32_t without = 0;
    next->count = 0;
    VEC_EACH (const Level, level, levels) {
        const int64_t reached = level->share + premise.share;
        const int64_t share = reached < need ? reached : need;
        while (without < levels->count && levels->items[without].share <= share) {
            add_level(algebra, next, levels->items[without++], least);
        }
        if (level->share < need) {
            const Value with = value_multiply(algebra, level->value, premise.value);
            add_level(algebra, next, (Level){share, with}, least);
        }
    }
}

static Value quorum_value(Interpretation *interpretation, WayId way) {
    const Algebra *algebra = &interpretation->algebra;
    const Quorum *quorum = reduct_quorum(interpretation->reduct, way);
    const uint32_t count = reduct_way(interpretation->reduct, way)->premise_count;
    const int64_t need = quorum->demand.need;
    int64_t remaining = 0;
    for (uint32_t i = 0; i < count; i++) {
        remaining += premise_value(interpretation, way, i).count > 0 ? quorum->shares[i] : 0;
    }
    LevelVec levels[2] = {0};
    LevelVec *current = &levels[0];
    add_level(algebra, current, (Level){0, value_one()}, need - remaining);
    for (uint32_t i = 0; i < count && budget_spend(algebra->budget, 1); i++) {
        const Level premise = {quorum->shares[i], premise_value(interpretation, way, i)};
        if (premise.value.count > 0) {
            LevelVec *next = &levels[current == &levels[0]];
            remaining -= premise.share;
            offer_premise(algebra, current, premise, need, remaining, next);
            current = next;
        }
    }
    return current->count > 0 ? VEC_LAST(current).value : VALUE_ZERO;
}

/* It recurses only from an aggregate to its tuples. */
static Value premise_value(Interpretation *interpretation, WayId way, uint32_t position) {
    const Reduct *reduct = interpretation->reduct;
    const NodeId id = reduct_premises(reduct, way)[position];
    const Node *node = reduct_node(reduct, id);
    if (node->kind != NODE_ATOM && interpretation->epochs[id] != interpretation->epoch) {
        Value sum = VALUE_ZERO;
        for (WayId each = node->first_way; each < node->first_way + node->way_count; each++) {
            sum = value_add(&interpretation->algebra, sum,
                            way_needs_all(reduct, each) ? product_of(interpretation, each)
                                                        : quorum_value(interpretation, each));
        }
        interpretation->values[id] = sum;
        interpretation->epochs[id] = interpretation->epoch;
    }
    return interpretation->values[id];
}

Value interpretation_apply(Interpretation *interpretation, WayId rule) {
    const Algebra *algebra = &interpretation->algebra;
    guard_tick(arena_guard(algebra->arena));
    const Value body = product_of(interpretation, rule);
    return body.count == 0 || interpretation->ignores_labels
               ? body
               : value_apply(algebra, body,
                             rule_label(algebra->arena, interpretation->reduct, rule));
}

AtomCauses atom_with_value(Arena *arena, Symbol atom, Value value) {
    ProvedCause *causes = ARENA_ARRAY(arena, ProvedCause, value.count);
    for (uint32_t i = 0; i < value.count; i++) {
        causes[i] = (ProvedCause){value.causes[i], true, NO_ID};
    }
    return (AtomCauses){atom, causes, value.count, .complete = true};
}
