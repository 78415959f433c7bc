#include "solver/later_heads.h"

#include "base/slice_cut.h"
#include "syntax/walk.h"

/* Of `-p`, `p(#Inc0,"a,b")` or `(-p(X))`. */
static Signature signature_of(Symbols *symbols, Slice atom) {
    slice_take_prefix(&atom, "(");
    Signature signature = {.negative = slice_take_prefix(&atom, "-")};
    signature.name = symbol_string(symbols, slice_take_until(&atom, '('));
    signature.arity = atom.length > 0;
    bool in_string = false;
    for (size_t i = 0, open = 1; i < atom.length && open > 0; i++) {
        const char byte = atom.bytes[i];
        i += in_string && byte == '\\';
        in_string ^= byte == '"';
        open += !in_string && byte == '(';
        open -= !in_string && byte == ')';
        signature.arity += !in_string && open == 1 && byte == ',';
    }
    return signature;
}

static bool is_in_part(const Program *program, const Statement *statement, const char *name) {
    return statement->part->parameter_count == 1 &&
           slice_equal(symbol_text(program->symbols, statement->part->name), slice_of(name));
}

LaterHead later_head_of(const Program *program, Slice atom, Span use) {
    const uint32_t predicate = predicate_number(program, signature_of(program->symbols, atom));
    if (predicate == NO_ID || !program->predicates.items[predicate].is_defined) {
        return LATER_HEAD_NONE;
    }
    Uses heads = {arena_new(program->symbols->arena), .program = program};
    bool is_in_step = false;
    bool is_checked = false;
    for (uint32_t i = 0; program->is_incremental && i < program->statements.count; i++) {
        const Statement *statement = &program->statements.items[i];
        if (is_in_part(program, statement, "step")) {
            find_heads(&heads, statement);
            VEC_EACH (const PredicateUse, head, &heads.list) {
                is_in_step |= head->predicate == predicate;
            }
        }
        is_checked |= statement->span.begin <= use.begin && use.begin < statement->span.end &&
                      is_in_part(program, statement, "check");
    }
    arena_free(heads.arena);
    return is_checked && is_in_step ? LATER_HEAD_IN_TIME : LATER_HEAD_TOO_LATE;
}
