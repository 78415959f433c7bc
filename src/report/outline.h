/* The part of a proof that is shown. Text, Markdown and pictures all fold through it, so that
 * they hide the same things and always say what they hide. */
#ifndef REPORT_OUTLINE_H
#define REPORT_OUTLINE_H

#include "proof/proofs.h"
#include "report/style.h"

enum { DEFAULT_MAX_NODES = 300 };

typedef enum {
    OUTLINE_STEP,
    OUTLINE_RUN,    /* the middle of a long derivation; it has premises */
    OUTLINE_FAN,    /* the rest of a step's many premises, with their proofs */
    OUTLINE_DEEP,   /* a whole subproof, past --depth or --max-nodes */
    OUTLINE_HIDDEN, /* premises that --hide names */
} OutlineKind;

typedef struct {
    OutlineKind kind;
    StepId step;           /* the step shown, or the first step that a fold hides */
    uint32_t hidden_steps; /* of a fold */
    const char *summary;   /* of a fold: "19,980 steps: reach(10) … reach(9999), edge/2" */
    IdVec premises;        /* indexes into Outline.nodes */
} OutlineNode;

typedef struct {
    VEC(OutlineNode) nodes; /* each after its premises; a shared subproof appears once */
    IdVec roots;            /* one for each root asked for, in order; always OUTLINE_STEP */
    uint32_t hidden_steps;  /* in all folds together */
    uint32_t skipped_steps; /* unlabelled steps that --brief passes over */
} Outline;

/* At most about `most_nodes` nodes, in time linear in the proofs of `roots`. */
Outline outline_new(Arena *arena, const Proofs *proofs, const StepId *roots, uint32_t root_count,
                    const Style *style, uint32_t most_nodes);

#endif
