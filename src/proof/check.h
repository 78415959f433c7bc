/* The proof checker, which stands between the extractor and the user.
 *
 * It knows nothing of how a proof was found: no joins, no solving for variables, no graph. It puts
 * a step's values into its rule and evaluates each literal forwards, against the model and the
 * step's premises. It takes two things from the matcher on trust: that an aggregate has no more
 * true tuples than were listed, and that no atom matches `not p(_)`. */
#ifndef PROOF_CHECK_H
#define PROOF_CHECK_H

#include "proof/proofs.h"

typedef struct Checker Checker;

Checker *checker_new(Arena *arena, const Proofs *proofs, Diagnostics *diagnostics);

/* Checks that the step's rule gives its atom from exactly its premises, that these come earlier,
 * and that its cause is their product with its label applied. */
Status checker_accept(Checker *checker, StepId step);

#endif
