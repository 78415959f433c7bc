/* The instances that came closest to deriving one atom, rule by rule. */
#include "absences/reasoner.h"

#include "absences/head_match.h"
#include "base/symbol_write.h"
#include "reduct/schedule.h"
#include "reduct/terms/unify.h"

enum { MOST_UNGROUNDED = 3 };

static const char *part_text(const Reasoner *reasoner, const Part *part) {
    Text text = text_new(reasoner->arena);
    text_format(&text, "#program %s", symbol_text(reasoner->symbols, part->name).bytes);
    for (uint32_t i = 0; i < part->parameter_count; i++) {
        text_format(&text, "%s%s", i == 0 ? "(" : ",",
                    symbol_text(reasoner->symbols, part->parameters[i]).bytes);
    }
    text_put(&text, part->parameter_count > 0 ? ")" : "");
    return text_string(&text);
}

static Blocker *add_ungrounded(Reasoner *reasoner, Reason *reason, NearMiss miss, Nuance nuance) {
    const Blocker blocker = {OBSTACLE_NOT_GROUNDED, nuance, .reason = NO_ID,
                             .literal = part_text(reasoner, miss.statement->part)};
    VEC_PUSH(reasoner->arena, &miss.blockers, blocker);
    VEC_PUSH(reasoner->arena, &reason->misses, miss);
    return miss.blockers.items;
}

static void add_ungrounded_parts(Reasoner *reasoner, Reason *reason, const Definition *definition) {
    const Nuance nuance = reasoner->program->is_incremental      ? NUANCE_NOT_INCREMENTAL
                          : program_has_parts(reasoner->program) ? NUANCE_NOT_NAMED
                                                                 : NUANCE_NOT_BASE;
    for (uint32_t i = 0; i < definition->ungrounded.count && i < MOST_UNGROUNDED; i++) {
        add_ungrounded(reasoner, reason, (NearMiss){.statement = definition->ungrounded.items[i]},
                       nuance);
    }
}

static void add_step_out_of_range(Reasoner *reasoner, Reason *reason, const HeadMatch *head) {
    const Clause *clause = head->clause;
    const NearMiss miss = {clause->statement, clause, .bindings = head->bindings};
    Blocker *blocker = add_ungrounded(reasoner, reason, miss, NUANCE_OTHER_ARGUMENTS);
    Particulars *particulars = particulars_of(reasoner, blocker);
    if (clause->phase == PHASE_STAGED) {
        particulars->value = clause_part(reasoner->symbols, clause, head->bindings);
        return;
    }
    particulars->value = head->bindings[clause->step_slot];
    rules_lifetime(reasoner->rules, clause, &particulars->from, &particulars->to);
    blocker->nuance = particulars->from > particulars->to ? NUANCE_NO_STEPS : NUANCE_OTHER_STEPS;
}

