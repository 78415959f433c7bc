/* What --help and --version print. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "cli/usage.h"

/* A line in a list of commands. */
void help_write_entry(Text *out, const char *head, const char *words);

/* The list of commands. */
void help_write_overview(Text *out);

void help_write_command(Text *out, const Question *command);

/* Ours, and those of the clingo and the Graphviz that would be used. */
void help_write_versions(Text *out, const Options *options);

#endif
