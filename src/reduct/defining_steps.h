/* When a step of an incremental program is grounded, the atoms of later steps do not exist yet. */
#ifndef REDUCT_DEFINING_STEPS_H
#define REDUCT_DEFINING_STEPS_H

#include "reduct/rules.h"

/* Finds the step at which each true atom was defined. */
void assign_defining_steps(Rules *rules);

#endif
