#include "report/parts/reason_words.h"

#include "base/symbol_write.h"
#include "ground/citation.h"
#include "reduct/compile/clause_write.h"
#include "report/phrases.h"

#include <inttypes.h>

/* Where the values of a literal come from. */
#define ORIGINS "[, where $t, from $a|, where $t|, where $c|, with $a]"
#define AT_STEP "[was not grounded for $v|was never grounded]: "

/* NOLINTBEGIN(bugprone-suspicious-missing-comma): templates share their endings */
/* A blocker's verdict, unless it has a nuance. See blocker_filler for the keys. */
static const char *const VERDICTS[] = {
    [OBSTACLE_PRESENT] = "fails: $a $b true[, in $w]",
    [OBSTACLE_COMPARISON] = "is false[ ($q)]" ORIGINS,
    [OBSTACLE_UNDEFINED] = "is undefined" ORIGINS,
    [OBSTACLE_CALL] = "gives [$r|no value][, not $v]",
    [OBSTACLE_THEORY] = "is false[, with $q]",
    [OBSTACLE_AGGREGATE] = "fails: $t[, from $a][; it must be $l]",
    [OBSTACLE_COUNTEREXAMPLE] = "fails[ for $q][, and in $n]",
    [OBSTACLE_UNMATCHED] = "matches no true atom; $v has other values",
    [OBSTACLE_OTHER_HEAD] = "is what this instance gives instead",
    [OBSTACLE_TOO_LATE] = "is needed $F, but [$v|it] is only defined $T",
    [OBSTACLE_VIOLATED] = "is false although the body holds: the rule is on an odd loop",
    [OBSTACLE_CHOICE] = "was not chosen[: the choice allows $l, and $t][, from $a]",
    [OBSTACLE_DISJUNCTION] = "was not chosen: the disjunction is satisfied by [$a|$q]",
    [OBSTACLE_EXTERNAL] = "is an external that is not set to true",
};

static const char *const NUANCES[NUANCE_COUNT] = {
    [NUANCE_OUTSIDE_RANGE] = "is not in $q" ORIGINS,
    [NUANCE_EMPTY_RANGE] = "is empty" ORIGINS,
    [NUANCE_FACT_RANGE] = "is out of range: $i",
    [NUANCE_UNDEFINED_PART] = "has an undefined operation",
    [NUANCE_NO_SCRIPT] = "is undefined: the program has no #script",
    [NUANCE_NEVER_CALLED] = "has no value: no script defines it, or clingo never called it",
    [NUANCE_NEVER_GAVE] = "never gave [$v|a value]",
    [NUANCE_NEGATED] = "fails: $t[, from $a][; it must not be $l]",
    [NUANCE_JOINT] = "holds for no values that fit the head",
    [NUANCE_ONLY_ITSELF] = "needs another atom: it matches only what the rule has already",
    [NUANCE_NOT_INCREMENTAL] = "is never grounded: <incmode> grounds base, step(t) and check(t)",
    [NUANCE_NOT_NAMED] = "is never grounded: no --part names it",
    [NUANCE_NOT_BASE] = "is never grounded: without --part or #include <incmode>, only base is",
    [NUANCE_OTHER_ARGUMENTS] = "was not grounded for this: no --part gives [$v|it such arguments]",
    [NUANCE_OTHER_STEPS] = AT_STEP "it runs from step $f to the horizon $h",
    [NUANCE_NO_STEPS] = AT_STEP "solving stopped at step 0",
    [NUANCE_SHARED_RESULTS] = "is false, as clingo got these results for another instance",
    [NUANCE_FULL_SET] = "was not chosen: the choice allows $l, and has $a",
};
/* NOLINTEND(bugprone-suspicious-missing-comma) */

const char *near_miss_words(Arena *arena, const Program *program, const NearMiss *miss) {
    if (miss->clause == NULL) {
        return cite_statement(arena, program, miss->statement).rule;
    }
    Text words = text_new(arena);
    instance_write(&words, &(ClauseWriter){program->symbols, miss->clause, miss->bindings},
                   (RuleForm){.body = BODY_OPEN});
    return text_string(&words);
}

/* "a, b, c and 4 more", with `last` before the last of a whole list. NULL for none. */
static const char *few_words(Arena *arena, const Symbols *symbols, FirstFew few, uint32_t most,
                             const char *last) {
    Text words = text_new(arena);
    for (uint32_t i = 0; i < few.total && i < most; i++) {
        text_put(&words, i == 0 ? "" : i + 1 < few.total ? ", " : last);
        symbol_write(&words, symbols, few.first[i]);
    }
    if (few.total > most) {
        text_format(&words, " and %u more", few.total - most);
    }
    return few.total > 0 ? text_string(&words) : NULL;
}

