/* What the user asked of the look of a report or a picture. */
#ifndef REPORT_STYLE_H
#define REPORT_STYLE_H

#include "syntax/program.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_DOT,
    FORMAT_SVG,
    FORMAT_PNG,
    FORMAT_PDF,
    FORMAT_HTML,
    FORMAT_MARKDOWN,
    FORMAT_TEX,   /* the picture */
    FORMAT_LATEX, /* the words */
    FORMAT_PATCH,
} Format;

typedef enum { VIEW_TREE, VIEW_CHAINS, VIEW_MERGED } View;
typedef enum {
    DIRECTION_DOWN,
    DIRECTION_UP,
    DIRECTION_RIGHT,
    DIRECTION_LEFT,
    DIRECTION_ANY, /* down, or right if only that fits a page; figure_render settles it */
} Direction;
typedef enum { THEME_COLOUR, THEME_MONO } Theme;
typedef enum { DETAIL_FULL, DETAIL_ATOMS, DETAIL_LABELS } Detail;

enum { PAGE_LINES = 80, PAGE_COLUMNS = 120, DEFAULT_MAX_NODES = 300, LEAST_ROOM = 4 };

/* Zero is the default of each field. */
typedef struct {
    bool colour;         /* terminal escapes in text */
    bool is_on_terminal; /* and not in a pipe or a file, which a program may read */
    uint32_t columns;    /* of text; PAGE_COLUMNS by default */
    bool unfold;         /* nothing folds but what passes `max_nodes` */
    bool brief;          /* only the steps that have a written label */
    bool show_model;     /* also list the model's atoms */
    bool is_sequel;      /* the reader has seen a preview, which is not repeated */
    uint32_t depth;      /* steps further than this from the goal fold */
    uint32_t max_nodes;  /* past this many steps, runs and fans fold */
    uint32_t room;       /* stands in for `max_nodes` while an answer is fitted to a page */
    SignatureVec hidden; /* steps of these predicates fold */
    SignatureVec focus;  /* if there are any, steps of other predicates are passed over */
    bool is_prose;       /* sentences only */
    View view;
    Direction direction; /* of the arrows, from premises to conclusion */
    Theme theme;
    Detail detail;
    uint32_t dpi; /* of a PNG */
    bool is_bare; /* a picture is only its graphs */
    double width; /* that a picture must fit, in points */
} Style;

static inline uint32_t style_most_nodes(const Style *style) {
    return style->max_nodes != 0 ? style->max_nodes
           : style->room != 0    ? style->room
                                 : DEFAULT_MAX_NODES;
}

static inline bool style_focuses_on(const Style *style, const Symbols *symbols, Symbol atom) {
    return style->focus.count == 0 ||
           signatures_contain(&style->focus, symbol_signature(symbols, atom));
}

/* Whether the user has chosen the steps, so that the others are passed over. */
static inline bool style_selects(const Style *style) {
    return style->brief || style->focus.count > 0;
}

/* Whether the user has left the size of the answer to us. */
static inline bool style_fits_page(const Style *style) {
    return !style->unfold && style->max_nodes == 0 && style->depth == 0;
}

/* For an answer that is `excess` times too large: less room, unless the user has set the size or
 * there is hardly any left. Each try costs a walk of the proofs, so the steps are bold. */
static inline bool style_shrink(Style *style, double excess) {
    if (excess <= 1 || !style_fits_page(style) || style->room <= LEAST_ROOM) {
        return false;
    }
    style->room = (uint32_t)(style->room / (excess < 1.15 ? 1.15 : excess > 1.6 ? 1.6 : excess));
    return true;
}

#endif
