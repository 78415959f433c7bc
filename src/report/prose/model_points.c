#include "report/prose/model_points.h"

#include "base/symbol_write.h"
#include "ground/dependencies.h"
#include "problem/ways.h"
#include "reduct/reduct.h"
#include "report/parts/step_text.h"
#include "syntax/walk.h"

#include <ctype.h>

enum {
    MOST_POINTS = WORK_UNIT / 20,
    MOST_ROUNDS = 16,  /* of finding reasons, which each `not` on the way down needs anew */
    MOST_PRESENT = 12, /* true atoms that match one pattern under `not` */
};

typedef struct {
    PointId point;
    Pattern atom;
    bool holds;
    const Reasons *reasons; /* of an absence; NULL while they are still to be found */
    ReasonId reason;
} Task;

struct Follower {
    Story *story;
    const bool *has_sentence_below; /* by predicate */
    Table points[2];                /* by truth, then by atom */
    VEC(Task) tasks, waiting;       /* the latter wait for the next round */
    Budget budget;
};

static void mark_worded(const Program *program, Arena *arena, bool *is_marked) {
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        const uint32_t predicate =
            annotation->label.term != NULL
                ? predicate_number(program, atom_signature(program->symbols, annotation->atom))
                : NO_ID;
        if (predicate != NO_ID) {
            is_marked[predicate] = true;
        }
    }
    Uses heads = {arena, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->label != NULL) {
            find_heads(&heads, statement);
            VEC_EACH (const PredicateUse, head, &heads.list) {
                is_marked[head->predicate] = true;
            }
        }
    }
}

/* Most of a large encoding is plumbing, which need not be followed. */
static void *find_sentences_below(Arena *arena, const Program *program) {
    const Dependencies *dependencies = program_dependencies(program);
    bool *is_marked = ARENA_ARRAY(arena, bool, program->predicates.count);
    mark_worded(program, arena, is_marked);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (uint32_t predicate = 0; predicate < program->predicates.count; predicate++) {
            const Ids needs = buckets_get(&dependencies->needs, predicate);
            guard_tick(arena_guard(arena));
            VEC_EACH (const uint32_t, need, &needs) {
                has_grown |= is_marked[*need] && !is_marked[predicate];
                is_marked[predicate] |= is_marked[*need];
            }
        }
    }
    return is_marked;
}

Follower *follower_new(Story *story) {
    return ARENA_MAKE(story->arena, Follower, story,
                      program_analysis(story->program, find_sentences_below),
                      .budget = {WORK_UNIT});
}

static bool is_worth_following(const Story *story, Pattern atom) {
    const Signature signature = symbol_signature(story->program->symbols, atom);
    const uint32_t predicate = predicate_number(story->program, signature);
    return story->context.world != NULL && !signatures_contain(&story->style->hidden, signature) &&
           (predicate == NO_ID || story->follower->has_sentence_below[predicate]);
}

static PointId point_for(Story *story, Task task) {
    Follower *follower = story->follower;
    task.point = table_get(&follower->points[task.holds], task.atom);
    if (task.point != NO_ID) {
        return task.point;
    }
    const Viewpoint context =
        story->context.world != NULL ? (Viewpoint){.world = story->context.world} : story->context;
    task.point = story_add_literal(story, POINT_DERIVED, context, task.atom, task.holds);
    table_put(story->arena, &follower->points[task.holds], task.atom, task.point);
    if (is_worth_following(story, task.atom)) {
        const bool waits = !task.holds && task.reasons == NULL;
        VEC_PUSH(story->arena, waits ? &follower->waiting : &follower->tasks, task);
    }
    return task.point;
}

PointId story_literal(Story *story, Pattern atom, bool holds) {
    return point_for(story, (Task){.atom = atom, .holds = holds});
}

PointId story_reason(Story *story, const Reasons *reasons, ReasonId reason) {
    return point_for(story,
                     (Task){.atom = reasons->list.items[reason].atom, .reasons = reasons, reason});
}

Chapter literal_chapter(Story *story, Pattern atom, bool holds) {
    const PointId point = story_literal(story, atom, holds);
    const char *untold =
        string_format(story->arena, holds ? "%s holds" : "%s does not hold",
                      symbol_spelling(story->arena, story->program->symbols, atom));
    return (Chapter){CHAPTER_GOAL, point, .untold = untold, atom, point};
}

