/* The instances that came closest to deriving one atom, rule by rule. */
#include "analysis/why_not/inquiry.h"

#include "analysis/why_not/head_match.h"
#include "base/symbol_write.h"
#include "reduct/arithmetic.h"

enum { MOST_UNGROUNDED = 3 };

static void add_ungrounded(Inquiry *inquiry, Reason *reason, NearMiss miss, const char *literal,
                           const char *verdict) {
    const Blocker blocker = {OBSTACLE_NOT_GROUNDED, .reason = NO_ID, .literal = literal,
                             .verdict = verdict};
    VEC_PUSH(inquiry->arena, &miss.blockers, blocker);
    VEC_PUSH(inquiry->arena, &reason->misses, miss);
}

static const char *part_words(const Inquiry *inquiry, const Part *part) {
    Text words = text_new(inquiry->arena);
    text_format(&words, "#program %s", symbol_text(inquiry->symbols, part->name).bytes);
    for (uint32_t i = 0; i < part->parameter_count; i++) {
        text_format(&words, "%s%s", i == 0 ? "(" : ",",
                    symbol_text(inquiry->symbols, part->parameters[i]).bytes);
    }
    text_put(&words, part->parameter_count > 0 ? ")" : "");
    return text_string(&words);
}

static void add_ungrounded_parts(Inquiry *inquiry, Reason *reason, const Definition *definition) {
    const char *verdict = inquiry->program->is_incremental
                              ? "is never grounded: <incmode> grounds base, step(t) and check(t)"
                              : "is never grounded: without #include <incmode>, only base is";
    for (uint32_t i = 0; i < definition->ungrounded.count && i < MOST_UNGROUNDED; i++) {
        const Statement *statement = definition->ungrounded.items[i];
        add_ungrounded(inquiry, reason, (NearMiss){.statement = statement},
                       part_words(inquiry, statement->part), verdict);
    }
}

static void add_step_out_of_range(Inquiry *inquiry, Reason *reason, const HeadMatch *head,
                                  Time first, Time last) {
    Arena *arena = inquiry->arena;
    const Clause *clause = head->clause;
    const Symbol step = head->bindings[clause->step_slot];
    const char *range =
        first > last ? "solving stopped at step 0"
                     : string_format(arena, "it runs from step %u to the horizon %u", first, last);
    add_ungrounded(
        inquiry, reason,
        (NearMiss){.statement = clause->statement, .clause = clause, .bindings = head->bindings},
        part_words(inquiry, clause->statement->part),
        step == NO_SYMBOL ? string_format(arena, "was never grounded: %s", range)
                          : string_format(arena, "was not grounded for %s: %s",
                                          symbol_spelling(arena, inquiry->symbols, step), range));
}

/* An #external's condition only guides grounding, where a derived atom need not be true. */
static void drop_dynamic_conditions(const Inquiry *inquiry, const Clause *external,
                                    AttemptGroup *group) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < group->failed.count; i++) {
        const Conjunct *conjunct = &external->body->conjuncts.items[group->failed.items[i]];
        const bool is_about_atom =
            conjunct->source != NULL && conjunct->source->kind == LITERAL_ATOM;
        group->failed.items[kept] = group->failed.items[i];
        kept += !is_about_atom ||
                definitions_is_input(inquiry->definitions, inquiry->symbols, conjunct->term);
    }
    group->failed.count = kept;
}

static bool same_missing_atoms(const NearMiss *left, const NearMiss *right) {
    bool same = left->blockers.count == right->blockers.count;
    for (uint32_t i = 0; same && i < left->blockers.count; i++) {
        const Blocker *first = &left->blockers.items[i];
        const Blocker *second = &right->blockers.items[i];
        same = first->atom != NO_SYMBOL && first->atom == second->atom;
    }
    return same;
}

/* A fact that does not give the atom fails once, however many of its ranges are at fault. */
static void merge_ranges(Inquiry *inquiry, Pattern atom, BlockerVec *blockers) {
    Blocker *first = &blockers->items[0];
    if (first->obstacle == OBSTACLE_COMPARISON) {
        first->verdict =
            string_format(inquiry->arena, "is out of range: %s %s", first->literal, first->verdict);
        first->literal = symbol_spelling(inquiry->arena, inquiry->symbols, atom);
        blockers->count = 1;
    }
}

