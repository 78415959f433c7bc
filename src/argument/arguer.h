/* Arguing about one ground program: why claims hold in every model, or why there is no model. */
#ifndef ARGUMENT_ARGUER_H
#define ARGUMENT_ARGUER_H

#include "argument/prover.h"
#include "ground/search.h"

typedef struct {
    Arena *arena;
    const Ground *ground;
    const Circuit *circuit;
    Searcher searcher;
    Inferences inferences;
    Prover prover;      /* with every requirement */
    const Loops *loops; /* private: see arguer_loops */
} Arguer;

Arguer *arguer_new(Arena *arena, Solver *solver, const Ground *ground, Effort effort);

const Loops *arguer_loops(Arguer *arguer);

/* An excerpt with that waiver for every requirement, and in whose models some claim is false. Here
 * and below, claims are as for `prove`. */
Excerpt *arguer_doubt(Arena *arena, Arguer *arguer, Ids claims, Lit waiver);

/* An argument that needs no supposition but the opposite of a claim, or NO_ID. */
InferenceId argue_directly(Arguer *arguer, Ids claims);

/* The same with further suppositions, within a budget. */
InferenceId argue_patiently(Arguer *arguer, Ids claims);

/* Such an argument that there is no model, which leaves no lemmas behind to alter later ones. */
InferenceId argue_afresh(Arguer *arguer);

typedef struct {
    InferenceId last;
    IdVec instances;  /* of the requirements that the argument uses, ascending */
    bool is_minimal;  /* each of their statements is needed */
    bool is_narrowed; /* each of them is */
    bool has_count;
} Refutation;

/* For claims that are known to hold. `found` is what the functions above gave. The requirements are
 * shrunk if they are wanted for their own sake, or if the argument is no more than a search. */
Status argue(Arguer *arguer, Ids claims, InferenceId found, bool wants_conflict,
             Refutation *refutation);

/* Whether the requirements other than these instances contradict each other without a supposition.
 */
bool arguer_refutes_without(Arguer *arguer, Ids instances);

#endif
