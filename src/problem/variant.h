/* The program as clingo gets it for one question: edited, and with rules added that are
 * for clingo alone.
 *
 *     Variant variant;
 *     TRY(variant_begin(problem, arena, &variant));
 *     variant_forbid(&variant, "a; not b");
 *     TRY(variant_solve(&variant, arena, (SolveRequest){0}, &solution));
 *
 * An incremental program grounds the added rules once, at the horizon where it stops by itself, so
 * they select among its models and never make it run on. */
#ifndef PROBLEM_VARIANT_H
#define PROBLEM_VARIANT_H

#include "problem/problem.h"

/* The start of the name of every added predicate. */
#define ADDED "__causaldbg_"

typedef struct {
    Problem *problem;
    Arena *arena;
    Edits edits;
    Text rules;
    Text facts;         /* in the part `base` */
    const char *when;   /* a body literal that is true only at the horizon */
    bool may_end_early; /* an incremental program is not held to its horizon */
} Variant;

/* The priority of an added objective that outranks the program's own. */
enum { TOP_PRIORITY = INT32_MAX };

/* Starts with the constraints of --assume. It may have to solve, to find the horizon. */
Status variant_begin(Problem *problem, Arena *arena, Variant *variant);

/* One that can be changed apart from the original. */
Variant variant_copy(const Variant *variant, Arena *arena);

/* It borrows `text`, which may be empty, or several statements. */
void variant_replace(Variant *variant, const Statement *statement, const char *text);
void variant_drop_objective(Variant *variant);

/* `head :- body.` */
void variant_add_rule(Variant *variant, const char *head, const char *body);

/* `:- body.` */
void variant_forbid(Variant *variant, const char *body);

/* `:~ body. [1@priority, tuple]` */
void variant_penalise(Variant *variant, int32_t priority, const char *tuple, const char *body);

/* `name(argument).` */
void variant_add_fact(Variant *variant, const char *name, Symbol argument);

/* A body literal that says whether some atom matches `pattern`, or none does. */
const char *variant_test(const Variant *variant, const Term *pattern, bool holds);

/* `-p(X0,X1)`. Without arguments it is `p()`: the atom p, even where p is also a #const. */
const char *variant_any_atom(const Variant *variant, Signature signature);

/* `name(subject,index,step) :- body.`, to stand in the place of `statement`. The step keeps an
 * incremental program from defining one atom twice. */
const char *variant_witness_rule(const Variant *variant, const Statement *statement,
                                 const char *name, const char *subject, const char *body);

Status variant_solve(const Variant *variant, Arena *arena, SolveRequest request,
                     Solution *solution);

/* The program with only the constraints of --assume. */
Status problem_solve(Problem *problem, Arena *arena, SolveRequest request, Solution *solution);

bool atom_has_prefix(const Symbols *symbols, Symbol atom, const char *prefix);

void model_drop_added_atoms(const Symbols *symbols, Model *model);

#endif
