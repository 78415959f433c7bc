/* From the atoms that needs count to those that rooms count, which may be copies or projections of
 * them, or the ways of carrying them out. Wherever a gate with a route is true, so is one of the
 * gates that its route leads to. */
#ifndef ARGUMENT_COUNT_ROUTES_H
#define ARGUMENT_COUNT_ROUTES_H

#include "argument/count/measures.h"
#include "base/budget.h"

typedef enum {
    ROUTE_NONE,
    ROUTE_END,    /* a room counts it */
    ROUTE_UP,     /* it is enough to make the gate of `wire` true */
    ROUTE_DOWN,   /* it cannot be true without the input of `wire` */
    ROUTE_EITHER, /* nor without one of its open inputs */
    ROUTE_ACROSS, /* with it, the demand on the gate of `wire` needs that wire's input */
} RouteKind;

typedef struct {
    WireId wire;
    uint8_t kind, length;
} Route;

/* The shortest, by gate. */
const Route *routes_find(Arena *arena, const Propagator *propagator, Ids ends, Budget *budget);

/* Appends the gates that are one step further along. */
void route_step(Arena *arena, const Propagator *propagator, const Route *routes, GateId gate,
                IdVec *next);

/* The demand that a ROUTE_ACROSS uses. */
static inline Signal demand_across(const Wire *wire) {
    return lit_of(wire->gate, lit_holds(wire->input));
}

#endif
