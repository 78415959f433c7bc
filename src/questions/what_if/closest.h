/* The model of a changed program that differs least from the model before the change. */
#ifndef QUESTIONS_WHAT_IF_CLOSEST_H
#define QUESTIONS_WHAT_IF_CLOSEST_H

#include "problem/variant.h"

typedef struct {
    const Model *model; /* NULL if there is none */
    bool is_only;       /* there is no other */
    bool is_closest;    /* false if the search was cut short */
    bool optimises;     /* it is the closest of the optimal models */
} Closest;

/* The objective comes before closeness, unless `first` is not known to be optimal itself. */
Status closest_model(const Variant *changed, const Model *first, Closest *closest);

/* Whether any model of the changed program has an atom that matches, optimal or not. */
Status changed_program_allows(const Variant *changed, const Term *pattern, Verdict *verdict);

#endif
