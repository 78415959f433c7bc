/* Reading clingo's text output, in whatever pieces it arrives. */
#ifndef SOLVER_TRANSCRIPT_H
#define SOLVER_TRANSCRIPT_H

#include "base/symbol_scan.h"
#include "solver/model.h"

/* clingo's last word. */
typedef enum {
    CONCLUSION_NONE,
    CONCLUSION_UNKNOWN,
    CONCLUSION_UNSATISFIABLE,
    CONCLUSION_SATISFIABLE,
    CONCLUSION_OPTIMUM,
} Conclusion;

/* Why the reading ended early. */
typedef enum {
    STOP_NONE,
    STOP_NONSENSE,
    STOP_TOO_DEEP,
    STOP_PAST_LAST_CALL,
} TranscriptStop;

typedef struct {
    uint32_t most_calls; /* stop when a later solve call begins; 0 for no limit */
    bool shows_terms;    /* a model may list terms that are not atoms */
    bool keeps_worse;    /* as in SolveRequest */

    ModelVec models; /* of the latest call; if they have costs, only the best */
    uint32_t calls;
    uint32_t release;               /* as in Installation, if the banner tells it */
    uint32_t last_number;           /* of an answer */
    uint64_t conflicts, rules;      /* from the statistics; 0 without them */
    double seconds, search_seconds; /* likewise: in all, and of those in search */
    bool has_times;
    Conclusion conclusion;
    bool optimum_repeated; /* the best cost came twice, so clingo had proved it optimal */
    TranscriptStop stop;
    Text stray; /* the start of the last text that meant nothing to the reader */

    Arena *arena; /* private, like the fields that follow */
    const Symbols *symbols;
    SymbolScanner *scanner;
    Text pending;
    TheoryValues assignment;     /* that came before its model */
    TheoryValues *in_assignment; /* that the next line gives; else NULL */
    bool in_model, in_string, after_backslash;
    SymbolVec atoms;
} Transcript;

/* The models live in `arena`, and the buffers in `scratch`. */
Transcript transcript_new(Arena *arena, Arena *scratch, Symbols *symbols);

/* False once `stop` is set. */
bool transcript_read(Transcript *transcript, Slice bytes);

/* CONCLUSION_NONE for any other line. */
Conclusion conclusion_of_line(Slice line);

#endif
