/* Leaving steps out of an argument, and joining the others across them. */
#ifndef REPORT_FOLD_ARGUMENT_PASSES_H
#define REPORT_FOLD_ARGUMENT_PASSES_H

#include "report/fold/argument_outline.h"

/* Keeps the steps that --focus and --brief select. */
void argument_pass_unselected(Arena *arena, ArgumentOutline *outline);

/* Keeps the story: the steps about chosen and shown atoms, those that have a sentence or bring a
 * new name, and the first by each statement, so that every requirement is seen. */
void argument_pass_plumbing(Arena *arena, ArgumentOutline *outline);

#endif
