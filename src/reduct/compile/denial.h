/* A rule turned into the constraint that it also is. */
#ifndef REDUCT_COMPILE_DENIAL_H
#define REDUCT_COMPILE_DENIAL_H

#include "reduct/compile/compile.h"

/* Appends clauses whose bodies hold where the rule's body holds and its head does not. Their
 * statement has the rule's label and its number, and its body starts with the rule's own. */
void denial_compile(Compiler *compiler, const Statement *rule, ClauseVec *clauses);

/* Of a denial of the rule: the atom that it lacks, if the head is one atom; else NULL. */
const Expr *denied_atom(const Statement *rule, const Clause *denial);

/* Whether the head is one atom, without `not`. */
static inline bool statement_derives_one_atom(const Statement *statement) {
    const Head *head = &statement->head;
    return head->kind == HEAD_LITERAL && literal_is_positive_atom(head->literal);
}

#endif
