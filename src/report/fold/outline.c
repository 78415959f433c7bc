/* The second half of folding. The selected steps become nodes from the lowest id up. Before each,
 * one fold claims those of its premises that have no node yet, with all that is unclaimed below
 * them. So each hidden step is counted in exactly one fold, and since a node only ever points at
 * nodes that exist already, the outline has no cycles. */
#include "report/fold/outline.h"

#include "report/fold/plumbing.h"
#include "report/fold/selection.h"

struct Outliner {
    Arena *arena;
    ProofView view;
    Table shown; /* the steps that earlier outlines showed */
    /* By step: `base` if it is selected but has no node yet, `base + 1` plus its node or its fold,
     * and less than `base` otherwise. Raising `base` clears them all. */
    IdVec places;
    uint32_t base;
};

typedef struct {
    Outliner *outliner;
    ProofView *view;
    Arena *arena, *scratch;
    Outline outline;
    IdVec last_user;        /* by node: the node that last took it as a premise */
    VEC(bool) above_hidden; /* by node: a premise that --hide names lies under it */
    uint32_t hidden_fold;   /* NO_ID if there is none */
    IdVec pending;
} Builder;

static bool is_placed(const Builder *builder, StepId step) {
    return builder->outliner->places.items[step] >= builder->outliner->base;
}

/* NO_ID if it has none yet. */
static uint32_t node_of(const Builder *builder, StepId step) {
    const Outliner *outliner = builder->outliner;
    const uint32_t place = outliner->places.items[step];
    return place > outliner->base ? place - outliner->base - 1 : NO_ID;
}

static void place(Builder *builder, StepId step, uint32_t node) {
    builder->outliner->places.items[step] = builder->outliner->base + 1 + node;
}

static uint32_t add_node(Builder *builder, OutlineKind kind, StepId step) {
    VEC_PUSH(builder->arena, &builder->outline.nodes, (OutlineNode){.kind = kind, .step = step});
    VEC_PUSH(builder->scratch, &builder->last_user, NO_ID);
    VEC_PUSH(builder->scratch, &builder->above_hidden, kind == OUTLINE_HIDDEN);
    return builder->outline.nodes.count - 1;
}

static void connect(Builder *builder, uint32_t node, uint32_t premise) {
    builder->above_hidden.items[node] |= builder->above_hidden.items[premise];
    if (premise != builder->hidden_fold && builder->last_user.items[premise] != node) {
        builder->last_user.items[premise] = node;
        VEC_PUSH(builder->arena, &builder->outline.nodes.items[node].premises, premise);
    }
}

/* A fact that a fold uses is shown for another step's sake, and an arrow would only clutter. */
static void connect_fold(Builder *builder, uint32_t fold, StepId premise) {
    const uint32_t node = node_of(builder, premise);
    if (node != fold && fold != builder->hidden_fold && !view_is_leaf(builder->view, premise)) {
        connect(builder, fold, node);
    }
}

static void claim(Builder *builder, uint32_t fold, FoldTally *tally, StepId step) {
    const Proofs *proofs = builder->view->proofs;
    const StepKind kind = proofs->steps.items[step].kind;
    place(builder, step, fold);
    tally_add(tally, proofs, step);
    if (kind != STEP_FACT && kind != STEP_RULE && fold != builder->hidden_fold) {
        VEC_PUSH(builder->arena, &builder->outline.nodes.items[fold].named,
                 proofs->steps.items[step].atom);
    }
}

/* Claims the pending steps and everything unclaimed below them. */
static void fill_fold(Builder *builder, uint32_t fold) {
    const Proofs *proofs = builder->view->proofs;
    Guard *guard = arena_guard(builder->scratch);
    IdVec *pending = &builder->pending;
    FoldTally tally = {0};
    view_begin_walk(builder->view);
    VEC_EACH (const StepId, step, pending) {
        claim(builder, fold, &tally, *step);
    }
    while (pending->count > 0) {
        guard_tick(guard);
        const Premises premises = view_premises(builder->view, VEC_POP(pending));
        for (uint32_t i = 0; i < premises.count; i++) {
            const StepId premise = premises.items[i];
            if (is_placed(builder, premise)) {
                connect_fold(builder, fold, premise);
            } else {
                claim(builder, fold, &tally, premise);
                VEC_PUSH(builder->scratch, pending, premise);
            }
        }
    }
    OutlineNode *node = &builder->outline.nodes.items[fold];
    node->hidden_steps = tally.steps;
    for (uint32_t i = 0, j = node->named.count; i + 1 < j; i++, j--) {
        const Symbol later = node->named.items[i];
        node->named.items[i] = node->named.items[j - 1];
        node->named.items[j - 1] = later;
    }
    node->summary = tally_summary(&tally, proofs, builder->arena);
    builder->outline.hidden_steps += tally.steps;
}

