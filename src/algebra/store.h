/* The inside of a CauseStore, for the files of this folder alone. The store also keeps their
 * working memory, so that an operation allocates only when it is the largest so far. */
#ifndef ALGEBRA_STORE_H
#define ALGEBRA_STORE_H

#include "algebra/cause.h"

typedef struct {
    uint32_t signature; /* the label_bit of each label in its DAG */
    Label label;
    uint32_t first_factor, factor_count;
    uint32_t height;
    uint16_t paths, path_labels; /* both saturate */
    Cause sibling;               /* the next in the list of its label; CAUSE_ONE ends a list */
} StoredNode;

/* A node that a depth-first traversal has entered and not yet left. */
typedef struct {
    Cause cause;
    uint32_t next_factor;
    uint32_t start; /* how much the traversal had produced on entering */
} Visit;

typedef struct {
    Cause cause;
    uint32_t first; /* the nodes listed from here up to this one are all in its DAG */
    uint32_t note;  /* for whoever made the listing */
} ListedNode;

typedef struct {
    uint32_t epoch;
    uint32_t place; /* in Listing.nodes, if the epoch is the listing's */
} NodeMark;

/* The nodes of one DAG, each after its factors. A new epoch empties it in constant time. */
typedef struct {
    VEC(ListedNode) nodes;
    VEC(NodeMark) marks; /* by cause */
    uint32_t epoch;
} Listing;

struct CauseStore {
    Arena *arena;
    const Symbols *symbols;
    VEC(StoredNode) nodes;
    CauseVec factors;
    CauseVec of_label; /* by symbol index: the first few nodes that bear it are listed from here */
    Table others;

    CauseVec pending; /* the factors of the node being made */
    CauseVec images;  /* its premises, when the algebra itself works them out */
    VEC(Visit) visits;
    Listing listing;
    Table seen_labels;
    /* Each of these is made on first use. */
    struct Survey *survey;
    struct Embedding *embedding;
    struct Paths *paths;
};

static inline uint32_t label_bit(Label label) {
    return label == NO_LABEL ? 0 : 1U << (symbol_index(label) % 32);
}

static inline const StoredNode *stored_node(const CauseStore *store, Cause cause) {
    return &store->nodes.items[cause];
}

static inline const Cause *stored_factors(const CauseStore *store, const StoredNode *node) {
    return store->factors.items + node->first_factor;
}

void listing_fill(CauseStore *store, Listing *listing, Cause root);

/* `cause` must be older than the listing. */
static inline bool listing_has(const Listing *listing, Cause cause) {
    return listing->marks.items[cause].epoch == listing->epoch;
}

/* `cause` must be listed. */
static inline uint32_t listing_place(const Listing *listing, Cause cause) {
    return listing->marks.items[cause].place;
}

static inline ListedNode *listing_node(const Listing *listing, Cause cause) {
    return &listing->nodes.items[listing_place(listing, cause)];
}

#endif
