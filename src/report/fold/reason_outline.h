/* The part of the graph of reasons that is shown, as a forest. Text and pictures both fold through
 * it. The paths to the root causes are kept first. */
#ifndef REPORT_FOLD_REASON_OUTLINE_H
#define REPORT_FOLD_REASON_OUTLINE_H

#include "absences/reasons.h"
#include "report/style.h"

typedef enum {
    ITEM_REASON,   /* a false atom, above its near misses */
    ITEM_REPEAT,   /* one that is shown elsewhere */
    ITEM_LOOP,     /* one that is shown above, on the way to this item */
    ITEM_FOLDED,   /* one whose near misses are left out */
    ITEM_DECLINED, /* one that a choice could have given, and no more is to be said; it has a
                      blocker */
    ITEM_RUN,      /* the middle of a long path, above the reason where it ends */
    ITEM_MISS,     /* above its blockers */
    ITEM_BLOCKER,  /* other than a missing atom; above its details */
    ITEM_HEAD,     /* of the predicate of an atom that none matches */
    ITEM_MORE,     /* near misses or blockers that are left out */
} ItemKind;

typedef struct {
    ItemKind kind;
    uint32_t parent; /* NO_ID for a root */
    uint32_t depth;
    ReasonId reason;
    const NearMiss *miss;
    const Blocker *blocker;
    const OtherHead *head;
    const char *summary; /* of a run, or of what is left out */
} ReasonItem;

typedef struct {
    VEC(ReasonItem) items; /* each is followed by all that is under it */
    bool is_folded;
    bool passes_over; /* --focus has left something out */
} ReasonOutline;

/* About `most_items` items if not all fit, and fewer unless the style asks for a size. `is_shown`
 * has a flag for each reason, which is set for those that it unfolds and keeps them from being
 * unfolded again. */
ReasonOutline reason_outline_new(Arena *arena, const Reasons *reasons, const ReasonId *roots,
                                 uint32_t root_count, const Style *style, uint32_t most_items,
                                 bool *is_shown);

#endif
