/* In an incremental program, a part sees only the atoms defined at or before its own step. */
#ifndef REDUCT_BIRTHS_H
#define REDUCT_BIRTHS_H

#include "reduct/rules.h"

/* Finds the step at which each true atom was defined. */
void assign_births(Rules *rules);

#endif
