/* How two versions compare, in a document and as JSON. */
#ifndef REPORT_PARTS_CONTRAST_H
#define REPORT_PARTS_CONTRAST_H

#include "report/document.h"
#include "versions/contrast.h"

/* "old" or "new". */
static inline const char *side_name(VersionSide side) {
    return side == SIDE_OLD ? "old" : "new";
}

/* The verdict: "The versions differ: …". */
Sentence comparison_sentence(Arena *arena, const VersionComparison *comparison);

/* What qualifies it, for document_begin. */
StringVec comparison_notes(Arena *arena, const VersionComparison *comparison);

/* The verdict as a lead, the first difference, the changes, the answers and the derivations. */
void document_add_contrast(Document *document, const Contrast *contrast);

/* The members `same`, `lost`, `gained`, `old`, `new`, `first` and `changes`. */
void json_put_contrast(Json *json, const Contrast *contrast);

#endif
