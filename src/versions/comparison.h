/* Whether two versions of a program have the same answers, at the same cost.
 *
 *     VersionComparison comparison;
 *     TRY(versions_compare(old, new, &comparison));
 *     if (comparison.same == VERDICT_NO) {
 *         TRY(contrast_find(&comparison, &contrast)); // see contrast.h
 *     }
 */
#ifndef VERSIONS_COMPARISON_H
#define VERSIONS_COMPARISON_H

#include "versions/version.h"

/* Its arrays are by side. */
typedef struct {
    Version *versions[SIDE_COUNT];
    Verdict same;
    Verdict is_covered[SIDE_COUNT];   /* the other version has all the answers of this one */
    const Specimen *only[SIDE_COUNT]; /* if not, one that it lacks; else NULL */
    bool costs_differ;                /* both have a `first` model, at other prices */
    /* Only a saved answer was compared. The `first` of a version is then its best model with that
     * answer, and it is unsatisfiable if it has none. */
    bool is_about_saved;
} VersionComparison;

/* The problems must share their Symbols, and are not changed. The result lives in their arenas. If
 * the new one has a saved answer, only that is compared. */
Status versions_compare(const Problem *old, const Problem *new, VersionComparison *comparison);

#endif
