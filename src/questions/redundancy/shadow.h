/* Rules by which clingo works out what a model's reduct derives. The shadow of `h :- a, b.` is
 * `derived_h :- h, a, b, derived_a.`, where only the premises on a cycle with the head, here `a`,
 * must be derived themselves. An atom whose shadow is false has no proof from the rules that were
 * given shadows. */
#ifndef QUESTIONS_REDUNDANCY_SHADOW_H
#define QUESTIONS_REDUNDANCY_SHADOW_H

#include "ground/dependencies.h"
#include "reduct/compile/clause_text.h"
#include "reduct/compile/compile.h"
#include "syntax/walk.h"

/* A predicate's group is the predicates on a cycle with it, or else itself alone. */
typedef struct {
    Compiler *compiler;
    uint32_t *groups;     /* by predicate */
    uint32_t cycle_count; /* the first so many groups are cycles */
    bool *is_wanted;      /* by group */
    /* By group: a rule is too hard to imitate, so an atom may have a proof and no shadow. */
    bool *is_partial;
    Uses uses; /* of the statement at hand */
} Shadows;

Shadows shadows_new(Compiler *compiler, const Dependencies *dependencies);

/* Asks for the shadows of all rules for the predicates in the head of `statement`. */
void shadows_want(Shadows *shadows, const Statement *statement);

/* Appends those of the statement's shadows that are wanted. `guard` ends each body. */
void shadows_write(Shadows *shadows, const Statement *statement, const char *guard, Text *out);

/* A body literal: the head of the clause has no shadow. */
const char *shadow_absence(ClauseText *clause);

/* Whether that proves that it has no proof. Ask when all shadows have been written. */
bool shadow_is_exact(const Shadows *shadows, Signature predicate);

/* A body: the instance of the clause fires, and its head is true. NULL if none can. */
const char *firing_body(ClauseText *clause);

#endif
