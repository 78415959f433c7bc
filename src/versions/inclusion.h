/* Whether one version has every answer of another. */
#ifndef VERSIONS_INCLUSION_H
#define VERSIONS_INCLUSION_H

#include "versions/version.h"

/* Start with the two versions, which are ground, and the rest zeroed. */
typedef struct {
    Version *first, *second;
    Verdict verdict; /* the second has every answer of the first */
    const Specimen
        *witness;    /* if not: a model of the first, with an answer that the second lacks */
    Urgency urgency; /* of its replays */
    bool is_stuck;   /* private, like the next: a guided replay was cut short */
    Table untied;
} Inclusion;

/* Tries to prove more, without solving either version: that the second has each model of the
 * first, optimal or not, at the same cost. The verdict is yes or undecided. */
Status inclusion_prove_for_all(Inclusion *inclusion);

/* The same, if it takes no search. */
void inclusion_see_at_once(Inclusion *inclusion);

/* For versions that are solved. */
Status inclusion_decide(Inclusion *inclusion);

#endif
