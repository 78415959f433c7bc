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

/* Whether a picture has a panel for the rival, which is so if there is just one standing. */
static inline bool standings_draw_rival(const Standings *standings, const Style *style) {
    return standings != NULL && standings->list.count == 1 && style->view == VIEW_TREE &&
           standing_has_rival(standings->list.items);
}

/* Whether it has a place in the answer. That of the background goes without saying. */
static inline bool standing_is_told(const Standing *standing) {
    return !standing->is_background && standing->kind > STANDING_POSTPONED;
}

#endif
