/* The answer of `why-not` as a picture. */
#ifndef VIZ_WHY_NOT_PICTURE_H
#define VIZ_WHY_NOT_PICTURE_H

#include "analysis/why_not/why_not.h"
#include "report/style.h"

Status picture_of_why_not(Text *out, const WhyNot *answer, const Style *style, Format format,
                          Diagnostics *diagnostics);

#endif