/* A rule's sentence stands for its head, unless that has its own. That of a choice with bounds is
 * about the bounds, unless it names the element. */
static PointId way_point(Story *story, const Task *task, const Step *step) {
    Arena *arena = story->arena;
    Reduct *reduct = story->context.world->reduct;
    const Clause *clause = reduct_origin(reduct, step->way)->clause;
    if (clause == NULL || clause->labels.count == 0 || step->kind == STEP_FACT ||
        !style_focuses_on(story->style, reduct->symbols, task->atom)) {
        return story_add_point(story, POINT_DERIVED, NULL);
    }
    const Symbol *bindings = reduct_bindings(reduct, step->way);
    const char *words = instance_sentence(arena, story->context, clause, bindings);
    Symbol *globals = ARENA_ARRAY(arena, Symbol, clause->slot_names.count);
    memcpy(globals, bindings, clause->global_count * sizeof *globals);
    const Head *head = &clause->statement->head;
    const bool is_about_bounds =
        head->kind == HEAD_AGGREGATE && head->aggregate->bounds.count > 0 &&
        words_equal(words, instance_sentence(arena, story->context, clause, globals));
    if (story_point(story, task->point)->words == NULL && !is_about_bounds) {
        return story_add_point(story, POINT_DERIVED, words);
    }
    const PointId way = story_add_point(story, POINT_DERIVED, NULL);
    story_add_ground(story, way, story_add_point(story, POINT_RULE, words));
    return way;
}

/* The recursive ones come first, so that a plan is told from its start. */
static void add_premises(Story *story, PointId way, const Step *step, bool are_recursive) {
    const Symbols *symbols = story->program->symbols;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const Symbol atom = story->context.world->proofs->steps.items[step->premises[i]].atom;
        if (signature_equal(symbol_signature(symbols, atom),
                            symbol_signature(symbols, step->atom)) == are_recursive) {
            story_add_ground(story, way, story_literal(story, atom, true));
        }
    }
}

static void add_way(Story *story, const Task *task, StepId id) {
    const Proofs *proofs = story->context.world->proofs;
    const Step *step = &proofs->steps.items[id];
    const PointId way = way_point(story, task, step);
    story_add_ground(story, task->point, way);
    add_premises(story, way, step, true);
    add_premises(story, way, step, false);
    const SymbolVec absent = step_absences(proofs, id, story->arena);
    VEC_EACH (const Pattern, atom, &absent) {
        story_add_ground(story, way, story_literal(story, *atom, false));
    }
    story_point(story, way)->kind = step->kind == STEP_RULE ? POINT_DERIVED
                                    : step->kind == STEP_FACT || step->kind == STEP_EXTERNAL
                                        ? POINT_FACT
                                        : POINT_CHOSEN;
}

/* What all its ways have in common belongs to the atom itself. */
static void lift_shared(Story *story, StoryPoint *point) {
    const StoryPoint *first = story_point(story, point->grounds.items[0]);
    bool share_words = point->words == NULL, share_kind = true;
    VEC_EACH (const PointId, way, &point->grounds) {
        share_words &= words_equal(first->words, story_point(story, *way)->words);
        share_kind &= first->kind == story_point(story, *way)->kind;
    }
    point->words = share_words ? first->words : point->words;
    point->kind = share_kind ? first->kind : point->kind;
}

static Status follow_presence(Follower *follower, const Task *task) {
    Story *story = follower->story;
    IdVec ways = {0};
    TRY(world_ways(story->context.world, task->atom, &follower->budget, story->arena, &ways));
    story->is_partial |= budget_exhausted(&follower->budget);
    VEC_EACH (const StepId, step, &ways) {
        add_way(story, task, *step);
    }
    story_point(story, task->point)->is_fork = true;
    lift_shared(story, story_point(story, task->point));
    return STATUS_OK;
}

