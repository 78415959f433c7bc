/* A run of steps about one predicate, as a row of small nodes that hold only its atoms. */
#ifndef VIZ_PANELS_RUN_PANEL_H
#define VIZ_PANELS_RUN_PANEL_H

#include "viz/figure.h"

typedef struct {
    FigureNodeId first, last; /* NO_ID if there is no room, and nothing was added */
    uint32_t in_node;         /* atoms, in each but the last of the nodes from `first` to `last` */
} RunEnds;

/* In the order of the derivation. With less room, several atoms share a node. */
RunEnds panel_add_run(Panel *panel, NodeRole role, const StringVec *atoms, uint32_t most_nodes);

#endif
