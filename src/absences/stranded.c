/* Missing inertia. No rule comes near an atom that should simply have stayed true, so what there is
 * to show is the last step at which it held.
 *
 * That nothing carried it on in this model is certain. The rest is a guess at whether anything
 * should have: the predicate must look like a state, and have no rule that could. */
#include "absences/reasoner.h"

#include "absences/head_match.h"
#include "problem/near_names.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

enum { LONGEST_DETOUR = 3, WIDEST_ATOM = 32 };

/* Arguments of an atom, as bits. */
typedef uint32_t Positions;

static const Clause *clause_at(const Reasoner *reasoner, OriginId origin) {
    return reasoner->rules->origins.items[origin].clause;
}

static Positions positions_of(const Expr *atom, Slot slot) {
    Positions positions = 0;
    for (uint32_t i = 0; i < atom->argument_count && i < WIDEST_ATOM; i++) {
        positions |= (Positions)expr_mentions(atom->arguments[i], slot) << i;
    }
    return positions;
}

/* Whether the head takes all its variables at these positions from one atom of the state, perhaps
 * by way of other predicates. */
static bool passes_on(Reasoner *reasoner, const Clause *clause, Positions positions,
                      Signature state, uint32_t detour) {
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        Signature signature;
        if (conjunct->kind != CONJUNCT_ATOM ||
            !expr_signature(reasoner->symbols, conjunct->term, &signature)) {
            continue;
        }
        Positions passed = 0;
        bool has_all = true;
        for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
            if ((positions_of(clause->head, slot) & positions) != 0) {
                passed |= positions_of(conjunct->term, slot);
                has_all &= positions_of(conjunct->term, slot) != 0;
            }
        }
        if (has_all && signature_equal(signature, state)) {
            return true;
        }
        const Definition *between = definition_of(reasoner->definitions, signature);
        if (!has_all || detour == 0 || between == NULL || between->choices.count > 0) {
            continue;
        }
        VEC_EACH (const OriginId, origin, &between->origins) {
            if (!budget_spend(&reasoner->comparisons, 1) ||
                passes_on(reasoner, clause_at(reasoner, *origin), passed, state, detour - 1)) {
                return true;
            }
        }
    }
    return false;
}

static bool has_carrier(Reasoner *reasoner, const Definition *definition, Pattern atom,
                        uint32_t position) {
    VEC_EACH (const OriginId, origin, &definition->origins) {
        const Clause *clause = clause_at(reasoner, *origin);
        HeadMatch head;
        if (head_match(reasoner->scratch, reasoner->symbols, clause, atom, &head) &&
            passes_on(reasoner, clause, ~((Positions)1 << position), definition->signature,
                      LONGEST_DETOUR)) {
            return true;
        }
    }
    return definition->ungrounded.count > 0;
}

static bool is_shifted(const Expr *atom, uint32_t position) {
    const int32_t offset = shift_of(atom, position).offset;
    return offset == 1 || offset == -1;
}

static bool is_initial(const Reasoner *reasoner, const Expr *head, uint32_t position) {
    const Expr *step = head->kind == EXPR_FUNCTION ? head->arguments[position] : NULL;
    const Symbol value = step == NULL ? symbol_arguments(reasoner->symbols, head->symbol)[position]
                         : step->kind == EXPR_SYMBOL ? step->symbol
                                                     : NO_SYMBOL;
    return value == symbol_number(reasoner->symbols, 0);
}

/* Unlike an action, a state is derived, and has a start or depends on itself a step before. */
static bool is_state(const Reasoner *reasoner, const Definition *definition, uint32_t position) {
    bool has_steps = definition->has_facts && position + 1 == definition->signature.arity;
    VEC_EACH (const OriginId, origin, &definition->origins) {
        const Clause *clause = clause_at(reasoner, *origin);
        has_steps |=
            is_initial(reasoner, clause->head, position) || is_shifted(clause->head, position);
        VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
            has_steps |= conjunct_has_predicate(conjunct, definition->signature) &&
                         is_shifted(conjunct->term, position);
        }
    }
    return has_steps;
}