static Premises premises_of(Builder *builder, StepId step) {
    view_begin_walk(builder->view);
    return table_has(&builder->outliner->shown, step) ? (Premises){0}
                                                      : view_premises(builder->view, step);
}

/* Makes the premises that nothing has claimed pending. */
static void gather(Builder *builder, StepId step, bool hidden_only) {
    const Premises premises = premises_of(builder, step);
    for (uint32_t i = 0; i < premises.count; i++) {
        const StepId premise = premises.items[i];
        if (!is_placed(builder, premise) &&
            (!hidden_only || view_is_hidden(builder->view, premise))) {
            builder->outliner->places.items[premise] = builder->outliner->base;
            VEC_PUSH(builder->scratch, &builder->pending, premise);
        }
    }
}

/* Claims the premises that --hide names, and returns them. What lies below them is claimed last:
 * this fold has no arrows, so it must not take the steps that connect others. */
static IdVec add_hidden_fold(Builder *builder, const Selection *selection) {
    if (builder->view->style->hidden.count > 0) {
        VEC_EACH (const Selected, selected, selection) {
            gather(builder, selected->step, true);
        }
    }
    const IdVec hidden = builder->pending;
    builder->pending = (IdVec){0};
    if (hidden.count > 0) {
        builder->hidden_fold = add_node(builder, OUTLINE_HIDDEN, hidden.items[0]);
    }
    VEC_EACH (const StepId, step, &hidden) {
        place(builder, *step, builder->hidden_fold);
    }
    return hidden;
}

/* The fold's steps that have premises, if each rests on the next. The rest are facts or choices. */
static IdVec run_of(Builder *builder, uint32_t fold) {
    const Proofs *proofs = builder->view->proofs;
    IdVec run = {0};
    SymbolVec atoms = {0};
    bool reads_relation = false;
    for (StepId step = builder->outline.nodes.items[fold].step;
         step != NO_ID && run.count <= LONGEST_LISTED_RUN;) {
        VEC_PUSH(builder->arena, &run, step);
        const Step *whole = &proofs->steps.items[step];
        VEC_PUSH(builder->scratch, &atoms, whole->atom);
        for (uint32_t i = 0; i < whole->premise_count; i++) {
            const Symbol premise = proofs->steps.items[whole->premises[i]].atom;
            reads_relation |= symbol_arity(proofs->program->symbols, premise) > 1;
        }
        const Premises premises = premises_of(builder, step);
        step = NO_ID;
        for (uint32_t i = 0; i < premises.count; i++) {
            if (node_of(builder, premises.items[i]) != fold ||
                view_is_leaf(builder->view, premises.items[i])) {
                continue;
            }
            if (step != NO_ID) {
                return (IdVec){0};
            }
            step = premises.items[i];
        }
    }
    run.count = ids_sort_unique(run.items, run.count);
    return run_is_worth_listing(proofs->program->symbols, &atoms, reads_relation) ? run
                                                                                  : (IdVec){0};
}

static void add_fold(Builder *builder, const Selected *selected) {
    gather(builder, selected->step, false);
    if (builder->pending.count == 0) {
        return;
    }
    const bool has_one_top = builder->pending.count == 1;
    const uint32_t fold = add_node(builder, OUTLINE_DEEP, builder->pending.items[0]);
    fill_fold(builder, fold);
    OutlineNode *node = &builder->outline.nodes.items[fold];
    if (selected->is_fan) {
        node->kind = OUTLINE_FAN;
    } else if (node->premises.count > 0) {
        node->kind = OUTLINE_RUN;
        node->run =
            has_one_top && builder->view->style->depth == 0 ? run_of(builder, fold) : node->run;
    }
}

