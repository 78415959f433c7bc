/* A tree for a terminal, in three columns: what holds, where the program says so, and why.
 *
 *     fwd          boat.lp:6  b: fwd :- fwind, not ab_b.
 *     ├─ fwind     boat.lp:3  w: fact
 *     └─ not ab_b  assumed absent
 */
#ifndef REPORT_NOTATION_ROWS_H
#define REPORT_NOTATION_ROWS_H

#include "report/notation/ink.h"

typedef struct {
    Ink ink;
    const char *words; /* NULL for none */
} Phrase;

enum { MOST_PHRASES = 5 };

typedef struct {
    const char *branches; /* what stands before the subject: `│  └─ ` */
    Phrase subject;       /* a row without one is a blank line */
    const char *place;    /* may be NULL */
    Phrase phrases[MOST_PHRASES];
} Row;

typedef VEC(Row) RowVec;

/* Each line starts with `indent`, which is written as it is. */
void rows_write(Text *out, const Style *style, const RowVec *rows, const char *indent);

#endif
