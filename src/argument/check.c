/* An inference holds if its premises, with the opposite of its conclusion, break what it cites,
 * whatever the other atoms are. */
#include "argument/check.h"

#include "argument/check_count.h"

typedef struct {
    Arena *scratch;
    const Ground *ground;
    const Inferences *inferences;
    Knowledge knowledge;
    bool *is_withheld;
} DeductionChecker;

static bool breaks_rule(const DeductionChecker *checker, RuleId id) {
    const AspifRule *rule = ground_rule(checker->ground, id);
    const Ids heads = aspif_heads(&checker->ground->aspif, rule);
    bool is_broken = !rule->is_choice && rule->instance != NO_ID &&
                     body_truth(&checker->knowledge, rule->body) == TRUTH_TRUE;
    VEC_EACH (const AtomId, head, &heads) {
        is_broken &= lit_truth(&checker->knowledge, lit_of(*head, true)) == TRUTH_FALSE;
    }
    return is_broken;
}

static bool can_derive(const DeductionChecker *checker, const Knowledge *outside,
                       const AspifRule *rule) {
    const Ids heads = aspif_heads(&checker->ground->aspif, rule);
    for (uint32_t i = 0; !rule->is_choice && i < heads.count; i++) {
        if (lit_truth(outside, lit_of(heads.items[i], true)) == TRUTH_TRUE) {
            return false;
        }
    }
    return body_truth(outside, rule->body) != TRUTH_FALSE;
}

static bool breaks_support(const DeductionChecker *checker, Ids atoms) {
    const Ground *ground = checker->ground;
    const Knowledge outside = {ground, checker->knowledge.truths, checker->is_withheld};
    bool is_needed = false;
    bool is_supported = false;
    VEC_EACH (const AtomId, atom, &atoms) {
        checker->is_withheld[*atom] = true;
        is_needed |= checker->knowledge.truths[*atom] == TRUTH_TRUE;
        is_supported |= externality_allows_truth(ground_externality(ground, *atom));
    }
    VEC_EACH (const AtomId, atom, &atoms) {
        const Ids rules = buckets_get(&ground->rules_of, *atom);
        VEC_EACH (const RuleId, rule, &rules) {
            is_supported |= can_derive(checker, &outside, ground_rule(ground, *rule));
        }
    }
    VEC_EACH (const AtomId, atom, &atoms) {
        checker->is_withheld[*atom] = false;
    }
    return is_needed && !is_supported;
}

static bool breaks_acyclicity(const DeductionChecker *checker, Ids edges) {
    const GroundEdge *all = checker->ground->edges.items;
    bool is_cycle = edges.count > 0;
    for (uint32_t i = 0; i < edges.count; i++) {
        const GroundEdge *edge = &all[edges.items[i]];
        is_cycle &= edge->to == all[edges.items[(i + 1) % edges.count]].from &&
                    lit_truth(&checker->knowledge, lit_of(edge->atom, true)) == TRUTH_TRUE;
    }
    return is_cycle;
}

/* Whether some auxiliary atom, which was given a value, is defined to have the other one. */
static bool breaks_definition(const DeductionChecker *checker, const uint8_t *kinds, Ids lits) {
    bool is_broken = false;
    VEC_EACH (const Lit, lit, &lits) {
        checker->ground->kinds[lit_atom(*lit)] = kinds[lit_atom(*lit)];
        is_broken |= lit_truth(&checker->knowledge, *lit) == TRUTH_TRUE;
        checker->ground->kinds[lit_atom(*lit)] = ATOM_OPEN;
    }
    return is_broken;
}

/* Its literals are made false. So that an auxiliary atom can be, the checker's ground program has
 * kinds of its own, in which the atom is open meanwhile. `kinds` are the real ones. */
static bool corollary_follows(const DeductionChecker *checker, const uint8_t *kinds,
                              const Corollary *corollary, Ids lits) {
    uint8_t *truths = checker->knowledge.truths;
    uint8_t *before = ARENA_ARRAY(checker->scratch, uint8_t, lits.count);
    for (uint32_t i = 0; i < lits.count; i++) {
        const AtomId atom = lit_atom(lits.items[i]);
        before[i] = truths[atom];
        truths[atom] = (uint8_t)truth_of(!lit_holds(lits.items[i]));
        checker->ground->kinds[atom] = ATOM_OPEN;
    }
    const bool is_broken = corollary->rule != NO_ID ? breaks_rule(checker, corollary->rule)
                           : corollary->supported != NO_ID
                               ? kinds[corollary->supported] == ATOM_OPEN &&
                                     breaks_support(checker, (Ids){&corollary->supported, 1})
                               : breaks_definition(checker, kinds, lits);
    for (uint32_t i = lits.count; i-- > 0;) {
        const AtomId atom = lit_atom(lits.items[i]);
        truths[atom] = before[i];
        checker->ground->kinds[atom] = kinds[atom];
    }
    return is_broken;
}

