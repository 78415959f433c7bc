#include "report/prose/story_rows.h"

#include "report/prose/story_outline.h"

#include <ctype.h>

/* In bytes. A point and its only ground share a row if they fit a line together. */
enum { LONGEST_PAIR = 96 };

typedef struct {
    const char *aside; /* after the words */
    const char *link;  /* before a list of its grounds */
    const char *pair;  /* before its only ground */
    const char *intro; /* before the grounds of a goal; NULL for the usual words */
} Phrasing;

#define BECAUSE ", because:", ": "
#define GIVEN ", given that:", ", given that "

static const Phrasing PHRASINGS[] = {
    [POINT_DERIVED] = {"", BECAUSE, NULL},
    [POINT_FACT] = {"", BECAUSE, NULL},
    [POINT_RULE] = {"", BECAUSE, NULL},
    [POINT_CHOSEN] = {" (chosen)", GIVEN, "It was chosen, given that:"},
    [POINT_NOT_CHOSEN] = {" (not chosen)", GIVEN, "It was not chosen, given that:"},
    [POINT_FORCED] = {"", BECAUSE, NULL},
    [POINT_ONLY_WAY] = {"", ", as nothing else would do, given that:",
                        ", as nothing else would do, given that ",
                        "Nothing else would do, given that:"},
    [POINT_REFUTATION] = {"", ", because otherwise these would clash:",
                          ", because otherwise this would lead to a clash: ",
                          "Otherwise these would clash:"},
    [POINT_SUPPOSED] = {" (supposed)", BECAUSE, NULL},
    [POINT_ASSUMED] = {" (assumed)", BECAUSE, "This was assumed, given that:"},
    [POINT_CLASH] = {"", BECAUSE, "These clash:"},
};

typedef struct {
    Document *document;
    Arena *arena;
    const Story *story;
    StoryOutline outline;
    bool has_capitals;
} Scribe;

static const StoryLine *line_at(const Scribe *scribe, uint32_t line) {
    return &scribe->outline.lines.items[line];
}

static const StoryPoint *point_of(const Scribe *scribe, const StoryLine *line) {
    return story_point(scribe->story, line->point);
}

/* What was said before is only repeated where a reason would be empty without it. */
static IdVec grounds_to_say(const Scribe *scribe, const StoryLine *line) {
    Table has_news = {0};
    IdVec grounds = {0};
    VEC_EACH (const uint32_t, ground, &line->grounds) {
        if (line_at(scribe, *ground)->kind != LINE_ECHO) {
            table_insert(scribe->arena, &has_news, line_at(scribe, *ground)->reason);
        }
    }
    VEC_EACH (const uint32_t, ground, &line->grounds) {
        const StoryLine *below = line_at(scribe, *ground);
        VEC_APPEND(scribe->arena, &grounds, ground,
                   below->kind != LINE_ECHO || !table_has(&has_news, below->reason));
    }
    return grounds;
}

static const char *words_of(const Scribe *scribe, const StoryLine *line) {
    static const char *const POINTERS[] = {[LINE_TOLD] = "",
                                           [LINE_ECHO] = "",
                                           [LINE_ABOVE] = " (see above)",
                                           [LINE_BELOW] = " (see below)",
                                           [LINE_RESUMED] = ""};
    const StoryPoint *point = point_of(scribe, line);
    return string_format(scribe->arena, "%s%s%s%s%s", point->words,
                         line->kind == LINE_ABOVE ? "" : PHRASINGS[point->kind].aside,
                         POINTERS[line->kind], line->alike > 0 ? ", and " : "",
                         line->alike > 0 ? like_cases_words(scribe->arena, line->alike) : "");
}

static void add_cut(const Scribe *scribe, const StoryLine *line, uint32_t depth) {
    if (line->is_cut) {
        const char *words = line->grounds.count > 0 ? "and more, which is left out here"
                                                    : "(the reasons are left out here)";
        document_add_row(scribe->document,
                         (Row){depth, .subject = SENTENCE(scribe->arena, prose(INK_FAINT, words))});
    }
}

static void add_grounds(const Scribe *scribe, const StoryLine *line, uint32_t depth);

