#include "syntax/load/loader.h"

#include "base/slice_cut.h"

#define SPACE " \t\n"

static const struct {
    const char *definition;
    const char *indent; /* that a global definition may have */
} LANGUAGES[] = {
    [LANGUAGE_LUA] = {"function ", " \t"},
    [LANGUAGE_PYTHON] = {"def ", ""},
};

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

/* Where the code defines the function `main`; NULL if it does not. */
static const char *find_main(Language language, Slice code) {
    for (slice_skip(&code, " "); code.length > 0;) {
        Slice line = slice_take_until(&code, '\n');
        slice_skip(&line, LANGUAGES[language].indent);
        if (slice_take_prefix(&line, LANGUAGES[language].definition)) {
            slice_skip(&line, " ");
            const char *name = line.bytes;
            if (slice_take_prefix(&line, "main") && take_word(&line, "(")) {
                return name;
            }
        }
    }
    return NULL;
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
    const char *name = find_main(language, code);
    if (name != NULL) {
        return refuse(
            loader, file->begin + (uint32_t)(name - file->text.bytes), "main",
            "causaldbg cannot follow a script that grounds and solves by itself\n"
            "Leave this function out, and say what it does with --part 'step(1..5)' and "
            "--external ATOM. If it adds a theory, make it part of the --clingo command.");
    }
    if (!program_uses_language(loader->program, language)) {
        loader->program->host.first_script[language] = span_join(tokens[0].span, tokens[1].span);
    }
    return STATUS_OK;
}
