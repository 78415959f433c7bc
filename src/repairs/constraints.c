/* New constraints are grown a literal at a time, as in inductive logic programming. A body that
 * holds in no bad model is dropped, and one that holds in no good model is finished. */
#include "repairs/constraints.h"

#include "problem/body_instance.h"
#include "reduct/reduct.h"
#include "syntax/load/edited.h"

enum {
    LONGEST_BODY = 4,
    BODIES_PER_LENGTH = 120,
    MOST_TRIES = WORK_UNIT / 10,
    MOST_PROPOSED = 12,
    MOST_BAD = 16,
    COST_PER_LITERAL = 2,
    COST_OF_ESCAPES = 8, /* if it rules out next to none of the bad models */
};

/* Undecided if a variable has no value, or the join is too long. */
static Verdict holds_in(const World *world, Literals body) {
    Matcher *matcher = world->reduct->matcher;
    const ClauseVec clauses = body_clauses(world, body);
    matcher->now = UNBORN;
    matcher->most_work = matcher->work + WORK_UNIT / 10;
    Verdict verdict = VERDICT_NO;
    for (uint32_t i = 0; i < clauses.count && verdict == VERDICT_NO; i++) {
        Symbol *bindings = ARENA_ARRAY(world->arena, Symbol, clauses.items[i]->slot_names.count);
        Match match = match_begin(matcher, clauses.items[i]->body, bindings);
        if (match_next(&match)) {
            match_stop(&match);
            verdict = VERDICT_YES;
        } else if (!match.plan->is_safe || matcher_is_spent(matcher)) {
            verdict = VERDICT_UNDECIDED;
        }
    }
    matcher->most_work = 0;
    return verdict;
}

static bool is_ever(const WorldVec *worlds, Literals body, bool counts_doubt) {
    VEC_EACH (World *const, world, worlds) {
        const Verdict verdict = holds_in(*world, body);
        if (verdict == VERDICT_YES || (verdict == VERDICT_UNDECIDED && counts_doubt)) {
            return true;
        }
    }
    return false;
}

/* The matcher knows neither the steps of a part, nor the calls and theory atoms of a new rule. */
static bool can_match(const Program *program) {
    return !program->is_incremental && !program_has_parts(program) &&
           !program_has_scripts(program) && !program_has_theory(program);
}

bool constraint_mend_may_help(Arena *arena, const Examination *examination, const Mend *mend) {
    const Program *program = examination->problem->program;
    const Statement *old = mend->statement;
    const bool is_within = old != NULL && mend->kind != MEND_ADD_RULE &&
                           mend->dial.direction == 0 &&
                           edits_within(&mend->edits, old->span).count == mend->edits.count;
    if (!is_within || old->kind != STATEMENT_RULE || old->head.kind != HEAD_NONE ||
        !can_match(program) || mend->kind == MEND_DELETE || mend->kind == MEND_SPLIT) {
        return true;
    }
    const Statement *new = rule_edited(arena, program, old, &mend->edits);
    if (new == NULL || new->body.count == 0 ||
        (examination->choices_are_shown && is_ever(&examination->good, new->body, false))) {
        return false;
    }
    return examination->symptom.kind != SYMPTOM_WRONG || examination->bad.count == 0 ||
           is_ever(&examination->bad, new->body, true);
}

typedef struct {
    Literals literals;
    const char *text;
    VariableScope scope;
    uint32_t cost;
    uint32_t bad; /* as bits: the models in which it holds */
    const NewLiteral *last;
    uint32_t rank; /* the lower, the sooner it is grown */
} DraftBody;

typedef VEC(DraftBody) DraftBodyVec;

typedef struct {
    Arena *arena;
    const Examination *examination;
    const Lexicon *lexicon;
    Diagnostics silent;
    DraftBodyVec finished, growing;
    uint32_t bad_count;
    Budget budget;
} Grower;

