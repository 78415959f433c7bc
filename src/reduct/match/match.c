#include "reduct/match/match.h"

#include "reduct/compile/overflow.h"
#include "reduct/match/tally.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

Matcher *matcher_new(Arena *arena, Atoms *atoms) {
    return ARENA_MAKE(arena, Matcher, .arena = arena, .symbols = atoms->symbols, .atoms = atoms,
                      .tallies = tallies_new(arena));
}

static bool is_visible(const Matcher *matcher, Symbol atom) {
    return atoms_hold_at(matcher->atoms, atom, matcher->now);
}

/* For an atom that matches, if its products wrap around. */
static bool survives_overflow(Matcher *matcher, const Conjunct *atom, const Symbol *bindings) {
    if (atom->overflow == OVERFLOW_NONE ||
        !product_overflows(matcher->symbols, atom->term, bindings)) {
        return true;
    }
    if (atom->overflow == OVERFLOW_DOUBTFUL && matcher->diagnostics != NULL) {
        diagnose(matcher->diagnostics, SEVERITY_WARNING,
                 sources_locate(matcher->sources, atom->source->span),
                 "this atom matches only because a product overflows; whether clingo found that "
                 "instance depends on its order of joins, and the answer takes it that it did");
        matcher->diagnostics = NULL;
    }
    return atom->overflow == OVERFLOW_DOUBTFUL;
}

static bool test_aggregate(Matcher *matcher, const Conjunct *aggregate, Symbol *bindings) {
    const Tally *tally = tally_of(matcher, aggregate->collection, bindings);
    if (aggregate->source != NULL && tally_is_huge(matcher->symbols, tally, bindings)) {
        matcher->huge_sum = aggregate->source;
    }
    return tally_satisfies(matcher->symbols, tally, bindings);
}

static bool index_has_match(Matcher *matcher, AtomIndex *index, const Expr *pattern,
                            Symbol *bindings) {
    const AtomRange range = atoms_lookup(matcher->atoms, index, pattern, bindings);
    for (const Symbol *atom = range.begin; atom != range.end; atom++) {
        if (is_visible(matcher, *atom) &&
            unify(matcher->symbols, pattern, *atom, SOLVE_LINEAR, bindings)) {
            return true;
        }
    }
    return false;
}

bool matcher_sees(Matcher *matcher, const Expr *pattern, Symbol *bindings) {
    if (!expr_has_wildcard(pattern)) {
        return is_visible(matcher, expr_find(matcher->symbols, pattern, bindings));
    }
    return index_has_match(matcher, atoms_index(matcher->atoms, pattern, bindings), pattern,
                           bindings);
}

static bool test_negation(Matcher *matcher, const Move *move, Symbol *bindings) {
    const Expr *atom = move->conjunct->term;
    const bool seen = move->by_index
                          ? index_has_match(matcher, move->index, atom, bindings)
                          : is_visible(matcher, expr_find(matcher->symbols, atom, bindings));
    if (move->conjunct->kind == CONJUNCT_PRESENT) {
        return seen;
    }
    return !seen && expr_is_defined(matcher->symbols, atom, bindings);
}

static bool interval_ends(Symbols *symbols, const Conjunct *interval, const Symbol *bindings,
                          int32_t *low, int32_t *high) {
    return symbol_as_number(symbols, expr_evaluate(symbols, interval->term, bindings), low) &&
           symbol_as_number(symbols, expr_evaluate(symbols, interval->other, bindings), high);
}

static bool test_interval(Symbols *symbols, const Conjunct *interval, const Symbol *bindings) {
    int32_t low;
    int32_t high;
    int32_t number;
    return symbol_as_number(symbols, bindings[interval->slot], &number) &&
           interval_ends(symbols, interval, bindings, &low, &high) && low <= number &&
           number <= high;
}

