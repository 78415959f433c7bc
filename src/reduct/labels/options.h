/* Which labels are in force. */
#ifndef REDUCT_LABELS_OPTIONS_H
#define REDUCT_LABELS_OPTIONS_H

#include "algebra/cause.h"

typedef enum {
    LABELS_DEFAULT, /* LABELS_ALL, unless some label is written */
    LABELS_GIVEN,
    LABELS_ALL,
    LABELS_FACTS,
} LabelMode;

/* Replaces a label. If `from` is a plain name, it also replaces `from(...)` with any arguments. */
typedef struct {
    Label from;
    Label to; /* NO_LABEL for 1 */
} Relabelling;

typedef struct {
    LabelMode mode;
    VEC(Relabelling) relabellings; /* applied at once, not in sequence */
} LabelOptions;

#endif
