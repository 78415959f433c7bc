/* Each part of a target becomes a constraint, or a level of the objective. To compare with a list,
 * added rules derive shown(T) for each T that the list speaks of, beside the facts listed(T). */
#include "models/nearest.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "models/requirements.h"
#include "problem/shortcut.h"
#include "solver/assignment.h"
#include "syntax/walk.h"
#include "syntax/write/term_write.h"

#define LISTED ADDED "listed"
#define SHOWN ADDED "shown"
#define PRINTED ADDED "printed" /* by a `#show t : body.` */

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
    bool weighs_choices;                 /* a difference in one counts for more than any others */
} Approach;

static bool atom_has_prefix(const Symbols *symbols, Symbol atom, const char *prefix) {
    return slice_starts_with(symbol_text(symbols, symbol_signature(symbols, atom).name), prefix);
}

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

/* The step keeps an incremental program from defining one atom twice. */
static void show_term(Approach *approach, const ShownTerm *shown) {
    const TermWriter writer = {.symbols = approach->program->symbols};
    const Statement *statement = &approach->program->statements.items[shown->statement];
    const Part *part = statement->part;
    Text rules = text_new(approach->variant.arena);
    text_put(&rules, PRINTED "(");
    term_write(&rules, &writer, shown->term);
    text_format(&rules, ",%s) :- ",
                part->parameter_count == 0
                    ? "base"
                    : symbol_text(writer.symbols, part->parameters[0]).bytes);
    literals_write(&rules, &writer, statement->body);
    text_put(&rules, ". ");
    if (statement->is_show) {
        statement_write(&rules, &writer, statement);
    }
    variant_replace(&approach->variant, statement, text_string(&rules));
}

static void show_predicate(Approach *approach, Signature signature) {
    const Program *program = approach->program;
    const Listed listed = approach->target->listed;
    const bool is_shown = listed == LISTS_ALL || !program->hides_atoms ||
                          signatures_contain(&program->shown, signature);
    if (!is_shown && listed == LISTS_PRINTED) {
        return;
    }
    Arena *arena = approach->variant.arena;
    const char *atom = signature_atom(arena, program->symbols, signature);
    variant_add_rule(&approach->variant, string_format(arena, SHOWN "(%s)", atom),
                     is_shown ? atom : string_format(arena, "%s, " LISTED "(%s)", atom, atom));
    if (is_shown && approach->weighs_choices && predicate_is_chosen(approach->program, signature)) {
        variant_penalise(&approach->variant, CHOICE_PRIORITY, atom,
                         string_format(arena, "%s, not " LISTED "(%s)", atom, atom));
        variant_penalise(&approach->variant, CHOICE_PRIORITY, atom,
                         string_format(arena, LISTED "(%s), not %s", atom, atom));
    }
}

/* Else a saved answer could be brought nearer by choices that its author never made, or by leaving
 * out what the author did list, for the sake of its consequences. */
static void weigh_choices_first(Approach *approach) {
    approach->weighs_choices = true;
    add_level(approach, CHOICE_PRIORITY);
    add_level(approach, LACK_PRIORITY);
    variant_penalise(&approach->variant, LACK_PRIORITY, "T,atom", LACKING);
}

static void add_comparison(Approach *approach) {
    const Program *program = approach->program;
    const Target *target = approach->target;
    Variant *variant = &approach->variant;
    if (target->tolerates_differences && target->listed != LISTS_ALL) {
        weigh_choices_first(approach);
    }
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        if (!predicate->is_shown_term || target->listed == LISTS_ALL) {
            show_predicate(approach, predicate->signature);
        }
    }
    if (program->is_incremental) {
        show_predicate(approach, incmode_query(program->symbols));
    }
    for (uint32_t i = 0; target->listed != LISTS_ALL && i < program->shown_terms.count; i++) {
        show_term(approach, &program->shown_terms.items[i]);
    }
    variant_add_rule(variant, SHOWN "(T)",
                     target->listed == LISTS_PRINTED ? PRINTED "(T,_)"
                                                     : PRINTED "(T,_), " LISTED "(T)");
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
    VEC_EACH (const Statement, statement, &approach->program->statements) {
        if (slice_starts_with(sources_text(approach->program->sources, statement->span),
                              "#project")) {
            variant_replace(variant, statement, "");
        }
    }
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

/* The members of `these` that are not among `others`, each once. */
static SymbolVec difference(Arena *arena, const SymbolVec *these, const SymbolVec *others) {
    Table passed = {0};
    VEC_EACH (const Symbol, symbol, others) {
        table_insert(arena, &passed, *symbol);
    }
    SymbolVec rest = {0};
    VEC_EACH (const Symbol, symbol, these) {
        if (table_insert(arena, &passed, *symbol)) {
            VEC_PUSH(arena, &rest, *symbol);
        }
    }
    return rest;
}

static void read_distance(const Approach *approach, Arena *arena, Nearest *nearest) {
    const Symbols *symbols = approach->program->symbols;
    SymbolVec shown = {0};
    VEC_EACH (const Symbol, atom, &nearest->model->atoms) {
        if (atom_has_prefix(symbols, *atom, SHOWN)) {
            VEC_PUSH(approach->variant.arena, &shown, symbol_arguments(symbols, *atom)[0]);
        }
    }
    if (approach->target->tolerates_differences) {
        nearest->unlisted = difference(arena, &shown, approach->target->atoms);
        nearest->lacking = difference(arena, approach->target->atoms, &shown);
        symbols_sort_by_name(symbols, nearest->unlisted.items, nearest->unlisted.count);
        symbols_sort_by_name(symbols, nearest->lacking.items, nearest->lacking.count);
    }
    nearest->is_nearest = nearest->model->optimality != OPTIMALITY_UNKNOWN;
    if (approach->levels_above > 0 && nearest->model->costs.count > 0) {
        nearest->unmet_wishes = (uint32_t)nearest->model->costs.items[0] - 1;
    }
}

static void drop_additions(const Approach *approach, Model *model) {
    uint32_t kept = 0;
    VEC_EACH (const Symbol, atom, &model->atoms) {
        model->atoms.items[kept] = *atom;
        kept += !atom_has_prefix(approach->program->symbols, *atom, ADDED);
    }
    model->atoms.count = kept;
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

Status nearest_find(Problem *problem, Arena *arena, const Target *target, Nearest *nearest) {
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
