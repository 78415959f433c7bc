#include "base/slice_cut.h"

bool slice_take_prefix(Slice *rest, const char *prefix) {
    const bool found = slice_starts_with(*rest, prefix);
    if (found) {
        *rest = slice_after(*rest, strlen(prefix));
    }
    return found;
}

void slice_skip(Slice *rest, const char *bytes) {
    while (rest->length > 0 && rest->bytes[0] != '\0' && strchr(bytes, rest->bytes[0]) != NULL) {
        *rest = slice_after(*rest, 1);
    }
}

Slice slice_take_until(Slice *rest, char separator) {
    if (rest->length == 0) {
        return *rest;
    }
    const char *found = memchr(rest->bytes, separator, rest->length);
    const Slice taken = {rest->bytes, found != NULL ? (size_t)(found - rest->bytes) : rest->length};
    *rest = slice_after(*rest, taken.length + (found != NULL));
    return taken;
}

bool slice_take_number(Slice *rest, int64_t *number) {
    Slice digits = *rest;
    const int sign = slice_take_prefix(&digits, "-") ? -1 : 1;
    int64_t value = 0;
    size_t count = 0;
    for (; count < digits.length && digits.bytes[count] >= '0' && digits.bytes[count] <= '9';
         count++) {
        if (__builtin_mul_overflow(value, 10, &value) ||
            __builtin_add_overflow(value, sign * (digits.bytes[count] - '0'), &value)) {
            return false;
        }
    }
    if (count > 0) {
        *number = value;
        *rest = slice_after(digits, count);
    }
    return count > 0;
}
