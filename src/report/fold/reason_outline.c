/* First the reasons to unfold are picked: the ends of the path to each root cause, then whatever is
 * nearest to the roots, until the room is used. Then the forest is written out, depth first. */
#include "report/fold/reason_outline.h"

#include "base/counts.h"
#include "base/sort.h"
#include "base/symbol_write.h"
#include "report/fold/reason_focus.h"

enum { AT_A_GLANCE = 32, PATH_END = 2, SHORTEST_RUN = 4, MISSES_OF_RULE = 3, MOST_CHILDREN = 12 };

typedef struct {
    ReasonId above; /* on a shortest path from a root */
    uint32_t distance;
    bool is_reached, is_picked;
    bool is_passed;   /* on a way to a root cause that has no room for what branches off it */
    ReasonId run_end; /* if a run starts here */
    uint32_t run_length;
    uint32_t item; /* that unfolds it, plus one */
} Reached;

typedef struct {
    Arena *arena;
    const Reasons *reasons;
    const Style *style;
    bool *is_shown;
    Reached *marks;
    IdVec reached; /* nearest first */
    int64_t room;
    uint32_t most_children;
    bool is_crowded; /* not all that was reached fits */
    ReasonOutline outline;
    VEC(ReasonItem) pending;
    IdVec path; /* by depth: the latest item */
} ReasonOutliner;

static const Reason *reason_at(const ReasonOutliner *outliner, ReasonId id) {
    return &outliner->reasons->list.items[id];
}

static void reach(ReasonOutliner *outliner, ReasonId id, ReasonId above) {
    Reached *mark = &outliner->marks[id];
    if (!mark->is_reached) {
        mark->is_reached = true;
        mark->above = above;
        mark->distance = above == NO_ID ? 0 : outliner->marks[above].distance + 1;
        VEC_PUSH(outliner->arena, &outliner->reached, id);
    }
}

static void reach_blockers(ReasonOutliner *outliner, const BlockerVec *blockers, ReasonId above) {
    VEC_EACH (const Blocker, blocker, blockers) {
        if (blocker->obstacle == OBSTACLE_MISSING) {
            reach(outliner, blocker->reason, above);
        }
        reach_blockers(outliner, &blocker->details, above);
    }
}

static bool is_idle(const ReasonOutliner *outliner, const NearMiss *miss) {
    return miss->is_idle && !outliner->style->unfold;
}

/* Whether its atom, its rule and its blocker would say the same thing three times. */
static bool is_declined(const ReasonOutliner *outliner, ReasonId id) {
    const Reason *reason = reason_at(outliner, id);
    const BlockerVec *blockers =
        reason->misses.count == 1 ? &reason->misses.items[0].blockers : NULL;
    return !outliner->style->unfold && outliner->marks[id].above != NO_ID && blockers != NULL &&
           reason->further + reason->misses.items[0].alike == 0 && !reason->is_partial &&
           blockers->count == 1 && blockers->items[0].obstacle == OBSTACLE_CHOICE &&
           blockers->items[0].details.count == 0;
}

/* About the number of items that unfolding it adds. */
static uint32_t size_of(const ReasonOutliner *outliner, ReasonId id) {
    const Reason *reason = reason_at(outliner, id);
    if (outliner->style->focus.count > 0) {
        return style_focuses_on(outliner->style, outliner->reasons->world->program->symbols,
                                reason->atom);
    }
    const uint32_t most = outliner->most_children;
    const uint32_t heads = reason->lookalikes != NULL ? reason->lookalikes->head_count : 0;
    uint32_t size = heads < MOST_NAMED_HEADS ? heads : MOST_NAMED_HEADS;
    for (uint32_t i = 0; i < reason->misses.count && i < most; i++) {
        const uint32_t blockers = reason->misses.items[i].blockers.count;
        size += is_idle(outliner, &reason->misses.items[i])
                    ? 0
                    : 1 + (blockers < most ? blockers : most);
    }
    return is_declined(outliner, id) ? 0 : size;
}

