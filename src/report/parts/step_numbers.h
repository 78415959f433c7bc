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

/* All NULL if no row lists them. */
typedef struct {
    const char *title; /* `steps 3 to 9, 12`, or if they are scattered `14 of the steps 3 to 80` */
    const char *numbers; /* the same, but only `3 to 9, 12` */
    const char *anchors; /* with spaces between them */
} ListedSteps;

/* The rows of `beside`, which may be NULL, for the steps from `first` to before `end`. */
ListedSteps listed_steps(Arena *arena, const Document *beside, const ArgumentOutline *outline,
                         uint32_t first, uint32_t end);

#endif
