#include "ground/truth.h"

Knowledge knowledge_new(Arena *arena, const Ground *ground) {
    return (Knowledge){ground, ARENA_ARRAY(arena, uint8_t, ground->aspif.atom_count), NULL};
}

Knowledge knowledge_of_model(Arena *arena, const Ground *ground, const Model *model) {
    const Knowledge knowledge = knowledge_new(arena, ground);
    memset(knowledge.truths, TRUTH_FALSE, ground->aspif.atom_count);
    VEC_EACH (const Symbol, atom, &model->atoms) {
        knowledge.truths[lit_atom(ground_lit_of(ground, *atom))] = TRUTH_TRUE;
    }
    Table observed = {0};
    for (uint32_t i = 0; ground->probes.count > 0 && i < model->observations.count; i++) {
        table_insert(arena, &observed, model->observations.items[i]);
    }
    VEC_EACH (const Probe, probe, &ground->probes) {
        knowledge.truths[lit_atom(probe->lit)] =
            (uint8_t)truth_of(table_has(&observed, probe->observation) == lit_holds(probe->lit));
    }
    return knowledge;
}

Model *model_of_atoms(Arena *arena, const Ground *ground, const IdVec *atoms) {
    const Aspif *aspif = &ground->aspif;
    Model *model = ARENA_NEW(arena, Model);
    VEC_APPEND(arena, &model->atoms, aspif->facts.items, aspif->facts.count);
    const Knowledge knowledge = knowledge_new(arena, ground);
    memset(knowledge.truths, TRUTH_FALSE, aspif->atom_count);
    VEC_EACH (const AtomId, atom, atoms) {
        knowledge.truths[*atom] = TRUTH_TRUE;
        if (!table_has(&ground->theory_tests, *atom)) {
            VEC_PUSH(arena, &model->atoms, ground_symbol(ground, *atom));
        }
    }
    VEC_APPEND(arena, &model->observations, aspif->calls.items, aspif->calls.count);
    VEC_EACH (const Probe, probe, &ground->probes) {
        if (lit_truth(&knowledge, probe->lit) == TRUTH_TRUE) {
            VEC_PUSH(arena, &model->observations, probe->observation);
        }
    }
    return model;
}

static Truth atom_truth(const Knowledge *knowledge, AtomId atom) {
    const Ground *ground = knowledge->ground;
    if (ground->kinds[atom] == ATOM_OPEN) {
        return knowledge->is_withheld != NULL && knowledge->is_withheld[atom]
                   ? TRUTH_FALSE
                   : knowledge->truths[atom];
    }
    if (ground->kinds[atom] != ATOM_DEFINED) {
        return ground->kinds[atom] == ATOM_FACT ? TRUTH_TRUE : TRUTH_UNKNOWN;
    }
    Truth truth = TRUTH_FALSE;
    const Ids rules = buckets_get(&ground->rules_of, atom);
    for (uint32_t i = 0; truth != TRUTH_TRUE && i < rules.count; i++) {
        const Truth body = body_truth(knowledge, ground_rule(ground, rules.items[i])->body);
        truth = body == TRUTH_FALSE ? truth : body;
    }
    return truth;
}

Truth lit_truth(const Knowledge *knowledge, Lit lit) {
    if (lit_holds(lit)) {
        return atom_truth(knowledge, lit_atom(lit));
    }
    const Truth truth =
        atom_truth(&(Knowledge){knowledge->ground, knowledge->truths, NULL}, lit_atom(lit));
    return truth == TRUTH_UNKNOWN ? truth : truth_of(truth == TRUTH_FALSE);
}

Truth body_truth(const Knowledge *knowledge, Body body) {
    const Aspif *aspif = &knowledge->ground->aspif;
    const Ids lits = aspif_lits(aspif, body);
    uint64_t least = 0;
    uint64_t most = 0;
    for (uint32_t i = 0; i < lits.count; i++) {
        const Truth truth = lit_truth(knowledge, lits.items[i]);
        least += truth == TRUTH_TRUE ? aspif_weight(aspif, body, i) : 0;
        most += truth != TRUTH_FALSE ? aspif_weight(aspif, body, i) : 0;
    }
    return least >= body.bound ? TRUTH_TRUE : most < body.bound ? TRUTH_FALSE : TRUTH_UNKNOWN;
}

void lit_evidence(const Knowledge *knowledge, Lit lit, Arena *arena, IdVec *lits) {
    const Ground *ground = knowledge->ground;
    const AtomId atom = lit_atom(lit);
    const Truth truth = atom_truth(knowledge, atom);
    if (ground->kinds[atom] == ATOM_OPEN) {
        VEC_PUSH(arena, lits, lit_of(atom, truth == TRUTH_TRUE));
    }
    const Ids rules =
        ground->kinds[atom] == ATOM_DEFINED ? buckets_get(&ground->rules_of, atom) : (Ids){0};
    VEC_EACH (const RuleId, id, &rules) {
        const Body body = ground_rule(ground, *id)->body;
        const Ids below =
            body_truth(knowledge, body) == truth ? aspif_lits(&ground->aspif, body) : (Ids){0};
        for (uint32_t k = 0; k < below.count; k++) {
            if (lit_truth(knowledge, below.items[k]) == truth) {
                lit_evidence(knowledge, below.items[k], arena, lits);
            }
        }
    }
}
