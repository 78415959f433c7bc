/* Causes and values in words, the same in every report. The strings hold a user's text as it is. */
#ifndef REPORT_PARTS_VALUES_H
#define REPORT_PARTS_VALUES_H

#include "algebra/chains.h"
#include "report/document.h"

/* In characters: a term that fits a line with its atom, and one that is still worth reading. */
enum { SHORT_TERM = 86, LONG_TERM = 320 };

typedef struct {
    const char *term;   /* the canonical form, or its start; NULL if it is too large to work out */
    const char *remark; /* NULL if `term` is whole, else "abbreviated; it has 40 chains" */

} CauseWords;

/* The term is whole if it has at most `most` characters. */
CauseWords cause_words(Arena *arena, CauseStore *store, Cause cause, size_t most);

/* The sum of the causes, ending in `+ …` unless they are all; NULL past `most` characters. */
const char *value_words(Arena *arena, CauseStore *store, const AtomCauses *atom, size_t most);

/* The same with common factors taken out, as in `(p * s)·a`; NULL if that too is long. */
const char *factored_value_words(Arena *arena, const CauseStore *store, const AtomCauses *atom);

/* The term of a cause, cut to `most` characters, with what is doubtful about it. */
Sentence cause_sentence(Arena *arena, CauseStore *store, const ProvedCause *cause, size_t most);

/* `atom = value` in the last block, a list: one row, or one for each cause of a long value. */
void document_add_value(Document *document, CauseStore *store, const AtomCauses *atom);

/* "Cause 2 of 3", or "Cause 2" if the list is partial. `index` is from 0. */
const char *cause_heading(Arena *arena, const AtomCauses *atom, uint32_t index);

/* A sentence which says that the list of causes is partial, or NULL if it is complete. */
const char *partial_words(Arena *arena, const AtomCauses *atom);

#define UNDECIDED_MINIMALITY "undecided whether a stronger cause absorbs it"

/* The step's label as a term, or NULL if it has none or is only named by its own atom. */
const char *label_words(Arena *arena, const Proofs *proofs, StepId step);

/* The strings in the step's label, without their quotes; NULL if it has none. */
const char *sentence_words(Arena *arena, const Proofs *proofs, StepId step);

/* The model's atoms in the order in which reports list them. */
const Symbol *model_in_order(Arena *arena, const Symbols *symbols, const Model *model);

/* "fact", "chosen" or "external"; NULL for an ordinary rule. */
const char *step_kind_word(StepKind kind);

#endif