static void add_line(const Scribe *scribe, const StoryLine *line, uint32_t depth, bool is_further) {
    const Phrasing *phrasing = &PHRASINGS[point_of(scribe, line)->kind];
    const IdVec grounds = grounds_to_say(scribe, line);
    const StoryLine *only = grounds.count == 1 ? line_at(scribe, grounds.items[0]) : NULL;
    const char *words = words_of(scribe, line);
    const char *pair =
        only != NULL && only->grounds.count == 0 && !only->is_cut && !line->is_cut
            ? string_format(scribe->arena, "%s%s%s", words, phrasing->pair,
                            sentence_as_clause(scribe->arena, words_of(scribe, only)))
            : NULL;
    const bool is_pair = pair != NULL && strlen(pair) <= LONGEST_PAIR;
    const char *link = is_pair || grounds.count == 0 ? NULL : phrasing->link;
    words = is_pair ? pair : words;
    if (is_further) {
        words = string_format(scribe->arena, "%s, %s", scribe->has_capitals ? "Also" : "also",
                              sentence_as_clause(scribe->arena, words));
    } else if (scribe->has_capitals) {
        words = sentence_as_title(scribe->arena, words);
    }
    document_add_row(scribe->document,
                     (Row){depth, .subject = SENTENCE(scribe->arena, plain(words), plain(link))});
    if (!is_pair) {
        add_grounds(scribe, line, depth + 1);
    }
}

static void add_grounds(const Scribe *scribe, const StoryLine *line, uint32_t depth) {
    const IdVec grounds = grounds_to_say(scribe, line);
    uint32_t reason = 0;
    VEC_EACH (const uint32_t, ground, &grounds) {
        const StoryLine *below = line_at(scribe, *ground);
        add_line(scribe, below, depth, below->reason > 1 && below->reason != reason);
        reason = below->reason;
    }
    add_cut(scribe, line, depth);
}

static void begin_list(const Scribe *scribe, BlockKind kind, const char *intro) {
    DOCUMENT_SAY(scribe->document, kind,
                 prose(kind == BLOCK_HEADING ? INK_STRONG : INK_PLAIN, intro))
        ->is_joined = false;
    document_add(scribe->document, BLOCK_OUTLINE)->is_joined = true;
}

static void add_separate_reasons(const Scribe *scribe, const StoryLine *root) {
    Arena *arena = scribe->arena;
    const IdVec grounds = grounds_to_say(scribe, root);
    DOCUMENT_SAY(scribe->document, BLOCK_PARAGRAPH,
                 plain(string_format(arena, "There are %s%u separate reasons.",
                                     root->is_cut ? "at least " : "",
                                     line_reason_count(&scribe->outline, root))));
    uint32_t reason = NO_ID;
    VEC_EACH (const uint32_t, ground, &grounds) {
        const StoryLine *line = line_at(scribe, *ground);
        if (line->reason != reason) {
            reason = line->reason;
            begin_list(scribe, BLOCK_HEADING,
                       reason == 0 ? "Common to all" : string_format(arena, "Reason %u", reason));
        }
        add_line(scribe, line, 0, false);
    }
    add_cut(scribe, root, 0);
}

static void add_goal(const Scribe *scribe, const Chapter *chapter, const StoryLine *root) {
    const StoryPoint *point = point_of(scribe, root);
    const char *intro = point->kind == POINT_CLASH && root->grounds.count == 1
                            ? "The conflict comes from this:"
                            : PHRASINGS[point->kind].intro;
    if (root->grounds.count == 0 && !root->is_cut) {
        const char *words = point->kind == POINT_FACT         ? "This is one of the given facts."
                            : point->kind == POINT_ASSUMED    ? "This was assumed."
                            : point->kind == POINT_CHOSEN     ? "It was chosen."
                            : point->kind == POINT_NOT_CHOSEN ? "It was not chosen."
                            : chapter->lead == NULL           ? "No further reason is given."
                                                              : NULL;
        DOCUMENT_SAY(scribe->document, BLOCK_PARAGRAPH, plain(words));
    } else if (intro == NULL && line_reason_count(&scribe->outline, root) > 0) {
        add_separate_reasons(scribe, root);
    } else {
        begin_list(scribe, BLOCK_PARAGRAPH, intro != NULL ? intro : "This is because:");
        add_grounds(scribe, root, 0);
    }
}

