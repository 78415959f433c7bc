/* The numbers of an argument's steps. Those of its table count: a picture has less room, so it
 * joins and folds other steps, and it says which rows of the table each of its nodes stands for. */
#ifndef REPORT_PARTS_STEP_NUMBERS_H
#define REPORT_PARTS_STEP_NUMBERS_H

#include "report/document.h"
#include "report/fold/argument_outline.h"

/* Records that the document lists the steps of this outline. */
void document_number_steps(Document *document, const ArgumentOutline *outline);

/* Of the row of a step. */
const char *step_anchor(Arena *arena, const ArgumentOutline *outline, uint32_t step);

/* A step's number, which is a link unless the step is folded. */
Phrase step_reference(Arena *arena, const ArgumentOutline *outline, uint32_t step);

typedef struct {
    uint32_t count;      /* of rows; if it is 0, the rest is NULL */
    const char *numbers; /* `7`, `3 to 9, 12`, or for many runs `3, …, 80 (14 in all)` */
    const char *anchors; /* with spaces between them; NULL unless they are those of a page */
} ListedSteps;

/* The rows of `beside`, which may be NULL, for the steps from `first` to before `end`. */
ListedSteps listed_steps(Arena *arena, const Document *beside, const ArgumentOutline *outline,
                         uint32_t first, uint32_t end);

#endif
