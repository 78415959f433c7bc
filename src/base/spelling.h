/* "Did you mean ...?" */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include "base/text.h"

/* The distance of a candidate that is too far to be offered. */
#define UNLIKE UINT32_MAX

enum { SHORTLIST_LENGTH = 8 };

/* The nearest of the candidates offered to it, nearest first; the earlier wins a tie. Zeroed, it is
 * empty. */
typedef struct {
    uint32_t ids[SHORTLIST_LENGTH], distances[SHORTLIST_LENGTH];
    uint32_t count;
} Shortlist;

/* True if the candidate is the nearest so far. */
bool shortlist_offer(Shortlist *list, uint32_t id, uint32_t distance);

/* Insertions, deletions, substitutions and swaps of neighbours that turn one word into the other.
 * Words over 64 bytes are only compared for equality, and are otherwise UNLIKE. */
uint32_t spelling_distance(Slice left, Slice right);

/* That distance, if a slip of the hand could explain it in a word of this length; else UNLIKE. */
uint32_t spelling_slip(Slice written, Slice meant);

/* Stricter, for names that nobody has asked about: they differ only in case, or by one slip that
 * does not make them siblings, as `time1` and `time2`, `PosX` and `PosY`, `day` and `days`, or
 * `xpos` and `ypos` are.
 */
bool spelling_is_typo(Slice left, Slice right);

/* A shortlist of words that have no ids, of which only the nearest is wanted. */
typedef struct {
    Slice written;
    Slice nearest; /* `bytes` is NULL until a candidate is near enough */
    Shortlist list;
} Speller;

/* True if `candidate` is the nearest so far. It is borrowed. */
bool speller_offer(Speller *speller, Slice candidate);

#endif
