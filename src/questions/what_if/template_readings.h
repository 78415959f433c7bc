/* Reading an xclingo text back: for which values of its terms a template gives that text. */
#ifndef QUESTIONS_WHAT_IF_TEMPLATE_READINGS_H
#define QUESTIONS_WHAT_IF_TEMPLATE_READINGS_H

#include "base/budget.h"
#include "reduct/compile/compile.h"

enum { MOST_READING_STEPS = WORK_UNIT / 10 };

/* Appends a condition such as `#true, X = ("1";1)` for each way of cutting the text to fit the
 * template. `holes` and `fillers` are as in LabelSlot, the latter as clingo text. False if that
 * takes too long. */
bool template_readings(const Compiler *compiler, Symbol template, const uint32_t *holes,
                       const StringVec *fillers, Symbol text, StringVec *conditions);

#endif
