#include "syntax/load/loader.h"

#include "base/slice_cut.h"

#include <ctype.h>

#define SPACE " \t\n"

static bool take_word(Slice *rest, const char *word) {
    slice_skip(rest, SPACE);
    return slice_take_prefix(rest, word);
}

/* Takes `#script (lua)`. LANGUAGE_COUNT if that is not how the text starts. */
static Language take_heading(Slice *rest) {
    Language language = 0;
    const bool opens = take_word(rest, "#script") && take_word(rest, "(");
    while (language < LANGUAGE_COUNT && !take_word(rest, language_name(language))) {
        language++;
    }
    return opens && take_word(rest, ")") ? language : LANGUAGE_COUNT;
}

static bool is_in_name(char byte) {
    return isalnum((unsigned char)byte) || byte == '_';
}

/* The first word `main` outside the comments of a script. Nowhere if there is none. */
static Span find_main(const SourceFile *file, Language language, Slice code) {
    while (code.length > 0) {
        size_t length = 0;
        while (length < code.length && is_in_name(code.bytes[length])) {
            length++;
        }
        if (slice_equal((Slice){code.bytes, length}, slice_of("main"))) {
            const uint32_t begin = file->begin + (uint32_t)(code.bytes - file->text.bytes);
            return (Span){begin, begin + (uint32_t)length};
        }
        if (slice_starts_with(code, language == LANGUAGE_LUA ? "--" : "#")) {
            slice_take_until(&code, '\n');
        } else {
            code = slice_after(code, length > 0 ? length : 1);
        }
    }
    return (Span){0};
}

static Status refuse(const Loader *loader, uint32_t begin, const char *word, const char *message) {
    return FAIL(loader->diagnostics, STATUS_BAD_INPUT,
                loader_locate(loader, (Span){begin, begin + (uint32_t)strlen(word)}), "%s",
                message);
}

Status script_load(Loader *loader, const SourceFile *file, const Token *tokens) {
    const uint32_t begin = tokens[0].span.begin;
    if (!loader->allows_scripts) {
        return refuse(loader, begin, "#script",
                      "a #script is code, which runs only with --allow-scripts");
    }
    Slice code = source_file_text(file, tokens[0].span);
    const Language language = take_heading(&code);
    if (language == LANGUAGE_COUNT) {
        return refuse(loader, begin, "#script", "expected '(python)' or '(lua)' after #script");
    }
    if (tokens[1].kind != TOKEN_DOT || tokens[2].kind != TOKEN_END) {
        return refuse(loader, begin, "#script", "this script must end with '#end.'");
    }
    Host *host = &loader->program->host;
    if (!program_uses_language(loader->program, language)) {
        host->first_script[language] = span_join(tokens[0].span, tokens[1].span);
    }
    if (host->first_main[language].begin == 0) {
        host->first_main[language] = find_main(file, language, code);
    }
    return STATUS_OK;
}
