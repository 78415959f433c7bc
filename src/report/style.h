/* What the user asked of the look of a report or a picture. */
#ifndef REPORT_STYLE_H
#define REPORT_STYLE_H

#include "base/symbol.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_DOT,
    FORMAT_SVG,
    FORMAT_PNG,
    FORMAT_PDF,
    FORMAT_HTML,
    FORMAT_MARKDOWN,
    FORMAT_TEX,
} Format;

typedef enum { VIEW_TREE, VIEW_CHAINS, VIEW_MERGED } View;
typedef enum { DIRECTION_DOWN, DIRECTION_UP, DIRECTION_RIGHT, DIRECTION_LEFT } Direction;
typedef enum { THEME_COLOUR, THEME_MONO } Theme;
typedef enum { DETAIL_FULL, DETAIL_ATOMS, DETAIL_LABELS } Detail;

/* Zero is the default of each field. */
typedef struct {
    bool colour;           /* terminal escapes in text */
    bool brief;            /* only the steps that have a written label */
    bool show_model;       /* also list the model's atoms */
    uint32_t depth;        /* steps further than this from the goal fold */
    uint32_t max_nodes;    /* past this many steps, runs and fans fold */
    VEC(Signature) hidden; /* steps of these predicates fold */
    View view;
    Direction direction; /* of the arrows, from premises to conclusion */
    Theme theme;
    Detail detail;
    uint32_t dpi; /* of a PNG */
} Style;

#endif
