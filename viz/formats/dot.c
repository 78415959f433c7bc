/* Each panel is a cluster. The caption, the legend, the lists and the notes are the label of the
 * whole graph. Graphviz has no text that is safe as it stands: see write_text. */
#include "viz/formats/formats.h"

#include "viz/formats/fonts.h"
#include "viz/layout/block.h"
#include "viz/layout/look.h"
#include "viz/layout/panel_graph.h"

enum { WIDEST_TEXT = 480 };

static const struct {
    const char *name, *style, *words;
} SHAPES[] = {
    [SHAPE_BOX] = {"box", "", "box"},
    [SHAPE_ROUNDED] = {"box", ",rounded", "rounded box"},
    [SHAPE_PILL] = {"ellipse", "", "oval"},
    [SHAPE_HEXAGON] = {"hexagon", "", "hexagon"},
    [SHAPE_OCTAGON] = {"octagon", "", "octagon"},
    [SHAPE_SLANTED] = {"parallelogram", "", "slanted box"},
    [SHAPE_FUNNEL] = {"invtrapezium", "", "funnel"},
    [SHAPE_TAG] = {"note", "", "note"},
    [SHAPE_STACK] = {"box3d", "", "block"},
};

static const struct {
    const char *name, *words;
} TIPS[] = {[TIP_ARROW] = {"normal", "arrow"},
            [TIP_HOLLOW] = {"empty", "hollow arrow"},
            [TIP_BAR] = {"tee", "bar"}};

static const char *const DASHES[] = {
    [DASH_NONE] = "solid", [DASH_DASHED] = "dashed", [DASH_DOTTED] = "dotted"};

/* Graphviz expands entities, and backslashes once in a label and twice in a tooltip. */
static void write_text(Text *out, const char *text, size_t backslashes) {
    Text escaped = text_new(out->arena);
    xml_write(&escaped, text);
    for (const char *byte = text_string(&escaped); *byte != '\0'; byte++) {
        if (*byte == '\\') {
            text_repeat(out, "\\", backslashes);
        } else {
            text_put_char(out, *byte);
        }
    }
}

static void write_lettering(Text *out, const Lettering *lettering, const char *after) {
    const Font font = lettering->font;
    if (lettering->text[0] == '\0') {
        return;
    }
    text_format(out, "<font point-size=\"%s\" color=\"#%06x\">%s%s", decimal(font.size, 1).digits,
                font.colour, font.bold ? "<b>" : "", font.italic ? "<i>" : "");
    write_text(out, lettering->text, 2);
    text_format(out, "%s%s%s</font>", after, font.italic ? "</i>" : "", font.bold ? "</b>" : "");
}

/* Rows of a table are spaced better than lines are. */
static void set_label(Arena *arena, void *object, const Block *block) {
    if (block->rows.count == 0) {
        graphviz_set(object, "label", "");
        return;
    }
    Text label = text_new(arena);
    text_put(&label, "<table border=\"0\" cellspacing=\"0\" cellpadding=\"1\">");
    VEC_EACH (const BlockRow, row, &block->rows) {
        text_put(&label, "<tr><td>");
        write_lettering(&label, &row->label, " ");
        write_lettering(&label, &row->text, "");
        text_put(&label, "</td></tr>");
    }
    text_put(&label, "</table>");
    graphviz_set_html_label(object, text_string(&label));
}

static void set_pen(Arena *arena, void *object, Pen pen, const char *more_style) {
    const bool is_filled = pen.fill != NO_COLOUR;
    graphviz_set(object, "color", string_format(arena, "#%06x", pen.stroke));
    graphviz_set_number(object, "penwidth", pen.width);
    graphviz_set(
        object, "style",
        string_format(arena, "%s%s%s", DASHES[pen.dash], is_filled ? ",filled" : "", more_style));
    if (is_filled) {
        graphviz_set(object, "fillcolor", string_format(arena, "#%06x", pen.fill));
    }
}

