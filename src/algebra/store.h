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

typedef struct {
    uint32_t epoch, value;
} NodeMark;

/* A map from causes to numbers that is emptied in constant time. */
typedef struct {
    VEC(NodeMark) marks;
    uint32_t epoch;
} NodeMap;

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

/* The nodes of one DAG, each after its factors. */
typedef struct {
    VEC(ListedNode) nodes;
    NodeMap places; /* indexes into `nodes` */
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

/* Empties the map, and readies it for every cause made so far. */
void node_map_reset(CauseStore *store, NodeMap *map);

static inline bool node_map_has(const NodeMap *map, Cause cause) {
    return map->marks.items[cause].epoch == map->epoch;
}

static inline void node_map_put(NodeMap *map, Cause cause, uint32_t value) {
    map->marks.items[cause] = (NodeMark){.epoch = map->epoch, .value = value};
}

void listing_fill(CauseStore *store, Listing *listing, Cause root);

/* `cause` must be listed. */
static inline uint32_t listing_place(const Listing *listing, Cause cause) {
    return listing->places.marks.items[cause].value;
}

static inline ListedNode *listing_node(const Listing *listing, Cause cause) {
    return &listing->nodes.items[listing_place(listing, cause)];
}

#endif
