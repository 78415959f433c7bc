/* The part of the argument checker that adds up a count. */
#ifndef ARGUMENT_CHECK_COUNT_H
#define ARGUMENT_CHECK_COUNT_H

#include "argument/reckoning.h"
#include "ground/truth.h"

/* Whether the needs exceed the room. The corollaries are taken as true. */
bool reckoning_adds_up(Arena *arena, const Knowledge *premises, const Reckoning *reckoning);

#endif
