/* TikZ that needs no package but tikz, and defines nothing outside its picture. */
#include "viz/formats/formats.h"

#include "report/notation/tex.h"

/* TeX's largest length is 16,383 points. */
enum { LONGEST_SIDE = 16000 };

/* In the picture's points. Text is set at 10pt and then scaled, since Computer Modern has only a
 * few sizes. */
static const double SET_SIZE = 10 * 72 / 72.27;

/* \cdbgtext sets a line, and narrows it if this document's font would overflow its room. */
static const char OPENING[] =
    "% Drawn by causaldbg. \\input it in a document that has \\usepackage{tikz}.\n"
    "\\begin{tikzpicture}[x=1bp, y=-1bp, line join=round, inner sep=0pt, outer sep=0pt]\n"
    "\\def\\cdbgtext#1#2{\\sbox0{\\normalfont\\fontsize{10}{12}\\selectfont#2}%\n"
    "  \\ifdim\\wd0>#1bp\\resizebox{#1bp}{\\height}{\\usebox0}\\else\\usebox0\\fi}\n";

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
    const double scale = font.size / SET_SIZE, slack = font.maths                           ? 10
                                                       : lettering->anchor == ANCHOR_MIDDLE ? 5
                                                                                            : 1.5;
    text_format(out, "\\node[anchor=%s, scale=%s", ANCHORS[lettering->anchor],
                decimal(scale, 3).digits);
    write_colour(out, ", text", font.colour);
    write_point(out, "] at ", lettering->at);
    text_format(out, " {\\cdbgtext{%s}{", decimal(lettering->width / scale + slack, 1).digits);
    if (font.maths) {
        tex_maths(out, lettering->text);
    } else {
        text_put(out, font.bold ? "\\bfseries " : "");
        text_put(out, font.italic ? "\\itshape " : "");
        tex_prose(out, lettering->text);
    }
    text_put(out, "}};\n");
}

Status tikz_write(Text *out, const Drawing *drawing, Diagnostics *diagnostics) {
    if (drawing->width > LONGEST_SIDE || drawing->height > LONGEST_SIDE) {
        return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                    "the picture is %.0f by %.0f points, past the limit of %d that TeX can hold; "
                    "lower --max-nodes, or write a PDF",
                    drawing->width, drawing->height, LONGEST_SIDE);
    }
    Text tex = text_new(drawing->arena);
    text_format(&tex, "%s%s", OPENING, TEX_DEFINITIONS);
    write_point(&tex, "\\useasboundingbox (0,0) rectangle ",
                (Point){drawing->width, drawing->height});
    text_put(&tex, ";\n");
    VEC_EACH (const Mark, mark, &drawing->marks) {
        if (mark->kind == MARK_PATH) {
            write_path(&tex, &mark->path, mark->pen);
        } else if (mark->kind == MARK_LETTERING) {
            write_lettering(&tex, &mark->lettering);
        }
    }
    text_put(&tex, "\\end{tikzpicture}%\n");
    tex_note_scripts(diagnostics, text_slice(&tex));
    text_append(out, text_slice(&tex));
    return STATUS_OK;
}
