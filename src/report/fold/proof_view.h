/* The proof DAG as a style sees it. The steps that --brief and --focus do not select are passed
 * over, and their premises become those of the steps that use them. Otherwise, unless --unfold is
 * given, a step that rests on choices does not have its background as premises, but only names it.
 */
#ifndef REPORT_FOLD_PROOF_VIEW_H
#define REPORT_FOLD_PROOF_VIEW_H

#include "proof/proofs.h"
#include "report/style.h"

typedef struct {
    /* The step itself if it is visible or joins several visible proofs, the one visible step below
     * it if there is just one, and NO_ID if there is none. */
    StepId stand_in;
    uint32_t walk; /* the last walk that came by */
    bool visible, counted;
    bool assumes; /* it is passed over, but has a predicate in focus under `not` */
} Passage;

typedef struct {
    Arena *arena;
    const Proofs *proofs;
    const Style *style;
    IdVec heights;         /* by step, as far as they were needed */
    VEC(Passage) passages; /* by step, with --brief or --focus only */
    VEC(bool) is_labelled; /* by step, as far as needed: its proof has a written label */
    IdVec pending, found;
    IdVec assuming; /* such steps, among those that the last view_premises has passed over */
    uint32_t walk;
} ProofView;

typedef struct {
    const StepId *items;
    uint32_t count;
} Premises;

/* Takes in the steps that were added to the proofs since the last call. */
void view_update(ProofView *view);

/* Begins a walk. Within one, view_premises may leave out what it has already given. */
static inline void view_begin_walk(ProofView *view) {
    view->walk++;
}

static inline bool view_folds_background(const ProofView *view, StepId step) {
    return view->proofs->steps.items[step].is_open && !view->style->unfold &&
           !style_selects(view->style);
}

/* Whether such a step only names this premise. What the author has labelled stays in view. */
bool view_is_given(ProofView *view, StepId premise);

Premises view_open_premises(ProofView *view, StepId step);
Premises view_selected_premises(ProofView *view, StepId step);

/* Valid until the next call. */
static inline Premises view_premises(ProofView *view, StepId step) {
    const Step *whole = &view->proofs->steps.items[step];
    return style_selects(view->style)          ? view_selected_premises(view, step)
           : view_folds_background(view, step) ? view_open_premises(view, step)
                                               : (Premises){whole->premises, whole->premise_count};
}

bool view_is_visible(const ProofView *view, StepId step);

/* Whether it has no visible step below it. */
bool view_is_leaf(ProofView *view, StepId step);

/* Where the rule of `user` stops repeating itself, from its premise `step` down: at the first step
 * that applies another rule, has several premises, rests on a leaf or is in `stops`. NO_ID if that
 * is no run worth folding. */
StepId view_end_of_run(ProofView *view, StepId user, StepId step, const Table *stops);

/* The same, for a stretch of auxiliary steps from `step` down, none of which brings a new name. */
StepId view_end_of_plumbing(ProofView *view, StepId step, const Table *stops);

/* Whether --hide names its predicate. */
bool view_is_hidden(const ProofView *view, StepId step);

void view_measure_up_to(ProofView *view, StepId step);

/* The visible steps on the longest path down from `step`, itself included. */
static inline uint32_t view_height(ProofView *view, StepId step) {
    if (step >= view->heights.count) {
        view_measure_up_to(view, step);
    }
    return view->heights.items[step];
}

/* The steps in the proofs of `roots` that are passed over, and that no earlier call counted. */
uint32_t view_count_skipped(ProofView *view, const StepId *roots, uint32_t root_count);

#endif
