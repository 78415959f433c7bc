#include "problem/shortcut.h"

#include "argument/check.h"

typedef struct {
    Problem *problem;
    Literals conjunction;
} Doubt;

static bool is_refuted(const void *context) {
    const Doubt *doubt = context;
    Problem *problem = doubt->problem;
    const Grounded *grounded = doubt->conjunction.count > 0
                                   ? problem_grounded_assuming(problem, doubt->conjunction)
                                   : problem_grounded(problem);
    if (grounded == NULL || grounded_is_delicate(problem, grounded)) {
        return false;
    }
    Arguer *arguer = grounded->arguer;
    const InferenceId last = argue_afresh(arguer);
    if (last == NO_ID) {
        return false;
    }
    const IdVec used = inferences_used(problem->arena, &arguer->inferences, last);
    return argument_is_valid(problem->arena, arguer->ground, &arguer->inferences,
                             (Ids){used.items, used.count});
}

/* An incremental program has no horizon yet, and a function may not bear being called again. */
const Shortcut *problem_shortcut(Problem *problem, Literals conjunction) {
    if (problem->program->is_incremental || program_has_scripts(problem->program) ||
        !conjunction_can_be_assumed(problem->arena, conjunction)) {
        return NULL;
    }
    VEC_EACH (const Literal, literal, &conjunction) { /* assumed, it would deny every value */
        if (literal->kind == LITERAL_ATOM && literal->sign != SIGN_NONE &&
            term_find(literal->atom, 1U << TERM_INTERVAL | TERM_POOLS) != NULL) {
            return NULL;
        }
    }
    const Doubt *doubt = ARENA_MAKE(problem->arena, Doubt, problem, conjunction);
    return ARENA_MAKE(problem->arena, Shortcut, is_refuted, doubt);
}
