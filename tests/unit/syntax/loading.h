/* Loading programs in tests. */
#ifndef TESTS_UNIT_SYNTAX_LOADING_H
#define TESTS_UNIT_SYNTAX_LOADING_H

#include "syntax/program.h"
#include "tests/support/test.h"

/* These forget earlier messages. A text is named "test.lp". */
Status try_request(Test *t, ProgramRequest request, const Program **program);
Status try_text(Test *t, const char *text, const Program **program);

/* Ends the test if the text is refused. */
const Program *loaded(Test *t, const char *text);

const char *messages(Test *t);

/* The messages for a text that must be refused with `status`. */
const char *refusal(Test *t, const char *text, Status status);

/* The rules written from their trees, each after its label and ` :: `, with spaces between. */
const char *rules_of(Test *t, const Program *program);

const char *term_text(Test *t, const Term *term);
const char *stripped(Test *t, const Program *program);

#endif
