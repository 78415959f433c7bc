/* Why atoms are false, in words that documents, pictures and JSON share. */
#ifndef REPORT_PARTS_REASON_WORDS_H
#define REPORT_PARTS_REASON_WORDS_H

#include "absences/blocked_rules.h"

/* `adult(ann) :- age(ann,17), 17 >= 18.` */
const char *near_miss_words(Arena *arena, const Program *program, const NearMiss *miss);

/* Together a sentence, such as `17 >= 18` and `is false`. Not for a missing atom. */
const char *blocker_subject(const Blocker *blocker);
const char *blocker_verdict(Arena *arena, const Program *program, const Blocker *blocker);

/* For NUANCE_NEGATED, read as a bound that is met: "the count is 2, which is at most 3". */
const char *blocker_allowance(Arena *arena, const Program *program, const Blocker *blocker);

/* Both are NULL if the reason has no remark, and they are the same if that has one clause. */
typedef struct {
    const char *whole;   /* "nothing defines flys/1; flies/1 is near" */
    const char *opening; /* "nothing defines flys/1" */
} RemarkWords;

RemarkWords remark_words(Arena *arena, const Program *program, const Reason *reason);

const char *root_cause_words(Arena *arena, const Reasons *reasons, const RootCause *cause);

typedef struct {
    const char *rule;     /* the instance, or the statement if none is known */
    const char *obstacle; /* "at(a,1) is false" */
} BlockedWords;

BlockedWords blocked_rule_words(Arena *arena, const Deductions *deductions,
                                const BlockedRule *rule);

/* What budgets left out, one sentence each; none if the reasons are complete. */
StringVec cut_words(Arena *arena, const ReasonCuts *cuts);

#endif
