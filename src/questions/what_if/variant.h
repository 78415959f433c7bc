/* A program for clingo, without the ground rules that an erasure removes. */
#ifndef QUESTIONS_WHAT_IF_VARIANT_H
#define QUESTIONS_WHAT_IF_VARIANT_H

#include "questions/what_if/erasure.h"
#include "reduct/labels/labelling.h"

/* By the index of a statement, the text that replaces it, or NULL. A label that no rule can have is
 * an error. */
Status variant_of(const Problem *problem, const Erasure *erasure, Labelling *labelling,
                  const char *const **replacements);

#endif
