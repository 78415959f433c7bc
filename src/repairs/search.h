/* The search for the likeliest mends that make every expectation hold.
 *
 * It is best-first. A mend that brings the program nearer to its expectations, without meeting
 * them, gives a program that is examined and mended in turn, up to three deep. */
#ifndef REPAIRS_SEARCH_H
#define REPAIRS_SEARCH_H

#include "repairs/casebook.h"
#include "repairs/mend.h"

enum { MOST_MENDS = 3, MOST_FIXES = 3 };

/* A mend as it was made. */
typedef struct {
    MendKind kind;
    const char *file; /* NULL for a setting */
    uint32_t line;
    const char *subject, *result;
} MadeMend;

typedef struct {
    Amendment amendment;
    MadeMend mends[MOST_MENDS];
    uint32_t mend_count, cost;
    uint32_t order; /* in which those of one cost were found */
} Fix;

/* An answer that one of two fixes gives, and the other does not. */
typedef struct {
    uint32_t having, lacking; /* indexes of the fixes */
    const char *case_path;
    SymbolVec shown;
} Distinction;

typedef enum {
    REMEDIES_NEEDLESS,  /* the expectations hold already */
    REMEDIES_SKIPPED,   /* by --effort none */
    REMEDIES_SETTLED,   /* what was left to try is less likely than a fix that was found */
    REMEDIES_EXHAUSTED, /* every mend was tried */
    REMEDIES_LIMITED,   /* by the effort */
    REMEDIES_STOPPED,   /* by --time-limit, or by the user */
} RemediesEnd;

typedef struct {
    Casebook book;
    VEC(Fix) fixes;     /* the likeliest first */
    VEC(Span) suspects; /* statements of the program, the likeliest first */
    RemediesEnd end;
    uint32_t tried;                 /* mends */
    atomic_uint breakdowns;         /* runs of clingo that failed, each of which may hide a fix */
    const char *refusal;            /* why the program as it is could not be tested; else NULL */
    const Distinction *distinction; /* of the first fix from another; NULL if none is known */
} Remedies;

/* An interrupt, or the guard's deadline, ends it with what it has. */
Status remedies_search(Problem *problem, CasebookRequest request, Remedies *remedies);

/* ranking.c: puts the fixes in their order, keeps the best, and looks for a distinction. */
void remedies_rank(Remedies *remedies);

#endif
