/* Instances of one kind at one place in the source, taken together. */
#ifndef ANALYSIS_FINDINGS_GROUPS_H
#define ANALYSIS_FINDINGS_GROUPS_H

#include "analysis/findings/instances.h"

typedef struct {
    const Instance *example; /* the lowest, and not minor if that can be helped */
    IdVec members;           /* indexes into Audit.instances */
    uint32_t rule_count;     /* the ground instances of its statement in the cone */
    bool is_minor;
} Group;

typedef VEC(Group) GroupVec;

/* Most useful first. */
GroupVec groups_of(const Audit *audit);

static inline uint32_t group_instance_count(const Group *group) {
    return group->example->is_general ? group->rule_count : group->members.count;
}

/* Whether it holds for every ground instance of its statement. */
static inline bool group_is_whole(const Group *group) {
    return group_instance_count(group) >= group->rule_count;
}

#endif
