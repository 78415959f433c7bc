/* Seeded ground programs, with their causal stable models as the paper defines them: by trying
 * every set of atoms, and by iterating the direct-consequences operator literally. */
#ifndef TESTS_SUPPORT_RANDOM_PROGRAMS_H
#define TESTS_SUPPORT_RANDOM_PROGRAMS_H

#include "tests/support/reference_algebra.h"
#include "tests/support/worlds.h"

enum { RANDOM_ATOMS = 6, MOST_RANDOM_TUPLES = 4 };

/* Bit i stands for the atom random_atom(t, i). */
typedef uint32_t AtomSet;

typedef struct {
    uint32_t head;
    bool is_choice;
    AtomSet positive, negative;
    /* `#sum { weight,i : atoms; ... } >= bound`, if it has tuples. */
    struct {
        uint32_t weight;
        AtomSet atoms;
    } tuples[MOST_RANDOM_TUPLES];
    uint32_t tuple_count, bound;
    ReferenceValue label; /* the one in force */
} RandomRule;

typedef struct {
    VEC(RandomRule) rules; /* rule i is on line i + 1 */
    const char *text;
    LabelMode mode;
    AtomSet model; /* one of its stable models */
} RandomProgram;

typedef struct {
    ReferenceValue of[RANDOM_ATOMS];
} ReferenceInterpretation;

typedef enum { PLAIN_RULES, WITH_AGGREGATES } RandomLanguage;

Symbol random_atom(Test *t, uint32_t index);

/* Its values are small enough for the reference. Only under LABELS_GIVEN are labels written. */
RandomProgram random_program(Test *t, LabelMode mode, RandomLanguage language);

/* Every stable model of the program with its labels erased. */
IdVec classical_stable_models(Test *t, const RandomProgram *program);

/* The operator of the reduct by `program->model`, applied once. */
ReferenceInterpretation reference_consequences(Test *t, const RandomProgram *program,
                                               const ReferenceInterpretation *current);

ReferenceInterpretation reference_least_model(Test *t, const RandomProgram *program);

World *random_program_world(Test *t, const RandomProgram *program);

#endif
