#include "report/fold/proof_view.h"

#include "report/fold/plumbing.h"

enum { SHORTEST_RUN = 3, SHORTEST_PLUMBING = 2 };

static const Step *step_at(const ProofView *view, StepId step) {
    return &view->proofs->steps.items[step];
}

static bool has_written_label(const ProofView *view, StepId step) {
    return step_at(view, step)->label != CAUSE_ONE && !step_label_is_generated(view->proofs, step);
}

bool view_is_given(ProofView *view, StepId premise) {
    if (step_at(view, premise)->is_open) {
        return false;
    }
    while (view->is_labelled.count <= premise) {
        const Step *step = step_at(view, view->is_labelled.count);
        bool is_labelled = !step->is_open && has_written_label(view, view->is_labelled.count);
        for (uint32_t i = 0; i < step->premise_count; i++) {
            is_labelled |= view->is_labelled.items[step->premises[i]];
        }
        VEC_PUSH(view->arena, &view->is_labelled, is_labelled);
    }
    return !view->is_labelled.items[premise];
}

Premises view_open_premises(ProofView *view, StepId step) {
    const Step *whole = step_at(view, step);
    view->found.count = 0;
    for (uint32_t i = 0; i < whole->premise_count; i++) {
        if (!view_is_given(view, whole->premises[i])) {
            VEC_PUSH(view->arena, &view->found, whole->premises[i]);
        }
    }
    return (Premises){view->found.items, view->found.count};
}

/* NO_ID if it has none, or several. */
static StepId only_premise(ProofView *view, StepId step) {
    const Step *whole = step_at(view, step);
    const bool folds = view_folds_background(view, step);
    StepId only = NO_ID;
    for (uint32_t i = 0; i < whole->premise_count; i++) {
        if (!folds || !view_is_given(view, whole->premises[i])) {
            if (only != NO_ID) {
                return NO_ID;
            }
            only = whole->premises[i];
        }
    }
    return only;
}

StepId view_end_of_run(ProofView *view, StepId user, StepId step, const Table *stops) {
    if (view->style->unfold || style_selects(view->style) ||
        step_at(view, user)->kind != STEP_RULE) {
        return NO_ID;
    }
    const Statement *rule = step_statement(view->proofs, step_at(view, user));
    uint32_t length = 0;
    while (step_statement(view->proofs, step_at(view, step)) == rule && !table_has(stops, step)) {
        const StepId next = only_premise(view, step);
        if (next == NO_ID || view_is_leaf(view, next) || view_is_hidden(view, next)) {
            break;
        }
        step = next;
        length++;
    }
    return length >= SHORTEST_RUN ? step : NO_ID;
}

static bool is_plumbing(ProofView *view, StepId id, StepId premise) {
    const Program *program = view->proofs->program;
    const Step *step = step_at(view, id);
    if (step->kind != STEP_RULE || has_written_label(view, id) ||
        !atom_is_auxiliary(program, step->atom)) {
        return false;
    }
    Arena *scratch = arena_new(view->arena);
    Table names = {0};
    names_add(scratch, &names, program, step_at(view, premise)->atom);
    const bool has_new_name = names_add(scratch, &names, program, step->atom);
    arena_free(scratch);
    return !has_new_name;
}

StepId view_end_of_plumbing(ProofView *view, StepId step, const Table *stops) {
    uint32_t length = 0;
    while (!style_selects(view->style) && !table_has(stops, step)) {
        const StepId next = only_premise(view, step);
        if (next == NO_ID || view_is_hidden(view, next) || !is_plumbing(view, step, next)) {
            break;
        }
        step = next;
        length++;
    }
    return length >= SHORTEST_PLUMBING ? step : NO_ID;
}

static bool assumes_in_focus(const ProofView *view, const Step *step) {
    VEC_EACH (const Literal, literal, &step_statement(view->proofs, step)->body) {
        if (literal->kind == LITERAL_ATOM && literal->sign == SIGN_NOT &&
            signatures_contain(&view->style->focus,
                               atom_signature(view->proofs->program->symbols, literal->atom))) {
            return true;
        }
    }
    return false;
}

