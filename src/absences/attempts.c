/* Each conjunct is matched on its own. One that has no match fails, and stays failed however its
 * other variables are bound. One that has matches is branched on, and the order decides what gets
 * the blame: whatever comes first is taken as given. So input comes before derived atoms, and the
 * head's own predicate comes last: `reach(5)` lacks `reach(4)`, where `edge(4,5)` holds, rather
 * than an edge from every node that was reached. Beside atoms that differ between models, all that
 * is the same in each counts as input.
 *
 * A true choice is no such given: in a subtour, `reach(3)` has `in(4,3)` and lacks `reach(4)`, but
 * what went wrong is that `in(2,3)` was not chosen. So there the other order is tried as well.
 *
 * Nor is an atom paired with itself. `:- at(X,P), at(Y,P), X != Y.` does not nearly fire for X = Y,
 * but for the two true atoms that are most alike, of which one is in another place. The same goes
 * for a rule that would need `with(ed,ed)`, where `with` is between two guests.
 *
 * Once something has failed, only narrow branches are taken, to fill in values. A derived atom
 * gets none from the head's own predicate, which would ask for one leap from wherever the
 * derivation has got to. The recursion here is as deep as the rule has variables. */
#include "absences/attempts.h"

#include "absences/head_match.h"
#include "absences/nearest.h"
#include "problem/near_names.h"
#include "reduct/terms/unify.h"

enum {
    NARROW = 4,
    MOST_SAMPLES = 3,
    MOST_LEADS = 32,   /* samples, where each lacks only atoms that are worth following */
    MOST_STARTS = 200, /* true atoms from which another choice is looked for */
    MOST_WORK = 5 * WORK_UNIT,
};

/* A conjunct as a conjunction of its own. */
typedef struct {
    Conjunction alone;
    bool is_input, is_recursive;
    const Definition *chosen; /* its predicate's, if that has choices; else NULL */
} Piece;

typedef struct Pieces {
    const Conjunction *whole;
    Piece *each;
} Pieces;

typedef struct {
    uint32_t level; /* at which it was settled, from 1; 0 while it is open */
    bool fails;
    bool is_put_off; /* each of its matches needs an atom that pairs something with itself */
} Settlement;

typedef struct {
    Attempter *attempter;
    Trial trial;
    Piece *pieces;
    Settlement *standings;
    uint32_t count;
    Symbol *bindings;
    Arena *arena;
    Attempts *attempts;
    IdVec failed;
    uint32_t declined;   /* the position of an atom that must be a choice not taken, or NO_ID */
    uint64_t last_work;  /* of the matcher, at which this join stops */
    uint32_t unlikeness; /* as in AttemptEnd */
    bool is_lone;
} Join;

static const Conjunct *conjunct_at(const Join *join, uint32_t position) {
    return &join->trial.conjunction->conjuncts.items[position];
}

static Piece new_piece(const Attempter *attempter, const Clause *clause, const Conjunct *conjunct) {
    const Symbols *symbols = attempter->matcher->symbols;
    Piece piece = {.alone = *conjunction_of(attempter->arena, conjunct)};
    Signature head;
    Signature own;
    if (conjunct->kind == CONJUNCT_ATOM) {
        const bool is_named = expr_signature(symbols, conjunct->term, &own);
        const Definition *definition = is_named ? definition_of(attempter->definitions, own) : NULL;
        piece.chosen = definition != NULL && definition->choices.count > 0 ? definition : NULL;
        const Dependencies *dependencies = attempter->definitions->dependencies;
        piece.is_input = definitions_is_input(attempter->definitions, symbols, conjunct->term) ||
                         (is_named && predicate_openness(dependencies, own) != OPENNESS_OPEN &&
                          body_openness(dependencies, clause->statement) == OPENNESS_OPEN);
        piece.is_recursive = is_named && clause->head != NULL &&
                             expr_signature(symbols, clause->head, &head) &&
                             signature_equal(head, own);
    } else {
        piece.is_input = conjunct->kind != CONJUNCT_PRESENT;
    }
    return piece;
}

