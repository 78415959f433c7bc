/* Graphviz has no call that measures text, but it measures the label of a node. */
#include "viz/formats/fonts.h"

#include "base/table.h"
#include "base/utf8.h"
#include "viz/graphviz.h"
#include "viz/layout/metrics.h"

#include <gvc.h>
#include <math.h>

/* Large, so that rounding to pixels does not matter. */
enum { PROBE_SIZE = 200 };

/* Characters are tried one from each block of this many, which is about one for each script. */
enum { BLOCK_SIZE = 128, MOST_BLOCKS = 64, FIRST_DOUBTFUL = 0x250 };

/* Unassigned, so no font has them. A character that is missing is drawn as a box around its number,
 * whose width depends only on whether that number has four digits or six. */
enum { UNASSIGNED = 0x0378, UNASSIGNED_ASTRAL = 0xE0080 };

static const char SAMPLE[] = "reach(node,10) :- edge(X,Y), not blocked.";

/* Graphviz would take a plain "Helvetica" to mean a font of Ghostscript's, and end up with a much
 * wider one if that is missing. */
#define FAMILIES "Liberation Sans,Arial,Helvetica,sans-serif"

const char *font_name(Font font) {
    static const char *const NAMES[2][2] = {{FAMILIES, FAMILIES " Italic"},
                                            {FAMILIES " Bold", FAMILIES " Bold Italic"}};
    return NAMES[font.bold][font.italic];
}

static Agnode_t *add_probe(Graph *graph, const char *text, Font font) {
    Agnode_t *node = graphviz_node(graph, "n", (uint32_t)agnnodes(graph));
    graphviz_set(node, "label", text);
    graphviz_set(node, "fontname", font_name(font));
    graphviz_set_number(node, "fontsize", PROBE_SIZE);
    return node;
}

static const char *string_of_character(Arena *arena, uint32_t character) {
    Text text = text_new(arena);
    utf8_put(&text, character);
    return text_string(&text);
}

static Agnode_t *add_character_probe(Arena *arena, Graph *graph, uint32_t character) {
    return add_probe(graph, string_of_character(arena, character), (Font){0});
}

static double probed_width(Agnode_t *probe) {
    return ND_label(probe)->dimen.x;
}

static IdVec doubtful_characters(Arena *arena, const Drawing *drawing) {
    IdVec characters = {0};
    Table blocks = {0};
    VEC_EACH (const Mark, mark, &drawing->marks) {
        Slice rest = slice_of(mark_text(mark));
        while (rest.length > 0 && characters.count < MOST_BLOCKS) {
            const uint32_t character = utf8_take(&rest);
            if (character >= FIRST_DOUBTFUL &&
                table_insert(arena, &blocks, character / BLOCK_SIZE)) {
                VEC_PUSH(arena, &characters, character);
            }
        }
    }
    return characters;
}

Status fonts_check(const Drawing *drawing, Diagnostics *diagnostics, double *factor) {
    Arena *arena = drawing->arena;
    Graph *graph = graphviz_graph(arena);
    const Font bold = {.size = PROBE_SIZE, .bold = true};
    Agnode_t *sample = add_probe(graph, SAMPLE, bold);

    const IdVec characters = doubtful_characters(arena, drawing);
    Agnode_t **probes = ARENA_ARRAY(arena, Agnode_t *, characters.count);
    Agnode_t *const boxes[] = {add_character_probe(arena, graph, UNASSIGNED),
                               add_character_probe(arena, graph, UNASSIGNED_ASTRAL)};
    for (uint32_t i = 0; i < characters.count; i++) {
        probes[i] = add_character_probe(arena, graph, characters.items[i]);
    }
    TRY(graphviz_lay_out(graph, "dot", diagnostics));

    const double ratio = text_width(slice_of(SAMPLE), bold) / fmax(probed_width(sample), 1);
    *factor = ratio < 0.98 ? ratio : 1;
    for (uint32_t i = 0; i < characters.count; i++) {
        const uint32_t character = characters.items[i];
        if (probed_width(probes[i]) == probed_width(boxes[character > 0xFFFF])) {
            diagnose(diagnostics, SEVERITY_WARNING, NOWHERE,
                     "no installed font has '%s' (U+%04X), so the picture shows a box for it; "
                     "install one, such as Noto, or write an SVG, which uses its reader's fonts",
                     string_of_character(arena, character), character);
            break;
        }
    }
    return STATUS_OK;
}
