/* Several causes of one atom in one graph. */
#ifndef VIZ_PANELS_MERGED_PANEL_H
#define VIZ_PANELS_MERGED_PANEL_H

#include "report/explanation.h"
#include "viz/figure.h"

/* Returns the node of the atom. The panel must not show any step yet. */
FigureNodeId panel_add_merged(Panel *panel, const Proofs *proofs, const AtomCauses *atom,
                              uint32_t most_nodes);

#endif
