/* The grounder's output has the names of the externals, and the solver's simplified program lists
 * those that are left, by the same numbers. */
#include "ground/externals.h"

#include "base/slice_cut.h"
#include "base/symbol_write.h"
#include "ground/dependencies.h"
#include "reduct/compile/compile.h"
#include "syntax/walk.h"

#define NEVER "__causaldbg_never"

typedef struct {
    uint32_t last_statement; /* that defines it, plus one */
    bool may_be_true, is_shared;
} Definers;

typedef struct {
    const Program *program;
    Definers *definers; /* by predicate */
} Census;

static Definers *definers_of(const Census *census, Signature signature) {
    const Predicate *predicate = program_predicate(census->program, signature);
    return predicate != NULL ? &census->definers[predicate - census->program->predicates.items]
                             : NULL;
}

static void count_definer(Definers *definers, const Statement *statement) {
    definers->may_be_true |= statement->kind == STATEMENT_EXTERNAL && !statement->starts_false;
    definers->is_shared |=
        definers->last_statement != 0 && definers->last_statement != statement->index + 1;
    definers->last_statement = statement->index + 1;
}

static bool is_contested(const Definers *definers) {
    return definers != NULL && definers->may_be_true && definers->is_shared;
}

/* Tells whether any predicate is contested. */
static bool take_census(Arena *arena, const Program *program, Census *census) {
    *census = (Census){program, ARENA_ARRAY(arena, Definers, program->predicates.count)};
    Uses heads = {arena, .program = program};
    VEC_EACH (const Statement, statement, &program->statements) {
        find_heads(&heads, statement);
        VEC_EACH (const PredicateUse, head, &heads.list) {
            count_definer(&census->definers[head->predicate], statement);
        }
    }
    bool has_any = false;
    for (uint32_t i = 0; i < program->predicates.count; i++) {
        has_any |= is_contested(&census->definers[i]);
    }
    return has_any;
}

static void *find_unsteady(Arena *arena, const Program *program) {
    Census census;
    take_census(arena, program, &census);
    VEC_EACH (Statement, statement, &program->statements) {
        if (statement->kind != STATEMENT_EXTERNAL || statement->starts_false) {
            continue;
        }
        const Signature signature = atom_signature(program->symbols, statement->head.literal->atom);
        if (is_contested(definers_of(&census, signature)) ||
            (statement_phase(program, statement) > PHASE_BASE &&
             body_openness(program_dependencies(program), statement) != OPENNESS_SETTLED)) {
            return statement;
        }
    }
    return NULL;
}

const Statement *program_unsteady_external(const Program *program) {
    return program->is_incremental && program->has_true_externals
               ? program_analysis(program, find_unsteady)
               : NULL;
}

typedef struct {
    Solver *solver;
    Arena *scratch;
    Diagnostics *diagnostics;
    const PlainProgram *plain;
    AspifReader reader;
    Text steps;     /* what the reader has read, if the program is incremental */
    IdVec declared; /* the atoms to observe */
} Observer;

static bool read_grounding(void *context, Slice bytes) {
    Observer *observer = context;
    if (observer->solver->program->is_incremental) {
        text_append(&observer->steps, bytes);
    }
    return aspif_read(&observer->reader, bytes);
}

static bool keep_text(void *text, Slice bytes) {
    text_append(text, bytes);
    return true;
}

/* Left to itself, clingo would simplify only the first step. The last one declares the atoms again,
 * which the solver heeds only for those that are still external. */
static Slice steps_with_declarations(Observer *observer) {
    Text *steps = &observer->steps;
    steps->length = observer->reader.aspif.size - 1;
    while (steps->bytes[steps->length - 1] != '\n') {
        steps->length--;
    }
    VEC_EACH (const AtomId, atom, &observer->declared) {
        text_format(steps, "%d %u %d\n", ASPIF_EXTERNAL, *atom,
                    observer->reader.aspif.externals.items[*atom] - EXTERNAL_FREE);
    }
    text_put(steps, "0\n");
    return text_slice(steps);
}

/* Maps the externals of the last step to their values. False if there is a contradiction. */
static bool find_survivors(Arena *arena, Slice simplified, Table *survivors) {
    bool is_consistent = true;
    while (simplified.length > 0) {
        Slice line = slice_take_until(&simplified, '\n');
        int64_t atom, value;
        if (slice_take_prefix(&line, "5 ") && slice_take_number(&line, &atom) &&
            slice_take_prefix(&line, " ") && slice_take_number(&line, &value)) {
            table_put(arena, survivors, (uint32_t)atom, externality_of_code(value));
        } else if (slice_starts_with(line, "1 0 0 0 0")) {
            is_consistent = false;
        } else if (slice_starts_with(line, "0") && simplified.length > 0) {
            table_clear(arena, survivors);
        }
    }
    return is_consistent;
}

static Status fail_unobserved(const Observer *observer, const Solution *solution) {
    Diagnostics *diagnostics = observer->diagnostics;
    if (solution->timed_out) {
        return solution_require(solution, diagnostics);
    }
    return FAIL(diagnostics, STATUS_SOLVER_FAILED, NOWHERE,
                "cannot tell from '%s' which externals the rules cancel",
                observer->solver->clingo->command);
}

