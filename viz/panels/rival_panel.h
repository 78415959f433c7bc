/* A rival in a panel of its own: the atoms that it gives up, and those that it has instead. */
#ifndef VIZ_PANELS_RIVAL_PANEL_H
#define VIZ_PANELS_RIVAL_PANEL_H

#include "argument/rival.h"
#include "problem/world.h"
#include "viz/figure.h"

/* `holds` tells whether the atom that was asked about is true in `world`. */
void figure_add_rival(Figure *figure, const World *world, const Rival *rival, bool holds);

#endif
