/* The part of a Program that is private to this folder. */
#ifndef SYNTAX_LOAD_STORE_H
#define SYNTAX_LOAD_STORE_H

#include "syntax/load/respelling.h"
#include "syntax/program.h"

typedef struct {
    Analyser *analyse;
    void *result;
} Analysis;

typedef struct ProgramStore {
    VEC(const ProgramFile *) inputs;
    Respellings respellings;
    Table predicates; /* indexes into Program.predicates */
    VEC(Analysis) analyses;
} ProgramStore;

#endif
