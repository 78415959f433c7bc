#include "questions/what_if/what_if.h"

#include "base/symbol_order.h"
#include "models/model_choice.h"
#include "problem/near_names.h"
#include "questions/what_if/additions.h"
#include "questions/what_if/closest.h"
#include "questions/what_if/erased_rules.h"
#include "reduct/reduct.h"

enum { MOST_ATOMS = 20 };

typedef struct {
    Arena *arena;
    WhatIf *answer;
    GoalVec goals;
    ErasedLabels erasure;
    Variant changed;
    Closest closest;
} Experiment;

static Status open_before(Experiment *experiment, Problem *problem) {
    ChosenModels chosen;
    TRY(choose_models(problem, 1, &chosen));
    experiment->answer->notes = chosen.notes;
    experiment->answer->before = world_new(problem->arena, problem->diagnostics, problem->program,
                                           &chosen.models.items[0], &problem->labels, NULL);
    experiment->answer->scope = problem_scope_words(problem);
    return STATUS_OK;
}

/* An added rule must change neither which labels are generated nor their names. */
static World *open_after(const Experiment *experiment) {
    const World *before = experiment->answer->before;
    Problem *problem = experiment->changed.problem;
    problem->labels.mode = before->reduct->labelling->mode;
    World *after = world_new(problem->arena, problem->diagnostics, problem->program,
                             experiment->closest.model, &problem->labels, before->causes);
    after->reduct->labelling->names = before->reduct->labelling->names;
    return after;
}

static const char *objective_words(Arena *arena, const Model *first, const Closest *closest) {
    if (!closest->optimises) {
        return first->costs.count > 0 && first->optimality != OPTIMALITY_PROVEN
                   ? "The first model is not known to be optimal, so the objective is ignored."
                   : NULL;
    }
    return string_format(
        arena, "The objective comes before closeness: the new model %s, at cost %s%s%s.",
        closest->model->optimality == OPTIMALITY_PROVEN ? "is optimal" : "is the best so far",
        model_cost_words(arena, closest->model), first->costs.count > 0 ? "; it was " : "",
        model_cost_words(arena, first));
}

static void note_choice(const Experiment *experiment) {
    WhatIf *answer = experiment->answer;
    const char *objective =
        objective_words(experiment->arena, answer->before->model, &experiment->closest);
    if (objective != NULL) {
        VEC_PUSH(experiment->arena, &answer->notes, objective);
    }
    if (!experiment->closest.is_closest) {
        VEC_PUSH(experiment->arena, &answer->notes,
                 "The search was stopped, so another model may be closer to the first.");
    }
}

static SymbolVec atoms_only_in(Arena *arena, const World *world, const World *other) {
    SymbolVec atoms = {0};
    VEC_EACH (const Symbol, atom, &world->model->atoms) {
        if (!world_holds(other, *atom)) {
            VEC_PUSH(arena, &atoms, *atom);
        }
    }
    symbols_sort_by_name(world->program->symbols, atoms.items, atoms.count);
    return atoms;
}

static Status note_unmet(const Experiment *experiment, const Goal *goal, bool was_met) {
    const Program *program = experiment->changed.problem->program;
    UnmetGoal unmet = {goal->text, was_met, VERDICT_NO};
    const char *doubt = unknown_predicate_words(experiment->arena, program,
                                                atom_signature(program->symbols, goal->pattern));
    if (doubt != NULL) {
        diagnose(experiment->answer->before->diagnostics, SEVERITY_WARNING, NOWHERE, "%s", doubt);
    } else if (!experiment->closest.is_only) {
        TRY(changed_program_allows(&experiment->changed, goal->pattern, &unmet.is_possible));
    }
    VEC_PUSH(experiment->arena, &experiment->answer->unmet, unmet);
    return STATUS_OK;
}

/* The atoms that match a goal in either world. Those whose truth changes come first. */
static Status match_goals(const Experiment *experiment, SymbolVec *atoms) {
    Arena *arena = experiment->arena;
    WhatIf *answer = experiment->answer;
    SymbolVec matches = {0};
    VEC_EACH (const Goal, goal, &experiment->goals) {
        const uint32_t start = matches.count;
        TRY(world_match(answer->before, goal->pattern, arena, &matches));
        const uint32_t middle = matches.count;
        TRY(world_match(answer->after, goal->pattern, arena, &matches));
        if (matches.count == middle) {
            TRY(note_unmet(experiment, goal, middle > start));
        }
    }
    Table seen = {0};
    for (uint32_t pass = 0; pass < 2; pass++) {
        VEC_EACH (const Symbol, atom, &matches) {
            const bool flips =
                world_holds(answer->before, *atom) != world_holds(answer->after, *atom);
            if ((flips || pass > 0) && table_insert(arena, &seen, *atom)) {
                VEC_PUSH(arena, atoms, *atom);
            }
        }
    }
    return STATUS_OK;
}

static Status compare_goals(const Experiment *experiment) {
    Arena *arena = experiment->arena;
    WhatIf *answer = experiment->answer;
    SymbolVec atoms = {0};
    TRY(match_goals(experiment, &atoms));
    if (atoms.count > MOST_ATOMS) {
        VEC_PUSH(arena, &answer->notes,
                 string_format(arena, "%u atoms match, and only %d are compared.", atoms.count,
                               MOST_ATOMS));
        atoms.count = MOST_ATOMS;
    }
    SymbolVec still_true = {0};
    VEC_EACH (const Symbol, atom, &atoms) {
        if (world_holds(answer->after, *atom)) {
            VEC_PUSH(arena, &still_true, *atom);
        }
    }
    erased_labels_prune(&experiment->erasure, answer->after, &still_true);
    VEC_EACH (const Symbol, atom, &atoms) {
        CauseComparison comparison;
        TRY(compare_causes(answer->before, answer->after, *atom, answer->question.most_causes,
                           &comparison));
        VEC_PUSH(arena, &answer->atoms, comparison);
    }
    return STATUS_OK;
}

Status what_if(Problem *problem, const WhatIfQuestion *question, WhatIf *answer) {
    *answer = (WhatIf){.question = *question};
    Experiment experiment = {.arena = problem->arena, .answer = answer};
    Variant *changed = &experiment.changed;
    Problem *extended = problem;
    TRY(erased_labels_read(problem, &question->without, &experiment.erasure));
    TRY(problem_read_goals(problem, &question->goals, &experiment.goals));
    TRY(open_before(&experiment, problem));
    if (question->with.count > 0) {
        TRY(problem_with_rules(problem, &question->with, &answer->notes, &extended));
        /* A goal may be a term that #show prints, which both programs must then derive. */
        TRY(problem_read_goals(extended, &question->goals, &(GoalVec){0}));
    }
    TRY(variant_begin(extended, problem->arena, changed));
    TRY(erase_rules(extended, &experiment.erasure, answer->before->reduct->labelling,
                    &changed->edits));
    TRY(closest_model(changed, answer->before->model, &experiment.closest));
    if (experiment.closest.model == NULL) {
        return STATUS_OK;
    }
    answer->after = open_after(&experiment);
    answer->is_closest = experiment.closest.is_closest;
    answer->became_true = atoms_only_in(problem->arena, answer->after, answer->before);
    answer->became_false = atoms_only_in(problem->arena, answer->before, answer->after);
    note_choice(&experiment);
    return compare_goals(&experiment);
}
