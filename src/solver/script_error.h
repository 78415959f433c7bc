/* What clingo says when a script fails, in Python and in Lua:
 *
 *     *** ERROR: (clingo): -:8:3-8: error: error calling python function:
 *       Traceback (most recent call last):
 *         File "<-:2:1-7:6>", line 3, in f
 *       ZeroDivisionError: division by zero
 *
 *     *** ERROR: (clingo): -:7:3-8: error: error calling f:
 *       RuntimeError: [string "-:2:1-6:6"]:3: attempt to index a nil value */
#ifndef SOLVER_SCRIPT_ERROR_H
#define SOLVER_SCRIPT_ERROR_H

#include "base/text.h"
#include "base/vec.h"

/* From 5.5, clingo names neither the script nor the call at which Python failed. This script, if it
 * comes first, has such errors told in the form above. */
extern const char SCRIPT_ERROR_LOCATOR[];

typedef struct {
    const char *words; /* the exception */
    IdVec lines;       /* of clingo's input, at which the frames stand; the innermost last */
} ScriptError;

/* Takes the lines after the heading, up to an empty one. */
ScriptError script_error_take(Arena *arena, Slice *rest);

#endif
