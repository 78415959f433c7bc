#include "tests/unit/api/embedding.h"

static void keep_message(const CausaldbgDiagnostic *diagnostic, void *messages) {
    text_put(messages, diagnostic->text);
}

static void free_context(void *context) {
    causaldbg_context_free(*(CausaldbgContext **)context);
}

CausaldbgContext *test_context(Test *t) {
    CausaldbgContext **context = ARENA_NEW(t->arena, CausaldbgContext *);
    arena_defer(t->arena, free_context, context);
    CU_ASSERT_EQUAL(causaldbg_context_new(keep_message, &t->messages, context), CAUSALDBG_OK);
    return *context;
}

CausaldbgStatus load_text(CausaldbgContext *context, const char *text, CausaldbgProgram **program) {
    return causaldbg_program_load(context, &(CausaldbgInput){"test.lp", text}, 1, program);
}

CausaldbgExplanation *explain_text(CausaldbgContext *context, const char *text, const char *atom) {
    CausaldbgProgram *program;
    CausaldbgExplanation *explanation;
    load_text(context, text, &program);
    causaldbg_program_explain(program, atom, &explanation);
    return explanation;
}

bool append_to_text(const char *bytes, size_t length, void *text) {
    text_append(text, (Slice){bytes, length});
    return true;
}
