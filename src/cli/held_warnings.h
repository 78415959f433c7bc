/* clingo warns as it grounds, long before it is known which rules an answer is about. So its
 * warnings wait here. Those that bear on the answer are then shown, and the rest get one line. */
#ifndef CLI_HELD_WARNINGS_H
#define CLI_HELD_WARNINGS_H

#include "problem/problem.h"
#include "report/document.h"

typedef struct {
    Arena *arena; /* outlives the questions of a shell */
    VEC(struct HeldWarning) list;
} HeldWarnings;

void held_warnings_add(HeldWarnings *held, const Diagnostic *warning, bool colour);

/* Whether some have not been shown in full. */
bool held_warnings_remain(const HeldWarnings *held);

/* Finds those that bear on the answer which the document words. Without this, any may. */
void held_warnings_weigh(HeldWarnings *held, Problem *problem, const Document *answer);

/* To standard error, each at most once in full. It allocates nothing, so it works after a breach.
 */
void held_warnings_write(HeldWarnings *held, bool shows_all);

#endif
