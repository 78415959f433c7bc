/* An answer in the author's sentences, for --prose. Proofs, absences and arguments all become one
 * graph of *points*, each above its grounds. A point without words is passed over, so that its
 * grounds become those of the points above it. A question says which points its chapters start
 * from, and story_finish then follows those down to the facts. */
#ifndef REPORT_PROSE_STORY_H
#define REPORT_PROSE_STORY_H

#include "absences/reasons.h"
#include "report/literal_sentence.h"
#include "report/style.h"

/* An index into Story.points. */
typedef uint32_t PointId;

typedef enum {
    POINT_DERIVED,
    POINT_FACT,
    POINT_RULE,       /* the sentence of a rule, beside the rule's premises */
    POINT_CHOSEN,     /* its grounds only allow it */
    POINT_NOT_CHOSEN, /* likewise */
    POINT_FORCED,     /* a step of an argument */
    POINT_ONLY_WAY,   /* one that is the last way left to meet its grounds */
    POINT_REFUTATION, /* one whose grounds are what would clash without it */
    POINT_SUPPOSED,
    POINT_ASSUMED,
    POINT_CLASH, /* its grounds cannot all hold */
} PointKind;

typedef struct {
    const char *words; /* may be NULL */
    PointKind kind;
    bool is_fork;    /* each of its grounds is a reason by itself */
    bool is_filler;  /* the words are ours, and only worth saying beside the author's */
    bool is_telling; /* it has the author's words, or a point below it has */
    Pattern denied;  /* a false atom that has no sentence of its own; else NO_SYMBOL */
    IdVec grounds;
} StoryPoint;

typedef enum {
    CHAPTER_GOAL,
    CHAPTER_SEQUEL, /* more about the goal before it, which is left out if it has nothing new */
    CHAPTER_LIST,   /* the grounds are only listed, under the `lead` */
} ChapterKind;

typedef struct {
    ChapterKind kind;
    PointId root;
    const char *lead;   /* a sentence; may be NULL for a goal */
    const char *untold; /* what is said if the goal has no words, or the list is empty */
    Symbol atom;        /* that the goal is about; else NO_SYMBOL */
    PointId in_model;   /* of a goal with an atom: it lends the root words, if that has none */
} Chapter;

typedef struct Story {
    Arena *arena;
    const Style *style;
    const Program *program;
    Viewpoint context;
    VEC(StoryPoint) points;
    VEC(Chapter) chapters;     /* the first is a goal */
    StringVec notes;           /* for the author, and not for the reader */
    bool is_partial;           /* a budget ran out before all the reasons were followed */
    struct Follower *follower; /* private */
} Story;

static inline StoryPoint *story_point(const Story *story, PointId point) {
    return &story->points.items[point];
}

/* Never if either is NULL. */
static inline bool words_equal(const char *words, const char *others) {
    return words != NULL && others != NULL && strcmp(words, others) == 0;
}

/* Every telling starts with this. `notes` may be NULL. */
void story_begin(Story *story, const Program *program, Viewpoint context, const StringVec *notes);

/* `words` may be NULL. A final full stop is dropped, since the sentence may go on. */
PointId story_add_point(Story *story, PointKind kind, const char *words);
void story_set_words(Story *story, PointId point, const char *words);
void story_add_ground(Story *story, PointId point, PointId ground);
void story_add_chapter(Story *story, Chapter chapter);

/* The words of a literal, unless --focus or --hide leaves it out. */
const char *story_words(const Story *story, Viewpoint context, Pattern atom, bool holds);

/* A point with those words. */
PointId story_add_literal(Story *story, PointKind kind, Viewpoint context, Pattern atom,
                          bool holds);

/* `the like holds in 3 more cases` */
const char *like_cases_words(Arena *arena, uint32_t count);

/* Follows the reasons, and gives each goal its words. */
Status story_finish(Story *story);

#endif
