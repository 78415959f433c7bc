#include "base/symbol_write.h"

/* Shared parts can make a term of 30 symbols take gigabytes to write. */
enum { LONGEST_SPELLING = 32 << 20 };

typedef struct {
    Text *out;
    const Symbols *symbols;
    size_t length; /* so far, and at least */
} SymbolWriter;

static void write_symbol(SymbolWriter *writer, Symbol symbol);

static void write_string(Text *out, Slice bytes) {
    text_put_char(out, '"');
    for (size_t i = 0; i < bytes.length; i++) {
        const char byte = bytes.bytes[i];
        if (byte == '\n') {
            text_put(out, "\\n");
            continue;
        }
        if (byte == '"' || byte == '\\') {
            text_put_char(out, '\\');
        }
        text_put_char(out, byte);
    }
    text_put_char(out, '"');
}

static void write_name(Text *out, const Symbols *symbols, Signature signature) {
    if (signature.negative) {
        text_put_char(out, '-');
    }
    text_append(out, symbol_text(symbols, signature.name));
}

static void write_function(SymbolWriter *writer, Symbol function) {
    Text *out = writer->out;
    const Symbols *symbols = writer->symbols;
    const Signature signature = symbol_signature(symbols, function);
    const bool tuple = signature.name == NAME_OF_TUPLES;
    writer->length += symbol_text(symbols, signature.name).length + signature.arity;
    if (writer->length > LONGEST_SPELLING) {
        guard_escape(arena_guard(out->arena), BREACH_LONG_TERM);
    }
    write_name(out, symbols, signature);
    if (signature.arity == 0 && !tuple) {
        return;
    }
    text_put_char(out, '(');
    for (uint32_t i = 0; i < signature.arity; i++) {
        if (i > 0) {
            text_put_char(out, ',');
        }
        write_symbol(writer, symbol_arguments(symbols, function)[i]);
    }
    if (tuple && signature.arity == 1) {
        text_put_char(out, ',');
    }
    text_put_char(out, ')');
}

static void write_symbol(SymbolWriter *writer, Symbol symbol) {
    Text *out = writer->out;
    const Symbols *symbols = writer->symbols;
    switch (symbol_kind(symbols, symbol)) {
    case KIND_INFIMUM:
        text_put(out, "#inf");
        break;
    case KIND_NUMBER:
        text_put_number(out, symbol_number_value(symbols, symbol));
        break;
    case KIND_STRING:
        writer->length += symbol_text(symbols, symbol).length;
        write_string(out, symbol_text(symbols, symbol));
        break;
    case KIND_FUNCTION:
        write_function(writer, symbol);
        break;
    case KIND_SUPREMUM:
        text_put(out, "#sup");
        break;
    }
}

void symbol_write(Text *out, const Symbols *symbols, Symbol symbol) {
    write_symbol(&(SymbolWriter){out, symbols, 0}, symbol);
}

const char *symbol_spelling(Arena *arena, const Symbols *symbols, Symbol symbol) {
    Text text = text_new(arena);
    symbol_write(&text, symbols, symbol);
    return text_string(&text);
}

void symbol_write_unquoted(Text *out, const Symbols *symbols, Symbol symbol) {
    if (symbol_kind(symbols, symbol) == KIND_STRING) {
        text_append(out, symbol_text(symbols, symbol));
    } else {
        symbol_write(out, symbols, symbol);
    }
}

void signature_write(Text *out, const Symbols *symbols, Signature signature) {
    write_name(out, symbols, signature);
    text_put_char(out, '/');
    text_put_number(out, signature.arity);
}

const char *signature_spelling(Arena *arena, const Symbols *symbols, Signature signature) {
    Text text = text_new(arena);
    signature_write(&text, symbols, signature);
    return text_string(&text);
}

const char *signature_atom(Arena *arena, const Symbols *symbols, Signature signature) {
    Text atom = text_new(arena);
    write_name(&atom, symbols, signature);
    text_put_char(&atom, '(');
    for (uint32_t i = 0; i < signature.arity; i++) {
        text_format(&atom, "%sX%u", i > 0 ? "," : "", i);
    }
    text_put_char(&atom, ')');
    return text_string(&atom);
}
