#include "report/parts/step_numbers.h"

enum { MOST_RUNS = 4 };

static DeductionId conclusion_of(const ArgumentOutline *outline) {
    return VEC_LAST(&VEC_LAST(&outline->steps).members);
}

void document_number_steps(Document *document, const ArgumentOutline *outline) {
    const DeductionId last = conclusion_of(outline);
    uint32_t *numbers = ARENA_ARRAY(document->arena, uint32_t, last + 1);
    for (uint32_t step = 0; step < outline->steps.count; step++) {
        VEC_EACH (const DeductionId, member, &outline->steps.items[step].members) {
            numbers[*member] = step + 1;
        }
    }
    VEC_PUSH(document->arena, &document->arguments,
             (ArgumentNumbers){outline->deductions, last, numbers});
}

const char *step_anchor(Arena *arena, const ArgumentOutline *outline, uint32_t step) {
    return string_format(arena, "a%u-%u", conclusion_of(outline), step + 1);
}

Phrase step_reference(Arena *arena, const ArgumentOutline *outline, uint32_t step) {
    return reference(string_format(arena, "%u", step + 1), outline->steps.items[step].is_folded
                                                               ? NULL
                                                               : step_anchor(arena, outline, step));
}

static const uint32_t *numbers_in(const Document *document, const ArgumentOutline *outline) {
    for (uint32_t i = 0; document != NULL && i < document->arguments.count; i++) {
        const ArgumentNumbers *listed = &document->arguments.items[i];
        if (listed->deductions == outline->deductions && listed->last == conclusion_of(outline)) {
            return listed->numbers;
        }
    }
    return NULL;
}

/* NULL if there are many. */
static const char *runs_of(Arena *arena, const IdVec *rows) {
    Text words = text_new(arena);
    for (uint32_t i = 0, runs = 0; i < rows->count; i++) {
        if (++runs > MOST_RUNS) {
            return NULL;
        }
        const uint32_t first = i;
        while (i + 1 < rows->count && rows->items[i + 1] == rows->items[i] + 1) {
            i++;
        }
        text_format(&words, "%s%u", first > 0 ? ", " : "", rows->items[first]);
        if (i > first) {
            text_format(&words, i > first + 1 ? " to %u" : ", %u", rows->items[i]);
        }
    }
    return text_string(&words);
}

ListedSteps listed_steps(Arena *arena, const Document *beside, const ArgumentOutline *outline,
                         uint32_t first, uint32_t end) {
    const uint32_t *numbers = numbers_in(beside, outline);
    IdVec rows = {0};
    for (uint32_t step = first; numbers != NULL && step < end; step++) {
        VEC_EACH (const DeductionId, member, &outline->steps.items[step].members) {
            if (numbers[*member] > 0) {
                VEC_PUSH(arena, &rows, numbers[*member]);
            }
        }
    }
    if (rows.count == 0) {
        return (ListedSteps){0};
    }
    rows.count = ids_sort_unique(rows.items, rows.count);
    Text anchors = text_new(arena);
    for (uint32_t i = 0; i < rows.count; i++) {
        text_format(&anchors, "%s%s", i > 0 ? " " : "",
                    step_anchor(arena, outline, rows.items[i] - 1));
    }
    const char *runs = runs_of(arena, &rows);
    const char *title = runs != NULL ? string_format(arena, "step%s %s", plural(rows.count), runs)
                                     : string_format(arena, "%u of the steps %u to %u", rows.count,
                                                     rows.items[0], VEC_LAST(&rows));
    return (ListedSteps){title, runs != NULL ? runs : title, text_string(&anchors)};
}