static bool breaks_count(const DeductionChecker *checker, const Reckoning *reckoning) {
    Ground loosened = *checker->ground;
    DeductionChecker inner = *checker;
    inner.scratch = arena_new(checker->scratch);
    inner.ground = inner.knowledge.ground = &loosened;
    loosened.kinds = ARENA_COPY(inner.scratch, loosened.kinds, loosened.aspif.atom_count);
    bool is_broken = reckoning_adds_up(inner.scratch, &checker->knowledge, reckoning);
    VEC_EACH (const Corollary, corollary, &reckoning->corollaries) {
        guard_tick(arena_guard(inner.scratch));
        is_broken &= corollary_follows(&inner, checker->ground->kinds, corollary,
                                       corollary_lits(reckoning, corollary));
    }
    arena_free(inner.scratch);
    return is_broken;
}

static bool breaks_subjects(const DeductionChecker *checker, const Inference *inference) {
    const Ids subjects = inference_subjects(checker->inferences, inference);
    switch (inference->kind) {
    case INFERENCE_RULE:
        return subjects.count == 1 && breaks_rule(checker, subjects.items[0]);
    case INFERENCE_EXTERNAL:
        return subjects.count == 1 &&
               ground_externality(checker->ground, subjects.items[0]) == EXTERNAL_TRUE &&
               checker->knowledge.truths[subjects.items[0]] == TRUTH_FALSE;
    case INFERENCE_SUPPORT:
        return breaks_support(checker, subjects);
    case INFERENCE_COUNT:
        return breaks_count(checker, inference->reckoning);
    default:
        return breaks_acyclicity(checker, subjects);
    }
}

/* False if a premise is no literal of an open atom. */
static bool set_premises(const DeductionChecker *checker, const Inference *inference,
                         bool are_known) {
    const Ids premises = inference_premises(checker->inferences, inference);
    bool are_open = true;
    for (uint32_t i = 0; i <= premises.count; i++) {
        const Lit lit = i < premises.count
                            ? inference_at(checker->inferences, premises.items[i])->conclusion
                            : lit_not(inference->conclusion);
        are_open &= checker->ground->kinds[lit_atom(lit)] == ATOM_OPEN ||
                    (i == premises.count && inference->conclusion == CONTRADICTION);
        checker->knowledge.truths[lit_atom(lit)] =
            (uint8_t)(are_known ? truth_of(lit_holds(lit)) : TRUTH_UNKNOWN);
    }
    return are_open;
}

static bool refutes(const Inferences *inferences, const Inference *inference) {
    const Ids premises = inference_premises(inferences, inference);
    return premises.count == 2 &&
           inference_at(inferences, premises.items[0])->kind == INFERENCE_SUPPOSE &&
           inference_at(inferences, premises.items[0])->conclusion ==
               lit_not(inference->conclusion) &&
           inference_at(inferences, premises.items[1])->conclusion == CONTRADICTION;
}

static bool follows(const DeductionChecker *checker, const Inference *inference) {
    switch (inference->kind) {
    case INFERENCE_REFUTED:
        return refutes(checker->inferences, inference);
    case INFERENCE_ALL:
        return inference->conclusion == EVERY_CLAIM;
    case INFERENCE_SUPPOSE:
    case INFERENCE_SEARCH:
        return inference->premise_count == 0;
    default:
        break;
    }
    const bool is_valid =
        set_premises(checker, inference, true) && breaks_subjects(checker, inference);
    set_premises(checker, inference, false);
    return is_valid;
}

/* The suppositions are tracked afresh. */
static bool is_closed(Arena *scratch, const Inferences *inferences, Ids used) {
    IdVec *open = ARENA_ARRAY(scratch, IdVec, used.count);
    Table places = {0};
    for (uint32_t i = 0; i < used.count; i++) {
        const Inference *inference = inference_at(inferences, used.items[i]);
        const Ids premises = inference_premises(inferences, inference);
        const InferenceId closed = inference->kind == INFERENCE_REFUTED ? premises.items[0] : NO_ID;
        VEC_EACH (const InferenceId, premise, &premises) {
            if (!table_has(&places, *premise)) {
                return false;
            }
            VEC_EACH (const InferenceId, supposed, &open[table_get(&places, *premise)]) {
                if (*supposed != closed && !ids_contain(open[i].items, open[i].count, *supposed)) {
                    VEC_PUSH(scratch, &open[i], *supposed);
                }
            }
        }
        if (inference->kind == INFERENCE_SUPPOSE) {
            VEC_PUSH(scratch, &open[i], used.items[i]);
        }
        table_put(scratch, &places, used.items[i], i);
    }
    return used.count > 0 && open[used.count - 1].count == 0;
}

bool argument_is_valid(Arena *scratch, const Ground *ground, const Inferences *inferences,
                       Ids used) {
    const DeductionChecker checker = {scratch, ground, inferences, knowledge_new(scratch, ground),
                                      ARENA_ARRAY(scratch, bool, ground->aspif.atom_count)};
    VEC_EACH (const InferenceId, id, &used) {
        guard_tick(arena_guard(scratch));
        if (!follows(&checker, inference_at(inferences, *id))) {
            return false;
        }
    }
    return is_closed(scratch, inferences, used);
}
