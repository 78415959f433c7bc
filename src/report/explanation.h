/* The answers of `explain` and `solve`: what the reports and the pictures show. */
#ifndef REPORT_EXPLANATION_H
#define REPORT_EXPLANATION_H

#include "absences/closest_requirements.h"
#include "problem/body_instance.h"
#include "redundancy/finding.h"
#include "standings/standing.h"
#include "warnings/pitfalls.h"

/* An instance of a conjunction that holds. */
typedef struct {
    BodyInstance instance;
    Reasons *reasons; /* for its absent atoms, in their order; NULL if it has none */
    ClosestRequirements closest;
    bool is_in_candidate; /* something may then forbid it, and `closest` is empty */
} Together;

/* Atoms of one model with their causes. */
typedef struct {
    World *world;
    AtomCausesVec atoms;
    Findings findings;
    const Standings *standings; /* one for each atom; NULL if they were not asked for */
    const Pitfalls *hints;      /* likewise */
    StringVec notes;            /* sentences for the reader, such as why this model was chosen */
    const Together *together;   /* NULL unless the atoms are those of a conjunction */
} Explanation;

#endif
