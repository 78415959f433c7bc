#include "report/notation/tex.h"

#include "base/utf8.h"

#include <ctype.h>

/* Greek, Cyrillic and the scripts after them, which the Latin fonts of pdfTeX lack. */
enum { FIRST_OTHER_SCRIPT = 0x370, FIRST_SYMBOL = 0x2000, FIRST_EAST_ASIAN = 0x2E80 };

/* \cdbgchar sets a character; where pdfTeX has no definition for it, that is a `?` and a warning.
 * The others are for what LaTeX's default encoding, OT1, has no place for. */
const char TEX_DEFINITIONS[] =
    "\\ifdefined\\Umathcode\n"
    "  \\def\\cdbgchar#1{#1}\\def\\cdbgcork#1{#1}\\def\\cdbgquote{\\textquotedbl}%\n"
    "\\else\n"
    "  \\def\\cdbgchar#1{\\ifcsname u8:\\detokenize{#1}\\endcsname#1\\else\n"
    "    \\string?\\PackageWarning{causaldbg}{No font for \\detokenize{#1}}\\fi}%\n"
    "  \\def\\cdbgcork#1{{\\fontencoding{T1}\\selectfont#1}}%\n"
    "  \\def\\cdbgquote{\\ifcsname\\encodingdefault\\string\\textquotedbl\\endcsname\n"
    "    \\textquotedbl\\else{\\normalfont\\ttfamily\\char34}\\fi}%\n"
    "\\fi\\frenchspacing\n";

static const char ONLY_IN_T1[] = "«»‹›‚„ÐðÞþĐđŊŋĄąĘęĮįŲųǪǫ˛";

/* The algebra's operators, and the signs that causaldbg itself writes. Those of ASCII are operators
 * only in a term. */
static const struct {
    const char *text, *maths;
} SIGNS[] = {
    {"·", "\\cdot "},
    {"*", "\\ast "},
    {"+", "+"},
    {"=", "="},
    {"<", "<"},
    {">", ">"},
    {"≤", "\\leq "},
    {"≥", "\\geq "},
    {"≠", "\\neq "},
    {"∥", "\\parallel "},
    {"…", "\\dots "},
    {"→", "\\to "},
    {"←", "\\gets "},
    {"×", "\\times "},
    {"≰", "\\not\\leq "},
    {"↑", "{\\uparrow}"},
    {"μ", "\\mu "},
    {"∨", "\\lor "},
    {"-", "{-}"},
    {"(", "("},
    {")", ")"},
    {"'", "{}'"},
    {",", ",\\penalty900 "},
    {" ", ""},
};

/* NULL if `text` starts with none. */
static const char *take_sign(Slice *text) {
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (slice_starts_with(*text, SIGNS[i].text)) {
            utf8_take(text);
            return SIGNS[i].maths;
        }
    }
    return NULL;
}

/* Every typewriter font has ASCII in its usual places, which other fonts do not. */
static void write_ascii(Text *out, char character, bool is_code) {
    static const char *const SPECIALS[0x80] = {
        ['\\'] = "\\textbackslash{}",  ['~'] = "\\textasciitilde{}",
        ['^'] = "\\textasciicircum{}", ['<'] = "\\textless{}",
        ['>'] = "\\textgreater{}",     ['|'] = "\\textbar{}",
        ['"'] = "\\cdbgquote{}",       ['`'] = "\\`{}",
    };
    if (is_code && strchr("\\~^<>|\"$_{}", character) != NULL) {
        text_format(out, "{\\char%d}", character);
    } else if (SPECIALS[(int)character] != NULL) {
        text_put(out, SPECIALS[(int)character]);
    } else if (strchr("#$%&_{}", character) != NULL) {
        text_format(out, "\\%c", character);
    } else if (strchr(":;!?", character) != NULL) {
        text_format(out, "\\string%c", character); /* babel can make these active */
    } else {
        text_put_char(out, character);
    }
}

static void write_beyond_ascii(Text *out, Slice *text) {
    const char *sign = take_sign(text);
    if (sign != NULL) {
        text_format(out, "$%s$", sign);
        return;
    }
    char bytes[5] = "";
    const char *start = text->bytes;
    utf8_take(text);
    memcpy(bytes, start, (size_t)(text->bytes - start));
    text_format(out, strstr(ONLY_IN_T1, bytes) != NULL ? "\\cdbgcork{%s}" : "\\cdbgchar{%s}",
                bytes);
}