static void pick(ReasonOutliner *outliner, ReasonId id) {
    if (!outliner->marks[id].is_picked) {
        outliner->marks[id].is_picked = true;
        outliner->room -= size_of(outliner, id);
    }
}

static void pick_path(ReasonOutliner *outliner, ReasonId target) {
    Reached *marks = outliner->marks;
    IdVec path = {0}; /* upwards, as far as what is picked */
    for (ReasonId id = target; !marks[id].is_picked; id = marks[id].above) {
        VEC_PUSH(outliner->arena, &path, id);
    }
    const bool has_run = path.count >= 2 * PATH_END + SHORTEST_RUN;
    for (uint32_t i = 0; i < path.count; i++) {
        if (marks[path.items[i]].run_length > 0) {
            return;
        }
    }
    for (uint32_t i = 0; i < path.count; i++) {
        if (!has_run || i <= PATH_END || i + PATH_END > path.count) {
            pick(outliner, path.items[i]);
        }
    }
    for (uint32_t i = 1; outliner->room < 0 && i < path.count; i++) {
        marks[path.items[i]].is_passed = path.count > PATH_END + 1;
    }
    if (has_run) {
        Reached *first = &marks[path.items[path.count - PATH_END]];
        first->run_end = path.items[PATH_END];
        first->run_length = path.count - 2 * PATH_END;
    }
}

static bool is_within_depth(const ReasonOutliner *outliner, ReasonId id) {
    return outliner->style->depth == 0 || outliner->marks[id].distance < outliner->style->depth;
}

static void pick_reasons(ReasonOutliner *outliner, const ReasonId *roots, uint32_t root_count) {
    for (uint32_t i = 0; i < root_count; i++) {
        reach(outliner, roots[i], NO_ID);
        pick(outliner, roots[i]);
    }
    int64_t total = 0;
    for (uint32_t i = 0; i < outliner->reached.count; i++) {
        const ReasonId id = outliner->reached.items[i];
        total += size_of(outliner, id);
        VEC_EACH (const NearMiss, miss, &reason_at(outliner, id)->misses) {
            if (!is_idle(outliner, miss)) {
                reach_blockers(outliner, &miss->blockers, id);
            }
        }
    }
    const bool fits = total <= outliner->room;
    outliner->is_crowded = !fits;
    VEC_EACH (const RootCause, cause, &outliner->reasons->root_causes) {
        if (!fits && outliner->room > 0 && outliner->marks[cause->reason].is_reached &&
            is_within_depth(outliner, cause->reason)) {
            pick_path(outliner, cause->reason);
        }
    }
    VEC_EACH (const ReasonId, id, &outliner->reached) {
        const Reached *mark = &outliner->marks[*id];
        if (mark->above != NO_ID && outliner->marks[mark->above].is_picked &&
            mark->run_length == 0 && is_within_depth(outliner, *id) &&
            (fits || outliner->room >= size_of(outliner, *id))) {
            pick(outliner, *id);
        }
    }
}

static void add_child(ReasonOutliner *outliner, ReasonItem child) {
    VEC_PUSH(outliner->arena, &outliner->pending, child);
}

static void add_more(ReasonOutliner *outliner, uint64_t count, const char *noun, const char *rest) {
    if (count > 0) {
        Arena *arena = outliner->arena;
        const char *summary = string_format(arena, "%s%s", counted_words(arena, count, noun), rest);
        add_child(outliner, (ReasonItem){ITEM_MORE, .summary = summary});
    }
}

/* Whether the way to a reason that was picked goes through it. */
static bool leads_on(const ReasonOutliner *outliner, const Blocker *blocker, ReasonId owner) {
    if (blocker->obstacle != OBSTACLE_MISSING) {
        return false;
    }
    const Reached *mark = &outliner->marks[blocker->reason];
    return mark->above == owner && (mark->run_length > 0 || mark->is_picked) &&
           reason_at(outliner, blocker->reason)->misses.count > 0 &&
           !is_declined(outliner, blocker->reason);
}

