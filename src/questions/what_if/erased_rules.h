/* The edits that take out the ground rules whose labels are erased. */
#ifndef QUESTIONS_WHAT_IF_ERASED_RULES_H
#define QUESTIONS_WHAT_IF_ERASED_RULES_H

#include "questions/what_if/erased_labels.h"
#include "reduct/labels/labelling.h"

/* A label that no rule can have is an error. */
Status erase_rules(const Problem *problem, const ErasedLabels *erasure, Labelling *labelling,
                   Edits *edits);

#endif
