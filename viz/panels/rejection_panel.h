/* Why a saved answer is not a model, in a panel: its first divergence, above all that takes part.
 */
#ifndef VIZ_PANELS_REJECTION_PANEL_H
#define VIZ_PANELS_REJECTION_PANEL_H

#include "absences/rejection.h"
#include "viz/figure.h"

void panel_add_rejection(Panel *panel, const Rejection *rejection, uint32_t most_nodes);

#endif
