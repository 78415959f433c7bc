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

enum { LONGEST_LISTED_RUN = 60 };

/* Whether atoms that follow from each other are of one predicate, and say more than their first and
 * last do. They do not if one argument only counts the time. Numbers in a row are no time if they
 * stand alone, and the steps between them read a relation, such as the edges of a graph. */
bool run_is_worth_listing(const Symbols *symbols, const SymbolVec *atoms, bool reads_relation);

#endif
