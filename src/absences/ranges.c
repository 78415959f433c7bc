/* Followed backwards, a recursion leaves the data: it steps to time -1, or to a cell off the grid.
 * Nobody expects an instance to fire there, so it is no near miss. The range of an argument is that
 * of the numbers which the true atoms have in its place. */
#include "absences/reasoner.h"

#include "reduct/terms/arithmetic.h"

enum { DEEPEST_NUMBER = 3, MOST_NUMBERS = 12, DEEPEST_DOMAIN = 8 };

/* A place is a hash of the way down to it from the predicate. */
typedef struct {
    struct {
        uint32_t place;
        int32_t value;
    } each[MOST_NUMBERS];
    uint32_t count;
} Numbers;

static void collect(const Symbols *symbols, Symbol term, uint32_t place, uint32_t depth,
                    Numbers *numbers) {
    int32_t value;
    if (symbol_as_number(symbols, term, &value) && numbers->count < MOST_NUMBERS) {
        numbers->each[numbers->count].place = place >> 1; /* so never NO_ID */
        numbers->each[numbers->count++].value = value;
    } else if (symbol_kind(symbols, term) == KIND_FUNCTION && depth < DEEPEST_NUMBER) {
        const Signature signature = symbol_signature(symbols, term);
        for (uint32_t i = 0; i < signature.arity; i++) {
            collect(symbols, symbol_arguments(symbols, term)[i],
                    hash_mix(hash_mix(place, signature_hash(signature)), i), depth + 1, numbers);
        }
    }
}

static Numbers numbers_of(const Symbols *symbols, Pattern atom) {
    Numbers numbers = {0};
    collect(symbols, atom, 0, 0, &numbers);
    return numbers;
}

static void measure(Reasoner *reasoner, Signature signature) {
    Ranges *ranges = &reasoner->ranges;
    const Extension *extension = atoms_extension(reasoner->matcher->atoms, signature);
    if (extension == NULL ||
        !table_insert(reasoner->arena, &ranges->measured, signature_hash(signature))) {
        return;
    }
    VEC_EACH (const Symbol, atom, &extension->atoms) {
        const Numbers numbers = numbers_of(reasoner->symbols, *atom);
        for (uint32_t i = 0; i < numbers.count; i++) {
            const uint32_t place = numbers.each[i].place;
            const int32_t value = numbers.each[i].value;
            if (!table_has(&ranges->by_place, place)) {
                table_put(reasoner->arena, &ranges->by_place, place, ranges->list.count);
                VEC_PUSH(reasoner->arena, &ranges->list, (NumberSpan){value, value});
            }
            span_widen(&ranges->list.items[table_get(&ranges->by_place, place)], value);
        }
    }
}

/* Those of the atom's numbers that are out of their range. */
static Numbers outliers_of(Reasoner *reasoner, Pattern atom) {
    measure(reasoner, symbol_signature(reasoner->symbols, atom));
    const Numbers numbers = numbers_of(reasoner->symbols, atom);
    Numbers outliers = {0};
    for (uint32_t i = 0; i < numbers.count; i++) {
        const uint32_t id = table_get(&reasoner->ranges.by_place, numbers.each[i].place);
        const NumberSpan *range = id != NO_ID ? &reasoner->ranges.list.items[id] : NULL;
        const int32_t value = numbers.each[i].value;
        if (range != NULL && (value < range->least || value > range->most)) {
            outliers.each[outliers.count++] = numbers.each[i];
        }
    }
    return outliers;
}

static bool have_common_value(const Numbers *left, const Numbers *right) {
    for (uint32_t i = 0; i < left->count; i++) {
        for (uint32_t k = 0; k < right->count; k++) {
            if (left->each[i].value == right->each[k].value) {
                return true;
            }
        }
    }
    return false;
}

/* Such as `time` or `cell`, it only says what there is: a few plain rules give it from facts. */
static bool is_domain_predicate(Reasoner *reasoner, Signature signature, uint32_t depth) {
    Table *known = &reasoner->ranges.is_domain;
    if (table_has(known, signature_hash(signature))) {
        return table_get(known, signature_hash(signature));
    }
    const Definition *definition = definition_of(reasoner->definitions, signature);
    if (definition == NULL || definition->is_default || depth == DEEPEST_DOMAIN ||
        predicate_openness(reasoner->definitions->dependencies, signature) != OPENNESS_SETTLED) {
        return false;
    }
    table_put(reasoner->arena, known, signature_hash(signature), false); /* ends a recursion */
    bool is_plain = true;
    VEC_EACH (const OriginId, id, &definition->origins) {
        const Clause *clause = reasoner->rules->origins.items[*id].clause;
        VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
            Signature needed;
            if (conjunct->kind == CONJUNCT_ATOM &&
                expr_signature(reasoner->symbols, conjunct->term, &needed)) {
                is_plain &= definition_of(reasoner->definitions, needed) == NULL ||
                            is_domain_predicate(reasoner, needed, depth + 1);
            }
        }
    }
    table_put(reasoner->arena, known, signature_hash(signature), is_plain);
    return is_plain;
}

