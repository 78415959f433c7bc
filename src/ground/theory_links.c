#include "ground/theory_links.h"

#include "base/symbol_write.h"
#include "solver/probes.h"

static bool has_name(const Ground *ground, AtomId atom, Name name) {
    const Symbol symbol = ground_symbol(ground, atom);
    return symbol != NO_SYMBOL && symbol_signature(ground->symbols, symbol).name == name;
}

/* Their atoms lose their names, and then nothing depends on them. */
static void take_probes(Ground *ground) {
    Aspif *aspif = &ground->aspif;
    const Name probe = symbol_string(ground->symbols, slice_of(THEORY_PROBE));
    const Name fails = symbol_string(ground->symbols, slice_of(THEORY_FAILS));
    VEC_EACH (const AspifRule, rule, &aspif->rules) {
        const Ids heads = aspif_heads(aspif, rule), lits = aspif_lits(aspif, rule->body);
        if (heads.count == 1 && has_name(ground, heads.items[0], fails)) {
            Probe found = {LIT_TRUE, ground_symbol(ground, heads.items[0])};
            VEC_EACH (const Lit, lit, &lits) {
                found.lit = has_name(ground, lit_atom(*lit), probe) ? found.lit : *lit;
            }
            VEC_PUSH(ground->arena, &ground->probes, found);
        }
    }
    for (AtomId atom = 0; atom < aspif->atom_count; atom++) {
        if (has_name(ground, atom, probe) || has_name(ground, atom, fails)) {
            aspif->symbols.items[atom] = NO_SYMBOL;
            aspif->externals.items[atom] = EXTERNAL_NO;
        }
    }
}

static void write_condition(void *context, Text *out, Lit lit) {
    const Ground *ground = context;
    const Symbol atom = ground_symbol(ground, lit_atom(lit));
    if (atom == NO_SYMBOL) {
        text_put(out, "…");
        return;
    }
    text_put(out, lit_holds(lit) ? "" : "not ");
    symbol_write(out, ground->symbols, atom);
}

void theory_link_tests(Ground *ground) {
    Aspif *aspif = &ground->aspif;
    take_probes(ground);
    Text words = text_new(ground->arena);
    for (uint32_t index = 0; index < aspif->theory_atoms.count; index++) {
        const GroundTheoryAtom *test = &aspif->theory_atoms.items[index];
        if (buckets_get(&ground->rules_of, test->atom).count == 0) {
            text_clear(&words);
            theory_atom_write(&words, test, false, write_condition, ground);
            aspif->symbols.items[test->atom] =
                symbol_constant(ground->symbols, text_string(&words));
            aspif->externals.items[test->atom] = EXTERNAL_FREE;
            table_put(ground->arena, &ground->theory_tests, test->atom, index);
        }
    }
}
