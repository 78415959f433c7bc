/* How much would have to change for a missing atom to be derived. A repair lifts every blocker of
 * one near miss, and repairs the atoms that those lack. It is an estimate for ranking, since
 * lifting one blocker may raise another. */
#ifndef ABSENCES_REPAIRS_H
#define ABSENCES_REPAIRS_H

#include "absences/loops.h"

/* How far from the model a change lies. */
typedef enum {
    REACH_MODEL,     /* what may differ in another model, or a slip of the pen */
    REACH_CONDITION, /* a test of the input that fails, or a fact that is nearly there */
    REACH_INPUT,     /* another fact */
    REACH_BOUNDARY,  /* a range, a step, a constant or a form that the program sets */
    REACH_IDLE,      /* a kind of input that this input does not use, or a cell off the grid */
    REACH_NONE,      /* no repair is known */
} Reach;

typedef struct {
    Reach reach; /* of its furthest change */
    uint32_t changes;
} Repair;

/* Each array is by reason. */
typedef struct {
    const Reasons *reasons;
    Repair *own;  /* the least of the atom itself */
    Repair *rest; /* what else the least repair of a question takes, if it goes through the atom */
} Repairs;

/* The least first. */
static inline uint64_t repair_key(Repair repair) {
    return (uint64_t)repair.reach << 32 | repair.changes;
}

/* A near miss is marked as idle if another takes less, and it needs unused input, or crosses a
 * boundary that is to be expected: one that a recursion meets at last, or any where another model
 * would do. It is dropped if it crosses a boundary, and another instance of its rule does not. */
Repairs repairs_find(Arena *arena, Reasons *reasons, const LoopVec *loops);

/* The least repair of a question that uses the near miss of that reason. */
Repair repair_by_miss(const Repairs *repairs, ReasonId id, const NearMiss *miss);

/* The same, for what the reason's remark says. */
Repair repair_by_remark(const Repairs *repairs, ReasonId id);

#endif
