/* What tells the story of an answer from its plumbing, which is folded first. */
#ifndef REPORT_FOLD_PLUMBING_H
#define REPORT_FOLD_PLUMBING_H

#include "syntax/program.h"

/* Whether a #show names its predicate, or prints a term where that predicate holds. */
bool atom_is_output(const Program *program, Symbol atom);

/* Whether it is neither such an atom, nor one that a model chooses. */
bool atom_is_auxiliary(const Program *program, Symbol atom);

/* Whether its predicate has rules, and not only facts. */
bool atom_is_derived(const Program *program, Symbol atom);

/* Adds the atom's *names* to a set, and tells whether one is new. These are its constants and
 * strings, except those that the rules mention, which are the encoding's own. */
bool names_add(Arena *arena, Table *names, const Program *program, Symbol atom);

#endif
