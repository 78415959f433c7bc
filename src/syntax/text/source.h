/* The text of every input, decoded, in one space of offsets. */
#ifndef SYNTAX_TEXT_SOURCE_H
#define SYNTAX_TEXT_SOURCE_H

#include "base/diagnostic.h"
#include "base/vec.h"

/* Bytes `begin` to `end` of the sources. The zeroed span is nowhere. */
typedef struct {
    uint32_t begin, end;
} Span;

typedef struct {
    const char *name; /* as the user wrote it, or as an #include led to it */
    Slice text;       /* UTF-8 with "\n" line ends, whatever the file had */
    uint32_t begin;   /* the offset of its first byte */
    bool is_program;  /* false for an argument, such as the atom to explain */
    Slice saved;      /* the bytes that `text` was decoded from */
} SourceFile;

static inline Span span_join(Span first, Span last) {
    return (Span){first.begin, last.end};
}

/* The empty one at its end. */
static inline Span span_after(Span span) {
    return (Span){span.end, span.end};
}

/* By where they begin, and then by where they end. */
static inline int span_compare(Span left, Span right) {
    return left.begin != right.begin ? COMPARE(left.begin, right.begin)
                                     : COMPARE(left.end, right.end);
}

static inline Span source_file_span(const SourceFile *file) {
    return (Span){file->begin, file->begin + (uint32_t)file->text.length};
}

/* `span` must lie in `file`. */
static inline Slice source_file_text(const SourceFile *file, Span span) {
    return (Slice){file->text.bytes + (span.begin - file->begin), span.end - span.begin};
}

typedef struct Sources Sources;
struct Edits;

Sources *sources_new(Arena *arena, Diagnostics *diagnostics);

/* Reads and decodes a file; "-" is standard input, which gets the name "<stdin>". `from` is the
 * place that asked for it. */
Status sources_read(Sources *sources, const char *path, Span from, const SourceFile **file);

/* Adds text that is already in memory. Both strings are copied. An argument that comes again keeps
 * its first place. */
Status sources_add(Sources *sources, const char *name, Slice bytes, bool is_program,
                   const SourceFile **file);

/* Files that `earlier` has read are taken from it: a pipe cannot be read twice, and a file may have
 * changed since. Its `edits` are made in them, and every place keeps the line that it had there.
 * Either may be NULL. */
void sources_inherit(Sources *sources, const Sources *earlier, const struct Edits *edits);

uint32_t sources_count(const Sources *sources);
const SourceFile *sources_file(const Sources *sources, uint32_t index);

/* NULL for nowhere. */
const SourceFile *sources_file_of(const Sources *sources, Span span);

Slice sources_text(const Sources *sources, Span span);

/* Both take logarithmic time. */
uint32_t sources_line(const Sources *sources, Span span);
Location sources_locate(const Sources *sources, Span span);

/* The text on one line: without comments, and each run of white space as one space. */
void sources_write_compact(Text *out, const Sources *sources, Span span);

#endif
