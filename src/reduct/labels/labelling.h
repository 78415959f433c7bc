/* The label of a ground rule: written or generated, then the %!trace labels of its head, with
 * every relabelling applied. */
#ifndef REDUCT_LABELS_LABELLING_H
#define REDUCT_LABELS_LABELLING_H

#include "reduct/labels/generated_names.h"
#include "reduct/labels/options.h"
#include "reduct/match/query.h"

typedef struct {
    Arena *arena;
    Symbols *symbols;
    CauseStore *causes;
    LabelMode mode; /* never LABELS_DEFAULT */
    const LabelOptions *options;
    LabelNames *names;
    Query traces;
    SymbolVec slots;
    CauseVec trace_labels;
    Text spelling;
} Labelling;

Labelling *labelling_new(Arena *arena, Rules *rules, const LabelOptions *options,
                         CauseStore *causes);

/* Whether the statement's ground rules get labels that causaldbg makes up. */
bool labelling_generates(const Labelling *labelling, const Statement *statement);

/* The label that a ground rule would be given, before any relabelling. */
Label labelling_generated(Labelling *labelling, const Origin *origin, Symbol head,
                          const Symbol *bindings);

/* Whether `name` is a plain name, and `label` is that with any arguments. */
bool label_names_family(const Symbols *symbols, Label name, Label label);

/* Whether the written label is more than one label, so that it may be a sum. */
bool label_is_compound(const Statement *statement);

/* For a label that is not compound. */
Cause labelling_cause(Labelling *labelling, const Origin *origin, Symbol head,
                      const Symbol *bindings);

/* For a compound label. False if its canonical form is too large. */
bool labelling_value(Labelling *labelling, const Origin *origin, Symbol head,
                     const Symbol *bindings, Value *value);

#endif
