/* Instances of one kind at one place in the source, taken together. */
#ifndef REDUNDANCY_GROUPS_H
#define REDUNDANCY_GROUPS_H

#include "redundancy/instances.h"

typedef struct {
    const Sighting *example; /* the lowest, and not minor if that can be helped */
    IdVec members;           /* indexes into Audit.instances */
    uint32_t rule_count;     /* the ground instances of its statement in the cone */
    bool is_minor;
} FindingGroup;

typedef VEC(FindingGroup) FindingGroupVec;

/* Most useful first. */
FindingGroupVec groups_of(const Audit *audit);

static inline uint32_t group_instance_count(const FindingGroup *group) {
    return group->example->is_general ? group->rule_count : group->members.count;
}

/* Whether it holds for every ground instance of its statement. */
static inline bool group_is_whole(const FindingGroup *group) {
    return group_instance_count(group) >= group->rule_count;
}

#endif
