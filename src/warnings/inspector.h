/* The state of looking for pitfalls, shared by the files of this folder. */
#ifndef WARNINGS_INSPECTOR_H
#define WARNINGS_INSPECTOR_H

#include "syntax/occurrences.h"
#include "warnings/pitfalls.h"

typedef struct {
    Arena *arena;
    const Program *program;
    Symbols *symbols;
    Universe *universe;
    Pitfalls found;
    double deadline; /* on guard_clock */

    const Statement *statement; /* at hand */
    OccurrenceVec occurrences;  /* in it */
    uint32_t occasions;         /* for which it is inspected */
    const Statement *warned;    /* the latest that had a pitfall, even a silenced one */

    /* What each file finds out about the whole program, when it first needs to. */
    struct Vocabulary *vocabulary;
    struct Habits *habits;
    struct Choices *choices;
    struct Mentions *mentions;
    struct ColumnCache *columns;
    struct Shortfalls *shortfalls;
    struct LoneCounts *lone_counts;
    bool has_seen_objective;
} Inspector;

/* Each adds the pitfalls of its kinds in the statement at hand. */
typedef void Detector(Inspector *inspector);

Detector find_merged_tuples;    /* merged_tuples.c; at the first objective, those of all */
Detector find_global_variables; /* variable_scope.c */
Detector find_local_variables;
Detector find_shared_locals;
Detector find_semicolons; /* separators.c */
Detector find_swallowed_literals;
Detector find_universal_constraints;
Detector find_misspelt_variables; /* misspellings.c */
Detector find_misspelt_predicates;
Detector find_misspelt_constants;
Detector find_unset_constants;
Detector find_undefined_terms;      /* undefined_terms.c */
Detector find_empty_extrema;        /* empty_extrema.c */
Detector find_names_as_variables;   /* names_as_variables.c */
Detector find_negated_pools;        /* negated_pools.c */
Detector find_contradictions;       /* contradictions.c */
Detector find_mismatched_arguments; /* mismatched_arguments.c */
Detector find_lone_variables;       /* lone_variables.c */
Detector find_lone_pairs;
Detector find_missing_predicates; /* empty_predicates.c */
Detector find_baseless_recursions;
Detector find_wide_choices;       /* wide_choices.c */
Detector find_wide_sums;          /* wide_sums.c */
Detector find_twin_atoms;         /* twin_atoms.c */
Detector find_string_comparisons; /* string_comparison.c */

/* When a detector runs: in `check`, or by the part that a statement plays in an answer. */
typedef enum {
    OCCASION_CHECK = 1 << 0,
    OCCASION_APPLIES = 1 << 1, /* it derives, forbids or costs something */
    OCCASION_FAILS = 1 << 2,   /* it does not fire */
    OCCASION_ASKED = 1 << 3,   /* the user expected it to */
} Occasion;

Inspector inspector_new(Universe *universe);

/* `occasions` is a set. */
void inspector_inspect(Inspector *inspector, const Statement *statement, uint32_t occasions);

Pitfalls inspector_finish(Inspector *inspector);

/* Its statement is the one at hand, unless it names another. */
void inspector_add(Inspector *inspector, Pitfall pitfall);

/* Bounds the work of the joins that follow. */
void inspector_renew_allowance(Inspector *inspector);

static inline bool inspector_has_warned(const Inspector *inspector) {
    return inspector->warned == inspector->statement;
}

/* Renews the allowance. False if the universe lacks the statement's atoms, or the time is up. */
bool inspector_may_join(Inspector *inspector, const Statement *statement);

/* The clauses of a statement; none unless it may be joined. */
ClauseVec inspector_clauses(Inspector *inspector, const Statement *statement);

/* trial_join.c */

typedef VEC(Literal) LiteralList;

static inline Literals literals_of(const LiteralList *list) {
    return (Literals){list->items, list->count};
}

typedef struct {
    const Clause *clause;
    const Symbol *bindings;
} Example;

/* Whether the literals have an instance, as a body in the place of the statement at hand. `example`
 * may be NULL. */
