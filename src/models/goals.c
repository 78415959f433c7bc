/* Choosing a model by the atoms that a question is about. */
#include "models/model_choice.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "problem/own_models.h"
#include "problem/session.h"
#include "syntax/load/shown_terms.h"

/* `refusal` says why it may not be a conjunction, or is NULL. */
static Status read_goal(Problem *problem, const char *text, const char *refusal, Goal *goal) {
    Literals read;
    TRY(fragment_goal(&problem->fragments, "<atom>", text, shows_other_terms(problem->program),
                      &read));
    *goal = (Goal){.text = text};
    if (read.count == 1 && literal_is_positive_atom(read.items)) {
        goal->pattern = read.items[0].atom;
        return problem_resolve_atom(problem, &goal->pattern);
    }
    if (refusal != NULL) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                    sources_locate(problem->program->sources, literals_span(read)), "%s", refusal);
    }
    Literal *literals = ARENA_COPY(problem->arena, read.items, read.count);
    for (uint32_t i = 0; i < read.count; i++) {
        if (literals[i].kind == LITERAL_ATOM) {
            TRY(problem_resolve_literal(problem, &literals[i]));
        }
    }
    goal->conjunction = (Literals){literals, read.count};
    return STATUS_OK;
}

static Status read_goals(Problem *problem, const StringVec *texts, const char *refusal,
                         GoalVec *goals) {
    VEC_EACH (const char *const, text, texts) {
        Goal goal;
        TRY(read_goal(problem, *text, refusal, &goal));
        VEC_PUSH(problem->arena, goals, goal);
    }
    return STATUS_OK;
}

Status problem_read_goals(Problem *problem, const StringVec *texts, GoalVec *goals) {
    return read_goals(problem, texts,
                      "only explain and why-not take a conjunction; give each atom after -a",
                      goals);
}

Status problem_read_goals_or_conjunction(Problem *problem, const StringVec *texts, GoalVec *goals) {
    return read_goals(
        problem, texts,
        texts->count > 1 ? "a conjunction must be the only goal; put all in it" : NULL, goals);
}

const char *goals_clause(Arena *arena, const GoalVec *goals, bool truth) {
    Text words = text_new(arena);
    text_put(&words, goals_are_conjunction(goals) ? "the conjunction " : "");
    for (uint32_t i = 0; i < goals->count; i++) {
        text_format(&words, "%s%s", list_separator(i, goals->count), goals->items[i].text);
    }
    text_format(&words, " %s %s", goals->count == 1 ? "is" : "are", truth ? "true" : "false");
    return text_string(&words);
}

const char *goals_advice(const GoalVec *goals, GoalTruth wanted) {
    if (goals_are_conjunction(goals)) {
        return wanted == GOALS_TRUE ? "To see what rules it out, run `causaldbg why-not` on it."
                                    : "To see why it holds, run `causaldbg explain` on it.";
    }
    return wanted == GOALS_TRUE ? "To see what blocks an atom, run `causaldbg why-not` on it."
                                : "To see why an atom holds, run `causaldbg explain` on it.";
}

Status goal_match(Arena *arena, const Goal *goal, ChosenWorld *chosen, SymbolVec *matches,
                  bool *holds) {
    if (goal->pattern != NULL) {
        TRY(world_match(chosen->world, goal->pattern, arena, matches));
        *holds = matches->count > 0;
        return STATUS_OK;
    }
    TRY(body_instance_find(chosen->world, goal->conjunction, &chosen->instance));
    *matches = chosen->instance.present;
    *holds = chosen->instance.clause != NULL;
    return STATUS_OK;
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
        bool holds;
        TRY(goal_match(arena, goal, chosen, &matches, &holds));
        const bool is_met = holds == (provenance->wanted == GOALS_TRUE);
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

static Target with_wishes(Arena *arena, Target target, const GoalVec *goals, GoalTruth wanted) {
    VEC_EACH (const Goal, goal, goals) {
        VEC_PUSH(arena, &target.wishes,
                 (Wish){goal->pattern, wanted == GOALS_TRUE, goal->conjunction});
    }
    return target;
}

static Status look_further(Problem *problem, const GoalVec *goals, ChosenWorld *chosen) {
    Provenance *provenance = &chosen->provenance;
    const Target target = with_wishes(
        problem->arena, provenance->given != NULL ? provenance->given->target : (Target){0}, goals,
        provenance->wanted);
    Nearest other;
    TRY(nearest_find(problem, problem->arena, &target, &other));
    provenance->is_doubtful = other.is_doubtful;
    provenance->is_unsettled = !other.solution.exhausted && !other.is_doubtful;
    if (other.model == NULL || other.unmet_wishes >= provenance->unmet.count) {
        return STATUS_OK;
    }
    provenance->first = provenance->model;
    provenance->unmet_first = provenance->unmet;
    rank_against(other.model, provenance->first, provenance->given != NULL);
    return examine(problem, goals, other.model, chosen);
}

/* The nearest candidate with as many of the goals as can be, if it has any. */
static Status look_among_candidates(Problem *problem, const GoalVec *goals, ChosenWorld *chosen) {
    Provenance *provenance = &chosen->provenance;
    const Target target = with_wishes(problem->arena, (Target){0}, goals, provenance->wanted);
    Candidate *candidate = ARENA_NEW(problem->arena, Candidate);
    TRY(candidate_find(problem, target, candidate));
    if (candidate->world == NULL) {
        return STATUS_OK;
    }
    problem->request.effort = EFFORT_NONE;
    *provenance = (Provenance){problem, .candidate = candidate, .wanted = provenance->wanted};
    return examine(problem, goals, candidate->world->model, chosen);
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
        const char *doubt = goal->pattern != NULL ? doubt_about(chosen, goal) : NULL;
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
    if (!is_named && provenance->is_doubtful) {
        report_fragility(
            problem, SEVERITY_ERROR,
            string_format(problem->arena, "whether %s in every stable model is undecided", clause));
        report_doubts(chosen, SEVERITY_NOTE);
        return STATUS_LIMIT;
    }
    diagnose(problem->diagnostics, SEVERITY_ERROR, NOWHERE, "%s in %s%s\n%s", clause,
             provenance->candidate == NULL ? (is_named ? "this model" : "every stable model")
             : is_named                    ? "the nearest candidate"
                                           : "every candidate",
             is_named ? "" : problem_scope_words(problem),
             goals_advice(&provenance->unmet, provenance->wanted));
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
    chosen->first = chosen->world;
    if (provenance->unmet.count > 0 && provenance->candidate == NULL &&
        may_have_others(problem, &first)) {
        TRY(look_further(problem, goals, chosen));
    }
    if (provenance->unmet.count > 0 && problem->request.relaxes && !problem_names_model(problem) &&
        (provenance->met.count == 0 || provenance->candidate != NULL)) {
        TRY(look_among_candidates(problem, goals, chosen));
    }
    if (provenance->unmet.count > 0 && provenance->met.count == 0) {
        return fail_unmet(problem, chosen);
    }
    report_doubts(chosen, SEVERITY_WARNING);
    return STATUS_OK;
}
