/* Keeping from clingo the ground rules that an erasure removes. */
#ifndef QUESTIONS_WHAT_IF_ERASED_RULES_H
#define QUESTIONS_WHAT_IF_ERASED_RULES_H

#include "problem/variant.h"
#include "questions/what_if/erasure.h"
#include "reduct/labels/labelling.h"

/* A label that no rule can have is an error. */
Status erase_rules(Variant *variant, const Erasure *erasure, Labelling *labelling);

#endif
