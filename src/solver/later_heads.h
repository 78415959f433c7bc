/* clingo says that an atom is in no rule head if it has not yet grounded one. In a program of
 * several parts, the head may still come. */
#ifndef SOLVER_LATER_HEADS_H
#define SOLVER_LATER_HEADS_H

#include "syntax/program.h"

typedef enum {
    LATER_HEAD_NONE,
    LATER_HEAD_IN_TIME,  /* `check` reads what `step` derives, which only step 0 lacks */
    LATER_HEAD_TOO_LATE, /* the atom's rule is grounded without it */
} LaterHead;

/* `atom` is as clingo prints it in that message, and `use` is its place. */
LaterHead later_head_of(const Program *program, Slice atom, Span use);

#endif
