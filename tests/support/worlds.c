#include "tests/support/worlds.h"

#include "base/slice_cut.h"
#include "base/symbol_scan.h"

#include <stdio.h>

static void require(Test *t, bool condition, const char *text) {
    if (!condition) {
        printf("\ncannot read:\n%s\n%s", text, text_string(&t->messages));
        guard_escape(arena_guard(t->arena), BREACH_NONE);
    }
}

const Program *test_program(Test *t, const char *text) {
    const ProgramInput input = {"test.lp", text};
    const ProgramRequest request = {.inputs = &input, .input_count = 1};
    const Program *program = NULL;
    require(t, program_load(t->arena, t->symbols, t->diagnostics, &request, &program) == STATUS_OK,
            text);
    return program;
}

static Symbol scan(Test *t, Slice spelling) {
    const Symbol symbol = symbol_scan_whole(symbol_scanner_new(t->arena, t->symbols), spelling);
    require(t, symbol != NO_SYMBOL, slice_copy(t->arena, spelling));
    return symbol;
}

Symbol test_symbol(Test *t, const char *spelling) {
    return scan(t, slice_of(spelling));
}

World *test_world(Test *t, const char *text, const char *atoms, LabelMode mode) {
    const Program *program = test_program(t, text);
    Model *model = ARENA_NEW(t->arena, Model);
    for (Slice rest = slice_of(atoms); rest.length > 0;) {
        VEC_PUSH(t->arena, &model->atoms, scan(t, slice_take_until(&rest, ' ')));
    }
    LabelOptions *labels = ARENA_NEW(t->arena, LabelOptions);
    labels->mode = mode;
    return world_new(t->arena, t->diagnostics, program, model, labels, NULL);
}