static void add_blockers(ReasonOutliner *outliner, const BlockerVec *blockers, ReasonId owner) {
    uint32_t left_out = 0;
    for (uint32_t i = 0; i < blockers->count; i++) {
        const Blocker *blocker = &blockers->items[i];
        if (i >= outliner->most_children && !leads_on(outliner, blocker, owner)) {
            left_out++;
            outliner->outline.is_folded = true;
        } else if (blocker->obstacle == OBSTACLE_MISSING) {
            add_child(outliner, (ReasonItem){ITEM_REASON, .reason = blocker->reason});
        } else {
            add_child(outliner, (ReasonItem){ITEM_BLOCKER, .reason = owner, .blocker = blocker});
        }
    }
    add_more(outliner, left_out, "more blocker", "");
}

static bool miss_leads_on(const ReasonOutliner *outliner, const NearMiss *miss, ReasonId owner) {
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (leads_on(outliner, blocker, owner)) {
            return true;
        }
    }
    return false;
}

/* Whether it would end in an atom that is missing for no reason shown. */
static bool trails_off(const ReasonOutliner *outliner, const NearMiss *miss, ReasonId owner) {
    bool has_folded = false;
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (blocker->obstacle != OBSTACLE_MISSING) {
            continue;
        }
        if (is_declined(outliner, blocker->reason) || leads_on(outliner, blocker, owner)) {
            return false;
        }
        has_folded |= !outliner->marks[blocker->reason].is_picked &&
                      reason_at(outliner, blocker->reason)->misses.count > 0;
    }
    return has_folded;
}

/* Near misses that fail at the same literals of one rule are neighbours. */
static bool are_alike(const NearMiss *left, const NearMiss *right) {
    bool alike =
        left->statement == right->statement && left->blockers.count == right->blockers.count;
    for (uint32_t i = 0; alike && i < left->blockers.count; i++) {
        alike = left->blockers.items[i].source == right->blockers.items[i].source;
    }
    return alike;
}

typedef struct {
    const NearMiss *miss;
    const NearMiss *best; /* of its neighbours that are alike, which stay together */
} RankedMiss;

static int compare_misses(const void *context, uint32_t left, uint32_t right) {
    const RankedMiss *one = (const RankedMiss *)context + left;
    const RankedMiss *other = (const RankedMiss *)context + right;
    if (one->best == other->best) {
        return COMPARE(one->miss->remoteness, other->miss->remoteness);
    }
    if (one->best->remoteness != other->best->remoteness) {
        return COMPARE(one->best->remoteness, other->best->remoteness);
    }
    const int order = COMPARE(near_miss_progress(other->best), near_miss_progress(one->best));
    return order != 0 ? order : COMPARE(left, right);
}

/* Their positions, with the rule that nearly fired first. */
static const uint32_t *nearest_first(Arena *arena, const NearMissVec *misses) {
    RankedMiss *ranked = ARENA_ARRAY(arena, RankedMiss, misses->count);
    uint32_t *order = ARENA_ARRAY(arena, uint32_t, misses->count);
    for (uint32_t first = 0, end = 0; first < misses->count; first = end) {
        const NearMiss *best = &misses->items[first];
        for (; end < misses->count && are_alike(best, &misses->items[end]); end++) {
            best = misses->items[end].remoteness < best->remoteness ? &misses->items[end] : best;
        }
        for (uint32_t i = first; i < end; i++) {
            ranked[i] = (RankedMiss){&misses->items[i], best};
            order[i] = i;
        }
    }
    ids_sort_by(arena, order, misses->count, compare_misses, ranked);
    return order;
}

/* Far from the question, one instance of a rule stands for the others, and those that trail off
 * give way to those that do not. */
