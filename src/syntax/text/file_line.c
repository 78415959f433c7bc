#include "syntax/text/file_line.h"

#include "base/slice_cut.h"

Status file_line_read(Diagnostics *diagnostics, const char *option, const char *text,
                      FileLine *place) {
    const char *colon = strrchr(text, ':');
    Slice digits = slice_of(colon != NULL ? colon + 1 : "");
    int64_t line;
    if (!slice_take_number(&digits, &line) || digits.length > 0 || line < 1 || line > UINT32_MAX) {
        return FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "%s takes a place such as encoding.lp:12, not '%s'", option, text);
    }
    const Slice file = {text, (size_t)(colon - text)};
    *place = (FileLine){option, text, slice_equal(file, slice_of("-")) ? slice_of("<stdin>") : file,
                        (uint32_t)line};
    return STATUS_OK;
}

static bool is_named(const SourceFile *file, Slice name) {
    const size_t length = strlen(file->name);
    const char *tail = length >= name.length ? file->name + length - name.length : NULL;
    return file->is_program && tail != NULL && slice_equal(slice_of(tail), name) &&
           (tail == file->name || tail[-1] == '/');
}

/* NULL if it is none, or is in doubt. */
static const SourceFile *named_file(const Sources *sources, Slice name, uint32_t *count) {
    const SourceFile *found = NULL;
    *count = 0;
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const SourceFile *file = sources_file(sources, i);
        if (is_named(file, name)) {
            if (strlen(file->name) == name.length) {
                return file;
            }
            found = ++*count == 1 ? file : NULL;
        }
    }
    return found;
}

bool file_line_meets(const FileLine *place, const Sources *sources, Span span) {
    uint32_t count;
    return sources_line(sources, span) <= place->line &&
           place->line <= sources_line(sources, (Span){span.end - 1, span.end}) &&
           sources_file_of(sources, span) == named_file(sources, place->file, &count);
}

Status file_line_require_file(Diagnostics *diagnostics, const Sources *sources,
                              const FileLine *place) {
    uint32_t count;
    return named_file(sources, place->file, &count) != NULL
               ? STATUS_OK
               : FAIL(diagnostics, STATUS_BAD_INPUT, NOWHERE,
                      "%s: %s of the program's files is called '%.*s'", place->option,
                      count == 0 ? "none" : "more than one", SLICE_ARGS(place->file));
}
