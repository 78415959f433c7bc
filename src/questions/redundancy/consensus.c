/* A claim is a tuple of symbols, which unlike nodes and ways mean the same in every model. */
#include "questions/redundancy/consensus.h"

#include "redundancy/groups.h"

static void add_ground_rule(Reduct *reduct, WayId way, Arena *arena, SymbolVec *parts) {
    const Clause *clause = reduct_origin(reduct, way)->clause;
    VEC_PUSH(arena, parts, reduct_head_atom(reduct, way));
    VEC_PUSH(arena, parts,
             symbol_number(reduct->symbols, (int32_t)reduct_way(reduct, way)->origin));
    if (clause != NULL && clause->kind != CLAUSE_EXTERNAL) {
        const Symbol *bindings = reduct_bindings(reduct, way);
        VEC_EACH (const Slot, slot, &clause->instance_slots) {
            VEC_PUSH(arena, parts, bindings[*slot]);
        }
    }
}

static void count_ground_rules(Consensus *consensus, const Audit *audit) {
    Reduct *reduct = audit->inquiry->reduct;
    SymbolVec parts = {0};
    VEC_EACH (const NodeId, node, &audit->inquiry->cone->members) {
        if (!node_is_atom(reduct, *node)) {
            continue;
        }
        EACH_WAY (way, reduct, *node) {
            const uint32_t index = reduct_origin(reduct, way)->statement->index;
            if (index != NO_ID && consensus->rule_counts[index] != NO_ID) {
                parts.count = 0;
                add_ground_rule(reduct, way, audit->inquiry->arena, &parts);
                consensus->rule_counts[index] +=
                    table_insert(consensus->arena, &consensus->ground_rules,
                                 symbol_tuple(reduct->symbols, parts.items, parts.count));
            }
        }
    }
}

Consensus consensus_new(Arena *arena, const Audit *first) {
    const uint32_t count = first->inquiry->reduct->program->statements.count;
    Consensus consensus = {.arena = arena, .rule_counts = ARENA_ARRAY(arena, uint32_t, count)};
    for (uint32_t i = 0; i < count; i++) {
        consensus.rule_counts[i] = NO_ID;
    }
    VEC_EACH (const Sighting, instance, &first->instances) {
        consensus.rule_counts[instance->statement->index] = 0;
    }
    count_ground_rules(&consensus, first);
    return consensus;
}

static Symbol claim_of(const Audit *audit, const Sighting *instance, bool is_general,
                       SymbolVec *parts) {
    Reduct *reduct = audit->inquiry->reduct;
    Arena *arena = audit->inquiry->arena;
    parts->count = 0;
    VEC_PUSH(arena, parts, symbol_number(reduct->symbols, (int32_t)instance->kind));
    VEC_PUSH(arena, parts, symbol_number(reduct->symbols, (int32_t)instance->span.begin));
    if (!is_general && instance->way != NO_ID) {
        add_ground_rule(reduct, instance->way, arena, parts);
    }
    if (!is_general && instance->premise != NO_ID) {
        VEC_PUSH(arena, parts, reduct_node(reduct, instance->premise)->subject);
    }
    return symbol_tuple(reduct->symbols, parts->items, parts->count);
}

static bool has_held(const Consensus *consensus, Symbol claim) {
    return consensus->models == 0 || table_get(&consensus->votes, claim) == consensus->models;
}

static void vote(Consensus *consensus, Symbol claim) {
    if (has_held(consensus, claim)) {
        table_put(consensus->arena, &consensus->votes, claim, consensus->models + 1);
    }
}

void consensus_add(Consensus *consensus, const Audit *audit) {
    SymbolVec parts = {0};
    const FindingGroupVec groups = groups_of(audit);
    VEC_EACH (const FindingGroup, group, &groups) {
        if (group_is_whole(group)) {
            vote(consensus, claim_of(audit, group->example, true, &parts));
        }
    }
    VEC_EACH (const Sighting, instance, &audit->instances) {
        vote(consensus, claim_of(audit, instance, false, &parts));
    }
    bool is_open = false;
    for (uint32_t kind = 0; kind < FINDING_KIND_COUNT; kind++) {
        is_open = is_open || audit->open[kind].count > 0;
    }
    consensus->undecided_models += is_open;
    count_ground_rules(consensus, audit);
    consensus->models++;
}

void consensus_filter(const Consensus *consensus, Audit *audit) {
    if (consensus->models == 0) {
        return;
    }
    SymbolVec parts = {0};
    SightingVec kept = {0};
    const FindingGroupVec groups = groups_of(audit);
    VEC_EACH (const FindingGroup, group, &groups) {
        const bool is_general = group_is_whole(group) &&
                                has_held(consensus, claim_of(audit, group->example, true, &parts));
        VEC_EACH (const uint32_t, member, &group->members) {
            const Sighting *instance = &audit->instances.items[*member];
            if (is_general || has_held(consensus, claim_of(audit, instance, false, &parts))) {
                VEC_PUSH(audit->inquiry->arena, &kept, *instance);
                VEC_LAST(&kept).is_general = is_general;
            }
        }
    }
    audit->instances = kept;
    audit->rule_counts = consensus->rule_counts;
}
