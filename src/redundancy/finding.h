/* Parts of a derivation that add nothing, in one model and under the labels in force. */
#ifndef REDUNDANCY_FINDING_H
#define REDUNDANCY_FINDING_H

#include "proof/proofs.h"

/* Most useful first. */
typedef enum {
    FINDING_REDUNDANT_PREMISE,
    FINDING_REDUNDANT_RULE,
    FINDING_UNUSED_RULE,
    FINDING_ABSORBED_CAUSE,
    FINDING_ABSORBED_CHAIN,
} FindingKind;

enum { FINDING_KIND_COUNT = FINDING_ABSORBED_CHAIN + 1 };

/* Such a finding is a fact about proofs, with nothing to delete. */
static inline bool is_absorption(FindingKind kind) {
    return kind == FINDING_ABSORBED_CAUSE || kind == FINDING_ABSORBED_CHAIN;
}

/* What becomes of the stable models if one acts on a finding: deletes its premise, or else its
 * statement. "It" is the rule, and W the finding's witness. A report has them in this order. */
typedef enum {
    SAFETY_UNTESTED, /* nobody asked, or there is nothing to delete; these come last */
    SAFETY_PROVED,   /* they stay as they are */

    SAFETY_FILTERS,    /* one is lost, where it would now fire, for W if that is known */
    SAFETY_ADMITS,     /* one is gained, where it now derives W */
    SAFETY_CONSTRAINS, /* one is gained that it ruled out, by deriving W if that is known */
    SAFETY_NEEDED,     /* one is lost, where W needs it */
    SAFETY_BINDS,      /* clingo would refuse it, for a variable that is now unsafe */

    SAFETY_PENDING, /* only while it is tested */
    SAFETY_UNDECIDED,
    SAFETY_NOT_GROUNDED,  /* it is in a part that only a host would ground */
    SAFETY_BETWEEN_CALLS, /* it may matter at another step, in another part, or with an external */
} Safety;

/* Where a finding shows in the proofs of an explanation. */
typedef struct {
    StepId step;
    StepId premise; /* NO_ID unless the finding is a redundant premise */
} FindingMark;

/* Why something adds nothing. The names in backquotes are of the Finding. */
typedef enum {
    GROUNDS_NONE,

    /* Of a premise. */
    GROUNDS_DEPENDANT,      /* the premise `other` rests on it */
    GROUNDS_MUTUAL_PREMISE, /* it and `other` are each redundant given the other */
    GROUNDS_WEAK_PREMISES,  /* it takes several that are redundant too */

    /* Of a rule. */
    GROUNDS_OWN_PREMISE, /* its head is its premise */
    GROUNDS_CIRCLE,      /* its premise `other` rests on its head */
    GROUNDS_COVER,       /* an instance of `cover` makes up for it */
    GROUNDS_COVERS,      /* several do, of which that is one */
    GROUNDS_MUTUAL_RULE, /* it and `cover` are each redundant given the other */
    GROUNDS_WEAK_COVER,  /* `cover` is redundant too, given something else */
    GROUNDS_OTHER_RULES, /* which of them is not known */

    /* Of an unused rule. */
    GROUNDS_TRUE_ATOM,  /* `other` is under `not` */
    GROUNDS_FALSE_ATOM, /* `other` is a premise */
    GROUNDS_NO_ATOM,    /* of `predicate` is true */
    GROUNDS_NO_MATCH,   /* for the pattern `other` */
    GROUNDS_COUNT,
} Grounds;

/* The true equation behind a finding. The text is of causal terms. */
typedef struct {
    const char *values; /* `a * a·b = a·b`; NULL if that is too long, and then its terms follow */
    SymbolVec factors;  /* the other premises, or all of a rule's; NO_SYMBOL for an aggregate */
    const char *label;  /* of that rule, as an operand; NULL if it changes nothing */
    const char *shorter, *longer; /* chains, with their middles left out */
} FindingEquation;

/* The findings of one kind on one rule, and one premise of it, are grouped. */
typedef struct {
    FindingKind kind;
    const Statement *statement;
    Span span;               /* the premise, or else the statement */
    Symbol atom, premise;    /* of an example; NO_SYMBOL where they do not apply */
    uint32_t instances;      /* the ground instances that it holds for */
    uint32_t instance_total; /* those that were examined */
    Grounds grounds;
    Symbol other; /* NO_SYMBOL for an aggregate */
    Signature predicate;
    const Statement *cover; /* may be `statement` */
    FindingEquation equation;
    /* It follows from another finding, or only from going round a cycle. */
    bool is_minor;
    VEC(FindingMark) marks;
    Name variable; /* that no other atom binds, or NO_SYMBOL */
    Safety safety;
    Symbol witness; /* see Safety; may be NO_SYMBOL */
    uint32_t group; /* that it was made from */
} Finding;

/* In the order of a report. */
typedef enum { ADVICE_REMOVE, ADVICE_KEEP, ADVICE_UNKNOWN, ADVICE_NONE } Advice;

static inline Advice finding_advice(const Finding *finding) {
    return finding->safety == SAFETY_UNTESTED ? ADVICE_NONE
           : finding->safety == SAFETY_PROVED ? ADVICE_REMOVE
           : finding->safety < SAFETY_PENDING ? ADVICE_KEEP
                                              : ADVICE_UNKNOWN;
}

enum { MOST_OPEN_PLACES = 3 };

/* The ground rules for which one kind of finding is undecided. */
typedef struct {
    uint32_t count;
    const Statement *places[MOST_OPEN_PLACES + 1]; /* the first few statements, one to a line */
    uint32_t place_count;
} OpenQuestions;

typedef struct {
    VEC(Finding) list; /* most useful first */

    /* What budgets left open. All is zero if the list is complete. */
    OpenQuestions open[FINDING_KIND_COUNT];
    bool is_glance;        /* only the ground rules nearest to the goal were examined */
    uint32_t glanced;      /* how many */
    uint32_t other_models; /* with open questions, in which a finding then counts as failing */
} Findings;

/* As in JSON: "redundant_premise". */
static inline const char *finding_kind_name(FindingKind kind) {
    static const char *const NAMES[] = {
        [FINDING_REDUNDANT_PREMISE] = "redundant_premise",
        [FINDING_REDUNDANT_RULE] = "redundant_rule",
        [FINDING_UNUSED_RULE] = "unused_rule",
        [FINDING_ABSORBED_CAUSE] = "absorbed_cause",
        [FINDING_ABSORBED_CHAIN] = "absorbed_chain",
    };
    return NAMES[kind];
}

#endif
