#include "redundancy/groups.h"

static uint64_t extent_of(const Audit *audit, const Sighting *instance) {
    const Reduct *reduct = audit->inquiry->reduct;
    ProofSize extent = {0};
    EACH_PREMISE (premise, reduct, instance->way) {
        extent =
            proof_size_beside(extent, rank_of(audit->inquiry->cone->ranking, *premise)->extent);
    }
    return proof_size_key(extent);
}

static bool is_better_example(const Audit *audit, const Sighting *one, const Sighting *other) {
    return one->is_minor != other->is_minor ? other->is_minor
                                            : extent_of(audit, one) < extent_of(audit, other);
}

/* What can be deleted from the source comes first, and what is only a fact about proofs last. */
static uint32_t tier_of(const FindingGroup *group) {
    const bool is_about_proofs = is_absorption(group->example->kind);
    return (group->is_minor ? 4U : 0U) + (is_about_proofs ? 2U : 0U) + !group_is_whole(group);
}

static int compare_groups(const void *left, const void *right) {
    const FindingGroup *one = left;
    const FindingGroup *other = right;
    if (tier_of(one) != tier_of(other)) {
        return COMPARE(tier_of(one), tier_of(other));
    }
    return one->example->kind != other->example->kind
               ? COMPARE(one->example->kind, other->example->kind)
               : COMPARE(one->example->span.begin, other->example->span.begin);
}

FindingGroupVec groups_of(const Audit *audit) {
    Arena *arena = audit->inquiry->arena;
    FindingGroupVec groups = {0};
    Table at_place[FINDING_KIND_COUNT] = {0};
    for (uint32_t i = 0; i < audit->instances.count; i++) {
        const Sighting *instance = &audit->instances.items[i];
        uint32_t index = table_get(&at_place[instance->kind], instance->span.begin);
        if (index >= groups.count) {
            index = groups.count;
            table_put(arena, &at_place[instance->kind], instance->span.begin, index);
            VEC_PUSH(arena, &groups,
                     (FindingGroup){.example = instance,
                                    .rule_count = audit->rule_counts[instance->statement->index]});
        } else if (is_better_example(audit, instance, groups.items[index].example)) {
            groups.items[index].example = instance;
        }
        VEC_PUSH(arena, &groups.items[index].members, i);
    }
    VEC_EACH (FindingGroup, group, &groups) {
        /* A rule that does nothing but go round a cycle is worth knowing about. */
        group->is_minor =
            group->example->is_minor &&
            !(group->example->kind == FINDING_REDUNDANT_RULE && group_is_whole(group));
    }
    VEC_SORT(&groups, compare_groups);
    return groups;
}
