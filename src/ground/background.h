/* The background that ground rules rest on. Grounding drops it from them, so it is found again by
 * matching their statements against the atoms that are not impossible. */
#ifndef GROUND_BACKGROUND_H
#define GROUND_BACKGROUND_H

#include "ground/truth.h"
#include "reduct/labels/options.h"
#include "reduct/match/pattern.h"
#include "reduct/rules.h"

typedef enum {
    GIVEN_IN_BODY,  /* a literal of the instance itself */
    GIVEN_COUNTED,  /* of an element that the background alone makes count */
    GIVEN_RANGE,    /* in the condition of an open element */
    GIVEN_EXCLUDES, /* it keeps an element or an instance from existing */
} GivenRole;

typedef struct {
    Pattern atom; /* only a false one has holes */
    bool holds;
    GivenRole role;
} Given;

/* What a count or a sum can come to. The side that no bound cares about is left at its extreme. */
typedef struct {
    bool is_sum;
    int64_t least, most; /* INT64_MIN and INT64_MAX at the extremes */
} Extent;

/* Zeroed but for its arena, it is empty. */
typedef struct {
    Arena *arena;
    VEC(Given) list; /* without repeats */
    VEC(Extent) extents;
    Table seen;
} Givens;

typedef struct {
    Arena *arena;
    const Program *program;
    const Ground *ground;
    const LabelOptions *labels; /* for its sentences */
    Matcher *matcher;           /* private, like the fields that follow */
    Rules *rules;
    VEC(struct Skeleton) skeletons;
    Table skeleton_index;
} Background;

Background *background_new(Arena *arena, const Program *program, const Ground *ground,
                           const LabelOptions *labels);

/* The program's rules, with a matcher to which every possible atom is true. */
Rules *background_rules(Background *background);

/* The values of the instance's variables, for its schema's clause. */
Symbol *instance_bindings(Arena *arena, const Ground *ground, InstanceId instance);

/* Of the open elements in its aggregates, only those with an atom that is known are examined. */
void background_of_instance(Background *background, InstanceId instance, const Knowledge *knowledge,
                            Givens *givens);

/* What keeps the statements for an atom from having more instances. */
void background_of_support(Background *background, Symbol atom, Givens *givens);

/* What lets the instances for an atom exist. */
void background_of_range(Background *background, Symbol atom, Givens *givens);

/* Appends the rules and #external statements whose heads match, without repeats. */
typedef VEC(const Statement *) StatementVec;
void background_statements_for(Background *background, Symbol atom, Arena *arena,
                               StatementVec *statements);

/* Whether grounding rules out every atom that matches. */
static inline bool background_rules_out(const Background *background, Pattern atom) {
    return pattern_first_match(background->matcher, atom, UNBORN) == NO_SYMBOL;
}

/* Appends the atoms that match a pattern of the user's, and are not impossible. */
void background_select(Background *background, const Term *pattern, Arena *arena, SymbolVec *atoms);

#endif
