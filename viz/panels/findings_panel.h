/* Redundancy findings in a figure. */
#ifndef VIZ_PANELS_FINDINGS_PANEL_H
#define VIZ_PANELS_FINDINGS_PANEL_H

#include "analysis/findings/finding.h"
#include "viz/figure.h"

/* Lists the first `most` findings, or all for 0. In the panels that are there already, which must
 * show steps of `proofs`, it dashes each redundant premise and points from steps to findings. */
void figure_add_findings(Figure *figure, const Proofs *proofs, const Findings *findings,
                         uint32_t most);

#endif
