#include "reduct/match/skipped_calls.h"

#include "base/budget.h"
#include "solver/model.h"

/* Of one search for a skipped call. Beyond that, there is taken to be one. */
enum { MOST_WORK = WORK_UNIT / 10 };

static bool needs_result(const Conjunction *conjunction, const Conjunct *conjunct,
                         const Conjunct *first_call) {
    const Conjunct *end = conjunction->conjuncts.items + conjunction->conjuncts.count;
    for (const Conjunct *call = first_call; call != end; call++) {
        if (call->kind == CONJUNCT_CALL && (expr_mentions(conjunct->term, call->slot) ||
                                            expr_mentions(conjunct->other, call->slot))) {
            return true;
        }
    }
    return false;
}

/* What can be matched before that call, and the calls that follow it, are made. An atom that has
 * a result may be what binds the arguments, as in `e(X,@f(X))`, so it is matched with any. */
static Conjunction before_call(Arena *arena, const Conjunction *conjunction, const Conjunct *call) {
    Conjunction before = {0};
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM || !needs_result(conjunction, conjunct, call)) {
            VEC_PUSH(arena, &before.conjuncts, *conjunct);
        }
    }
    conjunction_find_slots(arena, &before);
    return before;
}

static bool is_skipped(Matcher *matcher, const Conjunction *conjunction, const Conjunct *call,
                       Symbol *bindings) {
    Arena *scratch = arena_new(matcher->arena);
    Conjunction before = before_call(scratch, conjunction, call);
    const uint64_t last_work = matcher->work + MOST_WORK;
    const Expr *term = conjunct_call(call);
    bool is_found = false;
    Match match = match_begin(matcher, &before, bindings);
    /* What cannot be bound is passed over here, but not within aggregates, whose tallies are kept.
     */
    Plan lenient = *match.plan;
    lenient.is_safe = true;
    match.plan = &lenient;
    while (!is_found && match_next(&match)) {
        /* Arguments that a later call gives are not known here, so they may be any. */
        const bool is_known = expr_is_bound(term, bindings);
        const Symbol needed =
            is_known ? expr_evaluate(matcher->symbols, term, bindings) : NO_SYMBOL;
        is_found = !is_known || matcher->work > last_work ||
                   (needed != NO_SYMBOL && !atoms_observed(matcher->atoms, CALL_MADE, needed));
    }
    if (is_found) {
        match_stop(&match);
    }
    arena_free(scratch);
    return is_found;
}

bool conjunction_skips_calls(Matcher *matcher, const Conjunction *conjunction, Symbol *bindings) {
    bool skips = false;
    VEC_EACH (const Conjunct, call, &conjunction->conjuncts) {
        skips = skips ||
                (call->kind == CONJUNCT_CALL && is_skipped(matcher, conjunction, call, bindings));
    }
    return skips;
}

/* clingo does try each value of a variable that is in the head. */
static bool head_fixes_calls(const Clause *clause) {
    VEC_EACH (const Conjunct, call, &clause->body->conjuncts) {
        for (Slot slot = 0; call->kind == CONJUNCT_CALL && slot < clause->slot_names.count;
             slot++) {
            if (expr_mentions(conjunct_call(call), slot) && !expr_mentions(clause->head, slot) &&
                !clause_is_parameter(clause, slot)) {
                return false;
            }
        }
    }
    return true;
}

bool clause_skips_calls(Matcher *matcher, const Clause *clause, const Symbol *instance) {
    if (head_fixes_calls(clause)) {
        return false;
    }
    Arena *scratch = arena_new(matcher->arena);
    Symbol *bindings = ARENA_ARRAY(scratch, Symbol, clause->slot_names.count);
    for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
        if (expr_mentions(clause->head, slot) || clause_is_parameter(clause, slot)) {
            bindings[slot] = instance[slot];
        }
    }
    const bool skips = conjunction_skips_calls(matcher, clause->body, bindings);
    arena_free(scratch);
    return skips;
}
