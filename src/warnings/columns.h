/* The values that one argument of a predicate takes. They stand in for the types that a program
 * does not declare. */
#ifndef WARNINGS_COLUMNS_H
#define WARNINGS_COLUMNS_H

#include "warnings/inspector.h"

typedef struct {
    SymbolVec values;
    Table set;
    uint32_t kinds;      /* of SymbolKind, as bits */
    int32_t least, most; /* of its numbers; the wrong way round if there are none */
} Column;

/* NULL if the predicate has no atoms, or not all are known. */
const Column *column_at(Inspector *inspector, Signature signature, uint32_t position);

/* The column in which the occurrence is a whole argument; else NULL. */
const Column *column_of(Inspector *inspector, const Occurrence *occurrence);

bool columns_meet(const Column *first, const Column *second);

/* Whether one holds most of the values of the other. */
bool columns_are_alike(const Column *first, const Column *second);

#endif
