/* Loops through `not` in the ground program. An even one is a way of writing a choice. An odd one
 * can rule models out, as a constraint does. Choice rules take part in neither. */
#ifndef GROUND_LOOPS_H
#define GROUND_LOOPS_H

#include "ground/ground.h"

typedef struct {
    const Ground *ground;
    /* By instance: it can rule a model out. Besides the requirements of marking.h, these are the
     * rules that negate on an odd loop. With all of them waived, the rules have a model. */
    bool *is_requirement;
    bool *is_default;     /* by atom: one of its rules negates on a loop */
    uint32_t *components; /* private */
} Loops;

const Loops *loops_find(Arena *arena, const Ground *ground);

/* A shortest odd loop through the instance: its head, and then each open literal that the one
 * before depends on. Empty if it only has a loop through an opaque atom. */
IdVec loops_odd_walk(Arena *arena, const Loops *loops, InstanceId instance);

#endif
