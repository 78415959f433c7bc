/* Which predicates depend on which, and so which of them can differ between models. It reads only
 * the text of the program. */
#ifndef GROUND_DEPENDENCIES_H
#define GROUND_DEPENDENCIES_H

#include "base/buckets.h"
#include "syntax/program.h"

typedef enum {
    OPENNESS_SETTLED, /* facts and stratified rules give its atoms, so grounding does */
    /* The same in every model, but through a recursive aggregate or condition, which grounding may
     * leave to the solver. */
    OPENNESS_DETERMINED,
    OPENNESS_OPEN, /* it rests on a choice, a disjunction, an external or a loop through `not` */
} Openness;

/* Predicates are indexes into Program.predicates. */
typedef struct {
    const Program *program;
    Buckets needs;      /* by predicate: those in the bodies of its rules */
    Buckets statements; /* by predicate: its rules, and its facts that are more than one atom */
    uint8_t *openness;  /* by predicate */
    const uint32_t *components; /* by predicate: the recursion that it is part of, or NO_ID */
} Dependencies;

const Dependencies *program_dependencies(const Program *program);

/* As if the facts whose indexes are in the set were choices. */
const Dependencies *dependencies_with_guesses(Arena *arena, const Dependencies *dependencies,
                                              const Table *facts);

/* A predicate that the program never mentions is settled. */
Openness predicate_openness(const Dependencies *dependencies, Signature signature);

/* That of the most open predicate that the statement reads. */
Openness body_openness(const Dependencies *dependencies, const Statement *statement);

/* Whether an instance that fires could be stopped by making an open atom true. */
bool statement_tests_open(const Dependencies *dependencies, const Statement *statement);

/* Whether it reads a predicate that depends on one of its heads. */
bool statement_is_recursive(const Dependencies *dependencies, const Statement *statement);

/* A set of predicates that is closed under what they need. Start from a zeroed one. */
typedef struct {
    IdVec predicates; /* nearest first */
    Table seen;
} PredicateCone;

/* Adds the predicates of a statement's head and body. */
void cone_add_statement(Arena *arena, const Dependencies *dependencies, const Statement *statement,
                        PredicateCone *cone);

/* Adds only those under `not`, in an aggregate or in a conditional literal. */
void cone_add_tests(Arena *arena, const Dependencies *dependencies, const Statement *statement,
                    PredicateCone *cone);

bool cone_has(const Dependencies *dependencies, const PredicateCone *cone, Signature signature);

#endif
