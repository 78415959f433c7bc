/* How far to follow a recursion. It is left where it has no base case, where it keeps meeting other
 * blockers, as it does on stepping back past time 0, and where nothing bounds it. */
#include "absences/reasoner.h"

#include "reduct/terms/arithmetic.h"

enum {
    HEAVIEST_BURDEN = 2,
    LONGEST_DRIFT = 100,
    LARGEST_TERM = 10000,
    KIN_DISTANCE = 16,
};

/* Whether the instance takes a value from a true atom, of which there are only so many. */
static bool is_anchored(const Reasoner *reasoner, const NearMiss *miss) {
    VEC_EACH (const Conjunct, conjunct, &miss->clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM && conjunct->term->kind != EXPR_SYMBOL &&
            atoms_hold(reasoner->matcher->atoms,
                       expr_find(reasoner->symbols, conjunct->term, miss->bindings))) {
            return true;
        }
    }
    return miss->clause->step_slot != NO_ID;
}

/* The reason, or the nearest not far above it, that has the atom's predicate; else NULL. */
static const Reason *kin_of(const Reasons *reasons, ReasonId id, Pattern atom) {
    const Symbols *symbols = reasons->reasoner->symbols;
    for (uint32_t i = 0; i < KIN_DISTANCE && id != NO_ID; i++) {
        const Reason *above = &reasons->list.items[id];
        if (signature_equal(symbol_signature(symbols, above->atom),
                            symbol_signature(symbols, atom))) {
            return above;
        }
        id = above->parent;
    }
    return NULL;
}

bool recursion_recurs(const Reasons *reasons, ReasonId id, Pattern atom) {
    return kin_of(reasons, id, atom) != NULL;
}

bool conjunct_has_predicate(const Conjunct *conjunct, Signature signature) {
    return (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT) &&
           conjunct->term->kind == EXPR_FUNCTION &&
           signature_equal(conjunct->term->signature, signature);
}

Shift shift_of(const Expr *atom, uint32_t position) {
    const Expr *term = atom->kind == EXPR_FUNCTION ? atom->arguments[position] : atom;
    if (term->kind == EXPR_LINEAR && term->factor == 1) {
        return (Shift){term->slot, term->offset};
    }
    return (Shift){term->kind == EXPR_VARIABLE ? term->slot : NO_ID, 0};
}

/* No choice and no other derivation could lift it. */
static bool is_for_good(const Reasoner *reasoner, const Blocker *blocker) {
    const Expr atom = {.kind = EXPR_SYMBOL, .symbol = blocker->atom};
    return blocker->obstacle == OBSTACLE_MISSING
               ? definitions_is_input(reasoner->definitions, reasoner->symbols, &atom)
               : blocker->obstacle == OBSTACLE_COMPARISON ||
                     blocker->obstacle == OBSTACLE_UNDEFINED ||
                     blocker->obstacle == OBSTACLE_OTHER_HEAD;
}

/* What stands in the way of a near miss of reason `id`, apart from the recursion. */
static uint32_t burden_of(const Reasons *reasons, ReasonId id, const NearMiss *miss) {
    uint32_t burden = 0;
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (is_for_good(reasons->reasoner, blocker)) {
            return HEAVIEST_BURDEN + 1;
        }
        if (miss->blockers.count > 1 && (blocker->obstacle != OBSTACLE_MISSING ||
                                         !recursion_recurs(reasons, id, blocker->atom))) {
            burden = 1;
        }
    }
    return burden;
}

static void span_symbol(const Symbols *symbols, Symbol symbol, NumberSpan *span) {
    int32_t number;
    if (symbol == NO_SYMBOL) {
        return;
    }
    if (symbol_as_number(symbols, symbol, &number)) {
        span_widen(span, number);
    } else if (symbol_kind(symbols, symbol) == KIND_FUNCTION) {
        for (uint32_t i = 0; i < symbol_signature(symbols, symbol).arity; i++) {
            span_symbol(symbols, symbol_arguments(symbols, symbol)[i], span);
        }
    }
}

static void span_expr(const Symbols *symbols, const Expr *expr, NumberSpan *span) {
    if (expr != NULL && expr->kind == EXPR_SYMBOL) {
        span_symbol(symbols, expr->symbol, span);
    }
    for (uint32_t i = 0; expr != NULL && i < expr->argument_count; i++) {
        span_expr(symbols, expr->arguments[i], span);
    }
}

/* A recursion can end at a true atom, or at a number in one of its rules. So these, and the atom
 * where it starts, span the numbers within which it is followed however long it is. */
static void span_recursion(Reasoner *reasoner, const Reason *reason) {
    const Symbols *symbols = reasoner->symbols;
    const Signature signature = symbol_signature(symbols, reason->atom);
    if (reason->drift == 0) {
        span_symbol(symbols, reason->atom, &reasoner->span);
    }
    if (!table_insert(reasoner->arena, &reasoner->spanned, signature_hash(signature))) {
        return;
    }
    const Extension *extension = atoms_extension(reasoner->matcher->atoms, signature);
    for (uint32_t i = 0; extension != NULL && i < extension->atoms.count; i++) {
        span_symbol(symbols, extension->atoms.items[i], &reasoner->span);
    }
    VEC_EACH (const OriginId, id, &definition_of(reasoner->definitions, signature)->origins) {
        const Clause *clause = reasoner->rules->origins.items[*id].clause;
        VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
            span_expr(symbols, conjunct->term, &reasoner->span);
            span_expr(symbols, conjunct->other, &reasoner->span);
        }
    }
}

