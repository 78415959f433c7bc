/* The state of finding reasons, shared by the files of this folder. */
#ifndef ABSENCES_REASONER_H
#define ABSENCES_REASONER_H

#include "absences/attempts.h"
#include "absences/reasons.h"
#include "reduct/compile/clause_write.h"
#include "reduct/match/tally.h"

typedef struct {
    int32_t least, most;
} NumberSpan;

typedef struct Reasoner {
    Arena *arena;
    Arena *scratch; /* emptied now and then, between reasons */
    const Program *program;
    Symbols *symbols;
    Rules *rules;
    Matcher *matcher;
    const Definitions *definitions;
    Attempter attempter;
    Budget comparisons; /* of atoms, to find those that look like a missing one */

    Table reason_of_atom;
    IdVec queue;
    IdVec proofs;
    Table proof_of_atom;
    bool lacks_proofs;
    Table bounds_of_statement;
    ClauseVec bounds;          /* each a choice's head, compiled as a body aggregate */
    NumberSpan span;           /* within which a recursion may yet end */
    Table spanned;             /* the predicates whose numbers are in it */
    uint32_t largest_argument; /* of a true atom, in subterms; 0 until needed */
    struct Reasoner
        *possible; /* the same among all atoms that grounding allows; NULL until needed */
} Reasoner;

/* It has no scratch arena yet. */
Reasoner *reasoner_new(Arena *arena, Rules *rules);

/* One attempt at a clause. The matcher is set to its step. */
typedef struct {
    Reasoner *reasoner;
    const Clause *clause;
    Symbol *bindings;
} Instance;

static inline ClauseWriter instance_writer(const Instance *instance) {
    return (ClauseWriter){instance->reasoner->symbols, instance->clause, instance->bindings};
}

/* near_misses.c: fills in the reason's misses, whose missing atoms get no reasons yet. */
void find_near_misses(Reasoner *reasoner, Reason *reason);

/* lasting.c: for an atom that grounding rules out, once it has its near misses. */
void keep_lasting_misses(const Reasons *reasons, Reason *reason);

/* body_blockers.c: appends a blocker for each conjunct that fails, unless it repeats one. */
void add_body_blockers(const Instance *instance, const Conjunction *conjunction,
                       const AttemptGroup *group, BlockerVec *blockers);

/* aggregate_blockers.c: for an aggregate or a conditional literal that fails. */
void describe_collection(const Instance *instance, const Collection *collection, Blocker *blocker);

/* An atom for each tuple that makes up the value, sorted by name. */
SymbolVec tally_contributors(Reasoner *reasoner, const Tally *tally);

/* "the maximum is 7, from score(7)", whose atoms become the blocker's evidence. */
const char *tally_words(const Instance *instance, const Tally *tally, Blocker *blocker);

/* head_blockers.c: for an instance whose body holds. */
Blocker head_blocker(const Instance *instance);

/* lookalikes.c: remarks on what there is instead, once the reason has its near misses. */
void find_lookalikes(Reasoner *reasoner, Reason *reason);

/* recursion.c: a reason, so far without an atom, for what a near miss of reason `id` lacks. */
Reason recursion_step(Reasons *reasons, ReasonId id, const NearMiss *miss);

/* Once it has its atom: changes its state if it is not to be followed. */
void recursion_judge(const Reasons *reasons, Reason *needed);

/* root_causes.c */
void find_root_causes(Reasons *reasons);

/* wording.c */

enum { MOST_NAMED_ATOMS = 3 };

const char *conjunct_words(const Instance *instance, const Conjunct *conjunct);
const char *expr_words(const Instance *instance, const Expr *expr);

/* "a, b, c and 4 more", for the first few of `total` atoms. */
const char *atom_list_words(const Reasoner *reasoner, const Symbol *atoms, uint64_t total);

/* The same, and makes those that it names the blocker's evidence. */
const char *blame_atoms(const Reasoner *reasoner, Blocker *blocker, const SymbolVec *atoms);

/* "at least 3" */
const char *limit_words(const Instance *instance, const Limit *limit);

/* call_blockers.c */

/* Whether it is a call that clingo did not make, so that it is not known to fail. */
bool call_is_unknown(const Instance *instance, const Conjunct *conjunct);

void describe_call(const Instance *instance, const Conjunct *conjunct, Blocker *blocker);

#endif
