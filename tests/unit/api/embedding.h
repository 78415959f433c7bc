/* A context of the public library that lasts as long as a test. */
#ifndef TESTS_UNIT_API_EMBEDDING_H
#define TESTS_UNIT_API_EMBEDDING_H

#include "tests/support/test.h"

#include <causaldbg/causaldbg.h>

#define BOAT "p: port. s: starb. w: fwind.\na: fwd :- port, starb.\nb: fwd :- fwind, not calm.\n"

/* Its diagnostics go to `t->messages`. */
CausaldbgContext *test_context(Test *t);

/* The file is called "test.lp". */
CausaldbgStatus load_text(CausaldbgContext *context, const char *text, CausaldbgProgram **program);

/* NULL if it fails. */
CausaldbgExplanation *explain_text(CausaldbgContext *context, const char *text, const char *atom);

/* A CausaldbgWriter, for a Text. */
bool append_to_text(const char *bytes, size_t length, void *text);

#endif
