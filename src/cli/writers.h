/* Most commands only pick, by the format, among functions that take their own type of answer.
 * These macros define that AnswerWriter. */
#ifndef CLI_WRITERS_H
#define CLI_WRITERS_H

#include "api/rendering.h"
#include "viz/figure.h"

#define TEXT_OR_JSON_WRITER(name, write_text, write_json)                                          \
    static Status name(Text *out, const void *answer, const Rendering *rendering) {                \
        const bool is_json = rendering->format == FORMAT_JSON;                                     \
        (is_json ? (write_json) : (write_text))(out, answer, rendering->style);                    \
        return STATUS_OK;                                                                          \
    }

#define TEXT_JSON_OR_PICTURE_WRITER(name, write_text, write_json, figure_of)                       \
    TEXT_OR_JSON_WRITER(name##_in_words, write_text, write_json)                                   \
    static Status name(Text *out, const void *answer, const Rendering *rendering) {                \
        if (rendering->format == FORMAT_TEXT || rendering->format == FORMAT_JSON) {                \
            return name##_in_words(out, answer, rendering);                                        \
        }                                                                                          \
        Arena *scratch = arena_new(out->arena);                                                    \
        const Status status = figure_render(out, (figure_of)(scratch, answer, rendering->style),   \
                                            rendering->format, rendering->diagnostics);            \
        arena_free(scratch);                                                                       \
        return status;                                                                             \
    }

#endif