/* Kept, since they hold the matcher's plans. */
static Piece *pieces_of(Attempter *attempter, Trial trial) {
    const Conjunction *whole = trial.conjunction;
    TableProbe probe =
        table_probe(&attempter->pieces_by_conjunction, hash_id((uint32_t)(uintptr_t)whole));
    for (uint32_t id; table_next(&probe, &id);) {
        if (attempter->pieces.items[id].whole == whole) {
            return attempter->pieces.items[id].each;
        }
    }
    Piece *each = ARENA_ARRAY(attempter->arena, Piece, whole->conjuncts.count);
    for (uint32_t i = 0; i < whole->conjuncts.count; i++) {
        each[i] = new_piece(attempter, trial.clause, &whole->conjuncts.items[i]);
    }
    table_add(attempter->arena, &attempter->pieces_by_conjunction, probe.hash,
              attempter->pieces.count);
    VEC_PUSH(attempter->arena, &attempter->pieces, (Pieces){whole, each});
    return each;
}

static uint32_t most_samples(const Join *join) {
    if (join->attempter->is_thorough) {
        return MOST_LEADS;
    }
    VEC_EACH (const uint32_t, position, &join->failed) {
        if (join->pieces[*position].is_input) {
            return MOST_SAMPLES;
        }
    }
    return join->failed.count == 0 ? MOST_SAMPLES : MOST_LEADS;
}

/* Whether the conjunct is a false atom that some choice offers. */
static bool is_declined(const Join *join, uint32_t position) {
    Matcher *matcher = join->attempter->matcher;
    const Expr *atom = conjunct_at(join, position)->term;
    return join->standings[position].fails &&
           definition_offers(join->pieces[position].chosen, join->arena, matcher,
                             pattern_of_expr(matcher->symbols, atom, join->bindings));
}

/* With `jointly`, it is the open conjuncts that fail. */
static void record(Join *join, bool jointly) {
    join->failed.count = 0;
    for (uint32_t i = 0; i < join->count; i++) {
        if (jointly ? join->standings[i].level == 0 : join->standings[i].fails) {
            VEC_PUSH(join->arena, &join->failed, i);
        }
    }
    if ((join->failed.count == 0 && join->trial.wants_failure) ||
        (join->declined != NO_ID && !is_declined(join, join->declined))) {
        return;
    }
    const AttemptEnd outcome = {.symbols = join->attempter->matcher->symbols,
                                .trial = join->trial,
                                .bindings = join->bindings,
                                .failed = &join->failed,
                                .fail_jointly = jointly,
                                .is_lone = join->is_lone,
                                .unlikeness = join->unlikeness,
                                .most_samples = most_samples(join)};
    attempts_offer(join->attempts, join->arena, &outcome);
}

/* Nothing has failed, and the open conjuncts can only bind their variables together: `1 < X < 5`.
 */
static void finish_jointly(Join *join) {
    Conjunction rest = {0};
    for (uint32_t i = 0; i < join->count; i++) {
        if (join->standings[i].level == 0) {
            VEC_PUSH(join->arena, &rest.conjuncts, *conjunct_at(join, i));
        }
    }
    conjunction_find_slots(join->arena, &rest);
    Match match = match_begin(join->attempter->matcher, &rest, join->bindings);
    const bool holds = match_next(&match);
    record(join, !holds);
    if (holds) {
        match_stop(&match);
    }
}

/* Up to NARROW + 1. NO_ID if the conjunct cannot be matched yet. */
static uint32_t count_matches(const Join *join, Piece *piece) {
    Matcher *matcher = join->attempter->matcher;
    matcher->work++;
    if (!plan_for(matcher->atoms, &piece->alone, join->bindings)->is_safe) {
        return NO_ID;
    }
    Match match = match_begin(matcher, &piece->alone, join->bindings);
    uint32_t count = 0;
    while (match_next(&match)) {
        if (++count > NARROW) {
            match_stop(&match);
            break;
        }
    }
    return count;
}

