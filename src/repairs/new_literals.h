/* The literals that could be written where some variables have values. */
#ifndef REPAIRS_NEW_LITERALS_H
#define REPAIRS_NEW_LITERALS_H

#include "repairs/lexicon.h"

typedef struct {
    Name name;
    Sort sort;
} SortedVariable;

typedef VEC(SortedVariable) VariableScope;

typedef struct {
    const char *text;
    uint32_t cost;             /* on top of that of adding any literal; 0 for the plainest */
    const LexiconEntry *entry; /* NULL for a comparison */
    bool is_negated;
    bool is_plain;           /* an atom of variables and `_` alone */
    uint32_t variable_count; /* of the scope, in an atom */
    VariableScope fresh;     /* the variables that it brings in */
} NewLiteral;

typedef VEC(NewLiteral) NewLiteralVec;

/* Each uses some variable of the scope, if that has any. The other arguments of an atom are `_`, or
 * with `brings_variables` new variables. */
NewLiteralVec literals_for_scope(Arena *arena, const Lexicon *lexicon, const VariableScope *scope,
                                 bool brings_variables);

/* A name that the scope lacks, and if it can be, one that the author gives this argument. */
SortedVariable variable_for_column(Arena *arena, const Lexicon *lexicon, const VariableScope *scope,
                                   const LexiconColumn *column);

#endif
