/* A case is an instance with its expectations. It is run with the program, apart from the others.
 */
#ifndef EXPECTATIONS_CASES_H
#define EXPECTATIONS_CASES_H

#include "problem/problem.h"

/* The files that `paths` name: for a folder its `*.lp`, sorted. Those of the program are left out.
 */
Status cases_list(const Problem *problem, const StringVec *paths, StringVec *cases);

/* The problem again, in the arena of the diagnostics, with one more file unless `path` is NULL. It
 * only reads `problem`, so several threads may do this at once, each with a branch of its symbols.
 */
Status case_load(Symbols *symbols, Diagnostics *diagnostics, const Problem *problem,
                 const char *path, Problem **loaded);

#endif
