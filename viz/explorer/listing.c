#include "viz/explorer/listing.h"

#include "base/budget.h"

/* NULL if the budget runs out: many steps may each rest on many others, through one that is not
 * selected. Premises come before the steps that use them. */
static const ListedStep *list_with(ProofView *view, const Explanation *explanation, bool selects) {
    const Proofs *proofs = view->proofs;
    ListedStep *steps = ARENA_ARRAY(view->arena, ListedStep, proofs->steps.count);
    Budget edges = {WORK_UNIT};
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        for (uint32_t i = 0; i < atom->cause_count; i++) {
            steps[atom->causes[i].proof].is_listed = true;
        }
    }
    for (StepId id = proofs->steps.count; id-- > 0;) {
        if (!steps[id].is_listed) {
            continue;
        }
        Premises premises = {proofs->steps.items[id].premises,
                             proofs->steps.items[id].premise_count};
        if (selects) {
            view_begin_walk(view);
            premises = view_selected_premises(view, id);
            if (!budget_spend(&edges, premises.count)) {
                return NULL;
            }
            premises.items = ARENA_COPY(view->arena, premises.items, premises.count);
        }
        steps[id].premises = premises;
        VEC_EACH (const StepId, premise, &premises) {
            steps[*premise].is_listed = true;
        }
    }
    return steps;
}

const ListedStep *list_steps(Arena *arena, const Explanation *explanation, const Style *style) {
    ProofView view = {arena, explanation->world->proofs, .style = style};
    view_update(&view);
    const ListedStep *selected = style_selects(style) ? list_with(&view, explanation, true) : NULL;
    return selected != NULL ? selected : list_with(&view, explanation, false);
}