static void add_misses(ReasonOutliner *outliner, ReasonId id) {
    const Reason *reason = reason_at(outliner, id);
    const bool is_far = outliner->is_crowded && outliner->marks[id].distance > 0;
    const uint32_t of_rule = outliner->style->unfold ? UINT32_MAX : is_far ? 1 : MISSES_OF_RULE;
    bool has_better = false;
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        has_better |= is_far && !is_idle(outliner, miss) && !trails_off(outliner, miss, id);
    }
    uint32_t shown = 0, shown_alike = 0;
    uint64_t alike = 0, idle = 0, others = reason->further;
    const uint32_t *order = nearest_first(outliner->arena, &reason->misses);
    for (uint32_t i = 0; i < reason->misses.count; i++) {
        const NearMiss *miss = &reason->misses.items[order[i]];
        const bool has_room = !outliner->marks[id].is_passed && shown < outliner->most_children &&
                              shown_alike < of_rule &&
                              !(has_better && trails_off(outliner, miss, id));
        const bool is_shown =
            !is_idle(outliner, miss) && (has_room || miss_leads_on(outliner, miss, id));
        *(is_idle(outliner, miss) ? &idle : &alike) += miss->alike + !is_shown;
        outliner->outline.is_folded |= !is_shown;
        if (is_shown) {
            add_child(outliner, (ReasonItem){ITEM_MISS, .reason = id, .miss = miss});
            shown++;
            shown_alike++;
        }
        if (i + 1 == reason->misses.count ||
            !are_alike(miss, &reason->misses.items[order[i + 1]])) {
            others += shown_alike == 0 ? alike : 0;
            add_more(outliner, shown_alike == 0 ? 0 : alike, "more instance",
                     ", blocked at the same place");
            alike = shown_alike = 0;
        }
    }
    add_more(outliner, others, "more instance", ", blocked elsewhere");
    add_more(outliner, idle, "instance", " of rules that do not apply here");
    if (reason->is_partial) {
        add_child(outliner, (ReasonItem){ITEM_MORE, .summary = "more that were not tried"});
    }
}

static void add_heads(ReasonOutliner *outliner, ReasonId id) {
    const Lookalikes *found = reason_at(outliner, id)->lookalikes;
    const uint32_t count = found != NULL ? found->head_count : 0;
    const bool is_far = outliner->is_crowded && !outliner->marks[id].is_picked;
    const uint32_t shown = is_far ? 0 : count < MOST_NAMED_HEADS ? count : MOST_NAMED_HEADS;
    for (uint32_t i = 0; i < shown; i++) {
        add_child(outliner, (ReasonItem){ITEM_HEAD, .reason = id, .head = &found->heads[i]});
    }
    add_more(outliner, is_far ? 0 : count - shown, "more head", "");
    outliner->outline.is_folded |= is_far && count > 0;
}

static void start_run(ReasonOutliner *outliner, ReasonItem *item) {
    Reached *mark = &outliner->marks[item->reason];
    const Symbols *symbols = outliner->reasons->world->program->symbols;
    Arena *arena = outliner->arena;
    const ReasonId last = outliner->marks[mark->run_end].above;
    item->kind = ITEM_RUN;
    item->summary =
        string_format(arena, "%s: %s … %s", counted_words(arena, mark->run_length, "missing atom"),
                      symbol_spelling(arena, symbols, reason_at(outliner, item->reason)->atom),
                      symbol_spelling(arena, symbols, reason_at(outliner, last)->atom));
    mark->run_length = 0;
    add_child(outliner, (ReasonItem){ITEM_REASON, .reason = mark->run_end});
}

