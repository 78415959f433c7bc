#include "ground/search.h"

#include "ground/aspif_text.h"
#include "reduct/terms/arithmetic.h"

enum {
    ALLOWANCE = 6 * WORK_UNIT,
    STEPS_TO_START = 1 << 18, /* a process */
    HARDNESS_FACTOR = 2,      /* conflicts of later searches, for each of the first run's */
    /* Under --effort full, what only shortens an answer gets this many budgets, and can read the
     * whole ground program so many times more. */
    FULL_BUDGETS = 8,
    FULL_READINGS = 32,
};

/* The memory of a later search by a theory's solver. */
enum { THEORY_BYTES = 128 << 20, THEORY_BYTES_PER_BYTE = 256 };

/* Conflicts get dearer as programs grow. */
static uint64_t steps_of_conflict(uint64_t size) {
    return 300 + size / 4096;
}

static uint64_t at_least_allowance(uint64_t steps) {
    return steps > ALLOWANCE ? steps : ALLOWANCE;
}

Searcher searcher_new(Solver *solver, const Ground *ground, Effort effort) {
    Searcher searcher = {solver, effort, ground->aspif.size,
                         .needs_text = program_has_theory(solver->program)};
    searcher_refill(&searcher, effort);
    return searcher;
}

void searcher_refill(Searcher *searcher, Effort effort) {
    searcher->effort = effort;
    const uint64_t solving = searcher->solver->conflicts * steps_of_conflict(searcher->size);
    const uint64_t usual = at_least_allowance(searcher->size / 2) + HARDNESS_FACTOR * solving;
    const uint64_t full = FULL_BUDGETS * usual + FULL_READINGS * searcher->size;
    searcher->budget.steps = (int64_t)(effort == EFFORT_NORMAL ? usual
                                       : effort == EFFORT_FULL ? full
                                                               : 0);
}

bool searcher_afford(Searcher *searcher, uint64_t steps) {
    return (int64_t)steps <= searcher->budget.steps &&
           budget_spend(&searcher->budget, (int64_t)steps);
}

/* A search by cores assumes every literal of the objective, and propagates them again and again. */
static uint64_t price_of_conflict(const Excerpt *excerpt, SearchKind kind) {
    return steps_of_conflict(excerpt->text.length) +
           (kind == SEARCH_FEWEST ? 2 * excerpt->objective_size : 0);
}

/* 0 for any number. */
static uint64_t most_conflicts(const Searcher *searcher, SearchKind kind, Urgency urgency,
                               uint64_t price) {
    if (urgency == URGENCY_REFINES) {
        return 1 + (uint64_t)searcher->budget.steps / price;
    }
    const bool is_full = searcher->effort == EFFORT_FULL;
    if (urgency == URGENCY_FIRST || (is_full && kind != SEARCH_IMPROVING)) {
        return 0;
    }
    return (is_full ? FULL_BUDGETS : 1) * (at_least_allowance(searcher->size) / price +
                                           HARDNESS_FACTOR * searcher->solver->conflicts);
}

static void add_kind(Arena *arena, SearchKind kind, SolveRequest *request) {
    request->objective =
        kind == SEARCH_ANY || kind == SEARCH_POSSIBLE ? OBJECTIVE_NONE : OBJECTIVE_ADDED;
    if (kind == SEARCH_POSSIBLE) {
        request->most_models = ALL_MODELS;
        VEC_PUSH(arena, &request->arguments, "--enum-mode=brave");
    } else if (kind == SEARCH_FEWEST || kind == SEARCH_IMPROVING) {
        VEC_PUSH(arena, &request->arguments,
                 kind == SEARCH_FEWEST ? "--opt-strategy=usc" : "--opt-strategy=bb");
    }
}

/* Only the input language reaches the solver of a theory, which may need the definition too. */
static Slice theory_definitions(Arena *arena, const Program *program) {
    Text text = text_new(arena);
    VEC_EACH (const Span, definition, &program->theory.definitions) {
        text_format(&text, "%.*s\n", SLICE_ARGS(sources_text(program->sources, *definition)));
    }
    return text_slice(&text);
}

/* Without some of its statements a theory can be far harder, or no longer one that its solver
 * accepts: clingcon counts through the values of a variable that has lost its &dom. Such a search
 * only leaves something undecided. */
