/* The ends of the graph of reasons, grouped by the place in the program that they point to. */
#include "analysis/reasons/reasoner.h"

#include "analysis/reasons/loops.h"
#include "base/sort.h"
#include "base/symbol_write.h"

/* What is nearly always a mistake comes before what may be meant. Among the rest, a cause comes
 * first if it is decisive: each instance on some path to it has no other blocker. */
typedef enum { RANK_SLIP, RANK_LOOP, RANK_BLOCKER, RANK_INPUT, RANK_UNSURE } Rank;

/* Causes with equal keys are grouped. */
typedef struct {
    uint32_t kind, place, predicate;
} Key;

typedef struct {
    RootCause cause;
    Key key;
    Rank rank;
    uint32_t size;
    bool is_decisive;
} Group;

typedef struct {
    const Reasons *reasons;
    const Reasoner *reasoner;
    VEC(Group) groups;
    Table by_key;
    bool *is_decisive; /* by reason */
} Grouping;

enum { KEY_OF_REMARK = OBSTACLE_EXTERNAL + 1 };

/* Adds `count` causes to their group. Returns it if they should be its example, else NULL. */
static Group *join_group(Grouping *grouping, Key key, uint32_t count, bool is_decisive) {
    Arena *scratch = grouping->reasoner->scratch;
    TableProbe probe =
        table_probe(&grouping->by_key, hash_mix(hash_mix(key.kind, key.place), key.predicate));
    for (uint32_t id; table_next(&probe, &id);) {
        Group *known = &grouping->groups.items[id];
        if (memcmp(&known->key, &key, sizeof key) == 0) {
            const bool is_better = is_decisive && !known->is_decisive;
            known->size += count;
            known->is_decisive |= is_decisive;
            return is_better ? known : NULL;
        }
    }
    table_add(scratch, &grouping->by_key, probe.hash, grouping->groups.count);
    VEC_PUSH(scratch, &grouping->groups,
             (Group){.key = key, .size = count, .is_decisive = is_decisive});
    return &VEC_LAST(&grouping->groups);
}

static const char *spelling(const Grouping *grouping, ReasonId id) {
    return symbol_spelling(grouping->reasoner->scratch, grouping->reasoner->symbols,
                           grouping->reasons->list.items[id].atom);
}

/* It is named by where it starts, since its atoms may have grown large. */
static const char *endless_words(const Grouping *grouping, ReasonId id) {
    const Reason *list = grouping->reasons->list.items;
    ReasonId second = id;
    while (list[second].drift > 1) {
        second = list[second].parent;
    }
    return string_format(grouping->reasoner->arena,
                         "%s needs %s, and so on: the recursion shows no sign of ending",
                         spelling(grouping, list[second].parent), spelling(grouping, second));
}

static const char *remark_words(const Grouping *grouping, ReasonId id) {
    Arena *arena = grouping->reasoner->arena;
    const Reason *reason = &grouping->reasons->list.items[id];
    if (reason->state == REASON_ENDLESS) {
        return endless_words(grouping, id);
    }
    return reason->parent == NO_ID
               ? string_format(arena, "%s is missing: %s", spelling(grouping, id), reason->remark)
               : string_format(arena, "%s needs %s: %s", spelling(grouping, reason->parent),
                               spelling(grouping, id), reason->remark);
}

/* For a reason that is a root cause itself. */
static void add_remark(Grouping *grouping, ReasonId id) {
    const Reasoner *reasoner = grouping->reasoner;
    const Reason *reason = &grouping->reasons->list.items[id];
    const Signature signature = symbol_signature(reasoner->symbols, reason->atom);
    const Key key = {KEY_OF_REMARK + reason->state, reason->is_slip, signature_hash(signature)};
    Group *group = join_group(grouping, key, 1, grouping->is_decisive[id]);
    if (group == NULL) {
        return;
    }
    const bool is_defined = definition_of(reasoner->definitions, signature) != NULL;
    const char *kind = reason->state == REASON_ENDLESS    ? "endless_recursion"
                       : reason->state == REASON_BASELESS ? "no_base_case"
                       : !is_defined                      ? "undefined_predicate"
                       : reason->is_slip                  ? "near_atom"
                                                          : "no_matching_head";
    group->cause = (RootCause){kind, remark_words(grouping, id), reason->needed_by, id, 0};
    const bool is_slip = reason->is_slip || reason->state == REASON_BASELESS || !is_defined;
    group->rank = reason->state == REASON_ENDLESS ? RANK_UNSURE : is_slip ? RANK_SLIP : RANK_INPUT;
}