/* Settles the kind of an item that stands for a reason, and adds its children. */
static void open_reason(ReasonOutliner *outliner, ReasonItem *item, uint32_t index) {
    Reached *mark = &outliner->marks[item->reason];
    if (is_declined(outliner, item->reason)) {
        item->kind = ITEM_DECLINED;
        item->miss = reason_at(outliner, item->reason)->misses.items;
        item->blocker = item->miss->blockers.items;
    } else if (outliner->is_shown[item->reason] &&
               reason_at(outliner, item->reason)->misses.count > 0) {
        const uint32_t depth =
            mark->item == 0 ? NO_ID : outliner->outline.items.items[mark->item - 1].depth;
        const bool is_above = depth < item->depth && outliner->path.items[depth] == mark->item - 1;
        item->kind = is_above ? ITEM_LOOP : ITEM_REPEAT;
    } else if (mark->run_length > 0) {
        start_run(outliner, item);
    } else if (mark->is_picked || reason_at(outliner, item->reason)->misses.count == 0) {
        if (!outliner->is_shown[item->reason]) {
            add_heads(outliner, item->reason);
        }
        outliner->is_shown[item->reason] = true;
        mark->item = index + 1;
        if (!reason_at(outliner, item->reason)->ends_recursion) {
            add_misses(outliner, item->reason);
        }
    } else {
        item->kind = ITEM_FOLDED;
    }
    outliner->outline.is_folded |= item->kind == ITEM_RUN || item->kind == ITEM_FOLDED;
}

/* The children were added in order, and are to be taken from the end. */
static void adopt(ReasonOutliner *outliner, uint32_t first, uint32_t parent, uint32_t depth) {
    ReasonItem *children = outliner->pending.items + first;
    const uint32_t count = outliner->pending.count - first;
    for (uint32_t i = 0; i < count / 2; i++) {
        const ReasonItem swapped = children[i];
        children[i] = children[count - 1 - i];
        children[count - 1 - i] = swapped;
    }
    for (uint32_t i = 0; i < count; i++) {
        children[i].parent = parent;
        children[i].depth = depth;
    }
}

static void write_forest(ReasonOutliner *outliner) {
    while (outliner->pending.count > 0) {
        ReasonItem item = VEC_POP(&outliner->pending);
        const uint32_t index = outliner->outline.items.count;
        const uint32_t first_child = outliner->pending.count;
        VEC_EXTEND(outliner->arena, &outliner->path, item.depth + 1);
        outliner->path.items[item.depth] = index;
        if (item.kind == ITEM_REASON) {
            open_reason(outliner, &item, index);
        } else if (item.kind != ITEM_MORE && item.kind != ITEM_HEAD) {
            add_blockers(outliner,
                         item.kind == ITEM_MISS ? &item.miss->blockers : &item.blocker->details,
                         item.reason);
        }
        VEC_PUSH(outliner->arena, &outliner->outline.items, item);
        adopt(outliner, first_child, index, item.depth + 1);
    }
}

ReasonOutline reason_outline_new(Arena *arena, const Reasons *reasons, const ReasonId *roots,
                                 uint32_t root_count, const Style *style, uint32_t most_items,
                                 bool *is_shown) {
    const bool is_sized = !style_fits_page(style) || most_items < AT_A_GLANCE;
    const uint32_t share = most_items / 3 + 1;
    ReasonOutliner outliner = {.arena = arena,
                               .reasons = reasons,
                               .style = style,
                               .marks = ARENA_ARRAY(arena, Reached, reasons->list.count),
                               .most_children =
                                   style->unfold || share < MOST_CHILDREN ? share : MOST_CHILDREN,
                               .room = is_sized ? most_items : AT_A_GLANCE};
    outliner.is_shown = is_shown;
    VEC_RESERVE(arena, &outliner.pending, 1);
    pick_reasons(&outliner, roots, root_count);
    for (uint32_t i = 0; i < root_count; i++) {
        add_child(&outliner, (ReasonItem){ITEM_REASON, .reason = roots[i]});
    }
    adopt(&outliner, 0, NO_ID, 0);
    write_forest(&outliner);
    if (style->focus.count > 0) {
        reason_outline_focus(arena, &outliner.outline, reasons, roots, root_count, style);
    }
    return outliner.outline;
}