static PointId blocker_point(Story *story, const Reasons *reasons, const Blocker *blocker) {
    if (blocker->obstacle == OBSTACLE_MISSING) {
        return story_reason(story, reasons, blocker->reason);
    }
    const PointId point = story_add_point(story, POINT_DERIVED, NULL);
    story_point(story, point)->is_fork = blocker->obstacle == OBSTACLE_PRESENT;
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        if (world_holds(reasons->world, evidence->atom) &&
            !query_selects(&reasons->world->reduct->mutes, evidence->atom)) {
            story_add_ground(story, point, story_literal(story, evidence->atom, true));
        }
    }
    VEC_EACH (const Blocker, detail, &blocker->details) {
        story_add_ground(story, point, blocker_point(story, reasons, detail));
    }
    return point;
}

/* A rule's sentence may describe its head or state a principle, so where the rule does not fire, it
 * is only quoted, and neither affirmed nor denied. */
static PointId unfired_point(Story *story, const Task *task, const NearMiss *miss) {
    Symbols *symbols = story->program->symbols;
    const char *words =
        miss->clause != NULL && miss->clause->kind == CLAUSE_RULE &&
                style_focuses_on(story->style, symbols, task->atom)
            ? instance_sentence(story->arena, story->context, miss->clause, miss->bindings)
            : NULL;
    const bool is_choice = miss->blockers.items[0].obstacle == OBSTACLE_CHOICE;
    const PointId point =
        story_add_point(story, is_choice ? POINT_NOT_CHOSEN : POINT_DERIVED, NULL);
    if (words != NULL && story_point(story, task->point)->words == NULL) {
        story_set_words(story, point, string_format(story->arena, "“%s” does not apply", words));
    } else if (words != NULL) {
        const char *quote = string_format(story->arena, "%she rule says “%s”",
                                          isupper((unsigned char)words[0]) ? "T" : "t", words);
        story_add_ground(story, point, story_add_point(story, POINT_RULE, quote));
    }
    return point;
}

static void add_miss(Story *story, const Task *task, const NearMiss *miss) {
    const PointId point = unfired_point(story, task, miss);
    const PointId blockers = story_add_point(story, POINT_DERIVED, NULL);
    story_point(story, blockers)->is_fork = true;
    story_add_ground(story, task->point, point);
    /* The further cases are only mentioned after something that they are like. */
    const PointId cases = story_add_point(story, POINT_DERIVED, NULL);
    story_add_ground(story, point, cases);
    story_add_ground(story, cases, blockers);
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        story_add_ground(story, blockers, blocker_point(story, task->reasons, blocker));
    }
    if (miss->alike > 0) {
        const PointId rest =
            story_add_point(story, POINT_DERIVED, like_cases_words(story->arena, miss->alike));
        story_point(story, rest)->is_filler = true;
        story_add_ground(story, cases, rest);
    }
}

static void follow_absence(Story *story, const Task *task) {
    const Reason *reason = &task->reasons->list.items[task->reason];
    story->is_partial |= reason->state > REASON_ASIDE || reason->is_partial;
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        if (!miss->is_idle) {
            add_miss(story, task, miss);
        }
    }
    if (story_point(story, task->point)->grounds.count > 0) {
        lift_shared(story, story_point(story, task->point));
    }
}

static Status find_waiting_reasons(Follower *follower) {
    Story *story = follower->story;
    Reasons *reasons = reasons_new(story->context.world);
    reasons->background = story->context.background;
    reasons->most_causes = MOST_PRESENT;
    reasons->is_thorough = true;
    VEC_EACH (Task, task, &follower->waiting) {
        task->reasons = reasons;
        task->reason = reasons_ask_atom(reasons, task->atom);
        VEC_PUSH(story->arena, &follower->tasks, *task);
    }
    follower->waiting.count = 0;
    return reasons_find(reasons);
}

Status follower_run(Follower *follower) {
    Story *story = follower->story;
    uint32_t next = 0, rounds = 0;
    while (story->points.count < MOST_POINTS) {
        if (next < follower->tasks.count) {
            const Task task = follower->tasks.items[next++];
            if (task.holds) {
                TRY(follow_presence(follower, &task));
            } else {
                follow_absence(story, &task);
            }
        } else if (follower->waiting.count > 0 && rounds++ < MOST_ROUNDS) {
            TRY(find_waiting_reasons(follower));
        } else {
            break;
        }
    }
    story->is_partial |= next < follower->tasks.count || follower->waiting.count > 0;
    return STATUS_OK;
}
