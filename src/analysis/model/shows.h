/* What a program's #show statements make clingo print. */
#ifndef ANALYSIS_MODEL_SHOWS_H
#define ANALYSIS_MODEL_SHOWS_H

#include "syntax/program.h"

typedef enum {
    SHOW_NOTHING,   /* `#show.` */
    SHOW_SIGNATURE, /* `#show p/2.` */
    SHOW_TERM,      /* `#show t : body.`, which hides no atom */
} ShowKind;

typedef struct {
    ShowKind kind;
    Signature signature;
    Slice term, body; /* as clingo text; the body may be empty */
} Show;

Show show_read(Arena *arena, const Program *program, const Statement *statement);

typedef struct {
    bool hides_atoms; /* those whose signature is not listed here */
    VEC(Signature) signatures;
    bool has_terms;
} Shows;

Shows program_shows(Arena *arena, const Program *program);

bool shows_predicate(const Shows *shows, Signature signature);

#endif