static const char *atom_words(Arena *arena, const Symbols *symbols, FirstFew atoms) {
    return few_words(arena, symbols, atoms, MOST_NAMED_ATOMS, " and ");
}

/* "the maximum is 7" */
static const char *tally_words(Arena *arena, const Symbols *symbols, const Particulars *of) {
    static const char *const NOUNS[] = {
        [AGGREGATE_SET] = "count",    [AGGREGATE_COUNT] = "count", [AGGREGATE_SUM] = "sum",
        [AGGREGATE_SUM_PLUS] = "sum", [AGGREGATE_MIN] = "minimum", [AGGREGATE_MAX] = "maximum",
    };
    return string_format(arena, "the %s is %s", NOUNS[of->tallied->function],
                         of->extremum != NO_SYMBOL ? symbol_spelling(arena, symbols, of->extremum)
                                                   : string_format(arena, "%" PRId64, of->sum));
}

/* "at least 3 and at most 5" */
static const char *limit_words(Arena *arena, const Particulars *of) {
    static const char *const WORDS[] = {
        [RELATION_EQUAL] = "exactly",     [RELATION_NOT_EQUAL] = "other than",
        [RELATION_LESS] = "less than",    [RELATION_LESS_EQUAL] = "at most",
        [RELATION_GREATER] = "more than", [RELATION_GREATER_EQUAL] = "at least",
    };
    Text words = text_new(arena);
    VEC_EACH (const GroundLimit, limit, &of->limits) {
        text_format(&words, "%s%s %s", words.length > 0 ? " and " : "", WORDS[limit->relation],
                    limit->term);
    }
    return words.length > 0 ? text_string(&words) : NULL;
}

/* "at step 3", or "when step(3) is grounded". */
static const char *time_words(Arena *arena, const Program *program, Time time) {
    const char *first = NULL;
    uint32_t count = 0;
    VEC_EACH (const Symbol, part, &program->host.parts) {
        if (table_get(&program->host.stages, *part) == time && count++ == 0) {
            first = symbol_spelling(arena, program->symbols, *part);
        }
    }
    return count == 0 ? string_format(arena, "at step %u", time)
           : count == 1
               ? string_format(arena, "when %s is grounded", first)
               : string_format(arena, "when %s and %u more are grounded", first, count - 1);
}

static const char *blocker_words(Arena *arena, const Program *program, const Blocker *blocker) {
    return string_format(arena, "%s %s", blocker_subject(blocker),
                         blocker_verdict(arena, program, blocker));
}

typedef struct {
    const Program *program;
    const Blocker *blocker;
} Subject;

/* "2 ways" if the one atom that blocks has several causes, else NULL. */
static const char *ways_words(Arena *arena, const Blocker *blocker) {
    const AtomCauses *atom =
        blocker->evidence.count == 1 ? blocker->evidence.items[0].causes : NULL;
    const uint32_t known = atom != NULL ? atom->cause_count + atom->has_more : 0;
    return known > 1 ? string_format(arena, "%s%u ways", atom->complete ? "" : "at least ", known)
                     : NULL;
}

static const char *blocker_filler(Arena *arena, const void *subject, char key) {
    static const Particulars NONE = {0};
    const Program *program = ((const Subject *)subject)->program;
    const Blocker *blocker = ((const Subject *)subject)->blocker;
    const Particulars *of = blocker->particulars != NULL ? blocker->particulars : &NONE;
    switch (key) {
    case 'b':
        return of->named.total > 1 ? "are" : "is";
    case 'w':
        return ways_words(arena, blocker);
    case 'a':
        return atom_words(arena, program->symbols, of->named);
    case 'r':
        return few_words(arena, program->symbols, of->named, MOST_NAMED_RESULTS, ", ");
    case 'v':
        return of->value != NO_SYMBOL ? symbol_spelling(arena, program->symbols, of->value) : NULL;
    case 'q':
        return of->quote;
    case 'c':
        return of->call;
    case 't':
        return of->tallied != NULL ? tally_words(arena, program->symbols, of) : NULL;
    case 'l':
        return limit_words(arena, of);
    case 'n':
        return of->other_cases == 0 ? NULL
                                    : string_format(arena, "%" PRIu64 " more case%s",
                                                    of->other_cases, plural(of->other_cases));
    case 'f':
    case 'h':
        return string_format(arena, "%u", key == 'f' ? of->from : of->to);
    case 'F':
    case 'T':
        return time_words(arena, program, key == 'F' ? of->from : of->to);
    default:
        return of->inner != NULL ? blocker_words(arena, program, of->inner) : NULL;
    }
}

