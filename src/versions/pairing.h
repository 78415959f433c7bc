/* Which atom of one version stands for which of another, when a model of the first is replayed in
 * the second: see replay.h. Any pairing is sound. A good one lets the replay succeed. */
#ifndef VERSIONS_PAIRING_H
#define VERSIONS_PAIRING_H

#include "versions/version.h"

/* All are by atom of the second version. */
typedef struct {
    Lit *partners; /* an atom of the first, or a constant; no disjunct shares its atom */
    /* It takes whatever value its rules give, where the others must have that of their partner.
     * No loop through `not` has such an atom. */
    bool *is_own;
    const uint32_t *recursions; /* its loop of positive literals, or NO_ID */
    uint32_t recursion_count;
} AtomPairing;

/* `untied` is a set of predicates of the second, whose atoms are known to differ from their
 * namesakes. */
AtomPairing atoms_pair(Arena *arena, const Version *first, const Version *second,
                       const Table *untied);

/* The index of an open atom's predicate in its program; NO_ID for any other atom. */
uint32_t version_predicate_of(const Version *version, AtomId atom);

#endif
