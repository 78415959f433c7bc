/* The first half of folding: which steps an outline shows. */
#ifndef REPORT_FOLD_SELECTION_H
#define REPORT_FOLD_SELECTION_H

#include "report/fold/proof_view.h"

typedef struct {
    StepId step;
    uint32_t distance; /* from the goal, or from the source that it lies under */
    bool is_fan;       /* only some of its many premises were taken */
} Selected;

typedef VEC(Selected) Selection;

/* The roots and the steps to show with them, each once, in no particular order. Every one of them
 * lies under a root, and none under a step in `repeated` alone. */
Selection select_steps(Arena *arena, ProofView *view, const Table *repeated, const StepId *roots,
                       uint32_t root_count, uint32_t most_nodes);

#endif
