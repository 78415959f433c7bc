/* The places where the user's text is not plain clingo. */
#ifndef SYNTAX_LOAD_RESPELLING_H
#define SYNTAX_LOAD_RESPELLING_H

#include "base/vec.h"
#include "syntax/text/source.h"

typedef enum {
    RESPELL_REMOVE,  /* with the blanks that follow it */
    RESPELL_REPLACE, /* by `text` */
    RESPELL_COMMENT, /* a block comment, which only people get to see */
    RESPELL_INCLUDE, /* replaced by `file` */
} RespellingKind;

/* A file as a part of the program. */
typedef struct {
    const SourceFile *source;
    bool ends_outside_base; /* whatever follows it is in the part `base` again */
} ProgramFile;

/* Respellings may nest, and then only the outer one counts. */
typedef struct {
    Span span;
    RespellingKind kind;
    union {
        const char *text;
        const ProgramFile *file;
    };
} Respelling;

typedef struct {
    Arena *arena;
    VEC(Respelling) all;
} Respellings;

static inline void respellings_add(Respellings *respellings, Respelling respelling) {
    VEC_PUSH(respellings->arena, &respellings->all, respelling);
}

#endif
