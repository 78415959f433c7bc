/* Each part of a target becomes a constraint, or a level of the objective. To compare with a list,
 * added rules derive shown(T) for each T that the list speaks of, beside the facts listed(T). */
#include "models/nearest.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "models/requirements.h"
#include "problem/own_models.h"
#include "problem/shortcut.h"
#include "solver/assignment.h"
#include "syntax/walk.h"

#define UNLISTED SHOWN "(T), not " LISTED "(T)"
#define LACKING LISTED "(T), not " SHOWN "(T)"

/* Above and below any priority of the user's. */
enum {
    WISH_PRIORITY = INT32_MAX,
    CHOICE_PRIORITY = -INT32_MAX + 3,
    LACK_PRIORITY = -INT32_MAX + 2,
    DIFFERENCE_PRIORITY = -INT32_MAX + 1,
    BREACH_PRIORITY = -INT32_MAX
};

typedef struct {
    Variant variant;
    const Program *program;
    const Target *target;
    uint32_t levels_above, levels_below; /* that are added to the objective */
} Approach;

/* With a cost that is always paid, since clingo prints none for a level that is empty. */
static void add_level(Approach *approach, int32_t priority) {
    variant_penalise(&approach->variant, priority, "level", "#true");
    ++*(priority > 0 ? &approach->levels_above : &approach->levels_below);
}

static void add_wishes(Approach *approach) {
    Variant *variant = &approach->variant;
    const uint32_t count = approach->target->wishes.count;
    if (count > 1) {
        add_level(approach, WISH_PRIORITY);
    }
    for (uint32_t i = 0; i < count; i++) {
        const Wish wish = approach->target->wishes.items[i];
        const char *fails = wish.pattern != NULL
                                ? variant_test(variant, wish.pattern, !wish.holds)
                                : variant_test_body(variant, wish.conjunction, !wish.holds);
        if (count > 1) {
            variant_penalise(variant, WISH_PRIORITY, string_format(variant->arena, "%u", i), fails);
        } else {
            variant_forbid(variant, fails);
        }
    }
}

/* Else a saved answer could be brought nearer by choices that its author never made, or by leaving
 * out what the author did list, for the sake of its consequences. */
static void weigh_choices_first(Approach *approach) {
    const Program *program = approach->program;
    Variant *variant = &approach->variant;
    add_level(approach, CHOICE_PRIORITY);
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        if (!predicate->is_shown_term && program_shows(program, predicate->signature) &&
            predicate_is_chosen(program, predicate->signature)) {
            const char *atom =
                signature_atom(variant->arena, program->symbols, predicate->signature);
            variant_penalise(variant, CHOICE_PRIORITY, atom,
                             string_format(variant->arena, "%s, not " LISTED "(%s)", atom, atom));
            variant_penalise(variant, CHOICE_PRIORITY, atom,
                             string_format(variant->arena, LISTED "(%s), not %s", atom, atom));
        }
    }
    add_level(approach, LACK_PRIORITY);
    variant_penalise(variant, LACK_PRIORITY, "T,atom", LACKING);
}

static void add_comparison(Approach *approach) {
    const Target *target = approach->target;
    Variant *variant = &approach->variant;
    if (target->tolerates_differences && target->listed != LISTS_ALL) {
        weigh_choices_first(approach);
    }
    variant_derive_shown(variant, target->listed);
    VEC_EACH (const Symbol, symbol, target->atoms) {
        variant_add_fact(variant, LISTED, *symbol);
    }
    if (target->tolerates_differences) {
        add_level(approach, DIFFERENCE_PRIORITY);
        variant_penalise(variant, DIFFERENCE_PRIORITY, "T,atom", UNLISTED);
        variant_penalise(variant, DIFFERENCE_PRIORITY, "T,atom", LACKING);
    } else {
        variant_forbid(variant, UNLISTED);
        variant_forbid(variant, LACKING);
    }
}

/* Models are enumerated one for each trial. */
static void add_trials(Approach *approach, SolveRequest *request) {
    Variant *variant = &approach->variant;
    variant_drop_projections(variant);
    text_format(&variant->rules,
                "1 { " TRIAL "(0..%u) } 1. #project " TRIAL "/1. #show " WITNESS "/3.\n",
                approach->target->trials - 1);
    variant_forbid(variant, TRIAL "(K); not " WITNESS "(K,_,_)");
    request->most_models = ALL_MODELS;
    request->is_tentative = true;
    VEC_PUSH(variant->arena, &request->arguments, "--project=auto");
}

static SolveRequest put_target(Approach *approach) {
    const Target *target = approach->target;
    Variant *variant = &approach->variant;
    SolveRequest request = {.most_models = target->most_models,
                            .warns = target->warns,
                            .most_conflicts = target->most_conflicts};
    text_append(&variant->facts, target->rules);
    add_wishes(approach);
    if (target->atoms != NULL) {
        add_comparison(approach);
    }
    if (target->requirements != REQUIREMENTS_KEPT) {
        requirements_set_aside(variant, target->requirements == REQUIREMENTS_WEIGHED,
                               BREACH_PRIORITY);
    }
    if (target->requirements == REQUIREMENTS_WEIGHED) {
        add_level(approach, BREACH_PRIORITY);
    }
    if (target->trials > 0) {
        add_trials(approach, &request);
    }
    VEC_EACH (const Statement, statement, &approach->program->statements) {
        if (target->ignores_objective && statement->kind == STATEMENT_OPTIMISATION) {
            variant_replace(variant, statement, "");
        }
    }
    request.objective = approach->levels_above + approach->levels_below > 0 ? OBJECTIVE_ADDED
                        : target->ignores_objective                         ? OBJECTIVE_NONE
                                                                            : OBJECTIVE_PROGRAM;
    /* Few of the added costs are paid, and those are found fastest from cores. */
    if (target->ignores_objective && approach->levels_below > 0 && !target->takes_any) {
        VEC_PUSH(variant->arena, &request.arguments, "--opt-strategy=usc");
    }
    return request;
}

