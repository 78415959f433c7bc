#include "base/symbol_scan.h"

struct SymbolScanner {
    Arena *arena;
    Symbols *symbols;
    const char *next, *end;
    SymbolVec arguments; /* of all the functions that are open, outermost first */
    Text string;
    Name predicate; /* the last outermost name: clingo prints a predicate's atoms together */
    bool too_deep;
};

/* Each of these returns NO_SYMBOL on failure. */
static Symbol scan_term(SymbolScanner *scanner, uint32_t depth);

SymbolScanner *symbol_scanner_new(Arena *arena, Symbols *symbols) {
    SymbolScanner *scanner = ARENA_MAKE(arena, SymbolScanner, .arena = arena, .symbols = symbols,
                                        .string = text_new(arena), .predicate = NAME_OF_TUPLES);
    VEC_RESERVE(arena, &scanner->arguments, 1);
    return scanner;
}

static int peek(const SymbolScanner *scanner) {
    return scanner->next < scanner->end ? *scanner->next : '\0';
}

static bool take(SymbolScanner *scanner, char byte) {
    const bool found = peek(scanner) == byte;
    scanner->next += found;
    return found;
}

static bool take_word(SymbolScanner *scanner, const char *word) {
    const Slice rest = {scanner->next, (size_t)(scanner->end - scanner->next)};
    const bool found = slice_starts_with(rest, word);
    scanner->next += found ? strlen(word) : 0;
    return found;
}

static void skip_space(SymbolScanner *scanner) {
    while (peek(scanner) == ' ' || peek(scanner) == '\t' || peek(scanner) == '\n') {
        scanner->next++;
    }
}

static bool is_digit(int byte) {
    return byte >= '0' && byte <= '9';
}

static bool is_lower(int byte) {
    return byte >= 'a' && byte <= 'z';
}

static bool is_name_byte(int byte) {
    return is_lower(byte) || is_digit(byte) || (byte >= 'A' && byte <= 'Z') || byte == '_' ||
           byte == '\'';
}

static Symbol scan_number(SymbolScanner *scanner, bool negative) {
    int64_t magnitude = 0;
    for (; is_digit(peek(scanner)); scanner->next++) {
        magnitude = magnitude * 10 + (*scanner->next - '0');
        if (magnitude > (int64_t)INT32_MAX + negative) {
            return NO_SYMBOL;
        }
    }
    return symbol_number(scanner->symbols, (int32_t)(negative ? -magnitude : magnitude));
}

/* After the opening quote. */
static Symbol scan_string(SymbolScanner *scanner) {
    text_clear(&scanner->string);
    while (!take(scanner, '"')) {
        const bool escaped = take(scanner, '\\');
        const int byte = peek(scanner);
        if (escaped ? byte != 'n' && byte != '"' && byte != '\\' : byte == '\n' || byte == '\0') {
            return NO_SYMBOL;
        }
        text_put_char(&scanner->string, (char)(escaped && byte == 'n' ? '\n' : byte));
        scanner->next++;
    }
    return symbol_string(scanner->symbols, text_slice(&scanner->string));
}

static Name scan_name(SymbolScanner *scanner, uint32_t depth) {
    const char *const start = scanner->next;
    while (peek(scanner) == '_' || peek(scanner) == '\'') {
        scanner->next++;
    }
    if (!is_lower(peek(scanner))) {
        return NO_SYMBOL;
    }
    while (is_name_byte(peek(scanner))) {
        scanner->next++;
    }
    const Slice name = {start, (size_t)(scanner->next - start)};
    if (depth > 0) {
        return symbol_string(scanner->symbols, name);
    }
    if (!slice_equal(name, symbol_text(scanner->symbols, scanner->predicate))) {
        scanner->predicate = symbol_string(scanner->symbols, name);
    }
    return scanner->predicate;
}

/* After the opening parenthesis. */
static Symbol scan_arguments(SymbolScanner *scanner, Signature signature, uint32_t depth) {
    const uint32_t first = scanner->arguments.count;
    bool more = true;
    for (skip_space(scanner); !take(scanner, ')'); skip_space(scanner)) {
        const Symbol argument = more ? scan_term(scanner, depth + 1) : NO_SYMBOL;
        if (argument == NO_SYMBOL) {
            return NO_SYMBOL;
        }
        VEC_PUSH(scanner->arena, &scanner->arguments, argument);
        skip_space(scanner);
        more = take(scanner, ',');
    }
    const Symbol *arguments = scanner->arguments.items + first;
    signature.arity = scanner->arguments.count - first;
    scanner->arguments.count = first;
    if (signature.name == NAME_OF_TUPLES && signature.arity == 1 && !more) {
        return signature.negative ? NO_SYMBOL : arguments[0]; /* `(a)` is not a tuple */
    }
    return symbol_function(scanner->symbols, signature, arguments);
}

static Symbol scan_function(SymbolScanner *scanner, bool negative, uint32_t depth) {
    const Name name = peek(scanner) == '(' ? NAME_OF_TUPLES : scan_name(scanner, depth);
    if (name == NO_SYMBOL) {
        return NO_SYMBOL;
    }
    const Signature signature = {.name = name, .negative = negative};
    return take(scanner, '(') ? scan_arguments(scanner, signature, depth)
                              : symbol_function(scanner->symbols, signature, NULL);
}

static Symbol scan_term(SymbolScanner *scanner, uint32_t depth) {
    if (depth > DEEPEST_TERM) {
        scanner->too_deep = true;
        return NO_SYMBOL;
    }
    if (take(scanner, '"')) {
        return scan_string(scanner);
    }
    if (peek(scanner) == '#') {
        return take_word(scanner, "#inf")   ? SYMBOL_INFIMUM
               : take_word(scanner, "#sup") ? SYMBOL_SUPREMUM
                                            : NO_SYMBOL;
    }
    const bool negative = take(scanner, '-');
    return is_digit(peek(scanner)) ? scan_number(scanner, negative)
                                   : scan_function(scanner, negative, depth);
}

ScanResult symbol_scan(SymbolScanner *scanner, Slice *rest, Symbol *symbol) {
    scanner->next = rest->bytes;
    scanner->end = rest->bytes + rest->length;
    scanner->arguments.count = 0;
    scanner->too_deep = false;
    *symbol = scan_term(scanner, 0);
    *rest = (Slice){scanner->next, (size_t)(scanner->end - scanner->next)};
    return *symbol != NO_SYMBOL ? SCAN_OK : scanner->too_deep ? SCAN_TOO_DEEP : SCAN_MALFORMED;
}

Symbol symbol_scan_whole(SymbolScanner *scanner, Slice text) {
    Symbol symbol;
    return symbol_scan(scanner, &text, &symbol) == SCAN_OK && text.length == 0 ? symbol : NO_SYMBOL;
}
