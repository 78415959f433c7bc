/* A detector only proposes its correction. It is kept if the program with it loads, and no longer
 * has that warning. */
#ifndef WARNINGS_CORRECTIONS_H
#define WARNINGS_CORRECTIONS_H

#include "warnings/pitfalls.h"

/* Has clingo ground the program with each, until the deadline, and sets `patch`. `universe` is
 * where the pitfalls were found. */
void corrections_try_all(Problem *problem, const Universe *universe, double deadline,
                         Pitfalls *pitfalls);

/* For a hint, which must not cost a run of clingo: tries it on the same atoms. */
void correction_try_in_place(const Universe *universe, Pitfall *hint);

#endif