static Status find_declared(Observer *observer, const Census *census) {
    const SolveRequest request = {observer->plain, .on_ground = read_grounding, .reader = observer,
                                  .diagnostics = observer->diagnostics};
    Solution solution;
    TRY(solver_run(observer->solver, observer->scratch, &request, &solution));
    if (observer->reader.state != ASPIF_DONE) {
        return fail_unobserved(observer, &solution);
    }
    const Aspif *aspif = &observer->reader.aspif;
    for (AtomId atom = 0; atom < aspif->atom_count; atom++) {
        const Symbol symbol = aspif->symbols.items[atom];
        if (symbol != NO_SYMBOL && aspif->externals.items[atom] != EXTERNAL_NO &&
            is_contested(definers_of(census, symbol_signature(census->program->symbols, symbol)))) {
            VEC_PUSH(observer->scratch, &observer->declared, atom);
        }
    }
    return STATUS_OK;
}

/* `*is_told` stays false if the solver meets a contradiction, or crashes on steps, as 5.8 can. */
static Status simplify(Observer *observer, Table *survivors, bool *is_told) {
    const bool is_incremental = observer->solver->program->is_incremental;
    Text simplified = text_new(observer->scratch);
    Diagnostics silent = {.arena = observer->scratch};
    const SolveRequest request = {
        observer->plain,
        .ground = is_incremental ? steps_with_declarations(observer) : (Slice){0},
        .on_ground = keep_text,
        .reader = &simplified,
        .simplifies = true,
        .diagnostics = is_incremental ? &silent : observer->diagnostics};
    Solution solution;
    const Status status = solver_run(observer->solver, observer->scratch, &request, &solution);
    if (status != STATUS_OK) {
        return is_incremental ? STATUS_OK : status;
    }
    if (solution.timed_out || !slice_starts_with(text_slice(&simplified), "asp ")) {
        return fail_unobserved(observer, &solution);
    }
    *is_told = find_survivors(observer->scratch, text_slice(&simplified), survivors);
    return STATUS_OK;
}

static Status observe(Observer *observer, Arena *arena, ObservedExternals *observed) {
    Census census;
    if (!take_census(observer->scratch, observer->solver->program, &census)) {
        return STATUS_OK;
    }
    TRY(find_declared(observer, &census));
    if (observer->declared.count == 0) {
        return STATUS_OK;
    }
    Table survivors = {0}, first_rules = {0};
    const Aspif *aspif = &observer->reader.aspif;
    for (uint32_t rule = aspif->rules.count; rule-- > 0;) {
        const Ids heads = aspif_heads(aspif, &aspif->rules.items[rule]);
        VEC_EACH (const AtomId, head, &heads) {
            table_put(observer->scratch, &first_rules, *head, rule);
        }
    }
    /* Steps are simplified only if a rule could cancel. */
    bool is_asked = !observer->solver->program->is_incremental, is_told = false;
    VEC_EACH (const AtomId, atom, &observer->declared) {
        is_asked |= table_has(&first_rules, *atom);
    }
    if (is_asked) {
        TRY(simplify(observer, &survivors, &is_told));
    }
    VEC_EACH (const AtomId, atom, &observer->declared) {
        const Externality declared = aspif->externals.items[*atom];
        const uint32_t rule = table_get(&first_rules, *atom), left = table_get(&survivors, *atom);
        const Externality value = left != NO_ID              ? left
                                  : is_told || rule != NO_ID ? EXTERNAL_NO
                                                             : declared;
        observed->is_presumed |= !is_told && rule != NO_ID && externality_allows_truth(declared);
        const bool is_left_alone =
            rule == NO_ID ? observer->solver->program->is_incremental && value == declared
                          : value == EXTERNAL_NO && rule < observer->reader.closed_rules;
        VEC_PUSH(arena, &observed->list,
                 (ObservedExternal){aspif->symbols.items[*atom], value, is_left_alone});
    }
    return STATUS_OK;
}

Status externals_observe(Solver *solver, Arena *arena, Diagnostics *diagnostics, const Edits *edits,
                         uint32_t horizon, ObservedExternals *observed) {
    *observed = (ObservedExternals){0};
    if (!solver->program->has_true_externals) {
        return STATUS_OK;
    }
    Arena *scratch = arena_new(arena);
    Observer observer = {solver,
                         scratch,
                         diagnostics,
                         plain_program(scratch, solver->program, edits),
                         aspif_reader_new(scratch, solver->program->symbols, horizon + 1),
                         .steps = text_new(scratch)};
    observer.reader.is_unmarked = true;
    const Status status = observe(&observer, arena, observed);
    arena_free(scratch);
    return status;
}

void externals_impose(const ObservedExternals *observed, Arena *scratch, Aspif *aspif) {
    Table values = {0};
    VEC_EACH (const ObservedExternal, external, &observed->list) {
        table_put(scratch, &values, external->atom, external->value);
    }
    for (AtomId atom = 0; values.count > 0 && atom < aspif->atom_count; atom++) {
        const uint32_t value = table_get(&values, aspif->symbols.items[atom]);
        aspif->externals.items[atom] =
            value != NO_ID ? (uint8_t)value : aspif->externals.items[atom];
    }
}

/* Each gets a rule that the solver cannot simplify away, and that gives it its value. */
void externals_write(const ObservedExternals *observed, Text *out, const Symbols *symbols,
                     const char *when) {
    if (observed->list.count > 0) {
        text_format(out, "#external " NEVER " : %s.\n", when);
    }
    VEC_EACH (const ObservedExternal, external, &observed->list) {
        const char *atom = symbol_spelling(out->arena, symbols, external->atom);
        const char *no_constant = symbol_signature(symbols, external->atom).arity == 0 ? "()" : "";
        if (!external->is_left_alone) {
            text_format(out, "{ %s%s } %s:- %s%s.\n", atom, no_constant,
                        external->value == EXTERNAL_TRUE ? "= 1 " : "", when,
                        externality_allows_truth(external->value) ? "" : ", " NEVER);
        }
    }
}
