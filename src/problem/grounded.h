/* The ground program of a problem. It is made when a question first needs it, and then kept. */
#ifndef PROBLEM_GROUNDED_H
#define PROBLEM_GROUNDED_H

#include "argument/arguer.h"
#include "argument/deductions.h"
#include "base/share.h"
#include "ground/grounding.h"
#include "problem/problem.h"

typedef struct {
    Arguer *arguer;
    Background *background;
} Grounded;

/* For problems that share a program. One that is given none makes its own. */
struct GroundCache *ground_cache_new(Arena *arena, const Program *program);

/* Keeps what clingo gave, and drops what questions have built on it. */
void ground_cache_trim(struct GroundCache *cache);

/* From here on, the cache counts as unused. */
void ground_cache_end_question(struct GroundCache *cache);

/* Holds the ground program and what was built on it, if the question used them; else gives NULL. */
void ground_cache_hold(struct GroundCache *cache, Share **ground, Share **working);

/* For a problem that has been grounded. */
GroundingRequest problem_grounding_request(Problem *problem);

/* NULL if clingo fails, or passes a limit; that is at most a warning. */
const Grounded *problem_grounded(Problem *problem);

bool conjunction_can_be_assumed(Arena *arena, Literals conjunction);

/* Grounds with one more assumption: that an instance of such a conjunction holds. It is not kept.
 */
const Grounded *problem_grounded_assuming(Problem *problem, Literals conjunction);

/* Whether clingo's answer can depend on how the program is written, so that the ground program
 * alone cannot show that there is no model. */
bool grounded_is_delicate(const Problem *problem, const Grounded *grounded);

static inline Deductions grounded_deductions(Arena *arena, const Grounded *grounded) {
    return (Deductions){arena, grounded->background, &grounded->arguer->inferences, {0}, {0}};
}

#endif
