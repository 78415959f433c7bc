#include "report/notation/ink.h"

#include "base/symbol_write.h"
#include "base/utf8.h"

/* Only the basic colours, which a terminal's theme keeps legible on its own background. */
static const char *const ESCAPES[] = {
    [INK_PLAIN] = "",
    [INK_STRONG] = "\033[1m",
    [INK_FAINT] = "\033[2m",
    [INK_LABEL] = "\033[36m",
    [INK_SOURCE] = "\033[32m",
    [INK_CHOICE] = "\033[35m",
    [INK_ASSUMPTION] = "\033[34m",
    [INK_WARNING] = "\033[33m",
    [INK_FAILURE] = "\033[31m",
};

void ink_begin(Text *out, const Style *style, Ink ink) {
    text_put(out, style->colour ? ESCAPES[ink] : "");
}

void ink_end(Text *out, const Style *style, Ink ink) {
    text_put(out, style->colour && ink != INK_PLAIN ? "\033[0m" : "");
}

void ink_write(Text *out, const Style *style, Ink ink, const char *words) {
    if (*words != '\0') {
        ink_begin(out, style, ink);
        utf8_put_printable(out, slice_of(words));
        ink_end(out, style, ink);
    }
}

void ink_symbol(Text *out, const Style *style, Ink ink, const Symbols *symbols, Symbol symbol) {
    Arena *scratch = arena_new(out->arena);
    ink_write(out, style, ink, symbol_spelling(scratch, symbols, symbol));
    arena_free(scratch);
}
