/* Variants of the program in which requirements, and even facts, need not hold. */
#ifndef QUESTIONS_WHY_UNSAT_RELAXATION_H
#define QUESTIONS_WHY_UNSAT_RELAXATION_H

#include "questions/why_unsat/disguise.h"
#include "questions/why_unsat/rulebook.h"

#define ENFORCED AUXILIARY "enforced"
#define VIOLATED AUXILIARY "violated"

/* For a run that may be given up. It counts conflicts, so every machine gives the same answer. */
#define BOUNDED_EFFORT "--solve-limit=20000"

typedef enum {
    TREAT_AS_DROPPED,
    TREAT_BY_RULE,     /* it holds if ENFORCED(its index) does */
    TREAT_BY_INSTANCE, /* an instance holds if ENFORCED(its name) does */
    TREAT_AS_SOFT,     /* a violated instance gives VIOLATED(its name), at a cost */
    TREAT_AS_LISTED,   /* dropped, and relaxation_list gives the names of its instances */
} Treatment;

/* The zeroed plan drops every requirement. */
typedef struct {
    Treatment treatment;
    const Table *chosen;          /* the indexes of the requirements so treated; NULL for all */
    const Table *optional_facts;  /* the indexes of the facts that become choices; may be NULL */
    const char *const *additions; /* by the index of a statement, text to follow it; may be NULL */
} RelaxationPlan;

typedef struct {
    Problem problem; /* without its assumptions, which are requirements here */
    const PlainProgram *plain;
    Text base;    /* statements that every run adds */
    Text horizon; /* the same, for the last step of an incremental program */
} Relaxation;

/* The program's own objective is left out. */
Status relaxation_new(const Rulebook *book, RelaxationPlan plan, Relaxation **relaxation);

/* With more statements in the part `base`. The request's `plain` and `extra` are filled in. */
Status relaxation_solve(Relaxation *relaxation, Arena *arena, const char *statements,
                        SolveRequest request, Solution *solution);

/* A statement that lists `term` for each ground instance of `body` that clingo cannot rule out. */
void listing_write(Text *out, const char *term, const char *body);

/* Appends the listed terms, unless there is no time or no model. */
Status relaxation_list(const Rulebook *book, RelaxationPlan plan, SymbolVec *terms,
                       bool *is_listed);

/* The atom ENFORCED(name). */
Symbol enforcement_of(Symbols *symbols, Symbol name);

#endif
