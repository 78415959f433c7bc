/* First each point that is to be told gets its grounds in words, breadth first, until the room is
 * used. Then the lines are written in the order of reading, which settles what was said before. */
#include "report/prose/story_outline.h"

#include "base/sort.h"

enum { DEEPEST_LEVEL = 5, MOST_DENIALS = 4 };

typedef struct {
    PointId point;
    uint32_t reason;
    uint32_t alike;
} Support;

typedef VEC(Support) SupportVec;

typedef struct {
    SupportVec grounds;
    uint32_t shown;
    uint32_t walk; /* the last that came by */
    LineKind next; /* the kind of its next line */
    bool is_queued;
} Intent;

typedef struct {
    Arena *arena;
    const Story *story;
    Intent *plans; /* by point */
    uint32_t walk;
    Table said; /* from the hash of a sentence to the first point that was told with it */
    StoryOutline outline;
} Narrator;

/* The point in the table that has the same words, which is this one if they are new. */
static PointId first_with_words(const Narrator *narrator, Table *table, PointId point) {
    const char *words = story_point(narrator->story, point)->words;
    TableProbe probe = table_probe(table, hash_bytes(words, strlen(words)));
    for (PointId known; table_next(&probe, &known);) {
        if (words_equal(story_point(narrator->story, known)->words, words)) {
            return known;
        }
    }
    table_add(narrator->arena, table, probe.hash, point);
    return point;
}

static uint32_t count_telling(const Story *story, const StoryPoint *point) {
    uint32_t count = 0;
    VEC_EACH (const PointId, ground, &point->grounds) {
        count += story_point(story, *ground)->is_telling;
    }
    return count;
}

/* The search for the grounds of one point. */
typedef struct {
    SupportVec pending, found;
    Table words;
    uint32_t reasons;
    uint32_t forks; /* that are not within a reason */
} Descent;

/* Backwards, so that they are taken in order. A fork within a reason adds further reasons. */
static void descend(const Narrator *narrator, Descent *descent, Support from) {
    const StoryPoint *point = story_point(narrator->story, from.point);
    const bool forks = point->is_fork && count_telling(narrator->story, point) > 1;
    descent->forks += forks && from.reason == 0;
    descent->reasons += forks ? point->grounds.count : 0;
    for (uint32_t i = point->grounds.count; i-- > 0;) {
        const bool is_new = forks && (i > 0 || from.reason == 0);
        const uint32_t reason = descent->reasons - point->grounds.count + i + 1;
        VEC_PUSH(narrator->arena, &descent->pending,
                 (Support){point->grounds.items[i], .reason = is_new ? reason : from.reason});
    }
}

static int compare_reasons(const void *context, uint32_t left, uint32_t right) {
    const Support *grounds = context;
    const int order = COMPARE(grounds[left].reason, grounds[right].reason);
    return order != 0 ? order : COMPARE(left, right);
}

