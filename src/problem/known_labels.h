/* Whether a label that the user named can occur in the program. No model is needed: a label with
 * variables stands for all its instances. */
#ifndef PROBLEM_KNOWN_LABELS_H
#define PROBLEM_KNOWN_LABELS_H

#include "reduct/labels/options.h"
#include "syntax/program.h"

typedef struct KnownLabels KnownLabels;

/* The written and the generated labels, and the new names of the relabellings. To check the old
 * names, pass options without relabellings. */
KnownLabels *known_labels_new(Arena *arena, const Program *program, const LabelOptions *options);

typedef enum {
    LABEL_ITSELF,
    LABEL_OR_FAMILY, /* a plain name may also stand for `name(...)` */
} LabelReading;

/* An unknown label is STATUS_BAD_INPUT, with an error at `place` that offers the nearest one. */
Status known_labels_require(const KnownLabels *known, Label label, LabelReading reading,
                            Location place, Diagnostics *diagnostics);

#endif