/* A sample that is blocked by the very atoms that block the one before it is only counted. */
static void add_group(Inquiry *inquiry, Reason *reason, const Clause *clause,
                      const AttemptGroup *group) {
    uint32_t listed = 0;
    VEC_EACH (const Attempt, sample, &group->samples) {
        const Instance instance = {
            inquiry, clause,
            ARENA_COPY(inquiry->arena, sample->bindings, clause->slot_names.count)};
        NearMiss miss = {clause->statement, clause, instance.bindings, {0}, 0};
        inquiry->matcher->now =
            clause->step_slot == NO_ID
                ? 0
                : (Time)symbol_number_value(inquiry->symbols, instance.bindings[clause->step_slot]);
        if (group->failed.count > 0) {
            add_body_blockers(&instance, clause->body, group, &miss.blockers);
        } else {
            const Blocker blocker = head_blocker(&instance);
            VEC_PUSH(inquiry->arena, &miss.blockers, blocker);
        }
        if (clause->kind == CLAUSE_FACT) {
            merge_ranges(inquiry, reason->atom, &miss.blockers);
        }
        if (listed == 0 || !same_missing_atoms(&miss, &VEC_LAST(&reason->misses))) {
            VEC_PUSH(inquiry->arena, &reason->misses, miss);
            listed++;
        }
    }
    VEC_LAST(&reason->misses).alike = group->count - listed;
}

/* Narrows the steps to the one that the head names, if it names one. False if none is left. */
static bool narrow_steps(const Inquiry *inquiry, const HeadMatch *head, Time *first, Time *last) {
    const Slot slot = head->clause->step_slot;
    int32_t step;
    if (slot == NO_ID || head->bindings[slot] == NO_SYMBOL) {
        return *first <= *last;
    }
    if (!symbol_as_number(inquiry->symbols, head->bindings[slot], &step) ||
        step < (int64_t)*first || step > (int64_t)*last) {
        return false;
    }
    *first = *last = (Time)step;
    return true;
}

static void add_clause(Inquiry *inquiry, Reason *reason, const Clause *written) {
    HeadMatch head;
    if (!head_match(inquiry->arena, inquiry->symbols, written, reason->atom, &head)) {
        return;
    }
    const Clause *clause = head.clause;
    Time first;
    Time last;
    rules_lifetime(inquiry->rules, clause, &first, &last);
    if (!narrow_steps(inquiry, &head, &first, &last)) {
        add_step_out_of_range(inquiry, reason, &head, first, last);
        return;
    }
    Attempts attempts = {0};
    for (Time step = last + 1; step-- > first;) {
        rules_enter_step(inquiry->rules, clause, step, head.bindings);
        attempts_add(&inquiry->attempter, (Trial){.clause = clause, .conjunction = clause->body},
                     head.bindings, inquiry->scratch, &attempts);
    }
    VEC_EACH (AttemptGroup, group, &attempts.groups) {
        if (clause->kind == CLAUSE_EXTERNAL) {
            drop_dynamic_conditions(inquiry, clause, group);
        }
        add_group(inquiry, reason, clause, group);
    }
    reason->further += attempts.further;
    reason->is_partial |= attempts.is_partial;
}

void find_near_misses(Inquiry *inquiry, Reason *reason) {
    const Definition *definition =
        definition_of(inquiry->definitions, symbol_signature(inquiry->symbols, reason->atom));
    if (definition == NULL) {
        return;
    }
    IdVec origins = {0};
    if (pattern_has_hole(inquiry->symbols, reason->atom)) {
        origins = definition->origins;
    } else {
        rules_origins_of(inquiry->rules, reason->atom, inquiry->scratch, &origins);
    }
    budget_spend(&inquiry->attempter.budget, origins.count);
    VEC_EACH (const OriginId, origin, &origins) {
        const Clause *clause = inquiry->rules->origins.items[*origin].clause;
        if (clause != NULL) {
            add_clause(inquiry, reason, clause);
        }
    }
    add_ungrounded_parts(inquiry, reason, definition);
}
