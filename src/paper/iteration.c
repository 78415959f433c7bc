/* The operator is monotonic, so a round only has to add to each value what the rules give whose
 * premises changed in the round before. All rules of a round see the same interpretation. */
#include "paper/iteration.h"

#include "algebra/chains.h"
#include "base/sort.h"
#include "base/symbol_order.h"
#include "paper/interpretation.h"

enum { BASE_STEPS = 20 * WORK_UNIT, MOST_CAUSES = 100 };

/* Each label that a report will write out costs this many steps. */
enum { STEPS_PER_LABEL = 4 };

typedef struct {
    Arena *arena;
    Reduct *reduct;
    Interpretation current;
    IdVec *users;   /* by node: the ways that have it as a premise */
    bool *is_stale; /* by way */
    IdVec stale;    /* ways whose premises changed, those of aggregates and tuples included */
    Value *next;    /* by node */
    IdVec heads;    /* of the stale rules */
} Iterator;

static void index_users(Iterator *iterator) {
    const Reduct *reduct = iterator->reduct;
    for (WayId way = 0; way < reduct->ways.count; way++) {
        const Way *entry = reduct_way(reduct, way);
        for (uint32_t i = 0; !entry->is_dormant && i < entry->premise_count; i++) {
            IdVec *users = &iterator->users[reduct_premises(reduct, way)[i]];
            VEC_PUSH(iterator->arena, users, way);
        }
    }
}

static void mark_users(Iterator *iterator, NodeId node) {
    VEC_EACH (const WayId, user, &iterator->users[node]) {
        const Way *way = reduct_way(iterator->reduct, *user);
        if (!iterator->is_stale[*user]) {
            iterator->is_stale[*user] = true;
            VEC_PUSH(iterator->arena, &iterator->stale, *user);
            if (way->origin == NO_ID) {
                mark_users(iterator, way->head);
            }
        }
    }
}

static int compare_heads(const void *context, uint32_t left, uint32_t right) {
    const Reduct *reduct = context;
    return symbol_compare_by_name(reduct->symbols, reduct_node(reduct, left)->subject,
                                  reduct_node(reduct, right)->subject);
}

static IterationEnd apply_stale_rules(Iterator *iterator, Symbol *crowded) {
    const Algebra *algebra = &iterator->current.algebra;
    iterator->heads.count = 0;
    VEC_EACH (const WayId, rule, &iterator->stale) {
        const Way *way = reduct_way(iterator->reduct, *rule);
        iterator->is_stale[*rule] = false;
        if (way->origin == NO_ID) {
            continue;
        }
        Value *value = &iterator->next[way->head];
        *value = value_add(algebra, *value, interpretation_apply(&iterator->current, *rule));
        VEC_PUSH(iterator->arena, &iterator->heads, way->head);
        if (budget_exhausted(algebra->budget)) {
            return ITERATION_TOO_LARGE;
        }
        if (value->count > MOST_CAUSES) {
            *crowded = reduct_head_atom(iterator->reduct, *rule);
            return ITERATION_TOO_MANY_CAUSES;
        }
    }
    iterator->stale.count = 0;
    return ITERATION_COMPLETE;
}

static void charge_for_writing(const Algebra *algebra, Value value) {
    for (uint32_t i = 0; i < value.count; i++) {
        const uint32_t labels = cause_path_labels(algebra->store, value.causes[i]);
        budget_spend(algebra->budget, labels <= MOST_PATH_LABELS ? labels * STEPS_PER_LABEL : 1);
    }
}

static Round commit_round(Iterator *iterator) {
    const Algebra *algebra = &iterator->current.algebra;
    IdVec *heads = &iterator->heads;
    heads->count = ids_sort_unique(heads->items, heads->count);
    ids_sort_by(iterator->arena, heads->items, heads->count, compare_heads, iterator->reduct);
    Round round = {0};
    VEC_EACH (const NodeId, head, heads) {
        const Value before = iterator->current.values[*head];
        const Value after = iterator->next[*head];
        /* Of two equal causes a sum keeps the earlier, so equal values have equal ids here. */
        if (before.count != after.count || !ids_equal(before.causes, after.causes, after.count)) {
            const Symbol atom = reduct_node(iterator->reduct, *head)->subject;
            VEC_PUSH(algebra->arena, &round, (ValueChange){atom, before, after});
            charge_for_writing(algebra, after);
            interpretation_set(&iterator->current, *head, after);
            mark_users(iterator, *head);
        }
    }
    return round;
}

Iteration iteration_of(const GroundReduct *ground, LabelUse labels) {
    Reduct *reduct = ground->reduct;
    Arena *scratch = arena_new(ground->world->arena);
    guard_enter_stage(arena_guard(scratch), "iterating");
    Budget budget = {work_on_reduct(BASE_STEPS, reduct->ways.count)};
    Iterator iterator = {.arena = scratch,
                         .reduct = reduct,
                         .current = interpretation_new(ground, &budget),
                         .users = ARENA_ARRAY(scratch, IdVec, reduct->nodes.count),
                         .is_stale = ARENA_ARRAY(scratch, bool, reduct->ways.count),
                         .next = ARENA_ARRAY(scratch, Value, reduct->nodes.count)};
    iterator.current.ignores_labels = labels == WITHOUT_LABELS;
    index_users(&iterator);
    VEC_APPEND(scratch, &iterator.stale, ground->rules.items, ground->rules.count);
    Iteration iteration = {.ground = ground, .most_causes = MOST_CAUSES};
    while (iterator.stale.count > 0 && (iteration.end = apply_stale_rules(
                                            &iterator, &iteration.crowded)) == ITERATION_COMPLETE) {
        const Round round = commit_round(&iterator);
        if (round.count > 0) {
            VEC_PUSH(ground->world->arena, &iteration.rounds, round);
        }
    }
    arena_free(scratch);
    return iteration;
}
