#include "viz/layout/look.h"

/* Hues after Okabe and Ito's palette for colour-blind readers, darkened for lines and lightened
 * for fills. */
enum {
    INK = 0x1B1F24,
    SLATE = 0x4A5360,
    GREY = 0x68707B,
    SILVER = 0xA3A9B1,
    MIST = 0xF1F2F4,
    BLUE = 0x0B64A0,
    PALE_BLUE = 0xDEEDF8,
    GREEN = 0x00785A,
    PALE_GREEN = 0xDDF3EA,
    AMBER = 0x9A6700,
    PALE_AMBER = 0xFDEBC4,
    PALE_YELLOW = 0xFFF9D9,
    PURPLE = 0x9A4577,
    PALE_PURPLE = 0xF7E6F0,
    RED = 0xB84300,
    PALE_RED = 0xFDEDE4,
    ROSE = 0xF9CDB4,
};

#define NODE(shape_, stroke, fill, width, dash, meaning_)                                          \
    { .shape = (shape_), .pen = {stroke, fill, width, dash}, .meaning = (meaning_) }

static const NodeLook NODES[NODE_ROLE_COUNT] = {
    [NODE_RULE] = NODE(SHAPE_ROUNDED, SLATE, WHITE, 1, DASH_NONE, "derived"),
    [NODE_FACT] = NODE(SHAPE_BOX, BLUE, PALE_BLUE, 1, DASH_NONE, "fact"),
    [NODE_CHOICE] = NODE(SHAPE_HEXAGON, AMBER, PALE_AMBER, 1, DASH_NONE, "chosen"),
    [NODE_DISJUNCTION] = NODE(SHAPE_OCTAGON, AMBER, PALE_AMBER, 1, DASH_NONE, "disjunct"),
    [NODE_EXTERNAL] = NODE(SHAPE_SLANTED, GREEN, PALE_GREEN, 1, DASH_NONE, "external"),
    [NODE_ASSUMPTION] = NODE(SHAPE_PILL, PURPLE, PALE_PURPLE, 1, DASH_DOTTED, "assumption"),
    [NODE_ALTERNATIVES] = NODE(SHAPE_FUNNEL, GREEN, PALE_GREEN, 1, DASH_NONE, "alternatives"),
    [NODE_LABEL] = NODE(SHAPE_PILL, BLUE, PALE_BLUE, 1, DASH_NONE, "label"),
    [NODE_ABSORBED] = NODE(SHAPE_PILL, SILVER, WHITE, 1, DASH_DASHED, "absorbed chain"),
    [NODE_FOLD] = NODE(SHAPE_STACK, GREY, MIST, 0.8, DASH_NONE, "folded"),
    [NODE_MISSING] = NODE(SHAPE_BOX, RED, PALE_RED, 1, DASH_DASHED, "missing atom"),
    [NODE_BLOCKED_RULE] = NODE(SHAPE_ROUNDED, SLATE, WHITE, 1, DASH_DASHED, "blocked rule"),
    [NODE_FAILED_CONDITION] = NODE(SHAPE_TAG, RED, PALE_RED, 1, DASH_NONE, "failed condition"),
    [NODE_NOT_CHOSEN] = NODE(SHAPE_HEXAGON, AMBER, WHITE, 1, DASH_DASHED, "not chosen"),
    [NODE_LOOP] = NODE(SHAPE_PILL, RED, PALE_RED, 1.8, DASH_NONE, "loop"),
    [NODE_CONTRADICTION] = NODE(SHAPE_OCTAGON, RED, PALE_RED, 1.8, DASH_NONE, "contradiction"),
    [NODE_ROOT_CAUSE] = NODE(SHAPE_BOX, RED, ROSE, 2.4, DASH_NONE, "root cause"),
    [NODE_GIVEN] = NODE(SHAPE_BOX, BLUE, PALE_BLUE, 1, DASH_DOTTED, "given"),
    [NODE_FORCED] = NODE(SHAPE_ROUNDED, GREEN, PALE_GREEN, 1.8, DASH_NONE, "must hold"),
    [NODE_RULED_OUT] = NODE(SHAPE_ROUNDED, PURPLE, PALE_PURPLE, 1.6, DASH_DOTTED, "cannot hold"),
    [NODE_SUPPOSED] = NODE(SHAPE_SLANTED, AMBER, WHITE, 1, DASH_DASHED, "supposed"),
    [NODE_NEED] = NODE(SHAPE_BOX, AMBER, PALE_AMBER, 1.8, DASH_NONE, "at least"),
    [NODE_ROOM] = NODE(SHAPE_BOX, GREEN, WHITE, 1.8, DASH_DASHED, "at most"),
};

