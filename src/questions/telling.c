#include "questions/telling.h"

#include "reduct/labels/sentences.h"
#include "report/prose/story_rows.h"
#include "viz/panels/story_panel.h"

Status telling_check(const Problem *problem) {
    if (problem->request.relaxes) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "--prose does not go with --relax: its sentences would state as true what "
                    "holds in no model");
    }
    if (!program_has_sentences(problem->program)) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                    "--prose needs sentences, and this program has none\n"
                    "Add them as comments. The first two kinds may stand in a file of their own:\n"
                    "    %%!trace {passed(S,C), \"%% passed %%\", S, C}.\n"
                    "    %%!trace {not passed(S,C), \"%% did not pass %%\", S, C}.\n"
                    "    %%!trace_rule {\"the pass mark is 50\"}.    (on the line above a rule)");
    }
    return STATUS_OK;
}

static void word(Document *document, const void *data) {
    document_add_story(document, data);
}

/* Of all the formats, only text does not write the title itself. */
static void word_with_title(Document *document, const void *data) {
    DocumentBlock *title = document_add(document, BLOCK_HEADING);
    document_add_story(document, data);
    title->words = SENTENCE(document->arena, prose(INK_STRONG, document->title));
    document->blocks.items[1]->is_joined = false;
}

static void paint(Figure *figure, const void *data) {
    figure_add_story(figure, data);
}

Status answer_retell(Arena *arena, const Style *style, Format format, Diagnostics *notes,
                     Answer *answer) {
    static const Question AS_TEXT = {.word = word_with_title}, AS_LETTER = {.word = word},
                          WITH_PICTURE = {.word = word, .paint = paint};
    Story *story = ARENA_MAKE(arena, Story, .arena = arena, .style = style);
    answer->question->tell(story, answer->data);
    TRY(story_finish(story));
    for (uint32_t i = 0; notes != NULL && i < story->notes.count; i++) {
        diagnose(notes, SEVERITY_NOTE, NOWHERE, "%s", story->notes.items[i]);
    }
    *answer = (Answer){format == FORMAT_TEXT       ? &AS_TEXT
                       : format == FORMAT_MARKDOWN ? &AS_LETTER
                                                   : &WITH_PICTURE,
                       story};
    return STATUS_OK;
}
