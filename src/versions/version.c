#include "versions/version.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "ground/lost_instances.h"
#include "ground/truth.h"
#include "problem/grounded.h"
#include "syntax/load/shown_terms.h"

#include <stdlib.h>

Status version_begin(const Problem *problem, Version *version) {
    Problem *copy = ARENA_COPY(problem->arena, problem, 1);
    *version = (Version){copy, .satisfiability = SATISFIABILITY_UNKNOWN};
    copy->solver = solver_for_program(copy->arena, copy->solver, copy->program);
    if (copy->program->shown_terms.count > 0) {
        problem_derive_shown_terms(copy);
    }
    return program_losing_disjunction(copy->program) == NULL
               ? STATUS_OK
               : refuse_for_lost_instances(copy->diagnostics, copy->program,
                                           "its models cannot be compared");
}

Symbol version_printed(const Version *version, Symbol atom) {
    const Program *program = version->problem->program;
    const Signature signature = symbol_signature(program->symbols, atom);
    const Predicate *predicate = program_predicate(program, signature);
    if (predicate != NULL && predicate->is_shown_term) {
        VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
            const Term *head = program->statements.items[shown->statement].head.literal->atom;
            if (signature_equal(atom_signature(program->symbols, head), signature)) {
                return head == shown->term ? atom : symbol_arguments(program->symbols, atom)[0];
            }
        }
    }
    return !program->hides_atoms || signatures_contain(&program->shown, signature) ? atom
                                                                                   : NO_SYMBOL;
}

static void add_printer(Version *version, Symbol symbol, AtomId atom, IdVec *pairs) {
    Arena *arena = version->problem->arena;
    const Symbol term = version_printed(version, symbol);
    if (term == NO_SYMBOL) {
        return;
    }
    if (!table_has(&version->term_index, term)) {
        table_put(arena, &version->term_index, term, version->terms.count);
        VEC_PUSH(arena, &version->terms, term);
    }
    VEC_PUSH(arena, pairs, table_get(&version->term_index, term));
    VEC_PUSH(arena, pairs, atom);
}

static void find_terms(Version *version) {
    Arena *arena = version->problem->arena;
    const Ground *ground = version->ground;
    IdVec pairs = {0}; /* the place of a term, then an atom that prints it */
    version->terms = (SymbolVec){0};
    version->term_index = (Table){0};
    VEC_EACH (const Symbol, fact, &ground->aspif.facts) {
        add_printer(version, *fact, ATOM_TRUE, &pairs);
    }
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN && !table_has(&ground->theory_tests, atom)) {
            add_printer(version, ground_symbol(ground, atom), atom, &pairs);
        }
    }
    version->printers = buckets_new(arena, version->terms.count);
    while (buckets_filling(arena, &version->printers)) {
        for (uint32_t i = 0; i < pairs.count; i += 2) {
            buckets_add(&version->printers, pairs.items[i], pairs.items[i + 1]);
        }
    }
    VEC_DISCARD(arena, &pairs);
}

static int by_priority(const void *left, const void *right) {
    return COMPARE(((const Price *)right)->priority, ((const Price *)left)->priority);
}

static const Price *price_at(const Prices *prices, int32_t priority) {
    return prices->count > 0 ? bsearch(&(Price){.priority = priority}, prices->items, prices->count,
                                       sizeof(Price), by_priority)
                             : NULL;
}

int64_t prices_at(const Prices *prices, int32_t priority) {
    const Price *price = price_at(prices, priority);
    return price != NULL ? price->total : 0;
}

static bool prices_recur(const Prices *these, const Prices *others) {
    bool recur = true;
    VEC_EACH (const Price, price, these) {
        recur &= prices_at(others, price->priority) == price->total;
    }
    return recur;
}

bool prices_equal(const Prices *left, const Prices *right) {
    return prices_recur(left, right) && prices_recur(right, left);
}

static uint32_t level_of(const Version *version, uint32_t tuple) {
    return (uint32_t)(price_at(&version->levels, version->ground->tuples.items[tuple].priority) -
                      version->levels.items);
}

static void find_levels(Version *version) {
    Arena *arena = version->problem->arena;
    const Ground *ground = version->ground;
    version->levels = (Prices){0};
    if (solver_ignores_objective(version->problem->solver, OBJECTIVE_PROGRAM)) {
        return;
    }
    Prices *levels = &version->levels;
    Table places = {0};
    VEC_EACH (const CostTuple, tuple, &ground->tuples) {
        const uint32_t place = table_get(&places, (uint32_t)tuple->priority);
        if (place < levels->count) {
            levels->items[place].total += llabs(tuple->weight);
        } else {
            table_put(arena, &places, (uint32_t)tuple->priority, levels->count);
            VEC_PUSH(arena, levels, (Price){tuple->priority, llabs(tuple->weight)});
        }
    }
    VEC_SORT(levels, by_priority);
}

