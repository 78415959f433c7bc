/* An interpretation as the user wrote it. */
#ifndef ANALYSIS_PAPER_WRITTEN_H
#define ANALYSIS_PAPER_WRITTEN_H

#include "algebra/value.h"
#include "analysis/problem.h"

typedef struct {
    Symbol atom;
    Value value;
    Span span;
} WrittenValue;

typedef struct {
    CauseStore *causes;
    VEC(WrittenValue) lines;
    Table line_of_atom;
    Model true_atoms;
} WrittenInterpretation;

/* A label or a predicate that the program lacks gets a warning, since a model may well have one. */
Status written_interpretation_read(Problem *problem, const SourceFile *file,
                                   WrittenInterpretation *written);

/* The atom must have a line, as every true one has. */
static inline const WrittenValue *written_line(const WrittenInterpretation *written, Symbol atom) {
    return &written->lines.items[table_get(&written->line_of_atom, atom)];
}

#endif
