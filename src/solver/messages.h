/* Passing on what clingo writes to standard error, at the user's own file and line. */
#ifndef SOLVER_MESSAGES_H
#define SOLVER_MESSAGES_H

#include "syntax/write/plain.h"

typedef struct {
    Diagnostics *diagnostics;
    const Program *program;
    const PlainProgram *plain;
    uint32_t lines_before; /* in clingo's input, before `plain` */
    bool relays_warnings;
    Text pending;    /* bytes that do not yet make a whole message */
    Text complaints; /* what had no place, such as the reason of a crash */

    Status status; /* STATUS_OK until an error has been reported */
    bool out_of_memory;
    bool refused_arguments;
    Table seen; /* private, like the fields that follow */
    bool is_in_traceback;
} Messages;

/* Reports each message as soon as it is whole, so that a long run does not hold it back. */
void messages_read(Messages *messages, Slice bytes);

/* Reports what is left. */
void messages_finish(Messages *messages);

#endif
