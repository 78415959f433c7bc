/* The words of a step, from the values of its ground rule. They are built on demand, since most
 * steps of a large proof are folded. */
#ifndef REPORT_PARTS_STEP_TEXT_H
#define REPORT_PARTS_STEP_TEXT_H

#include "report/fold/outline.h"
#include "report/place.h"

typedef struct {
    const char *rule;       /* the ground instance: `fwd :- fwind, not ab_b.` */
    const char *short_rule; /* the same, without equations such as `1 = 1` */
    const char *source;     /* the statement as written, on one line, without its label */
    Place place;
    StringVec absent;       /* the atoms under `not`: `ab_b`, `seat(bob,_)` */
    SymbolVec absent_atoms; /* the same, as patterns; NO_SYMBOL where arithmetic is undefined */
    StringVec conditions;   /* other conditions, with their values: `17 < 18`, `not not p` */
    StringVec additions; /* those that say more than `rule`, in short: `#count {…} > 2 (it is 3)` */
    StringVec muted;     /* premises that %!mute or %!mute_body hides */
} StepText;

StepText step_text(const Proofs *proofs, StepId id, Arena *arena);

/* The atoms in focus that a shown step assumes absent, itself or through the steps passed over. */
StringVec focused_absences(const Proofs *proofs, const OutlineNode *shown, const Style *style,
                           Arena *arena);

/* Only the patterns under `not`, without those whose arithmetic is undefined. */
SymbolVec step_absences(const Proofs *proofs, StepId id, Arena *arena);

#endif
