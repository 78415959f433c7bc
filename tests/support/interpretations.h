/* Interpretations of random programs, for the tests of the paper's results. */
#ifndef TESTS_SUPPORT_INTERPRETATIONS_H
#define TESTS_SUPPORT_INTERPRETATIONS_H

#include "problem/problem.h"
#include "tests/support/random_programs.h"

/* Whether the program passes. */
typedef bool ProgramProperty(Test *t, const RandomProgram *program);

typedef struct {
    uint32_t programs;
    RandomLanguage language;
    bool is_positive;   /* without `not` and without choices */
    bool writes_labels; /* else the label modes take turns */
} ProgramSample;

/* Prints the first program that fails, and stops there. */
void check_programs(Test *t, ProgramSample sample, ProgramProperty *property);

/* The values that the engine gives. */
ReferenceInterpretation world_interpretation(Test *t, World *world);

/* The least model of the reduct by any set of atoms, however large its values. */
ReferenceInterpretation reference_fixpoint(Test *t, const RandomProgram *program);

/* Random terms for `atoms`, and 0 for the others. */
ReferenceInterpretation random_interpretation(Test *t, AtomSet atoms);

bool interpretation_below(const ReferenceInterpretation *weak,
                          const ReferenceInterpretation *strong);
bool interpretations_equal(const ReferenceInterpretation *left,
                           const ReferenceInterpretation *right);

/* The atoms that are not 0. */
AtomSet interpretation_support(const ReferenceInterpretation *interpretation);

AtomSet model_atom_set(Test *t, const Model *model);

/* The inverse of random_atom. */
uint32_t random_atom_index(Test *t, Symbol atom);

/* For the tests that run clingo. */
Problem *test_problem_of(Test *t, const char *text, LabelMode mode);

#endif
