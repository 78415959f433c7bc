#include "report/fold/fold_summary.h"

#include "base/counts.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "report/phrases.h"

enum { LONGEST_ATOM = 40 };

/* In the order of derivation; facts have none, and go in the order of their atoms. */
static bool precedes(const Proofs *proofs, StepId left, StepId right) {
    const Step *steps = proofs->steps.items;
    if (steps[left].premise_count > 0 || steps[right].premise_count > 0) {
        return left < right;
    }
    return symbol_compare(proofs->program->symbols, steps[left].atom, steps[right].atom) < 0;
}

void tally_add(FoldTally *tally, const Proofs *proofs, StepId step) {
    const Signature signature =
        symbol_signature(proofs->program->symbols, proofs->steps.items[step].atom);
    if (tally->steps++ == 0 || tally->rule != NULL) {
        const Step *added = &proofs->steps.items[step];
        const Statement *rule = added->kind != STEP_FACT ? step_statement(proofs, added) : NULL;
        tally->rule = tally->steps == 1 || rule == tally->rule ? rule : NULL;
    }
    for (uint32_t i = 0; i < tally->predicate_count; i++) {
        PredicateTally *known = &tally->predicates[i];
        if (signature_equal(known->signature, signature)) {
            known->steps++;
            if (i == 0 && precedes(proofs, known->highest, step)) {
                known->highest = step;
            } else if (i == 0 && precedes(proofs, step, known->lowest)) {
                known->lowest = step;
            }
            return;
        }
    }
    if (tally->predicate_count < NAMED_PREDICATES) {
        tally->predicates[tally->predicate_count++] = (PredicateTally){signature, 1, step, step};
    } else {
        tally->has_others = true;
    }
}

static void write_atom(Text *out, const Proofs *proofs, StepId step) {
    const char *atom =
        symbol_spelling(out->arena, proofs->program->symbols, proofs->steps.items[step].atom);
    abbreviation_write(out, slice_of(atom), LONGEST_ATOM);
}

static void write_predicate(Text *out, const Proofs *proofs, const PredicateTally *predicate,
                            bool as_range) {
    const Step *steps = proofs->steps.items;
    if (predicate->steps == 1 || predicate->signature.arity == 0) {
        write_atom(out, proofs, predicate->lowest);
    } else if (as_range && steps[predicate->lowest].atom != steps[predicate->highest].atom) {
        write_atom(out, proofs, predicate->lowest);
        text_put(out, predicate->steps == 2 ? ", " : " … ");
        write_atom(out, proofs, predicate->highest);
    } else {
        signature_write(out, proofs->program->symbols, predicate->signature);
    }
}

FoldSummary tally_summary(const FoldTally *tally, const Proofs *proofs, Arena *arena) {
    Text size = text_new(arena), examples = text_new(arena);
    counted_write(&size, tally->steps, "step");
    if (tally->rule != NULL) {
        text_format(&size, " by line %u",
                    sources_line(proofs->program->sources, tally->rule->span));
    }
    for (uint32_t i = 0; i < tally->predicate_count; i++) {
        text_put(&examples, i > 0 ? ", " : "");
        write_predicate(&examples, proofs, &tally->predicates[i], i == 0);
    }
    text_put(&examples, tally->has_others ? " and others" : "");
    return (FoldSummary){text_string(&size), text_string(&examples)};
}
