/* The answer of `redundancy` as a picture: the findings, and a proof that shows each of the first.
 */
#ifndef VIZ_REDUNDANCY_PICTURE_H
#define VIZ_REDUNDANCY_PICTURE_H

#include "analysis/redundancy/redundancy.h"
#include "report/style.h"

Status picture_of_redundancy(Text *out, const Redundancy *redundancy, const Style *style,
                             Format format, Diagnostics *diagnostics);

#endif