static const EdgeLook EDGES[EDGE_ROLE_COUNT] = {
    [EDGE_PREMISE] = {{SLATE, NO_COLOUR, 1, DASH_NONE}, TIP_ARROW, NULL},
    [EDGE_ASSUMPTION] = {{PURPLE, NO_COLOUR, 1.2, DASH_DOTTED}, TIP_ARROW, NULL},
    [EDGE_ALTERNATIVE] = {{GREEN, NO_COLOUR, 1.2, DASH_NONE}, TIP_HOLLOW, "any one suffices"},
    [EDGE_REDUNDANT] = {{RED, NO_COLOUR, 1.2, DASH_DASHED}, TIP_ARROW, "redundant premise"},
    [EDGE_ABSORBED] = {{SILVER, NO_COLOUR, 1, DASH_DASHED}, TIP_ARROW, NULL},
    [EDGE_NEEDED] = {{RED, NO_COLOUR, 1.2, DASH_NONE}, TIP_HOLLOW, "is needed by"},
    [EDGE_BLOCKS] = {{RED, NO_COLOUR, 1.6, DASH_NONE}, TIP_BAR, "blocks"},
    [EDGE_WOULD_DERIVE] = {{SLATE, NO_COLOUR, 1, DASH_DASHED}, TIP_HOLLOW, "would derive"},
    [EDGE_LOOP] = {{RED, NO_COLOUR, 1.2, DASH_DOTTED}, TIP_HOLLOW, "closes a loop"},
    [EDGE_FORCES] = {{GREEN, NO_COLOUR, 2, DASH_NONE}, TIP_ARROW, "forces"},
};

static const Font FONTS[TEXT_ROLE_COUNT] = {
    [TEXT_HEADING] = {.size = 12, .bold = true, .colour = INK},
    [TEXT_LABEL] = {.size = 10, .bold = true, .italic = true, .colour = BLUE},
    [TEXT_RULE] = {.size = 10, .colour = INK},
    [TEXT_PLACE] = {.size = 8.5, .colour = GREY},
    [TEXT_PLAIN] = {.size = 10, .colour = INK},
    [TEXT_NOTE] = {.size = 9, .italic = true, .colour = SLATE},
    [TEXT_TITLE] = {.size = 10, .bold = true, .colour = SLATE},
    [TEXT_TERM] = {.size = 10, .italic = true, .maths = true, .colour = INK},
    [TEXT_VALUE] = {.size = 12, .italic = true, .maths = true, .colour = INK},
};

/* For print: black lines and text, except what is meant to be faint. */
static Colour line_colour(Colour colour, Theme theme) {
    if (theme == THEME_COLOUR) {
        return colour;
    }
    return colour == SILVER ? 0x999999 : colour == GREY ? 0x555555 : 0x000000;
}

static Colour fill_colour(Colour colour, Theme theme) {
    if (theme == THEME_COLOUR) {
        return colour;
    }
    return colour == PALE_BLUE || colour == ROSE ? 0xE8E8E8 : WHITE;
}

NodeLook node_look(NodeRole role, bool is_goal, Theme theme) {
    NodeLook look = NODES[role];
    look.doubled = is_goal;
    look.faded = role == NODE_ABSORBED;
    if (is_goal && role == NODE_RULE) {
        look.pen.fill = PALE_YELLOW;
    }
    look.pen.stroke = line_colour(look.pen.stroke, theme);
    look.pen.fill = fill_colour(look.pen.fill, theme);
    return look;
}

EdgeLook edge_look(EdgeRole role, Theme theme) {
    EdgeLook look = EDGES[role];
    look.pen.stroke = line_colour(look.pen.stroke, theme);
    return look;
}

Font text_font(TextRole role, const Style *style) {
    Font font = FONTS[role];
    font.size = style->width > 0 && font.size < SMALL_TYPE ? SMALL_TYPE : font.size;
    font.colour = line_colour(font.colour, style->theme);
    return font;
}

Font faded_font(Font font) {
    font.colour = 0x808080;
    return font;
}

Pen panel_pen(Theme theme) {
    return (Pen){
        .stroke = theme == THEME_COLOUR ? 0xCDD2D8 : 0x999999, .fill = NO_COLOUR, .width = 0.7};
}

typedef struct {
    bool nodes[NODE_ROLE_COUNT], edges[EDGE_ROLE_COUNT];
    const FigureNode *goal;
} UsedRoles;

static void note_roles(UsedRoles *used, const Panel *panel) {
    VEC_EACH (const FigureNode, node, &panel->nodes) {
        used->nodes[node->role] |= !node->is_goal || node->role != NODE_RULE;
        if (node->is_goal && used->goal == NULL) {
            used->goal = node;
        }
    }
    VEC_EACH (const FigureEdge, edge, &panel->edges) {
        used->edges[edge->role] = true;
    }
}

Legend legend_of(Arena *arena, const Figure *figure) {
    const Theme theme = figure->style->theme;
    UsedRoles used = {0};
    for (uint32_t i = 0; i < figure->panels.count; i++) {
        note_roles(&used, figure->panels.items[i]);
    }
    Legend legend = {0};
    if (used.goal != NULL) {
        const NodeLook look = node_look(used.goal->role, true, theme);
        VEC_PUSH(arena, &legend, (LegendEntry){.node = look, .meaning = "goal"});
    }
    for (NodeRole role = 0; role < NODE_ROLE_COUNT; role++) {
        const NodeLook look = node_look(role, false, theme);
        if (used.nodes[role]) {
            VEC_PUSH(arena, &legend, (LegendEntry){.node = look, .meaning = look.meaning});
        }
    }
    for (EdgeRole role = 0; role < EDGE_ROLE_COUNT; role++) {
        const EdgeLook look = edge_look(role, theme);
        if (used.edges[role] && look.meaning != NULL) {
            VEC_PUSH(arena, &legend,
                     (LegendEntry){.is_edge = true, .edge = look, .meaning = look.meaning});
        }
    }
    return legend;
}
