/* The first difference between two versions, in a panel for each. */
#ifndef VIZ_PANELS_CONTRAST_PANELS_H
#define VIZ_PANELS_CONTRAST_PANELS_H

#include "versions/contrast.h"
#include "viz/figure.h"

/* It adds none if there is no first difference. */
void figure_add_contrast(Figure *figure, const Contrast *contrast);

#endif
