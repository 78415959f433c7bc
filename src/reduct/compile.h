/* From the syntax tree to clauses. */
#ifndef REDUCT_COMPILE_H
#define REDUCT_COMPILE_H

#include "reduct/clause.h"
#include "reduct/constants.h"

typedef struct {
    Arena *arena;
    const Program *program;
    Constants *constants;
    uint32_t collection_count;
} Compiler;

Compiler compiler_new(Arena *arena, const Program *program);

Phase statement_phase(const Program *program, const Statement *statement);

/* Appends the clauses by which a rule or an #external derives atoms. */
void compile_derivations(Compiler *compiler, const Statement *statement, ClauseVec *clauses);

/* Appends a CLAUSE_BODY for each way of resolving the pools in the body of a rule. */
void compile_body(Compiler *compiler, const Statement *statement, ClauseVec *clauses);

/* Appends clauses whose heads are the true atoms that match `atom` where `body` holds.
 * `label` may be NULL. */
void compile_query(Compiler *compiler, const Term *atom, Literals body, const LabelSlot *label,
                   ClauseVec *clauses);

#endif
