/* Divide and conquer. Each round halves the ranges of atoms that are left, and removes every half
 * without which there is still no model. For k needed atoms among n that takes O(k log n) runs.
 * What is left is a conflict at every moment, and the number of ranges shows early whether the
 * budget will do. Where nearly all atoms are needed, as with pigeons and holes, it would take 2n
 * runs; so one run first enumerates those that are in every conflict. */
#include "questions/why_unsat/shrink.h"

#include "base/symbol_write.h"

/* clingo projects only on atoms that do not start with `_`. */
#define OMITTED "omitted" AUXILIARY

/* A run costs the budget one, and more if it asserts many atoms or ends undecided. */
enum { ATOMS_PER_RUN = 400, COSTLIEST_RUN = 25, UNDECIDED_RUN = 100 };

/* Up to this length, halving a range takes more runs than trying its atoms one by one. */
enum { SHORT_RANGE = 4 };

/* Of doubtful atoms, at least one of which is needed. */
typedef struct {
    uint32_t begin, end;
} Range;

typedef VEC(Range) RangeVec;

typedef struct {
    Arena *arena;
    Shrinking *shrinking;
    SymbolVec needed;   /* known to be in the result */
    SymbolVec doubtful; /* NO_SYMBOL where one has been removed */
    uint32_t left;      /* doubtful atoms that have not been removed */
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

static int64_t cost_of_run(const Search *search) {
    const uint32_t all = search->doubtful.count;
    const uint32_t unit = all / COSTLIEST_RUN > ATOMS_PER_RUN ? all / COSTLIEST_RUN : ATOMS_PER_RUN;
    return 1 + search->left / unit;
}

static void account_for(Search *search, const Solution *solution) {
    Budget *budget = search->shrinking->budget;
    const bool is_undecided = solution->satisfiability == SATISFIABILITY_UNKNOWN;
    const int64_t cost = is_undecided ? UNDECIDED_RUN : cost_of_run(search);
    search->shrinking->is_minimal &= !is_undecided;
    search->has_stopped = solution->timed_out || (budget != NULL && !budget_spend(budget, cost));
}

/* Removes the range if there is still no model without it, and otherwise appends it to `kept`. */
static Status try_without(Search *search, Range range, RangeVec *kept) {
    Shrinking *shrinking = search->shrinking;
    if (search->has_stopped) {
        shrinking->is_minimal = false;
        return STATUS_OK;
    }
    const Symbols *symbols = symbols_of(shrinking);
    Arena *scratch = arena_new(search->arena);
    Text text = text_new(scratch);
    text_put(&text, "#show.\n");
    write_facts(&text, symbols, &shrinking->given, 0, shrinking->given.count);
    write_facts(&text, symbols, &search->needed, 0, search->needed.count);
    write_facts(&text, symbols, &search->doubtful, 0, range.begin);
    write_facts(&text, symbols, &search->doubtful, range.end, search->doubtful.count);
    SolveRequest request = {.objective = OBJECTIVE_NONE};
    if (shrinking->budget != NULL) {
        VEC_PUSH(scratch, &request.arguments, BOUNDED_EFFORT);
    }
    Solution solution;
    TRY(relaxation_solve(shrinking->relaxation, scratch, text_string(&text), request, &solution));
    account_for(search, &solution);
    if (solution.satisfiability == UNSATISFIABLE) {
        memset(search->doubtful.items + range.begin, 0, (range.end - range.begin) * sizeof(Symbol));
        search->left -= range.end - range.begin;
    } else {
        VEC_PUSH(search->arena, kept, range);
    }
    arena_free(scratch);
    return STATUS_OK;
}

/* Last part first. If all the others go, the first part is needed without a run. */
static Status divide(Search *search, Range range, RangeVec *kept) {
    const uint32_t length = range.end - range.begin;
    const uint32_t step = length <= SHORT_RANGE ? 1 : (length + 1) / 2;
    const uint32_t left = search->left;
    Range first = range;
    for (; first.end - first.begin > step; first.end -= step) {
        TRY(try_without(search, (Range){first.end - step, first.end}, kept));
    }
    if (left - search->left == range.end - first.end) {
        VEC_PUSH(search->arena, kept, first);
        return STATUS_OK;
    }
    return try_without(search, first, kept);
}

/* Whether the budget covers the rounds that remain, even if no range turns out to hold two needed
 * atoms, so that each round halves what is left. */
static bool can_finish(const Search *search, const RangeVec *ranges) {
    int64_t rounds = 0;
    for (uint32_t length = search->left / ranges->count; length > 1; length /= 2) {
        rounds++;
    }
    const int64_t cost = 2 * (int64_t)ranges->count * (rounds + 2 * (cost_of_run(search) - 1));
    return search->shrinking->budget == NULL || cost <= search->shrinking->budget->steps;
}

static Status remove_needless(Search *search) {
    RangeVec ranges = {0};
    search->left = search->doubtful.count;
    if (search->left > 0) {
        TRY(try_without(search, (Range){0, search->left}, &ranges));
    }
    while (ranges.count > 0 && ranges.count < search->left) {
        search->has_stopped |= !can_finish(search, &ranges);
        RangeVec kept = {0};
        VEC_EACH (const Range, range, &ranges) {
            TRY(divide(search, *range, &kept));
        }
        ranges = search->has_stopped && !search->shrinking->is_minimal ? (RangeVec){0} : kept;
    }
    return STATUS_OK;
}

Status shrink(Shrinking *shrinking) {
    SymbolVec *atoms = &shrinking->atoms;
    Arena *scratch = arena_new(shrinking->relaxation->problem.arena);
    Table kept = {0};
    if (atoms->count > 1) {
        TRY(shrink_find_critical(shrinking, scratch, &kept));
    }
    Search search = {.arena = scratch, .shrinking = shrinking};
    VEC_EACH (const Symbol, atom, atoms) {
        SymbolVec *list = table_has(&kept, *atom) ? &search.needed : &search.doubtful;
        VEC_PUSH(scratch, list, *atom);
    }
    shrinking->is_minimal = true;
    TRY(remove_needless(&search));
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