static void read_distance(const Approach *approach, Arena *arena, Nearest *nearest) {
    const Symbols *symbols = approach->program->symbols;
    const SymbolVec shown = model_shown(approach->variant.arena, symbols, nearest->model);
    if (approach->target->tolerates_differences) {
        nearest->unlisted = symbols_without(arena, &shown, approach->target->atoms);
        nearest->lacking = symbols_without(arena, approach->target->atoms, &shown);
        symbols_sort_by_name(symbols, nearest->unlisted.items, nearest->unlisted.count);
        symbols_sort_by_name(symbols, nearest->lacking.items, nearest->lacking.count);
    }
    nearest->is_nearest = nearest->model->optimality != OPTIMALITY_UNKNOWN;
    if (approach->levels_above > 0 && nearest->model->costs.count > 0) {
        nearest->unmet_wishes = (uint32_t)nearest->model->costs.items[0] - 1;
    }
    if (approach->target->requirements == REQUIREMENTS_WEIGHED && nearest->model->costs.count > 0) {
        nearest->breaches = (uint64_t)VEC_LAST(&nearest->model->costs) - 1;
    }
}

static void drop_additions(const Approach *approach, Model *model) {
    model_drop_added(approach->program->symbols, model);
    const uint32_t added = approach->levels_above + approach->levels_below;
    model->costs.count = model->costs.count > added ? model->costs.count - added : 0;
    for (uint32_t i = 0; i < model->costs.count; i++) {
        model->costs.items[i] = model->costs.items[i + approach->levels_above];
    }
    model->optimality = model->costs.count > 0 ? model->optimality : OPTIMALITY_NOT_ASKED;
}

/* NULL if the target changes the program, and so may have models that the problem lacks. */
static const Shortcut *shortcut_to(Problem *problem, const Target *target) {
    if (target->edits.count > 0 || target->rules.length > 0 || target->atoms != NULL ||
        target->requirements != REQUIREMENTS_KEPT || target->wishes.count > 1) {
        return NULL;
    }
    const Wish wish = target->wishes.count > 0 ? target->wishes.items[0] : (Wish){0};
    if (wish.pattern == NULL) {
        return problem_shortcut(problem, wish.holds ? wish.conjunction : (Literals){0});
    }
    if (!wish.holds && term_find(wish.pattern, 1U << TERM_VARIABLE) != NULL) {
        return NULL;
    }
    const Literal wished = {LITERAL_ATOM, .sign = wish.holds ? SIGN_NONE : SIGN_NOT,
                            .span = wish.pattern->span, .atom = wish.pattern};
    return problem_shortcut(problem, (Literals){ARENA_COPY(problem->arena, &wished, 1), 1});
}

static Status nearest_in_variant(Problem *problem, Arena *arena, const Target *target,
                                 Nearest *nearest) {
    *nearest = (Nearest){0};
    Approach approach = {.program = problem->program, .target = target};
    TRY(variant_begin(problem, arena_new(arena), &approach.variant));
    VEC_APPEND(approach.variant.arena, &approach.variant.edits, target->edits.items,
               target->edits.count);
    if (target->trials == 0) {
        TRY(variant_adopt_edits(&approach.variant));
    }
    nearest->holds_values =
        target->values != NULL && target->values->count > 0 &&
        assignment_write_pins(&approach.variant.facts, problem->program, target->values);
    SolveRequest request = put_target(&approach);
    request.shortcut = shortcut_to(problem, target);
    TRY(variant_solve(&approach.variant, arena, request, &nearest->solution));
    if (nearest->solution.models.count > 0 && target->trials == 0) {
        nearest->model = nearest->solution.models.items;
        read_distance(&approach, arena, nearest);
        VEC_EACH (Model, model, &nearest->solution.models) {
            drop_additions(&approach, model);
        }
    }
    arena_free(approach.variant.arena);
    return STATUS_OK;
}

Status nearest_find(Problem *problem, Arena *arena, const Target *target, Nearest *nearest) {
    if (target->requirements != REQUIREMENTS_KEPT || target->trials > 0 ||
        program_fragile_statement(problem->program) == NULL) {
        return nearest_in_variant(problem, arena, target, nearest);
    }
    bool is_settled;
    TRY(problem_find_horizon(problem));
    TRY(nearest_among_own(problem, arena, target, nearest, &is_settled));
    if (!is_settled) {
        TRY(nearest_in_variant(problem, arena, target, nearest));
        nearest->is_doubtful =
            nearest->solution.satisfiability == UNSATISFIABLE || nearest->unmet_wishes > 0;
        nearest->solution.exhausted &= !nearest->is_doubtful;
    }
    return STATUS_OK;
}
