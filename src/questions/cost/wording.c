#include "questions/cost/answer.h"
#include "report/parts/bill_remarks.h"
#include "report/parts/bill_rows.h"
#include "report/parts/bill_words.h"
#include "report/parts/provenance.h"

/* NULL if there is nothing to say. */
static const char *search_note(const CostAnswer *answer) {
    const Solution *search = &answer->search;
    if (!answer->seeks_optimum) {
        return NULL;
    }
    switch (search->satisfiability) {
    case UNSATISFIABLE:
        return "There is no stable model, and so no optimum to compare with.";
    case SATISFIABILITY_UNKNOWN:
        return "The search stopped before it found a model to compare with.";
    default:
        return search->models.items[0].optimality == OPTIMALITY_UNKNOWN
                   ? "The search for the optimum was stopped, so a better model may exist."
               : search->models.items[0].costs.count == 0
                   ? "clingo gives no costs here, so there is no optimum to compare with."
                   : NULL;
    }
}

static bool earns(const Bill *bill) {
    VEC_EACH (const StatementUse, use, &bill->uses) {
        if (use->statement->maximises && use->weighty > 0) {
            return true;
        }
    }
    return false;
}

StringVec cost_notes(Arena *arena, const CostAnswer *answer) {
    StringVec notes = provenance_notes(arena, &answer->provenance);
    const char *search = search_note(answer);
    VEC_APPEND(arena, &notes, &search, search != NULL);
    if (answer->bill.is_partial) {
        VEC_PUSH(arena, &notes,
                 string_format(arena, "This is partial: clingo's cost is %s, and %s.",
                               model_cost_words(arena, answer->bill.world->model),
                               program_has_theory(answer->bill.world->program)
                                   ? "what a theory adds to it is not itemised"
                                   : "over several parts or steps it can lose or gain a tuple"));
    }
    if (earns(&answer->bill) || (answer->comparison != NULL && earns(answer->comparison->theirs))) {
        VEC_PUSH(arena, &notes, "The weights of #maximize are negated, as in clingo's costs.");
    }
    return notes;
}

static bool is_proven(const Bill *bill) {
    return bill->world->model->optimality == OPTIMALITY_PROVEN;
}

static void add_total(Document *document, const Bill *bill, Sentence subject) {
    SENTENCE_ADD(document->arena, &subject, plain(" costs "));
    sentence_append(document->arena, &subject, total_sentence(document, bill));
    SENTENCE_ADD(document->arena, &subject, plain("."));
    document_add_words(document, BLOCK_LEAD, subject);
}

static void add_unpaid_instances(Document *document, const Bill *bill, const char *model) {
    document_add_zero_weights(document, bill, model);
    document_add_ignored_tuples(document, bill, model);
    document_add_shared_tuples(document, bill, model);
}

static void add_itemisation(Document *document, const CostAnswer *answer, const char *model) {
    add_unpaid_instances(document, &answer->bill, model);
    document_add_idle_parts(document, &answer->bill, model);
    document_add_bill(document, &answer->bill);
    document_add_bill_rules(document, answer->bill.world->program, &answer->rules);
}

static void add_verdict(Document *document, const BillComparison *comparison, BillNames names,
                        const char *scope) {
    const CostLevel *deciding = comparison->deciding;
    const char *rank = deciding == NULL                    ? "as good as"
                       : deciding->ours > deciding->theirs ? "worse than"
                                                           : "better than";
    const char *how =
        deciding != NULL
            ? string_format(document->arena, "at priority %d it costs %lld against %lld",
                            deciding->priority, (long long)deciding->ours,
                            (long long)deciding->theirs)
        : comparison->leading != NULL ? "its tuples differ, but add up to the same"
                                      : "no tuple with a weight tells them apart";
    DOCUMENT_SAY(document, BLOCK_LEAD, plain("The answer is "), prose(INK_STRONG, rank), plain(" "),
                 plain(names.theirs), plain(scope), plain(": "), plain(how), plain("."));
}

