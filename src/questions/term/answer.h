/* The answer of `term` is a TermAnalysis. */
#ifndef QUESTIONS_TERM_ANSWER_H
#define QUESTIONS_TERM_ANSWER_H

#include "questions/question.h"
#include "questions/term/analysis.h"

extern const Question TERM_QUESTION;

Wording term_word;
Painting term_paint;
JsonMembers term_write_json;

#endif