/* A list is about another model than the reasons are, so it leaves out nothing that they said. */
static void add_list(const Scribe *scribe, const Chapter *chapter, const StoryLine *root) {
    Document *document = scribe->document;
    const bool is_picture = document->medium == MEDIUM_PICTURE;
    if (root->grounds.count == 0 && !root->is_cut) {
        DOCUMENT_SAY(document, is_picture ? BLOCK_CAVEAT : BLOCK_PARAGRAPH, plain(chapter->untold),
                     plain(chapter->untold != NULL ? "." : NULL));
        return;
    }
    begin_list(scribe, is_picture ? BLOCK_HEADING : BLOCK_PARAGRAPH,
               string_format(scribe->arena, "%s:", chapter->lead));
    VEC_LAST(&document->blocks)->is_pictured = true;
    VEC_EACH (const uint32_t, ground, &root->grounds) {
        add_line(scribe, line_at(scribe, *ground), 0, false);
    }
    add_cut(scribe, root, 0);
}

static void add_chapter(const Scribe *scribe, const Chapter *chapter, const IdVec *tops) {
    const StoryLine *root = line_at(scribe, tops->items[0]);
    if (chapter->kind == CHAPTER_LIST) {
        add_list(scribe, chapter, root);
    } else if (chapter->kind == CHAPTER_GOAL) {
        add_goal(scribe, chapter, root);
    } else {
        begin_list(scribe, BLOCK_PARAGRAPH, string_format(scribe->arena, "%s:", chapter->lead));
        add_grounds(scribe, root, 0);
    }
    for (uint32_t i = 1; i < tops->count; i++) {
        if (i == 1) {
            begin_list(scribe, BLOCK_PARAGRAPH, "Further:");
        }
        add_line(scribe, line_at(scribe, tops->items[i]), 0, false);
    }
}

static const char *title_of(const Scribe *scribe, const Chapter *chapter) {
    return sentence_as_title(scribe->arena, story_point(scribe->story, chapter->root)->words);
}

/* Whether the author starts sentences with capitals, so that ours should. */
static bool has_capitals(Arena *arena, const Story *story) {
    VEC_EACH (const StoryPoint, point, &story->points) {
        if (point->words != NULL &&
            islower((unsigned char)sentence_as_title(arena, point->words)[0])) {
            return false;
        }
    }
    return true;
}

void document_add_story(Document *document, const Story *story) {
    const Style *style = document->style;
    const bool is_picture = document->medium == MEDIUM_PICTURE;
    const uint32_t room =
        is_picture || style->max_nodes != 0 ? style_most_nodes(style) : DEFAULT_MAX_NODES;
    const Scribe scribe = {document, document->arena, story,
                           story_outline_new(document->arena, story, room),
                           has_capitals(document->arena, story)};
    uint32_t goals = 0;
    VEC_EACH (const Chapter, chapter, &story->chapters) {
        goals += chapter->kind == CHAPTER_GOAL;
    }
    document_begin(document,
                   goals == 1 ? title_of(&scribe, story->chapters.items)
                              : "The reasons for each point",
                   NULL, NULL);
    for (uint32_t i = 0; i < story->chapters.count; i++) {
        const Chapter *chapter = &story->chapters.items[i];
        if (chapter->kind == CHAPTER_GOAL && goals > 1) {
            document_add_heading(document, title_of(&scribe, chapter));
        }
        if (chapter->kind == CHAPTER_GOAL && chapter->lead != NULL && !(is_picture && goals > 1)) {
            DOCUMENT_SAY(document, BLOCK_LEAD, plain(chapter->lead));
        }
        if (scribe.outline.tops[i].count > 0) {
            add_chapter(&scribe, chapter, &scribe.outline.tops[i]);
        }
    }
    if (story->is_partial) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, plain("There may be further reasons."));
    }
}
