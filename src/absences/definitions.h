/* What the program has for each predicate. */
#ifndef ABSENCES_DEFINITIONS_H
#define ABSENCES_DEFINITIONS_H

#include "ground/dependencies.h"
#include "reduct/match/pattern.h"
#include "reduct/rules.h"

typedef struct {
    const Program *program;
    Signature signature;
    IdVec origins;                     /* other than plain facts */
    VEC(const Statement *) ungrounded; /* in parts that are never grounded */
    VEC(const Clause *) choices;       /* those of its clauses that are choices or disjunctions */
    bool has_facts;
    bool is_derived;    /* it has more than facts */
    bool has_base_case; /* a fact, or a rule that does not need the predicate */
    bool is_default;    /* a rule for it has `not` or an aggregate */
    bool is_external;
} Definition;

typedef struct {
    VEC(Definition) list;
    Table by_signature;
    const Dependencies *dependencies;
    const Rules *rules;
} Definitions;

Definitions *definitions_new(Arena *arena, Rules *rules);

/* NULL if no head has the predicate. */
const Definition *definition_of(const Definitions *definitions, Signature signature);

/* Whether only facts can make an atom true. */
bool definitions_is_input(const Definitions *definitions, const Symbols *symbols, const Expr *atom);

/* Whether the atom is ground, and a choice that is grounded by now has a body that holds for it. */
bool definition_offers(const Definition *definition, Arena *scratch, Matcher *matcher,
                       Pattern atom);

/* Whether the ground atom has rules, and each would compare a value with itself, as
 * `with(A,B) :- sit(A,T), sit(B,T), A != B.` does for `with(ed,ed)`. */
bool definitions_need_two(const Definitions *definitions, Arena *scratch, Symbols *symbols,
                          Symbol atom);

#endif
