/* The order in which atoms come about: by time, and then by derivation. It only decides what is
 * told first, so it may guess. An argument is taken for time if it is the step of an incremental
 * program, if a statement has T in one open atom and T-1 or T+1 in another, or if it shares a
 * variable with such an argument. */
#ifndef MODELS_TIMELINE_H
#define MODELS_TIMELINE_H

#include "reduct/match/pattern.h"
#include "syntax/program.h"

#define NO_TIME INT64_MIN

typedef struct {
    int64_t time;   /* or NO_TIME */
    uint32_t level; /* of its predicate, which comes after those that it needs */
} Moment;

/* Of an atom, or of a term that #show prints. */
Moment moment_of(const Program *program, Pattern atom);

/* The later of the two, in each respect. */
static inline Moment moment_after(Moment first, Moment second) {
    return (Moment){first.time > second.time ? first.time : second.time,
                    first.level > second.level ? first.level : second.level};
}

#endif
