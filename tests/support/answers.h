/* Answers and documents, as the user gets them. */
#ifndef TESTS_SUPPORT_ANSWERS_H
#define TESTS_SUPPORT_ANSWERS_H

#include "report/document.h"
#include "tests/support/test.h"

/* `data` is an answer to the question of that name. */
const char *test_render(Test *t, const char *question, const void *data, Format format,
                        const Style *style);

/* Finishes the document. */
const char *test_document_text(Test *t, Document *document);

#endif