static Literals parse_body(Grower *grower, const char *text) {
    const FragmentParser parser = {grower->arena, grower->lexicon->program->symbols,
                                   sources_new(grower->arena, &grower->silent), &grower->silent};
    const SourceFile *file;
    Literals body = {0};
    const bool is_read =
        sources_add(parser.sources, "<edit>", slice_of(text), false, &file) == STATUS_OK &&
        fragment_body(&parser, source_file_span(file), false, &body) == STATUS_OK;
    return is_read ? body : (Literals){0};
}

static void try_body(Grower *grower, DraftBody body, bool may_grow) {
    const Examination *examination = grower->examination;
    for (uint32_t i = 0; i < grower->bad_count; i++) {
        if ((body.bad >> i & 1) != 0 && budget_spend(&grower->budget, 1) &&
            holds_in(
                examination->bad.items[(uint64_t)i * examination->bad.count / grower->bad_count],
                body.literals) != VERDICT_YES) {
            body.bad &= ~(1U << i);
        }
    }
    if (grower->bad_count == 0 || body.bad == 0 || budget_exhausted(&grower->budget)) {
        return;
    }
    const uint32_t escapes = grower->bad_count - (uint32_t)__builtin_popcount(body.bad);
    body.rank = body.cost + escapes * COST_OF_ESCAPES / grower->bad_count + (escapes > 0);
    if (!is_ever(&examination->good, body.literals, true)) {
        VEC_PUSH(grower->arena, &grower->finished, body);
    } else if (may_grow) {
        VEC_PUSH(grower->arena, &grower->growing, body);
    }
}

static void grow(Grower *grower, const DraftBody *body, bool is_last) {
    Arena *arena = grower->arena;
    const bool is_first = body->literals.count == 0;
    const NewLiteralVec literals =
        literals_for_scope(arena, grower->lexicon, &body->scope, !is_last);
    VEC_EACH (const NewLiteral, literal, &literals) {
        const bool is_test = literal->entry == NULL || literal->is_negated;
        if (budget_exhausted(&grower->budget) || strstr(body->text, literal->text) != NULL ||
            (is_first && (is_test || !literal->is_plain))) {
            continue;
        }
        DraftBody longer = {
            literals_joined(arena, body->literals, parse_body(grower, literal->text)),
            string_format(arena, "%s%s%s", body->text, is_first ? "" : ", ", literal->text),
            .cost = body->cost + COST_PER_LITERAL + literal->cost - literal->fresh.count,
            .bad = body->bad, .last = literal};
        VEC_APPEND(arena, &longer.scope, body->scope.items, body->scope.count);
        VEC_APPEND(arena, &longer.scope, literal->fresh.items, literal->fresh.count);
        try_body(grower, longer, !is_last);
    }
}

static int compare_bodies(const void *left, const void *right) {
    const DraftBody *one = left, *other = right;
    const int order = COMPARE(one->rank, other->rank);
    return order != 0 ? order : strcmp(one->text, other->text);
}

static void try_counts(Grower *grower, const char *lead, const char *variable, const char *atom) {
    static const char *const RELATIONS[] = {">", "<", "!="};
    const SymbolVec *constants = &grower->lexicon->constants;
    for (uint32_t i = 0; i < COUNT_OF(RELATIONS) * (constants->count + 2); i++) {
        const uint32_t choice = i / (uint32_t)COUNT_OF(RELATIONS);
        const char *text = string_format(
            grower->arena, "%s#count { %s : %s } %s %s", lead, variable, atom,
            RELATIONS[i % COUNT_OF(RELATIONS)],
            choice < constants->count ? lexicon_spelling(grower->lexicon, constants->items[choice])
            : choice == constants->count ? "1"
                                         : "2");
        const uint32_t cost = 2U * COST_PER_LITERAL + (*lead != '\0') + (choice > constants->count);
        try_body(grower,
                 (DraftBody){parse_body(grower, text), text, .cost = cost,
                             .bad = (1U << grower->bad_count) - 1},
                 false);
    }
}

