/* The one form of a change to a program: edits, each a span and the text that takes its place.
 *
 * They can be applied to a stretch of text, printed as a diff, loaded as a program
 * (load/edited.h), or made in the text that clingo gets (write/plain.h). */
#ifndef SYNTAX_TEXT_EDIT_H
#define SYNTAX_TEXT_EDIT_H

#include "base/vec.h"
#include "syntax/text/source.h"

typedef struct {
    Span span; /* empty to insert */
    const char *text;
} Edit;

/* By position, with an insertion before what starts at its place. They do not overlap. */
typedef struct Edits {
    Edit *items;
    uint32_t count, capacity;
} Edits;

/* It borrows `text`. Insertions at one place stay in the order in which they were added. */
void edits_add(Arena *arena, Edits *edits, Span span, const char *text);

/* Those that lie within the span, its ends included. They are borrowed. */
Edits edits_within(const Edits *edits, Span span);

/* Writes a stretch of one file, with the edits that lie within it. */
void edits_apply(Text *out, const SourceFile *file, Span span, const Edits *edits);

/* Where the byte came from that the edits, all of one file, move to `offset`. The text of an edit
 * comes from its start. */
uint32_t edits_origin(const Edits *edits, uint32_t offset);

/* Adds an edit of the text that the edits have made of `file`. Its span counts from the start of
 * that text. It merges with the edits that it touches. */
void edits_add_later(Arena *arena, Edits *edits, const SourceFile *file, Edit later);

/* A stretch of the sources with its edits, on one line as sources_write_compact has it. */
void edits_write_compact(Text *out, const Sources *sources, Span span, const Edits *edits);

/* Extends the text of each edit by the comments in its span, which must hold whole tokens. */
void edits_keep_comments(Arena *arena, const Sources *sources, Edits *edits);

/* For a reader: only the lines that change, decoded, as they are and as they would be. */
void edits_write_preview(Text *out, const Sources *sources, const Edits *edits);

/* A unified diff for `patch -p1` and `git apply`, in the encoding and the line ends of each file.
 * Its paths start in the working folder; if a file lies outside it, the first line says where. */
void edits_write_diff(Text *out, const Sources *sources, const Edits *edits);

#endif
