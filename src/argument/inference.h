/* The steps of arguments, in terms of the ground program. deductions.h gives them their words. */
#ifndef ARGUMENT_INFERENCE_H
#define ARGUMENT_INFERENCE_H

#include "argument/reckoning.h"

typedef uint32_t InferenceId;

/* With what its subjects are. */
typedef enum {
    INFERENCE_RULE,     /* one rule, read forwards or backwards */
    INFERENCE_EXTERNAL, /* an atom that is set to true */
    INFERENCE_SUPPORT,  /* atoms, one of which must be derived from outside if any is true */
    INFERENCE_CYCLE,    /* indexes into Ground.edges, in the order of a cycle */
    INFERENCE_COUNT,    /* none: it has a reckoning */
    INFERENCE_SUPPOSE,
    INFERENCE_REFUTED, /* its premises are the supposition and the contradiction */
    INFERENCE_ALL,     /* its premises are the claims */
    INFERENCE_SEARCH,  /* the instances of requirements that clingo needed */
} InferenceKind;

/* Conclusions that are no literal of an open atom. */
enum { CONTRADICTION = LIT_FALSE, EVERY_CLAIM = LIT_TRUE };

enum { DEEPEST_SUPPOSITION = 4 };

typedef struct {
    InferenceKind kind;
    Lit conclusion;
    uint32_t data, premise_count, subject_count;
    /* By depth: the supposition that it depends on, or NO_ID. */
    InferenceId supposed[DEEPEST_SUPPOSITION];
    const Reckoning *reckoning; /* of a count */
} Inference;

/* Each comes after its premises. Most are tried and never used. */
typedef struct {
    Arena *arena;
    VEC(Inference) list;
    IdVec data;
} Inferences;

InferenceId inference_add(Inferences *inferences, InferenceKind kind, Lit conclusion, Ids premises,
                          Ids subjects);

/* `depth` counts from 0. */
InferenceId inference_suppose(Inferences *inferences, Lit lit, uint32_t depth);
InferenceId inference_refute(Inferences *inferences, InferenceId supposition,
                             InferenceId contradiction);

/* The innermost supposition that it depends on, or NO_ID. */
InferenceId inference_scope(const Inference *inference);

/* Those that `last` uses, each after its premises, with `last` at the end. */
IdVec inferences_used(Arena *arena, const Inferences *inferences, InferenceId last);

static inline const Inference *inference_at(const Inferences *inferences, InferenceId id) {
    return &inferences->list.items[id];
}

static inline Ids inference_premises(const Inferences *inferences, const Inference *inference) {
    return (Ids){inferences->data.items + inference->data, inference->premise_count};
}

static inline Ids inference_subjects(const Inferences *inferences, const Inference *inference) {
    return (Ids){inferences->data.items + inference->data + inference->premise_count,
                 inference->subject_count};
}

#endif
