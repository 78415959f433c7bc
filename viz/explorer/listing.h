/* The steps that the explorer lists, and the premises under each. */
#ifndef VIZ_EXPLORER_LISTING_H
#define VIZ_EXPLORER_LISTING_H

#include "report/explanation.h"
#include "report/fold/proof_view.h"

typedef struct {
    bool is_listed;
    Premises premises;
} ListedStep;

/* By StepId. With --focus or --brief, the goals and the selected steps are joined across the rest,
 * unless that takes too many edges. */
const ListedStep *list_steps(Arena *arena, const Explanation *explanation, const Style *style);

#endif