static bool leaves_span(const Reasoner *reasoner, Pattern atom) {
    NumberSpan span = reasoner->span;
    span_symbol(reasoner->symbols, atom, &span);
    return span.least < reasoner->span.least || span.most > reasoner->span.most;
}

Reason recursion_step(Reasons *reasons, ReasonId id, const NearMiss *miss) {
    const Reason *reason = &reasons->list.items[id];
    /* A rule without variables cannot lead on for ever. */
    const bool drifts = miss->clause != NULL && miss->clause->head != NULL &&
                        miss->clause->head->kind != EXPR_SYMBOL &&
                        !is_anchored(reasons->reasoner, miss);
    if (drifts) {
        span_recursion(reasons->reasoner, reason);
    }
    return (Reason){.parent = id,
                    .needed_by = miss->statement,
                    .progress = near_miss_progress(miss),
                    .drift = drifts ? reason->drift + 1 : 0,
                    .burden = reason->burden + burden_of(reasons, id, miss),
                    .is_in_recursion = reason->is_in_recursion};
}

static uint32_t expr_size(const Symbols *symbols, const Expr *expr) {
    uint32_t size = expr->kind == EXPR_SYMBOL && expr->symbol != NO_SYMBOL
                        ? pattern_size(symbols, expr->symbol, LARGEST_TERM)
                        : 1;
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        size += expr_size(symbols, expr->arguments[i]);
    }
    return size;
}

static uint32_t largest_argument(const Symbols *symbols, Pattern atom) {
    uint32_t largest = 1;
    for (uint32_t i = 0; i < symbol_signature(symbols, atom).arity; i++) {
        const uint32_t size =
            pattern_size(symbols, symbol_arguments(symbols, atom)[i], LARGEST_TERM);
        largest = size > largest ? size : largest;
    }
    return largest;
}

static uint32_t largest_true_argument(const Reasons *reasons) {
    Reasoner *reasoner = reasons->reasoner;
    if (reasoner->largest_argument == 0) {
        reasoner->largest_argument = 1;
        VEC_EACH (const Symbol, atom, &reasons->world->model->atoms) {
            const uint32_t size = largest_argument(reasoner->symbols, *atom);
            reasoner->largest_argument =
                size > reasoner->largest_argument ? size : reasoner->largest_argument;
        }
    }
    return reasoner->largest_argument;
}

/* A recursion that takes terms apart needs ever larger ones. It can end at a term of the model, or
 * at a head that holds the atom where it started, so it is given up once it is larger than both. */
static bool has_outgrown(const Reasons *reasons, const Reason *needed, uint32_t size) {
    const Reasoner *reasoner = reasons->reasoner;
    const Symbols *symbols = reasoner->symbols;
    const Reason *kin = kin_of(reasons, needed->parent, needed->atom);
    if (pattern_size(symbols, kin->atom, size) == size ||
        largest_argument(symbols, needed->atom) <= largest_true_argument(reasons)) {
        return false;
    }
    uint32_t first_size = size;
    for (; kin != NULL && pattern_size(symbols, kin->atom, size) < first_size;
         kin = kin_of(reasons, kin->parent, kin->atom)) {
        first_size = pattern_size(symbols, kin->atom, size);
    }
    VEC_EACH (
        const OriginId, id,
        &definition_of(reasoner->definitions, symbol_signature(symbols, needed->atom))->origins) {
        if (size <=
            first_size + expr_size(symbols, reasoner->rules->origins.items[*id].clause->head)) {
            return false;
        }
    }
    return true;
}

static ReasonState state_in_recursion(const Reasons *reasons, const Reason *needed, uint32_t size) {
    const Reasoner *reasoner = reasons->reasoner;
    const Symbols *symbols = reasoner->symbols;
    const Definition *definition =
        definition_of(reasoner->definitions, symbol_signature(symbols, needed->atom));
    if (!definition->has_base_case) {
        return REASON_BASELESS;
    }
    if (needed->burden > HEAVIEST_BURDEN) {
        return REASON_ASIDE;
    }
    return (needed->drift > 1 && has_outgrown(reasons, needed, size)) ||
                   (needed->drift > LONGEST_DRIFT && leaves_span(reasoner, needed->atom))
               ? REASON_ENDLESS
               : REASON_WAITING;
}

void recursion_judge(const Reasons *reasons, Reason *needed) {
    const uint32_t size = pattern_size(reasons->reasoner->symbols, needed->atom, LARGEST_TERM);
    if (size >= LARGEST_TERM) {
        needed->state = REASON_ENDLESS;
    } else if (kin_of(reasons, needed->parent, needed->atom) != NULL) {
        needed->is_in_recursion = true;
        needed->state = state_in_recursion(reasons, needed, size);
    } else {
        needed->burden = 0;
    }
}
