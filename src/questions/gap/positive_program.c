/* Where all its atoms are true, each rule of a positive program fires. So the reduct by the set of
 * all atoms is the program itself. */
#include "questions/gap/positive_program.h"

typedef struct {
    Compiler compiler;
    Table seen;
    Model *all_atoms;
} Census;

static bool count_clause(Census *census, const Clause *clause) {
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if ((conjunct->kind != CONJUNCT_HEAD && conjunct->kind != CONJUNCT_ATOM) ||
            conjunct->term->kind != EXPR_SYMBOL || conjunct->term->symbol == NO_SYMBOL) {
            return false;
        }
        if (table_insert(census->compiler.arena, &census->seen, conjunct->term->symbol)) {
            VEC_PUSH(census->compiler.arena, &census->all_atoms->atoms, conjunct->term->symbol);
        }
    }
    return clause->phase == PHASE_BASE;
}

/* False if the statement is outside the paper's positive programs. */
static bool count_statement(Census *census, const Statement *statement) {
    if (statement->kind == STATEMENT_SHOW || statement->kind == STATEMENT_OTHER) {
        return true;
    }
    ClauseVec clauses = {0};
    if (statement->kind == STATEMENT_RULE && statement->head.kind == HEAD_LITERAL) {
        compile_derivations(&census->compiler, statement, &clauses);
    }
    VEC_EACH (const Clause *const, clause, &clauses) {
        if (!count_clause(census, *clause)) {
            return false;
        }
    }
    return clauses.count > 0;
}

static bool count_program(Census *census, const Program *program) {
    VEC_EACH (const Annotation, annotation, &program->annotations) {
        if (annotation->body.count > 0) {
            return false;
        }
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        if (!count_statement(census, statement)) {
            return false;
        }
    }
    return true;
}

Status positive_program_of(Problem *problem, const StringVec *goals, GroundReduct *ground) {
    Arena *arena = problem->arena;
    Census census = {compiler_new(arena, problem->program), {0}, ARENA_NEW(arena, Model)};
    if (goals->count > 0 || problem_names_model(problem) || problem->assumptions.count > 0 ||
        !count_program(&census, problem->program)) {
        return ground_reduct_choose(problem, goals, ground);
    }
    TRY(ground_reduct_of_any(world_new(arena, problem->diagnostics, problem->program,
                                       census.all_atoms, &problem->labels, NULL),
                             ground));
    ground->is_as_written = true;
    return STATUS_OK;
}