static bool test(Matcher *matcher, const Move *move, Symbol *bindings) {
    Symbols *symbols = matcher->symbols;
    const Conjunct *conjunct = move->conjunct;
    switch (conjunct->kind) {
    case CONJUNCT_HEAD:
        bindings[conjunct->slot] = expr_evaluate(symbols, conjunct->term, bindings);
        return bindings[conjunct->slot] != NO_SYMBOL;
    case CONJUNCT_ATOM:
        bindings[conjunct->slot] = expr_find(symbols, conjunct->term, bindings);
        return is_visible(matcher, bindings[conjunct->slot]) &&
               survives_overflow(matcher, conjunct, bindings);
    case CONJUNCT_ABSENT:
    case CONJUNCT_PRESENT:
        return test_negation(matcher, move, bindings);
    case CONJUNCT_COMPARISON:
        return relation_holds(symbols, expr_evaluate(symbols, conjunct->term, bindings),
                              conjunct->relation,
                              expr_evaluate(symbols, conjunct->other, bindings));
    case CONJUNCT_INTERVAL:
        return test_interval(symbols, conjunct, bindings);
    case CONJUNCT_CALL:
    case CONJUNCT_THEORY:
        return atoms_hold(matcher->atoms, expr_find(symbols, conjunct->term, bindings)) ==
               (conjunct->kind == CONJUNCT_CALL);
    case CONJUNCT_DEFINED:
        return expr_is_defined(symbols, conjunct->term, bindings);
    case CONJUNCT_AGGREGATE:
        return test_aggregate(matcher, conjunct, bindings);
    default:
        return false;
    }
}

static void unbind(const Move *move, Symbol *bindings) {
    for (uint32_t i = 0; i < move->binds.count; i++) {
        bindings[move->binds.items[i]] = NO_SYMBOL;
    }
}

static Cursor *cursor_at(const Match *match, uint32_t level) {
    return &match->matcher->cursors.items[match->first_cursor + level];
}

static bool next_atom(const Match *match, const Move *move, AtomRange *range) {
    Matcher *matcher = match->matcher;
    while (range->begin != range->end) {
        const Symbol atom = *range->begin++;
        matcher->work++;
        if (is_visible(matcher, atom) &&
            unify(matcher->symbols, move->conjunct->term, atom, SOLVE_LINEAR, match->bindings) &&
            survives_overflow(matcher, move->conjunct, match->bindings)) {
            if (move->conjunct->kind == CONJUNCT_ATOM) {
                match->bindings[move->conjunct->slot] = atom;
            }
            return true;
        }
        unbind(move, match->bindings);
    }
    return false;
}

/* The move's next match, or false with its variables unbound. */
static bool resume(const Match *match, uint32_t level) {
    const Move *move = &match->plan->moves.items[level];
    Cursor *cursor = cursor_at(match, level);
    unbind(move, match->bindings);
    if (matcher_is_spent(match->matcher)) {
        return false;
    }
    if (move->kind == MOVE_SCAN) {
        guard_tick(arena_guard(match->matcher->arena));
        return next_atom(match, move, &cursor->atoms);
    }
    if ((move->kind != MOVE_ENUMERATE && move->kind != MOVE_GUESS) ||
        cursor->numbers.next > cursor->numbers.last) {
        return false;
    }
    guard_tick(arena_guard(match->matcher->arena));
    match->matcher->work++;
    match->bindings[move->binds.items[0]] =
        symbol_number(match->matcher->symbols, (int32_t)cursor->numbers.next++);
    return true;
}

static Cursor first_cursor(const Match *match, const Move *move) {
    Matcher *matcher = match->matcher;
    int32_t low;
    int32_t high;
    SlotRange range;
    if (move->kind == MOVE_SCAN) {
        return (Cursor){.atoms = atoms_lookup(matcher->atoms, move->index, move->conjunct->term,
                                              match->bindings)};
    }
    if (move->kind == MOVE_ENUMERATE &&
        interval_ends(matcher->symbols, move->conjunct, match->bindings, &low, &high)) {
        return (Cursor){.numbers = {low, high}};
    }
    if (move->kind == MOVE_GUESS &&
        inequalities_bound(matcher->arena, matcher->symbols, match->conjunction, match->bindings,
                           move->binds.items[0], &range)) {
        return (Cursor){.numbers = {range.low, range.high}};
    }
    return (Cursor){.numbers = {1, 0}};
}

