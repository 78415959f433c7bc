/* Proofs in a panel: a node for each step, and an edge from each premise. */
#ifndef VIZ_PANELS_PROOF_PANEL_H
#define VIZ_PANELS_PROOF_PANEL_H

#include "report/fold/outline.h"
#include "viz/figure.h"

/* Adds the proof of `root`, folded if it has more than `most_nodes` steps (see style_most_nodes),
 * and returns the root's node. A step that the panel already shows is shared, so all the proofs of
 * one panel must come from the same `proofs`. */
FigureNodeId panel_add_proof(Panel *panel, const Proofs *proofs, StepId root, uint32_t most_nodes);

/* The same for several proofs, which fold together. Stores their roots' nodes in `nodes`. */
void panel_add_proofs(Panel *panel, const Proofs *proofs, const StepId *roots, uint32_t count,
                      uint32_t most_nodes, FigureNodeId *nodes);

/* outline_new, folded further if its edges would be a tangle. */
Outline panel_outline(const Panel *panel, const Proofs *proofs, const StepId *roots, uint32_t count,
                      uint32_t most_nodes);

/* One step or fold, with what the step assumes but without its premises. */
FigureNodeId panel_add_outline_node(Panel *panel, const Proofs *proofs, const OutlineNode *shown);

#endif
