#include "questions/influence/sufficiency.h"

#include "base/symbol_write.h"
#include "causal/cone/absorber.h"
#include "problem/known_labels.h"

enum { TERM_STEPS = 20 * WORK_UNIT, SEARCH_STEPS = 100 * WORK_UNIT, LONGEST_REASON = 240 };

Status sufficiency_read_term(Problem *problem, const char *text, GroundCausalTerm *term) {
    TRY(fragment_causal_term(&problem->fragments, "<term>", text, term));
    Arena *scratch = arena_new(problem->arena);
    const KnownLabels *known = known_labels_new(scratch, problem->program, &problem->labels);
    for (uint32_t i = 0; i < term->slot_count; i++) {
        TRY(known_labels_require(known, term->slots[i], LABEL_ITSELF,
                                 sources_locate(problem->program->sources, term->spans[i]),
                                 problem->diagnostics));
    }
    arena_free(scratch);
    return STATUS_OK;
}

/* `lower ≤ upper ≤ I(atom)`, or with no `upper`, `lower ≰ I(atom)`. */
static const char *reason(const Algebra *algebra, Symbol atom, Value lower, const Value *upper) {
    Text text = text_new(algebra->arena);
    bool is_short = lower.count <= LONGEST_REASON && value_write(&text, algebra->store, lower);
    if (is_short && upper != NULL && value_equal(algebra, lower, *upper) != VERDICT_YES) {
        text_put(&text, " ≤ ");
        is_short = value_write(&text, algebra->store, *upper);
    }
    text_put(&text, upper != NULL ? " ≤ I(" : " ≰ I(");
    symbol_write(&text, cause_store_symbols(algebra->store), atom);
    text_put_char(&text, ')');
    return is_short && text.length <= LONGEST_REASON && !budget_exhausted(algebra->budget)
               ? text_string(&text)
               : NULL;
}

Status sufficiency_of(World *world, Symbol atom, const GroundCausalTerm *term,
                      Sufficiency *sufficiency) {
    Budget budget = {TERM_STEPS};
    const Algebra algebra = {world->arena, world->causes, &budget};
    const Value value = causal_term_value(&algebra, term->term, term->slots);
    if (budget_exhausted(&budget)) {
        return FAIL(world->diagnostics, STATUS_LIMIT, NOWHERE,
                    "the canonical form of the term is too large: it passes the limit of %d steps",
                    TERM_STEPS);
    }
    const NodeId node = reduct_node_of(world->reduct, atom);
    TRY(ranking_cover(world->valuation->ranking, node));
    Text written = text_new(world->arena);
    causal_term_write(&written, world->program->symbols, term->term, term->slots);
    *sufficiency = (Sufficiency){.term = text_string(&written), .verdict = VERDICT_YES};
    budget = (Budget){SEARCH_STEPS};
    Cause *absorbers = ARENA_ARRAY(world->arena, Cause, value.count);
    for (uint32_t i = 0; i < value.count; i++) {
        DerivationId proof;
        sufficiency->verdict =
            find_absorber(world->valuation, node, value.causes[i], (Removal){0}, &budget, &proof);
        if (sufficiency->verdict != VERDICT_YES) {
            sufficiency->because = sufficiency->verdict == VERDICT_NO
                                       ? reason(&algebra, atom, (Value){&value.causes[i], 1}, NULL)
                                       : NULL;
            return world->reduct->status;
        }
        absorbers[i] = derivation_at(world->valuation->derivations, proof)->cause;
    }
    const Value upper = value_of_causes(&algebra, absorbers, value.count);
    sufficiency->because = reason(&algebra, atom, value, &upper);
    return world->reduct->status;
}
