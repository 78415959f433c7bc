/* Taking a slice apart from the front, as readers of line-based text do. */
#ifndef BASE_SLICE_CUT_H
#define BASE_SLICE_CUT_H

#include "base/text.h"

static inline Slice slice_after(Slice slice, size_t count) {
    return (Slice){slice.bytes + count, slice.length - count};
}

/* Drops `prefix` if `rest` starts with it, and tells whether it did. */
bool slice_take_prefix(Slice *rest, const char *prefix);

/* Drops the bytes at the front that are among `bytes`. */
void slice_skip(Slice *rest, const char *bytes);

/* Takes what comes before the first `separator`, or else everything. The separator is dropped. */
Slice slice_take_until(Slice *rest, char separator);

/* Takes decimal digits, with an optional minus. False if there are none, or too many. */
bool slice_take_number(Slice *rest, int64_t *number);

#endif
