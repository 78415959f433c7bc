#include "report/notation/json.h"

#include "base/symbol_write.h"
#include "base/utf8.h"

/* Items this near the top get a line each, which suits grep and diff. */
enum { SCHEMA = 1, DEEPEST_LINE = 2 };

static void begin_item(Json *json, const char *key) {
    Text *out = json->out;
    if (json->has_items) {
        text_put_char(out, ',');
    }
    if (!json->is_one_line && json->depth > 0 && json->depth <= DEEPEST_LINE) {
        text_put(out, json->depth == 1 ? "\n " : "\n  ");
    } else if (json->has_items) {
        text_put_char(out, ' ');
    }
    if (key != NULL) {
        text_put_char(out, '"');
        text_put(out, key);
        text_put(out, "\": ");
    }
    json->has_items = true;
}

static void open_container(Json *json, const char *key, char bracket) {
    begin_item(json, key);
    text_put_char(json->out, bracket);
    json->depth++;
    json->has_items = false;
}

static void close_container(Json *json, char bracket) {
    text_put_char(json->out, bracket);
    json->depth--;
    json->has_items = true;
}

void json_begin_object(Json *json, const char *key) {
    open_container(json, key, '{');
}

void json_end_object(Json *json) {
    close_container(json, '}');
}

void json_begin_array(Json *json, const char *key) {
    open_container(json, key, '[');
}

void json_end_array(Json *json) {
    close_container(json, ']');
}

void json_begin_answer(Json *json, const char *key) {
    json_begin_object(json, key);
    json_put_number(json, "schema", SCHEMA);
}

static Json begin_document(Text *out, bool is_one_line) {
    Json json = {.out = out, .spelling = text_new(out->arena), .is_one_line = is_one_line};
    json_begin_answer(&json, NULL);
    return json;
}

Json json_begin_document(Text *out) {
    return begin_document(out, false);
}

Json json_begin_line(Text *out) {
    return begin_document(out, true);
}

void json_end_document(Json *json) {
    text_put(json->out, json->is_one_line ? "}\n" : "\n}\n");
}

void json_put_null(Json *json, const char *key) {
    begin_item(json, key);
    text_put(json->out, "null");
}

void json_put_bool(Json *json, const char *key, bool value) {
    begin_item(json, key);
    text_put(json->out, value ? "true" : "false");
}

void json_put_number(Json *json, const char *key, int64_t value) {
    begin_item(json, key);
    text_put_number(json->out, value);
}

static bool is_plain(char byte) {
    return (uint8_t)(byte - ' ') < 0x7F - ' ' && byte != '"' && byte != '\\';
}

static void write_special(Text *out, uint32_t point) {
    if (point == '"' || point == '\\' || point == '\n') {
        text_put_char(out, '\\');
        utf8_put(out, point == '\n' ? 'n' : point);
    } else if (!utf8_is_hidden(point)) {
        utf8_put(out, point == UTF8_INVALID ? UTF8_REPLACEMENT : point);
    } else if (point <= 0xFFFF) {
        text_format(out, "\\u%04x", point);
    } else { /* as a surrogate pair */
        text_format(out, "\\u%04x\\u%04x", 0xD800 + ((point - 0x10000) >> 10),
                    0xDC00 + (point & 0x3FFU));
    }
}

void json_put_slice(Json *json, const char *key, Slice value) {
    begin_item(json, key);
    text_put_char(json->out, '"');
    while (value.length > 0) {
        size_t plain = 0;
        while (plain < value.length && is_plain(value.bytes[plain])) {
            plain++;
        }
        text_append(json->out, (Slice){value.bytes, plain});
        value = (Slice){value.bytes + plain, value.length - plain};
        if (value.length > 0) {
            write_special(json->out, utf8_take(&value));
        }
    }
    text_put_char(json->out, '"');
}

void json_put_string(Json *json, const char *key, const char *value) {
    if (value == NULL) {
        json_put_null(json, key);
    } else {
        json_put_slice(json, key, slice_of(value));
    }
}

void json_put_strings(Json *json, const char *key, const char *const *values, uint32_t count) {
    json_begin_array(json, key);
    for (uint32_t i = 0; i < count; i++) {
        json_put_string(json, NULL, values[i]);
    }
    json_end_array(json);
}

void json_put_numbers(Json *json, const char *key, const uint32_t *values, uint32_t count) {
    json_begin_array(json, key);
    for (uint32_t i = 0; i < count; i++) {
        json_put_number(json, NULL, values[i]);
    }
    json_end_array(json);
}

void json_put_symbol(Json *json, const char *key, const Symbols *symbols, Symbol value) {
    if (value == NO_SYMBOL) {
        json_put_null(json, key);
        return;
    }
    text_clear(&json->spelling);
    symbol_write(&json->spelling, symbols, value);
    json_put_slice(json, key, text_slice(&json->spelling));
}

void json_put_symbols(Json *json, const char *key, const Symbols *symbols, const Symbol *values,
                      uint32_t count) {
    json_begin_array(json, key);
    for (uint32_t i = 0; i < count; i++) {
        json_put_symbol(json, NULL, symbols, values[i]);
    }
    json_end_array(json);
}

void json_put_verdict(Json *json, const char *key, Verdict verdict) {
    if (verdict == VERDICT_UNDECIDED) {
        json_put_null(json, key);
    } else {
        json_put_bool(json, key, verdict == VERDICT_YES);
    }
}
