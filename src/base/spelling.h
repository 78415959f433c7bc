/* "Did you mean ...?" */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include "base/text.h"

/* Insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.
 * Words over 64 bytes are only compared for equality, and are otherwise UINT32_MAX apart. */
uint32_t spelling_distance(Slice left, Slice right);

/* Whether `distance` is small enough, for a word of this length, to be a slip of the hand. */
bool spelling_is_slip(Slice written, uint32_t distance);

/* Stricter, for names that nobody has asked about: they differ only in case, or by one slip that
 * does not make them siblings, as `time1` and `time2`, `PosX` and `PosY`, `day` and `days`, or
 * `xpos` and `ypos` are.
 */
bool spelling_is_typo(Slice left, Slice right);

/* Finds the nearest of the candidates offered to it; the first wins a tie. */
typedef struct {
    Slice written;
    Slice nearest; /* `bytes` is NULL until a candidate is near enough */
    uint32_t distance;
} Speller;

/* True if `candidate` is the nearest so far. It is borrowed. */
bool speller_offer(Speller *speller, Slice candidate);

#endif
