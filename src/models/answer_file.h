/* Reading an answer set as a user saved it: clingo's text or JSON output, atoms, or facts. */
#ifndef MODELS_ANSWER_FILE_H
#define MODELS_ANSWER_FILE_H

#include "base/symbol_scan.h"
#include "solver/model.h"
#include "syntax/program.h"

typedef struct {
    SymbolVec listed;        /* atoms, and terms that #show printed */
    TheoryValues assignment; /* from a line of its own */
    bool from_clingo;        /* it is clingo's output, and so all that #show shows */
    uint32_t number;         /* of this answer, as clingo printed it; else its place in the file */
    uint32_t count;          /* of the answers in the file; with several solve calls, in the last */
    bool has_namesake;       /* an earlier answer has the same number, as under --opt-mode=optN */
    bool may_be_earlier;     /* the count may run through several solve calls */
} SavedAnswer;

typedef struct {
    Arena *arena;
    Symbols *symbols;
    Diagnostics *diagnostics;
    const Sources *sources;
    const SourceFile *file;
    uint32_t wanted;    /* from 1; 0 for the first, or for the last if the answers improve */
    bool several_calls; /* the program can have answers in more than one solve call */
} AnswerFile;

Status answer_file_read(const AnswerFile *file, SavedAnswer *answer);

typedef VEC(SavedAnswer) SavedAnswerVec;

/* Appends all, but for those by which clingo only neared the optimum. UNSATISFIABLE lists none. */
Status answer_file_read_all(const AnswerFile *file, SavedAnswerVec *answers);

/* Moves what a theory's solver printed as atoms to the assignment. */
void saved_answer_separate_values(Arena *arena, const Program *program, SavedAnswer *answer);

#endif
