#include "base/spelling.h"

#include <ctype.h>
#include <strings.h>

enum { LONGEST_WORD = 64, SHORTEST_TYPO = 4 };

static uint32_t smaller(uint32_t left, uint32_t right) {
    return left < right ? left : right;
}

uint32_t spelling_distance(Slice left, Slice right) {
    if (left.length > LONGEST_WORD || right.length > LONGEST_WORD) {
        return slice_equal(left, right) ? 0 : UINT32_MAX;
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

bool spelling_is_slip(Slice written, uint32_t distance) {
    return distance <= smaller((uint32_t)(written.length + 1) / 3, 3);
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
    const uint32_t distance = spelling_distance(speller->written, candidate);
    if (!spelling_is_slip(speller->written, distance) ||
        (speller->nearest.bytes != NULL && distance >= speller->distance)) {
        return false;
    }
    speller->nearest = candidate;
    speller->distance = distance;
    return true;
}
