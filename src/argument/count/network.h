/* Needs that flow into rooms. If not all of them can, some needs are *crowded*: together they are
 * more than the rooms that they reach can take (Hall's theorem). */
#ifndef ARGUMENT_COUNT_NETWORK_H
#define ARGUMENT_COUNT_NETWORK_H

#include "base/buckets.h"
#include "base/budget.h"

typedef struct {
    uint32_t need, room; /* nodes */
    int64_t capacity, flow;
} Channel;

typedef struct {
    uint32_t need_count;  /* the first nodes; the others are rooms */
    VEC(int64_t) amounts; /* by node: what has yet to leave a need, or can still enter a room */
    VEC(Channel) channels;
} Network;

/* By node: whether it is in one connected crowd. NULL if there is none, or the budget ends. */
const bool *network_find_crowd(Arena *arena, Network *network, Budget *budget);

#endif
