/* All the chains of the strong cause are embedded at once, from their last label to their first.
 * A label is best matched as late as possible, so all that matters about a matched suffix is its
 * anchors: the nodes of the weak cause, nearest the root, that can stand for its first label. A
 * goal says that the factors of a strong node must be embedded strictly below some anchors. It
 * holds for any factor that itself lies below them, which is how shared subproofs are skipped.
 * The order holds if no goal fails, so a goal that was met before is simply dropped. */
#include "algebra/embedding.h"

/* Hiding what lies below an anchor only keeps the anchors few, and is not worth a long scan. */
enum { MOST_HIDDEN_FACTORS = 16 };

typedef struct {
    Cause strong;
    uint32_t first_anchor;
    uint32_t anchor_count; /* none stands for a place above the weak cause's root */
} Subgoal;

typedef struct Embedding {
    CauseStore *store;
    const Survey *survey;
    Cause weak;
    Budget *budget;

    VEC(Subgoal) goals; /* every goal so far */
    IdVec open;         /* the goals still to be pursued */
    Table known;
    CauseVec anchors;
    CauseVec queue;
    Table seen; /* not marks by cause, since most walks are far shorter than the store */
} Embedding;

/* A breadth-first walk down the weak cause, for the anchors of one strong node. */
typedef struct {
    Cause sought;
    Label label;
    uint32_t unseen_bearers;
    uint32_t least_height;
} Walk;

static bool is_known(Embedding *search, Subgoal goal) {
    const Cause *anchors = search->anchors.items + goal.first_anchor;
    const uint32_t hash = hash_ids(hash_id(goal.strong), anchors, goal.anchor_count);
    TableProbe probe = table_probe(&search->known, hash);
    for (uint32_t id; table_next(&probe, &id);) {
        const Subgoal other = search->goals.items[id];
        if (other.strong == goal.strong && other.anchor_count == goal.anchor_count &&
            ids_equal(search->anchors.items + other.first_anchor, anchors, goal.anchor_count)) {
            return true;
        }
    }
    table_add(search->store->arena, &search->known, hash, search->goals.count);
    return false;
}

/* False if there is nothing new to pursue. */
static bool open_goal(Embedding *search, Subgoal goal) {
    if (stored_node(search->store, goal.strong)->factor_count == 0 ||
        (search->survey != NULL && is_known(search, goal))) {
        return false;
    }
    VEC_PUSH(search->store->arena, &search->open, search->goals.count);
    VEC_PUSH(search->store->arena, &search->goals, goal);
    return true;
}

