/* The part of a proof that is shown. Text, Markdown and pictures all fold through it, so that
 * they hide the same things and always say what they hide. */
#ifndef REPORT_FOLD_OUTLINE_H
#define REPORT_FOLD_OUTLINE_H

#include "proof/proofs.h"
#include "report/fold/fold_summary.h"
#include "report/style.h"

typedef enum {
    OUTLINE_STEP,
    OUTLINE_RUN,    /* the middle of a long derivation; it has premises */
    OUTLINE_FAN,    /* the rest of a step's many premises, with their proofs */
    OUTLINE_DEEP,   /* a whole subproof, past --depth or --max-nodes */
    OUTLINE_HIDDEN, /* all the premises that --hide names; it hangs from the roots above them */
} OutlineKind;

typedef struct {
    OutlineKind kind;
    StepId step;           /* the step shown, or the first step that a fold hides */
    uint32_t hidden_steps; /* of a fold */
    FoldSummary summary;   /* of a fold */
    bool repeated;         /* an earlier outline showed this step, so its premises are left out */
    IdVec premises;        /* indexes into Outline.nodes */
    /* The background atoms that a step only names, or the choices in a fold, earliest first. */
    SymbolVec named;
    IdVec assuming; /* of a step, with --focus: those passed over below it that assume an absence */
    IdVec run;      /* of a fold that is a run worth listing: its steps, earliest first */
} OutlineNode;

typedef struct {
    VEC(OutlineNode) nodes; /* each after its premises; a shared subproof appears once */
    IdVec roots;            /* one for each root asked for, in order; always OUTLINE_STEP */
    uint32_t hidden_steps;  /* in all folds together */
    bool names_background;
    uint32_t skipped_steps; /* that --brief and --focus pass over */
} Outline;

/* At most about `most_nodes` nodes, in time linear in the proofs of `roots`. Proofs that do not fit
 * fold to a size that reads at a glance, unless the style asks for a size or a depth. */
Outline outline_new(Arena *arena, const Proofs *proofs, const StepId *roots, uint32_t root_count,
                    const Style *style, uint32_t most_nodes);

/* Makes a series of outlines, in which none unfolds a step that an earlier one showed. The proofs
 * may grow between them. */
typedef struct Outliner Outliner;

Outliner *outliner_new(Arena *arena, const Proofs *proofs, const Style *style);
Outline outliner_next(Outliner *outliner, Arena *arena, const StepId *roots, uint32_t root_count,
                      uint32_t most_nodes);

#endif
