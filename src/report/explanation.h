/* The answers of `explain` and `solve`: what the reports and the pictures show. */
#ifndef REPORT_EXPLANATION_H
#define REPORT_EXPLANATION_H

#include "redundancy/finding.h"
#include "standings/standing.h"
#include "warnings/pitfalls.h"

/* Atoms of one model with their causes. */
typedef struct {
    World *world;
    AtomCausesVec atoms;
    Findings findings;
    const Standings *standings; /* one for each atom; NULL if they were not asked for */
    const Pitfalls *hints;      /* likewise */
    StringVec notes;            /* sentences for the reader, such as why this model was chosen */
} Explanation;

#endif
