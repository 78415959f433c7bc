/* The reduct with all its ground rules found, where other commands find only what they need. A rule
 * with a false atom in its positive body derives nothing, and is not among them. */
#ifndef PAPER_GROUND_REDUCT_H
#define PAPER_GROUND_REDUCT_H

#include "models/model_choice.h"
#include "reduct/reduct.h"

typedef struct {
    World *world;
    Reduct *reduct;
    IdVec rules;           /* the ways of atoms: in reading order, then by the name of the head */
    bool is_as_written;    /* it is the program itself, rules that do not fire included */
    Provenance provenance; /* of its model; zeroed if it was not chosen here */
} GroundReduct;

/* By a stable model. With any `roots`, only the rules that those true atoms depend on. */
Status ground_reduct_of(World *world, const SymbolVec *roots, GroundReduct *ground);

/* By a set of atoms that need not be stable. No disjunction with two true atoms gives either. */
Status ground_reduct_of_any(World *world, GroundReduct *ground);

/* By the model that choose_world picks for the goals, and narrowed to them if there are any. */
Status ground_reduct_choose(Problem *problem, const StringVec *goals, GroundReduct *ground);

/* Refuses a label that is too large to write out. */
Status ground_reduct_require_writable(const GroundReduct *ground);

Value rule_label(Arena *arena, Reduct *reduct, WayId rule);

/* Whether it lacks some premises of an aggregate; see causal/unproved_atoms.h. */
bool rule_is_approximate(const Reduct *reduct, WayId rule);

/* Whether the way holds only if all its premises do. */
bool way_needs_all(const Reduct *reduct, WayId way);

#endif
