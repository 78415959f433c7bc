/* Redundancy findings in a figure. */
#ifndef VIZ_PANELS_FINDINGS_PANEL_H
#define VIZ_PANELS_FINDINGS_PANEL_H

#include "redundancy/finding.h"
#include "viz/figure.h"

/* In the panels, which must show steps of `proofs`, it dashes each redundant premise, and points
 * from steps to those findings that the figure lists, by their numbers. */
void figure_mark_findings(Figure *figure, const Proofs *proofs, const Findings *findings);

#endif