/* How many atoms an open predicate has: in all, or of two arguments for each value of the other. */
static void count_atoms(Grower *grower, const DraftBody *atom) {
    Arena *arena = grower->arena;
    const VariableScope *scope = &atom->scope;
    if (!atom->last->entry->is_open || scope->count == 0 || scope->count > 2) {
        return;
    }
    const char *first = lexicon_spelling(grower->lexicon, scope->items[0].name);
    const char *last = lexicon_spelling(grower->lexicon, VEC_LAST(scope).name);
    try_counts(grower, "", scope->count == 1 ? first : string_format(arena, "%s,%s", first, last),
               atom->text);
    for (uint32_t i = 0; scope->count == 2 && i < 2; i++) {
        const NewLiteralVec domains = literals_for_scope(
            arena, grower->lexicon, &(VariableScope){scope->items + i, 1, 1}, false);
        VEC_EACH (const NewLiteral, domain, &domains) {
            if (domain->is_plain && !domain->is_negated && !domain->entry->is_open) {
                try_counts(grower, string_format(arena, "%s, ", domain->text),
                           i == 0 ? last : first, atom->text);
            }
        }
    }
}

/* A variable that occurs once is written as `_`. */
static const char *constraint_text(Grower *grower, const DraftBody *body) {
    Arena *arena = grower->arena;
    const Literals literals = parse_body(grower, body->text);
    const OccurrenceVec leaves = all_leaves(arena, (Head){0}, literals);
    const SourceFile file = {.text = slice_of(body->text), .begin = 1};
    Edits edits = {0};
    VEC_EACH (const Occurrence, leaf, &leaves) {
        if (leaf->term->kind == TERM_VARIABLE &&
            occurrences_count(&leaves, leaf->term->symbol, NULL) == 1) {
            edits_add(arena, &edits, leaf->term->span, "_");
        }
    }
    Text text = text_new(arena);
    edits_apply(&text, &file, source_file_span(&file), &edits);
    return text_string(&text);
}

static bool has_whole_answer(const Grower *grower) {
    VEC_EACH (const DraftBody, body, &grower->finished) {
        if ((uint32_t)__builtin_popcount(body->bad) == grower->bad_count) {
            return true;
        }
    }
    return false;
}

void propose_constraints(const Proposer *proposer, const Examination *examination) {
    if (examination->good.count == 0 || examination->bad.count == 0 ||
        !can_match(proposer->program)) {
        return;
    }
    Arena *arena = arena_new(proposer->arena);
    Grower grower = {arena,
                     examination,
                     proposer->lexicon,
                     .silent.arena = arena,
                     .bad_count =
                         examination->bad.count < MOST_BAD ? examination->bad.count : MOST_BAD,
                     .budget = {MOST_TRIES}};
    VEC_PUSH(arena, &grower.growing, (DraftBody){.text = "", .bad = (1U << grower.bad_count) - 1});
    for (uint32_t length = 1;
         length <= LONGEST_BODY && (length < LONGEST_BODY || !has_whole_answer(&grower));
         length++) {
        VEC_SORT(&grower.growing, compare_bodies);
        const DraftBodyVec shorter = grower.growing;
        grower.growing = (DraftBodyVec){0};
        for (uint32_t i = 0; i < shorter.count && i < BODIES_PER_LENGTH; i++) {
            if (length == 2) {
                count_atoms(&grower, &shorter.items[i]);
            }
            grow(&grower, &shorter.items[i], length == LONGEST_BODY);
        }
    }
    VEC_SORT(&grower.finished, compare_bodies);
    uint32_t proposed = 0;
    for (uint32_t i = 0; i < grower.finished.count && proposed < MOST_PROPOSED; i++) {
        const DraftBody *body = &grower.finished.items[i];
        uint32_t twins = 0;
        for (uint32_t j = 0; j < i; j++) {
            twins += grower.finished.items[j].bad == body->bad;
        }
        if (twins < MOST_PROPOSED / 2) {
            proposed++;
            propose_rule(proposer, COST_CONSTRAINT + body->rank,
                         string_format(proposer->arena, ":- %s.", constraint_text(&grower, body)));
        }
    }
}
