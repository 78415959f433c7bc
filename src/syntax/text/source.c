#include "syntax/text/source.h"

#include "syntax/text/edit.h"
#include "syntax/text/encoding.h"
#include "syntax/text/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_INPUT = 1 << 30, READ_SIZE = 1 << 16 };

typedef struct {
    SourceFile file;
    Lines lines;
    const SourceFile *original; /* among the earlier sources, if there are `edits` */
    Edits edits;
} Source;

struct Sources {
    Arena *arena;
    Diagnostics *diagnostics;
    VEC(Source *) all;
    IdVec begins;
    uint32_t end; /* the last offset in use; each file has one for its end */
    const Sources *earlier;
    const Edits *edits;
};

Sources *sources_new(Arena *arena, Diagnostics *diagnostics) {
    return ARENA_MAKE(arena, Sources, .arena = arena, .diagnostics = diagnostics);
}

static Status admit(const Sources *sources, const char *name, size_t length) {
    if (sources->end + length > (size_t)MOST_INPUT + sources->all.count) {
        return FAIL(sources->diagnostics, STATUS_LIMIT, (Location){.file = name},
                    "the input is larger than the limit of 1 GiB");
    }
    return STATUS_OK;
}

void sources_inherit(Sources *sources, const Sources *earlier, const Edits *edits) {
    sources->earlier = earlier;
    sources->edits = edits;
}

static const SourceFile *find_text(const Sources *sources, const char *name, Slice text) {
    VEC_EACH (Source *const, source, &sources->all) {
        if (slice_equal((*source)->file.text, text) && strcmp((*source)->file.name, name) == 0) {
            return &(*source)->file;
        }
    }
    return NULL;
}

static void inherit_edits(const Sources *sources, const char *name, Source *source, Text *text) {
    source->original = find_text(sources->earlier, name, text_slice(text));
    if (source->original != NULL) {
        const Span whole = source_file_span(source->original);
        source->edits = edits_within(sources->edits, whole);
        text_clear(text);
        edits_apply(text, source->original, whole, &source->edits);
    }
}

static Status add_text(Sources *sources, const char *name, Text *text, bool is_program,
                       const SourceFile **file) {
    Text saved = text_new(sources->arena);
    if (!encoding_is_plain(text_slice(text))) {
        text_append(&saved, text_slice(text));
    }
    const char *fault = encoding_normalise(text);
    if (fault != NULL) {
        return FAIL(sources->diagnostics, STATUS_BAD_INPUT, (Location){.file = name}, "%s", fault);
    }
    Source *source = ARENA_NEW(sources->arena, Source);
    if (sources->earlier != NULL && sources->edits != NULL && is_program) {
        inherit_edits(sources, name, source, text);
    }
    TRY(admit(sources, name, text->length));
    source->file = (SourceFile){
        .name = slice_copy(sources->arena, slice_of(name)),
        .text = text_slice(text),
        .begin = sources->end + 1,
        .is_program = is_program,
        .saved = text_slice(saved.length > 0 && source->edits.count == 0 ? &saved : text)};
    source->lines = (Lines){.arena = sources->arena, .text = source->file.text};
    VEC_RESERVE(sources->arena, &sources->begins, 1); /* so that both grow, or neither */
    VEC_PUSH(sources->arena, &sources->all, source);
    VEC_PUSH(sources->arena, &sources->begins, source->file.begin);
    sources->end = source_file_span(&source->file).end;
    *file = &source->file;
    return STATUS_OK;
}

Status sources_add(Sources *sources, const char *name, Slice bytes, bool is_program,
                   const SourceFile **file) {
    TRY(admit(sources, name, bytes.length));
    *file = is_program ? NULL : find_text(sources, name, bytes);
    if (*file != NULL) {
        return STATUS_OK;
    }
    Text text = text_new(sources->arena);
    text_append(&text, bytes);
    return add_text(sources, name, &text, is_program, file);
}

typedef struct {
    const char *name;
    Span from;
    int descriptor; /* negative until it is open */
} Input;

static void close_input(void *resource) {
    const Input *input = resource;
    if (input->descriptor >= 0) {
        close(input->descriptor);
    }
}

