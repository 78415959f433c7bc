/* A stable model, as clingo reported it. */
#ifndef SOLVER_MODEL_H
#define SOLVER_MODEL_H

#include "base/symbol.h"

typedef enum {
    OPTIMALITY_NOT_ASKED, /* the program does not optimise */
    OPTIMALITY_PROVEN,
    OPTIMALITY_UNKNOWN,     /* the search was cut short, or the user supplied the model */
    OPTIMALITY_NOT_OPTIMAL, /* a better model is known */
} Optimality;

/* What a run shows beyond the atoms, as symbols that the matcher can look up like atoms. */
#define CALL_MADE "@made"                /* (f(1)): clingo called it */
#define CALL_GAVE "@gave"                /* (f(1), 2), for each of its results */
#define CALL_WAVERED "@waver"            /* (f): it gave other results for the same arguments */
#define THEORY_FAILS "__causaldbg_fails" /* (place, values...): see probes.h */

typedef struct {
    Symbol variable, value;
} TheoryValue;

typedef VEC(TheoryValue) TheoryValues;

/* A classical stable model. */
typedef struct {
    SymbolVec atoms;    /* every true atom, hidden by #show or not, in clingo's order */
    VEC(int64_t) costs; /* highest priority first */
    SymbolVec observations;
    TheoryValues assignment; /* by the theory's solver */
    Optimality optimality;
    uint32_t calls; /* the solve calls up to its own; 0 if it is not from clingo */
} Model;

typedef VEC(Model) ModelVec;

Model model_copy(Arena *arena, const Model *model);

/* Whether they have the same atoms in the same order, and the same was observed of them. */
bool model_equal(const Model *left, const Model *right);

/* `name(arguments)`, for one of the names above. */
Signature observation_signature(Symbols *symbols, const char *name, uint32_t arity);

/* "3", or "0 3" with several priorities, as clingo prints it. */
const char *model_cost_words(Arena *arena, const Model *model);

/* Negative if `left` is the better model of one program. */
static inline int model_compare_costs(const Model *left, const Model *right) {
    for (uint32_t i = 0; i < left->costs.count && i < right->costs.count; i++) {
        if (left->costs.items[i] != right->costs.items[i]) {
            return COMPARE(left->costs.items[i], right->costs.items[i]);
        }
    }
    return 0;
}

#endif
