/* The ends of the graph of reasons, grouped by the place in the program that they point to. What is
 * nearly always a mistake comes first, and then what takes the least repair. */
#include "absences/reasoner.h"

#include "absences/repairs.h"
#include "base/sort.h"

/* Causes with equal keys are grouped. */
typedef struct {
    uint32_t kind, place, predicate;
} Key;

enum { KEY_OF_REMARK = OBSTACLE_EXTERNAL + 1, KEY_OF_LOOP = UINT16_MAX };

typedef struct {
    Key key;
    Repair repair; /* of a question, with this cause among its changes */
    bool is_mistake;
    uint32_t progress; /* of the near miss in which it fails */
    uint32_t size;
    RootCause cause;
} CauseGroup;

typedef struct {
    const Reasons *reasons;
    const Reasoner *reasoner;
    Repairs repairs;
    VEC(CauseGroup) groups;
    Table by_key;
} Grouping;

static bool leads(const CauseGroup *group) {
    return group->is_mistake && group->repair.reach < REACH_BOUNDARY;
}

static int compare_groups(const CauseGroup *one, const CauseGroup *other) {
    if (leads(one) != leads(other)) {
        return COMPARE(leads(other), leads(one));
    }
    const int order = COMPARE(repair_key(one->repair), repair_key(other->repair));
    return order != 0 ? order : COMPARE(other->progress, one->progress);
}

/* The newcomer becomes the example of its group if it would be listed before the present one. */
static void join_group(Grouping *grouping, CauseGroup newcomer) {
    if (grouping->repairs.rest[newcomer.cause.reason].reach == REACH_NONE) {
        return; /* only near misses that are beside the point lead to it */
    }
    const Key key = newcomer.key;
    TableProbe probe =
        table_probe(&grouping->by_key, hash_mix(hash_mix(key.kind, key.place), key.predicate));
    for (uint32_t id; table_next(&probe, &id);) {
        CauseGroup *known = &grouping->groups.items[id];
        if (memcmp(&known->key, &key, sizeof key) == 0) {
            newcomer.size = known->size += newcomer.size;
            VEC_APPEND(grouping->reasoner->arena, &known->cause.members,
                       newcomer.cause.members.items, newcomer.cause.members.count);
            newcomer.cause.members = known->cause.members;
            if (compare_groups(&newcomer, known) < 0) {
                *known = newcomer;
            }
            return;
        }
    }
    table_add(grouping->reasoner->scratch, &grouping->by_key, probe.hash, grouping->groups.count);
    VEC_PUSH(grouping->reasoner->scratch, &grouping->groups, newcomer);
}

static void add_remark(Grouping *grouping, ReasonId id) {
    static const struct {
        const char *kind;
        bool is_mistake;
    } REMARKS[] = {
        [REMARK_MISNAMED] = {"undefined_predicate", true},
        [REMARK_UNDEFINED] = {"undefined_predicate", false},
        [REMARK_UNUSED_INPUT] = {"undefined_predicate", false},
        [REMARK_NEAR_ATOM] = {"near_atom", true},
        [REMARK_REARRANGED] = {"near_atom", false},
        [REMARK_RESHAPED] = {"near_atom", true},
        [REMARK_STRANDED] = {"not_carried", true},
        [REMARK_REPLACED] = {"not_carried", false},
        [REMARK_NO_HEAD] = {"no_matching_head", false},
        [REMARK_OTHER_FORM] = {"no_matching_head", false},
        [REMARK_BASELESS] = {"no_base_case", true},
        [REMARK_ENDLESS] = {"endless_recursion", false},
    };
    const Reason *reason = &grouping->reasons->list.items[id];
    const RemarkKind kind = reason->remark_kind;
    const Signature signature = symbol_signature(grouping->reasoner->symbols, reason->atom);
    /* No rule needs an atom that was asked. One to carry it would stand beside those it has. */
    const Statement *statement = reason->needed_by;
    if (statement == NULL && reason->misses.count > 0 &&
        reason->lookalikes->stranded != NO_SYMBOL) {
        statement = reason->misses.items[0].statement;
    }
    IdVec members = {0};
    if (reason->state != REASON_ENDLESS) {
        VEC_PUSH(grouping->reasoner->arena, &members, id);
    }
    join_group(grouping, (CauseGroup){{KEY_OF_REMARK + kind, 0, signature_hash(signature)},
                                      repair_by_remark(&grouping->repairs, id),
                                      REMARKS[kind].is_mistake,
                                      reason->progress,
                                      1,
                                      {REMARKS[kind].kind, .statement = statement, .reason = id,
                                       .members = members}});
}

