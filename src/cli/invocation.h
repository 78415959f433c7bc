/* One run of one command: what a command is given, and how it loads its program and answers. */
#ifndef CLI_INVOCATION_H
#define CLI_INVOCATION_H

#include "api/rendering.h"
#include "cli/command.h"
#include "cli/output_file.h"
#include "cli/terminal.h"

typedef struct Invocation {
    Arena *arena;
    Symbols *symbols;
    Diagnostics *diagnostics;
    const Command *command;
    Options *options;
    Terminal *terminal;
    OutputFileVec outputs;
} Invocation;

/* Loads the files with the options that bear on them, and makes sure that no output would
 * overwrite one. */
Status invocation_load(Invocation *invocation, Problem **problem);

/* Calls `write` for each -o file and for standard output. Files change only if all goes well. */
Status invocation_deliver(Invocation *invocation, AnswerWriter *write, const void *answer);

/* Settles the outputs and their formats. It is called before the command runs. */
Status invocation_plan_outputs(Invocation *invocation);

#endif
