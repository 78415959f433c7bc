/* An argument in a panel: a node for each step, with the facts that it cites. */
#ifndef VIZ_PANELS_ARGUMENT_PANEL_H
#define VIZ_PANELS_ARGUMENT_PANEL_H

#include "argument/deductions.h"
#include "problem/world.h"
#include "viz/figure.h"

/* Adds the steps that lead to `last`, and returns the last one's node. They are joined to the atoms
 * of `world` whose proofs the panel shows already. `world` may be NULL. */
FigureNodeId panel_add_argument(Panel *panel, World *world, const Deductions *deductions,
                                DeductionId last, uint32_t most_nodes);

#endif
