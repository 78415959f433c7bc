/* A program, taken apart into what derives atoms and what rules models out. */
#ifndef QUESTIONS_WHY_UNSAT_RULEBOOK_H
#define QUESTIONS_WHY_UNSAT_RULEBOOK_H

#include "questions/why_unsat/requirement.h"
#include "questions/why_unsat/signed_graph.h"

/* Starts the atoms that name the instances on odd loops. Their arguments are a body marker's. */
#define ON_LOOP AUXILIARY "on_loop"

typedef struct {
    Arena *arena;
    Problem *problem;
    const Program *program;
    Compiler compiler;
    const Statement **disguised; /* by the index of a statement */
    ClauseVec derivations;       /* of the disguised statements, facts apart */

    VEC(Requirement) requirements; /* statements in reading order, then clashes and assumptions */
    const Requirement *goal;       /* one that is never dropped; may be NULL */

    SignedGraph atoms;        /* from heads to bodies, where predicates have odd loops */
    SymbolVec loop_instances; /* ON_LOOP atoms */
    Table edge_of_instance;   /* for each of them, an odd edge of that instance */
} Rulebook;

/* It runs clingo if there may be odd loops. */
Status rulebook_open(Problem *problem, Rulebook **book);

/* A ground instance of a requirement is named by a tuple: the index of the requirement, the index
 * of its clause, and the values of that clause's instance slots. */
typedef struct {
    uint32_t requirement, clause;
    Symbol *bindings;
} NamedInstance;

NamedInstance instance_named(const Rulebook *book, Symbol name);

/* By requirement, then by clause, then by values. */
void instance_names_sort(const Rulebook *book, SymbolVec *names);

/* `:- red(1), red(2), edge(1,2).` */
const char *instance_words(const Rulebook *book, const NamedInstance *instance);

#endif
