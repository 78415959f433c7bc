#include "proof/extract.h"

#include "ground/dependencies.h"
#include "proof/check.h"

typedef struct ProofIndex {
    Arena *arena;
    Derivations *derivations;
    Checker *checker;
    IdVec step_of;   /* by derivation, plus one */
    IdVec last_user; /* by step: the last step that listed it as a premise, plus one */
    IdVec stack, premises;
    Table tests_open; /* by the offset of a statement */
} ProofIndex;

Proofs *proofs_new(Arena *arena, Derivations *derivations, Diagnostics *diagnostics) {
    Reduct *reduct = derivations->reduct;
    Proofs *proofs = ARENA_MAKE(arena, Proofs, .program = reduct->program, .causes = reduct->causes,
                                .reduct = reduct);
    proofs->index = ARENA_MAKE(arena, ProofIndex, .arena = arena, .derivations = derivations,
                               .checker = checker_new(arena, proofs, diagnostics));
    return proofs;
}

static bool is_approximate(const Reduct *reduct, WayId way) {
    for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
        const Node *premise = reduct_node(reduct, reduct_premises(reduct, way)[i]);
        if (premise->kind == NODE_QUORUM &&
            reduct_way(reduct, premise->first_way)->is_approximate) {
            return true;
        }
    }
    return reduct_way(reduct, way)->is_approximate;
}

/* `index->premises` holds the derivations of its premises, which all have steps. */
static bool tests_open(Proofs *proofs, const Statement *statement) {
    ProofIndex *index = proofs->index;
    if (!table_has(&index->tests_open, statement->span.begin)) {
        table_put(index->arena, &index->tests_open, statement->span.begin,
                  statement_tests_open(program_dependencies(proofs->program), statement));
    }
    return table_get(&index->tests_open, statement->span.begin) != 0;
}

static void add_step(Proofs *proofs, DerivationId id) {
    ProofIndex *index = proofs->index;
    const Reduct *reduct = proofs->reduct;
    const Derivation *derivation = derivation_at(index->derivations, id);
    const Origin *origin = reduct_origin(reduct, derivation->way);
    const uint32_t stamp = proofs->steps.count + 1;
    StepId *premises = index->premises.items;
    const StepKind kind = step_kind_of(reduct, derivation->way);
    bool is_open =
        kind != STEP_FACT && (kind != STEP_RULE || tests_open(proofs, origin->statement));
    uint32_t count = 0;
    for (uint32_t i = 0; i < index->premises.count; i++) {
        const StepId premise = index->step_of.items[premises[i]] - 1;
        if (index->last_user.items[premise] != stamp) {
            index->last_user.items[premise] = stamp;
            premises[count++] = premise;
            is_open |= proofs->steps.items[premise].is_open;
        }
    }
    VEC_PUSH(index->arena, &proofs->steps,
             (Step){.atom = reduct_node(reduct, derivation_node(index->derivations, id))->subject,
                    .kind = kind,
                    .is_open = is_open,
                    .label = derivation->label,
                    .cause = derivation->cause,
                    .way = derivation->way,
                    .approximate = is_approximate(reduct, derivation->way),
                    .premise_count = count,
                    .premises = ARENA_COPY(index->arena, premises, count)});
    VEC_PUSH(index->arena, &index->last_user, 0);
    index->step_of.items[id] = stamp;
}

/* Stacks the premises that have no step yet; false if there are none. */
static bool stack_premises(ProofIndex *index, DerivationId id) {
    const uint32_t depth = index->stack.count;
    index->premises.count = 0;
    derivation_premises(index->derivations, id, index->arena, &index->premises);
    for (uint32_t i = index->premises.count; i-- > 0;) {
        if (index->step_of.items[index->premises.items[i]] == 0) {
            VEC_PUSH(index->arena, &index->stack, index->premises.items[i]);
        }
    }
    return index->stack.count > depth;
}

Status proofs_add(Proofs *proofs, DerivationId derivation, StepId *last) {
    ProofIndex *index = proofs->index;
    VEC_EXTEND(index->arena, &index->step_of, index->derivations->all.count);
    if (proofs->steps.count == 0) {
        VEC_RESERVE(index->arena, &proofs->steps, index->derivations->all.count);
    }
    VEC_PUSH(index->arena, &index->stack, derivation);
    while (index->stack.count > 0) {
        const DerivationId top = VEC_LAST(&index->stack);
        if (index->step_of.items[top] != 0) {
            index->stack.count--;
        } else if (!stack_premises(index, top)) {
            add_step(proofs, top);
            /* Recorded in the reduct, so that no later answer is built on the step. */
            if (proofs->reduct->status == STATUS_OK) {
                proofs->reduct->status = checker_accept(index->checker, proofs->steps.count - 1);
            }
        }
    }
    VEC_DISCARD(index->arena, &index->stack);
    *last = index->step_of.items[derivation] - 1;
    return proofs->reduct->status;
}

const bool *proofs_steps_under(Arena *arena, const Proofs *proofs, const StepId *roots,
                               uint32_t count) {
    bool *is_under = ARENA_ARRAY(arena, bool, proofs->steps.count);
    for (uint32_t i = 0; i < count; i++) {
        is_under[roots[i]] = true;
    }
    for (StepId id = proofs->steps.count; id-- > 0;) {
        const Step *step = &proofs->steps.items[id];
        for (uint32_t i = 0; is_under[id] && i < step->premise_count; i++) {
            is_under[step->premises[i]] = true;
        }
    }
    return is_under;
}
