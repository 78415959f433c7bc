/* Which ways take part in the causes of an atom's value, as far as the structure tells. */
#ifndef QUESTIONS_INFLUENCE_PARTICIPANTS_H
#define QUESTIONS_INFLUENCE_PARTICIPANTS_H

#include "causal/cone/cone.h"

typedef struct {
    IdVec certain;  /* each is in a proof whose cause nothing absorbs */
    IdVec possible; /* every cause has a proof made of these */
} Participants;

/* `cone` is closed, and that of the goal. */
Participants participants_of(Cone *cone, NodeId goal);

#endif
