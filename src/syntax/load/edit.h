/* The places where the user's text is not plain clingo. */
#ifndef SYNTAX_LOAD_EDIT_H
#define SYNTAX_LOAD_EDIT_H

#include "base/vec.h"
#include "syntax/text/source.h"

typedef enum {
    EDIT_REMOVE,  /* with the blanks that follow it */
    EDIT_REPLACE, /* by `text` */
    EDIT_COMMENT, /* a block comment, which only people get to see */
    EDIT_INCLUDE, /* replaced by `file` */
} EditKind;

/* A file as a part of the program. */
typedef struct {
    const SourceFile *source;
    bool ends_outside_base; /* whatever follows it is in the part `base` again */
} ProgramFile;

/* Edits may nest, and then only the outer one counts. */
typedef struct {
    Span span;
    EditKind kind;
    union {
        const char *text;
        const ProgramFile *file;
    };
} Edit;

typedef struct {
    Arena *arena;
    VEC(Edit) all;
} Edits;

static inline void edits_add(Edits *edits, Edit edit) {
    VEC_PUSH(edits->arena, &edits->all, edit);
}

#endif
