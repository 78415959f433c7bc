/* Steps are taken breadth first from the goal, but for the inside of a run of one rule. If they all
 * fit, that is all. Otherwise the search starts again within limits: it jumps over the plumbing
 * that #show hides, stops at some distance, and takes only samples from a wide fan. What room is
 * left goes to the sources: from each place where a tall proof was cut, its longest path is
 * followed down, and the last few steps are taken too. */
#include "report/fold/selection.h"

enum {
    GLANCE_NODES = 64, /* the limits for a proof that is to be read at a glance */
    GLANCE_DISTANCE = 4,
    STORY_DISTANCE = 9, /* without its background, a level has few steps */
    GLANCE_FAN = 10,
    FAN_TAIL = 2,      /* the causes of an aggregate tend to differ in their last premises */
    SOURCE_HEIGHT = 4, /* of the subproof that is shown at the far end of a run */
    SOURCE_NODES = 16,
};

typedef struct {
    uint32_t nodes, distance, fan;
} Limits;

typedef struct {
    Arena *arena;
    ProofView *view;
    const Table *repeated;
    Selection selection;
    Table taken;
    uint32_t nodes; /* the steps taken, and a fold for each of them that may need one */
    bool cut;       /* a step was left out for lack of room */
    bool drops_plumbing;
} Selector;

static bool is_end(const Selector *selector, StepId step) {
    return view_is_leaf(selector->view, step) || table_has(selector->repeated, step);
}

static bool is_wanted(const Selector *selector, StepId step) {
    return !table_has(&selector->taken, step) && !view_is_hidden(selector->view, step);
}

static void take(Selector *selector, StepId step, uint32_t distance) {
    if (table_insert(selector->arena, &selector->taken, step)) {
        VEC_PUSH(selector->arena, &selector->selection, (Selected){step, distance, false});
        selector->nodes += is_end(selector, step) ? 1 : 2;
    }
}

static Signature predicate_of(const Selector *selector, StepId step) {
    const Proofs *proofs = selector->view->proofs;
    return symbol_signature(proofs->program->symbols, proofs->steps.items[step].atom);
}

/* The samples of a fan are its first and last premises, and the first of each predicate. */
static bool is_sample(const Selector *selector, Premises premises, uint32_t index, uint32_t width) {
    return index <= width / 4 || index + FAN_TAIL >= premises.count ||
           !signature_equal(predicate_of(selector, premises.items[index]),
                            predicate_of(selector, premises.items[index - 1]));
}

static Premises premises_of(Selector *selector, StepId step) {
    view_begin_walk(selector->view);
    return is_end(selector, step) ? (Premises){0} : view_premises(selector->view, step);
}

/* NO_ID if nothing folds between the step and its premise. */
static StepId end_of_stretch(const Selector *selector, StepId step, StepId premise) {
    const StepId end = view_end_of_run(selector->view, step, premise, selector->repeated);
    return end == NO_ID && selector->drops_plumbing
               ? view_end_of_plumbing(selector->view, premise, selector->repeated)
               : end;
}

static void expand(Selector *selector, uint32_t index, Limits limits) {
    const Selected parent = selector->selection.items[index];
    const uint32_t asked_depth = selector->view->style->depth;
    if (is_end(selector, parent.step) || (asked_depth != 0 && parent.distance >= asked_depth)) {
        return;
    }
    const Premises premises = premises_of(selector, parent.step);
    const bool is_fan = premises.count > limits.fan;
    uint32_t taken = 0, left_out = 0;
    StepId last_left = NO_ID;
    bool has_run = false;
    for (uint32_t i = 0; i < premises.count && (left_out < 2 || selector->nodes <= limits.nodes);
         i++) {
        const StepId premise = premises.items[i];
        const bool in_tail = i + FAN_TAIL >= premises.count;
        const bool is_passed_over = is_fan && !(is_sample(selector, premises, i, limits.fan) &&
                                                (in_tail || taken + FAN_TAIL < limits.fan));
        if (!is_passed_over && !is_wanted(selector, premise)) {
            continue;
        }
        if (is_passed_over || selector->nodes > limits.nodes ||
            (parent.distance >= limits.distance && !is_end(selector, premise))) {
            left_out++;
            last_left = premise;
        } else {
            const StepId end = end_of_stretch(selector, parent.step, premise);
            has_run |= end != NO_ID;
            take(selector, end != NO_ID ? end : premise, parent.distance + 1);
            taken++;
        }
    }
    /* A fold of one step would take the room of that step. */
    if (left_out == 1 && is_end(selector, last_left) && is_wanted(selector, last_left)) {
        take(selector, last_left, parent.distance + 1);
        left_out = 0;
    }
    selector->selection.items[index].is_fan = is_fan;
    selector->nodes -= left_out == 0 && !has_run;
    selector->cut |= left_out > 0;
}

