#include "analysis/model/listed_atoms.h"

#include "base/symbol_write.h"

/* An atom `p(1)` is listed as the fact `PREFIXp(1)`, which no #const can change. */
#define PREFIX "__causaldbg_listed"

static const char *listing_name(bool is_negative) {
    return is_negative ? PREFIX "_negated_" : PREFIX "_plain_";
}

static void charge(ExtraRules *rules, int32_t priority, const char *listing, const char *body) {
    if (priority == FORBIDDEN) {
        extra_rule(rules, "", body);
    } else {
        extra_penalty(rules, priority, listing, body);
    }
}

static void compare_predicate(ExtraRules *rules, Signature signature, int32_t priority) {
    Arena *arena = rules->text.arena;
    const char *atom = extra_any_atom(rules, signature);
    const char *bare = signature.negative ? atom + 1 : atom;
    const char *listing = string_format(arena, "%s%s", listing_name(signature.negative), bare);
    charge(rules, priority, listing, string_format(arena, "%s, not %s", atom, listing));
    charge(rules, priority, listing, string_format(arena, "%s, not %s", listing, atom));
}

void listed_atoms_compare(ExtraRules *rules, const Program *program, const SymbolVec *listed,
                          int32_t priority) {
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        compare_predicate(rules, predicate->signature, priority);
    }
    text_put(&rules->text, "#program base.\n");
    VEC_EACH (const Symbol, atom, listed) {
        Signature signature = symbol_signature(program->symbols, *atom);
        text_put(&rules->text, listing_name(signature.negative));
        signature.negative = false;
        symbol_write(&rules->text, program->symbols,
                     symbol_function(program->symbols, signature,
                                     symbol_arguments(program->symbols, *atom)));
        text_put(&rules->text, ".\n");
    }
}

void listed_atoms_drop(const Symbols *symbols, Model *model) {
    uint32_t kept = 0;
    VEC_EACH (const Symbol, atom, &model->atoms) {
        const Slice name = symbol_text(symbols, symbol_signature(symbols, *atom).name);
        model->atoms.items[kept] = *atom;
        kept += !slice_starts_with(name, PREFIX);
    }
    model->atoms.count = kept;
}
