/* One small change that might mend a program, of a kind that undoes a slip which people make. */
#ifndef REPAIRS_MEND_H
#define REPAIRS_MEND_H

#include "syntax/program.h"

/* With what `subject` and `result` hold. */
typedef enum {
    MEND_CHANGE,      /* a literal or a statement, before and after */
    MEND_ADD_LITERAL, /* that */
    MEND_DROP,        /* the literal */
    MEND_MOVE_IN,     /* the literal, which goes from the body to a condition */
    MEND_MOVE_OUT,    /* the reverse */
    MEND_RENAME,      /* a predicate, before and after */
    MEND_SPLIT,       /* the rule, which becomes two */
    MEND_DELETE,      /* the statement */
    MEND_ADD_RULE,    /* that */
    MEND_SETTING,     /* `name=value` after -c, before and after; it has no edits */
} MendKind;

/* A number whose value is searched for: the nearest, in one direction, that works. */
typedef struct {
    int32_t direction; /* 0 if the mend has no such number */
    int32_t start;
    const char *before, *after; /* the rest of `result` */
} Dial;

typedef struct {
    MendKind kind;
    /* How unlikely it is to be what the author meant. A common slip costs about 10. */
    uint32_t cost;
    Edits edits;
    const Statement *statement; /* that it changes or follows; NULL for a setting */
    const char *subject, *result;
    bool
        is_prompted; /* by a warning or the like, so it is worth keeping even if it does not help */
    uint32_t order;  /* among those of one cost */
    Dial dial;       /* for its one edit, or its setting */
} Mend;

typedef VEC(Mend) MendVec;

#endif
