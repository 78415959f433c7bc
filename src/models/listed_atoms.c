#include "models/listed_atoms.h"

#include "base/symbol_write.h"

/* An atom `p(1)` is listed as the fact `PREFIXp(1)`, which no #const can change. */
#define PREFIX ADDED "listed"

static const char *listing_name(bool is_negative) {
    return is_negative ? PREFIX "_negated_" : PREFIX "_plain_";
}

static void charge(Variant *variant, int32_t priority, const char *listing, const char *body) {
    if (priority == FORBIDDEN) {
        variant_forbid(variant, body);
    } else {
        variant_penalise(variant, priority, listing, body);
    }
}

static void compare_predicate(Variant *variant, Signature signature, int32_t priority) {
    Arena *arena = variant->arena;
    const char *atom = variant_any_atom(variant, signature);
    const char *bare = signature.negative ? atom + 1 : atom;
    const char *listing = string_format(arena, "%s%s", listing_name(signature.negative), bare);
    charge(variant, priority, listing, string_format(arena, "%s, not %s", atom, listing));
    charge(variant, priority, listing, string_format(arena, "%s, not %s", listing, atom));
}

void listed_atoms_compare(Variant *variant, const SymbolVec *listed, int32_t priority) {
    const Program *program = variant->problem->program;
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        compare_predicate(variant, predicate->signature, priority);
    }
    VEC_EACH (const Symbol, atom, listed) {
        Signature signature = symbol_signature(program->symbols, *atom);
        text_put(&variant->facts, listing_name(signature.negative));
        signature.negative = false;
        symbol_write(&variant->facts, program->symbols,
                     symbol_function(program->symbols, signature,
                                     symbol_arguments(program->symbols, *atom)));
        text_put(&variant->facts, ".\n");
    }
}