static Passage passage_of(const ProofView *view, StepId id) {
    const Step *step = step_at(view, id);
    if ((!view->style->brief || has_written_label(view, id)) &&
        style_focuses_on(view->style, view->proofs->program->symbols, step->atom)) {
        return (Passage){.stand_in = id, .visible = true};
    }
    if (assumes_in_focus(view, step)) {
        return (Passage){.stand_in = id, .assumes = true};
    }
    StepId only = NO_ID;
    for (uint32_t i = 0; i < step->premise_count; i++) {
        const StepId below = view->passages.items[step->premises[i]].stand_in;
        if (below != NO_ID && below != only) {
            only = only == NO_ID ? below : id;
        }
    }
    return (Passage){.stand_in = only};
}

void view_update(ProofView *view) {
    while (style_selects(view->style) && view->passages.count < view->proofs->steps.count) {
        guard_tick(arena_guard(view->arena));
        VEC_PUSH(view->arena, &view->passages, passage_of(view, view->passages.count));
    }
}

static bool visit(ProofView *view, StepId step) {
    Passage *passage = &view->passages.items[step];
    const bool first = passage->walk != view->walk;
    passage->walk = view->walk;
    return first;
}

/* Backwards, so that they are taken in the order of the body. */
static void push_premises(ProofView *view, StepId id) {
    const Step *step = step_at(view, id);
    for (uint32_t i = step->premise_count; i > 0; i--) {
        VEC_PUSH(view->arena, &view->pending, step->premises[i - 1]);
    }
}

Premises view_selected_premises(ProofView *view, StepId step) {
    view->assuming.count = 0;
    view->found.count = 0;
    push_premises(view, step);
    while (view->pending.count > 0) {
        guard_tick(arena_guard(view->arena));
        const StepId next = view->passages.items[VEC_POP(&view->pending)].stand_in;
        if (next == NO_ID || !visit(view, next)) {
            continue;
        }
        if (view_is_visible(view, next)) {
            VEC_PUSH(view->arena, &view->found, next);
        } else {
            VEC_APPEND(view->arena, &view->assuming, &next, view->passages.items[next].assumes);
            push_premises(view, next);
        }
    }
    return (Premises){view->found.items, view->found.count};
}

bool view_is_visible(const ProofView *view, StepId step) {
    return !style_selects(view->style) || view->passages.items[step].visible;
}

bool view_is_leaf(ProofView *view, StepId step) {
    const Step *whole = step_at(view, step);
    const bool folds = view_folds_background(view, step);
    for (uint32_t i = 0; i < whole->premise_count; i++) {
        const StepId premise = whole->premises[i];
        if (style_selects(view->style) ? view->passages.items[premise].stand_in != NO_ID
                                       : !folds || !view_is_given(view, premise)) {
            return false;
        }
    }
    return true;
}

bool view_is_hidden(const ProofView *view, StepId step) {
    const Symbols *symbols = view->proofs->program->symbols;
    VEC_EACH (const Signature, hidden, &view->style->hidden) {
        if (signature_equal(*hidden, symbol_signature(symbols, step_at(view, step)->atom))) {
            return true;
        }
    }
    return false;
}

void view_measure_up_to(ProofView *view, StepId step) {
    StepId next = view->heights.count;
    VEC_EXTEND(view->arena, &view->heights, step + 1);
    uint32_t *heights = view->heights.items;
    for (; next <= step; next++) {
        const Step *whole = step_at(view, next);
        const bool folds = view_folds_background(view, next);
        uint32_t below = 0;
        for (uint32_t i = 0; i < whole->premise_count; i++) {
            const StepId premise = whole->premises[i];
            if (heights[premise] > below && !(folds && view_is_given(view, premise))) {
                below = heights[premise];
            }
        }
        heights[next] = below + view_is_visible(view, next);
    }
}

uint32_t view_count_skipped(ProofView *view, const StepId *roots, uint32_t root_count) {
    if (!style_selects(view->style)) {
        return 0;
    }
    for (uint32_t i = 0; i < root_count; i++) {
        view->passages.items[roots[i]].counted = true;
        push_premises(view, roots[i]);
    }
    uint32_t skipped = 0;
    while (view->pending.count > 0) {
        guard_tick(arena_guard(view->arena));
        const StepId next = VEC_POP(&view->pending);
        if (!view->passages.items[next].counted) {
            view->passages.items[next].counted = true;
            skipped += !view_is_visible(view, next);
            push_premises(view, next);
        }
    }
    return skipped;
}