/* A bill without the statements and levels that weigh in the other one. That those are void in one
 * model is no surprise. */
static Bill inert_part(Arena *arena, const Bill *bill, const Bill *other) {
    Bill inert = {.world = bill->world};
    for (uint32_t i = 0; i < bill->uses.count; i++) {
        VEC_APPEND(arena, &inert.uses, &bill->uses.items[i], other->uses.items[i].weighty == 0);
    }
    VEC_EACH (const BillLevel, level, &bill->levels) {
        const BillLevel *alike = bill_level(other, level->priority);
        VEC_APPEND(arena, &inert.levels, level, alike == NULL || alike->total == 0);
    }
    return inert;
}

/* Where no tuple differs, the optimum may still have instances that it does not pay for. */
static void add_tie(Document *document, const CostAnswer *answer, BillNames names) {
    const Bill *ours = &answer->bill, *theirs = answer->comparison->theirs;
    bool has_more_instances = false;
    for (uint32_t i = 0; i < ours->uses.count; i++) {
        const StatementUse *our = &ours->uses.items[i], *their = &theirs->uses.items[i];
        has_more_instances |=
            their->charges > our->charges || their->ignored.count > our->ignored.count;
    }
    add_total(document, ours, SENTENCE(document->arena, plain("It")));
    if (has_more_instances) {
        add_unpaid_instances(document, theirs, names.theirs);
    }
    add_itemisation(document, answer, names.ours);
}

static void add_differences(Document *document, const CostAnswer *answer, BillNames names) {
    const BillComparison *comparison = answer->comparison;
    const Bill ours = inert_part(document->arena, comparison->ours, comparison->theirs);
    const Bill theirs = inert_part(document->arena, comparison->theirs, comparison->ours);
    if (comparison->levels.count > 1) {
        document_add_totals(document, comparison, names);
    }
    document_add_zero_weights(document, &theirs, names.theirs);
    document_add_leading_difference(document, comparison, names);
    document_add_bill_rules(document, answer->bill.world->program, &answer->rules);
    document_add_shared_tuples(document, comparison->theirs, names.theirs);
    document_add_ignored_tuples(document, comparison->theirs, names.theirs);
    document_add_shared_tuples(document, comparison->ours, names.ours);
    document_add_ignored_tuples(document, comparison->ours, names.ours);
    document_add_zero_weights(document, &ours, names.ours);
    document_add_idle_parts(document, &ours, names.ours);
    document_add_other_differences(document, comparison, names);
}

static void add_comparison(Document *document, const CostAnswer *answer, const char *scope) {
    const BillComparison *comparison = answer->comparison;
    const BillNames names = {"the answer",
                             is_proven(comparison->theirs) ? "the optimum" : "the best found"};
    add_verdict(document, comparison, names, scope);
    (comparison->leading != NULL ? add_differences : add_tie)(document, answer, names);
}

void cost_word(Document *document, const void *data) {
    const CostAnswer *answer = data;
    const Problem *problem = answer->provenance.problem;
    const char *scope = problem_scope_words(problem);
    const StringVec notes = cost_notes(document->arena, answer);
    document_begin(document, "The cost", &notes, answer->bill.world);
    if (!problem->program->optimises) {
        DOCUMENT_SAY(document, BLOCK_LEAD,
                     plain("The program has no #minimize, #maximize or weak constraint, so there "
                           "is no cost to itemise."));
    } else if (answer->comparison != NULL) {
        add_comparison(document, answer, scope);
    } else {
        const bool is_best = is_proven(&answer->bill);
        add_total(document, &answer->bill,
                  SENTENCE(document->arena, plain(is_best ? "The best model" : "This model"),
                           plain(is_best ? scope : NULL)));
        add_itemisation(document, answer, "this model");
    }
}
