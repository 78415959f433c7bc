#include "report/fold/reason_focus.h"

typedef struct {
    Arena *arena;
    const Reasons *reasons;
    const Style *style;
    const ReasonId *roots;
    uint32_t root_count;
} ReasonFocus;

static bool is_in_focus(const ReasonFocus *focus, Pattern atom) {
    return style_focuses_on(focus->style, focus->reasons->world->program->symbols, atom);
}

static bool proves_in_focus(const ReasonFocus *focus, const Evidence *evidence) {
    const Proofs *proofs = focus->reasons->world->proofs;
    Arena *scratch = arena_new(focus->arena);
    bool is_found = is_in_focus(focus, evidence->atom);
    for (uint32_t i = 0; !is_found && evidence->causes != NULL && i < evidence->causes->cause_count;
         i++) {
        const StepId root = evidence->causes->causes[i].proof;
        const bool *is_under = proofs_steps_under(scratch, proofs, &root, 1);
        for (StepId step = 0; step <= root; step++) {
            is_found |= is_under[step] && is_in_focus(focus, proofs->steps.items[step].atom);
        }
    }
    arena_free(scratch);
    return is_found;
}

/* A blocker stays if it blocks an atom that does, or if it leads to a proof with steps in focus. */
static bool stays_in_focus(const ReasonFocus *focus, const ReasonItem *item) {
    if (item->kind == ITEM_MISS || item->kind == ITEM_HEAD || item->kind == ITEM_MORE) {
        return false;
    }
    bool stays = ids_contain(focus->roots, focus->root_count, item->reason) ||
                 is_in_focus(focus, focus->reasons->list.items[item->reason].atom);
    for (uint32_t i = 0; item->kind == ITEM_BLOCKER && i < item->blocker->evidence.count; i++) {
        stays = stays || proves_in_focus(focus, &item->blocker->evidence.items[i]);
    }
    return stays;
}

/* Without the rules between them, an atom would stand under another once for each that needs it. */
static bool repeats_sibling(const ReasonItem *items, uint32_t count, const ReasonItem *item) {
    for (uint32_t i = item->parent + 1;
         (item->kind == ITEM_REPEAT || item->kind == ITEM_FOLDED) && i < count; i++) {
        if (items[i].parent == item->parent && items[i].reason == item->reason &&
            items[i].blocker == NULL) {
            return true;
        }
    }
    return false;
}

void reason_outline_focus(Arena *arena, ReasonOutline *outline, const Reasons *reasons,
                          const ReasonId *roots, uint32_t root_count, const Style *style) {
    const ReasonFocus focus = {arena, reasons, style, roots, root_count};
    uint32_t *stand_ins = ARENA_ARRAY(arena, uint32_t, outline->items.count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < outline->items.count; i++) {
        ReasonItem item = outline->items.items[i];
        item.parent = stand_ins[i] = item.parent == NO_ID ? NO_ID : stand_ins[item.parent];
        if (item.parent == NO_ID || (stays_in_focus(&focus, &item) &&
                                     !repeats_sibling(outline->items.items, kept, &item))) {
            item.depth = item.parent == NO_ID ? 0 : outline->items.items[item.parent].depth + 1;
            stand_ins[i] = kept;
            outline->items.items[kept++] = item;
        }
    }
    outline->passes_over = kept < outline->items.count;
    outline->items.count = kept;
}

bool root_cause_is_in_focus(const Style *style, const Reasons *reasons, const RootCause *cause) {
    const Symbols *symbols = reasons->world->program->symbols;
    const Reason *reason = &reasons->list.items[cause->reason];
    bool is_in = cause->is_mistake || reason->parent == NO_ID ||
                 style_focuses_on(style, symbols, reason->atom);
    for (uint32_t i = 0; cause->blocker != NULL && i < cause->blocker->evidence.count; i++) {
        is_in |= style_focuses_on(style, symbols, cause->blocker->evidence.items[i].atom);
    }
    return is_in;
}
