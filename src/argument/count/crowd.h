/* Finding needs that are more than their rooms can take. */
#ifndef ARGUMENT_COUNT_CROWD_H
#define ARGUMENT_COUNT_CROWD_H

#include "argument/count/outlook.h"

typedef struct {
    const Measure *measure;
    uint32_t factor;
    IdVec gates; /* of a room: those that are counted in it */
} Party;

typedef struct {
    VEC(Party) needs, rooms, funnels;
    uint64_t loose; /* as in Reckoning */
} Crowd;

/* Among these needs, which are indexes into the outlook's. False if none is found. */
bool crowd_find(Arena *arena, const Outlook *outlook, Ids needs, Budget *budget, Crowd *crowd);

/* The contradiction. NO_ID if one of its routes is not of a kind that the checker can follow. */
InferenceId crowd_justify(Arena *scratch, Propagator *propagator, const Outlook *outlook,
                          const Crowd *crowd);

#endif
