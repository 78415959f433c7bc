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

static inline void span_widen(NumberSpan *span, int32_t number) {
    span->least = number < span->least ? number : span->least;
    span->most = number > span->most ? number : span->most;
}

typedef struct {
    Table is_domain, measured; /* by predicate */
    Table by_place;
    VEC(NumberSpan) list;
} Ranges;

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
    VEC(const AtomCauses *) proved;
    Table proved_of_atom[2]; /* by whether it stands under `not` */
    uint32_t most_present;   /* atoms to prove for one `not`, if more than are named */
    Ranges ranges;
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

/* near_misses.c: fills in the reason's misses, whose missing atoms get no reasons yet. */
void find_near_misses(Reasoner *reasoner, Reason *reason);

/* lasting.c: for an atom that grounding rules out, once it has its near misses. */
void keep_lasting_misses(const Reasons *reasons, Reason *reason);

/* For a near miss among all possible atoms. False if none of its blockers stands in every model. */
bool keep_certain_blockers(const Background *background, NearMiss *miss);

/* ranges.c: leaves out the near misses in which a recursion steps off its domain. */
void keep_misses_in_range(const Reasons *reasons, ReasonId id);

/* body_blockers.c: appends a blocker for each conjunct that fails, unless it repeats one. */
void add_body_blockers(const Instance *instance, const Conjunction *conjunction,
                       const AttemptGroup *group, BlockerVec *blockers);

/* aggregate_blockers.c: for an aggregate or a conditional literal that fails. */
void describe_collection(const Instance *instance, const Collection *collection, Blocker *blocker);

/* Notes the tally's value, and blames the atoms that make it up. */
void blame_tally(Reasoner *reasoner, Blocker *blocker, const Tally *tally);

/* head_blockers.c: for an instance whose body holds. */
Blocker head_blocker(const Instance *instance);

/* lookalikes.c: notes what there is instead, once the reason has its near misses. */
void find_lookalikes(Reasoner *reasoner, Reason *reason);

/* stranded.c: REMARK_STRANDED or REMARK_REPLACED if there is such an atom. */
RemarkKind find_stranded_atom(Reasoner *reasoner, Pattern atom, Symbol *stranded);

/* recursion.c: a reason, so far without an atom, for what a near miss of reason `id` lacks. */
Reason recursion_step(Reasons *reasons, ReasonId id, const NearMiss *miss);

/* Once it has its atom: changes its state if it is not to be followed. */
void recursion_judge(const Reasons *reasons, Reason *needed);

/* Whether reason `id`, or one shortly before it, has the atom's predicate. */
bool recursion_recurs(const Reasons *reasons, ReasonId id, Pattern atom);

/* Whether it is a literal of that predicate with variables, under `not` or not. */
bool conjunct_has_predicate(const Conjunct *conjunct, Signature signature);

/* An argument such as `T` or `T-1`. For any other, the slot is NO_ID. */
typedef struct {
    Slot slot;
    int32_t offset;
} Shift;

Shift shift_of(const Expr *atom, uint32_t position);

/* root_causes.c */
void find_root_causes(Reasons *reasons);

/* particulars.c */

/* As clingo text, with the instance's values. */
const char *conjunct_text(const Instance *instance, const Conjunct *conjunct);
const char *expr_text(const Instance *instance, const Expr *expr);

/* They are made when they are first needed. */
Particulars *particulars_of(const Reasoner *reasoner, Blocker *blocker);

/* Names the first few, and makes them the blocker's evidence. */
void blame_atoms(const Reasoner *reasoner, Blocker *blocker, const SymbolVec *atoms);

void blame_limit(const Instance *instance, Blocker *blocker, const Limit *limit);

/* call_blockers.c */

/* Whether it is a call that clingo did not make, so that it is not known to fail. */
bool call_is_unknown(const Instance *instance, const Conjunct *conjunct);

void describe_call(const Instance *instance, const Conjunct *conjunct, Blocker *blocker);

#endif
