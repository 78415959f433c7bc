/* An atom's value under a picture. */
#ifndef VIZ_PANELS_CAPTION_H
#define VIZ_PANELS_CAPTION_H

#include "analysis/explanation.h"
#include "viz/figure.h"

/* The canonical form if that is short. Else the same value factored as its proofs are, such as
 * `(p * s)·a`. Failing that too, a sentence which says so. */
void figure_add_value(Figure *figure, CauseStore *store, const AtomCauses *atom);

#endif
