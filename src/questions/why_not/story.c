#include "questions/why_not/answer.h"
#include "report/prose/argument_points.h"
#include "report/prose/model_points.h"

/* For a conjunction, a rule, or an atom with a pool. */
static Chapter compound_chapter(Story *story, const WhyNot *answer, const Absence *absence) {
    const PointId root = story_add_point(story, POINT_DERIVED, NULL);
    const Apart *apart = absence->apart;
    VEC_EACH (const ReasonId, reason, &absence->reasons) {
        story_add_ground(story, root, story_reason(story, answer->reasons, *reason));
    }
    for (uint32_t i = 0; apart != NULL && i < apart->present.count; i++) {
        story_add_ground(story, root, story_literal(story, apart->present.items[i].atom, true));
    }
    const char *words = apart != NULL                ? "What was asked about is not so all at once"
                        : absence->reasons.count > 1 ? "None of what was asked about is so"
                        : absence->firing != NULL    ? "The rule applies only in some cases"
                                                     : "The rule does not apply";
    return (Chapter){CHAPTER_GOAL, root, .untold = words};
}

void why_not_tell(Story *story, const void *data) {
    const WhyNot *answer = data;
    const Reasons *reasons = answer->reasons;
    const Standings *standings = &answer->standings;
    story_begin(story, reasons->world->program,
                (Viewpoint){reasons->world, standings->deductions.background}, &answer->notes);
    for (uint32_t i = 0; i < answer->absences.count; i++) {
        const Absence *absence = &answer->absences.items[i];
        const Reason *only = absence->apart == NULL && absence->reasons.count == 1
                                 ? &reasons->list.items[absence->reasons.items[0]]
                                 : NULL;
        const bool is_atom = only != NULL && only->rule == NULL;
        story_add_goal(story, standings,
                       i < standings->list.count ? &standings->list.items[i] : NULL,
                       is_atom ? literal_chapter(story, only->atom, false)
                               : compound_chapter(story, answer, absence));
    }
}
