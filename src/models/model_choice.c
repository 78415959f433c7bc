#include "models/model_choice.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "models/given_model.h"
#include "problem/near_names.h"
#include "problem/session.h"
#include "syntax/load/shown_terms.h"

static const char *truth_word(bool truth) {
    return truth ? "true" : "false";
}

static void note_cut_search(Problem *problem, const Solution *solution, uint32_t most,
                            StringVec *notes) {
    Arena *arena = problem->arena;
    const Model *model = &solution->models.items[0];
    const char *when = solution->timed_out ? "at the time limit" : "early";
    if (model->optimality == OPTIMALITY_UNKNOWN) {
        VEC_PUSH(arena, notes,
                 string_format(arena,
                               "The search stopped %s. This is the best model so far (cost %s), "
                               "and may not be optimal.",
                               when, model_cost_words(arena, model)));
    } else if (!solution->exhausted && solution->models.count < most) {
        VEC_PUSH(arena, notes,
                 string_format(arena, "The search stopped %s, so there may be more models.", when));
    }
}

/* Left to itself, clingo numbers the models by which it nears the optimum. */
static Status find_improving_answer(Problem *problem, ChosenModels *chosen, bool *is_found) {
    const uint32_t answer = problem->request.answer;
    SolveRequest request = {0};
    VEC_PUSH(problem->arena, &request.arguments,
             string_format(problem->arena, "--models=%u", answer > INT32_MAX ? 0 : answer));
    Solution solution;
    TRY(problem_solve(problem, problem->arena, request, &solution));
    *is_found = solution.last_number == answer;
    if (*is_found) {
        Model *model = &solution.models.items[0];
        model->optimality = model_compare_costs(model, &chosen->models.items[0]) > 0
                                ? OPTIMALITY_NOT_OPTIMAL
                                : chosen->models.items[0].optimality;
        *chosen = (ChosenModels){.models = solution.models};
    }
    return STATUS_OK;
}

static Status keep_answer(Problem *problem, ChosenModels *chosen) {
    const uint32_t answer = problem->request.answer;
    const bool optimises = chosen->models.items[0].costs.count > 0;
    bool is_improving = false;
    if (optimises && chosen->exhausted && chosen->models.count < answer) {
        TRY(find_improving_answer(problem, chosen, &is_improving));
    }
    if (optimises) {
        VEC_PUSH(problem->arena, &chosen->notes,
                 is_improving
                     ? "There are too few optimal models, so --answer counts those that clingo "
                       "prints on its way to the optimum."
                     : "--answer counts the optimal models here, as --opt-mode=optN does. For an "
                       "answer that clingo printed on its way to the optimum, use --model.");
    }
    if (is_improving) {
        return STATUS_OK;
    }
    if (chosen->models.count < answer) {
        return FAIL(problem->diagnostics, chosen->exhausted ? STATUS_BAD_INPUT : STATUS_LIMIT,
                    NOWHERE, "there is no answer %u: clingo %s %u %smodel%s", answer,
                    chosen->exhausted ? "finds only" : "was stopped after", chosen->models.count,
                    optimises ? "optimal " : "", plural(chosen->models.count));
    }
    chosen->models.items[0] = chosen->models.items[answer - 1];
    chosen->models.count = 1;
    chosen->exhausted = false;
    return STATUS_OK;
}

static void warn_of_false_externals(const Problem *problem, const Model *model) {
    const Program *program = problem->program;
    VEC_EACH (const Symbol, atom, &program->host.externals) {
        if (!ids_contain(model->atoms.items, model->atoms.count, *atom)) {
            diagnose(
                problem->diagnostics, SEVERITY_WARNING, NOWHERE,
                "--external has no effect on %s: no #external that is grounded declares it, or "
                "a rule defines it",
                symbol_spelling(problem->arena, program->symbols, *atom));
            return;
        }
    }
}

Status choose_models(Problem *problem, uint32_t most, ChosenModels *chosen) {
    *chosen = (ChosenModels){0};
    if (problem->request.model_path != NULL) {
        GivenModel *given = ARENA_NEW(problem->arena, GivenModel);
        TRY(given_model_load(problem, given, &chosen->notes));
        VEC_PUSH(problem->arena, &chosen->models, given->model);
        chosen->completions = given->has_others ? &given->variant : NULL;
        return STATUS_OK;
    }
    most = problem->request.answer > 0 ? problem->request.answer : most;
    Solution solution;
    TRY(problem_solve(problem, problem->arena, (SolveRequest){.most_models = most}, &solution));
    TRY(solution_require(&solution, problem->diagnostics));
    if (solution.satisfiability == UNSATISFIABLE) {
        return FAIL(problem->diagnostics, STATUS_WRONG_PREMISE, NOWHERE,
                    "the program has no stable model%s\nTo see what conflicts, run `causaldbg "
                    "why-unsat` on the same program.",
                    problem_scope_words(problem));
    }
    chosen->models = solution.models;
    chosen->exhausted = solution.exhausted;
    warn_of_false_externals(problem, &solution.models.items[0]);
    note_cut_search(problem, &solution, most, &chosen->notes);
    return problem->request.answer > 0 ? keep_answer(problem, chosen) : STATUS_OK;
}

