/* The canonical form of a causal term, and the order between two. */
#ifndef QUESTIONS_TERM_ANALYSIS_H
#define QUESTIONS_TERM_ANALYSIS_H

#include "algebra/chains.h"
#include "questions/term/laws.h"
#include "syntax/parse/fragment.h"

typedef struct {
    Cause cause;
    Chains chains;
    const char *spelling;
} TermCause;

/* A derivation stops early rather than grow past what anyone would read. */
enum { MOST_DERIVATION_STEPS = 200, MOST_DERIVATION_LABELS = 400 };

typedef struct {
    Law law;
    const char *term; /* what the law makes of the term before */
} TermDerivationStep;

/* The way from a term to its canonical form, one law at a time. */
typedef struct {
    VEC(TermDerivationStep) steps;
    bool complete; /* it reaches the canonical form */
} TermDerivation;

/* Equal terms get the same `canonical`, and their causes in the same order. */
typedef struct {
    const char *written;
    const char *canonical;
    VEC(TermCause) causes;
    TermDerivation derivation; /* if steps were asked for */

    /* A cause that no cause of the other term absorbs; NULL if this term is ≤ the other. */
    const TermCause *unabsorbed;
} CanonicalTerm;

/* Of the first term to the second. */
typedef enum { STRENGTH_EQUAL, STRENGTH_WEAKER, STRENGTH_STRONGER, STRENGTH_INCOMPARABLE } Strength;

enum { MOST_TERMS = 2 };

typedef struct {
    CauseStore *store;
    CanonicalTerm terms[MOST_TERMS];
    uint32_t term_count;
    bool has_steps;
    Strength relation; /* if there are two terms */
} TermAnalysis;

/* Takes one term or two. STATUS_LIMIT if a canonical form is too large. */
Status term_analyse(const FragmentParser *parser, const char *const *texts, uint32_t count,
                    bool with_steps, TermAnalysis *analysis);

#endif
