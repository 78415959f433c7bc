/* Evaluating bodies forwards, from what is known of the open atoms. */
#ifndef GROUND_TRUTH_H
#define GROUND_TRUTH_H

#include "ground/ground.h"

typedef enum { TRUTH_UNKNOWN, TRUTH_TRUE, TRUTH_FALSE } Truth;

typedef struct {
    const Ground *ground;
    uint8_t *truths; /* by atom; only those of open atoms are read */
    /* By atom, or NULL. These count as false, except under `not`: so a body is true only if it can
     * hold without them. */
    bool *is_withheld;
} Knowledge;

static inline Truth truth_of(bool holds) {
    return holds ? TRUTH_TRUE : TRUTH_FALSE;
}

/* Nothing is known, or withheld. */
Knowledge knowledge_new(Arena *arena, const Ground *ground);

/* Its atoms are true, and every other one is false. Theory atoms are as it observed them. */
Knowledge knowledge_of_model(Arena *arena, const Ground *ground, const Model *model);

/* The converse, from the open atoms that are true. */
Model *model_of_atoms(Arena *arena, const Ground *ground, const IdVec *atoms);

Truth lit_truth(const Knowledge *knowledge, Lit lit);
Truth body_truth(const Knowledge *knowledge, Body body);

/* Appends the literals of open atoms that give `lit` the truth value that it has. */
void lit_evidence(const Knowledge *knowledge, Lit lit, Arena *arena, IdVec *lits);

#endif
