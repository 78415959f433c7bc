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
    const struct ObservedExternals *externals; /* it is held to these */
    Text rules;
    Text facts;       /* in the part `base` */
    const char *when; /* a body literal that is true only at the horizon */
} Variant;

/* Solves an incremental program, unless its horizon is known. */
Status problem_find_horizon(Problem *problem);

/* Starts with the constraints of --assume. It may have to solve, to find the horizon. */
Status variant_begin(Problem *problem, Arena *arena, Variant *variant);

/* It borrows `text`, which may be empty, or several statements. */
void variant_replace(Variant *variant, const Statement *statement, const char *text);

/* Takes out the user's #project statements, so that added ones count alone. */
void variant_drop_projections(Variant *variant);

/* The edits so far are a change that the user asks about. So it is the edited program, and not the
 * original, that says which externals are cancelled. */
Status variant_adopt_edits(Variant *variant);

/* `head :- body.` */
void variant_add_rule(Variant *variant, const char *head, const char *body);

/* `:- body.` */
void variant_forbid(Variant *variant, const char *body);

/* `:~ body. [1@priority, tuple]` */
void variant_penalise(Variant *variant, int32_t priority, const char *tuple, const char *body);

/* So that an atom stays itself, even where a #const has its name. */
void variant_write_value(Text *out, const Variant *variant, Symbol value);

/* `name(argument).` */
void variant_add_fact(Variant *variant, const char *name, Symbol argument);

/* A body literal that says whether some atom matches `pattern`, or none does. */
const char *variant_test(const Variant *variant, const Term *pattern, bool holds);

/* The same for some instance of a conjunction of atoms, negated atoms and comparisons. */
const char *variant_test_body(Variant *variant, Literals body, bool holds);

Status variant_solve(const Variant *variant, Arena *arena, SolveRequest request,
                     Solution *solution);

/* The program with only the constraints of --assume, and with all the user's arguments. */
Status problem_solve(Problem *problem, Arena *arena, SolveRequest request, Solution *solution);

#endif
