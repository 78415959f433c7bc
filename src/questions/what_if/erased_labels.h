/* Labels that are set to 0, which removes each ground rule whose label then equals 0. */
#ifndef QUESTIONS_WHAT_IF_ERASED_LABELS_H
#define QUESTIONS_WHAT_IF_ERASED_LABELS_H

#include "problem/problem.h"
#include "problem/world.h"

typedef struct {
    Label label; /* a plain name also stands for `name(...)` with any arguments */
    Location place;
} ErasedLabel;

typedef struct {
    VEC(ErasedLabel) labels;
    /* It bears only on the first so many statements, so that an added rule can take over a label.
     */
    uint32_t statement_count;
} ErasedLabels;

/* Text that does not spell a label is taken for a string without its quotes. */
Status erased_labels_read(Problem *problem, const StringVec *texts, ErasedLabels *erasure);

bool erased_matches(const Symbols *symbols, const ErasedLabel *erased, Label label);

/* Takes the erased labels out of the reduct below the true atoms `roots`. Nothing else may have
 * been asked of the world before, and only these atoms may be afterwards. */
void erased_labels_prune(const ErasedLabels *erasure, World *world, const SymbolVec *roots);

#endif
