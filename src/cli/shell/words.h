/* Cutting a line of the shell into words. */
#ifndef CLI_SHELL_WORDS_H
#define CLI_SHELL_WORDS_H

#include "base/diagnostic.h"
#include "base/vec.h"

typedef VEC(char *) Words;

/* Quotes work as on the command line, but an atom needs none: between its parentheses, spaces and
 * double quotes stand as they are. Nor does a conjunction. A word that starts with `%` or `#`
 * starts a comment. The words are followed by NULL. */
Status line_words(Diagnostics *diagnostics, const char *line, Words *words);

#endif
