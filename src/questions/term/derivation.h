/* The way from a term to its canonical form, one law at a time. */
#ifndef QUESTIONS_TERM_DERIVATION_H
#define QUESTIONS_TERM_DERIVATION_H

#include "algebra/causal_term.h"
#include "questions/term/laws.h"

/* A derivation stops early rather than grow past what anyone would read. */
enum { MOST_DERIVATION_STEPS = 200, MOST_DERIVATION_LABELS = 400 };

typedef struct {
    Law law;
    const char *term; /* what the law makes of the term before */
} TermDerivationStep;

typedef struct {
    VEC(TermDerivationStep) steps;
    bool complete; /* it reaches the canonical form */
} TermDerivation;

/* `canonical` is the spelling to end with. Associativity is used without a step of its own. */
TermDerivation term_derive(Arena *arena, const Symbols *symbols, const CausalTerm *term,
                           const Label *slots, const char *canonical);

#endif