typedef struct {
    uint32_t bound, unbound;
} SlotCounts;

/* The slot that takes the matched atom itself is no variable. */
static SlotCounts count_slots(const Join *join, uint32_t position) {
    const Conjunct *conjunct = conjunct_at(join, position);
    const bool has_own = conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_HEAD;
    SlotCounts counts = {0};
    VEC_EACH (const Slot, slot, &join->pieces[position].alone.slots) {
        if (!has_own || *slot != conjunct->slot) {
            counts.bound += join->bindings[*slot] != NO_SYMBOL;
            counts.unbound += join->bindings[*slot] == NO_SYMBOL;
        }
    }
    return counts;
}

static bool has_equal_variables(const Expr *atom, const Symbol *bindings) {
    for (uint32_t i = 0; i < atom->argument_count; i++) {
        for (uint32_t j = 0; j < i; j++) {
            const Expr *left = atom->arguments[i];
            const Expr *right = atom->arguments[j];
            if (left->kind == EXPR_VARIABLE && right->kind == EXPR_VARIABLE &&
                left->slot != right->slot && bindings[left->slot] == bindings[right->slot]) {
                return true;
            }
        }
    }
    return false;
}

/* Whether an open conjunct has become an atom that pairs something with itself. */
static bool needs_self_pair(const Join *join) {
    Symbols *symbols = join->attempter->matcher->symbols;
    for (uint32_t i = 0; i < join->count; i++) {
        const Conjunct *open = conjunct_at(join, i);
        if (join->standings[i].level != 0 || open->kind != CONJUNCT_ATOM ||
            join->pieces[i].is_input || open->term->kind != EXPR_FUNCTION ||
            !has_equal_variables(open->term, join->bindings)) {
            continue;
        }
        const Symbol atom = expr_evaluate(symbols, open->term, join->bindings);
        if (atom != NO_SYMBOL &&
            definitions_need_two(join->attempter->definitions, join->arena, symbols, atom)) {
            return true;
        }
    }
    return false;
}

typedef enum { TURN_FORCED, TURN_INPUT, TURN_OTHER, TURN_RECURSIVE, TURN_PUT_OFF, TURN_NEVER } Turn;

typedef struct {
    uint32_t position;
    Turn turn;
    double width;
    bool opens_range; /* it is input that shares no variable with what is bound */
} Branch;

/* A second range would multiply the first, so it has no precedence. */
static Branch branch_on(const Join *join, uint32_t position, uint32_t matches, bool has_range) {
    const Conjunct *conjunct = conjunct_at(join, position);
    const Piece *piece = &join->pieces[position];
    Branch branch = {position, piece->is_recursive ? TURN_RECURSIVE : TURN_OTHER, matches, false};
    if (join->standings[position].is_put_off) {
        branch.turn = TURN_PUT_OFF;
    } else if (conjunct->kind != CONJUNCT_ATOM && conjunct->kind != CONJUNCT_INTERVAL) {
        branch.turn = TURN_FORCED;
    } else if (piece->is_input) {
        branch.opens_range = matches > 1 && count_slots(join, position).bound == 0;
        branch.turn = branch.opens_range && has_range ? TURN_OTHER : TURN_INPUT;
    }
    if (matches > NARROW && conjunct->kind == CONJUNCT_ATOM) {
        branch.width +=
            atoms_estimate(join->attempter->matcher->atoms, conjunct->term, join->bindings);
    }
    return branch;
}

/* Matching it would make up a result for a call that has none. */
static bool needs_failed_call(const Join *join, uint32_t position) {
    const IdVec *slots = &join->pieces[position].alone.slots;
    for (uint32_t i = 0; i < join->count; i++) {
        const Conjunct *call = conjunct_at(join, i);
        if (call->kind == CONJUNCT_CALL && join->standings[i].fails &&
            join->bindings[call->slot] == NO_SYMBOL &&
            ids_contain(slots->items, slots->count, call->slot)) {
            return true;
        }
    }
    return false;
}