/* Ranges and steps must end somewhere, as input must. */
static Rank rank_of(const NearMiss *miss, const Blocker *blocker) {
    if (miss->clause == NULL || blocker->obstacle == OBSTACLE_UNDEFINED) {
        return RANK_SLIP;
    }
    return miss->clause->kind == CLAUSE_FACT || blocker->obstacle == OBSTACLE_NOT_GROUNDED
               ? RANK_INPUT
               : RANK_BLOCKER;
}

static void add_blocker(Grouping *grouping, ReasonId id, const NearMiss *miss,
                        const Blocker *blocker) {
    const bool is_ungrounded = blocker->obstacle == OBSTACLE_NOT_GROUNDED;
    const Span place = blocker->source != NULL ? blocker->source->span : miss->statement->span;
    const Key key = {blocker->obstacle, is_ungrounded ? miss->statement->part->name : place.begin,
                     0};
    Group *group = join_group(grouping, key, 1 + miss->alike,
                              grouping->is_decisive[id] && miss->blockers.count == 1);
    if (group != NULL) {
        const char *words =
            string_format(grouping->reasoner->arena, "%s %s", blocker->literal, blocker->verdict);
        group->cause = (RootCause){obstacle_name(blocker->obstacle), words, miss->statement, id, 0};
        group->rank = rank_of(miss, blocker);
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
    const Reasoner *reasoner = grouping->reasoner;
    const Reason *list = grouping->reasons->list.items;
    const ReasonId first = members->items[0];
    const Statement *statement = list[first].misses.items[0].statement;
    Group *group = join_group(grouping, (Key){NO_ID, statement->span.begin, 0}, 1, true);
    if (group == NULL) {
        return;
    }
    Symbol atoms[MOST_NAMED_ATOMS];
    for (uint32_t i = 0; i < members->count && i < MOST_NAMED_ATOMS; i++) {
        atoms[i] = list[members->items[i]].atom;
    }
    const char *words = string_format(reasoner->arena, "%s %s: a loop with no outside support",
                                      atom_list_words(reasoner, atoms, members->count),
                                      members->count == 1 ? "needs itself" : "need each other");
    group->cause = (RootCause){"loop", words, statement, first, 0};
    group->rank = RANK_LOOP;
}

static bool *find_decisive(Arena *arena, const Reasons *reasons) {
    bool *is_decisive = ARENA_ARRAY(arena, bool, reasons->list.count);
    IdVec open = {0};
    for (ReasonId id = 0; id < reasons->list.count && reasons->list.items[id].parent == NO_ID;
         id++) {
        is_decisive[id] = true;
        VEC_PUSH(arena, &open, id);
    }
    while (open.count > 0) {
        const Reason *reason = &reasons->list.items[VEC_POP(&open)];
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            const ReasonId needed = miss->blockers.items[0].reason;
            if (miss->blockers.count == 1 && needed != NO_ID && !is_decisive[needed]) {
                is_decisive[needed] = true;
                VEC_PUSH(arena, &open, needed);
            }
        }
    }
    return is_decisive;
}

static uint32_t precedence(const Group *group) {
    const bool waits = group->rank > RANK_LOOP && !group->is_decisive;
    return group->rank + (waits ? RANK_UNSURE : 0);
}

static int compare_ranks(const void *groups, uint32_t left, uint32_t right) {
    return COMPARE(precedence((const Group *)groups + left),
                   precedence((const Group *)groups + right));
}

void find_root_causes(Reasons *reasons) {
    const Reasoner *reasoner = reasons->reasoner;
    Grouping grouping = {.reasons = reasons,
                         .reasoner = reasoner,
                         .is_decisive = find_decisive(reasoner->scratch, reasons)};
    for (ReasonId id = 0; id < reasons->list.count; id++) {
        const Reason *reason = &reasons->list.items[id];
        if (reason->remark != NULL && reason->state != REASON_ASIDE &&
            reason->state != REASON_CUT) {
            add_remark(&grouping, id);
        }
        VEC_EACH (const NearMiss, miss, &reason->misses) {
            add_miss(&grouping, id, miss);
        }
    }
    const LoopVec loops = find_loops(reasoner->scratch, reasons);
    VEC_EACH (const IdVec, members, &loops) {
        add_loop(&grouping, members);
    }
    uint32_t *order = ARENA_ARRAY(reasoner->scratch, uint32_t, grouping.groups.count);
    for (uint32_t i = 0; i < grouping.groups.count; i++) {
        order[i] = i;
    }
    ids_sort_by(reasoner->scratch, order, grouping.groups.count, compare_ranks,
                grouping.groups.items);
    for (uint32_t i = 0; i < grouping.groups.count; i++) {
        Group *group = &grouping.groups.items[order[i]];
        group->cause.alike = group->size - 1;
        VEC_PUSH(reasoner->arena, &reasons->root_causes, group->cause);
    }
}
