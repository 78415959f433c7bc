/* Selecting true atoms by a pattern: for the atom that a user asks about, and for annotations. */
#ifndef REDUCT_MATCH_QUERY_H
#define REDUCT_MATCH_QUERY_H

#include "reduct/rules.h"

/* Some CLAUSE_QUERY clauses. They see the whole model, whatever the step. */
typedef struct {
    Matcher *matcher;
    ClauseVec clauses;
    Symbol *bindings;
} Query;

Query query_of_pattern(Rules *rules, const Term *pattern);
Query query_of_annotations(Rules *rules, AnnotationKind kind);

/* For query_each_match alone: it matches an atom whether that is true or not. */
Query query_of_any_truth(Rules *rules, AnnotationKind kind);

/* Appends the atoms that it selects, perhaps with repeats. False if it has a variable that nothing
 * can bind, as in `p(X*X)`. */
bool query_select(const Query *query, Arena *arena, SymbolVec *atoms);

typedef void QueryVisitor(void *context, const Clause *clause, const Symbol *bindings);

/* Visits each way in which it selects a true atom. */
void query_each_match(const Query *query, Symbol atom, QueryVisitor *visit, void *context);

bool query_selects(const Query *query, Symbol atom);

#endif
