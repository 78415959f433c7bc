/* The statements in which two versions differ. They are matched by their syntax, so that a moved
 * line, another layout, a label or other names for the variables are no change. */
#ifndef VERSIONS_CHANGES_H
#define VERSIONS_CHANGES_H

#include "versions/version.h"

/* By side. One is NULL for a statement that was added or removed. */
typedef struct {
    const Statement *statements[SIDE_COUNT];
} StatementChange;

typedef struct {
    const Program *programs[SIDE_COUNT];
    VEC(StatementChange) list;   /* facts come last */
    uint32_t *twins[SIDE_COUNT]; /* by statement: the index of its like in the other, or NO_ID */
} StatementChanges;

StatementChanges changes_find(Arena *arena, const Program *old, const Program *new);

static inline bool statement_is_changed(const StatementChanges *changes, VersionSide side,
                                        const Statement *statement) {
    return statement->index != NO_ID && changes->twins[side][statement->index] == NO_ID;
}

/* The statement, with what it is in the other version: the same, changed, or nothing. */
StatementChange change_of(const StatementChanges *changes, VersionSide side,
                          const Statement *statement);

#endif
