/* A rule turned into the constraint that it also is. */
#ifndef ANALYSIS_DENIAL_H
#define ANALYSIS_DENIAL_H

#include "reduct/compile/compile.h"

/* Appends clauses whose bodies hold where the rule's body holds and its head does not. They have
 * the rule's label and its number. */
Status denial_compile(Compiler *compiler, const Statement *rule, ClauseVec *clauses);

/* Whether the head is one atom, without `not`. */
static inline bool statement_derives_one_atom(const Statement *statement) {
    const Head *head = &statement->head;
    return head->kind == HEAD_LITERAL && head->literal->kind == LITERAL_ATOM &&
           head->literal->sign == SIGN_NONE;
}

#endif