/* The fault is most likely the user's, and the program as it is written shows where. */
static Status fail_to_ground(Problem *problem) {
    const SolveRequest request = {.objective = OBJECTIVE_NONE,
                                  .most_calls = problem->calls,
                                  .most_conflicts = 1,
                                  .is_follow_up = true};
    Solution solution;
    TRY(solver_run(problem->solver, problem->arena, &request, &solution));
    return FAIL(problem->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                "the versions cannot be compared: %s",
                solution.timed_out ? breach_message(BREACH_TIME_LIMIT)
                                   : "clingo gave no ground program for one of them");
}

/* clingo allows it only if solving between the steps has removed the atom. Grounding alone then
 * gives another program. */
static Status refuse_redefinition(const Problem *problem, Symbol atom) {
    const Program *program = problem->program;
    const Predicate *predicate =
        program_predicate(program, symbol_signature(program->symbols, atom));
    return FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                sources_locate(program->sources,
                               predicate != NULL ? predicate->first_use : program->incmode),
                "two steps define %s, so the versions cannot be compared\nGive the atom the step "
                "as an argument.",
                symbol_spelling(problem->arena, program->symbols, atom));
}

Status version_ground(Version *version) {
    Problem *problem = version->problem;
    problem->externals = NULL; /* they belong to one horizon */
    TRY(problem_observe_externals(problem, problem->diagnostics));
    const GroundingRequest request = problem_grounding_request(problem);
    version->ground = grounding_run(problem->solver, problem->arena, &request);
    if (version->ground == NULL) {
        return fail_to_ground(problem);
    }
    if (version->ground->aspif.redefined != NO_SYMBOL) {
        return refuse_redefinition(problem, version->ground->aspif.redefined);
    }
    version->loops = loops_find(problem->arena, version->ground);
    version->searcher = searcher_new(problem->solver, version->ground, problem->request.effort);
    find_terms(version);
    find_levels(version);
    return STATUS_OK;
}

Ids version_printers(const Version *version, Symbol term) {
    const uint32_t place = table_get(&version->term_index, term);
    return place != NO_ID ? buckets_get(&version->printers, place) : (Ids){0};
}

IdVec version_payers(Arena *arena, const Version *version, uint32_t tuple) {
    const Ground *ground = version->ground;
    const Ids instances = buckets_get(&ground->instances_of_tuple, tuple);
    IdVec marks = {0};
    VEC_EACH (const InstanceId, instance, &instances) {
        VEC_PUSH(arena, &marks, ground->aspif.instances.items[*instance].atom);
    }
    return marks;
}

bool version_has_small_weights(const Version *version) {
    bool is_small = true;
    VEC_EACH (const Price, level, &version->levels) {
        is_small &= level->total < INT32_MAX / 4;
    }
    return is_small;
}

static Lit any_of(Excerpt *excerpt, Ids atoms) {
    if (atoms.count <= 1 || atoms.items[0] == ATOM_TRUE) {
        return atoms.count > 0 ? lit_of(atoms.items[0], true) : LIT_FALSE;
    }
    const Lit any = excerpt_atom(excerpt);
    VEC_EACH (const AtomId, atom, &atoms) {
        excerpt_derive(excerpt, any, (Ids){&(Lit){lit_of(*atom, true)}, 1});
    }
    return any;
}

VersionSearch version_search(Version *version, Lit waiver) {
    Arena *arena = arena_new(version->problem->arena);
    VersionSearch search = {version, excerpt_new(arena, version->loops, waiver),
                            .levels = ARENA_ARRAY(arena, WeightedVec, version->levels.count)};
    for (uint32_t i = 0; version->levels.count > 0 && i < version->ground->tuples.count; i++) {
        const IdVec payers = version_payers(arena, version, i);
        VEC_PUSH(arena, &search.paid, any_of(search.excerpt, (Ids){payers.items, payers.count}));
        VEC_PUSH(arena, &search.levels[level_of(version, i)],
                 (Weighted){VEC_LAST(&search.paid), version->ground->tuples.items[i].weight});
    }
    return search;
}

Lit search_printing(const VersionSearch *search, Symbol term) {
    return any_of(search->excerpt, version_printers(search->version, term));
}

