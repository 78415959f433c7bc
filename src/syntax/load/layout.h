/* The part of a Program that is private to this folder. */
#ifndef SYNTAX_LOAD_LAYOUT_H
#define SYNTAX_LOAD_LAYOUT_H

#include "syntax/load/edit.h"
#include "syntax/program.h"

typedef struct ProgramLayout {
    VEC(const ProgramFile *) inputs;
    Edits edits;
    Table predicates; /* indexes into Program.predicates */
} ProgramLayout;

#endif
