/* Proofs as they are shown: one DAG of steps, in which equal subproofs are shared. */
#ifndef PROOF_PROOFS_H
#define PROOF_PROOFS_H

#include "algebra/cause.h"
#include "syntax/program.h"

/* An index into Proofs.steps. */
typedef uint32_t StepId;

typedef enum { STEP_FACT, STEP_RULE, STEP_CHOICE, STEP_DISJUNCTION, STEP_EXTERNAL } StepKind;

/* One application of a ground rule. It comes after its premises. */
typedef struct {
    Symbol atom;
    Cause label;            /* one cause of the rule's label; CAUSE_ONE if it has none */
    Cause cause;            /* of the proof that ends here */
    uint32_t way;           /* the ground rule, as a WayId of the reduct */
    const StepId *premises; /* in the order of the body, without repeats */
    uint32_t premise_count;
    StepKind kind : 8;
    bool approximate; /* it has only those premises of an aggregate that can come before it */
    bool is_open;     /* it rests on something that a model may choose; else it is background */
} Step;

typedef struct {
    const Program *program;
    CauseStore *causes;
    VEC(Step) steps;
    struct Reduct *reduct; /* private, like the fields that follow */
    struct ProofIndex *index;
} Proofs;

const Statement *step_statement(const Proofs *proofs, const Step *step);

/* Of a step that applies this way of the reduct. */
StepKind step_kind_of(const struct Reduct *reduct, uint32_t way);

/* "fact", "rule", "choice", "disjunction" or "external". */
const char *step_kind_name(StepKind kind);

/* Whether the step's label only repeats what the step shows anyway, because causaldbg made it up:
 * a fact's own atom, or `r3(1,2)`. */
bool step_label_is_generated(const Proofs *proofs, StepId id);

/* By StepId: whether it is one of the roots, or lies under one. */
const bool *proofs_steps_under(Arena *arena, const Proofs *proofs, const StepId *roots,
                               uint32_t count);

#endif
