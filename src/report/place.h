/* Where something stands in the user's files, in words and as JSON. */
#ifndef REPORT_PLACE_H
#define REPORT_PLACE_H

#include "report/notation/json.h"
#include "syntax/program.h"

/* Zeroed, it is nowhere. With only a `file`, that stands as it is: "--assume". */
typedef struct {
    const char *file;
    uint32_t line, column;
} Place;

Place place_of_span(const Sources *sources, Span span);

/* NULL is nowhere. */
Place place_of_statement(const Program *program, const Statement *statement);

/* `boat.lp:6`, with the file's folder or without; NULL if it is nowhere. */
const char *place_string(Arena *arena, Place place, bool with_folder);

/* The members `file` and `line`, which are `null` for nowhere, and `column` if it has one. */
void json_put_place(Json *json, Place place);

#endif