/* An #external's condition only guides grounding, where a derived atom need not be true. */
static void drop_dynamic_conditions(const Reasoner *reasoner, const Clause *external,
                                    AttemptGroup *group) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < group->failed.count; i++) {
        const Conjunct *conjunct = &external->body->conjuncts.items[group->failed.items[i]];
        const bool is_about_atom =
            conjunct->source != NULL && conjunct->source->kind == LITERAL_ATOM;
        group->failed.items[kept] = group->failed.items[i];
        kept += !is_about_atom ||
                definitions_is_input(reasoner->definitions, reasoner->symbols, conjunct->term);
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
static void merge_ranges(Reasoner *reasoner, Pattern atom, BlockerVec *blockers) {
    Blocker *first = &blockers->items[0];
    if (first->obstacle == OBSTACLE_COMPARISON) {
        const Blocker *range = ARENA_COPY(reasoner->arena, first, 1);
        first->particulars = NULL;
        particulars_of(reasoner, first)->inner = range;
        first->nuance = NUANCE_FACT_RANGE;
        first->literal = symbol_spelling(reasoner->arena, reasoner->symbols, atom);
        blockers->count = 1;
    }
}

/* A sample that is blocked by the very atoms that block the one before it is only counted. */
static void add_group(Reasoner *reasoner, Reason *reason, const Clause *clause,
                      const AttemptGroup *group) {
    uint32_t listed = 0;
    VEC_EACH (const Attempt, sample, &group->samples) {
        const Instance instance = {
            reasoner, clause,
            ARENA_COPY(reasoner->arena, sample->bindings, clause->slot_names.count)};
        NearMiss miss = {clause->statement, clause, .bindings = instance.bindings,
                         .is_self_paired = group->pairing != PAIRING_NONE};
        reasoner->matcher->now = instance_time(reasoner->program, clause, instance.bindings);
        if (group->failed.count > 0) {
            add_body_blockers(&instance, clause->body, group, &miss.blockers);
        } else {
            const Blocker blocker = head_blocker(&instance);
            VEC_PUSH(reasoner->arena, &miss.blockers, blocker);
        }
        if (clause->kind == CLAUSE_FACT) {
            merge_ranges(reasoner, reason->atom, &miss.blockers);
        }
        if (listed == 0 || !same_missing_atoms(&miss, &VEC_LAST(&reason->misses))) {
            VEC_PUSH(reasoner->arena, &reason->misses, miss);
            listed++;
        }
    }
    VEC_LAST(&reason->misses).alike = group->count - listed;
}

/* An equation such as `T = t` names the step as well as a head does. */
static void solve_for_step(const Reasoner *reasoner, const HeadMatch *head) {
    const Slot slot = head->clause->step_slot;
    VEC_EACH (const Conjunct, equation, &head->clause->body->conjuncts) {
        if (equation->kind != CONJUNCT_COMPARISON || equation->relation != RELATION_EQUAL) {
            continue;
        }
        const Expr *const sides[] = {equation->term, equation->other};
        for (size_t i = 0; i < COUNT_OF(sides) && head->bindings[slot] == NO_SYMBOL; i++) {
            const Expr *side = sides[i];
            const Symbol value = expr_evaluate(reasoner->symbols, sides[1 - i], head->bindings);
            if ((side->kind == EXPR_VARIABLE || side->kind == EXPR_LINEAR) && side->slot == slot &&
                value != NO_SYMBOL) {
                unify(reasoner->symbols, side, value, SOLVE_LINEAR, head->bindings);
            }
        }
    }
}

static void add_attempts(Reasoner *reasoner, Reason *reason, const HeadMatch *head, Time first,
                         Time last) {
    const Clause *clause = head->clause;
    const Trial trial = {clause, clause->body, .wants_failure = reason->wants_failure};
    Attempts attempts = {0};
    const Symbol *named = ARENA_COPY(reasoner->scratch, head->bindings, clause->slot_names.count);
    for (Time step = last + 1; step-- > first;) {
        if (!rules_step_fits(reasoner->rules, clause, step, named)) {
            continue;
        }
        rules_enter_step(reasoner->rules, clause, step, head->bindings);
        attempts_add(&reasoner->attempter, trial, head->bindings, reasoner->scratch, &attempts);
    }
    VEC_EACH (AttemptGroup, group, &attempts.groups) {
        if (clause->kind == CLAUSE_EXTERNAL) {
            drop_dynamic_conditions(reasoner, clause, group);
        }
        add_group(reasoner, reason, clause, group);
    }
    reason->further += attempts.further;
    reason->is_partial |= attempts.is_partial;
}

static void add_clause(Reasoner *reasoner, Reason *reason, const Clause *written) {
    HeadMatch head;
    if (!head_match(reasoner->arena, reasoner->symbols, written, reason->atom, &head)) {
        return;
    }
    const Clause *clause = head.clause;
    Time first;
    Time last;
    rules_lifetime(reasoner->rules, clause, &first, &last);
    if (clause->step_slot != NO_ID) {
        solve_for_step(reasoner, &head);
    }
    if (!rules_narrow_steps(reasoner->rules, clause, head.bindings, &first, &last)) {
        add_step_out_of_range(reasoner, reason, &head);
        return;
    }
    add_attempts(reasoner, reason, &head, first, last);
}

static void add_rule(Reasoner *reasoner, Reason *reason) {
    if (statement_phase(reasoner->program, reason->rule) == PHASE_NEVER) {
        Definition alone = {0};
        VEC_PUSH(reasoner->scratch, &alone.ungrounded, reason->rule);
        add_ungrounded_parts(reasoner, reason, &alone);
        return;
    }
    ClauseVec clauses = {0};
    compile_body(&reasoner->rules->compiler, reason->rule, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        const HeadMatch head = {
            .clause = *clause,
            .bindings = ARENA_ARRAY(reasoner->arena, Symbol, (*clause)->slot_names.count)};
        Time first;
        Time last;
        rules_lifetime(reasoner->rules, *clause, &first, &last);
        if (first <= last) {
            add_attempts(reasoner, reason, &head, first, last);
        } else {
            add_step_out_of_range(reasoner, reason, &head);
        }
    }
}

uint32_t near_miss_progress(const NearMiss *miss) {
    const Literal *failed = miss->blockers.items[0].source;
    uint32_t progress = 0;
    VEC_EACH (const Literal, literal, &miss->statement->body) {
        progress += failed != NULL && literal->span.end <= failed->span.begin;
    }
    return progress;
}

static bool is_ungrounded(const NearMiss *miss) {
    return miss->blockers.count == 1 && miss->blockers.items[0].obstacle == OBSTACLE_NOT_GROUNDED;
}

/* A host grounds one part of many for an atom. Where it has, the others are beside the point. */
static void drop_other_parts(Reason *reason) {
    bool has_own_part = false;
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        has_own_part |= !is_ungrounded(miss) && miss->clause->phase == PHASE_STAGED;
    }
    uint32_t kept = 0;
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        reason->misses.items[kept] = *miss;
        kept += !has_own_part || !is_ungrounded(miss);
    }
    reason->misses.count = kept;
}

void find_near_misses(Reasoner *reasoner, Reason *reason) {
    if (reason->rule != NULL) {
        add_rule(reasoner, reason);
        return;
    }
    const Definition *definition =
        definition_of(reasoner->definitions, symbol_signature(reasoner->symbols, reason->atom));
    if (definition == NULL) {
        return;
    }
    IdVec origins = {0};
    if (pattern_has_hole(reasoner->symbols, reason->atom)) {
        origins = definition->origins;
    } else {
        rules_origins_of(reasoner->rules, reason->atom, reasoner->scratch, &origins);
    }
    budget_spend(&reasoner->attempter.budget, origins.count);
    VEC_EACH (const OriginId, origin, &origins) {
        const Clause *clause = reasoner->rules->origins.items[*origin].clause;
        if (clause != NULL) {
            add_clause(reasoner, reason, clause);
        }
    }
    add_ungrounded_parts(reasoner, reason, definition);
    drop_other_parts(reason);
}
