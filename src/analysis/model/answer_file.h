/* Reading an answer set as a user saved it: clingo's text or JSON output, atoms, or facts. */
#ifndef ANALYSIS_MODEL_ANSWER_FILE_H
#define ANALYSIS_MODEL_ANSWER_FILE_H

#include "base/symbol_scan.h"
#include "syntax/text/source.h"

typedef struct {
    SymbolVec listed; /* atoms, and terms that #show printed */
    bool from_clingo; /* it is clingo's output, and so all that #show shows */
    uint32_t number;  /* of this answer */
    uint32_t count;   /* of the answers in the file; with several solve calls, in the last */
} SavedAnswer;

typedef struct {
    Arena *arena;
    Symbols *symbols;
    Diagnostics *diagnostics;
    const Sources *sources;
    const SourceFile *file;
    uint32_t wanted; /* from 1; 0 for the first, or for the last if the answers have costs */
} AnswerFile;

Status answer_file_read(const AnswerFile *file, SavedAnswer *answer);

/* The part of answer_file_read for JSON. It sets `count`, and leaves `number` 0 if there is no
 * such answer. */
Status answer_json_read(const AnswerFile *file, SavedAnswer *answer);

#endif