/* Whether a line should not end after this much of some code. */
static bool ends_with_prefix(Slice code) {
    return slice_equal(code, slice_of(":-")) || slice_equal(code, slice_of("not")) ||
           (code.length > 4 && memcmp(code.bytes + code.length - 4, " not", 4) == 0);
}

static void write_words(Text *out, Slice text, bool is_code) {
    const char *start = text.bytes;
    for (char before = '\0'; text.length > 0;) {
        const char character = text.bytes[0];
        if (!isascii(character)) {
            write_beyond_ascii(out, &text);
        } else {
            if (character == before && strchr("-,'<> ", character) != NULL) {
                text_put(out, character == ' ' ? "\\" : "\\/"); /* or the two would become one */
            } else if (before == ',' && character != ' ') {
                text_put(out, "\\penalty200 ");
            } else if (is_code && character == ' ' &&
                       ends_with_prefix((Slice){start, (size_t)(text.bytes - start)})) {
                text_put(out, "\\nobreak\\");
            }
            write_ascii(out, character, is_code);
            utf8_take(&text);
        }
        before = character;
    }
}

static Slice printable(Arena *arena, const char *words) {
    Text text = text_new(arena);
    utf8_put_printable(&text, slice_of(words));
    return text_slice(&text);
}

void tex_prose(Text *out, const char *words) {
    write_words(out, printable(out->arena, words), false);
}

void tex_code(Text *out, const char *code) {
    text_put(out, "\\texttt{");
    write_words(out, printable(out->arena, code), true);
    text_put(out, "}");
}

/* A name, a number, or a string with its quotes; else one character. */
static Slice take_operand(Slice *text) {
    const char *bytes = text->bytes;
    size_t length = 0;
    if (bytes[0] == '"') {
        for (length = 1; length < text->length && bytes[length] != '"'; length++) {
            length += bytes[length] == '\\';
        }
        length = length < text->length ? length + 1 : text->length;
    }
    while (bytes[0] != '"' && length < text->length && isascii(bytes[length]) &&
           (isalnum(bytes[length]) || bytes[length] == '_')) {
        length++;
    }
    *text = (Slice){bytes + length, text->length - length};
    if (length == 0) {
        utf8_take(text);
    }
    return (Slice){bytes, (size_t)(text->bytes - bytes)};
}

/* Each word of a string is a box of its own, so that a line can break between them. */
static void write_text_in_maths(Text *out, Slice text) {
    for (bool is_last = false; !is_last;) {
        const char *space = memchr(text.bytes, ' ', text.length);
        const size_t length = space != NULL ? (size_t)(space - text.bytes) : text.length;
        is_last = space == NULL;
        text_put(out, "\\mbox{\\itshape ");
        write_words(out, (Slice){text.bytes, length}, false);
        text_put(out, is_last ? "}" : "}\\allowbreak\\ ");
        text = (Slice){text.bytes + length + !is_last, text.length - length - !is_last};
    }
}

static void write_operand(Text *out, Slice operand) {
    const char first = operand.bytes[0];
    if (!isascii(first) || (!isalnum(first) && first != '_')) {
        write_text_in_maths(out, operand);
        return;
    }
    text_put(out, isdigit(first) ? "{" : "\\mathit{");
    write_words(out, operand, false);
    text_put(out, "}");
}

void tex_maths(Text *out, const char *term) {
    text_put(out, "\\(");
    for (Slice rest = printable(out->arena, term); rest.length > 0;) {
        const char *sign = take_sign(&rest);
        if (sign != NULL) {
            text_put(out, sign);
        } else {
            write_operand(out, take_operand(&rest));
        }
    }
    text_put(out, "\\)");
}

void tex_note_scripts(Diagnostics *diagnostics, Slice tex) {
    while (tex.length > 0) {
        const uint32_t character = utf8_take(&tex);
        if (character >= FIRST_OTHER_SCRIPT && character != UTF8_REPLACEMENT &&
            (character < FIRST_SYMBOL || character >= FIRST_EAST_ASIAN)) {
            diagnose(diagnostics, SEVERITY_NOTE, NOWHERE,
                     "some text is not Latin; pdflatex prints '?' for it unless the document is "
                     "set up for that script, as it can be with xelatex or lualatex");
            return;
        }
    }
}