static void add_blocker(Grouping *grouping, ReasonId id, const NearMiss *miss,
                        const Blocker *blocker, Repair repair) {
    const Span span = blocker->source != NULL ? blocker->source->span : miss->statement->span;
    const uint32_t place =
        blocker->obstacle == OBSTACLE_NOT_GROUNDED ? miss->statement->part->name : span.begin;
    join_group(grouping,
               (CauseGroup){{blocker->obstacle, place, 0},
                            repair,
                            miss->clause == NULL || blocker->obstacle == OBSTACLE_UNDEFINED,
                            blocker->source != NULL ? near_miss_progress(miss)
                                                    : grouping->reasons->list.items[id].progress,
                            1 + miss->alike,
                            {obstacle_name(blocker->obstacle), .statement = miss->statement,
                             .reason = id, .blocker = blocker}});
}

static void add_miss(Grouping *grouping, ReasonId id, const NearMiss *miss) {
    const Repair repair = repair_by_miss(&grouping->repairs, id, miss);
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (blocker->obstacle != OBSTACLE_MISSING) {
            add_blocker(grouping, id, miss, blocker, repair);
        }
    }
}

static void add_loop(Grouping *grouping, const Loop *loop) {
    const Reason *list = grouping->reasons->list.items;
    const IdVec *members = &loop->members;
    const ReasonId first = members->items[0];
    const Statement *statement = list[first].misses.items[0].statement;
    Repair repair = grouping->repairs.rest[first];
    repair.changes++;
    FirstFew atoms = {.total = members->count};
    for (uint32_t i = 0; i < members->count && i < MOST_NAMED_ATOMS; i++) {
        atoms.first[i] = list[members->items[i]].atom;
    }
    join_group(grouping, (CauseGroup){{KEY_OF_LOOP, statement->span.begin, 0},
                                      repair,
                                      !loop->is_choice,
                                      list[first].progress,
                                      1,
                                      {loop->is_choice ? obstacle_name(OBSTACLE_CHOICE) : "loop",
                                       .statement = statement, .reason = first, .loop = atoms,
                                       .is_choice = loop->is_choice}});
}

static int compare_ids(const void *groups, uint32_t left, uint32_t right) {
    return compare_groups((const CauseGroup *)groups + left, (const CauseGroup *)groups + right);
}

static void list_groups(const Grouping *grouping, Reasons *reasons) {
    const Reasoner *reasoner = grouping->reasoner;
    const CauseGroup *groups = grouping->groups.items;
    uint32_t *order = ARENA_ARRAY(reasoner->scratch, uint32_t, grouping->groups.count);
    for (uint32_t i = 0; i < grouping->groups.count; i++) {
        order[i] = i;
    }
    ids_sort_by(reasoner->scratch, order, grouping->groups.count, compare_ids, groups);
    for (uint32_t i = 0; i < grouping->groups.count; i++) {
        const CauseGroup *group = &groups[order[i]];
        if (groups[order[0]].repair.reach < REACH_IDLE &&
            reasons->list.items[group->cause.reason].is_out_of_range) {
            continue;
        }
        VEC_PUSH(reasoner->arena, &reasons->root_causes, group->cause);
        VEC_LAST(&reasons->root_causes).is_mistake = leads(group);
        VEC_LAST(&reasons->root_causes).alike = group->size - 1;
    }
}

void find_root_causes(Reasons *reasons) {
    const Reasoner *reasoner = reasons->reasoner;
    const LoopVec loops = find_loops(reasoner->scratch, reasons);
    Grouping grouping = {reasons, reasoner,
                         .repairs = repairs_find(reasoner->scratch, reasons, &loops)};
    for (ReasonId id = 0; id < reasons->list.count; id++) {
        const Reason *reason = &reasons->list.items[id];
        if (reason->remark_kind != REMARK_NONE && reason->remark_kind != REMARK_UNEXPLORED) {
            add_remark(&grouping, id);
        }
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            if (!miss->is_idle) {
                add_miss(&grouping, id, miss);
            }
        }
    }
    VEC_EACH (const Loop, loop, &loops) {
        add_loop(&grouping, loop);
    }
    list_groups(&grouping, reasons);
}