Status problem_read_goals(Problem *problem, const StringVec *texts, GoalVec *goals) {
    VEC_EACH (const char *const, text, texts) {
        Goal goal = {.text = *text};
        TRY((shows_other_terms(problem->program) ? fragment_term : fragment_atom)(
            &problem->fragments, "<atom>", *text, &goal.pattern));
        goal.pattern = problem_atom_for(problem, goal.pattern);
        VEC_PUSH(problem->arena, goals, goal);
    }
    return STATUS_OK;
}

typedef struct {
    Problem *problem;
    const GoalVec *goals;
    bool wanted;
    ChosenWorld *chosen;
    const Variant *completions; /* see ChosenModels */
    GoalVec unmet;              /* in the chosen world */
    bool is_unsettled;          /* the search for a model that meets more was cut short */
} Search;

static Status examine(Search *search, const Model *model) {
    Problem *problem = search->problem;
    Arena *arena = problem->arena;
    ChosenWorld *chosen = search->chosen;
    chosen->world = problem_world(problem, model);
    chosen->met.count = chosen->atoms.count = 0;
    search->unmet = (GoalVec){0};
    Table seen = {0};
    VEC_EACH (const Goal, goal, search->goals) {
        SymbolVec matches = {0};
        TRY(world_match(chosen->world, goal->pattern, arena, &matches));
        const bool is_met = (matches.count > 0) == search->wanted;
        GoalVec *list = is_met ? &chosen->met : &search->unmet;
        VEC_PUSH(arena, list, *goal);
        for (uint32_t i = 0; is_met && i < matches.count; i++) {
            if (table_insert(arena, &seen, matches.items[i])) {
                VEC_PUSH(arena, &chosen->atoms, matches.items[i]);
            }
        }
    }
    return STATUS_OK;
}

/* "a is", "a and b are" */
static const char *subject_words(Arena *arena, const GoalVec *goals) {
    Text words = text_new(arena);
    for (uint32_t i = 0; i < goals->count; i++) {
        text_put(&words, list_separator(i, goals->count));
        text_put(&words, goals->items[i].text);
    }
    text_put(&words, goals->count == 1 ? " is" : " are");
    return text_string(&words);
}

/* One goal is a constraint. Several are an objective, whose first cost is one more than the number
 * of goals that are not met; the extra one keeps that cost there when nothing else does. */
static Status solve_for_goals(const Search *search, Solution *solution) {
    Problem *problem = search->problem;
    const GoalVec *goals = search->goals;
    Variant variant;
    if (search->completions != NULL) {
        variant = variant_copy(search->completions, problem->arena);
    } else {
        TRY(variant_begin(problem, problem->arena, &variant));
    }
    if (goals->count == 1) {
        variant_forbid(&variant, variant_test(&variant, goals->items[0].pattern, !search->wanted));
        return variant_solve(&variant, problem->arena, (SolveRequest){0}, solution);
    }
    variant_penalise(&variant, TOP_PRIORITY, "none", "#true");
    for (uint32_t i = 0; i < goals->count; i++) {
        variant_penalise(&variant, TOP_PRIORITY, string_format(problem->arena, "%u", i),
                         variant_test(&variant, goals->items[i].pattern, !search->wanted));
    }
    return variant_solve(&variant, problem->arena, (SolveRequest){.objective = OBJECTIVE_ADDED},
                         solution);
}

/* Settles the optimality of `other`, and says it. */
static const char *rank_against(Arena *arena, Model *other, const Model *first) {
    if (first->costs.count == 0) {
        other->costs.count = 0;
        other->optimality = OPTIMALITY_NOT_ASKED;
        return "";
    }
    const int order = model_compare_costs(other, first);
    const char *cost = model_cost_words(arena, other);
    if (order > 0) {
        other->optimality = OPTIMALITY_NOT_OPTIMAL;
        return string_format(arena, " It is not optimal: its cost is %s, against %s.", cost,
                             model_cost_words(arena, first));
    }
    const bool is_proven = first->optimality == OPTIMALITY_PROVEN;
    other->optimality = is_proven ? OPTIMALITY_PROVEN : OPTIMALITY_UNKNOWN;
    return string_format(arena,
                         is_proven ? " It is optimal too (cost %s)."
                                   : " Its cost is %s, which may not be optimal.",
                         cost);
}

static Status take_completion(Search *search, Model *other, const Model *first) {
    Arena *arena = search->problem->arena;
    model_drop_added_atoms(search->problem->program->symbols, other);
    other->optimality = first->optimality;
    TRY(examine(search, other));
    VEC_PUSH(arena, &search->chosen->notes,
             string_format(
                 arena,
                 "Hidden atoms are filled in so that %s %s; the answer alone does not say that.",
                 subject_words(arena, &search->chosen->met), truth_word(search->wanted)));
    return STATUS_OK;
}