void search_hold_answer(const VersionSearch *search, const SymbolVec *shown) {
    Table listed = {0};
    VEC_EACH (const Symbol, term, shown) {
        table_insert(search->excerpt->arena, &listed, *term);
        const Lit printing = search_printing(search, *term);
        if (printing != LIT_TRUE) {
            excerpt_require(search->excerpt, printing);
        }
    }
    VEC_EACH (const Symbol, term, &search->version->terms) {
        if (!table_has(&listed, *term)) {
            excerpt_require(search->excerpt, lit_not(search_printing(search, *term)));
        }
    }
}

/* No model is better, so one that pays no more at any level pays the same at each. */
void search_hold_optimum(const VersionSearch *search) {
    const Version *version = search->version;
    for (uint32_t i = 0; i < version->levels.count && version_has_small_weights(version); i++) {
        const int64_t optimum = version->first->prices.items[i].total;
        excerpt_require(search->excerpt, lit_not(excerpt_at_least(
                                             search->excerpt, &search->levels[i], optimum + 1)));
    }
}

void search_minimise(VersionSearch *search) {
    const Prices *levels = &search->version->levels;
    search->minimises = levels->count > 0;
    for (uint32_t i = 0; i < levels->count; i++) {
        excerpt_minimise(search->excerpt, levels->items[i].priority, &search->levels[i]);
    }
}

static const Specimen *specimen_of(const VersionSearch *search, const Found *found) {
    const Version *version = search->version;
    const Ground *ground = version->ground;
    Arena *arena = version->problem->arena;
    IdVec open = {0};
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN && table_has(&search->true_atoms, atom)) {
            VEC_PUSH(search->excerpt->arena, &open, atom);
        }
    }
    Model *model = model_of_atoms(arena, ground, &open);
    VEC_APPEND(arena, &model->assignment, found->assignment.items, found->assignment.count);
    Specimen specimen = {.model = model};
    VEC_EACH (const Symbol, term, &version->terms) {
        const Ids printers = version_printers(version, *term);
        bool is_printed = false;
        VEC_EACH (const AtomId, atom, &printers) {
            is_printed |= table_has(&search->true_atoms, *atom);
        }
        VEC_APPEND(arena, &specimen.shown, term, is_printed);
    }
    symbols_sort_by_name(ground->symbols, specimen.shown.items, specimen.shown.count);
    for (uint32_t i = 0; i < version->levels.count; i++) {
        Price price = {.priority = version->levels.items[i].priority};
        VEC_EACH (const Weighted, term, &search->levels[i]) {
            price.total += table_has(&search->true_atoms, lit_atom(term->lit)) ? term->weight : 0;
        }
        VEC_PUSH(arena, &specimen.prices, price);
    }
    return ARENA_COPY(arena, &specimen, 1);
}

Status search_for_specimen(VersionSearch *search, SearchKind kind, Urgency urgency, Found *found,
                           const Specimen **specimen) {
    Excerpt *excerpt = search->excerpt;
    excerpt_show_open_atoms(excerpt);
    VEC_EACH (const Lit, paid, &search->paid) {
        excerpt_show(excerpt, lit_atom(*paid));
    }
    TRY(search_run(&search->version->searcher, excerpt, search->minimises ? SEARCH_BEST : kind,
                   urgency, found));
    table_insert(excerpt->arena, &search->true_atoms, ATOM_TRUE);
    VEC_EACH (const AtomId, atom, &found->atoms) {
        table_insert(excerpt->arena, &search->true_atoms, *atom);
    }
    *specimen = found->satisfiability == SATISFIABLE ? specimen_of(search, found) : NULL;
    return STATUS_OK;
}

Status search_for_best_with(VersionSearch *search, const SymbolVec *shown, const Specimen **best,
                            bool *is_sure) {
    search_hold_answer(search, shown);
    search_minimise(search);
    Found found;
    TRY(search_for_specimen(search, SEARCH_ANY, URGENCY_DECIDES, &found, best));
    *is_sure = found.is_complete || (*best != NULL && !search->minimises);
    arena_free(search->excerpt->arena);
    return STATUS_OK;
}

Status version_solve(Version *version, Urgency urgency) {
    VersionSearch search = version_search(version, LIT_FALSE);
    search_minimise(&search);
    Found found;
    TRY(search_for_specimen(&search, SEARCH_ANY, urgency, &found, &version->first));
    version->satisfiability = found.satisfiability;
    version->conflicts = found.conflicts;
    if (search.minimises && !found.is_complete) {
        version->satisfiability = SATISFIABILITY_UNKNOWN;
        version->first = NULL;
    }
    arena_free(search.excerpt->arena);
    return STATUS_OK;
}
