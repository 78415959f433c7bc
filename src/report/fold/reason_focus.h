/* What --focus keeps of the reasons for an absence. */
#ifndef REPORT_FOLD_REASON_FOCUS_H
#define REPORT_FOLD_REASON_FOCUS_H

#include "report/fold/reason_outline.h"

/* Each item that stays hangs from the nearest above it that does. */
void reason_outline_focus(Arena *arena, ReasonOutline *outline, const Reasons *reasons,
                          const ReasonId *roots, uint32_t root_count, const Style *style);

/* A likely mistake is told whatever it is about, and so is what blocks the atom that was asked. */
bool root_cause_is_in_focus(const Style *style, const Reasons *reasons, const RootCause *cause);

#endif
