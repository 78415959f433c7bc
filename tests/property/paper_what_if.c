/* `what-if` against the program in which the label really is 0. */
#include "base/symbol_write.h"
#include "questions/what_if/what_if.h"
#include "tests/support/interpretations.h"

enum { PROGRAMS = 150 };

static bool mentions(const ReferenceCause *cause, Label label) {
    VEC_EACH (const Chain, chain, cause) {
        if (ids_contain(chain->labels, chain->length, label)) {
            return true;
        }
    }
    return false;
}

static RandomProgram without(Test *t, const RandomProgram *program, Label label) {
    RandomProgram changed = *program;
    changed.rules.items = ARENA_COPY(t->arena, program->rules.items, program->rules.count);
    VEC_EACH (RandomRule, rule, &changed.rules) {
        const ReferenceValue whole = rule->label;
        rule->label = REFERENCE_ZERO;
        VEC_EACH (const ReferenceCause, cause, &whole) {
            if (!mentions(cause, label)) {
                VEC_PUSH(t->arena, &rule->label, *cause);
            }
        }
    }
    return changed;
}

/* NO_LABEL if the program has none. */
static Label some_label(Test *t, const RandomProgram *program) {
    SymbolVec labels = {0};
    VEC_EACH (const RandomRule, rule, &program->rules) {
        VEC_EACH (const ReferenceCause, cause, &rule->label) {
            VEC_APPEND(t->arena, &labels, cause->count > 0 ? cause->items[0].labels : NULL,
                       cause->count > 0);
        }
    }
    return labels.count > 0 ? labels.items[test_random(t, labels.count)] : NO_LABEL;
}

static bool is_closest(const IdVec *models, AtomSet first, AtomSet chosen) {
    VEC_EACH (const AtomSet, model, models) {
        if (__builtin_popcount(*model ^ first) < __builtin_popcount(chosen ^ first)) {
            return false;
        }
    }
    return ids_contain(models->items, models->count, chosen);
}

static bool has_cause(ReferenceValue value, ReferenceValue cause) {
    VEC_EACH (ReferenceCause, own, &value) {
        if (reference_equal((ReferenceValue){own, 1, 1}, cause)) {
            return true;
        }
    }
    return false;
}

static bool fates_are_right(Test *t, const CauseStore *store, const CauseComparison *comparison,
                            ReferenceValue before, ReferenceValue after) {
    const ProvedCauseVec *lists = comparison->causes;
    for (Fate fate = 0; fate < FATE_COUNT; fate++) {
        VEC_EACH (const ProvedCause, listed, &lists[fate]) {
            const ReferenceValue cause = reference_of_cause(t, store, listed->cause);
            if (has_cause(before, cause) != (fate != FATE_GAINED) ||
                has_cause(after, cause) != (fate == FATE_GAINED || fate == FATE_KEPT) ||
                reference_below(cause, after) != (fate != FATE_LOST)) {
                return false;
            }
        }
    }
    return comparison->complete &&
           lists[FATE_KEPT].count + lists[FATE_GAINED].count == after.count &&
           lists[FATE_KEPT].count + lists[FATE_LOST].count + lists[FATE_ABSORBED].count ==
               before.count;
}

static bool answer_is_right(Test *t, const RandomProgram *program) {
    const Label label = some_label(t, program);
    WhatIfQuestion question = {0};
    for (uint32_t i = 0; i < RANDOM_ATOMS; i++) {
        VEC_PUSH(t->arena, &question.goals,
                 symbol_spelling(t->arena, t->symbols, random_atom(t, i)));
    }
    if (label != NO_LABEL) {
        VEC_PUSH(t->arena, &question.without, symbol_spelling(t->arena, t->symbols, label));
    }
    WhatIf answer;
    if (what_if(test_problem_of(t, program->text, program->mode), &question, &answer) !=
        STATUS_OK) {
        return false;
    }
    RandomProgram first = *program;
    RandomProgram changed = without(t, program, label);
    const IdVec models = classical_stable_models(t, &changed);
    if (answer.after == NULL) {
        return models.count == 0;
    }
    first.model = model_atom_set(t, answer.before->model);
    changed.model = model_atom_set(t, answer.after->model);
    const ReferenceInterpretation before = reference_fixpoint(t, &first);
    const ReferenceInterpretation after = reference_fixpoint(t, &changed);
    VEC_EACH (const CauseComparison, comparison, &answer.atoms) {
        const uint32_t atom = random_atom_index(t, comparison->atom);
        if (!fates_are_right(t, answer.after->causes, comparison, before.of[atom],
                             after.of[atom])) {
            return false;
        }
    }
    return is_closest(&models, first.model, changed.model) &&
           answer.atoms.count == (uint32_t)__builtin_popcount(first.model | changed.model);
}

TEST(removing_a_label_gives_the_closest_model_and_the_fate_of_each_cause) {
    check_programs(t, (ProgramSample){PROGRAMS, .language = WITH_AGGREGATES}, answer_is_right);
}
