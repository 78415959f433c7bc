#include "viz/figure.h"

Figure *figure_new(Arena *arena, const Style *style) {
    return ARENA_MAKE(arena, Figure, .arena = arena, .style = style);
}

Panel *figure_add_panel(Figure *figure, const char *title) {
    Panel *panel = ARENA_MAKE(figure->arena, Panel, .arena = figure->arena, .style = figure->style,
                              .beside = figure->beside, .title = title);
    VEC_PUSH(figure->arena, &figure->panels, panel);
    return panel;
}

void figure_add_caption(Figure *figure, TextRole role, const char *text) {
    VEC_PUSH(figure->arena, &figure->caption, (FigureLine){.role = role, .text = text});
}

void figure_add_item(Figure *figure, uint32_t number, FigureLine first) {
    FigureItem item = {.number = number};
    VEC_PUSH(figure->arena, &item.lines, first);
    VEC_PUSH(figure->arena, &VEC_LAST(&figure->lists).items, item);
}

void figure_add_note(Figure *figure, const char *text) {
    VEC_PUSH(figure->arena, &figure->notes, (FigureLine){.role = TEXT_NOTE, .text = text});
}

FigureNodeId panel_add_node(Panel *panel, NodeRole role, const char *heading) {
    const FigureNodeId node = panel->nodes.count;
    VEC_PUSH(panel->arena, &panel->nodes, (FigureNode){.role = role, .step = NO_ID});
    panel_add_line(panel, node, TEXT_HEADING, heading);
    return node;
}

static void add_line(Panel *panel, FigureNodeId node, FigureLine line) {
    FigureLines *lines = &panel_node(panel, node)->lines;
    const bool is_detail = lines->count > 0 && (line.role == TEXT_RULE || line.role == TEXT_PLACE);
    if (!is_detail || panel->style->detail == DETAIL_FULL) {
        VEC_PUSH(panel->arena, lines, line);
    }
}

void panel_add_line(Panel *panel, FigureNodeId node, TextRole role, const char *text) {
    if (text != NULL) {
        add_line(panel, node, (FigureLine){.role = role, .text = text});
    }
}

void panel_add_rule(Panel *panel, FigureNodeId node, const char *label, const char *rule) {
    add_line(panel, node, (FigureLine){.role = TEXT_RULE, .text = rule, .label = label});
}

void panel_add_listed(Panel *panel, FigureNodeId node, uint32_t position, uint32_t count,
                      FigureLine line) {
    enum { MOST_LISTED = 3 };
    if (position < MOST_LISTED || count == MOST_LISTED + 1) {
        VEC_PUSH(panel->arena, &panel_node(panel, node)->lines, line);
    } else if (position == MOST_LISTED) {
        panel_add_line(panel, node, TEXT_NOTE,
                       string_format(panel->arena, "and %u more", count - MOST_LISTED));
    }
}

void panel_add_edge(Panel *panel, FigureNodeId from, FigureNodeId to, EdgeRole role) {
    const uint32_t hash = hash_mix(from, to);
    TableProbe probe = table_probe(&panel->edge_index, hash);
    for (uint32_t index; table_next(&probe, &index);) {
        const FigureEdge *edge = &panel->edges.items[index];
        if (edge->from == from && edge->to == to && edge->role == role) {
            return;
        }
    }
    table_add(panel->arena, &panel->edge_index, hash, panel->edges.count);
    VEC_PUSH(panel->arena, &panel->edges, (FigureEdge){.from = from, .to = to, .role = role});
}

const char *panel_node_name(const Panel *panel, uint32_t number, FigureNodeId node) {
    const uint32_t step = panel_node(panel, node)->step;
    return step != NO_ID && table_get(&panel->step_nodes, step) == node
               ? string_format(panel->arena, "c%u-s%u", number, step)
               : string_format(panel->arena, "c%u-n%u", number, node);
}

FigureLine panel_heading(const Panel *panel) {
    if (panel->style->is_bare) {
        return (FigureLine){0};
    }
    return panel->term != NULL
               ? (FigureLine){.role = TEXT_TERM, .text = panel->term, .label = panel->title}
               : (FigureLine){.role = TEXT_TITLE, .text = panel->title};
}
