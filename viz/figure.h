/* A figure says what to draw, and nothing of where or how: titled panels of nodes and edges, each
 * with a role, above a caption. Every command draws by filling one, so all pictures share one
 * visual language. The legend is made from the roles that are used.
 *
 * Strings are a user's text, of any length and any bytes; rendering wraps and escapes them. They
 * are borrowed, so make them in `figure->arena`. */
#ifndef VIZ_FIGURE_H
#define VIZ_FIGURE_H

#include "base/diagnostic.h"
#include "report/document.h"
#include "syntax/program.h"

typedef enum {
    NODE_RULE,
    NODE_FACT,
    NODE_CHOICE,
    NODE_DISJUNCTION,
    NODE_EXTERNAL,
    NODE_ASSUMPTION,   /* `not b` */
    NODE_ALTERNATIVES, /* any one of its premises will do */
    NODE_LABEL,        /* of a chain */
    NODE_ABSORBED,     /* a label of an absorbed chain */
    NODE_FOLD,         /* it says what it hides */
    NODE_MISSING,      /* a false atom */
    NODE_BLOCKED_RULE,
    NODE_FAILED_CONDITION,
    NODE_NOT_CHOSEN,
    NODE_LOOP,
    NODE_CONTRADICTION,
    NODE_ROOT_CAUSE,
    NODE_GIVEN, /* background that a step of an argument uses */
    NODE_FORCED,
    NODE_RULED_OUT,
    NODE_SUPPOSED,
    NODE_NEED, /* of a count */
    NODE_ROOM,
    NODE_ROLE_COUNT,
} NodeRole;

/* Every edge points the way that a derivation goes, or would go: towards the goal. */
typedef enum {
    EDGE_PREMISE,
    EDGE_ASSUMPTION,
    EDGE_ALTERNATIVE,
    EDGE_REDUNDANT,
    EDGE_ABSORBED,
    EDGE_NEEDED,       /* from what is missing or fails, to the rule that needs it */
    EDGE_BLOCKS,       /* from a true atom, to the rule that has it under `not` */
    EDGE_WOULD_DERIVE, /* from a blocked rule, to its missing head */
    EDGE_LOOP,         /* closes a cycle, so it has no say in which node comes first */
    EDGE_FORCES,       /* from a step of an argument, to the same atom in a proof */
    EDGE_ROLE_COUNT,
} EdgeRole;

typedef enum {
    TEXT_HEADING, /* an atom */
    TEXT_LABEL,
    TEXT_RULE,  /* in a node, only at DETAIL_FULL */
    TEXT_PLACE, /* `file:line`; in a node, only at DETAIL_FULL */
    TEXT_PLAIN,
    TEXT_NOTE,
    TEXT_TITLE,
    TEXT_TERM,  /* a causal term; TeX sets it in maths */
    TEXT_VALUE, /* the same, at the size of a caption */
    TEXT_ROLE_COUNT,
} TextRole;

typedef struct {
    TextRole role;
    const char *text;
    const char *label; /* set apart before the text, as in `a: fwd :- port.`; may be NULL */
} FigureLine;

typedef VEC(FigureLine) FigureLines;

#define FOLD_TOOLTIP "Folded; see --unfold and --max-nodes"

/* An index into Panel.nodes. */
typedef uint32_t FigureNodeId;

typedef struct {
    NodeRole role;
    bool is_goal;  /* what was asked about: it gets a double border */
    uint32_t step; /* the StepId that it shows, or the first that it folds; else NO_ID */
    FigureLines lines;
    const char *tooltip; /* may hold "\n", and may be NULL */
    const char *rows;    /* the anchors of the rows that it stands for, with spaces; may be NULL */
} FigureNode;

typedef struct {
    FigureNodeId from, to;
    EdgeRole role;
} FigureEdge;

typedef struct {
    Arena *arena;
    const Style *style;
    const Document *beside; /* that of its figure */
    const char *title;      /* may be NULL */
    const char *term;       /* a causal term to follow the title; may be NULL */
    bool keeps_order; /* a node's premises stay in the order of their edges, even if edges cross */
    VEC(FigureNode) nodes;
    VEC(FigureEdge) edges;
    Table step_nodes; /* from each StepId that is shown, to its node */
    Table rules;      /* the offsets of the statements whose instances are written out */
    Table edge_index; /* private */
} Panel;

typedef struct {
    uint32_t number; /* 0 for none */
    FigureLines lines;
} FigureItem;

/* It has a frame of its own, below the legend. */
typedef struct {
    const char *title; /* may be NULL */
    VEC(FigureItem) items;
} FigureList;

typedef struct {
    Arena *arena;
    const Style *style;
    const Document *beside; /* the words whose numbers it cites; may be NULL */
    VEC(Panel *) panels;
    FigureLines caption;
    VEC(FigureList) lists;
    FigureLines notes;
    bool lacks_view; /* it is a tree in place of the view asked for, so rendering warns */
} Figure;

Figure *figure_new(Arena *arena, const Style *style);

Panel *figure_add_panel(Figure *figure, const char *title);

/* TEXT_VALUE for `fwd = w·b`, and TEXT_PLAIN or TEXT_HEADING for words. */
void figure_add_caption(Figure *figure, TextRole role, const char *text);

/* To the last list, which must be there. `number` may be 0. */
void figure_add_item(Figure *figure, uint32_t number, FigureLine first);

/* A sentence in small type at the foot. */
void figure_add_note(Figure *figure, const char *text);

/* `heading` may be NULL. */
FigureNodeId panel_add_node(Panel *panel, NodeRole role, const char *heading);

/* Valid until the next node is added. */
static inline FigureNode *panel_node(const Panel *panel, FigureNodeId node) {
    return &panel->nodes.items[node];
}

/* Unless `text` is NULL. */
void panel_add_line(Panel *panel, FigureNodeId node, TextRole role, const char *text);

/* Line `position` of a list of `count`. A long list ends early, with "and 5 more". */
void panel_add_listed(Panel *panel, FigureNodeId node, uint32_t position, uint32_t count,
                      FigureLine line);

/* A TEXT_RULE line. `label` may be NULL. */
void panel_add_rule(Panel *panel, FigureNodeId node, const char *label, const char *rule);

/* An edge that is already there is not added again. */
void panel_add_edge(Panel *panel, FigureNodeId from, FigureNodeId to, EdgeRole role);

/* Unique in a figure whose panel `number` this is: "c0-s42" for step 42, else like "c0-n7". */
const char *panel_node_name(const Panel *panel, uint32_t number, FigureNodeId node);

/* The title and the term as one line, whose text is NULL if there is neither. */
FigureLine panel_heading(const Panel *panel);

/* Makes a figure of `source`, with the room that `style` gives. */
typedef Figure *FigureMaker(Arena *arena, const Style *style, const void *source);

/* As DOT, SVG, PNG, PDF or TeX. Unless the style sets a size, the figure is made again with less
 * room until it can be read on one page, or in one column of the style's width.
 *
 * In an SVG, a node that shows step 42 in the first panel is
 * `<g id="c0-s42" class="node" data-cause="0" data-step="42">`. A fold has the class "node fold",
 * and the `data-step` of the first step that it hides. */
Status figure_render(Text *out, FigureMaker *make, const void *source, const Style *style,
                     Format format, Diagnostics *diagnostics);

#endif