static void dress_node(Arena *arena, struct Agnode_s *box, const FigureNode *node,
                       const Style *style) {
    const NodeLook look = node_look(node->role, node->is_goal, style->theme);
    const Block block = block_of_node(arena, node, style, USUAL_NODE_TEXT);
    set_label(arena, box, &block);
    set_pen(arena, box, look.pen, SHAPES[look.shape].style);
    graphviz_set(box, "shape", SHAPES[look.shape].name);
    graphviz_set(box, "fontname", font_name((Font){0}));
    if (look.doubled) {
        graphviz_set(box, "peripheries", "2");
    }
    if (node->tooltip != NULL) {
        Text printable = text_new(arena), tooltip = text_new(arena);
        tooltip_write(&printable, node->tooltip);
        write_text(&tooltip, text_string(&printable), 4);
        graphviz_set(box, "tooltip", text_string(&tooltip));
    }
}

static void add_panel(Arena *arena, Graph *graph, const Panel *panel, uint32_t number) {
    const Theme theme = panel->style->theme;
    Graph *cluster =
        graphviz_subgraph(graph, panel->style->is_bare ? "panel_" : "cluster_", number);
    const FigureLine heading = panel_heading(panel);
    const Block title = block_new(arena, &heading, heading.text != NULL, panel->style, WIDEST_TEXT);
    set_label(arena, cluster, &title);
    set_pen(arena, cluster, panel_pen(theme), ",rounded");
    graphviz_set(cluster, "labelloc", "t");
    graphviz_set(cluster, "labeljust", "l");

    const PanelGraph parts =
        panel_graph_new(arena, cluster, panel, string_format(arena, "c%u_", number), NULL);
    for (FigureNodeId id = 0; id < panel->nodes.count; id++) {
        dress_node(arena, parts.nodes[id], panel_node(panel, id), panel->style);
        graphviz_set(parts.nodes[id], "id", panel_node_name(panel, number, id));
    }
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const EdgeLook look = edge_look(panel->edges.items[i].role, theme);
        set_pen(arena, parts.edges[i], look.pen, "");
        graphviz_set(parts.edges[i], "arrowhead", TIPS[look.tip].name);
    }
}

/* A label cannot hold shapes, so this legend names them. */
static const char *legend_in_words(Arena *arena, const Figure *figure) {
    const Legend legend = legend_of(arena, figure);
    Text words = text_new(arena);
    VEC_EACH (const LegendEntry, entry, &legend) {
        const Dash dash = entry->is_edge ? entry->edge.pen.dash : entry->node.pen.dash;
        text_put(&words, words.length > 0 ? "; " : "");
        if (entry->node.doubled) {
            text_put(&words, "double border");
        } else {
            text_format(&words, "%s%s", dash == DASH_NONE ? "" : DASHES[dash],
                        dash == DASH_NONE ? "" : " ");
            text_put(&words, entry->is_edge ? TIPS[entry->edge.tip].words
                                            : SHAPES[entry->node.shape].words);
        }
        text_format(&words, ": %s", entry->meaning);
    }
    return text_string(&words);
}

static Block foot_of(Arena *arena, const Figure *figure) {
    FigureLines lines = {0};
    VEC_APPEND(arena, &lines, figure->caption.items, figure->caption.count);
    VEC_PUSH(arena, &lines,
             (FigureLine){.role = TEXT_PLACE, .text = legend_in_words(arena, figure)});
    VEC_EACH (const FigureList, list, &figure->lists) {
        if (list->title != NULL) {
            VEC_PUSH(arena, &lines, (FigureLine){.role = TEXT_TITLE, .text = list->title});
        }
        VEC_EACH (const FigureItem, item, &list->items) {
            VEC_APPEND(arena, &lines, item->lines.items, item->lines.count);
            if (item->number > 0) {
                FigureLine *first = &lines.items[lines.count - item->lines.count];
                first->label = string_format(arena, "%u. %s", item->number,
                                             first->label != NULL ? first->label : "");
            }
        }
    }
    VEC_APPEND(arena, &lines, figure->notes.items, figure->notes.count);
    return block_new(arena, lines.items, lines.count, figure->style, WIDEST_TEXT);
}

Status dot_write(Text *out, Arena *scratch, const Figure *figure, Diagnostics *diagnostics) {
    Graph *graph = graphviz_graph(scratch);
    graph_set_spacing(graph, figure->style->direction, false);
    graphviz_set(graph, "fontname", font_name((Font){0}));
    const Block foot = figure->style->is_bare ? (Block){0} : foot_of(scratch, figure);
    set_label(scratch, graph, &foot);
    for (uint32_t i = 0; i < figure->panels.count; i++) {
        add_panel(scratch, graph, figure->panels.items[i], i);
    }
    return graphviz_write(out, graph, diagnostics);
}
