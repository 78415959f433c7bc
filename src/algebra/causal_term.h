/* Causal terms as written, before any law is applied. */
#ifndef ALGEBRA_CAUSAL_TERM_H
#define ALGEBRA_CAUSAL_TERM_H

#include "algebra/value.h"

/* The leaves, then the operators from the loosest to the tightest. */
typedef enum {
    CAUSAL_ZERO,
    CAUSAL_ONE,
    CAUSAL_LABEL,
    CAUSAL_SUM,
    CAUSAL_PRODUCT,
    CAUSAL_APPLICATION,
} CausalTermKind;

/* Labels are slots, to be filled from an array, so that one term serves every instance of a rule
 * whose label has variables. Operators take two or more operands, which keeps long sums flat. */
typedef struct CausalTerm {
    CausalTermKind kind;
    uint32_t slot; /* CAUSAL_LABEL */
    const struct CausalTerm *const *operands;
    uint32_t operand_count;
} CausalTerm;

/* A slot that holds NO_LABEL is `1`. */
Value causal_term_value(const Algebra *algebra, const CausalTerm *term, const Label *slots);

/* Whether it equals 0, which does not depend on the labels. */
bool causal_term_is_zero(const CausalTerm *term);

/* With only the parentheses that it needs. */
void causal_term_write(Text *out, const Symbols *symbols, const CausalTerm *term,
                       const Label *slots);

#endif
