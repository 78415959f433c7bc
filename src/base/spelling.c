#include "base/spelling.h"

#include "base/slice_cut.h"

#include <ctype.h>
#include <strings.h>

enum { LONGEST_WORD = 64, SHORTEST_TYPO = 4, WORST_SLIP = 3 };

static uint32_t smaller(uint32_t left, uint32_t right) {
    return left < right ? left : right;
}

bool shortlist_offer(Shortlist *list, uint32_t id, uint32_t distance) {
    const bool is_full = list->count == SHORTLIST_LENGTH;
    if (distance >= (is_full ? list->distances[SHORTLIST_LENGTH - 1] : UNLIKE)) {
        return false;
    }
    list->count += !is_full;
    uint32_t place = list->count - 1;
    for (; place > 0 && list->distances[place - 1] > distance; place--) {
        list->ids[place] = list->ids[place - 1];
        list->distances[place] = list->distances[place - 1];
    }
    list->ids[place] = id;
    list->distances[place] = distance;
    return place == 0;
}

uint32_t spelling_distance(Slice left, Slice right) {
    if (left.length > LONGEST_WORD || right.length > LONGEST_WORD) {
        return slice_equal(left, right) ? 0 : UNLIKE;
    }
    while (left.length > 0 && right.length > 0 && left.bytes[0] == right.bytes[0]) {
        left = slice_after(left, 1);
        right = slice_after(right, 1);
    }
    const char *x = left.bytes;
    const char *y = right.bytes;
    uint32_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (uint32_t i = 0; i <= left.length; i++) {
        for (uint32_t j = 0; j <= right.length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = smaller(smaller(cost[i - 1][j], cost[i][j - 1]) + 1,
                                 cost[i - 1][j - 1] + (x[i - 1] != y[j - 1]));
            if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1]) {
                cost[i][j] = smaller(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[left.length][right.length];
}

/* Some of the letters of a word that the other lacks. Each costs an edit, and is quick to find. */
static uint32_t count_foreign(Slice word, Slice other) {
    uint64_t letters = 0;
    for (size_t i = 0; i < other.length; i++) {
        letters |= UINT64_C(1) << ((unsigned char)other.bytes[i] & 63U);
    }
    uint32_t count = 0;
    for (size_t i = 0; i < word.length; i++) {
        count += (letters >> ((unsigned char)word.bytes[i] & 63U) & 1U) == 0;
    }
    return count;
}

uint32_t spelling_slip(Slice written, Slice meant) {
    const uint32_t worst = smaller((uint32_t)(written.length + 1) / 3, WORST_SLIP);
    if (count_foreign(written, meant) > worst || count_foreign(meant, written) > worst) {
        return UNLIKE;
    }
    const uint32_t distance = spelling_distance(written, meant);
    return distance <= worst ? distance : UNLIKE;
}

bool spelling_is_typo(Slice left, Slice right) {
    const Slice shorter = left.length < right.length ? left : right;
    const Slice longer = left.length < right.length ? right : left;
    if (longer.length < SHORTEST_TYPO || longer.length > shorter.length + 1) {
        return false;
    }
    size_t same = 0;
    while (same < shorter.length && shorter.bytes[same] == longer.bytes[same]) {
        same++;
    }
    if (same == shorter.length && (same == longer.length || longer.bytes[same] == 's')) {
        return false;
    }
    if (left.length == right.length && strncasecmp(left.bytes, right.bytes, left.length) == 0) {
        return true;
    }
    return same > 0 && islower((unsigned char)longer.bytes[same]) &&
           (left.length != right.length || islower((unsigned char)shorter.bytes[same])) &&
           spelling_distance(left, right) == 1;
}

bool speller_offer(Speller *speller, Slice candidate) {
    const bool leads =
        shortlist_offer(&speller->list, 0, spelling_slip(speller->written, candidate));
    speller->nearest = leads ? candidate : speller->nearest;
    return leads;
}