static bool has_factor(const CauseStore *store, Cause cause, Cause factor) {
    const StoredNode *node = stored_node(store, cause);
    const Cause *factors = stored_factors(store, node);
    uint32_t low = 0;
    for (uint32_t high = node->factor_count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (factors[middle] < factor) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low < node->factor_count && factors[low] == factor;
}

static bool is_factor_of_anchor(const Embedding *search, Subgoal goal, Cause cause) {
    for (uint32_t i = 0; i < goal.anchor_count; i++) {
        if (has_factor(search->store, search->anchors.items[goal.first_anchor + i], cause)) {
            return true;
        }
    }
    return false;
}

/* Whether the survey's listing shows a weak node to lie below the anchors. It may fail to. */
static bool is_listed_below(const Embedding *search, Subgoal goal, Cause cause) {
    const Listing *weak = &search->survey->weak;
    const uint32_t place = listing_place(weak, cause);
    for (uint32_t i = 0; i < goal.anchor_count; i++) {
        const Cause anchor = search->anchors.items[goal.first_anchor + i];
        if (listing_node(weak, anchor)->first <= place && place < listing_place(weak, anchor)) {
            return true;
        }
    }
    return goal.anchor_count == 0;
}

static void meet(Embedding *search, Walk *walk, Cause cause) {
    const CauseStore *store = search->store;
    const StoredNode *node = stored_node(store, cause);
    if (node->height < walk->least_height || (node->signature & label_bit(walk->label)) == 0 ||
        !table_insert(store->arena, &search->seen, cause)) {
        return;
    }
    if (node->label != walk->label) {
        VEC_PUSH(store->arena, &search->queue, cause);
        return;
    }
    VEC_PUSH(store->arena, &search->anchors, cause);
    walk->unseen_bearers--;
    for (uint32_t i = 0; i < node->factor_count && i < MOST_HIDDEN_FACTORS; i++) {
        table_insert(store->arena, &search->seen, stored_factors(store, node)[i]);
    }
}

/* Appends the anchors that it finds. True if the sought node needs none, because it was met
 * itself, or is a source and its label was. */
static bool walk_below(Embedding *search, Subgoal goal, Walk walk) {
    CauseStore *store = search->store;
    const uint32_t first_anchor = search->anchors.count;
    const bool is_source = stored_node(store, walk.sought)->factor_count == 0;
    table_clear(store->arena, &search->seen);
    search->queue.count = 0;
    VEC_APPEND(store->arena, &search->queue, search->anchors.items + goal.first_anchor,
               goal.anchor_count);
    if (goal.anchor_count == 0) {
        meet(search, &walk, search->weak);
    }
    for (uint32_t next = 0; next < search->queue.count && walk.unseen_bearers > 0; next++) {
        const Cause cause = search->queue.items[next];
        if ((is_source && search->anchors.count > first_anchor) ||
            has_factor(store, cause, walk.sought)) {
            return true;
        }
        const StoredNode *node = stored_node(store, cause);
        if (!budget_spend(search->budget, 1 + (int64_t)node->factor_count)) {
            break;
        }
        guard_tick(arena_guard(store->arena));
        for (uint32_t i = 0; i < node->factor_count; i++) {
            meet(search, &walk, stored_factors(store, node)[i]);
        }
    }
    return false;
}

/* As walk_below, but with whatever shortcut the survey allows. */
static bool find_anchors(Embedding *search, Subgoal goal, Cause strong, Label label) {
    Walk walk = {.sought = strong, .label = label, .unseen_bearers = UINT32_MAX};
    if (search->survey != NULL) {
        const Bearers *bearers = survey_bearers(search->survey, label);
        if (bearers->count == 1 && is_listed_below(search, goal, bearers->example)) {
            VEC_PUSH(search->store->arena, &search->anchors, bearers->example);
            return bearers->example == strong;
        }
        walk.unseen_bearers = bearers->count;
        walk.least_height = bearers->least_height;
    }
    return walk_below(search, goal, walk);
}

/* Matches one strong node below the goal's anchors, and leaves its factors to a new goal. */
static bool match(Embedding *search, Subgoal goal, Cause strong) {
    if (is_factor_of_anchor(search, goal, strong)) {
        return true;
    }
    const Label label = stored_node(search->store, strong)->label;
    if (label == NO_LABEL) {
        goal.strong = strong;
        open_goal(search, goal);
        return true;
    }
    CauseVec *anchors = &search->anchors;
    const uint32_t first = anchors->count;
    const bool is_settled = find_anchors(search, goal, strong, label);
    const uint32_t count = ids_sort_unique(anchors->items + first, anchors->count - first);
    if (is_settled || count == 0 || !open_goal(search, (Subgoal){strong, first, count})) {
        anchors->count = first;
    }
    return is_settled || count > 0;
}

static bool pursue(Embedding *search, Subgoal goal) {
    const CauseNode node = cause_node(search->store, goal.strong);
    for (uint32_t i = 0; i < node.factor_count; i++) {
        guard_tick(arena_guard(search->store->arena));
        if (!budget_spend(search->budget, 1 + (int64_t)goal.anchor_count) ||
            !match(search, goal, node.factors[i])) {
            return false;
        }
    }
    return true;
}

static Embedding *begin(CauseStore *store, const Survey *survey, Cause weak, Budget *budget) {
    if (store->embedding == NULL) {
        store->embedding = ARENA_NEW(store->arena, Embedding);
        store->embedding->store = store;
        VEC_RESERVE(store->arena, &store->embedding->anchors, 1);
    }
    Embedding *search = store->embedding;
    search->survey = survey;
    search->weak = weak;
    search->budget = budget;
    search->goals.count = 0;
    search->open.count = 0;
    search->anchors.count = 0;
    table_clear(store->arena, &search->known);
    return search;
}

Verdict embedding_search(CauseStore *store, const Survey *survey, Cause strong, Cause weak,
                         Budget *budget) {
    Embedding *search = begin(store, survey, weak, budget);
    bool holds = match(search, (Subgoal){0}, strong);
    while (holds && search->open.count > 0) {
        holds = pursue(search, search->goals.items[VEC_POP(&search->open)]);
    }
    if (budget_exhausted(budget)) {
        return VERDICT_UNDECIDED;
    }
    return holds ? VERDICT_YES : VERDICT_NO;
}
