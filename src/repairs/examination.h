/* What is wrong with the program after some mends, and the evidence that the next are chosen by. */
#ifndef REPAIRS_EXAMINATION_H
#define REPAIRS_EXAMINATION_H

#include "absences/reasons.h"
#include "models/candidate.h"
#include "repairs/lexicon.h"
#include "repairs/symptom.h"
#include "warnings/pitfalls.h"

typedef VEC(World *) WorldVec;

typedef struct {
    Problem *problem; /* the case that has the symptom */
    Shortfall shortfall;
    Symptom symptom;
    const char *refusal; /* the error that clingo or a limit gave; else NULL */
    double seconds;      /* that the slowest case took to judge */
    uint64_t rules;      /* of the largest ground program */

    Candidate candidate;    /* for a missing model; its world may be NULL */
    const Reasons *reasons; /* for what is false in its first divergence; may be NULL */
    /* Models with expected answers, and models that should not be there. No constraint may rule out
     * the first kind, if `choices_are_shown`. */
    WorldVec good, bad;
    bool choices_are_shown;
    Lexicon lexicon;
    Pitfalls warnings;
} Examination;

/* It lives in the arena of the diagnostics, and has the symbols of the book. If the shortfall is 0,
 * there is nothing else. It fails only if clingo cannot be run. */
Status examine_amended(const Casebook *book, const Amendment *amendment, Diagnostics *diagnostics,
                       Examination *examination);

/* Those of `check`, with corrections that nobody has tried. */
Pitfalls warnings_of(Problem *problem);

#endif
