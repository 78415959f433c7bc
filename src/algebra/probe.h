/* A linear refutation of `weak ≤ strong`: one path of `strong` that no chain of `weak` embeds. */
#ifndef ALGEBRA_PROBE_H
#define ALGEBRA_PROBE_H

#include "algebra/store.h"
#include "base/budget.h"

/* False says nothing, since only the likeliest path is tried. */
bool probe_refutes(CauseStore *store, Cause strong, Cause weak, Budget *budget);

#endif
