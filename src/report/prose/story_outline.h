/* The points of a story that are told, in the order of reading, for words and pictures alike. */
#ifndef REPORT_PROSE_STORY_OUTLINE_H
#define REPORT_PROSE_STORY_OUTLINE_H

#include "report/prose/story.h"

typedef enum {
    LINE_TOLD,    /* above its grounds */
    LINE_ECHO,    /* it was said before, and has no grounds */
    LINE_ABOVE,   /* its grounds were told before */
    LINE_BELOW,   /* they would be too deep here, so a later line resumes it */
    LINE_RESUMED, /* that line */
} LineKind;

typedef struct {
    LineKind kind;
    PointId point;   /* equal sentences without grounds have the same */
    uint32_t parent; /* a line; NO_ID for the root of a chapter */
    uint32_t reason; /* from 1, which of the parent's separate reasons it is in; 0 if in all */
    uint32_t alike;  /* further denials of its predicate, which are only counted */
    IdVec grounds;   /* lines; those in all reasons first */
    bool is_cut;     /* there is no room for some of its grounds */
} StoryLine;

typedef struct {
    VEC(StoryLine) lines;
    IdVec *tops; /* by chapter: its root and then its resumed lines; none if it is left out */
    bool is_cut;
} StoryOutline;

/* About `room` lines: those nearest to the roots. */
StoryOutline story_outline_new(Arena *arena, const Story *story, uint32_t room);

/* The number of its separate reasons, which is 0 or at least 2. */
static inline uint32_t line_reason_count(const StoryOutline *outline, const StoryLine *line) {
    return line->grounds.count > 0 ? outline->lines.items[VEC_LAST(&line->grounds)].reason : 0;
}

#endif
