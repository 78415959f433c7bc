/* These run the real clingo. */
#include "solver/solver.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "tests/support/test.h"

#include <errno.h>
#include <sys/wait.h>

static Solver *solver_of(Test *t, const char *text) {
    const ProgramInput input = {"test.lp", text};
    const Program *program = NULL;
    Solver *solver = NULL;
    CU_ASSERT_FATAL(program_load(t->arena, t->symbols, t->diagnostics,
                                 &(ProgramRequest){.inputs = &input, .input_count = 1},
                                 &program) == STATUS_OK);
    solver_new(t->arena, t->diagnostics, program, &(SolverOptions){0}, &solver);
    return solver;
}

static Solution solved(Test *t, Solver *solver, SolveRequest request) {
    Solution solution = {0};
    CU_ASSERT_EQUAL(solver_run(solver, t->arena, &request, &solution), STATUS_OK);
    return solution;
}

static const char *first_model(Test *t, Solution solution) {
    if (solution.models.count == 0) {
        return "no model";
    }
    const SymbolVec *atoms = &solution.models.items[0].atoms;
    symbols_sort_by_name(t->symbols, atoms->items, atoms->count);
    return symbol_spelling(t->arena, t->symbols,
                           symbol_tuple(t->symbols, atoms->items, atoms->count));
}

TEST(models_are_counted_and_exhausted) {
    Solver *solver = solver_of(t, "{ a; b }. #show a/0.");
    const Solution some = solved(t, solver, (SolveRequest){.most_models = 2});
    CU_ASSERT(some.satisfiability == SATISFIABLE && some.models.count == 2 && !some.exhausted);
    const Solution all = solved(t, solver, (SolveRequest){.most_models = ALL_MODELS});
    CU_ASSERT(all.models.count == 4 && all.exhausted);
    const Solution none = solved(t, solver, (SolveRequest){.extra = slice_of(":- a. :- not a.")});
    CU_ASSERT(none.satisfiability == UNSATISFIABLE && none.exhausted);
}

TEST(an_objective_gives_optimal_models) {
    Solver *solver = solver_of(t, "1 { a; b; c }. #minimize { 1,a : a; 1,b : b; 2 : c }.");
    const Solution optimal = solved(t, solver, (SolveRequest){.most_models = ALL_MODELS});
    REQUIRE(optimal.models.count == 2);
    VEC_EACH (const Model, model, &optimal.models) {
        CU_ASSERT(model->optimality == OPTIMALITY_PROVEN && model->costs.items[0] == 1);
    }
    const SolveRequest any = {.most_models = ALL_MODELS, .objective = OBJECTIVE_NONE};
    CU_ASSERT_EQUAL(solved(t, solver, any).models.count, 7);
    const SolveRequest added = {.extra = slice_of(":~ not c. [1@1]"), .objective = OBJECTIVE_ADDED};
    EXPECT_STRING(first_model(t, solved(t, solver, added)), "(c,)");
}

TEST(a_variant_may_rewrite_statements_and_add_others) {
    Solver *solver = solver_of(t, "p(1). :- p(1).");
    Edits edits = {0};
    edits_add(t->arena, &edits, solver->program->statements.items[1].span, "");
    const SolveRequest request = {.plain = plain_program(t->arena, solver->program, &edits),
                                  .extra = slice_of("#show. #show q : p(X).")};
    const Solution solution = solved(t, solver, request);
    REQUIRE(solution.models.count == 1 && solution.models.items[0].atoms.count == 1);
    CU_ASSERT_EQUAL(solution.models.items[0].atoms.items[0], symbol_constant(t->symbols, "q"));
}

TEST(warnings_come_once_and_only_about_the_program) {
    Solver *solver = solver_of(t, "a :: p.\nb :: q :- missing.\n");
    solved(t, solver, (SolveRequest){.extra = slice_of("r :- absent.")});
    solved(t, solver, (SolveRequest){0});
    EXPECT_STRING(text_string(&t->messages),
                  "test.lp:2:11: warning: atom does not occur in any rule head: missing\n"
                  "    b :: q :- missing.\n"
                  "              ^~~~~~~\n");
}

TEST(a_fault_in_added_text_is_not_blamed_on_the_user) {
    Solution solution;
    CU_ASSERT_EQUAL(solver_run(solver_of(t, "p."), t->arena,
                               &(SolveRequest){.extra = slice_of("q(X).")}, &solution),
                    STATUS_INTERNAL);
}

TEST(an_incremental_program_can_be_held_to_a_horizon) {
    Solver *solver = solver_of(t, "#include <incmode>.\n#program check(t).\n:- query(t), t < 2.");
    const Solution free = solved(t, solver, (SolveRequest){0});
    CU_ASSERT_EQUAL(free.calls, 3);
    EXPECT_STRING(first_model(t, free), "(query(2),)");
    const SolveRequest never = {.extra = slice_of("#program check(t). :- query(t)."),
                                .most_calls = 3};
    CU_ASSERT_EQUAL(solved(t, solver, never).satisfiability, UNSATISFIABLE);
}

TEST(large_input_and_output_do_not_deadlock) {
    Text facts = text_new(t->arena);
    for (int i = 0; i < 30000; i++) {
        text_format(&facts, "fact(%d,\"some text\").\n", i);
    }
    const Solution solution =
        solved(t, solver_of(t, ""), (SolveRequest){.extra = text_slice(&facts)});
    REQUIRE(solution.models.count == 1);
    CU_ASSERT_EQUAL(solution.models.items[0].atoms.count, 30000);
}

static Status solve_in_new_arena(void *argument) {
    Solver *solver = argument;
    Solution solution;
    Arena *arena = arena_new(solver->arena);
    const Status status = solver_run(solver, arena, &(SolveRequest){0}, &solution);
    arena_free(arena);
    return status;
}

TEST(no_failed_allocation_leaves_a_child) {
    Guard *guard = arena_guard(t->arena);
    Solver *solver = solver_of(t, "p(1..3000).");
    Status status = STATUS_LIMIT;
    for (uint64_t nth = 1; status == STATUS_LIMIT; nth++) {
        Solver attempt = *solver;
        attempt.arena = arena_new(t->arena);
        guard->failing_allocation = guard->allocations + nth;
        status = guard_run(guard, solve_in_new_arena, &attempt);
        guard->failing_allocation = 0;
        arena_free(attempt.arena);
        CU_ASSERT(waitpid(-1, NULL, WNOHANG) == -1 && errno == ECHILD);
    }
    CU_ASSERT_EQUAL(status, STATUS_OK);
}
