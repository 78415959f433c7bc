/* One run of clingo finds whether a model has the goal. A second minimises the choices in which
 * such a model differs from ours. The choices are the atoms of choice rules, disjunctions and
 * externals; where the models differ in none of those, they are the atoms of rules with `not`, as
 * in `a :- not b`.
 */
#include "questions/why_not/prospect.h"

#include "analysis/reasons/reasoner.h"
#include "analysis/variant.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"

#define WAS_TRUE "__causaldbg_was"

/* In conflicts, so that the answer is the same on every machine. */
static const char SEARCH_LIMIT[] = "--solve-limit=200000";
static const char NEARNESS_LIMIT[] = "--solve-limit=20000";

typedef struct {
    Problem *problem;
    const World *world;
    const Definitions *definitions;
    const Term *goal;
    bool counts_defaults;
    Prospect *prospect;
} Search;

static bool is_choice(const Search *search, const Definition *definition) {
    return definition != NULL && (definition->choices.count > 0 || definition->is_external ||
                                  (search->counts_defaults && definition->is_default));
}

static bool is_choice_atom(const Search *search, Symbol atom) {
    const Signature signature = symbol_signature(search->world->program->symbols, atom);
    return is_choice(search, definition_of(search->definitions, signature));
}

/* Then it has one candidate for a model, and dropping constraints cannot add to that. */
static bool is_definite(const Search *search) {
    VEC_EACH (const Definition, definition, &search->definitions->list) {
        if (definition->choices.count > 0 || definition->is_default || definition->is_external) {
            return false;
        }
    }
    return true;
}

static Status begin_rules(const Search *search, Variant *rules) {
    TRY(variant_begin(search->problem, search->problem->arena, rules));
    variant_forbid(rules, variant_test(rules, search->goal, false));
    return STATUS_OK;
}

static void take_changes(const Search *search, const Model *other) {
    Arena *arena = search->problem->arena;
    const Symbols *symbols = search->world->program->symbols;
    SymbolVec gained = {0};
    SymbolVec lost = {0};
    Table kept = {0};
    VEC_EACH (const Symbol, atom, &other->atoms) {
        if (is_choice_atom(search, *atom) && table_insert(arena, &kept, *atom) &&
            !world_holds(search->world, *atom)) {
            VEC_PUSH(arena, &gained, *atom);
        }
    }
    VEC_EACH (const Symbol, atom, &search->world->model->atoms) {
        if (is_choice_atom(search, *atom) && !table_has(&kept, *atom)) {
            VEC_PUSH(arena, &lost, *atom);
        }
    }
    symbols_sort_by_name(symbols, gained.items, gained.count);
    symbols_sort_by_name(symbols, lost.items, lost.count);
    search->prospect->gained = gained;
    search->prospect->lost = lost;
}

static uint32_t change_count(const Prospect *prospect) {
    return prospect->gained.count + prospect->lost.count;
}

/* `-p(X1,X2)` */
static const char *any_atom_of(Arena *arena, const Symbols *symbols, Signature signature) {
    Text atom = text_new(arena);
    text_put(&atom, signature.negative ? "-" : "");
    text_append(&atom, symbol_text(symbols, signature.name));
    for (uint32_t i = 1; i <= signature.arity; i++) {
        text_format(&atom, "%sX%u%s", i == 1 ? "(" : ",", i, i == signature.arity ? ")" : "");
    }
    return text_string(&atom);
}

static void penalise_changes(const Search *search, Variant *rules) {
    Arena *arena = search->problem->arena;
    const Symbols *symbols = search->world->program->symbols;
    VEC_EACH (const Symbol, atom, &search->world->model->atoms) {
        if (is_choice_atom(search, *atom)) {
            const char *spelling = symbol_spelling(arena, symbols, *atom);
            variant_add_rule(rules, string_format(arena, WAS_TRUE "(%s)", spelling), "#true");
        }
    }
    VEC_EACH (const Definition, definition, &search->definitions->list) {
        if (is_choice(search, definition)) {
            const char *atom = any_atom_of(arena, symbols, definition->signature);
            variant_penalise(rules, 0, atom,
                             string_format(arena, "%s; not " WAS_TRUE "(%s)", atom, atom));
            variant_penalise(rules, 0, atom,
                             string_format(arena, "not %s; " WAS_TRUE "(%s)", atom, atom));
        }
    }
}

/* Core-guided search is quick when few choices must change, but gives nothing before the optimum;
 * `witness` then stands. */
static Status find_nearest(const Search *search, const Model *witness) {
    Problem *problem = search->problem;
    take_changes(search, witness);
    if (change_count(search->prospect) == 0) {
        return STATUS_OK;
    }
    Variant rules;
    TRY(begin_rules(search, &rules));
    penalise_changes(search, &rules);
    SolveRequest request = {.objective = OBJECTIVE_ADDED};
    variant_drop_objective(&rules);
    VEC_PUSH(problem->arena, &request.arguments, NEARNESS_LIMIT);
    VEC_PUSH(problem->arena, &request.arguments, "--opt-strategy=usc");
    Solution solution;
    TRY(variant_solve(&rules, problem->arena, request, &solution));
    if (solution.satisfiability == SATISFIABLE) {
        const Prospect before = *search->prospect;
        take_changes(search, &solution.models.items[0]);
        search->prospect->is_fewest = solution.exhausted;
        if (change_count(search->prospect) > change_count(&before)) {
            *search->prospect = before;
        }
    }
    return STATUS_OK;
}

Status prospect_find(Problem *problem, const Reasons *reasons, const Term *goal,
                     Prospect *prospect) {
    *prospect = (Prospect){.possible = VERDICT_NO, .conflict = {.is_minimal = true}};
    Search search = {problem, reasons->world, reasons->reasoner->definitions,
                     goal,    false,          prospect};
    if (is_definite(&search)) {
        return STATUS_OK;
    }
    Variant rules;
    TRY(begin_rules(&search, &rules));
    SolveRequest request = {0};
    VEC_PUSH(problem->arena, &request.arguments, SEARCH_LIMIT);
    Solution solution;
    TRY(variant_solve(&rules, problem->arena, request, &solution));
    if (solution.satisfiability == UNSATISFIABLE) {
        return conflict_against_goal(problem, goal, &prospect->conflict);
    }
    if (solution.satisfiability == SATISFIABILITY_UNKNOWN) {
        prospect->possible = VERDICT_UNDECIDED;
        return STATUS_OK;
    }
    const Model *witness = &solution.models.items[0];
    prospect->possible = VERDICT_YES;
    prospect->best = witness->costs.count > 0 ? witness : NULL;
    TRY(find_nearest(&search, witness));
    if (change_count(prospect) == 0) {
        search.counts_defaults = true;
        prospect->is_fewest = false;
        TRY(find_nearest(&search, witness));
    }
    return STATUS_OK;
}
