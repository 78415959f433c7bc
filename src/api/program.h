/* CausaldbgProgram, as its solutions and explanations see it. */
#ifndef API_PROGRAM_H
#define API_PROGRAM_H

#include "api/call.h"
#include "problem/session.h"
#include "report/explanation.h"

struct CausaldbgProgram {
    Handle handle;
    Session *session;
};

/* A copy of a problem for one question: it allocates in the call's arena, until the call's
 * deadline, so freeing the answer gives the memory back. */
Problem *call_problem(Call *call, const Problem *loaded);

/* Makes an explanation the result of the call in whose arena it was found. */
void call_give_explanation(Call *call, const Problem *problem, const Explanation *explanation);

const char *const *spellings_of(Arena *arena, const Symbols *symbols, const Symbol *items,
                                uint32_t count);

#endif
