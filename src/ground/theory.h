/* The theory atoms of a ground program. They mean nothing to us, so they are kept as text: to be
 * shown, and to be handed back to the theory's solver. */
#ifndef GROUND_THEORY_H
#define GROUND_THEORY_H

#include "base/text.h"
#include "base/vec.h"

typedef struct {
    const char *shown;
    const char *exact; /* reads back as the same term, whatever the theory's precedences */
    bool is_operation;
} TheoryWords;

typedef struct {
    TheoryWords tuple;
    IdVec condition; /* literals */
} TheoryElement;

typedef struct {
    uint32_t atom;           /* 0 for a directive */
    TheoryWords name, guard; /* the guard's strings are NULL if there is none */
    VEC(TheoryElement) elements;
} GroundTheoryAtom;

/* What aspif has in place of a function's name. */
typedef enum { BRACKETS_LIST = -3, BRACKETS_SET = -2, BRACKETS_TUPLE = -1 } Brackets;

TheoryWords theory_number(Arena *arena, int64_t number);
TheoryWords theory_name(Arena *arena, Slice name);
TheoryWords theory_list(Arena *arena, const TheoryWords *items, uint32_t count);
TheoryWords theory_bracketed(Arena *arena, Brackets brackets, const TheoryWords *items,
                             uint32_t count);

/* A function, or an operator. */
TheoryWords theory_application(Arena *arena, const char *name, const TheoryWords *arguments,
                               uint32_t count);

TheoryWords theory_guard(Arena *arena, TheoryWords relation, TheoryWords term);

typedef void ConditionWriter(void *context, Text *out, uint32_t lit);

void theory_atom_write(Text *out, const GroundTheoryAtom *atom, bool is_exact,
                       ConditionWriter *write_condition, void *context);

/* A theory need not have a unary minus, so the exact text has a variable for a negative number.
 * This appends `, Minus3 = -3` for each such variable in what `out` holds from `start` on. */
void theory_bind_numbers(Text *out, size_t start);

#endif
