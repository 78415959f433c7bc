/* Places where clingo reads a statement otherwise than its author may think. Each kind has a shape
 * that working programs rarely have, or evidence from the program's atoms, or both. */
#ifndef WARNINGS_PITFALLS_H
#define WARNINGS_PITFALLS_H

#include "problem/universe.h"
#include "solver/growth.h"

/* With what `subject`, `other` and `examples` hold. */
typedef enum {
    PITFALL_MERGED_TUPLES,        /* the tuple; the atoms of two instances that give it */
    PITFALL_GLOBAL_VARIABLE,      /* the variable, and what makes it global; one ground aggregate */
    PITFALL_LOCAL_VARIABLE,       /* the variable, and the other element that has one of its name */
    PITFALL_SEMICOLON,            /* the literals on its two sides */
    PITFALL_SWALLOWED_LITERAL,    /* that literal, and the one before the colon */
    PITFALL_UNIVERSAL_CONSTRAINT, /* its literal, and its condition */
    PITFALL_MISSPELT_VARIABLE,    /* as written, and as likely meant */
    PITFALL_UNDEFINED_PREDICATE,  /* likewise */
    PITFALL_UNREAD_PREDICATE,     /* likewise */
    PITFALL_UNMATCHED_CONSTANT,   /* likewise */
    PITFALL_LONE_CONSTANT,        /* likewise */
    PITFALL_CONSTANT_AS_OPERAND,  /* the constant, and any #const like it */
    PITFALL_CONSTANT_AS_BOUND,    /* likewise */
    PITFALL_UNDEFINED_TERM,    /* the operation with its values, and any #sup in it; the atoms that
                                  give those */
    PITFALL_IGNORED_WEIGHT,    /* the weight; the atoms that give it */
    PITFALL_EMPTY_EXTREMUM,    /* the variable, and its value; the ground aggregate */
    PITFALL_TWIN_ATOMS,        /* the variables of one atom, and of the other; the two atoms */
    PITFALL_STRING_COMPARISON, /* the string, and the number; the atoms that give the string */
    PITFALL_NAME_AS_VARIABLE,  /* the first such name */
    PITFALL_LONE_VARIABLE,     /* it, and the one that it could join; the atoms of the two */
    PITFALL_IDLE_EQUATION,     /* the variable, and any that it could be; the equation */
    PITFALL_SHARED_LOCAL,      /* the variable, and the other element that has one of its name */
    PITFALL_NEGATED_POOL,      /* the literal; an atom that it seems to rule out */
    PITFALL_UNEQUAL_TO_POOL,   /* the comparison */
    PITFALL_CONTRADICTION,     /* the two literals; atoms that give their bounds */
    PITFALL_FALSE_TEST,        /* the comparison */
    PITFALL_MISMATCHED_VARIABLE, /* the atom, and the literal that it is joined to; an atom of its
                                    predicate, and what that literal gives */
    PITFALL_MISMATCHED_VALUE,    /* the atom; an atom of its predicate, and the value */
    PITFALL_BASELESS_RECURSION,  /* the predicate */
    PITFALL_NOTHING_TO_CHOOSE,   /* the predicate, and any that nothing reads; one left empty */
    PITFALL_NOTHING_TO_SHOW,     /* likewise */
    PITFALL_OTHER_NAME,          /* the predicate, and the one that nothing reads */
    PITFALL_WIDE_CHOICE,         /* the predicate; an atom that only the choice offers */
    PITFALL_WIDE_SUM,            /* the variable, and the number of its values */
    PITFALL_EXTREMUM_IN_ARITHMETIC, /* the variable, and its value; the arithmetic */
    PITFALL_RUNAWAY, /* the variable, and the term that grows; a premise and its result */
} PitfallKind;

/* Its strings are pieces of clingo, and may be NULL. */
typedef struct {
    PitfallKind kind;
    const Statement *statement;
    Span span;
    const char *subject, *other;
    const char *examples[2];
    VEC(const Statement *) related; /* others that take part */
    Edits correction;               /* may be none: see corrections.h */
    uint32_t occasions;             /* for which it was found */
} Pitfall;

typedef struct {
    const Program *program;
    VEC(Pitfall) list;   /* in reading order */
    uint32_t silenced;   /* by a comment, and not listed */
    bool is_partial;     /* some statement had too many instances to examine them all */
    uint32_t unexamined; /* the last statements, which came after the deadline */
    Edits patch;         /* the corrections together */
    uint32_t unpatched;  /* corrections that it lacks, since they clash with others */
    uint32_t untried;    /* corrections that were dropped, since their trial did not end */
} Pitfalls;

/* As in JSON, and in the comment that silences it. Kinds may share one. */
const char *pitfall_name(PitfallKind kind);

/* In the whole program. `runaway` may be NULL, and `deadline` is on guard_clock. */
Pitfalls pitfalls_of_program(Universe *universe, const Growth *runaway, double deadline);

#endif
