#include "questions/what_if/what_if.h"

#include "base/symbol_order.h"
#include "models/model_choice.h"
#include "models/nearest.h"
#include "problem/near_names.h"
#include "questions/what_if/additions.h"
#include "questions/what_if/erased_rules.h"
#include "reduct/reduct.h"
#include "report/parts/provenance.h"

enum { MOST_ATOMS = 20 };

typedef struct {
    Arena *arena;
    WhatIf *answer;
    GoalVec goals;
    ErasedLabels erasure;
    Problem *extended; /* with the added rules */
    Edits edits;       /* to that, which take the erased rules out */
    Model *closest;    /* NULL if the changed program has no model */
    bool is_only;      /* it has no other */
} Experiment;

static Status open_before(Experiment *experiment, Problem *problem) {
    ChosenModels chosen;
    problem->request.relaxes |=
        problem->request.model_path == NULL &&
        !problem->program->is_incremental; /* the change may bring a model back */
    TRY(choose_models(problem, 1, &chosen));
    experiment->answer->notes = provenance_notes(problem->arena, &chosen.provenance);
    if (chosen.provenance.candidate != NULL) {
        experiment->answer->notes.items[0] = string_format(
            problem->arena, "In place of a model before the change, this compares with %s",
            candidate_words(problem->arena, &chosen.provenance));
    }
    experiment->answer->before = world_new(problem->arena, problem->diagnostics, problem->program,
                                           &chosen.models.items[0], &problem->labels, NULL);
    experiment->answer->scope = problem_scope_words(problem);
    return STATUS_OK;
}

/* The changed program is first solved as it is, which settles whether it has a model and what its
 * optimum is. The objective comes before closeness, unless the first model is not known to be
 * optimal itself. */
static Status find_closest(Experiment *experiment) {
    const Model *first = experiment->answer->before->model;
    const Target any = {experiment->edits,
                        .ignores_objective =
                            first->costs.count > 0 && first->optimality != OPTIMALITY_PROVEN,
                        .warns = true};
    Nearest found;
    TRY(nearest_find(experiment->extended, experiment->arena, &any, &found));
    TRY(solution_require(&found.solution, experiment->extended->diagnostics));
    const Model *known = experiment->closest = found.model;
    experiment->answer->is_closest = experiment->is_only =
        known != NULL && found.solution.exhausted && known->costs.count == 0;
    if (known == NULL || experiment->is_only || found.solution.timed_out) {
        return STATUS_OK;
    }
    const Target close = {experiment->edits, .ignores_objective = known->costs.count == 0,
                          .atoms = &first->atoms, .tolerates_differences = true,
                          .most_conflicts = REFINING_CONFLICTS};
    TRY(nearest_find(experiment->extended, experiment->arena, &close, &found));
    if (found.model != NULL && model_compare_costs(found.model, known) <= 0) {
        found.model->optimality = known->optimality;
        experiment->closest = found.model;
        experiment->answer->is_closest = found.is_nearest;
    }
    return STATUS_OK;
}

/* An added rule must change neither which labels are generated nor their names. */
static World *open_after(const Experiment *experiment) {
    const World *before = experiment->answer->before;
    Problem *problem = experiment->extended;
    problem->labels.mode = before->reduct->labelling->mode;
    World *after = world_new(problem->arena, problem->diagnostics, problem->program,
                             experiment->closest, &problem->labels, before->causes);
    after->reduct->labelling->names = before->reduct->labelling->names;
    return after;
}

static const char *objective_words(Arena *arena, const Model *first, const Model *closest) {
    if (closest->costs.count == 0) {
        return first->costs.count > 0 && first->optimality != OPTIMALITY_PROVEN
                   ? "The first model is not known to be optimal, so the objective is ignored."
                   : NULL;
    }
    return string_format(
        arena, "The objective comes before closeness: the new model %s, at cost %s%s%s.",
        closest->optimality == OPTIMALITY_PROVEN ? "is optimal" : "is the best so far",
        model_cost_words(arena, closest), first->costs.count > 0 ? "; it was " : "",
        model_cost_words(arena, first));
}

static void note_choice(const Experiment *experiment) {
    WhatIf *answer = experiment->answer;
    const char *objective =
        objective_words(experiment->arena, answer->before->model, experiment->closest);
    if (objective != NULL) {
        VEC_PUSH(experiment->arena, &answer->notes, objective);
    }
    if (!answer->is_closest) {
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

static Pattern pattern_of_goal(const Experiment *experiment, const Goal *goal) {
    Reduct *reduct = experiment->answer->after->reduct;
    const Query query = query_of_pattern(reduct->rules, goal->pattern);
    const Pattern atom =
        query.clauses.count == 1
            ? pattern_of_expr(reduct->symbols, query.clauses.items[0]->head, query.bindings)
            : NO_SYMBOL;
    return atom != NO_SYMBOL && pattern_first_match(reduct->matcher, atom, UNBORN) == NO_SYMBOL
               ? atom
               : NO_SYMBOL;
}

static Status note_unmet(const Experiment *experiment, const Goal *goal, bool was_met) {
    const Program *program = experiment->extended->program;
    UnmetGoal unmet = {goal->text, was_met, VERDICT_NO, pattern_of_goal(experiment, goal)};
    const char *doubt = unknown_predicate_words(experiment->arena, program,
                                                atom_signature(program->symbols, goal->pattern));
    if (doubt != NULL) {
        diagnose(experiment->answer->before->diagnostics, SEVERITY_WARNING, NOWHERE, "%s", doubt);
    } else if (!experiment->is_only) {
        Target having = {experiment->edits, .ignores_objective = true,
                         .most_conflicts = REFINING_CONFLICTS};
        VEC_PUSH(experiment->arena, &having.wishes, (Wish){goal->pattern, .holds = true});
        Nearest other;
        TRY(nearest_find(experiment->extended, experiment->arena, &having, &other));
        unmet.is_possible = other.model != NULL        ? VERDICT_YES
                            : other.solution.exhausted ? VERDICT_NO
                                                       : VERDICT_UNDECIDED;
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
    Experiment experiment = {.arena = problem->arena, .answer = answer, .extended = problem};
    TRY(erased_labels_read(problem, &question->without, &experiment.erasure));
    TRY(problem_read_goals(problem, &question->goals, &experiment.goals));
    TRY(open_before(&experiment, problem));
    if (question->with.count > 0) {
        TRY(problem_with_rules(problem, &question->with, &answer->notes, &experiment.extended));
        /* A goal may be a term that #show prints, which both programs must then derive. */
        TRY(problem_read_goals(experiment.extended, &question->goals, &(GoalVec){0}));
    }
    TRY(erase_rules(experiment.extended, &experiment.erasure, answer->before->reduct->labelling,
                    &experiment.edits));
    TRY(find_closest(&experiment));
    if (experiment.closest == NULL) {
        return STATUS_OK;
    }
    answer->after = open_after(&experiment);
    answer->became_true = atoms_only_in(problem->arena, answer->after, answer->before);
    answer->became_false = atoms_only_in(problem->arena, answer->before, answer->after);
    note_choice(&experiment);
    return compare_goals(&experiment);
}