static bool is_domain(Reasoner *reasoner, Pattern atom) {
    return is_domain_predicate(reasoner, symbol_signature(reasoner->symbols, atom), 0);
}

/* Whether no rule takes the argument from a later value of its own, as none does a time. */
static bool only_grows(const Reasoner *reasoner, Signature signature, uint32_t position) {
    VEC_EACH (const OriginId, id, &definition_of(reasoner->definitions, signature)->origins) {
        const Clause *clause = reasoner->rules->origins.items[*id].clause;
        const Shift own = shift_of(clause->head, position);
        VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
            if (conjunct->kind != CONJUNCT_ATOM || !conjunct_has_predicate(conjunct, signature)) {
                continue;
            }
            const Shift needed = shift_of(conjunct->term, position);
            if (own.slot == NO_ID || needed.slot != own.slot || needed.offset > own.offset) {
                return false;
            }
        }
    }
    return true;
}

/* Whether `needed` lies before time 0. A rule need have no domain for its steps. */
static bool is_before_start(Reasoner *reasoner, Pattern atom, Pattern needed) {
    const Symbols *symbols = reasoner->symbols;
    const Signature signature = symbol_signature(symbols, atom);
    if (!signature_equal(signature, symbol_signature(symbols, needed))) {
        return false;
    }
    for (uint32_t i = 0; i < signature.arity; i++) {
        int32_t now;
        int32_t before;
        if (symbol_as_number(symbols, symbol_arguments(symbols, atom)[i], &now) && now == 0 &&
            symbol_as_number(symbols, symbol_arguments(symbols, needed)[i], &before) &&
            before < 0 && only_grows(reasoner, signature, i)) {
            const Numbers outliers = outliers_of(reasoner, needed);
            return have_common_value(&outliers, &(Numbers){{{.value = before}}, 1});
        }
    }
    return false;
}

/* An instance that lacks only the domain does nearly fire: the range may be one too short. So does
 * one for an atom that is out of range before the recursion has taken a step. */
static bool steps_out(const Reasons *reasons, ReasonId id, const NearMiss *miss) {
    Reasoner *reasoner = reasons->reasoner;
    Reason *reason = &reasons->list.items[id];
    bool recurs = false;
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (blocker->obstacle == OBSTACLE_MISSING && recursion_recurs(reasons, id, blocker->atom)) {
            recurs = true;
            if (is_before_start(reasoner, reason->atom, blocker->atom)) {
                return true;
            }
        }
    }
    bool leaves_domain = false;
    bool is_itself_out = false;
    VEC_EACH (const Blocker, blocker, &miss->blockers) {
        if (recurs && blocker->obstacle == OBSTACLE_MISSING && is_domain(reasoner, blocker->atom)) {
            const Numbers outliers = outliers_of(reasoner, blocker->atom);
            const Numbers own = outliers_of(reasoner, reason->atom);
            leaves_domain |= outliers.count > 0;
            is_itself_out |= have_common_value(&outliers, &own);
        }
    }
    reason->is_out_of_range |= is_itself_out && reason->is_in_recursion;
    return leaves_domain && (reason->is_in_recursion || !is_itself_out);
}

void keep_misses_in_range(const Reasons *reasons, ReasonId id) {
    Reasoner *reasoner = reasons->reasoner;
    Reason *reason = &reasons->list.items[id];
    uint32_t kept = 0;
    VEC_EACH (const NearMiss, miss, &reason->misses) {
        if (steps_out(reasons, id, miss)) {
            reason->further += 1 + miss->alike;
        } else {
            reason->misses.items[kept++] = *miss;
        }
    }
    reason->ends_recursion = kept == 0 && reason->misses.count > 0;
    reason->misses.count = kept;
    reason->is_out_of_range = (reason->is_out_of_range && kept == 0) ||
                              (reason->is_in_recursion && is_domain(reasoner, reason->atom) &&
                               outliers_of(reasoner, reason->atom).count > 0);
}