static void search(Selector *selector, const StepId *starts, uint32_t count, Limits limits) {
    uint32_t next = selector->selection.count;
    for (uint32_t i = 0; i < count; i++) {
        take(selector, starts[i], 0);
    }
    for (; next < selector->selection.count; next++) {
        guard_tick(arena_guard(selector->arena));
        expand(selector, next, limits);
    }
}

/* NO_ID if it has none that --hide leaves. */
static StepId tallest_premise(ProofView *view, StepId step) {
    const Step *whole = &view->proofs->steps.items[step];
    const bool folds = view_folds_background(view, step);
    StepId tallest = NO_ID;
    uint32_t most = 0;
    for (uint32_t i = 0; i < whole->premise_count; i++) {
        const uint32_t height = view_height(view, whole->premises[i]);
        if (height > most && !view_is_hidden(view, whole->premises[i]) &&
            !(folds && view_is_given(view, whole->premises[i]))) {
            tallest = whole->premises[i];
            most = height;
        }
    }
    return tallest;
}

/* The low end of the longest path down from `step`, or where that joins an earlier outline. */
static StepId source_under(const Selector *selector, StepId step) {
    ProofView *view = selector->view;
    while (step != NO_ID && !table_has(selector->repeated, step) &&
           (view_height(view, step) > SOURCE_HEIGHT || !view_is_visible(view, step))) {
        step = tallest_premise(view, step);
    }
    return step;
}

static void take_sources(Selector *selector, uint32_t most_nodes) {
    const uint32_t top_count = selector->selection.count;
    uint32_t attempts = GLANCE_NODES / SOURCE_NODES;
    for (uint32_t i = 0; i < top_count && attempts > 0 && selector->nodes < most_nodes; i++) {
        const StepId step = selector->selection.items[i].step;
        const StepId cut = is_end(selector, step) ? NO_ID : tallest_premise(selector->view, step);
        if (cut == NO_ID || !is_wanted(selector, cut) ||
            view_height(selector->view, cut) <= SOURCE_HEIGHT) {
            continue;
        }
        attempts--;
        const StepId source = source_under(selector, cut);
        const uint32_t room = selector->nodes + SOURCE_NODES;
        if (source != NO_ID && !view_is_leaf(selector->view, source)) {
            const Limits limits = {room < most_nodes ? room : most_nodes, UINT32_MAX, GLANCE_FAN};
            search(selector, &source, 1, limits);
        }
    }
}

/* A size or a depth that the user asks for is used in full. */
static Limits folding_limits(const Style *style, uint32_t most_nodes, bool is_story) {
    if (style->depth != 0) {
        return (Limits){most_nodes, UINT32_MAX, most_nodes / 2};
    }
    if (!style_fits_page(style)) {
        const uint32_t reserve = most_nodes / 3 < GLANCE_NODES ? most_nodes / 3 : GLANCE_NODES;
        return (Limits){most_nodes - reserve, UINT32_MAX, most_nodes / 2};
    }
    const uint32_t share = most_nodes - most_nodes / 3;
    return (Limits){share < GLANCE_NODES ? share : GLANCE_NODES,
                    is_story ? STORY_DISTANCE : GLANCE_DISTANCE, GLANCE_FAN};
}

Selection select_steps(Arena *arena, ProofView *view, const Table *repeated, const StepId *roots,
                       uint32_t root_count, uint32_t most_nodes) {
    const Selector fresh = {.arena = arena, .view = view, .repeated = repeated};
    Selector whole = fresh;
    /* Steps count double until they are expanded, so this takes `most_nodes` if there are any. */
    const uint32_t ample = most_nodes < UINT32_MAX / 2 ? 2 * most_nodes : UINT32_MAX;
    search(&whole, roots, root_count, (Limits){ample, UINT32_MAX, UINT32_MAX});
    if (!whole.cut && whole.nodes <= most_nodes) {
        return whole.selection;
    }
    Selector folded = fresh;
    folded.drops_plumbing = style_fits_page(view->style) && view->proofs->program->hides_atoms;
    search(&folded, roots, root_count,
           folding_limits(view->style, most_nodes, view_folds_background(view, roots[0])));
    if (view->style->depth == 0) {
        take_sources(&folded, most_nodes);
    }
    return folded.selection;
}
