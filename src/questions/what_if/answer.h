/* The answer of `what-if` is a WhatIf. */
#ifndef QUESTIONS_WHAT_IF_ANSWER_H
#define QUESTIONS_WHAT_IF_ANSWER_H

#include "questions/question.h"
#include "questions/what_if/what_if.h"

Wording what_if_word;
Telling what_if_tell;
JsonMembers what_if_write_json;

#endif
