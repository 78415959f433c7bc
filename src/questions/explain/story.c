#include "questions/explain/answer.h"
#include "report/prose/argument_points.h"
#include "report/prose/model_points.h"

void explain_tell(Story *story, const void *data) {
    const Explanation *explanation = data;
    const Standings *standings = explanation->standings;
    const Together *together = explanation->together;
    World *world = explanation->world;
    story_begin(story, world->program,
                (Viewpoint){world, standings != NULL ? standings->deductions.background : NULL},
                &explanation->notes);
    for (uint32_t i = 0; i < explanation->atoms.count; i++) {
        story_add_goal(story, standings, standings != NULL ? &standings->list.items[i] : NULL,
                       literal_chapter(story, explanation->atoms.items[i].atom, true));
    }
    for (uint32_t i = 0; together != NULL && i < together->instance.absent.count; i++) {
        story_add_chapter(story, literal_chapter(story, together->instance.absent.items[i], false));
    }
    if (story->chapters.count == 0) {
        story_add_chapter(story,
                          (Chapter){CHAPTER_GOAL, story_add_point(story, POINT_DERIVED, NULL),
                                    .untold = "What was asked about holds"});
    }
}
