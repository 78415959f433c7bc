/* The answer of `profile`. */
#ifndef QUESTIONS_PROFILE_ANSWER_H
#define QUESTIONS_PROFILE_ANSWER_H

#include "problem/cost.h"
#include "questions/question.h"
#include "solver/growth.h"

/* How a run of clingo on the whole program went. */
typedef enum {
    RUN_SKIPPED,      /* grounding is known or estimated to be hopeless, or no time was left */
    RUN_IN_GROUNDING, /* it passed a limit before any search */
    RUN_IN_SEARCH,    /* it was stopped in the search */
    RUN_FINISHED,
} RunEnding;

typedef struct {
    const Program *program;
    VEC(GroundingCost) costs; /* the unfinished ones, then the costliest */
    double steps;             /* of them all */
    uint32_t unmeasured;      /* statements, for want of their atoms */
    bool ran_out_of_time;     /* or of time */
    const Growth *runaway;    /* may be NULL */
    Time horizon;             /* of an incremental program, for the costs */
    bool is_cut_short;        /* clingo passed a limit while it derived the atoms */
    bool is_endless;          /* incremental, and still going from step to step */
    RunEnding ending;
    Solution run;
    uint64_t rules; /* in the ground program of that run; 0 if unknown */
} Profile;

typedef enum { BOTTLENECK_UNKNOWN, BOTTLENECK_GROUNDING, BOTTLENECK_SEARCH } Bottleneck;

Bottleneck profile_bottleneck(const Profile *profile);

Wording profile_word;
JsonMembers profile_write_json;

#endif
