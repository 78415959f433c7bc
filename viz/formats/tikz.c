/* TikZ that needs no package but tikz, and defines nothing outside its picture. */
#include "viz/formats/formats.h"

#include "base/utf8.h"

#include <ctype.h>

/* TeX's largest length is 16,383 points. */
enum { LONGEST_SIDE = 16000 };

/* Greek, Cyrillic and the scripts after them, which the T1 fonts of pdfTeX lack. */
enum { FIRST_OTHER_SCRIPT = 0x370, FIRST_SYMBOL = 0x2000, FIRST_EAST_ASIAN = 0x2E80 };

/* \cdbgtext sets a line, and narrows it if this document's fonts would overflow its room.
 * \cdbgchar sets a character; where pdfTeX has no definition for it, that is a `?` and a warning.
 * \cdbgscript does so in the document's own encoding, which may hold another script. */
static const char PROLOGUE[] =
    "% Drawn by causaldbg. \\input it in a document that has \\usepackage{tikz}.\n"
    "% To fit a column: \\resizebox{\\linewidth}{!}{\\input{...}}\n"
    "\\begin{tikzpicture}[x=1bp, y=-1bp, line join=round, inner sep=0pt, outer sep=0pt]\n"
    "\\ifdefined\\Umathcode\n"
    "  \\def\\cdbgface{\\sffamily}\\def\\cdbgword{\\rmfamily\\itshape}\n"
    "  \\def\\cdbgchar#1{#1}\\def\\cdbgscript#1{#1}\n"
    "\\else\n"
    "  \\def\\cdbgface{\\usefont{T1}{phv}{m}{n}}\\def\\cdbgword{\\usefont{T1}{ptm}{m}{it}}\n"
    "  \\def\\cdbgchar#1{\\ifcsname u8:\\detokenize{#1}\\endcsname#1\\else\n"
    "    \\string?\\PackageWarning{causaldbg}{No font for \\detokenize{#1}}\\fi}\n"
    "  "
    "\\def\\cdbgscript#1{{\\fontencoding{\\encodingdefault}\\fontshape{n}\\sffamily\\cdbgchar{#1}}}"
    "\n"
    "\\fi\n"
    "\\def\\cdbgtext#1#2#3{\\sbox0{\\cdbgface\\fontsize{#1}{#1}\\selectfont#3}%\n"
    "  \\ifdim\\wd0>#2bp\\resizebox{#2bp}{\\height}{\\usebox0}\\else\\usebox0\\fi}\n";

/* The algebra's operators, and the signs that causaldbg itself writes. */
static const struct {
    const char *text, *maths;
} OPERATORS[] = {
    {"·", "\\cdot "}, {" * ", "\\ast "}, {" *", "\\ast "},  {" + ", "+"},     {" +", "+"},
    {" = ", "="},     {" ≤ ", "\\leq "}, {" ≥ ", "\\geq "}, {"…", "\\dots "},
};

static bool is_of_other_script(uint32_t character) {
    return character >= FIRST_OTHER_SCRIPT &&
           (character < FIRST_SYMBOL || character >= FIRST_EAST_ASIAN) &&
           character != UTF8_REPLACEMENT;
}

static void write_character(Text *out, uint32_t character) {
    static const char *const SPECIALS[0x80] = {
        ['\\'] = "\\textbackslash{}",   ['~'] = "\\textasciitilde{}",
        ['^'] = "\\textasciicircum{}",  ['<'] = "\\textless{}",
        ['>'] = "\\textgreater{}",      ['|'] = "\\textbar{}",
        ['"'] = "\\textquotedbl{}",     ['`'] = "\\`{}",
        ['\''] = "\\textquotesingle{}", [' '] = "\\ ",
    };
    if (character >= COUNT_OF(SPECIALS)) {
        text_put(out, is_of_other_script(character) ? "\\cdbgscript{" : "\\cdbgchar{");
        utf8_put(out, character);
        text_put(out, "}");
    } else if (SPECIALS[character] != NULL) {
        text_put(out, SPECIALS[character]);
    } else if (strchr("#$%&_{}", (int)character) != NULL) {
        text_format(out, "\\%c", (int)character);
    } else if (strchr(":;!?", (int)character) != NULL) {
        text_format(out, "\\string%c", (int)character); /* babel can make these active */
    } else {
        text_put_char(out, (char)character);
    }
}

static void write_words(Text *out, Slice text) {
    for (uint32_t before = 0; text.length > 0;) {
        const uint32_t character = utf8_take(&text);
        if (character == before && (character == '-' || character == ',')) {
            text_put(out, "\\/"); /* or the two would make a ligature */
        }
        write_character(out, character);
        before = character;
    }
}

static void write_operand(Text *out, Slice operand) {
    bool is_plain = true;
    for (size_t i = 0; i < operand.length; i++) {
        const char byte = operand.bytes[i];
        is_plain &= (isascii(byte) && isalnum(byte)) || strchr("(),_", byte) != NULL;
    }
    if (operand.length == 0) {
        text_put(out, "{}");
        return;
    }
    text_put(out, is_plain ? "\\mathit{" : "\\mbox{\\cdbgword ");
    write_words(out, operand);
    text_put(out, "}");
}

