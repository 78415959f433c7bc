/* Choosing a model by the atoms that a question is about. */
#include "models/model_choice.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "problem/session.h"
#include "syntax/load/shown_terms.h"

Status problem_read_goals(Problem *problem, const StringVec *texts, GoalVec *goals) {
    VEC_EACH (const char *const, text, texts) {
        Goal goal = {.text = *text};
        TRY((shows_other_terms(problem->program) ? fragment_term : fragment_atom)(
            &problem->fragments, "<atom>", *text, &goal.pattern));
        TRY(problem_resolve_atom(problem, &goal.pattern));
        VEC_PUSH(problem->arena, goals, goal);
    }
    return STATUS_OK;
}

const char *goals_clause(Arena *arena, const GoalVec *goals, bool truth) {
    Text words = text_new(arena);
    for (uint32_t i = 0; i < goals->count; i++) {
        text_format(&words, "%s%s", list_separator(i, goals->count), goals->items[i].text);
    }
    text_format(&words, " %s %s", goals->count == 1 ? "is" : "are", truth ? "true" : "false");
    return text_string(&words);
}

const char *goals_advice(GoalTruth wanted) {
    return wanted == GOALS_TRUE ? "To see what blocks an atom, run `causaldbg why-not` on it."
                                : "To see why an atom holds, run `causaldbg explain` on it.";
}

static Status examine(Problem *problem, const GoalVec *goals, const Model *model,
                      ChosenWorld *chosen) {
    Arena *arena = problem->arena;
    Provenance *provenance = &chosen->provenance;
    chosen->world = problem_world(problem, model);
    chosen->atoms.count = 0;
    provenance->model = model;
    provenance->met = provenance->unmet = (GoalVec){0};
    Table seen = {0};
    VEC_EACH (const Goal, goal, goals) {
        SymbolVec matches = {0};
        TRY(world_match(chosen->world, goal->pattern, arena, &matches));
        const bool is_met = (matches.count > 0) == (provenance->wanted == GOALS_TRUE);
        GoalVec *list = is_met ? &provenance->met : &provenance->unmet;
        VEC_PUSH(arena, list, *goal);
        for (uint32_t i = 0; is_met && i < matches.count; i++) {
            if (table_insert(arena, &seen, matches.items[i])) {
                VEC_PUSH(arena, &chosen->atoms, matches.items[i]);
            }
        }
    }
    return STATUS_OK;
}

/* Another model is optimal only if it is as good as one that is. */
static void rank_against(Model *other, const Model *first, bool is_completion) {
    other->costs.count = first->costs.count == 0 ? 0 : other->costs.count;
    other->optimality = !is_completion && model_compare_costs(other, first) > 0
                            ? OPTIMALITY_NOT_OPTIMAL
                        : first->optimality == OPTIMALITY_NOT_OPTIMAL ? OPTIMALITY_UNKNOWN
                                                                      : first->optimality;
}

static Status look_further(Problem *problem, const GoalVec *goals, ChosenWorld *chosen) {
    Provenance *provenance = &chosen->provenance;
    Target target = provenance->given != NULL ? provenance->given->target : (Target){0};
    VEC_EACH (const Goal, goal, goals) {
        VEC_PUSH(problem->arena, &target.wishes,
                 (Wish){goal->pattern, provenance->wanted == GOALS_TRUE});
    }
    Nearest other;
    TRY(nearest_find(problem, problem->arena, &target, &other));
    provenance->is_unsettled = !other.solution.exhausted;
    if (other.model == NULL || other.unmet_wishes >= provenance->unmet.count) {
        return STATUS_OK;
    }
    provenance->first = provenance->model;
    provenance->unmet_first = provenance->unmet;
    rank_against(other.model, provenance->first, provenance->given != NULL);
    return examine(problem, goals, other.model, chosen);
}

/* NULL if the goal does not look mistyped. */
static const char *doubt_about(const ChosenWorld *chosen, const Goal *goal) {
    Arena *arena = chosen->provenance.problem->arena;
    const Program *program = chosen->provenance.problem->program;
    const bool wanted = chosen->provenance.wanted == GOALS_TRUE;
    const char *unknown =
        unknown_predicate_words(arena, program, atom_signature(program->symbols, goal->pattern));
    if (unknown != NULL || !wanted || goal->pattern->kind != TERM_SYMBOL) {
        return unknown;
    }
    const Symbol near =
        near_true_atom(program->symbols, chosen->world->model, goal->pattern->symbol);
    return near == NO_SYMBOL ? NULL
                             : string_format(arena, "did you mean %s?",
                                             symbol_spelling(arena, program->symbols, near));
}

static void report_doubts(const ChosenWorld *chosen, Severity severity) {
    VEC_EACH (const Goal, goal, &chosen->provenance.unmet) {
        const char *doubt = doubt_about(chosen, goal);
        if (doubt != NULL) {
            diagnose(chosen->provenance.problem->diagnostics, severity, NOWHERE, "%s", doubt);
        }
    }
}

static Status fail_unmet(const Problem *problem, const ChosenWorld *chosen) {
    const Provenance *provenance = &chosen->provenance;
    const char *clause =
        goals_clause(problem->arena, &provenance->unmet, provenance->wanted != GOALS_TRUE);
    if (provenance->is_unsettled) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "%s in the model that clingo found, and the search for another model was "
                    "stopped (see --time-limit)",
                    clause);
    }
    const bool is_named = problem_names_model(problem);
    diagnose(problem->diagnostics, SEVERITY_ERROR, NOWHERE, "%s in %s%s\n%s", clause,
             is_named ? "this model" : "every stable model",
             is_named ? "" : problem_scope_words(problem), goals_advice(provenance->wanted));
    report_doubts(chosen, SEVERITY_NOTE);
    return STATUS_WRONG_PREMISE;
}

/* Under an objective, clingo has looked only among the best. */
static bool may_have_others(const Problem *problem, const ChosenModels *first) {
    const GivenModel *given = first->provenance.given;
    const bool optimises = first->models.items[0].costs.count > 0;
    return given != NULL ? given->has_others || (problem->program->hides_atoms && optimises)
                         : !problem_names_model(problem) && (optimises || !first->exhausted);
}

Status choose_world(Problem *problem, const GoalVec *goals, GoalTruth wanted, ChosenWorld *chosen) {
    ChosenModels first;
    TRY(choose_models(problem, 1, &first));
    *chosen = (ChosenWorld){.provenance = first.provenance};
    Provenance *provenance = &chosen->provenance;
    provenance->wanted = wanted;
    TRY(examine(problem, goals, &first.models.items[0], chosen));
    if (provenance->unmet.count > 0 && may_have_others(problem, &first)) {
        TRY(look_further(problem, goals, chosen));
    }
    if (provenance->unmet.count > 0 && provenance->met.count == 0) {
        return fail_unmet(problem, chosen);
    }
    report_doubts(chosen, SEVERITY_WARNING);
    return STATUS_OK;
}