static Status refuse(const Sources *sources, const Input *input, int error) {
    return FAIL(sources->diagnostics, STATUS_BAD_INPUT, sources_locate(sources, input->from),
                "cannot read '%s': %s", input->name,
                error == EISDIR ? "it is a directory, not a file" : strerror(error));
}

static Status read_all(const Sources *sources, const Input *input, Text *text) {
    struct stat status;
    if (input->descriptor < 0 || fstat(input->descriptor, &status) != 0) {
        return refuse(sources, input, errno);
    }
    const size_t expected = S_ISREG(status.st_mode) ? (size_t)status.st_size : 0;
    TRY(admit(sources, input->name, expected));
    text_make_room(text, expected + 1);
    for (;;) {
        if (text->length + 1 == text->capacity) {
            text_make_room(text, READ_SIZE);
        }
        const ssize_t count =
            read(input->descriptor, text->bytes + text->length, text->capacity - text->length - 1);
        if (count == 0) {
            return STATUS_OK;
        }
        if (count < 0 && errno != EINTR) {
            return refuse(sources, input, errno);
        }
        text->length += count > 0 ? (size_t)count : 0;
        TRY(admit(sources, input->name, text->length));
        guard_poll(arena_guard(sources->arena));
    }
}

Status sources_read(Sources *sources, const char *path, Span from, const SourceFile **file) {
    const bool is_standard = strcmp(path, "-") == 0;
    const char *name = is_standard ? "<stdin>" : path;
    for (uint32_t i = 0; sources->earlier != NULL && i < sources->earlier->all.count; i++) {
        const SourceFile *known = sources_file(sources->earlier, i);
        if (known->is_program && strcmp(known->name, name) == 0) {
            return sources_add(sources, name, known->saved, true, file);
        }
    }
    Arena *scratch = arena_new(sources->arena);
    Input *input = ARENA_MAKE(scratch, Input, .name = name, .from = from, .descriptor = -1);
    arena_defer(scratch, close_input, input);
    input->descriptor =
        is_standard ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0) : open(path, O_RDONLY | O_CLOEXEC);
    Text text = text_new(sources->arena);
    const Status status = read_all(sources, input, &text);
    arena_free(scratch);
    return status == STATUS_OK ? add_text(sources, name, &text, true, file) : status;
}

uint32_t sources_count(const Sources *sources) {
    return sources->all.count;
}

const SourceFile *sources_file(const Sources *sources, uint32_t index) {
    return &sources->all.items[index]->file;
}

static Source *source_of(const Sources *sources, Span span) {
    const uint32_t count = offsets_up_to(&sources->begins, span.begin);
    return count > 0 ? sources->all.items[count - 1] : NULL;
}

const SourceFile *sources_file_of(const Sources *sources, Span span) {
    const Source *source = source_of(sources, span);
    return source != NULL ? &source->file : NULL;
}

Slice sources_text(const Sources *sources, Span span) {
    const SourceFile *file = sources_file_of(sources, span);
    return file != NULL ? source_file_text(file, span) : slice_of("");
}

uint32_t sources_line(const Sources *sources, Span span) {
    Source *source = source_of(sources, span);
    if (source == NULL) {
        return 0;
    }
    const uint32_t offset = span.begin - source->file.begin;
    if (source->edits.count == 0) {
        return lines_number_at(&source->lines, offset);
    }
    const uint32_t before = edits_origin(&source->edits, source->original->begin + offset);
    return sources_line(sources->earlier, (Span){before, before});
}

Location sources_locate(const Sources *sources, Span span) {
    Source *source = source_of(sources, span);
    if (source == NULL) {
        return NOWHERE;
    }
    const Slice line_text = lines_text(
        &source->lines, lines_number_at(&source->lines, span.begin - source->file.begin));
    const Slice text = source_file_text(&source->file, span);
    return (Location){.file = source->file.name,
                      .line = sources_line(sources, span),
                      .line_text = line_text,
                      .offset = (uint32_t)(text.bytes - line_text.bytes),
                      .length = (uint32_t)text.length};
}
