#include "cli/shell/words.h"

#include <ctype.h>

#define BLANKS " \t\r\n"

/* Past the closing quote; NULL if there is none. A backslash keeps a double quote from closing. */
static const char *end_of_quoted(const char *start) {
    for (const char *at = start + 1; *at != '\0'; at++) {
        if (*at == *start) {
            return at + 1;
        }
        at += *start == '"' && at[0] == '\\' && at[1] != '\0';
    }
    return NULL;
}

/* `a, not b, X != Y` needs no quotes: from its first comma or `not`, a word goes on past blanks,
 * up to an option or a comment. `at` is at a blank, after some of the word. */
static bool goes_on(const char *start, const char *at, bool has_comma) {
    const char *next = at + strspn(at, BLANKS);
    const bool is_negated = strncmp(start, "not", 3) == 0 && strchr(BLANKS, start[3]) != NULL;
    const char *last = at - 1;
    while (strchr(BLANKS, *last) != NULL) {
        last--;
    }
    const bool needs_more = strchr(",<=>", *last) != NULL ||
                            (last - start >= 2 && strncmp(last - 2, "not", 3) == 0 &&
                             (last - start == 2 || strchr("," BLANKS, last[-3]) != NULL));
    const bool is_option =
        *next == '-' && (next[1] == '-' || (!needs_more && isalpha((unsigned char)next[1])));
    return (has_comma || is_negated || *next == ',') && strchr("%#'", *next) == NULL && !is_option;
}

/* NULL if a quote is not closed. */
static const char *take_word(const char *at, Text *word) {
    const char *start = at;
    bool has_comma = false;
    for (uint32_t depth = 0; *at != '\0' && (depth > 0 || strchr(BLANKS, *at) == NULL ||
                                             goes_on(start, at, has_comma));) {
        has_comma |= depth == 0 && *at == ',';
        const bool is_quoting = depth == 0 && !has_comma && (*at == '\'' || *at == '"') &&
                                (at == start || at[-1] == '=');
        const char *end = is_quoting || *at == '"' ? end_of_quoted(at) : at + 1;
        if (end == NULL) {
            return NULL;
        }
        depth += (uint32_t)(*at == '(') - (*at == ')' && depth > 0);
        text_append(word, (Slice){at + is_quoting, (size_t)(end - at) - 2 * (size_t)is_quoting});
        at = end;
    }
    return at;
}

Status line_words(Diagnostics *diagnostics, const char *line, Words *words) {
    Arena *arena = diagnostics->arena;
    const char *at = line + strspn(line, BLANKS);
    while (*at != '\0' && *at != '%' && *at != '#') {
        Text word = text_new(arena);
        at = take_word(at, &word);
        if (at == NULL) {
            return FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE, "a quote is not closed");
        }
        VEC_PUSH(arena, words, slice_copy(arena, text_slice(&word)));
        at += strspn(at, BLANKS);
    }
    VEC_PUSH(arena, words, NULL);
    words->count--;
    return STATUS_OK;
}