/* Numbers the reasons that have something to say. Two forks side by side give no separate ones. */
static SupportVec by_reason(Arena *arena, const Descent *descent) {
    const uint32_t count = descent->found.count;
    Table numbers = {0};
    uint32_t *order = ARENA_ARRAY(arena, uint32_t, count);
    VEC_EACH (const Support, ground, &descent->found) {
        if (ground->reason != 0 && !table_has(&numbers, ground->reason)) {
            table_put(arena, &numbers, ground->reason, numbers.count + 1);
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        Support *ground = &descent->found.items[i];
        const bool is_apart = ground->reason != 0 && numbers.count > 1 && descent->forks == 1;
        ground->reason = is_apart ? table_get(&numbers, ground->reason) : 0;
        order[i] = i;
    }
    ids_sort_by(arena, order, count, compare_reasons, descent->found.items);
    SupportVec grounds = {0};
    for (uint32_t i = 0; i < count; i++) {
        VEC_PUSH(arena, &grounds, descent->found.items[order[i]]);
    }
    return grounds;
}

static bool is_bare_denial(const Story *story, const StoryPoint *point) {
    return point->denied != NO_SYMBOL && point->kind != POINT_SUPPOSED &&
           count_telling(story, point) == 0;
}

static bool are_like_denials(const Story *story, Support left, Support right) {
    const Symbols *symbols = story->program->symbols;
    const StoryPoint *one = story_point(story, left.point),
                     *other = story_point(story, right.point);
    return left.reason == right.reason && is_bare_denial(story, one) &&
           is_bare_denial(story, other) && one->kind == other->kind &&
           signature_equal(symbol_signature(symbols, one->denied),
                           symbol_signature(symbols, other->denied));
}

/* Of all the places where a robot does not start, one stands for the rest. It does not depend on
 * their order, so that a sequel which has them again has nothing new. */
static SupportVec fold_denials(const Story *story, SupportVec grounds) {
    uint32_t kept = 0;
    for (uint32_t first = 0, end = 0; first < grounds.count; first = end) {
        Support least = grounds.items[first];
        for (end = first + 1;
             end < grounds.count && are_like_denials(story, least, grounds.items[end]); end++) {
            if (strcmp(story_point(story, grounds.items[end].point)->words,
                       story_point(story, least.point)->words) < 0) {
                least = grounds.items[end];
            }
        }
        if (end - first > MOST_DENIALS && !story->style->unfold) {
            least.alike = end - first - 1;
            grounds.items[kept++] = least;
            continue;
        }
        for (uint32_t i = first; i < end; i++) {
            grounds.items[kept++] = grounds.items[i];
        }
    }
    grounds.count = kept;
    return grounds;
}

/* A point that only repeats the one above it, or one beside it, is passed over too. */
static SupportVec grounds_in_words(Narrator *narrator, PointId top) {
    Descent descent = {0};
    narrator->plans[top].walk = ++narrator->walk;
    if (story_point(narrator->story, top)->words != NULL) {
        first_with_words(narrator, &descent.words, top);
    }
    if (count_telling(narrator->story, story_point(narrator->story, top)) > 0) {
        descend(narrator, &descent, (Support){.point = top});
    }
    while (descent.pending.count > 0) {
        guard_tick(arena_guard(narrator->arena));
        const Support next = VEC_POP(&descent.pending);
        const StoryPoint *point = story_point(narrator->story, next.point);
        const bool is_aside = point->is_filler && point->grounds.count == 0;
        if (narrator->plans[next.point].walk == narrator->walk ||
            !(point->is_telling || is_aside)) {
            continue;
        }
        narrator->plans[next.point].walk = narrator->walk;
        if (point->words != NULL &&
            (first_with_words(narrator, &descent.words, next.point) == next.point ||
             point->kind == POINT_REFUTATION)) {
            VEC_PUSH(narrator->arena, &descent.found, next);
        } else if (count_telling(narrator->story, point) > 0) {
            descend(narrator, &descent, next);
        }
    }
    return fold_denials(narrator->story, by_reason(narrator->arena, &descent));
}

static void plan(Narrator *narrator, uint32_t room) {
    IdVec queue = {0};
    VEC_EACH (const Chapter, chapter, &narrator->story->chapters) {
        VEC_APPEND(narrator->arena, &queue, &chapter->root,
                   !narrator->plans[chapter->root].is_queued);
        narrator->plans[chapter->root].is_queued = true;
    }
    const uint32_t root_count = queue.count;
    for (uint32_t i = 0; i < queue.count; i++) {
        Intent *plan = &narrator->plans[queue.items[i]];
        plan->grounds = grounds_in_words(narrator, queue.items[i]);
        const uint32_t share = i < root_count ? room / (root_count - i) : room;
        plan->shown = plan->grounds.count < share ? plan->grounds.count : share;
        room -= plan->shown;
        for (uint32_t j = 0; j < plan->shown; j++) {
            const PointId ground = plan->grounds.items[j].point;
            VEC_APPEND(narrator->arena, &queue, &ground, !narrator->plans[ground].is_queued);
            narrator->plans[ground].is_queued = true;
        }
    }
}

static bool is_on_the_way(const StoryOutline *outline, uint32_t line, PointId point) {
    while (line != NO_ID && outline->lines.items[line].point != point) {
        line = outline->lines.items[line].parent;
    }
    return line != NO_ID;
}

static uint32_t add_line(Narrator *narrator, StoryLine line) {
    VEC_PUSH(narrator->arena, &narrator->outline.lines, line);
    return narrator->outline.lines.count - 1;
}

static StoryLine line_of_ground(Narrator *narrator, Support ground, uint32_t parent,
                                uint32_t depth) {
    Intent *plan = &narrator->plans[ground.point];
    const PointId first = first_with_words(narrator, &narrator->said, ground.point);
    StoryLine line = {plan->next, ground.point, parent, ground.reason, .alike = ground.alike};
    const StoryPoint *point = story_point(narrator->story, ground.point);
    if (plan->grounds.count == 0) {
        const bool is_repeat = first != ground.point && !point->is_filler &&
                               story_point(narrator->story, first)->kind == point->kind &&
                               narrator->plans[first].grounds.count == 0;
        line.kind = ground.alike > 0 ? LINE_TOLD : is_repeat ? LINE_ECHO : plan->next;
        line.point = is_repeat ? first : ground.point;
        plan->next = LINE_ECHO;
    } else if (plan->next == LINE_TOLD) {
        const bool is_deep = depth >= DEEPEST_LEVEL && plan->shown > 0;
        line.kind = is_deep ? LINE_BELOW : LINE_TOLD;
        plan->next = is_deep ? LINE_BELOW : LINE_ABOVE;
    }
    return line;
}

static void add_grounds(Narrator *narrator, uint32_t line, uint32_t depth, IdVec *tops) {
    StoryOutline *outline = &narrator->outline;
    const Intent *plan = &narrator->plans[outline->lines.items[line].point];
    outline->lines.items[line].is_cut = plan->shown < plan->grounds.count;
    outline->is_cut |= plan->shown < plan->grounds.count;
    for (uint32_t i = 0; i < plan->shown; i++) {
        const Support ground = plan->grounds.items[i];
        if (is_on_the_way(outline, line, ground.point)) {
            continue;
        }
        const bool is_new = narrator->plans[ground.point].next == LINE_TOLD;
        const StoryLine made = line_of_ground(narrator, ground, line, depth + 1);
        const uint32_t below = add_line(narrator, made);
        VEC_PUSH(narrator->arena, &outline->lines.items[line].grounds, below);
        if (made.kind == LINE_TOLD) {
            add_grounds(narrator, below, depth + 1, tops);
        } else if (made.kind == LINE_BELOW && is_new) {
            const uint32_t resumed =
                add_line(narrator, (StoryLine){LINE_RESUMED, ground.point, .parent = line});
            VEC_PUSH(narrator->arena, tops, resumed);
        }
    }
}

static void add_chapter(Narrator *narrator, const Chapter *chapter, IdVec *tops) {
    if (chapter->kind == CHAPTER_GOAL) {
        first_with_words(narrator, &narrator->said, chapter->root);
    }
    const uint32_t said_before = narrator->said.count;
    const uint32_t root =
        add_line(narrator, (StoryLine){LINE_TOLD, chapter->root, .parent = NO_ID});
    VEC_PUSH(narrator->arena, tops, root);
    for (uint32_t i = 0; i < tops->count; i++) {
        narrator->plans[narrator->outline.lines.items[tops->items[i]].point].next = LINE_ABOVE;
        add_grounds(narrator, tops->items[i], 0, tops);
    }
    if (chapter->kind == CHAPTER_SEQUEL && narrator->said.count == said_before) {
        tops->count = 0;
    }
}

StoryOutline story_outline_new(Arena *arena, const Story *story, uint32_t room) {
    Narrator narrator = {arena, story, ARENA_ARRAY(arena, Intent, story->points.count),
                         .outline.tops = ARENA_ARRAY(arena, IdVec, story->chapters.count)};
    plan(&narrator, room);
    for (uint32_t i = 0; i < story->chapters.count; i++) {
        add_chapter(&narrator, &story->chapters.items[i], &narrator.outline.tops[i]);
    }
    return narrator.outline;
}
