/* The words for the steps of an argument, which its table and its graph share. */
#ifndef REPORT_PARTS_DEDUCTION_WORDS_H
#define REPORT_PARTS_DEDUCTION_WORDS_H

#include "report/document.h"
#include "report/fold/argument_outline.h"
#include "standings/conflict.h"

typedef struct {
    Sentence claim;    /* `not p`, `suppose q`, `not p(X) for X = 1, 2` or `contradiction` */
    Place place;       /* nowhere if it cites nothing */
    const char *label; /* its text label; may be NULL */
    Sentence reason;   /* what stands before the rule; may be empty */
    const char *rule;  /* may be NULL */
    Sentence aside;    /* what it uses and the rule does not show; may be empty */
} ArgumentWords;

/* `world` gives the labels, and may be NULL. */
ArgumentWords argument_step_words(Arena *arena, World *world, const ArgumentOutline *outline,
                                  uint32_t step);

/* The same for a picture, which has nodes for the background of a step's body, and in a crowded
 * argument spells out each rule only once. */
ArgumentWords argument_node_words(Arena *arena, World *world, const ArgumentOutline *outline,
                                  uint32_t step);

/* For the steps from `first` to before `end`: `steps 8 to 40`, their lines and what they show. */
ArgumentWords argument_fold_words(Arena *arena, const ArgumentOutline *outline, uint32_t first,
                                  uint32_t end);

Place citation_place(const Citation *citation);

/* `index(3)` only gives a variable its range. */
bool given_is_domain(const Symbols *symbols, const Given *given);

/* Whether the deduction rests on it, beyond its giving a range. */
bool given_is_reason(const Deduction *deduction, const Given *given);

/* NULL if it has none. */
const char *given_sentence(Arena *arena, const ArgumentOutline *outline, const Given *given);

/* `p` or `not p` */
const char *literal_words(Arena *arena, const Symbols *symbols, Symbol atom, bool holds);

/* "the count is at most 3"; NULL if it says nothing. */
const char *extent_words(Arena *arena, Extent extent);

/* `p depends on not q, q on p` */
const char *odd_loop_words(Arena *arena, const Symbols *symbols, const Culprit *culprit);

#endif
