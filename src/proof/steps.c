#include "proof/proofs.h"

#include "reduct/reduct.h"

const Statement *step_statement(const Proofs *proofs, const Step *step) {
    return reduct_origin(proofs->reduct, step->way)->statement;
}

StepKind step_kind_of(const Reduct *reduct, uint32_t way) {
    const Origin *origin = reduct_origin(reduct, way);
    if (origin->statement->kind == STATEMENT_EXTERNAL) {
        return STEP_EXTERNAL;
    }
    switch (origin->clause == NULL ? CLAUSE_FACT : origin->clause->kind) {
    case CLAUSE_FACT:
        return STEP_FACT;
    case CLAUSE_CHOICE:
        return STEP_CHOICE;
    case CLAUSE_DISJUNCTION:
        return STEP_DISJUNCTION;
    default:
        return STEP_RULE;
    }
}

const char *step_kind_name(StepKind kind) {
    static const char *const NAMES[] = {
        [STEP_FACT] = "fact",         [STEP_RULE] = "rule",
        [STEP_CHOICE] = "choice",     [STEP_DISJUNCTION] = "disjunction",
        [STEP_EXTERNAL] = "external",
    };
    return NAMES[kind];
}

bool step_label_is_generated(const Proofs *proofs, StepId id) {
    const Step *step = &proofs->steps.items[id];
    Labelling *labelling = proofs->reduct->labelling;
    const CauseNode label = cause_node(proofs->causes, step->label);
    return labelling_generates(labelling, step_statement(proofs, step)) &&
           label.factor_count == 0 &&
           label.label == labelling_generated(labelling, reduct_origin(proofs->reduct, step->way),
                                              step->atom,
                                              reduct_bindings(proofs->reduct, step->way));
}
