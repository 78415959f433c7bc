/* A candidate is what the rules derive from some choices, when the requirements are set aside. It
 * is a stable model of the program without them, so proofs and reasons work in it as in any other.
 */
#ifndef MODELS_CANDIDATE_H
#define MODELS_CANDIDATE_H

#include "models/nearest.h"
#include "models/requirements.h"

typedef struct {
    World *world; /* NULL if there is no candidate, which takes a loop through `not` or a clash */
    SymbolVec unlisted, lacking; /* see Nearest */
    BrokenRequirementVec broken;
    uint64_t broken_count; /* of instances */
    bool is_only;          /* it has exactly the atoms, and no other candidate has */
    bool is_refuted; /* even without its requirements, the program has no model with those atoms */
    bool has_others; /* others have them too, through other hidden choices */
    bool is_nearest; /* false if the search was cut short */
} Candidate;

/* The candidate that comes nearest to the wishes and the atoms of the target, and then breaks the
 * fewest requirements. It has no costs. */
Status candidate_find(Problem *problem, Target target, Candidate *candidate);

/* If not, the shown atoms of an answer settle its candidate. */
bool program_hides_choices(const Program *program);

#endif
