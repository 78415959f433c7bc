#include "report/prose/story.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/prose/model_points.h"

void story_begin(Story *story, const Program *program, Viewpoint context, const StringVec *notes) {
    story->program = program;
    story->context = context;
    story->follower = follower_new(story);
    if (notes != NULL) {
        VEC_APPEND(story->arena, &story->notes, notes->items, notes->count);
    }
}

void story_set_words(Story *story, PointId point, const char *words) {
    const size_t length = words != NULL ? strlen(words) : 0;
    story_point(story, point)->words = length > 1 && words[length - 1] == '.'
                                           ? slice_copy(story->arena, (Slice){words, length - 1})
                                           : words;
}

PointId story_add_point(Story *story, PointKind kind, const char *words) {
    guard_tick(arena_guard(story->arena));
    VEC_PUSH(story->arena, &story->points, (StoryPoint){.kind = kind, .denied = NO_SYMBOL});
    story_set_words(story, story->points.count - 1, words);
    return story->points.count - 1;
}

void story_add_ground(Story *story, PointId point, PointId ground) {
    VEC_PUSH(story->arena, &story_point(story, point)->grounds, ground);
}

void story_add_chapter(Story *story, Chapter chapter) {
    VEC_PUSH(story->arena, &story->chapters, chapter);
}

const char *story_words(const Story *story, Viewpoint context, Pattern atom, bool holds) {
    const Symbols *symbols = story->program->symbols;
    return style_focuses_on(story->style, symbols, atom) &&
                   !signatures_contain(&story->style->hidden, symbol_signature(symbols, atom))
               ? literal_sentence(story->arena, context, atom, holds)
               : NULL;
}

PointId story_add_literal(Story *story, PointKind kind, Viewpoint context, Pattern atom,
                          bool holds) {
    const char *words = story_words(story, context, atom, holds);
    const PointId point = story_add_point(story, kind, words);
    if (!holds && words != NULL && written_sentence(story->arena, context, atom, false) == NULL) {
        story_point(story, point)->denied = atom;
    }
    return point;
}

const char *like_cases_words(Arena *arena, uint32_t count) {
    return string_format(arena, "the like holds in %s", counted_words(arena, count, "more case"));
}

static void find_telling_points(const Story *story) {
    Arena *scratch = arena_new(story->arena);
    IdVec *users = ARENA_ARRAY(scratch, IdVec, story->points.count);
    IdVec found = {0};
    for (PointId id = 0; id < story->points.count; id++) {
        StoryPoint *point = story_point(story, id);
        VEC_EACH (const PointId, ground, &point->grounds) {
            VEC_PUSH(scratch, &users[*ground], id);
        }
        point->is_telling = point->words != NULL && !point->is_filler;
        VEC_APPEND(scratch, &found, &id, point->is_telling);
    }
    while (found.count > 0) {
        const IdVec *above = &users[VEC_POP(&found)];
        VEC_EACH (const PointId, user, above) {
            VEC_APPEND(scratch, &found, user, !story_point(story, *user)->is_telling);
            story_point(story, *user)->is_telling = true;
        }
    }
    arena_free(scratch);
}

/* A goal that only repeats its one ground takes over how that comes about. */
static void name_goal(Story *story, const Chapter *chapter) {
    StoryPoint *root = story_point(story, chapter->root);
    const bool has_atom = chapter->atom != NO_SYMBOL;
    if (root->words == NULL || root->is_filler) {
        const StoryPoint *in_model = has_atom ? story_point(story, chapter->in_model) : NULL;
        const bool borrows = has_atom && in_model != root && in_model->words != NULL;
        root->words = borrows ? in_model->words : chapter->untold;
        if (has_atom && !borrows) {
            VEC_PUSH(story->arena, &story->notes,
                     string_format(
                         story->arena, "%s has no sentence for the title; %%!trace gives it one",
                         symbol_spelling(story->arena, story->program->symbols, chapter->atom)));
        }
    }
    const StoryPoint *only =
        root->grounds.count == 1 ? story_point(story, root->grounds.items[0]) : NULL;
    if (only != NULL && root->kind == POINT_FORCED && words_equal(only->words, root->words)) {
        *root = *only;
    }
}

Status story_finish(Story *story) {
    TRY(follower_run(story->follower));
    find_telling_points(story);
    VEC_EACH (const Chapter, chapter, &story->chapters) {
        if (chapter->kind == CHAPTER_GOAL) {
            name_goal(story, chapter);
        }
    }
    return STATUS_OK;
}
