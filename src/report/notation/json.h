/* A streaming JSON writer. Each value takes its `key` in an object, and NULL in an array. Keys are
 * plain ASCII; strings may hold anything. */
#ifndef REPORT_NOTATION_JSON_H
#define REPORT_NOTATION_JSON_H

#include "base/budget.h"
#include "base/symbol.h"

typedef struct {
    Text *out;
    Text spelling; /* scratch for json_put_symbol */
    uint32_t depth;
    bool has_items; /* the innermost open object or array is not empty */
    bool is_one_line;
} Json;

/* Opens a command's document, which is an object that starts with its schema number. */
Json json_begin_document(Text *out);
Json json_begin_line(Text *out); /* the same, without line breaks inside it */
void json_end_document(Json *json);

/* A document within another, which json_end_object ends. */
void json_begin_answer(Json *json, const char *key);

void json_begin_object(Json *json, const char *key);
void json_end_object(Json *json);
void json_begin_array(Json *json, const char *key);
void json_end_array(Json *json);

void json_put_null(Json *json, const char *key);
void json_put_bool(Json *json, const char *key, bool value);
void json_put_number(Json *json, const char *key, int64_t value);
void json_put_numbers(Json *json, const char *key, const uint32_t *values, uint32_t count);

/* `null` if it is undecided. */
void json_put_verdict(Json *json, const char *key, Verdict verdict);

/* Hidden characters are escaped, and malformed bytes become U+FFFD. */
void json_put_slice(Json *json, const char *key, Slice value);

/* NULL is `null`. */
void json_put_string(Json *json, const char *key, const char *value);
void json_put_strings(Json *json, const char *key, const char *const *values, uint32_t count);

/* As clingo prints it. NO_SYMBOL is `null`. */
void json_put_symbol(Json *json, const char *key, const Symbols *symbols, Symbol value);
void json_put_symbols(Json *json, const char *key, const Symbols *symbols, const Symbol *values,
                      uint32_t count);

#endif
