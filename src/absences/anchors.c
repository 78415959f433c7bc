/* Each anchor is fitted to each literal of the clause on its own, which binds some variables. Fits
 * that agree on those are then put together. One fit may disagree on one variable, since that is
 * the usual fault of a constraint that lets something pass. */
#include "absences/anchors.h"

#include "reduct/terms/unify.h"

enum {
    MOST_FITS = 256,
    MOST_FITS_OF_ELEMENT = 4,
    /* What a fit adds to the closeness. One that disagrees adds half. */
    WORTH_OWN = 12,
    WORTH_OF_PROOF = 8,
    COST_OF_OTHER_SIGN = 3,
};

/* Where a clause has an atom. */
typedef struct {
    const Conjunct *conjunct;
    const Conjunction *condition; /* of the element that it is in; NULL in the body itself */
} AtomPlace;

typedef VEC(AtomPlace) AtomPlaceVec;

typedef struct {
    const AnchorAtom *anchor;
    AtomPlace place;
    const Symbol *bindings;
} Fit;

typedef VEC(Fit) FitVec;

typedef struct {
    Arena *arena;
    Matcher *matcher;
    const Clause *clause;
    FitVec fits;
} Fitter;

static void add_places(Arena *arena, const Conjunction *within, const Conjunction *condition,
                       AtomPlaceVec *places) {
    VEC_EACH (const Conjunct, conjunct, &within->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM || conjunct->kind == CONJUNCT_ABSENT ||
            conjunct->kind == CONJUNCT_PRESENT) {
            VEC_PUSH(arena, places, (AtomPlace){conjunct, condition});
        } else if (conjunct->kind == CONJUNCT_AGGREGATE) {
            VEC_EACH (const Member, member, &conjunct->collection->members) {
                add_places(arena, member->condition, member->condition, places);
                VEC_EACH (Conjunction *const, consequent, &member->consequents) {
                    add_places(arena, *consequent, member->condition, places);
                }
            }
        }
    }
}

static AtomPlaceVec places_for(Arena *arena, const Symbols *symbols, const Clause *clause,
                               Signature predicate) {
    AtomPlaceVec all = {0}, places = {0};
    add_places(arena, clause->body, NULL, &all);
    VEC_EACH (const AtomPlace, place, &all) {
        Signature own;
        if (expr_signature(symbols, place->conjunct->term, &own) &&
            signature_equal(own, predicate)) {
            VEC_PUSH(arena, &places, *place);
        }
    }
    return places;
}

uint32_t clause_places_for(Arena *arena, const Symbols *symbols, const Clause *clause,
                           Signature predicate) {
    const AtomPlaceVec places = places_for(arena, symbols, clause, predicate);
    VEC_EACH (const AtomPlace, place, &places) {
        if (place->condition != NULL) {
            return UINT32_MAX;
        }
    }
    return places.count;
}

/* Unifying passes over arithmetic that it cannot solve, so that is checked once it has a value. */
static bool bind_to_atom(const Fitter *fitter, const Expr *term, Pattern atom, Symbol *bindings) {
    Symbols *symbols = fitter->matcher->symbols;
    if (!unify(symbols, term, atom, SOLVE_LINEAR, bindings)) {
        return false;
    }
    const Symbol value = expr_evaluate(symbols, term, bindings);
    for (Slot slot = 0; slot < fitter->clause->slot_names.count; slot++) {
        if (bindings[slot] != NO_SYMBOL && pattern_has_hole(symbols, bindings[slot])) {
            bindings[slot] = NO_SYMBOL;
        }
    }
    return value == atom || (value == NO_SYMBOL && expr_has_wildcard(term));
}

/* The rest of the element must hold, and may bind more. Its local variables are not kept. */
static void fit_element(Fitter *fitter, Fit fit, Symbol *bindings) {
    Arena *arena = fitter->arena;
    Conjunction *rest = ARENA_NEW(arena, Conjunction);
    VEC_EACH (const Conjunct, conjunct, &fit.place.condition->conjuncts) {
        VEC_APPEND(arena, &rest->conjuncts, conjunct, conjunct != fit.place.conjunct);
    }
    conjunction_find_slots(arena, rest);
    const bool was_lenient = fitter->matcher->is_lenient;
    fitter->matcher->is_lenient = true;
    Match match = match_begin(fitter->matcher, rest, bindings);
    for (uint32_t count = 1; match_next(&match); count++) {
        Symbol *kept = ARENA_ARRAY(arena, Symbol, fitter->clause->slot_names.count);
        VEC_EACH (const Slot, slot, &fitter->clause->instance_slots) {
            kept[*slot] = bindings[*slot];
        }
        fit.bindings = kept;
        VEC_PUSH(arena, &fitter->fits, fit);
        if (count == MOST_FITS_OF_ELEMENT) {
            match_stop(&match);
            break;
        }
    }
    fitter->matcher->is_lenient = was_lenient;
}