Verdict find_example(Inspector *inspector, Literals literals, Example *example);

/* The positive atoms and the comparisons of its body and of one element. Both may be NULL. */
LiteralList premises_around(const Inspector *inspector, const Element *element,
                            const Literal *omitted);

Literal comparison_of(const Inspector *inspector, const Term *left, Relation relation,
                      const Term *right);

/* shapes.c */

/* Whether its literal is the head, or the one that an element is about. */
bool is_conclusion(const Inspector *inspector, const Occurrence *occurrence);

/* For the X of a premise `X = value`, that value; else NULL. */
const Term *equated_term(const Inspector *inspector, const Occurrence *each);

/* A number, a string, or a name that stands for itself. */
bool is_plain_value(const Inspector *inspector, const Term *term);

/* The one that stands for an aggregate of the body; NULL if there is none. */
const Conjunct *conjunct_of(const Clause *clause, const Aggregate *aggregate);

/* For a clause of an objective: its element, and the first `count` terms of its head. */
const Element *element_of(const Statement *objective, const Clause *clause);
const Expr *const *tuple_of(const Inspector *inspector, const Expr *head, uint32_t count);

/* The variable to which nothing but this aggregate gives a value; else NULL. */
const Term *assigned_variable(const Inspector *inspector, const Literal *literal);

/* undefined_terms.c: whether it evaluates arithmetic, other than in a positive atom. */
ConjunctTest conjunct_computes;

/* mentions.c */

typedef VEC(const Statement *) StatementList;

/* Both are in reading order. */
StatementList statements_mentioning(Inspector *inspector, Signature signature);
StatementList statements_deriving(Inspector *inspector, Signature signature);

/* In every atom of the program. */
Edits predicate_renamed(Inspector *inspector, Signature signature, const char *name);

static inline bool occurrence_is_in(const Inspector *inspector, const Occurrence *occurrence,
                                    Signature predicate) {
    return occurrence->literal != NULL && occurrence->literal->kind == LITERAL_ATOM &&
           signature_equal(atom_signature(inspector->symbols, occurrence->literal->atom),
                           predicate);
}

/* An id of the file that holds it. */
static inline uint32_t file_of(const Inspector *inspector, const Statement *statement) {
    return sources_file_of(inspector->program->sources, statement->span)->begin;
}

/* exclusion.c: what the shape of the choices says about open atoms. */

/* Whether one choice of at most one atom offers both. */
bool atoms_exclude_each_other(Inspector *inspector, Symbol atom, Symbol other);

/* Whether both rest on choices that nothing in sight restricts. `other` may be NO_SYMBOL. */
bool atoms_are_independent(Inspector *inspector, Symbol atom, Symbol other);

/* Whether its bounds may rule out that no element holds. */
bool aggregate_needs_atoms(const Inspector *inspector, const Aggregate *aggregate);

/* Whether nothing in sight keeps a model from having no atom of the predicate. */
bool predicate_can_be_empty(Inspector *inspector, Signature signature);

/* quotation.c */

/* A stretch of the sources, on one line. */
const char *quote(const Inspector *inspector, Span span);

Edits one_edit(const Inspector *inspector, Span span, const char *text);

Edits swapped_spans(const Inspector *inspector, Span first, Span second);

/* Adds a copy of the statement at hand after it, with the `changes`, on a line of its own. */
void add_copy(const Inspector *inspector, Edits *edits, Edits changes);

/* The first place within `span` where `word` stands alone; else `span`. */
Span span_of_word(const Inspector *inspector, Span span, const char *word);

/* `age(bob,"12"), limit(18)`: the positive atoms of a match. NULL if there are none. */
const char *quote_atoms(const Inspector *inspector, const Conjunction *conjunction,
                        const Symbol *bindings);

/* The first of `stem`, `stem2`, `stem3` and so on that is no variable of the statement at hand. */
const char *fresh_variable(const Inspector *inspector, const char *stem, uint32_t skipped);

static inline const char *name_spelling(const Inspector *inspector, Name name) {
    return symbol_text(inspector->symbols, name).bytes;
}

#endif
