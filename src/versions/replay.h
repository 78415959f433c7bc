/* Replaying every model of one version in another, in one search.
 *
 * The search is among the models of the first version. Each atom of the second takes the value of
 * its partner (pairing.h), and added rules test whether that makes a stable model of the second
 * which prints and pays as it should. They have exactly one outcome, so they rule no model out. If
 * no model of the first makes the replay fail, the second has all its answers. One that does is
 * only a suspect, since the second may reach that answer by other hidden choices.
 *
 * A rule or a constraint that both versions have needs no test. So the search is about the change,
 * however large the program, and without a change there is none. */
#ifndef VERSIONS_REPLAY_H
#define VERSIONS_REPLAY_H

#include "versions/version.h"

typedef struct {
    const Version *second;
    const Table *untied; /* the places of disagreements that are to be allowed */
    bool is_optimal; /* the models are optimal, and should be so in the second; else pay the same */
    /* The search takes the tests one by one. Most are refuted at once that way, but it can be stuck
     * on a hard one while another would fail. */
    bool is_guided;
} ReplayRequest;

typedef struct {
    Lit fails; /* LIT_FALSE if nothing is left to test */
    /* By predicate of the second: an atom of it has not the value of its partner; or LIT_FALSE. The
     * last is for the tuples of the objective. */
    Ids disagreements;
} ReplayFlags;

/* Adds the rules to the search, in whose arena the result lives. */
ReplayFlags replay_add(const VersionSearch *search, ReplayRequest request);

#endif
