/* Divide and conquer, after Junker's QuickXplain: try to do without a range of atoms, and if that
 * gives a model, try each half. For k needed atoms among n that takes O(k log n) runs, and what is
 * left is a conflict at every moment. Where nearly all are needed, as with pigeons and holes, it
 * would take 2n; so one run first enumerates the atoms that are in every conflict. */
#include "analysis/why_unsat/shrink.h"

#include "base/symbol_write.h"

#define OMITTED AUXILIARY "omitted"

static const char BOUNDED_EFFORT[] = "--solve-limit=20000";

/* What a run costs the budget: one, more for a long text, and much more if it ends undecided. */
enum { BYTES_PER_RUN = 100000, RUNS_PER_UNDECIDED = 100 };

typedef struct {
    Shrinking *shrinking;
    SymbolVec needed;   /* known to be in the result */
    SymbolVec doubtful; /* NO_SYMBOL where one has been removed */
    bool has_stopped;
} Search;

static const Symbols *symbols_of(const Shrinking *shrinking) {
    return shrinking->relaxation->problem.program->symbols;
}

static void write_facts(Text *out, const Symbols *symbols, const SymbolVec *atoms, uint32_t begin,
                        uint32_t end) {
    for (uint32_t i = begin; i < end; i++) {
        if (atoms->items[i] != NO_SYMBOL) {
            symbol_write(out, symbols, atoms->items[i]);
            text_put(out, ".\n");
        }
    }
}

Status shrink_find_critical(const Shrinking *shrinking, Arena *arena, Table *critical) {
    const Symbols *symbols = symbols_of(shrinking);
    const SymbolVec *atoms = &shrinking->atoms;
    Arena *scratch = arena_new(arena);
    Text text = text_new(scratch);
    write_facts(&text, symbols, &shrinking->given, 0, shrinking->given.count);
    text_format(&text, "1 { " OMITTED "(1..%u) } 1.\n#show " OMITTED "/1.\n", atoms->count);
    for (uint32_t i = 0; i < atoms->count; i++) {
        symbol_write(&text, symbols, atoms->items[i]);
        text_format(&text, " :- not " OMITTED "(%u).\n", i + 1);
    }
    SolveRequest request = {.most_models = ALL_MODELS, .objective = OBJECTIVE_NONE};
    VEC_PUSH(scratch, &request.arguments, "--project=show");
    VEC_PUSH(scratch, &request.arguments, BOUNDED_EFFORT);
    Solution solution;
    TRY(relaxation_solve(shrinking->relaxation, scratch, text_string(&text), request, &solution));
    VEC_EACH (const Model, model, &solution.models) {
        VEC_EACH (const Symbol, omitted, &model->atoms) {
            const int32_t number =
                symbol_number_value(symbols, symbol_arguments(symbols, *omitted)[0]);
            table_insert(arena, critical, atoms->items[number - 1]);
        }
    }
    arena_free(scratch);
    return STATUS_OK;
}

static void account_for(Search *search, const Solution *solution, size_t bytes) {
    Shrinking *shrinking = search->shrinking;
    const bool is_undecided = solution->satisfiability == SATISFIABILITY_UNKNOWN;
    bytes += plain_text(shrinking->relaxation->plain).length;
    const int64_t cost =
        (int64_t)(1 + bytes / BYTES_PER_RUN) + (is_undecided ? RUNS_PER_UNDECIDED : 0);
    shrinking->is_minimal &= !is_undecided;
    search->has_stopped = solution->timed_out ||
                          (shrinking->budget != NULL && !budget_spend(shrinking->budget, cost));
}

/* Removes the doubtful atoms from `begin` to `end`, if there is still no model without them. */
static Status try_without(Search *search, uint32_t begin, uint32_t end, bool *is_removed) {
    const Shrinking *shrinking = search->shrinking;
    const Symbols *symbols = symbols_of(shrinking);
    Arena *scratch = arena_new(shrinking->relaxation->problem.arena);
    Text text = text_new(scratch);
    text_put(&text, "#show.\n");
    write_facts(&text, symbols, &shrinking->given, 0, shrinking->given.count);
    write_facts(&text, symbols, &search->needed, 0, search->needed.count);
    write_facts(&text, symbols, &search->doubtful, 0, begin);
    write_facts(&text, symbols, &search->doubtful, end, search->doubtful.count);
    SolveRequest request = {.objective = OBJECTIVE_NONE};
    if (shrinking->budget != NULL) {
        VEC_PUSH(scratch, &request.arguments, BOUNDED_EFFORT);
    }
    Solution solution;
    TRY(relaxation_solve(shrinking->relaxation, scratch, text_string(&text), request, &solution));
    account_for(search, &solution, text.length);
    *is_removed = solution.satisfiability == UNSATISFIABLE;
    for (uint32_t i = begin; *is_removed && i < end; i++) {
        search->doubtful.items[i] = NO_SYMBOL;
    }
    arena_free(scratch);
    return STATUS_OK;
}

/* `is_needed` if some atom of the range is known to be needed. */
static Status shrink_range(Search *search, uint32_t begin, uint32_t end, bool is_needed,
                           bool *is_removed) {
    *is_removed = false;
    if (search->has_stopped) {
        search->shrinking->is_minimal = false;
        return STATUS_OK;
    }
    if (!is_needed) {
        TRY(try_without(search, begin, end, is_removed));
    }
    if (*is_removed || end - begin == 1) {
        return STATUS_OK;
    }
    const uint32_t middle = begin + (end - begin) / 2;
    bool is_half_removed;
    TRY(shrink_range(search, middle, end, false, &is_half_removed));
    return shrink_range(search, begin, middle, is_half_removed, &is_half_removed);
}

Status shrink(Shrinking *shrinking) {
    SymbolVec *atoms = &shrinking->atoms;
    Arena *scratch = arena_new(shrinking->relaxation->problem.arena);
    Table kept = {0};
    if (atoms->count > 1) {
        TRY(shrink_find_critical(shrinking, scratch, &kept));
    }
    Search search = {.shrinking = shrinking};
    VEC_EACH (const Symbol, atom, atoms) {
        SymbolVec *list = table_has(&kept, *atom) ? &search.needed : &search.doubtful;
        VEC_PUSH(scratch, list, *atom);
    }
    shrinking->is_minimal = true;
    bool is_removed;
    if (search.doubtful.count > 0) {
        TRY(shrink_range(&search, 0, search.doubtful.count, false, &is_removed));
    }
    VEC_EACH (const Symbol, atom, &search.doubtful) {
        table_insert(scratch, &kept, *atom);
    }
    uint32_t count = 0;
    VEC_EACH (const Symbol, atom, atoms) {
        atoms->items[count] = *atom;
        count += table_has(&kept, *atom);
    }
    atoms->count = count;
    arena_free(scratch);
    return STATUS_OK;
}
