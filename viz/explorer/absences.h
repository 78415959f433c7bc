/* Why the atoms that a proof assumes absent are false, for the explorer to open `not p` onto. */
#ifndef VIZ_EXPLORER_ABSENCES_H
#define VIZ_EXPLORER_ABSENCES_H

#include "absences/reasons.h"
#include "report/document.h"

typedef struct {
    const char *text; /* as the step spells it */
    ReasonId reason;
} Assumed;

typedef struct {
    Reasons *reasons; /* NULL if nothing is assumed */
    VEC(Assumed) list;
} Absences;

/* For the first hundreds, from the goal down. It adds steps to the explanation's proofs. */
Status absences_find(Arena *arena, const Explanation *explanation, Absences *absences);

Document *absence_document(Arena *arena, const Absences *absences, const Assumed *assumed);

#endif
