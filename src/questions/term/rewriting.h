/* One move towards a term's canonical form. */
#ifndef QUESTIONS_TERM_REWRITING_H
#define QUESTIONS_TERM_REWRITING_H

#include "questions/term/form.h"
#include "questions/term/laws.h"

enum { MOST_LAWS_IN_MOVE = 2 };

/* A law and the form that it gives; before them, perhaps, another that prepares the ground. */
typedef struct {
    uint32_t count;
    Law laws[MOST_LAWS_IN_MOVE];
    const Form *results[MOST_LAWS_IN_MOVE];
} Rewrite;

/* A move with no laws means that the form is canonical, up to commutativity. */
Rewrite next_move(const FormMaker *maker, const Form *form);

#endif
