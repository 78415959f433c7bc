/* The words for a count, which its rows and its picture share. */
#ifndef REPORT_PARTS_COUNT_WORDS_H
#define REPORT_PARTS_COUNT_WORDS_H

#include "argument/deductions.h"
#include "report/sentence.h"

typedef enum { COUNT_NEED, COUNT_ROOM, COUNT_LINK } CountRole;

/* What one statement brings to a count. */
typedef struct {
    CountRole role;
    const char *heading;      /* `need 31`, `room 30` or `with` */
    const Citation *citation; /* may be NULL */
    Sentence detail;          /* `5 each for F = 1, 2, 3`; may be empty */
    bool is_folded;           /* it leaves some of them out */
} CountLine;

typedef VEC(CountLine) CountLines;

/* Each detail names about `most` portions. */
CountLines lines_of_count(Arena *arena, const Symbols *symbols, const Deduction *count,
                          uint32_t most);

/* `a need of 31, but room for only 30` */
Sentence balance_words(Arena *arena, const Balance *balance);

/* `F = 1`, `(D,P) = (0,2), Q = a` or an atom; NULL if it has no name. */
const char *portion_name(Arena *arena, const Symbols *symbols, const BalanceEntry *entry,
                         const Portion *portion);

#endif
