#include "tests/support/answers.h"

#include "questions/rendering.h"
#include "report/formats/formats.h"

const char *test_render(Test *t, const char *question, const void *data, Format format,
                        const Style *style) {
    Text out = text_new(t->arena);
    const Rendering rendering = {format, style, .diagnostics = t->diagnostics};
    CU_ASSERT_EQUAL(answer_render(&out, &(Answer){question_named(question), data}, &rendering),
                    STATUS_OK);
    return text_string(&out);
}

const char *test_document_text(Test *t, Document *document) {
    Text out = text_new(t->arena);
    document_finish(document);
    document_write_text(&out, document);
    return text_string(&out);
}
