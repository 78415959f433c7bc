#include "paper/ground_reduct.h"

#include "algebra/chains.h"
#include "base/sort.h"
#include "base/symbol_order.h"
#include "causal/valuation.h"

Value rule_label(Arena *arena, Reduct *reduct, WayId rule) {
    const uint32_t count = reduct_label_count(reduct, rule);
    Cause *causes = ARENA_ARRAY(arena, Cause, count);
    for (uint32_t i = 0; i < count; i++) {
        causes[i] = reduct_label(reduct, rule, i);
    }
    return (Value){causes, count};
}

bool rule_is_approximate(const Reduct *reduct, WayId rule) {
    bool is_approximate = reduct_way(reduct, rule)->is_approximate;
    for (uint32_t i = 0; i < reduct_way(reduct, rule)->premise_count; i++) {
        const Node *premise = reduct_node(reduct, reduct_premises(reduct, rule)[i]);
        is_approximate |=
            premise->kind == NODE_QUORUM && reduct_way(reduct, premise->first_way)->is_approximate;
    }
    return is_approximate;
}

bool way_needs_all(const Reduct *reduct, WayId way) {
    const Quorum *quorum = reduct_quorum(reduct, way);
    int64_t spare = -reduct_need(reduct, way);
    int64_t least = INT64_MAX;
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        const int64_t share = quorum_share(quorum, i);
        spare += share;
        least = share < least ? share : least;
    }
    return spare < least;
}

static int compare_rules(const void *context, uint32_t left, uint32_t right) {
    const Reduct *reduct = context;
    const int order = COMPARE(reduct_origin(reduct, left)->statement->index,
                              reduct_origin(reduct, right)->statement->index);
    return order != 0 ? order
                      : symbol_compare_by_name(reduct->symbols, reduct_head_atom(reduct, left),
                                               reduct_head_atom(reduct, right));
}

static Status gather_rules(World *world, GroundReduct *ground) {
    Reduct *reduct = world->reduct;
    *ground = (GroundReduct){.world = world, .reduct = reduct};
    for (WayId way = 0; way < reduct->ways.count; way++) {
        if (reduct_way(reduct, way)->origin != NO_ID && !reduct_way(reduct, way)->is_dormant) {
            reduct_label_count(reduct, way); /* which fails now if it ever would */
            VEC_PUSH(world->arena, &ground->rules, way);
        }
    }
    ids_sort_by(world->arena, ground->rules.items, ground->rules.count, compare_rules, reduct);
    return reduct->status;
}

Status ground_reduct_of(World *world, const SymbolVec *roots, GroundReduct *ground) {
    guard_enter_stage(arena_guard(world->arena), "grounding the reduct");
    roots = roots->count > 0 ? roots : &world->model->atoms;
    /* Which steps are approximate can depend on the order, so it is that of `solve`. */
    Symbol *atoms = ARENA_COPY(world->arena, roots->items, roots->count);
    symbols_sort_by_name(world->program->symbols, atoms, roots->count);
    for (uint32_t i = 0; i < roots->count; i++) {
        TRY(ranking_cover(world->valuation->ranking, reduct_node_of(world->reduct, atoms[i])));
    }
    return gather_rules(world, ground);
}

Status ground_reduct_of_any(World *world, GroundReduct *ground) {
    guard_enter_stage(arena_guard(world->arena), "grounding the reduct");
    VEC_EACH (const Symbol, atom, &world->model->atoms) {
        reduct_node_of(world->reduct, *atom);
    }
    for (NodeId node = 0; node < world->reduct->nodes.count; node++) {
        reduct_expand(world->reduct, node);
    }
    return gather_rules(world, ground);
}

Status ground_reduct_choose(Problem *problem, const StringVec *goals, GroundReduct *ground) {
    GoalVec read = {0};
    TRY(problem_read_goals(problem, goals, &read));
    ChosenWorld chosen;
    TRY(choose_world(problem, &read, GOALS_TRUE, &chosen));
    TRY(ground_reduct_of(chosen.world, &chosen.atoms, ground));
    ground->provenance = chosen.provenance;
    return STATUS_OK;
}

Status ground_reduct_require_writable(const GroundReduct *ground) {
    Reduct *reduct = ground->reduct;
    VEC_EACH (const WayId, rule, &ground->rules) {
        for (uint32_t i = 0; i < reduct_label_count(reduct, *rule); i++) {
            const Cause label = reduct_label(reduct, *rule, i);
            if (cause_path_labels(reduct->causes, label) > MOST_PATH_LABELS) {
                const Span span = reduct_origin(reduct, *rule)->statement->span;
                return FAIL(reduct->diagnostics, STATUS_LIMIT,
                            sources_locate(reduct->program->sources, span),
                            "the canonical form of this rule's label passes the limit of %d labels",
                            MOST_PATH_LABELS);
            }
        }
    }
    return STATUS_OK;
}
