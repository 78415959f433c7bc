/* A standing in a document: its verdict, and then its argument or its rival. */
#ifndef REPORT_PARTS_STANDING_ROWS_H
#define REPORT_PARTS_STANDING_ROWS_H

#include "report/document.h"
#include "standings/standing.h"

/* `opening` starts the lead: for an atom its name, and for an absence "p is false.". */
void document_add_standing(Document *document, const Standings *standings, const Standing *standing,
                           Sentence opening, bool holds);

/* One caveat for all the standings that were put off. */
void document_add_postponed(Document *document, const Standings *standings);

/* Whether it has a place in the answer. That of the background goes without saying. */
static inline bool standing_is_told(const Standing *standing) {
    return !standing->is_background && standing->kind > STANDING_POSTPONED;
}

#endif
