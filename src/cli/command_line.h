/* From the words of the command line to a command and its options. */
#ifndef CLI_COMMAND_LINE_H
#define CLI_COMMAND_LINE_H

#include "cli/usage.h"

/* Reads the words after the program's name; NULL ends them. `*command` stays NULL only with --help
 * or --version, and with either of those the operands are not checked. */
Status command_line_read(Diagnostics *diagnostics, char *const *words, const Question **command,
                         Options *options);

/* The same for a line of the shell, which names no files. It adds to `options`. */
Status command_line_read_question(Diagnostics *diagnostics, char *const *words,
                                  const Question **command, Options *options);

bool word_could_be_atom(const char *word);

/* Whether it has a comma, or starts with `not`. */
bool word_could_be_conjunction(const char *word);

#endif
