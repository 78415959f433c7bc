/* How a proof differs from another of the same atom, if that is only in a detail. */
#ifndef REPORT_FOLD_LIKENESS_H
#define REPORT_FOLD_LIKENESS_H

#include "proof/proofs.h"

typedef struct {
    /* Steps that stand where the other proof has `dropped`, by the same rules. Where choices are
     * among them only those are listed, since the rest follows. */
    SymbolVec added, dropped;
    Symbol reproved; /* failing those, a background atom that it proves otherwise; or NO_SYMBOL */
    IdVec branches;  /* subproofs that go another way altogether */
} Difference;

/* False if the proofs are too different for it to be told so. It takes a bounded time. */
bool proofs_are_alike(Arena *arena, const Proofs *proofs, StepId model, StepId proof,
                      Difference *difference);

#endif
