/* Reading an option's value from its text. */
#ifndef OPTIONS_OPTION_VALUE_H
#define OPTIONS_OPTION_VALUE_H

#include "options/option_table.h"

/* Checks `value`, which is NULL for a flag, and stores it in the option's field. `spelling` is the
 * option as the user wrote it. */
Status option_store(Diagnostics *diagnostics, const Option *option, Slice spelling,
                    const char *value, Options *options);

#endif