static void add_fits(Fitter *fitter, const AnchorAtom *anchor, const Symbol *given) {
    const Symbols *symbols = fitter->matcher->symbols;
    const AtomPlaceVec places =
        places_for(fitter->arena, symbols, fitter->clause, symbol_signature(symbols, anchor->atom));
    VEC_EACH (const AtomPlace, place, &places) {
        Symbol *bindings = ARENA_COPY(fitter->arena, given, fitter->clause->slot_names.count);
        const Fit fit = {anchor, *place, bindings};
        if (!bind_to_atom(fitter, place->conjunct->term, anchor->atom, bindings)) {
            continue;
        }
        if (place->condition != NULL) {
            fit_element(fitter, fit, bindings);
        } else {
            VEC_PUSH(fitter->arena, &fitter->fits, fit);
        }
    }
}

bool instance_has_atom(Arena *arena, Matcher *matcher, const Clause *clause, const Symbol *bindings,
                       const AnchorAtom *anchor) {
    Fitter fitter = {arena, matcher, clause, {0}};
    add_fits(&fitter, anchor, bindings);
    return fitter.fits.count > 0;
}

/* Some fits that go together. */
typedef struct {
    const Clause *clause;
    FitVec taken;
    Anchoring anchoring;
} Assembly;

static bool is_free(const Assembly *assembly, const Fit *fit) {
    VEC_EACH (const Fit, taken, &assembly->taken) {
        if (taken->anchor->literal == fit->anchor->literal ||
            taken->anchor->atom == fit->anchor->atom ||
            (taken->place.conjunct == fit->place.conjunct && fit->place.condition == NULL)) {
            return false;
        }
    }
    return true;
}

/* 0 if it cannot join. `clash` is the slot on which it disagrees, or NO_ID. */
static uint32_t worth_of(const Assembly *assembly, const Fit *fit, Slot *clash) {
    const Clause *clause = assembly->clause;
    const Symbol *bound = assembly->anchoring.bindings;
    *clash = NO_ID;
    for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
        if (bound[slot] == NO_SYMBOL || fit->bindings[slot] == NO_SYMBOL ||
            bound[slot] == fit->bindings[slot]) {
            continue;
        }
        if (*clash != NO_ID || assembly->anchoring.near.atom != NO_SYMBOL ||
            clause->slot_names.items[slot] == NO_SYMBOL) {
            return 0;
        }
        *clash = slot;
    }
    const bool has_other_sign =
        fit->anchor->holds == (fit->place.conjunct->kind == CONJUNCT_ABSENT);
    const uint32_t worth = (fit->anchor->is_own ? WORTH_OWN : WORTH_OF_PROOF) -
                           (has_other_sign ? COST_OF_OTHER_SIGN : 0U);
    return !is_free(assembly, fit) ? 0 : *clash == NO_ID ? worth : worth / 2;
}

static void take_fit(Arena *arena, Assembly *assembly, const Fit *fit) {
    Anchoring *anchoring = &assembly->anchoring;
    Slot clash;
    anchoring->closeness += worth_of(assembly, fit, &clash);
    VEC_PUSH(arena, &assembly->taken, *fit);
    if (clash == NO_ID) {
        VEC_PUSH(arena, &anchoring->anchors, *fit->anchor);
    } else {
        anchoring->near = (NearAtom){fit->anchor->atom, assembly->clause->slot_names.items[clash],
                                     anchoring->bindings[clash], fit->bindings[clash]};
    }
    for (Slot slot = 0; slot < assembly->clause->slot_names.count; slot++) {
        if (anchoring->bindings[slot] == NO_SYMBOL) {
            anchoring->bindings[slot] = fit->bindings[slot];
        }
    }
}

static const Fit *best_addition(const Assembly *assembly, const FitVec *fits) {
    const Fit *best = NULL;
    uint32_t most = 0;
    VEC_EACH (const Fit, fit, fits) {
        Slot clash;
        const uint32_t worth = worth_of(assembly, fit, &clash);
        best = worth > most ? fit : best;
        most = worth > most ? worth : most;
    }
    return best;
}

Anchoring anchor_clause(Arena *arena, Matcher *matcher, const Clause *clause,
                        const AnchorAtomVec *anchors) {
    Fitter fitter = {arena, matcher, clause, {0}};
    const Symbol *unbound = ARENA_ARRAY(arena, Symbol, clause->slot_names.count + 1);
    for (uint32_t i = 0; i < anchors->count && fitter.fits.count < MOST_FITS; i++) {
        add_fits(&fitter, &anchors->items[i], unbound);
    }
    Anchoring best = {0};
    VEC_EACH (const Fit, start, &fitter.fits) {
        guard_tick(arena_guard(arena));
        Assembly assembly = {clause, .anchoring.bindings =
                                         ARENA_COPY(arena, unbound, clause->slot_names.count + 1)};
        for (const Fit *fit = start; fit != NULL; fit = best_addition(&assembly, &fitter.fits)) {
            take_fit(arena, &assembly, fit);
        }
        best = assembly.anchoring.closeness > best.closeness ? assembly.anchoring : best;
    }
    return best;
}