const char *blocker_subject(const Blocker *blocker) {
    return blocker->literal != NULL ? blocker->literal : "a term";
}

const char *blocker_verdict(Arena *arena, const Program *program, const Blocker *blocker) {
    const Subject subject = {program, blocker};
    const char *template =
        blocker->nuance != NUANCE_NONE ? NUANCES[blocker->nuance] : VERDICTS[blocker->obstacle];
    return template_words(arena, template, blocker_filler, &subject);
}

const char *blocker_allowance(Arena *arena, const Program *program, const Blocker *blocker) {
    return template_words(arena, "$t[, from $a][, which is $l]", blocker_filler,
                          &(Subject){program, blocker});
}

static void add_clause(Arena *arena, RemarkWords *remark, const char *clause) {
    remark->whole =
        remark->whole != NULL ? string_format(arena, "%s; %s", remark->whole, clause) : clause;
    remark->opening = remark->opening != NULL ? remark->opening : clause;
}

static void add_atom(Arena *arena, RemarkWords *remark, const Symbols *symbols, Symbol atom,
                     const char *words) {
    if (atom != NO_SYMBOL) {
        add_clause(arena, remark,
                   string_format(arena, "%s %s", symbol_spelling(arena, symbols, atom), words));
    }
}

static void add_true_atoms(Arena *arena, RemarkWords *remark, const Symbols *symbols,
                           const Reason *reason) {
    const Lookalikes *found = reason->lookalikes;
    const char *none = reason->ends_recursion ? "the recursion starts here, and no fact matches"
                                              : "no fact or head matches";
    FirstFew atoms = found->atoms;
    if (atoms.total > 0 && atoms.total <= MOST_NAMED_ATOMS) {
        add_clause(arena, remark,
                   string_format(arena, "there is only %s", atom_words(arena, symbols, atoms)));
    } else if (found->is_near) {
        add_clause(arena, remark,
                   string_format(arena, "%s, but there is %s", none,
                                 symbol_spelling(arena, symbols, atoms.first[0])));
    } else {
        add_clause(arena, remark, none);
        if (atoms.total > 0) {
            atoms.total = MOST_NAMED_ATOMS;
            add_clause(
                arena, remark,
                string_format(arena, "the nearest are %s", atom_words(arena, symbols, atoms)));
        }
    }
}

RemarkWords remark_words(Arena *arena, const Program *program, const Reason *reason) {
    static const char *const UNFOLLOWED[] = {
        [REASON_ASIDE] = "not followed, since it alone would not help",
        [REASON_ENDLESS] = "not followed, since the recursion shows no sign of ending",
        [REASON_CUT] = "not followed, since the search reached its limit",
    };
    const Symbols *symbols = program->symbols;
    const Signature own = symbol_signature(symbols, reason->atom);
    const Lookalikes *found = reason->lookalikes;
    const RemarkKind kind = reason->remark_kind;
    RemarkWords remark = {0};
    if (kind == REMARK_BASELESS) {
        add_clause(arena, &remark,
                   string_format(arena, "every rule for %s is recursive, so there is no base case",
                                 signature_spelling(arena, symbols, own)));
    } else if (found == NULL) {
        add_clause(arena, &remark, UNFOLLOWED[reason->state]);
    } else if (kind == REMARK_MISNAMED || kind == REMARK_UNDEFINED || kind == REMARK_UNUSED_INPUT) {
        add_clause(arena, &remark,
                   string_format(arena,
                                 kind == REMARK_UNUSED_INPUT ? "this input has no %s"
                                                             : "nothing defines %s",
                                 signature_spelling(arena, symbols, own)));
    } else if (reason->misses.count == 0 && found->reshaped == NO_SYMBOL) {
        add_true_atoms(arena, &remark, symbols, reason);
    }
    if (found == NULL) {
        return remark;
    }
    add_atom(arena, &remark, symbols, found->stranded,
             "holds, and no rule carries it to a later step");
    add_atom(arena, &remark, symbols, found->reshaped, "is true, and differs only in shape");
    add_atom(arena, &remark, symbols, found->alike, "is the true atom most like it");
    for (uint32_t i = 0; found->reshaped == NO_SYMBOL && i < found->predicate_count; i++) {
        const Signature other = found->predicates[i];
        const char *how = other.name != own.name     ? "is near"
                          : other.arity != own.arity ? "has another arity"
                                                     : "has the other sign";
        add_clause(arena, &remark,
                   string_format(arena, "%s %s", signature_spelling(arena, symbols, other), how));
    }
    add_atom(arena, &remark, symbols, found->twin, "is true, and its name is near");
    return remark;
}

