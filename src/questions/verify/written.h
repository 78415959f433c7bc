/* An interpretation as the user wrote it. */
#ifndef QUESTIONS_VERIFY_WRITTEN_H
#define QUESTIONS_VERIFY_WRITTEN_H

#include "algebra/value.h"
#include "problem/problem.h"

typedef struct {
    Symbol atom;
    Value value;
    GroundCausalTerm term;
    Span span;
} WrittenValue;

typedef struct {
    CauseStore *causes;
    VEC(WrittenValue) lines;
    Table line_of_atom;
    Model true_atoms;
} WrittenInterpretation;

Status written_interpretation_read(Problem *problem, const SourceFile *file,
                                   WrittenInterpretation *written);

/* Warns of labels and predicates that the program lacks, on the lines of these atoms. They are no
 * errors, since a model that is not the least may well have them. */
void written_warn_of_slips(const Problem *problem, const WrittenInterpretation *written,
                           const SymbolVec *atoms);

/* The atom must have a line, as every true one has. */
static inline const WrittenValue *written_line(const WrittenInterpretation *written, Symbol atom) {
    return &written->lines.items[table_get(&written->line_of_atom, atom)];
}

#endif
