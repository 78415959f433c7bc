/* Arguments as they are shown: checked, in reading order, and in the terms of the user's program.
 */
#ifndef ARGUMENT_DEDUCTIONS_H
#define ARGUMENT_DEDUCTIONS_H

#include "argument/balance.h"
#include "argument/inference.h"
#include "ground/background.h"
#include "ground/citation.h"

/* An index into Deductions.list. */
typedef uint32_t DeductionId;

typedef enum {
    DEDUCTION_RULE,
    DEDUCTION_ASSUMPTION,
    DEDUCTION_SUPPORT,
    DEDUCTION_CYCLE,
    DEDUCTION_SUPPOSE,
    DEDUCTION_REFUTED,
    DEDUCTION_SEARCH,
    DEDUCTION_COUNT,
} DeductionKind;

typedef struct {
    Citation citation; /* of an instance; in a search or a count, of a whole statement */
    const Statement *statement;
    const Schema *schema;    /* NULL for a statement that has no instance here */
    InstanceId instance;     /* NO_ID unless it cites one */
    uint32_t instance_count; /* in those two: those that take part */
    bool can_fire;           /* in a support: the premises leave its body open */
} Cited;

typedef struct {
    DeductionKind kind;
    Symbol atom;         /* NO_SYMBOL for a contradiction, or a pattern */
    const char *pattern; /* that no true atom matches; else NULL */
    bool holds;
    uint32_t depth; /* the suppositions that it stands within; one stands within itself */
    IdVec premises;
    Givens givens;
    VEC(Cited) cited;
    SymbolVec about;        /* of a support: the atom or the loop whose rules it counts */
    const Balance *balance; /* of a count */
} Deduction;

/* The arguments of one answer. They share the deductions that rest on no supposition. */
typedef struct {
    Arena *arena;
    Background *background;
    const Inferences *inferences;
    VEC(Deduction) list; /* each supposition directly before what depends on it */
    Table of_inference;  /* private */
} Deductions;

/* Checks the argument that ends in `last`, and adds what is new of it. `pattern` stands for
 * EVERY_CLAIM. A step that fails the check is an internal error. */
Status deductions_add(Deductions *deductions, Diagnostics *diagnostics, InferenceId last,
                      const char *pattern, DeductionId *id);

/* That an atom is false because no statement has an instance for it. */
DeductionId deductions_add_impossible(Deductions *deductions, Symbol atom);

/* Those that `last` uses, ascending. */
IdVec deductions_used(Arena *arena, const Deductions *deductions, DeductionId last);

/* The one that a reader should look at: of a support, the rule that is left, if one is. NULL if it
 * cites nothing. */
const Cited *deduction_main_citation(const Deduction *deduction);

/* The statement of one of a count's entries; NULL if it has none. */
const Cited *cited_for_entry(const Deduction *count, const BalanceEntry *entry);

static inline bool deduction_is_contradiction(const Deduction *deduction) {
    return deduction->atom == NO_SYMBOL && deduction->pattern == NULL;
}

/* "rule", "assumption", "support", "cycle", "suppose", "refuted", "search" or "count". */
const char *deduction_kind_name(DeductionKind kind);

#endif