/* Settles the conjuncts that bind nothing or have no match, and picks one of the others. */
static Branch settle(Join *join, uint32_t level, bool has_range) {
    Branch best = {.turn = TURN_NEVER};
    for (uint32_t i = 0; i < join->count; i++) {
        const uint32_t matches = join->standings[i].level == 0 && !needs_failed_call(join, i)
                                     ? count_matches(join, &join->pieces[i])
                                     : NO_ID;
        if (matches == NO_ID) {
            continue;
        }
        if (matches == 0 || count_slots(join, i).unbound == 0) {
            join->standings[i] = (Settlement){.level = level, .fails = matches == 0};
            continue;
        }
        const Branch branch = branch_on(join, i, matches, has_range);
        if (branch.turn < best.turn || (branch.turn == best.turn && branch.width < best.width)) {
            best = branch;
        }
    }
    return best;
}

static void descend(Join *join, uint32_t level, bool has_range);

static bool has_reflexive_comparison(const Join *join) {
    for (uint32_t i = 0; i < join->count; i++) {
        if (join->standings[i].level == 0 &&
            comparison_is_reflexive(join->attempter->matcher->symbols, conjunct_at(join, i),
                                    join->bindings)) {
            return true;
        }
    }
    return false;
}

/* Binds what is unbound in `term` as if it matched `value`, whatever the rest of it is. */
static void borrow_values(Symbols *symbols, const Expr *term, Symbol value, Symbol *bindings) {
    if (term->kind != EXPR_FUNCTION) {
        unify(symbols, term, value, SOLVE_LINEAR, bindings);
    } else if (symbol_kind(symbols, value) == KIND_FUNCTION &&
               signature_equal(symbol_signature(symbols, value), term->signature)) {
        for (uint32_t i = 0; i < term->argument_count; i++) {
            borrow_values(symbols, term->arguments[i], symbol_arguments(symbols, value)[i],
                          bindings);
        }
    }
}

/* The conjunct matches only atoms that others have. So it fails, with the values of the true atom
 * that comes nearest to matching it, or with none. */
static void try_partner(Join *join, uint32_t position, uint32_t level, bool has_range) {
    Matcher *matcher = join->attempter->matcher;
    Symbols *symbols = matcher->symbols;
    const Expr *term = conjunct_at(join, position)->term;
    const SymbolVec *atoms = &atoms_extension(matcher->atoms, term->signature)->atoms;
    const Shortlist partners =
        budget_spend(&join->attempter->pairings, atoms->count)
            ? atoms_most_like(symbols, atoms, pattern_of_expr(symbols, term, join->bindings),
                              WRITTEN_IN_PROGRAM)
            : (Shortlist){0};
    Join paired = *join;
    paired.is_lone = true;
    join->standings[position].fails = true;
    for (uint32_t i = 0; i < partners.count && paired.is_lone; i++) {
        paired.bindings =
            ARENA_COPY(join->arena, join->bindings, join->trial.clause->slot_names.count);
        borrow_values(symbols, term, partners.ids[i], paired.bindings);
        const Symbol atom = expr_evaluate(symbols, term, paired.bindings);
        paired.unlikeness = partners.distances[i];
        paired.is_lone = atom == NO_SYMBOL || atoms_hold(matcher->atoms, atom) ||
                         has_reflexive_comparison(&paired);
    }
    if (paired.is_lone) {
        paired.bindings = join->bindings;
        record(&paired, false); /* to fill in its values could make it the same atom again */
    } else {
        descend(&paired, level + 1, has_range);
    }
    join->standings[position].fails = false;
    join->failed = paired.failed;
}

