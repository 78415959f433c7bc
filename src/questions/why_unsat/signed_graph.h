/* A directed graph whose edges are even or odd. An odd loop is a closed walk that takes an odd
 * number of odd edges. */
#ifndef QUESTIONS_WHY_UNSAT_SIGNED_GRAPH_H
#define QUESTIONS_WHY_UNSAT_SIGNED_GRAPH_H

#include "base/table.h"

typedef struct {
    uint32_t from, to; /* nodes */
    bool is_odd;
    uint32_t tag; /* the caller's */
    uint32_t next_out, next_in;
} SignedEdge;

typedef struct {
    uint32_t key;
    uint32_t first_out, first_in;
    uint32_t component; /* its first node */
    bool parity;        /* of some path to that node */
    bool has_odd_loop;  /* set on the first node of a component */
} SignedNode;

/* Zeroed but for its arena, it is empty. */
typedef struct {
    Arena *arena;
    VEC(SignedNode) nodes;
    VEC(SignedEdge) edges;
    Table node_of_key;
} SignedGraph;

/* Nodes are named by keys, and added as needed. */
void signed_graph_link(SignedGraph *graph, uint32_t from_key, uint32_t to_key, bool is_odd,
                       uint32_t tag);

/* Call it once, after the last link and before the questions below. */
void signed_graph_finish(SignedGraph *graph);

bool signed_graph_on_odd_loop(const SignedGraph *graph, const SignedEdge *edge);

/* The edges of a shortest odd loop that starts with `edge`, which must be on one. */
IdVec signed_graph_odd_loop(const SignedGraph *graph, uint32_t edge);

/* Adds to `keys` every key that can be reached from one in it. `seen` is the same as a set. */
void signed_graph_reach(const SignedGraph *graph, IdVec *keys, Table *seen);

#endif