const char *root_cause_words(Arena *arena, const Reasons *reasons, const RootCause *cause) {
    const Program *program = reasons->world->program;
    if (cause->blocker != NULL) {
        return blocker_words(arena, program, cause->blocker);
    }
    if (cause->loop.total > 0) {
        return string_format(arena, "%s %s%s", atom_words(arena, program->symbols, cause->loop),
                             cause->loop.total == 1 ? "needs itself" : "need each other",
                             cause->is_choice
                                 ? " through `not not`: a choice, which this model does not take"
                                 : ": a loop with no outside support");
    }
    /* An endless recursion is named by where it starts, since its atoms may have grown large. */
    const Reason *list = reasons->list.items, *reason = &list[cause->reason];
    const bool is_endless = reason->state == REASON_ENDLESS;
    while (is_endless && reason->drift > 1) {
        reason = &list[reason->parent];
    }
    const char *atom = symbol_spelling(arena, program->symbols, reason->atom);
    const char *lack =
        reason->parent == NO_ID
            ? string_format(arena, "%s is missing", atom)
            : string_format(arena, "%s needs %s",
                            symbol_spelling(arena, program->symbols, list[reason->parent].atom),
                            atom);
    if (reason->remark_kind == REMARK_STRANDED) {
        const Signature state = symbol_signature(program->symbols, reason->atom);
        return string_format(arena, "%s: %s; %s may lack inertia", lack,
                             remark_words(arena, program, reason).whole,
                             signature_spelling(arena, program->symbols, state));
    }
    return is_endless
               ? string_format(arena, "%s, and so on: the recursion shows no sign of ending", lack)
               : string_format(arena, "%s: %s", lack, remark_words(arena, program, reason).whole);
}

static const char *obstacles_words(Arena *arena, const Program *program, const NearMiss *miss) {
    Text words = text_new(arena);
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        text_put(&words, words.length > 0 ? "; " : "");
        if (blocker->obstacle != OBSTACLE_MISSING) {
            text_put(&words, blocker_words(arena, program, blocker));
            continue;
        }
        const Signature signature = symbol_signature(program->symbols, blocker->atom);
        const Predicate *predicate = program_predicate(program, signature);
        if (predicate != NULL && predicate->is_defined) {
            text_format(&words, "%s never holds",
                        symbol_spelling(arena, program->symbols, blocker->atom));
        } else {
            text_format(&words, "nothing defines %s",
                        signature_spelling(arena, program->symbols, signature));
        }
    }
    return text_string(&words);
}

BlockedWords blocked_rule_words(Arena *arena, const Deductions *deductions,
                                const BlockedRule *rule) {
    const Program *program = deductions->background->program;
    if (rule->miss != NULL) {
        return (BlockedWords){near_miss_words(arena, program, rule->miss),
                              obstacles_words(arena, program, rule->miss)};
    }
    if (rule->cited == NULL) {
        return (BlockedWords){cite_statement(arena, program, rule->statement).rule,
                              "grounding leaves no instance for this head"};
    }
    Text words = text_new(arena);
    for (uint32_t i = 0; i < rule->premises.count && i < MOST_NAMED_ATOMS; i++) {
        const Deduction *premise = &deductions->list.items[rule->premises.items[i]];
        text_format(&words, "%s%s is %s", i > 0 ? ", " : "",
                    symbol_spelling(arena, program->symbols, premise->atom),
                    premise->holds ? "true" : "false");
    }
    text_put(&words, rule->premises.count > MOST_NAMED_ATOMS ? ", …" : "");
    return (BlockedWords){rule->cited->citation.rule, text_string(&words)};
}

static void add_cut(Arena *arena, StringVec *sentences, uint32_t count, const char *what) {
    if (count > 0) {
        const char *atoms = counted_words(arena, count, "missing atom");
        VEC_PUSH(arena, sentences, string_format(arena, "For %s, %s.", atoms, what));
    }
}

StringVec cut_words(Arena *arena, const ReasonCuts *cuts) {
    StringVec sentences = {0};
    add_cut(arena, &sentences, cuts->endless, "a recursion that seems endless was given up");
    add_cut(arena, &sentences, cuts->untried,
            "the search reached its limit before any rule was tried");
    add_cut(arena, &sentences, cuts->partial, "only some of very many instances were tried");
    if (cuts->proofs > 0) {
        VEC_PUSH(
            arena, &sentences,
            string_format(arena, "Only the first %u true atoms have their proofs.", cuts->proofs));
    }
    return sentences;
}
