/* --prose: the answer of a question, retold as a story and then written like any other. */
#ifndef QUESTIONS_TELLING_H
#define QUESTIONS_TELLING_H

#include "questions/question.h"

/* Refuses a problem that cannot be told in sentences. */
Status telling_check(const Problem *problem);

/* Replaces the answer by its story. Markdown gets no figure, since it is to become a letter. The
 * notes of the answer go to the author, as diagnostics, unless there is nowhere to send them. */
Status answer_retell(Arena *arena, const Style *style, Format format, Diagnostics *notes,
                     Answer *answer);

#endif
