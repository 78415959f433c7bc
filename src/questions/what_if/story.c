#include "questions/what_if/answer.h"
#include "report/prose/model_points.h"

static bool is_goal(const WhatIf *answer, Symbol atom) {
    VEC_EACH (const CauseComparison, goal, &answer->atoms) {
        if (goal->atom == atom) {
            return true;
        }
    }
    return false;
}

/* `world` is the one in which they are true. */
static void add_changes(Story *story, const WhatIf *answer, World *world, const SymbolVec *atoms,
                        const char *lead) {
    const PointId list = story_add_point(story, POINT_DERIVED, NULL);
    VEC_EACH (const Symbol, atom, atoms) {
        const char *words = is_goal(answer, *atom)
                                ? NULL
                                : story_words(story, (Viewpoint){.world = world}, *atom, true);
        if (words != NULL) {
            story_add_ground(story, list, story_add_point(story, POINT_DERIVED, words));
        }
    }
    story_add_chapter(story, (Chapter){CHAPTER_LIST, list, .lead = lead});
}

static void add_unmet(Story *story, const UnmetGoal *goal) {
    const char *lead =
        goal->is_possible == VERDICT_YES
            ? "The change would not by itself alter this, though it could be otherwise."
            : "The change would not alter this.";
    if (goal->atom == NO_SYMBOL) {
        story_add_chapter(story,
                          (Chapter){CHAPTER_GOAL, story_add_point(story, POINT_DERIVED, NULL), lead,
                                    .untold = "None of what was asked about is so"});
        return;
    }
    Chapter chapter = literal_chapter(story, goal->atom, false);
    chapter.lead = lead;
    story_add_chapter(story, chapter);
}

void what_if_tell(Story *story, const void *data) {
    const WhatIf *answer = data;
    World *world = answer->after != NULL ? answer->after : answer->before;
    story_begin(story, world->program, (Viewpoint){.world = world}, &answer->notes);
    if (answer->after == NULL) {
        story_add_chapter(story,
                          (Chapter){CHAPTER_GOAL, story_add_point(story, POINT_CLASH, NULL),
                                    "With the change, the requirements could not all be met.",
                                    .untold = "There would be no solution"});
        return;
    }
    VEC_EACH (const CauseComparison, goal, &answer->atoms) {
        Chapter chapter = literal_chapter(story, goal->atom, goal->holds);
        chapter.lead = goal->held == goal->holds
                           ? "The change would not alter this."
                           : "This would be so with the change, and is not so without it.";
        story_add_chapter(story, chapter);
    }
    VEC_EACH (const UnmetGoal, goal, &answer->unmet) {
        if (!goal->was_met) {
            add_unmet(story, goal);
        }
    }
    add_changes(story, answer, answer->before, &answer->became_false,
                "With the change, it would no longer be so that");
    add_changes(story, answer, answer->after, &answer->became_true,
                "With the change, it would newly be so that");
}
