/* Trying one mend, on any thread. The program is loaded afresh with it, and a mend that passes has
 * so been run against every expectation. */
#ifndef REPAIRS_AUDITION_H
#define REPAIRS_AUDITION_H

#include "repairs/examination.h"
#include "repairs/mend.h"

typedef struct {
    const Casebook *book;
    const Examination *before;
    const Amendment *earlier; /* that it was examined with */
    const Mend *mend;
    double deadline; /* of the whole search, on guard_clock; 0 for none */

    bool passes;
    double progress; /* up to 1; 0 if the mend is no use */
    int32_t value;   /* of its dial */
} Audition;

/* The amendment that has the mend too, with that value for its dial. */
Amendment audition_amendment(Arena *arena, const Audition *audition, int32_t value);

/* Fills in the last fields. A program that is refused, or passes a limit, is no use. */
void audition_run(Arena *arena, Audition *audition);

#endif
