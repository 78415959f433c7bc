/* Having clingo ground the marked program. */
#ifndef GROUND_GROUNDING_H
#define GROUND_GROUNDING_H

#include "ground/externals.h"
#include "ground/ground.h"

typedef struct {
    MarkingRequest marking;
    ObservedExternals externals;
    uint64_t most_bytes; /* of aspif; 0 for any */
} GroundingRequest;

/* NULL if that fails, or passes a limit. No error is reported, since it would speak of marks: the
 * program as written shows whether the fault is the user's. clingo's warnings are passed on. */
const Ground *grounding_run(Solver *solver, Arena *arena, const GroundingRequest *request);

/* Any request, with its ground program going to `reader`. Output that is not aspif is an error. */
Status ground_into(AspifReader *reader, Solver *solver, Arena *arena, SolveRequest request,
                   Solution *solution);

#endif
