/* A cause written out as its chains, for causes that have few. */
#ifndef ALGEBRA_CHAINS_H
#define ALGEBRA_CHAINS_H

#include "algebra/cause.h"

/* Causes whose paths hold more labels than this are not written out. */
enum { MOST_PATH_LABELS = 10000 };

/* Never empty. */
typedef struct {
    const Label *labels;
    uint32_t length;
} Chain;

typedef VEC(Chain) ChainVec;

/* A path that adds nothing to its cause, with a canonical chain that it is embedded in. */
typedef struct {
    Chain chain;
    uint32_t absorber; /* an index into `Chains.canonical` */
} AbsorbedChain;

typedef struct {
    ChainVec canonical; /* none for the cause 1; sorted by their labels, as a reader would */
    VEC(AbsorbedChain) absorbed;
} Chains;

/* Whether `part` is a subsequence of `whole`, which is the paper's `whole ≤ part`. */
bool chain_embeds(Chain part, Chain whole);

/* The order in which chains are listed. */
int chain_compare(const Symbols *symbols, Chain left, Chain right);

/* False, with no work done, if the cause has more than MOST_PATH_LABELS. */
bool cause_chains(CauseStore *store, Cause cause, Arena *arena, Chains *chains);

/* The product of the chains, with just these as its paths. */
Cause cause_of_chains(CauseStore *store, const ChainVec *chains);

/* `p·a` */
void chain_write(Text *out, const Symbols *symbols, Chain chain);

/* `p·a * s·a`, or `1`. */
void chains_write(Text *out, const Symbols *symbols, const ChainVec *chains);

/* The canonical form of a cause. False, with nothing written, if it is too large. */
bool cause_write(Text *out, CauseStore *store, Cause cause);

#endif
