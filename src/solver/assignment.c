#include "solver/assignment.h"

#include "base/slice_cut.h"
#include "base/symbol_write.h"

/* Some releases of clingo-dl print each number as a string. */
static Symbol unquoted(Symbols *symbols, Symbol value) {
    Slice text =
        symbol_kind(symbols, value) == KIND_STRING ? symbol_text(symbols, value) : (Slice){0};
    int64_t number;
    return text.length > 0 && slice_take_number(&text, &number) && text.length == 0 &&
                   number == (int32_t)number
               ? symbol_number(symbols, (int32_t)number)
               : value;
}

bool assignment_of_atom(const Program *program, Symbol atom, TheoryValue *value) {
    Symbols *symbols = program->symbols;
    if (!program_has_theory(program) || !symbol_is_atom(symbols, atom)) {
        return false;
    }
    const Signature signature = symbol_signature(symbols, atom);
    const char *name = symbol_text(symbols, signature.name).bytes;
    const Predicate *own = program_predicate(program, signature);
    if (signature.arity != 2 || (own != NULL && own->is_defined) ||
        (strcmp(name, "dl") != 0 && strcmp(name, "val") != 0 && strcmp(name, "__csp") != 0)) {
        return false;
    }
    const Symbol *arguments = symbol_arguments(symbols, atom);
    *value = (TheoryValue){arguments[0], unquoted(symbols, arguments[1])};
    return true;
}

AssignmentPlace assignment_heading(Slice line) {
    return slice_starts_with(line, "Assignment:")        ? ASSIGNMENT_AFTER_MODEL
           : slice_starts_with(line, "Valid assignment") ? ASSIGNMENT_BEFORE_MODEL
                                                         : ASSIGNMENT_NONE;
}

void assignment_read(Arena *arena, SymbolScanner *scanner, Slice line, TheoryValues *values) {
    TheoryValue pair;
    while (line.length > 0 && symbol_scan(scanner, &line, &pair.variable) == SCAN_OK &&
           slice_take_prefix(&line, "=") && symbol_scan(scanner, &line, &pair.value) == SCAN_OK &&
           (line.length == 0 || line.bytes[0] == ' ')) {
        VEC_PUSH(arena, values, pair);
        slice_skip(&line, " ");
    }
}

static bool uses_atom(const Program *program, const char *name) {
    const SymbolVec *atoms = &program->theory.atoms;
    return ids_contain(atoms->items, atoms->count, symbol_string(program->symbols, slice_of(name)));
}

bool assignment_write_pins(Text *out, const Program *program, const TheoryValues *values) {
    const Symbols *symbols = program->symbols;
    const bool has_sums = uses_atom(program, "sum") || uses_atom(program, "dom");
    bool is_pinned = has_sums || uses_atom(program, "diff");
    VEC_EACH (const TheoryValue, entry, values) {
        is_pinned &= symbol_kind(symbols, entry->value) == KIND_NUMBER;
    }
    for (uint32_t i = 0; is_pinned && i < values->count; i++) {
        const char *variable = symbol_spelling(out->arena, symbols, values->items[i].variable);
        const long long number = symbol_number_value(symbols, values->items[i].value);
        if (has_sums) {
            text_format(out, "&sum { %s } = %lld.\n", variable, number);
        } else {
            text_format(out, "&diff { %s - 0 } <= %lld. &diff { 0 - %s } <= %lld.\n", variable,
                        number, variable, -number);
        }
    }
    return is_pinned;
}