static void name_background(Builder *builder, uint32_t node, StepId step) {
    const Step *steps = builder->view->proofs->steps.items;
    for (uint32_t i = 0; i < steps[step].premise_count; i++) {
        const StepId premise = steps[step].premises[i];
        if (view_is_given(builder->view, premise)) {
            VEC_PUSH(builder->arena, &builder->outline.nodes.items[node].named,
                     steps[premise].atom);
            builder->outline.names_background = true;
        }
    }
}

static void add_step(Builder *builder, StepId step) {
    const uint32_t node = add_node(builder, OUTLINE_STEP, step);
    const Premises premises = premises_of(builder, step);
    for (uint32_t i = 0; i < premises.count; i++) {
        connect(builder, node, node_of(builder, premises.items[i]));
    }
    const IdVec *assuming = &builder->view->assuming;
    if (style_selects(builder->view->style) && !table_has(&builder->outliner->shown, step)) {
        VEC_APPEND(builder->arena, &builder->outline.nodes.items[node].assuming, assuming->items,
                   assuming->count);
    }
    if (view_folds_background(builder->view, step)) {
        name_background(builder, node, step);
    }
    place(builder, step, node);
    Outliner *outliner = builder->outliner;
    builder->outline.nodes.items[node].repeated =
        !table_insert(outliner->arena, &outliner->shown, step);
}

static void add_root(Builder *builder, StepId root) {
    const uint32_t node = node_of(builder, root);
    if (builder->hidden_fold != NO_ID && builder->above_hidden.items[node]) {
        IdVec *premises = &builder->outline.nodes.items[node].premises;
        if (!ids_contain(premises->items, premises->count, builder->hidden_fold)) {
            VEC_PUSH(builder->arena, premises, builder->hidden_fold);
        }
    }
    VEC_PUSH(builder->arena, &builder->outline.roots, node);
}

static int compare_selected(const void *left, const void *right) {
    return COMPARE(((const Selected *)left)->step, ((const Selected *)right)->step);
}

Outliner *outliner_new(Arena *arena, const Proofs *proofs, const Style *style) {
    return ARENA_MAKE(arena, Outliner, .arena = arena,
                      .view = {.arena = arena, .proofs = proofs, .style = style}, .base = 1);
}

Outline outliner_next(Outliner *outliner, Arena *arena, const StepId *roots, uint32_t root_count,
                      uint32_t most_nodes) {
    Builder builder = {.outliner = outliner,
                       .view = &outliner->view,
                       .arena = arena,
                       .scratch = arena_new(arena),
                       .hidden_fold = NO_ID};
    view_update(builder.view);
    VEC_EXTEND(outliner->arena, &outliner->places, builder.view->proofs->steps.count);
    Selection selection = select_steps(builder.scratch, builder.view, &outliner->shown, roots,
                                       root_count, most_nodes);
    VEC_SORT(&selection, compare_selected);
    VEC_EACH (const Selected, selected, &selection) {
        outliner->places.items[selected->step] = outliner->base;
    }
    const IdVec hidden = add_hidden_fold(&builder, &selection);
    VEC_EACH (const Selected, selected, &selection) {
        add_fold(&builder, selected);
        add_step(&builder, selected->step);
    }
    if (hidden.count > 0) {
        builder.pending = hidden;
        fill_fold(&builder, builder.hidden_fold);
    }
    for (uint32_t i = 0; i < root_count; i++) {
        add_root(&builder, roots[i]);
    }
    builder.outline.skipped_steps = view_count_skipped(builder.view, roots, root_count);
    outliner->base += builder.outline.nodes.count + 1;
    arena_free(builder.scratch);
    return builder.outline;
}

Outline outline_new(Arena *arena, const Proofs *proofs, const StepId *roots, uint32_t root_count,
                    const Style *style, uint32_t most_nodes) {
    Arena *scratch = arena_new(arena);
    const Outline outline =
        outliner_next(outliner_new(scratch, proofs, style), arena, roots, root_count, most_nodes);
    arena_free(scratch);
    return outline;
}