static size_t operator_at(const char *text) {
    size_t i = 0;
    while (i < COUNT_OF(OPERATORS) && !slice_starts_with(slice_of(text), OPERATORS[i].text)) {
        i++;
    }
    return i;
}

static void write_maths(Text *out, const char *term) {
    text_put(out, "$");
    const char *operand = term;
    while (*term != '\0') {
        const size_t found = operator_at(term);
        if (found == COUNT_OF(OPERATORS)) {
            term++;
            continue;
        }
        write_operand(out, (Slice){operand, (size_t)(term - operand)});
        text_put(out, OPERATORS[found].maths);
        operand = term += strlen(OPERATORS[found].text);
    }
    write_operand(out, slice_of(operand));
    text_put(out, "$");
}

static void write_colour(Text *out, const char *key, Colour colour) {
    text_format(out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, colour >> 16, colour >> 8 & 0xFF,
                colour & 0xFF);
}

static void write_point(Text *out, const char *before, Point point) {
    text_format(out, "%s(%s,%s)", before, decimal(point.x, 1).digits, decimal(point.y, 1).digits);
}

static void write_path(Text *out, const Path *path, Pen pen) {
    static const char *const DASHES[] = {
        [DASH_NONE] = "", [DASH_DASHED] = ", dashed", [DASH_DOTTED] = ", dotted"};
    write_colour(out, "\\path[draw", pen.stroke);
    if (pen.fill != NO_COLOUR) {
        write_colour(out, ", fill", pen.fill);
    }
    text_format(out, ", line width=%sbp%s]", decimal(pen.width, 1).digits, DASHES[pen.dash]);
    const Point *points = path->points.items;
    write_point(out, " ", points[0]);
    for (uint32_t i = 0; i + 3 < path->points.count; i += 3) {
        if (segment_is_straight(&points[i])) {
            write_point(out, " -- ", points[i + 3]);
        } else {
            write_point(out, "\n  .. controls ", points[i + 1]);
            write_point(out, " and ", points[i + 2]);
            write_point(out, " .. ", points[i + 3]);
        }
    }
    text_put(out, path->closed ? " -- cycle;\n" : ";\n");
}

static void write_lettering(Text *out, const Lettering *lettering) {
    static const char *const ANCHORS[] = {
        [ANCHOR_START] = "base west", [ANCHOR_MIDDLE] = "base", [ANCHOR_END] = "base east"};
    const Font font = lettering->font;
    const double slack = font.maths ? 10 : 4;
    text_format(out, "\\node[anchor=%s", ANCHORS[lettering->anchor]);
    write_colour(out, ", text", font.colour);
    write_point(out, "] at ", lettering->at);
    text_format(out, " {\\cdbgtext{%s}{%s}{", decimal(font.size, 1).digits,
                decimal(lettering->width + slack, 1).digits);
    if (font.maths) {
        write_maths(out, lettering->text);
    } else {
        text_put(out, font.bold ? "\\fontseries{bx}\\selectfont " : "");
        text_put(out, font.italic ? "\\itshape " : "");
        write_words(out, slice_of(lettering->text));
    }
    text_put(out, "}};\n");
}

static bool has_other_script(const Drawing *drawing) {
    VEC_EACH (const Mark, mark, &drawing->marks) {
        for (Slice rest = slice_of(mark_text(mark)); rest.length > 0;) {
            if (is_of_other_script(utf8_take(&rest))) {
                return true;
            }
        }
    }
    return false;
}

Status tikz_write(Text *out, const Drawing *drawing, Diagnostics *diagnostics) {
    if (drawing->width > LONGEST_SIDE || drawing->height > LONGEST_SIDE) {
        return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                    "the picture is %.0f by %.0f points, past the limit of %d that TeX can hold; "
                    "lower --max-nodes, or write a PDF",
                    drawing->width, drawing->height, LONGEST_SIDE);
    }
    if (has_other_script(drawing)) {
        diagnose(diagnostics, SEVERITY_NOTE, NOWHERE,
                 "the figure has text that is not Latin; pdflatex prints '?' for it unless the "
                 "document is set up for that script, as it can be with xelatex or lualatex");
    }
    text_put(out, PROLOGUE);
    write_point(out, "\\useasboundingbox (0,0) rectangle ",
                (Point){drawing->width, drawing->height});
    text_put(out, ";\n");
    VEC_EACH (const Mark, mark, &drawing->marks) {
        if (mark->kind == MARK_PATH) {
            write_path(out, &mark->path, mark->pen);
        } else if (mark->kind == MARK_LETTERING) {
            write_lettering(out, &mark->lettering);
        }
    }
    text_put(out, "\\end{tikzpicture}%\n");
    return STATUS_OK;
}
