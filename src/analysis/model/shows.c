#include "analysis/model/shows.h"

#include "base/slice_cut.h"
#include "base/symbol_scan.h"
#include "syntax/write/plain.h"

/* A term has no colon outside its strings. */
static size_t term_length(Slice text) {
    bool in_string = false;
    size_t length = 0;
    for (; length < text.length && (in_string || text.bytes[length] != ':'); length++) {
        in_string ^= text.bytes[length] == '"';
        length += text.bytes[length] == '\\' && in_string && length + 1 < text.length;
    }
    return length;
}

static bool read_signature(Arena *arena, Symbols *symbols, Slice rest, Signature *signature) {
    const bool negative = slice_take_prefix(&rest, "-");
    slice_skip(&rest, " ");
    Symbol name;
    if (symbol_scan(symbol_scanner_new(arena, symbols), &rest, &name) != SCAN_OK ||
        !symbol_is_atom(symbols, name) || symbol_signature(symbols, name).arity > 0) {
        return false;
    }
    int64_t arity = -1;
    slice_skip(&rest, " ");
    if (slice_take_prefix(&rest, "/")) {
        slice_skip(&rest, " ");
        slice_take_number(&rest, &arity);
        slice_skip(&rest, " ");
    }
    *signature = (Signature){symbol_signature(symbols, name).name, (uint32_t)arity, negative};
    return arity >= 0 && rest.length == 0;
}

Show show_read(Arena *arena, const Program *program, const Statement *statement) {
    Text text = text_new(arena);
    plain_write_span(&text, program->sources, statement->span);
    Slice rest = text_slice(&text);
    rest.length--; /* the dot */
    slice_take_prefix(&rest, "#show");
    slice_skip(&rest, " ");
    Show show = {.kind = SHOW_NOTHING};
    if (read_signature(arena, program->symbols, rest, &show.signature)) {
        show.kind = SHOW_SIGNATURE;
    } else if (rest.length > 0) {
        show = (Show){.kind = SHOW_TERM, .term = {rest.bytes, term_length(rest)}};
        show.body = slice_after(rest, show.term.length);
        slice_take_prefix(&show.body, ":");
    }
    return show;
}

Shows program_shows(Arena *arena, const Program *program) {
    Shows shows = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind != STATEMENT_SHOW) {
            continue;
        }
        const Show show = show_read(arena, program, statement);
        shows.has_terms |= show.kind == SHOW_TERM;
        shows.hides_atoms |= show.kind != SHOW_TERM;
        if (show.kind == SHOW_SIGNATURE) {
            VEC_PUSH(arena, &shows.signatures, show.signature);
        }
    }
    return shows;
}

bool shows_predicate(const Shows *shows, Signature signature) {
    VEC_EACH (const Signature, shown, &shows->signatures) {
        if (signature_equal(*shown, signature)) {
            return true;
        }
    }
    return !shows->hides_atoms;
}
