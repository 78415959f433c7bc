/* The arguments that a user may pass on to clingo. */
#ifndef SOLVER_ARGUMENTS_H
#define SOLVER_ARGUMENTS_H

#include "base/diagnostic.h"

/* Refuses an argument that would change the form of clingo's output, make it print what is not a
 * stable model, or give it text that causaldbg has not read. */
Status clingo_argument_check(Diagnostics *diagnostics, const char *argument);

typedef enum {
    ARGUMENT_HARMLESS, /* it is known to suit every run, or every run needs it */
    ARGUMENT_NARROWS,  /* a run with it may miss models, optimal ones too */
    ARGUMENT_OTHER,
} ArgumentEffect;

/* Of one that has passed the check. Only the harmless ones reach the runs that causaldbg adds. */
ArgumentEffect clingo_argument_effect(const char *argument);

/* Whether `argument` sets the same long option as `option`, which is spelled in full. Values are
 * not compared. clingo accepts any prefix of a name, but each option only once. */
bool clingo_argument_sets(const char *argument, const char *option);

#endif
