#include "tests/unit/syntax/loading.h"

#include "syntax/write/plain.h"
#include "syntax/write/term_write.h"

Status try_request(Test *t, ProgramRequest request, const Program **program) {
    text_clear(&t->messages);
    return program_load(t->arena, t->symbols, t->diagnostics, &request, program);
}

Status try_text(Test *t, const char *text, const Program **program) {
    const ProgramInput input = {"test.lp", text};
    return try_request(t, (ProgramRequest){.inputs = &input, .input_count = 1}, program);
}

const Program *loaded(Test *t, const char *text) {
    const Program *program;
    if (try_text(t, text, &program) != STATUS_OK) {
        EXPECT_STRING(messages(t), "");
        CU_FAIL_FATAL("the program was refused");
    }
    return program;
}

const char *messages(Test *t) {
    return text_string(&t->messages);
}

const char *refusal(Test *t, const char *text, Status status) {
    const Program *program;
    CU_ASSERT_EQUAL(try_text(t, text, &program), status);
    return messages(t);
}

const char *term_text(Test *t, const Term *term) {
    Text text = text_new(t->arena);
    term_write(&text, &(TermWriter){.symbols = t->symbols}, term);
    return text_string(&text);
}

static void write_label(Test *t, Text *out, const WrittenLabel *label) {
    Label *slots = ARENA_ARRAY(t->arena, Label, label->slot_count);
    for (uint32_t i = 0; i < label->slot_count; i++) {
        slots[i] = symbol_constant(t->symbols, term_text(t, label->slots[i].term));
    }
    causal_term_write(out, t->symbols, label->term, slots);
    text_put(out, " :: ");
}

const char *rules_of(Test *t, const Program *program) {
    Text text = text_new(t->arena);
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind != STATEMENT_RULE) {
            continue;
        }
        text_put(&text, text.length > 0 ? " " : "");
        if (statement->label != NULL) {
            write_label(t, &text, statement->label);
        }
        statement_write(&text, &(TermWriter){.symbols = t->symbols}, statement);
    }
    return text_string(&text);
}

const char *stripped(Test *t, const Program *program) {
    Text text = text_new(t->arena);
    plain_write_stripped(&text, program);
    return text_string(&text);
}
