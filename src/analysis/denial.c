#include "analysis/denial.h"

#include "questions/why_unsat/requirement.h"

Status denial_compile(Compiler *compiler, const Statement *rule, ClauseVec *clauses) {
    Requirement requirement;
    /* Only an #edge needs a parser for fragments. */
    TRY(requirement_of_statement(compiler, NULL, rule, REQUIREMENT_CONSTRAINT, &requirement));
    VEC(Literal) body = {0};
    VEC_APPEND(compiler->arena, &body, rule->body.items, rule->body.count);
    if (requirement.is_split) {
        const Literals test = requirement.test->body;
        VEC_APPEND(compiler->arena, &body, test.items + 1, test.count - 1);
    }
    Statement *denial = ARENA_COPY(compiler->arena, rule, 1);
    denial->head = (Head){.kind = HEAD_NONE};
    denial->body = (Literals){body.items, body.count};
    compile_body(compiler, denial, clauses);
    return STATUS_OK;
}
