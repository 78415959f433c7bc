#include "questions/why_unsat/needed_facts.h"

#include "base/symbol_write.h"
#include "questions/why_unsat/dependencies.h"
#include "questions/why_unsat/shrink.h"

enum { FACT_RUNS = 500, FACT_MEMORY = 512 << 20 };

/* Grounding with open facts may take this long, and this many times what all earlier runs took. */
enum { GROUNDING_SECONDS = 5, GROUNDING_FACTOR = 3 };

/* The facts that can become choices. */
typedef struct {
    Table statements; /* their indexes */
    SymbolVec atoms;  /* disguised, in reading order */
    Table statement_of_atom;
} Inputs;

static bool assigns_sum(const Collection *collection) {
    if (collection == NULL || collection->is_conditional ||
        (collection->function != AGGREGATE_SUM && collection->function != AGGREGATE_SUM_PLUS)) {
        return false;
    }
    VEC_EACH (const Limit, limit, &collection->limits) {
        if (limit->relation == RELATION_EQUAL && limit->term->kind != EXPR_SYMBOL) {
            return true;
        }
    }
    return false;
}

typedef struct {
    SignedGraph graph;
    IdVec keys;
    Table set;
} Summands;

static void note_summands(Summands *summands, Symbols *symbols, const ClauseVec *clauses) {
    Arena *arena = summands->graph.arena;
    VEC_EACH (const Clause *const, clause, clauses) {
        const DependencyVec dependencies = clause_dependencies(arena, *clause);
        VEC_EACH (const Dependency, dependency, &dependencies) {
            const Symbol key = predicate_key_of(symbols, dependency->atom);
            if ((*clause)->head != NULL) {
                signed_graph_link(&summands->graph, predicate_key_of(symbols, (*clause)->head), key,
                                  false, 0);
            }
            if (assigns_sum(dependency->collection) && table_insert(arena, &summands->set, key)) {
                VEC_PUSH(arena, &summands->keys, key);
            }
        }
    }
}

/* `S = #sum {...}` is grounded for every value that it could take, so what it depends on has to
 * stay fixed. */
static Table summed_predicates(const Rulebook *book) {
    Summands summands = {.graph.arena = book->arena};
    note_summands(&summands, book->program->symbols, &book->derivations);
    VEC_EACH (const Requirement, requirement, &book->requirements) {
        note_summands(&summands, book->program->symbols, &requirement->disguised);
    }
    signed_graph_reach(&summands.graph, &summands.keys, &summands.set);
    return summands.set;
}

static void add_input(const Rulebook *book, Inputs *inputs, const Statement *fact) {
    Arena *scratch = arena_new(book->arena);
    Compiler compiler = book->compiler;
    compiler.arena = scratch;
    ClauseVec clauses = {0};
    compile_derivations(&compiler, fact, &clauses);
    table_insert(book->arena, &inputs->statements, fact->index);
    VEC_EACH (const Clause *const, clause, &clauses) {
        const Symbol atom = expr_evaluate(book->program->symbols, (*clause)->head, NULL);
        if (atom != NO_SYMBOL && !table_has(&inputs->statement_of_atom, atom)) {
            table_put(book->arena, &inputs->statement_of_atom, atom, fact->index);
            VEC_PUSH(book->arena, &inputs->atoms, atom);
        }
    }
    arena_free(scratch);
}

/* A range such as `row(1..9)` sets the size of a problem, and is no input to blame. */
static Inputs inputs_of(const Rulebook *book) {
    Symbols *symbols = book->program->symbols;
    const Table summed = summed_predicates(book);
    Inputs inputs = {0};
    for (uint32_t i = 0; i < book->program->statements.count; i++) {
        const Statement *fact = book->disguised[i];
        if (statement_is_fact(fact) && statement_phase(book->program, fact) == PHASE_BASE) {
            const Term *atom = fact->head.literal->atom;
            if (term_find(atom, 1U << TERM_INTERVAL) == NULL &&
                !table_has(&summed, predicate_key(symbols, atom_signature(symbols, atom)))) {
                add_input(book, &inputs, fact);
            }
        }
    }
    return inputs;
}

/* Without a fact that bounded it, a grounding may never end. That costs only this part of the
 * answer, so these runs get little memory and report nothing. */
