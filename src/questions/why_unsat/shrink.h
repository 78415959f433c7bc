/* Shrinking a set of atoms which, asserted as facts, leave a relaxed program without a model.
 * Asserting fewer must never lose a model. */
#ifndef QUESTIONS_WHY_UNSAT_SHRINK_H
#define QUESTIONS_WHY_UNSAT_SHRINK_H

#include "base/budget.h"
#include "questions/why_unsat/relaxation.h"

typedef struct {
    Relaxation *relaxation;
    SymbolVec given; /* always asserted */
    SymbolVec atoms; /* where there is a choice, the earlier ones stay */
    Budget *budget;  /* in runs of clingo on a small program; NULL for any number, however hard */
    bool is_minimal; /* the result: without any one of `atoms`, there is a model */
} Shrinking;

/* Removes atoms, and keeps the order of the rest. At a limit it stops with what it has. */
Status shrink(Shrinking *shrinking);

/* Adds to the set `critical` the atoms without which, alone, there is a model. It takes one run of
 * bounded effort, so it may miss some. */
Status shrink_find_critical(const Shrinking *shrinking, Arena *arena, Table *critical);

#endif