static void take_branch(Join *join, Branch branch, uint32_t level, bool has_range) {
    Matcher *matcher = join->attempter->matcher;
    join->standings[branch.position].level = level;
    Match match = match_begin(matcher, &join->pieces[branch.position].alone, join->bindings);
    bool is_repeated = false;
    bool is_taken = false;
    bool is_self_paired = false;
    while (match_next(&match)) {
        if (is_taken && matcher->work > join->last_work) {
            join->attempts->is_partial = true;
            match_stop(&match);
            break;
        }
        if (has_reflexive_comparison(join) &&
            atom_is_repeated(matcher->symbols, join->trial.conjunction, branch.position,
                             join->bindings)) {
            is_repeated = true;
        } else if (branch.turn != TURN_PUT_OFF && needs_self_pair(join)) {
            is_self_paired = true;
        } else {
            is_taken = true;
            descend(join, level + 1, has_range || branch.opens_range);
        }
    }
    if (!is_taken && is_repeated) {
        try_partner(join, branch.position, level, has_range);
    } else if (!is_taken && is_self_paired) {
        /* The other conjuncts bind its variables instead, if they can. */
        join->standings[branch.position] = (Settlement){.is_put_off = true};
        descend(join, level + 1, has_range);
        join->standings[branch.position] = (Settlement){0};
    }
}

/* The attempts that start from a true atom of the head's predicate, and lack the choice. */
static void try_other_choices(Join *join, uint32_t choice, uint32_t level, bool has_range) {
    for (uint32_t i = 0; i < join->count; i++) {
        const bool is_start = join->standings[i].level == 0 && join->pieces[i].is_recursive;
        const uint32_t matches = is_start ? count_matches(join, &join->pieces[i]) : NO_ID;
        if (matches == NO_ID) {
            continue;
        }
        const Branch branch = branch_on(join, i, matches, has_range);
        if (branch.width <= MOST_STARTS) {
            join->standings[choice].level = 0;
            join->declined = choice;
            take_branch(join, branch, level, has_range);
            join->declined = NO_ID;
            return;
        }
    }
}

static void descend(Join *join, uint32_t level, bool has_range) {
    guard_tick(arena_guard(join->arena));
    const Branch branch = settle(join, level, has_range);
    bool is_blocked = false;
    bool is_open = false;
    bool lacks_derived = false;
    for (uint32_t i = 0; i < join->count; i++) {
        is_blocked |= join->standings[i].fails;
        is_open |= join->standings[i].level == 0;
        lacks_derived |= join->standings[i].fails && !join->pieces[i].is_input;
    }
    const bool fills_in =
        branch.width <= NARROW && !(lacks_derived && branch.turn == TURN_RECURSIVE);
    if (branch.turn != TURN_NEVER && (!is_blocked || fills_in)) {
        take_branch(join, branch, level, has_range);
        if (!is_blocked && branch.turn == TURN_OTHER &&
            join->pieces[branch.position].chosen != NULL && join->declined == NO_ID &&
            join->trial.conjunction == join->trial.clause->body) {
            try_other_choices(join, branch.position, level, has_range);
        }
    } else if (is_open && !is_blocked) {
        finish_jointly(join);
    } else {
        record(join, false);
    }
    for (uint32_t i = 0; i < join->count; i++) {
        if (join->standings[i].level == level) {
            join->standings[i] = (Settlement){0};
        }
    }
}

void attempts_add(Attempter *attempter, Trial trial, Symbol *bindings, Arena *arena,
                  Attempts *attempts) {
    const uint64_t work = attempter->matcher->work;
    const uint32_t count = trial.conjunction->conjuncts.count;
    const int64_t left = attempter->budget.steps;
    Join join = {.attempter = attempter,
                 .trial = trial,
                 .pieces = pieces_of(attempter, trial),
                 .standings = ARENA_ARRAY(arena, Settlement, count),
                 .count = count,
                 .arena = arena,
                 .attempts = attempts,
                 .declined = NO_ID,
                 .last_work = work + (uint64_t)(left < 0           ? 0
                                                : left < MOST_WORK ? left
                                                                   : MOST_WORK)};
    join.bindings = bindings;
    descend(&join, 1, false);
    budget_spend(&attempter->budget, (int64_t)(attempter->matcher->work - work));
}
