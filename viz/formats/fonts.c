#include "viz/formats/fonts.h"

#include "base/table.h"
#include "base/utf8.h"
#include "viz/graphviz.h"
#include "viz/layout/metrics.h"

#include <fontconfig/fontconfig.h>
#include <gvc.h>
#include <math.h>

/* Large, so that rounding to pixels does not matter. */
enum { PROBE_SIZE = 200 };

enum { LAST_ASCII = 0x7F };

static const char SAMPLE[] = "reach(node,10) :- edge(X,Y), not blocked.";

/* Graphviz would take a plain "Helvetica" to mean a font of Ghostscript's, and end up with a much
 * wider one if that is missing. */
#define FAMILIES "Liberation Sans,Arial,Helvetica,sans-serif"

const char *font_name(Font font) {
    static const char *const NAMES[2][2] = {{FAMILIES, FAMILIES " Italic"},
                                            {FAMILIES " Bold", FAMILIES " Bold Italic"}};
    return NAMES[font.bold][font.italic];
}

/* Pango falls back on any font that fontconfig knows. */
static bool some_font_has(uint32_t character) {
    const FcFontSet *fonts = FcConfigGetFonts(NULL, FcSetSystem);
    for (int i = 0; fonts != NULL && i < fonts->nfont; i++) {
        FcCharSet *characters;
        if (FcPatternGetCharSet(fonts->fonts[i], FC_CHARSET, 0, &characters) == FcResultMatch &&
            FcCharSetHasChar(characters, character)) {
            return true;
        }
    }
    return false;
}

static void warn_of_missing_character(const Drawing *drawing, Diagnostics *diagnostics) {
    Table tried = {0};
    VEC_EACH (const Mark, mark, &drawing->marks) {
        for (Slice rest = slice_of(mark_text(mark)); rest.length > 0;) {
            const char *start = rest.bytes;
            const uint32_t character = utf8_take(&rest);
            if (character > LAST_ASCII && table_insert(drawing->arena, &tried, character) &&
                !some_font_has(character)) {
                diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                         "no installed font has '%.*s' (U+%04X), so the picture shows a box for "
                         "it; install one, such as Noto, or write an SVG, which uses its reader's "
                         "fonts",
                         (int)(rest.bytes - start), start, character);
                return;
            }
        }
    }
}

/* Graphviz has no call that measures text, but it measures the label of a node. */
Status fonts_check(const Drawing *drawing, Diagnostics *diagnostics, double *factor) {
    const Font bold = {.size = PROBE_SIZE, .bold = true};
    Graph *graph = graphviz_graph(drawing->arena);
    Agnode_t *probe = graphviz_node(graph, "n", 0);
    graphviz_set(probe, "label", SAMPLE);
    graphviz_set(probe, "fontname", font_name(bold));
    graphviz_set_number(probe, "fontsize", PROBE_SIZE);
    TRY(graphviz_lay_out(graph, "dot", diagnostics));

    const double ratio = text_width(slice_of(SAMPLE), bold) / fmax(ND_label(probe)->dimen.x, 1);
    *factor = ratio < 0.98 ? ratio : 1;
    warn_of_missing_character(drawing, diagnostics);
    return STATUS_OK;
}
