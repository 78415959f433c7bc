#include "report/notation/markup.h"

#include "base/utf8.h"

static size_t longest_backtick_run(const char *code) {
    size_t longest = 0;
    while ((code = strchr(code, '`')) != NULL) {
        const size_t run = strspn(code, "`");
        longest = run > longest ? run : longest;
        code += run;
    }
    return longest;
}

/* Nothing is escaped in a code span; it ends only at a run of backticks as long as its first. */
void markdown_code(Text *out, const char *code) {
    const size_t fence = longest_backtick_run(code) + 1;
    const char *padding = fence > 1 || *code == '\0' ? " " : "";
    text_repeat(out, "`", fence);
    text_put(out, padding);
    utf8_put_printable(out, slice_of(code));
    text_put(out, padding);
    text_repeat(out, "`", fence);
}

void markdown_listing(Text *out, const char *lines) {
    const size_t fence = longest_backtick_run(lines) + strlen("```");
    text_repeat(out, "`", fence);
    text_put_char(out, '\n');
    utf8_put_printable_lines(out, slice_of(lines));
    text_put(out, *lines == '\0' || lines[strlen(lines) - 1] == '\n' ? "" : "\n");
    text_repeat(out, "`", fence);
    text_put_char(out, '\n');
}

typedef void Escape(Text *out, char special);

static void write_escaped(Text *out, const char *words, const char *specials, Escape *escape) {
    while (*words != '\0') {
        const size_t plain = strcspn(words, specials);
        utf8_put_printable(out, (Slice){words, plain});
        words += plain;
        if (*words != '\0') {
            escape(out, *words++);
        }
    }
}

static void escape_with_backslash(Text *out, char special) {
    text_put_char(out, '\\');
    text_put_char(out, special);
}

void markdown_prose(Text *out, const char *words) {
    write_escaped(out, words, "\\`*_[]<>&#|$~^{}@", escape_with_backslash);
}

static void escape_with_entity(Text *out, char special) {
    text_format(out, "&#%d;", special);
}

void html_text(Text *out, const char *words) {
    write_escaped(out, words, "<>&", escape_with_entity);
}

#define LETTERS_AND_DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

void url_write_path(Text *out, const char *path) {
    for (; *path != '\0'; path++) {
        if (strchr(LETTERS_AND_DIGITS "-._/", *path) != NULL) {
            text_put_char(out, *path);
        } else {
            text_format(out, "%%%02X", (uint8_t)*path);
        }
    }
}

void url_write_data(Text *out, const char *media_type, Slice bytes) {
    static const char BASE64[] = LETTERS_AND_DIGITS "+/";
    text_format(out, "data:%s;base64,", media_type);
    for (size_t start = 0; start < bytes.length; start += 3) {
        const size_t count = bytes.length - start < 3 ? bytes.length - start : 3;
        uint32_t group = 0;
        for (size_t i = 0; i < count; i++) {
            group |= (uint32_t)(uint8_t)bytes.bytes[start + i] << (16 - 8 * i);
        }
        for (size_t i = 0; i <= count; i++) {
            text_put_char(out, BASE64[group >> (18 - 6 * i) & 0x3FU]);
        }
        text_repeat(out, "=", 3 - count);
    }
}

void html_attribute(Text *out, const char *name, const char *value) {
    text_format(out, " %s=\"", name);
    write_escaped(out, value, "<>&\"", escape_with_entity);
    text_put_char(out, '"');
}
