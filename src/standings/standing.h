/* Whether the other models agree with ours about an atom, and why. */
#ifndef STANDINGS_STANDING_H
#define STANDINGS_STANDING_H

#include "argument/rival.h"
#include "models/model_choice.h"
#include "standings/conflict.h"
#include "standings/foundation.h"

typedef enum {
    /* It is not known. */
    STANDING_SKIPPED,      /* by --effort none */
    STANDING_POSTPONED,    /* it is not among the first few atoms */
    STANDING_UNGROUNDED,   /* there is no ground program to argue from */
    STANDING_UNDECIDED,    /* the search reached its limit */
    STANDING_INCOMPARABLE, /* there is a rival, but the objective is the theory's */
    STANDING_UNRANKED,     /* there is a rival, which is worse, but perhaps not the best */

    STANDING_FORCED, /* every model agrees */
    STANDING_BEST,   /* every optimal model does */
    STANDING_FREE,   /* one that is at least as good does not */
} StandingKind;

typedef struct {
    StandingKind kind;
    bool is_background;    /* it is forced, and facts and stratified rules settle it */
    DeductionId argument;  /* the last deduction; NO_ID if there is none */
    Foundation foundation; /* of the argument */
    Conflict conflict;     /* that rules out the atoms of a forced absence */
    Rival rival;
    IdVec claims; /* private: the open literals that it is about */
} Standing;

/* Those of one answer. */
typedef struct {
    Problem *problem;
    World *world;
    VEC(Standing) list;
    Deductions deductions;
    const Grounded *grounded; /* private, like the fields that follow */
    Literals assumed;         /* in that, although our model does not meet it */
    World *first;
    VEC(Knowledge) in_hand; /* our model, then the first one if that is another, then rivals */
    uint32_t argued;
    bool has_grounded;
} Standings;

static inline Standings standings_new(Problem *problem, const ChosenWorld *chosen) {
    return (Standings){.problem = problem, .world = chosen->world, .first = chosen->first};
}

/* Adds one for each atom. A proof from the background costs no run of clingo. */
Status standings_add_atoms(Standings *standings, const AtomCausesVec *atoms);

/* Adds that of "no true atom matches". `atoms` are the pattern with its pools resolved. */
Status standings_add_absence(Standings *standings, const char *text, const Term *pattern,
                             const SymbolVec *atoms);

/* Adds that of "no instance of the conjunction holds", which must be the only one. Its argument
 * assumes an instance, and ends in a contradiction. */
Status standings_add_conjunction(Standings *standings, Literals conjunction);

/* One that is worth showing. The background is better explained by its proof or its reasons. */
static inline bool standing_has_argument(const Standing *standing) {
    return standing->kind == STANDING_FORCED && !standing->is_background;
}

static inline bool standing_has_rival(const Standing *standing) {
    return standing->kind == STANDING_UNRANKED || standing->kind > STANDING_FORCED;
}

/* "forced", "best" or "free"; NULL if it is not known. */
const char *standing_name(StandingKind kind);

#endif
