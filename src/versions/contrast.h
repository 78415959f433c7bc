/* Why two versions differ: one answer, what becomes of it in each version, and where they part. */
#ifndef VERSIONS_CONTRAST_H
#define VERSIONS_CONTRAST_H

#include "absences/rejection.h"
#include "ground/citation.h"
#include "models/bill_comparison.h"
#include "versions/comparison.h"
#include "versions/parting.h"

/* Its arrays are by side. */
typedef struct {
    const VersionComparison *comparison;
    StatementChanges changes;

    /* The rest is zero unless they differ, and the searches for an explanation succeed. */
    VersionSide side;       /* that has the answer */
    const Specimen *answer; /* its model there */
    /* That model, and in the other version the best one with that answer, or else the candidate
     * that makes the same choices. */
    World *worlds[SIDE_COUNT];
    bool is_partial; /* the search for that was cut short */

    /* At most one of these three tells what the other version makes of the answer. */
    const BillComparison *bills; /* the old version's is `ours` */
    const Rejection *rejection;  /* it has no `given` */
    Citation waived; /* a loop through `not`, a clash, an #edge, a theory atom or an assumption */

    Parting first;
    StatementChange lines;    /* its statement, and what that is in the other version */
    IdVec proofs[SIDE_COUNT]; /* of its atom, or else of the true atoms of its instance */
    Reasons *reasons;         /* why the other version lacks its atom; else NULL */
    ReasonId reason;
} Contrast;

/* It borrows the comparison. If that found no difference, there are only the changes. */
Status contrast_find(const VersionComparison *comparison, Contrast *contrast);

#endif