static Status relax_facts(const Rulebook *book, const Inputs *inputs,
                          const Enforcement *enforcement, Shrinking *shrinking) {
    RelaxationPlan plan = enforcement->plan;
    plan.optional_facts = &inputs->statements;
    TRY(relaxation_new(book, plan, &shrinking->relaxation));
    Solver *solver = ARENA_COPY(book->arena, book->problem->solver, 1);
    solver->diagnostics = ARENA_COPY(book->arena, solver->diagnostics, 1);
    solver->diagnostics->handle = NULL;
    if (solver->options.memory_limit > FACT_MEMORY) {
        solver->options.memory_limit = FACT_MEMORY;
    }
    shrinking->relaxation->problem.solver = solver;
    VEC_APPEND(book->arena, &shrinking->given, enforcement->rules.items, enforcement->rules.count);
    return STATUS_OK;
}

/* A grounding can also grow so slowly that it would take hours to pass the limit on memory. */
static bool grounds_in_time(Relaxation *relaxation, double seconds) {
    SolverOptions *options = &relaxation->problem.solver->options;
    const double usual = options->deadline, own = guard_clock() + seconds;
    options->deadline = usual > 0 && usual < own ? usual : own;
    Arena *scratch = arena_new(relaxation->problem.arena);
    SolveRequest request = {.objective = OBJECTIVE_NONE};
    VEC_PUSH(scratch, &request.arguments, "--solve-limit=0");
    Solution solution;
    const Status status = relaxation_solve(relaxation, scratch, "#show.\n", request, &solution);
    arena_free(scratch);
    options->deadline = usual;
    return status == STATUS_OK && !solution.timed_out;
}

/* Those of `needed` without which, alone, the whole program has a model. */
static Status find_decisive(const Rulebook *book, const Inputs *inputs, const SymbolVec *needed,
                            Table *decisive, StringVec *notes) {
    const Enforcement all = enforcement_of_all(book);
    Shrinking whole = {.atoms = *needed};
    TRY(relax_facts(book, inputs, &all, &whole));
    Table is_needed = {0};
    VEC_EACH (const Symbol, atom, needed) {
        table_insert(book->arena, &is_needed, *atom);
    }
    VEC_EACH (const Symbol, atom, &inputs->atoms) {
        if (!table_has(&is_needed, *atom)) {
            VEC_PUSH(book->arena, &whole.given, *atom);
        }
    }
    if (shrink_find_critical(&whole, book->arena, decisive) != STATUS_OK) {
        VEC_PUSH(book->arena, notes,
                 "Whether removing one fact gives a model is not known: clingo failed or passed a "
                 "limit.");
    }
    return STATUS_OK;
}

Status needed_facts_find(const Rulebook *book, double seconds_spent, Enforcement *enforcement,
                         Conflict *conflict, StringVec *notes) {
    const Program *program = book->program;
    const Inputs inputs = inputs_of(book);
    Shrinking shrinking = {.budget = &(Budget){FACT_RUNS}};
    VEC_APPEND(book->arena, &shrinking.atoms, inputs.atoms.items, inputs.atoms.count);
    TRY(relax_facts(book, &inputs, enforcement, &shrinking));
    const double seconds = GROUNDING_SECONDS + GROUNDING_FACTOR * seconds_spent;
    if ((inputs.atoms.count > 0 && !grounds_in_time(shrinking.relaxation, seconds)) ||
        shrink(&shrinking) != STATUS_OK) {
        VEC_PUSH(book->arena, notes,
                 "The facts that the conflict needs are not known: with the facts left open, "
                 "clingo failed or passed a limit.");
        return STATUS_OK;
    }
    conflict->has_minimal_facts = shrinking.is_minimal;
    if (shrinking.atoms.count < inputs.atoms.count) {
        enforcement->plan.optional_facts = ARENA_COPY(book->arena, &inputs.statements, 1);
        enforcement->facts = shrinking.atoms;
    }
    Table decisive = {0};
    if (shrinking.atoms.count > 0) {
        TRY(find_decisive(book, &inputs, &shrinking.atoms, &decisive, notes));
    }
    VEC_EACH (const Symbol, atom, &shrinking.atoms) {
        const Span place =
            program->statements.items[table_get(&inputs.statement_of_atom, *atom)].span;
        const NeededFact fact = {
            symbol_spelling(book->arena, program->symbols, atom_revealed(program->symbols, *atom)),
            sources_file_of(program->sources, place)->name, sources_line(program->sources, place),
            .is_decisive = table_has(&decisive, *atom)};
        VEC_PUSH(book->arena, &conflict->facts, fact);
    }
    return STATUS_OK;
}