/* The move's first match, or false with its variables unbound. */
static bool enter(const Match *match, uint32_t level) {
    Matcher *matcher = match->matcher;
    Symbol *bindings = match->bindings;
    const Move *move = &match->plan->moves.items[level];
    bool matched;
    switch (move->kind) {
    case MOVE_TEST:
        matched = test(matcher, move, bindings);
        break;
    case MOVE_UNIFY:
        matched = unify(
            matcher->symbols, move->pattern, expr_evaluate(matcher->symbols, move->value, bindings),
            move->conjunct->kind == CONJUNCT_HEAD ? SOLVE_BIJECTIVE : SOLVE_LINEAR, bindings);
        break;
    case MOVE_ASSIGN:
        matched = unify(matcher->symbols, move->pattern,
                        tally_of(matcher, move->conjunct->collection, bindings)->value,
                        SOLVE_LINEAR, bindings);
        break;
    default:
        *cursor_at(match, level) = first_cursor(match, move);
        return resume(match, level);
    }
    if (!matched) {
        unbind(move, bindings);
    }
    return matched;
}

Match match_begin(Matcher *matcher, Conjunction *conjunction, Symbol *bindings) {
    const Plan *plan = plan_for(matcher->atoms, conjunction, bindings);
    const Match match = {matcher, conjunction, plan, bindings, matcher->cursors.count, false};
    VEC_RESERVE(matcher->arena, &matcher->cursors, plan->moves.count);
    matcher->cursors.count += plan->moves.count;
    return match;
}

static bool can_match(const Match *match) {
    return match->plan->is_safe || (match->matcher->is_lenient && !match->plan->is_void);
}

static bool is_within_ranges(const Match *match) {
    VEC_EACH (const SlotRange, range, &match->plan->ranges) {
        int32_t number;
        if (symbol_as_number(match->matcher->symbols, match->bindings[range->slot], &number) &&
            (number < range->low || number > range->high)) {
            return false;
        }
    }
    return true;
}

bool match_next(Match *match) {
    const uint32_t move_count = match->plan->moves.count;
    /* The moves before `level` have matched. */
    uint32_t level = match->has_begun ? move_count : 0;
    bool advancing = !match->has_begun && can_match(match);
    match->has_begun = true;
    for (;;) {
        if (advancing && level == move_count) {
            if (is_within_ranges(match)) {
                return true;
            }
            advancing = false;
        }
        if (!advancing && level == 0) {
            match->matcher->cursors.count = match->first_cursor;
            return false;
        }
        advancing = advancing ? enter(match, level) : resume(match, --level);
        level += advancing;
    }
}

/* Narrows the cursor to one of its candidates. */
static void draw(const Move *move, Cursor *cursor, Sample *sample) {
    const bool is_scan = move->kind == MOVE_SCAN;
    const int64_t count = is_scan ? cursor->atoms.end - cursor->atoms.begin
                                  : cursor->numbers.last - cursor->numbers.next + 1;
    if (count <= 0) {
        return;
    }
    const int64_t drawn = hash_id(++sample->seed) % count;
    if (is_scan) {
        cursor->atoms = (AtomRange){cursor->atoms.begin + drawn, cursor->atoms.begin + drawn + 1};
    } else {
        cursor->numbers.last = cursor->numbers.next += drawn;
    }
    sample->weight *= (double)count;
    sample->work += sample->weight;
}

bool match_sample(Match *match, Sample *sample) {
    bool matched = can_match(match);
    for (uint32_t level = 0; matched && level < match->plan->moves.count; level++) {
        const Move *move = &match->plan->moves.items[level];
        if (move->kind == MOVE_SCAN || move->kind == MOVE_ENUMERATE || move->kind == MOVE_GUESS) {
            *cursor_at(match, level) = first_cursor(match, move);
            draw(move, cursor_at(match, level), sample);
            matched = resume(match, level);
        } else {
            matched = enter(match, level);
        }
    }
    return matched;
}

void match_stop(Match *match) {
    VEC_EACH (const Move, move, &match->plan->moves) {
        unbind(move, match->bindings);
    }
    match->matcher->cursors.count = match->first_cursor;
}
