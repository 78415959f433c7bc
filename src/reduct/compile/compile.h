/* From the syntax tree to clauses. */
#ifndef REDUCT_COMPILE_COMPILE_H
#define REDUCT_COMPILE_COMPILE_H

#include "reduct/compile/clause.h"
#include "reduct/match/atoms.h"
#include "reduct/terms/constants.h"
#include "solver/installation.h"

typedef struct {
    Arena *arena;
    const Program *program;
    Constants *constants;
    const Atoms *atoms; /* the model, if there is one yet */
    uint32_t collection_count;
} Compiler;

Compiler compiler_new(Arena *arena, const Program *program);

Phase statement_phase(const Program *program, const Statement *statement);

/* Appends the clauses by which a rule or an #external derives atoms. */
void compile_derivations(Compiler *compiler, const Statement *statement, ClauseVec *clauses);

/* Appends a CLAUSE_BODY for each way of resolving the pools in the body of a rule. */
void compile_body(Compiler *compiler, const Statement *statement, ClauseVec *clauses);

/* Appends clauses whose heads are the true atoms that match the query's atom where its body holds.
 */
void compile_query(Compiler *compiler, const Annotation *query, Time horizon, ClauseVec *clauses);

#endif
