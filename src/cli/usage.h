/* How the help, the manuals and the errors spell commands and options. */
#ifndef CLI_USAGE_H
#define CLI_USAGE_H

#include "questions/question.h"

/* "ATOM FILE..." */
const char *operands_spelling(Operands operands);

/* "causaldbg solve boat.lp -n 0" */
const char *command_example(Arena *arena, const Question *command);

/* "text, json": those that the command writes, or all if it is NULL. */
void formats_write(Text *out, const Question *command, const char *separator);

/* The choices of an option that takes a value, or else its placeholder. */
void option_write_values(Text *out, const Option *option, const Question *command,
                         const char *separator);

/* "-o, --output FILE", and what the help says of it. */
const char *option_usage(Arena *arena, const Option *option, const Question *command);
const char *option_meaning(Arena *arena, const Option *option);

#endif