static void try_theory(Solver *solver, Arena *arena, SolveRequest request, Solution *solution) {
    const uint64_t fair = THEORY_BYTES + THEORY_BYTES_PER_BYTE * (uint64_t)request.ground.length;
    const bool is_limited = solver->options.memory_limit == 0 && fair < default_memory_limit();
    request.memory_limit = is_limited ? (size_t)fair : 0;
    request.diagnostics = &(Diagnostics){.arena = arena};
    if (solver_run(solver, arena, &request, solution) != STATUS_OK) {
        *solution = (Solution){.satisfiability = SATISFIABILITY_UNKNOWN};
    }
}

/* A wrapper that adds a script or a file to what clingo reads makes it fail on aspif. */
static Status solve(Searcher *searcher, Arena *arena, SolveRequest request, Solution *solution) {
    Solver *solver = searcher->solver;
    SolveRequest quiet = request;
    quiet.diagnostics = &(Diagnostics){.arena = arena};
    if (!searcher->needs_text && solver_run(solver, arena, &quiet, solution) == STATUS_OK) {
        return STATUS_OK;
    }
    searcher->needs_text = true;
    request.ground = aspif_as_text(arena, request.ground);
    if (request.is_follow_up && program_has_theory(solver->program)) {
        try_theory(solver, arena, request, solution);
        return STATUS_OK;
    }
    return solver_run(solver, arena, &request, solution);
}

static Status read_atoms(const Searcher *searcher, const Excerpt *excerpt, const Model *model,
                         IdVec *atoms) {
    const Symbols *symbols = searcher->solver->program->symbols;
    VEC_EACH (const Symbol, name, &model->atoms) {
        int32_t atom;
        if (!symbol_as_number(symbols, *name, &atom) || (AtomId)atom >= excerpt->numbers.count) {
            return FAIL(searcher->solver->diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                        "clingo's model has an atom that is not in the program it was given");
        }
        VEC_PUSH(excerpt->arena, atoms, (AtomId)atom);
    }
    return STATUS_OK;
}

Status search_run(Searcher *searcher, Excerpt *excerpt, SearchKind kind, Urgency urgency,
                  Found *found) {
    Arena *arena = excerpt->arena;
    *found = (Found){.satisfiability = SATISFIABILITY_UNKNOWN};
    SolveRequest request = {.ground = excerpt_finish(excerpt),
                            .shows_terms = true,
                            .is_follow_up = urgency != URGENCY_FIRST};
    const uint64_t size = request.ground.length;
    /* The possible atoms take many models, so a search that could barely read its input is no use.
     */
    const uint64_t least = STEPS_TO_START + (kind == SEARCH_POSSIBLE ? 2 * size : size);
    if (urgency == URGENCY_REFINES && !searcher_afford(searcher, least)) {
        return STATUS_OK;
    }
    add_kind(arena, kind, &request);
    request.extra = theory_definitions(arena, searcher->solver->program);
    if (excerpt->has_preferences) {
        VEC_PUSH(arena, &request.arguments, "--heuristic=domain");
    }
    const uint64_t price = price_of_conflict(excerpt, kind);
    request.most_conflicts = most_conflicts(searcher, kind, urgency, price);
    Solution solution;
    TRY(solve(searcher, arena, request, &solution));
    searcher->has_timed_out |= solution.timed_out;
    if (urgency == URGENCY_REFINES) {
        budget_spend(&searcher->budget, (int64_t)(solution.conflicts * price));
    }
    const Model last = solution.models.count > 0 ? VEC_LAST(&solution.models) : (Model){0};
    *found = (Found){solution.satisfiability, {0},
                     solution.exhausted,      solution.timed_out,
                     last.assignment,         solution.conflicts};
    return read_atoms(searcher, excerpt, &last, &found->atoms);
}

Status search_list(Searcher *searcher, Excerpt *excerpt, uint32_t most, FoundList *found) {
    Arena *arena = excerpt->arena;
    SolveRequest request = {.ground = excerpt_finish(excerpt),
                            .extra = theory_definitions(arena, searcher->solver->program),
                            .most_models = most,
                            .objective = OBJECTIVE_NONE,
                            .shows_terms = true,
                            .is_follow_up = true};
    request.most_conflicts = most_conflicts(searcher, SEARCH_ANY, URGENCY_DECIDES,
                                            price_of_conflict(excerpt, SEARCH_ANY));
    VEC_PUSH(arena, &request.arguments, "--project=show");
    Solution solution;
    TRY(solve(searcher, arena, request, &solution));
    searcher->has_timed_out |= solution.timed_out;
    *found = (FoundList){.is_complete = solution.exhausted};
    VEC_EACH (const Model, model, &solution.models) {
        VEC_PUSH(arena, &found->models, (IdVec){0});
        TRY(read_atoms(searcher, excerpt, model, &VEC_LAST(&found->models)));
    }
    return STATUS_OK;
}
