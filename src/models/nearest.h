/* Finding a model near something: another model, a saved answer, some goals, or the fewest broken
 * requirements. Questions say what they want, and this is where it is put to clingo.
 *
 *     const Target target = {.atoms = &model->atoms, .tolerates_differences = true};
 *     Nearest nearest;
 *     TRY(nearest_find(problem, problem->arena, &target, &nearest));
 */
#ifndef MODELS_NEAREST_H
#define MODELS_NEAREST_H

#include "models/shown.h"
#include "problem/grounded.h"

/* For a search that only refines an answer. */
enum { REFINING_CONFLICTS = 2 * CONFLICT_UNIT };

/* That some atom matches, or that none does. */
typedef struct {
    const Term *pattern;
    bool holds;
    Literals conjunction; /* in place of a NULL pattern: some instance holds, or none does */
} Wish;

/* What becomes of the requirements: see requirements.h. */
typedef enum { REQUIREMENTS_KEPT, REQUIREMENTS_WEIGHED, REQUIREMENTS_DROPPED } Strictness;

/* The predicates through which a target's trials are told apart. */
#define TRIAL ADDED "trial"     /* (K): the trial at hand */
#define WITNESS ADDED "witness" /* (K, any, any): this model refutes trial K */

/* Zeroed, it is met by any model of the problem, or the best. What it asks for weighs in this
 * order: wishes, the program's objective, differences, broken requirements. Among
 * the differences from shown atoms, those in what is chosen come first. */
typedef struct {
    Edits edits; /* to the program */
    Slice rules; /* that are added for clingo alone, in the part `base` */

    VEC(Wish) wishes; /* as many as can be are met; a lone one must be */
    bool ignores_objective;

    const SymbolVec *atoms; /* may be NULL */
    Listed listed;
    bool tolerates_differences;
    const TheoryValues *values; /* to which the theory's variables are held; may be NULL */
    Strictness requirements;
    bool takes_any; /* some model, quickly, is worth more than the nearest */

    /* If positive, one refuting model is sought for each trial that has any. A failure of clingo
     * then only leaves the search unfinished: see SolveRequest.is_tentative. */
    uint32_t trials;

    uint32_t most_models;    /* 0 means 1 */
    uint64_t most_conflicts; /* 0 for any number */
    bool warns;              /* as in SolveRequest */
} Target;

typedef struct {
    /* Its models have only the program's atoms and costs; those of trials have only witnesses. */
    Solution solution;

    /* Of the first model. Atoms are sorted by name. */
    Model *model;    /* NULL if there is none */
    bool is_nearest; /* false if the search was cut short */
    /* It found no model, or none with all wishes, but the program is fragile and its models could
     * not be listed: see problem/own_models.h. The solution is then not `exhausted`. */
    bool is_doubtful;
    uint32_t unmet_wishes;
    uint64_t breaches; /* instances, if the requirements are weighed */
    SymbolVec unlisted, lacking;
    bool holds_values; /* the theory is one whose variables can be held */
} Nearest;

Status nearest_find(Problem *problem, Arena *arena, const Target *target, Nearest *nearest);

/* The same from a list of all models, without `unlisted` and `lacking`, for a target that keeps the
 * requirements and has no trials. An incremental program must know its horizon. Nothing is settled
 * if the list would be too long, or lacks what the target speaks of. */
Status nearest_among_own(Problem *problem, Arena *arena, const Target *target, Nearest *nearest,
                         bool *is_settled);

/* Corrects what problem_solve found for a fragile program under --assume, where it can. */
Status assumed_among_own(Problem *problem, uint32_t most, Solution *solution, bool *is_doubtful);

/* A model that breaks some instances of one conflict, as few as can be found. */
typedef struct {
    Model *model; /* NULL if time ran out before one was found */
    Table waived; /* the set of those instances */
    Verdict
        has_others; /* unless there are no other conflicts, it ignores what is outside this one */
} Relaxation;

/* This search is in the ground program, where the conflict was found, so nothing is grounded again.
 */
Status nearest_despite(Arena *arena, Arguer *arguer, const Refutation *conflict,
                       Relaxation *relaxation);

#endif