static Status look_further(Search *search, const Model *first) {
    Arena *arena = search->problem->arena;
    Solution solution;
    TRY(solve_for_goals(search, &solution));
    search->is_unsettled = !solution.exhausted;
    if (solution.satisfiability != SATISFIABLE) {
        return STATUS_OK;
    }
    Model *other = &solution.models.items[0];
    if (search->goals->count > 1) {
        if (other->costs.count == 0 || other->costs.items[0] > search->unmet.count) {
            return STATUS_OK;
        }
        other->costs.count--;
        memmove(other->costs.items, other->costs.items + 1, other->costs.count * sizeof(int64_t));
    }
    if (search->completions != NULL) {
        return take_completion(search, other, first);
    }
    const char *subject = subject_words(arena, &search->unmet);
    const char *rank = rank_against(arena, other, first);
    TRY(examine(search, other));
    search->chosen->notes.count = 0;
    VEC_PUSH(arena, &search->chosen->notes,
             string_format(
                 arena, "In clingo's %s model, %s %s. This is another model, where %s %s.%s",
                 first->costs.count > 0 ? "best" : "first", subject, truth_word(!search->wanted),
                 subject_words(arena, &search->chosen->met), truth_word(search->wanted), rank));
    return STATUS_OK;
}

/* NULL if the goal does not look mistyped. */
static const char *doubt_about(const Search *search, const Goal *goal) {
    Arena *arena = search->problem->arena;
    const Program *program = search->problem->program;
    const char *wrapper = search->wanted ? shown_term_namesake(program, goal->pattern) : NULL;
    if (wrapper != NULL) {
        return string_format(arena,
                             "#show prints terms of this form too; for the term, ask about %s(%s)",
                             wrapper, goal->text);
    }
    const char *unknown =
        unknown_predicate_words(arena, program, atom_signature(program->symbols, goal->pattern));
    if (unknown != NULL || !search->wanted || goal->pattern->kind != TERM_SYMBOL) {
        return unknown;
    }
    const Symbol near =
        near_true_atom(program->symbols, search->chosen->world->model, goal->pattern->symbol);
    return near == NO_SYMBOL ? NULL
                             : string_format(arena, "did you mean %s?",
                                             symbol_spelling(arena, program->symbols, near));
}

static void report_doubts(const Search *search, Severity severity) {
    VEC_EACH (const Goal, goal, &search->unmet) {
        const char *doubt = doubt_about(search, goal);
        if (doubt != NULL) {
            diagnose(search->problem->diagnostics, severity, NOWHERE, "%s", doubt);
        }
    }
}

static const char *advice(const Search *search) {
    return search->wanted ? "To see what blocks an atom, run `causaldbg why-not` on it."
                          : "To see why an atom holds, run `causaldbg explain` on it.";
}

static Status fail_unmet(const Search *search) {
    const Problem *problem = search->problem;
    Arena *arena = problem->arena;
    const char *subject = subject_words(arena, &search->unmet);
    const char *truth = truth_word(!search->wanted);
    if (search->is_unsettled) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, NOWHERE,
                    "%s %s in the model that clingo found, and the search for another model was "
                    "stopped (see --time-limit)",
                    subject, truth);
    }
    const char *where = problem_names_model(problem) ? "this model"
                                                     : string_format(arena, "every stable model%s",
                                                                     problem_scope_words(problem));
    diagnose(problem->diagnostics, SEVERITY_ERROR, NOWHERE, "%s %s in %s\n%s", subject, truth,
             where, advice(search));
    report_doubts(search, SEVERITY_NOTE);
    return STATUS_WRONG_PREMISE;
}

static void note_unmet(const Search *search) {
    Arena *arena = search->problem->arena;
    const char *others = problem_names_model(search->problem) ? ""
                         : search->is_unsettled ? ", and the search for another was stopped"
                                                : ", and no model agrees with more of the question";
    VEC_PUSH(arena, &search->chosen->notes,
             string_format(arena, "In this model, %s %s%s. %s",
                           subject_words(arena, &search->unmet), truth_word(!search->wanted),
                           others, advice(search)));
    report_doubts(search, SEVERITY_WARNING);
}

Status choose_world(Problem *problem, const GoalVec *goals, GoalTruth wanted, ChosenWorld *chosen) {
    ChosenModels first;
    TRY(choose_models(problem, 1, &first));
    const Model *model = &first.models.items[0];
    *chosen = (ChosenWorld){.notes = first.notes};
    Search search = {.problem = problem,
                     .goals = goals,
                     .wanted = wanted == GOALS_TRUE,
                     .chosen = chosen,
                     .completions = first.completions};
    TRY(examine(&search, model));
    const bool is_only_model = first.exhausted && model->costs.count == 0;
    const bool has_others =
        problem_names_model(problem) ? first.completions != NULL : !is_only_model;
    if (search.unmet.count > 0 && has_others) {
        TRY(look_further(&search, model));
    }
    if (search.unmet.count > 0 && chosen->met.count == 0) {
        return fail_unmet(&search);
    }
    if (search.unmet.count > 0) {
        note_unmet(&search);
    }
    return STATUS_OK;
}
