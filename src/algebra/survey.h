/* What linear passes can learn about whether `weak ≤ strong`. For order.c and embedding.c. */
#ifndef ALGEBRA_SURVEY_H
#define ALGEBRA_SURVEY_H

#include "algebra/store.h"
#include "base/budget.h"

/* The nodes of the weak cause that bear one label. */
typedef struct {
    Cause example;
    uint32_t count;
    uint32_t least_height;
} Bearers;

typedef struct Survey {
    Listing weak;
    VEC(Bearers) bearers;
    Table bearers_of_label;
} Survey;

/* Fills the survey. True if the strong cause has a label that the weak lacks. */
bool survey_refutes(CauseStore *store, Survey *survey, Cause strong, Cause weak, Budget *budget);

/* `label` must occur in the weak cause. */
static inline const Bearers *survey_bearers(const Survey *survey, Label label) {
    return &survey->bearers.items[table_get(&survey->bearers_of_label, label)];
}

#endif
