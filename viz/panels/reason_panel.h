/* Why atoms are false, in a panel: missing atoms, their blocked rules, and what blocks those. */
#ifndef VIZ_PANELS_REASON_PANEL_H
#define VIZ_PANELS_REASON_PANEL_H

#include "absences/reasons.h"
#include "viz/figure.h"

/* Adds the reasons under `roots`, folded past about `most_nodes` nodes, and stores the roots' nodes
 * in `nodes`. Other proofs in the panel must come from the same world. */
void panel_add_reasons(Panel *panel, const Reasons *reasons, const ReasonId *roots, uint32_t count,
                       uint32_t most_nodes, FigureNodeId *nodes);

#endif