static int64_t step_of(const Symbols *symbols, Pattern atom, uint32_t position) {
    int32_t step;
    return symbol_as_number(symbols, symbol_arguments(symbols, atom)[position], &step) ? step
                                                                                       : INT64_MIN;
}

/* The last argument that can be the atom's step, or NO_ID. */
static uint32_t step_position(Reasoner *reasoner, const Definition *definition, Pattern atom) {
    for (uint32_t i = definition->signature.arity; i-- > 0;) {
        if (i < WIDEST_ATOM && step_of(reasoner->symbols, atom, i) > 0 &&
            budget_spend(&reasoner->comparisons, definition->origins.count) &&
            is_state(reasoner, definition, i)) {
            return i;
        }
    }
    return NO_ID;
}

static Symbol last_before(const Reasoner *reasoner, const SymbolVec *atoms, Pattern wanted,
                          uint32_t position) {
    const Symbols *symbols = reasoner->symbols;
    const int64_t now = step_of(symbols, wanted, position);
    Symbol last = NO_SYMBOL;
    int64_t latest = -1;
    VEC_EACH (const Symbol, atom, atoms) {
        const int64_t step = step_of(symbols, *atom, position);
        if (step > latest && step < now && only_difference(symbols, wanted, *atom) == position) {
            last = *atom;
            latest = step;
        }
    }
    return last;
}

/* Whether a rule fires that makes another state of it, as a move does of a position. */
static bool is_superseded(const Reasoner *reasoner, const Definition *definition, Symbol atom) {
    Matcher *matcher = reasoner->matcher;
    matcher->now = UNBORN;
    VEC_EACH (const OriginId, origin, &definition->origins) {
        const Clause *clause = clause_at(reasoner, *origin);
        VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
            Symbol *bindings = ARENA_ARRAY(reasoner->scratch, Symbol, clause->slot_names.count);
            if (conjunct->kind != CONJUNCT_ATOM ||
                !conjunct_has_predicate(conjunct, definition->signature) ||
                !unify(reasoner->symbols, conjunct->term, atom, SOLVE_LINEAR, bindings) ||
                !plan_for(matcher->atoms, clause->body, bindings)->is_safe) {
                continue;
            }
            Match match = match_begin(matcher, clause->body, bindings);
            if (match_next(&match)) {
                match_stop(&match);
                return true;
            }
        }
    }
    return false;
}

static bool thins_out(const Symbols *symbols, const SymbolVec *atoms, Symbol last,
                      uint32_t position) {
    const int64_t then = step_of(symbols, last, position);
    int64_t growth = 0;
    VEC_EACH (const Symbol, atom, atoms) {
        const int64_t step = step_of(symbols, *atom, position);
        growth += (step == then + 1) - (step == then);
    }
    return growth < 0;
}

RemarkKind find_stranded_atom(Reasoner *reasoner, Pattern atom, Symbol *stranded) {
    const Signature signature = symbol_signature(reasoner->symbols, atom);
    const Definition *definition = definition_of(reasoner->definitions, signature);
    const Extension *extension = atoms_extension(reasoner->matcher->atoms, signature);
    if (extension == NULL || !definition->is_derived || definition->choices.count > 0 ||
        definition->is_external) {
        return REMARK_NONE;
    }
    const uint32_t position = step_position(reasoner, definition, atom);
    if (position == NO_ID || has_carrier(reasoner, definition, atom, position) ||
        !budget_spend(&reasoner->comparisons, extension->atoms.count)) {
        return REMARK_NONE;
    }
    const Symbol last = last_before(reasoner, &extension->atoms, atom, position);
    if (last == NO_SYMBOL || is_superseded(reasoner, definition, last)) {
        return REMARK_NONE;
    }
    *stranded = last;
    return thins_out(reasoner->symbols, &extension->atoms, last, position) ? REMARK_STRANDED
                                                                           : REMARK_REPLACED;
}
