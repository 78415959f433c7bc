#include "report/fold/argument_passes.h"

#include "report/fold/plumbing.h"
#include "report/literal_sentence.h"

/* The conclusion, and whatever gives the argument its shape. */
static bool is_frame(const ArgumentOutline *outline, uint32_t step) {
    const Deduction *deduction = step_deduction(outline, step);
    return step + 1 == outline->steps.count || deduction->atom == NO_SYMBOL ||
           !(deduction->kind == DEDUCTION_RULE || deduction->kind == DEDUCTION_SUPPORT ||
             deduction->kind == DEDUCTION_ASSUMPTION);
}

/* `visits` is by old step: the last step that reached it, plus one. */
static void join_across(Arena *arena, const ArgumentOutline *outline, const uint32_t *numbers,
                        uint32_t *visits, ArgumentStep *step) {
    const uint32_t visit = step->members.items[0] + 1;
    IdVec pending = step->premises;
    step->premises = (IdVec){0};
    while (pending.count > 0) {
        guard_tick(arena_guard(arena));
        const uint32_t next = VEC_POP(&pending);
        if (visits[next] == visit) {
            continue;
        }
        visits[next] = visit;
        const ArgumentStep *premise = &outline->steps.items[next];
        if (numbers[next] != NO_ID) {
            VEC_PUSH(arena, &step->premises, numbers[next]);
        } else {
            VEC_PUSH(arena, &step->passed, premise->members.items[0]);
            VEC_APPEND(arena, &pending, premise->premises.items, premise->premises.count);
        }
    }
    step->premises.count = ids_sort_unique(step->premises.items, step->premises.count);
    step->passed.count = ids_sort_unique(step->passed.items, step->passed.count);
}

/* Returns whether any step was left out. */
static bool keep_only(Arena *arena, ArgumentOutline *outline, const bool *is_kept) {
    const uint32_t count = outline->steps.count;
    uint32_t *numbers = ARENA_ARRAY(arena, uint32_t, count);
    uint32_t *visits = ARENA_ARRAY(arena, uint32_t, count);
    uint32_t kept = 0;
    for (uint32_t step = 0; step < count; step++) {
        numbers[step] = is_kept[step] ? kept++ : NO_ID;
        if (is_kept[step]) {
            join_across(arena, outline, numbers, visits, &outline->steps.items[step]);
        }
    }
    for (uint32_t step = 0; step < count; step++) {
        if (is_kept[step]) {
            outline->steps.items[numbers[step]] = outline->steps.items[step];
        }
    }
    outline->steps.count = kept;
    return kept < count;
}

static bool is_labelled(Arena *arena, const ArgumentOutline *outline, const Deduction *deduction) {
    const Cited *main = deduction_main_citation(deduction);
    const Viewpoint context = {outline->world, outline->deductions->background};
    return (main != NULL && main->statement->label != NULL) ||
           literal_sentence(arena, context, deduction->atom, deduction->holds) != NULL;
}

void argument_pass_unselected(Arena *arena, ArgumentOutline *outline) {
    const Style *style = outline->style;
    const Symbols *symbols = outline->deductions->background->program->symbols;
    bool *is_kept = ARENA_ARRAY(arena, bool, outline->steps.count);
    for (uint32_t step = 0; step < outline->steps.count; step++) {
        const Deduction *deduction = step_deduction(outline, step);
        is_kept[step] =
            is_frame(outline, step) || (style_focuses_on(style, symbols, deduction->atom) &&
                                        (!style->brief || is_labelled(arena, outline, deduction)));
    }
    outline->passes_unselected = keep_only(arena, outline, is_kept);
}

/* An auxiliary atom need not introduce a name that a chosen or a shown one has. */
static Table names_of_story(Arena *arena, const ArgumentOutline *outline) {
    const Program *program = outline->deductions->background->program;
    Table names = {0};
    VEC_EACH (const ArgumentStep, step, &outline->steps) {
        VEC_EACH (const DeductionId, member, &step->members) {
            const Symbol atom = outline->deductions->list.items[*member].atom;
            if (atom != NO_SYMBOL && !atom_is_auxiliary(program, atom)) {
                names_add(arena, &names, program, atom);
            }
        }
    }
    return names;
}

void argument_pass_plumbing(Arena *arena, ArgumentOutline *outline) {
    const Deductions *deductions = outline->deductions;
    const Program *program = deductions->background->program;
    bool *is_kept = ARENA_ARRAY(arena, bool, outline->steps.count);
    Table names = names_of_story(arena, outline), statements = {0};
    for (uint32_t step = 0; step < outline->steps.count; step++) {
        const Deduction *deduction = step_deduction(outline, step);
        const Cited *main = deduction_main_citation(deduction);
        bool is_new = main != NULL && table_insert(arena, &statements, main->statement->span.begin);
        VEC_EACH (const DeductionId, member, &outline->steps.items[step].members) {
            const Symbol atom = deductions->list.items[*member].atom;
            is_new |= atom != NO_SYMBOL && names_add(arena, &names, program, atom);
        }
        is_kept[step] = is_new || is_frame(outline, step) ||
                        !atom_is_auxiliary(program, deduction->atom) ||
                        is_labelled(arena, outline, deduction);
    }
    outline->passes_plumbing = keep_only(arena, outline, is_kept);
}
