#include "solver/script_error.h"

#include "base/slice_cut.h"

/* A frame names its script by the place of that, and then a line within it. Returns what follows.
 */
static const char *take_frame(Arena *arena, const char *line, const char *opening, char closing,
                              IdVec *lines) {
    const char *found = strstr(line, opening);
    Slice rest = slice_of(found != NULL ? found + strlen(opening) : "");
    int64_t first, within;
    if (!slice_take_number(&rest, &first)) {
        return NULL;
    }
    slice_take_until(&rest, closing);
    slice_skip(&rest, "\":, line");
    if (!slice_take_number(&rest, &within)) {
        return NULL;
    }
    VEC_PUSH(arena, lines, (uint32_t)first + (uint32_t)within - 1);
    slice_skip(&rest, ": ");
    return rest.bytes;
}

ScriptError script_error_take(Arena *arena, Slice *rest) {
    ScriptError error = {.words = ""};
    const char *foreign_frame = NULL;
    bool is_whole = false;
    for (Slice next; (next = slice_take_until(rest, '\n')).length > 0;) {
        slice_skip(&next, " ");
        const char *line = slice_copy(arena, next);
        is_whole |= slice_starts_with(next, "stack traceback");
        if (is_whole) {
            continue;
        }
        const char *of_lua = take_frame(arena, line, "[string \"-:", ']', &error.lines);
        if (take_frame(arena, line, "File \"<-:", '>', &error.lines) != NULL) {
            foreign_frame = NULL;
        } else if (slice_starts_with(next, "File \"")) {
            foreign_frame = line;
        } else {
            error.words = of_lua != NULL ? of_lua : line;
        }
    }
    if (foreign_frame != NULL) {
        error.words = string_format(arena, "%s (%s)", error.words, foreign_frame);
    }
    return error;
}
