/* A cause in a panel, as its chains of labels. */
#ifndef VIZ_PANELS_CHAIN_PANEL_H
#define VIZ_PANELS_CHAIN_PANEL_H

#include "algebra/cause.h"
#include "viz/figure.h"

/* Each chain leads to `end`, which is an atom's node, or a node that names the cause. An absorbed
 * chain is greyed beside the one that absorbs it. Long chains and many chains fold, the sooner the
 * lower `most_nodes` is. Of a cause too large to write out, some longest chains are shown. */
void panel_add_chains(Panel *panel, CauseStore *store, Cause cause, FigureNodeId end,
                      uint32_t most_nodes);

#endif
