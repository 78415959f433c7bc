/* The files that describe the command line, written from its tables when it is built. */
#ifndef CLI_MANUAL_MANUAL_H
#define CLI_MANUAL_MANUAL_H

#include "cli/usage.h"

void write_man_page(Text *out);
void write_markdown_page(Text *out);
void write_bash_completion(Text *out);
void write_zsh_completion(Text *out);

#endif
