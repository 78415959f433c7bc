/* Why atoms are false in one model. A reason lists the rule instances that came closest to deriving
 * an atom. What blocks those may be other false atoms, so reasons form a graph, perhaps with
 * cycles.
 *
 *     Reasons *reasons = reasons_new(world);
 *     const ReasonId reason = reasons_ask_atom(reasons, atom);
 *     TRY(reasons_find(reasons));
 */
#ifndef ABSENCES_REASONS_H
#define ABSENCES_REASONS_H

#include "absences/blocker.h"
#include "ground/background.h"
#include "problem/world.h"

/* A missing atom without which an instance cannot fire. */
typedef struct {
    ReasonId reason;
    bool is_premise; /* else it is under `not not` */
} Lack;

/* An instance of a rule whose head matches, with values for as many variables as have any. */
typedef struct {
    const Statement *statement;
    const Clause *clause; /* NULL for a rule that is never grounded */
    const Symbol *bindings;
    BlockerVec blockers; /* at least one */
    uint32_t alike;      /* other instances, not listed, that fail at the same literals */
    VEC(Lack) lacks; /* among its blockers, and the counterexamples to its conditional literals */
    bool is_idle;    /* beside the point, given the other near misses: see repairs.h */
    uint64_t remoteness; /* orders them by the least repair */
    bool is_self_paired; /* it compares an atom with itself */
} NearMiss;

typedef VEC(NearMiss) NearMissVec;

/* How many literals of the body hold before the first that fails. Of two near misses that take as
 * much to repair, that which gets further is the nearer. */
uint32_t near_miss_progress(const NearMiss *miss);

typedef enum {
    REASON_WAITING,  /* only while reasons_find runs */
    REASON_FOLLOWED, /* it has near misses, unless no head matches */
    REASON_BASELESS, /* each rule for its predicate needs that predicate */
    REASON_ASIDE,    /* not followed: whatever needs it has other blockers too */
    REASON_ENDLESS,  /* not followed: the atoms that lead to it show no sign of ending */
    REASON_CUT,      /* not followed: the budget ran out */
} ReasonState;

typedef enum {
    REMARK_NONE,
    REMARK_MISNAMED,     /* nothing defines its predicate, but there is one like it */
    REMARK_UNDEFINED,    /* nor one like it */
    REMARK_UNUSED_INPUT, /* but #defined declares it */
    REMARK_NEAR_ATOM,    /* a true atom is spelt nearly like it */
    REMARK_REARRANGED,   /* a true atom has its arguments in another order */
    REMARK_RESHAPED,     /* a true atom has its values, in terms of another shape */
    REMARK_STRANDED,     /* it held at an earlier step, and no rule carries it on */
    REMARK_REPLACED,     /* the same, but as many others hold at the next step */
    REMARK_NO_HEAD,
    REMARK_OTHER_FORM, /* no head matches, and its predicate is no input: it has only rules */
    REMARK_BASELESS,
    REMARK_ENDLESS,
    REMARK_UNEXPLORED,
} RemarkKind;

enum { MOST_NAMED_HEADS = 3 };

typedef struct {
    const Statement *statement;
    const char *text; /* as it is written */
} OtherHead;

/* What there is instead of a missing atom. */
typedef struct {
    Signature predicates[2]; /* if nothing defines its own: those that it may be a slip for */
    uint32_t predicate_count;
    /* If no head matches: the true atoms of its predicate, the most like it first unless all are
     * named. None if the budget for comparing them ran out. */
    FirstFew atoms;
    bool is_near; /* one of them differs only by a slip, or in the order of its arguments */
    Symbol twin;  /* a true atom that differs only by a slip in its predicate's name */
    Symbol reshaped, stranded; /* as in the remarks */
    Symbol alike; /* failing those, for an atom that was asked: one that differs in one argument */
    /* If no head matches: those of its predicate, the most like it first. */
    OtherHead heads[MOST_NAMED_HEADS];
    uint32_t head_count; /* of all */
} Lookalikes;

/* For a false atom, or for a pattern that no true atom matches. */
typedef struct {
    Pattern atom;
    const Statement *rule; /* if it is about that not firing; `atom` then only names it */
    bool wants_failure;    /* instances whose bodies hold are passed over */
    ReasonState state;
    NearMissVec misses;   /* by rule, in reading order */
    uint32_t further;     /* instances, not listed, that fail at more literals or at other ones */
    bool is_partial;      /* some instances were not examined */
    bool ends_recursion;  /* it has no near misses, since each instance steps out of range */
    bool is_out_of_range; /* a recursion came to it by leaving the steps or the grid */
    RemarkKind remark_kind;
    const Lookalikes *lookalikes; /* NULL unless it was followed, and there are any */

    ReasonId parent;            /* the first that needed it; NO_ID if it was asked for */
    const Statement *needed_by; /* the parent's rule */
    uint32_t progress;          /* of its near miss */
    uint32_t drift;             /* steps since one that took a value from a true atom */
    uint32_t burden;            /* steps of this recursion that had other blockers too */
    bool is_in_recursion;       /* some predicate occurs twice on the way to it */
} Reason;

/* Whether its remark is a root cause, rather than a note beside its near misses. */
static inline bool reason_is_end(const Reason *reason) {
    return reason->state <= REASON_BASELESS &&
           (reason->misses.count == 0 || reason->remark_kind != REMARK_NONE);
}

/* Where following the reasons ends. Those that differ only in their values are grouped. */
typedef struct {
    const char *kind;           /* as in JSON: "undefined_predicate", "loop", "comparison" */
    const Statement *statement; /* may be NULL */
    /* The first of the group is this blocker of the reason, or this loop through it, or else what
     * its remark says. */
    ReasonId reason;
    const Blocker *blocker;
    FirstFew loop;
    bool is_mistake; /* nearly always; those come first */
    bool is_choice;  /* the loop passes through `not not` */
    uint32_t alike;  /* the rest of the group */
    IdVec members;   /* if it is a missing atom: the reasons of the whole group, nearest first */
} RootCause;

typedef VEC(RootCause) RootCauseVec;

/* What budgets left out. All are 0 if the reasons are complete. */
typedef struct {
    uint32_t endless, untried, partial; /* reasons: REASON_ENDLESS, REASON_CUT and `is_partial` */
    uint32_t proofs;                    /* the number of true atoms after which none was proved */
} ReasonCuts;

typedef struct {
    World *world;
    /* May be set before reasons_find. An atom that grounding rules out then has only the blockers
     * that stand in every model. */
    Background *background;
    uint32_t most_causes;     /* likewise: of an atom under `not`, or 0 for all. It starts as 1. */
    bool is_thorough;         /* likewise: more near misses are listed of those that are alike */
    VEC(Reason) list;         /* those that were asked for come first */
    RootCauseVec root_causes; /* likely mistakes first, then by the least repair */
    ReasonCuts cuts;
    struct Reasoner *reasoner; /* private */
} Reasons;

/* Everything lives in the world's arena. Proofs are added to the world's. */
Reasons *reasons_new(World *world);

/* Asking twice gives the same reason. */
ReasonId reasons_ask_atom(Reasons *reasons, Pattern atom);

/* For the instances of a statement whose bodies fail. `rule NAME` stands where an atom would. */
ReasonId reasons_ask_rule(Reasons *reasons, const Statement *rule, const char *name);

/* Follows all that was asked down to the root causes, within a budget. Call it once. */
Status reasons_find(Reasons *reasons);

/* Appends the last step of each proof that the reasons refer to. */
void reasons_proof_roots(const Reasons *reasons, Arena *arena, IdVec *roots);

#endif
