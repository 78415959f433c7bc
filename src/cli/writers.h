/* Most commands only pick, by the format, among functions that take their own type of answer.
 * These macros define that AnswerWriter. */
#ifndef CLI_WRITERS_H
#define CLI_WRITERS_H

#include "api/rendering.h"

#define TEXT_OR_JSON_WRITER(name, write_text, write_json)                                          \
    static Status name(Text *out, const void *answer, const Rendering *rendering) {                \
        const bool is_json = rendering->format == FORMAT_JSON;                                     \
        (is_json ? (write_json) : (write_text))(out, answer, rendering->style);                    \
        return STATUS_OK;                                                                          \
    }

#endif
