/* One run of one command: it loads the program, asks the question, and delivers the answer. */
#ifndef CLI_INVOCATION_H
#define CLI_INVOCATION_H

#include "cli/output_file.h"
#include "cli/terminal.h"
#include "questions/rendering.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Question *command;
    Options *options;
    Terminal *terminal;
    Problem *problem; /* once it is loaded; NULL if the operands are terms */
    OutputFileVec outputs;
    NumberedRows *rows; /* for standard output, as in Rendering */
    bool is_in_shell, has_previewed;
} Invocation;

/* STATUS_WRONG_PREMISE is exit code 1. */
Status invocation_run(Invocation *invocation);

/* The same, for a program that is loaded. */
Status invocation_answer(Invocation *invocation, Problem *problem);

/* For --help and --version. */
Status invocation_print_help(const Invocation *invocation);

/* Settles the outputs and their formats. */
Status invocation_plan_outputs(Invocation *invocation);

/* To each -o file and to standard output. Files change only if all goes well. */
Status invocation_deliver(Invocation *invocation, const Answer *answer);

/* For Asking.preview: text goes to a terminal at once, if the user has had to wait for it. */
Status invocation_preview(void *asker, const void *data);

/* To standard output. */
Status invocation_print(const Invocation *invocation, Slice bytes);

#endif
