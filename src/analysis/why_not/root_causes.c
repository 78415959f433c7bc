/* The ends of the graph of reasons, grouped by the place in the program that they point to. */
#include "analysis/why_not/inquiry.h"

#include "analysis/why_not/loops.h"
#include "base/sort.h"
#include "base/symbol_write.h"

/* What is nearly always a mistake comes before what may be meant. */
typedef enum { RANK_SLIP, RANK_LOOP, RANK_USUAL, RANK_UNSURE } Rank;

/* Causes with equal keys are grouped. */
typedef struct {
    uint32_t kind, place, predicate;
} Key;

typedef struct {
    RootCause cause;
    Key key;
    Rank rank;
} Group;

typedef struct {
    const Reasons *reasons;
    const Inquiry *inquiry;
    VEC(Group) groups;
    Table by_key;
} Grouping;

enum { KEY_OF_DEAD_END = OBSTACLE_EXTERNAL + 1 };

static uint32_t predicate_key(const Grouping *grouping, ReasonId id) {
    return signature_hash(
        symbol_signature(grouping->inquiry->symbols, grouping->reasons->list.items[id].atom));
}

/* The group to fill in, or NULL if the cause has joined an earlier one. */
static Group *open_group(Grouping *grouping, Key key) {
    Arena *scratch = grouping->inquiry->scratch;
    TableProbe probe =
        table_probe(&grouping->by_key, hash_mix(hash_mix(key.kind, key.place), key.predicate));
    for (uint32_t id; table_next(&probe, &id);) {
        Group *known = &grouping->groups.items[id];
        if (memcmp(&known->key, &key, sizeof key) == 0) {
            known->cause.alike++;
            return NULL;
        }
    }
    table_add(scratch, &grouping->by_key, probe.hash, grouping->groups.count);
    VEC_PUSH(scratch, &grouping->groups, (Group){.key = key});
    return &VEC_LAST(&grouping->groups);
}

static const char *spelling(const Grouping *grouping, ReasonId id) {
    return symbol_spelling(grouping->inquiry->scratch, grouping->inquiry->symbols,
                           grouping->reasons->list.items[id].atom);
}

static void add_dead_end(Grouping *grouping, ReasonId id) {
    const Inquiry *inquiry = grouping->inquiry;
    const Reason *reason = &grouping->reasons->list.items[id];
    Group *group = open_group(
        grouping, (Key){KEY_OF_DEAD_END + reason->state, 0, predicate_key(grouping, id)});
    if (group == NULL) {
        return;
    }
    const char *words =
        reason->parent == NO_ID
            ? string_format(inquiry->arena, "%s: %s", spelling(grouping, id), reason->remark)
            : string_format(inquiry->arena, "%s needs %s: %s", spelling(grouping, reason->parent),
                            spelling(grouping, id), reason->remark);
    const bool is_defined = definition_of(inquiry->definitions,
                                          symbol_signature(inquiry->symbols, reason->atom)) != NULL;
    const char *kind = reason->state == REASON_ENDLESS    ? "endless_recursion"
                       : reason->state == REASON_BASELESS ? "no_base_case"
                       : is_defined                       ? "no_matching_head"
                                                          : "undefined_predicate";
    group->cause = (RootCause){kind, words, reason->needed_by, id, NULL, 0};
    group->rank = reason->state == REASON_ENDLESS                   ? RANK_UNSURE
                  : reason->state == REASON_BASELESS || !is_defined ? RANK_SLIP
                                                                    : RANK_USUAL;
}

static void add_blocker(Grouping *grouping, ReasonId id, const NearMiss *miss,
                        const Blocker *blocker) {
    const bool is_ungrounded = blocker->obstacle == OBSTACLE_NOT_GROUNDED;
    const Span place = blocker->source != NULL ? blocker->source->span : miss->statement->span;
    const Key key = is_ungrounded ? (Key){blocker->obstacle, miss->statement->part->name, 0}
                                  : (Key){blocker->obstacle, place.begin, 0};
    Group *group = open_group(grouping, key);
    if (group != NULL) {
        const char *words =
            string_format(grouping->inquiry->arena, "%s %s", blocker->literal, blocker->verdict);
        group->cause =
            (RootCause){obstacle_name(blocker->obstacle), words, miss->statement, id, blocker, 0};
        group->rank =
            is_ungrounded || blocker->obstacle == OBSTACLE_UNDEFINED ? RANK_SLIP : RANK_USUAL;
    }
}

static void add_miss(Grouping *grouping, ReasonId id, const NearMiss *miss) {
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (blocker->obstacle != OBSTACLE_MISSING) {
            add_blocker(grouping, id, miss, blocker);
        }
    }
}

static void add_loop(Grouping *grouping, const IdVec *members) {
    const Inquiry *inquiry = grouping->inquiry;
    const Reason *list = grouping->reasons->list.items;
    const ReasonId first = members->items[0];
    const Statement *statement = list[first].misses.items[0].statement;
    Group *group = open_group(grouping, (Key){NO_ID, statement->span.begin, 0});
    if (group == NULL) {
        return;
    }
    Symbol atoms[MOST_NAMED_ATOMS];
    for (uint32_t i = 0; i < members->count && i < MOST_NAMED_ATOMS; i++) {
        atoms[i] = list[members->items[i]].atom;
    }
    const char *words = string_format(inquiry->arena, "%s %s: a loop with no outside support",
                                      atom_list_words(inquiry, atoms, members->count),
                                      members->count == 1 ? "needs itself" : "need each other");
    group->cause = (RootCause){"loop", words, statement, first, NULL, 0};
    group->rank = RANK_LOOP;
}

static int compare_ranks(const void *groups, uint32_t left, uint32_t right) {
    return COMPARE(((const Group *)groups)[left].rank, ((const Group *)groups)[right].rank);
}

void find_root_causes(Reasons *reasons) {
    const Inquiry *inquiry = reasons->inquiry;
    Grouping grouping = {.reasons = reasons, .inquiry = inquiry};
    for (ReasonId id = 0; id < reasons->list.count; id++) {
        const Reason *reason = &reasons->list.items[id];
        if (reason->misses.count == 0 && reason->state != REASON_ASIDE &&
            reason->state != REASON_CUT) {
            add_dead_end(&grouping, id);
        }
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            add_miss(&grouping, id, miss);
        }
    }
    const LoopVec loops = find_loops(inquiry->scratch, reasons);
    VEC_EACH (const IdVec, members, &loops) {
        add_loop(&grouping, members);
    }
    uint32_t *order = ARENA_ARRAY(inquiry->scratch, uint32_t, grouping.groups.count);
    for (uint32_t i = 0; i < grouping.groups.count; i++) {
        order[i] = i;
    }
    ids_sort_by(inquiry->scratch, order, grouping.groups.count, compare_ranks,
                grouping.groups.items);
    for (uint32_t i = 0; i < grouping.groups.count; i++) {
        VEC_PUSH(inquiry->arena, &reasons->root_causes, grouping.groups.items[order[i]].cause);
    }
}
