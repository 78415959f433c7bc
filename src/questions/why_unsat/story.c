#include "questions/why_unsat/answer.h"
#include "report/prose/argument_points.h"
#include "report/prose/model_points.h"

void why_unsat_tell(Story *story, const Diagnosis *diagnosis) {
    const Deductions *deductions = &diagnosis->deductions;
    const StringVec notes = diagnosis_notes(story->arena, diagnosis);
    story_begin(story, diagnosis->problem->program,
                (Viewpoint){diagnosis_world(diagnosis), deductions->background}, &notes);
    story->is_partial = diagnosis_world(diagnosis) == NULL;
    story_add_chapter(story,
                      (Chapter){CHAPTER_GOAL,
                                story_argument(story, deductions, deductions->list.count - 1),
                                .lead = diagnosis->nearest.has_others == VERDICT_YES
                                            ? "This is one conflict among several."
                                            : "The requirements cannot all be met.",
                                .untold = "There is no solution"});
}

void rejection_tell(Story *story, const Rejection *rejection, const StringVec *notes) {
    World *world = rejection->candidate.world;
    const bool is_broken = rejection->kind == DIVERGENCE_BROKEN;
    story_begin(story, world->program, (Viewpoint){.world = world}, notes);
    const PointId root = story_add_point(story, is_broken ? POINT_CLASH : POINT_DERIVED, NULL);
    if (is_broken) {
        const BrokenInstance *broken = &rejection->candidate.broken.items[0].first;
        const char *words =
            instance_sentence(story->arena, story->context, broken->denial, broken->bindings);
        story_add_ground(story, root, story_add_point(story, POINT_RULE, words));
    }
    VEC_EACH (const StepId, step, &rejection->proofs) {
        story_add_ground(story, root,
                         story_literal(story, world->proofs->steps.items[*step].atom, true));
    }
    VEC_EACH (const ReasonId, reason, &rejection->missing) {
        story_add_ground(story, root, story_reason(story, rejection->reasons, *reason));
    }
    static const char *const LEADS[] = {
        [DIVERGENCE_LACKING] = "It claims something that does not follow.",
        [DIVERGENCE_UNLISTED] = "It leaves out something that follows.",
        [DIVERGENCE_BROKEN] = "It breaks a requirement.",
        [DIVERGENCE_OPAQUE] = "It breaks a requirement.",
    };
    story_add_chapter(story, (Chapter){CHAPTER_GOAL, root, .lead = LEADS[rejection->kind],
                                       .untold = "The proposed answer is not a solution"});
}
