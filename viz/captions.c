#include "viz/captions.h"

/* A longer equation is set in smaller type. In bytes. */
enum { LONGEST_VALUE = 140 };

/* A row at the margin starts an item, and those under it are its details. */
static void add_list(Figure *figure, const char *title, const DocumentBlock *block) {
    Arena *arena = figure->arena;
    VEC_PUSH(arena, &figure->lists, (FigureList){.title = title});
    VEC_EACH (const Row, row, &block->rows) {
        const char *words =
            string_format(arena, "%s%s%s", sentence_string(arena, row->subject),
                          row->subject.count > 0 && row->remark.count > 0 ? " — " : "",
                          sentence_string(arena, row->remark));
        const char *place =
            place_string(arena, (Place){row->place.file, .line = row->place.line}, false);
        if (row->depth == 0) {
            figure_add_item(figure, row->number, (FigureLine){TEXT_PLAIN, words, place});
        } else {
            FigureItem *item = &VEC_LAST(&VEC_LAST(&figure->lists).items);
            VEC_PUSH(arena, &item->lines, (FigureLine){TEXT_NOTE, words, place});
        }
    }
}

static bool has_warning(Sentence sentence) {
    VEC_EACH (const Phrase, phrase, &sentence) {
        if (phrase->ink == INK_WARNING) {
            return true;
        }
    }
    return false;
}

void figure_add_captions(Figure *figure, const Document *document) {
    const char *title = NULL;
    VEC_EACH (DocumentBlock *const, each, &document->blocks) {
        const DocumentBlock *block = *each;
        const char *words = sentence_string(figure->arena, block->words);
        if (figure->style->is_bare) {
            if ((block->kind == BLOCK_LEAD || block->kind == BLOCK_CAVEAT) &&
                has_warning(block->words)) {
                figure_add_note(figure, words);
            }
        } else if (block->kind == BLOCK_LEAD) {
            figure_add_caption(figure, TEXT_PLAIN, words);
        } else if (block->kind == BLOCK_VALUE) {
            figure_add_caption(figure, strlen(words) <= LONGEST_VALUE ? TEXT_VALUE : TEXT_TERM,
                               words);
        } else if (block->kind == BLOCK_CAVEAT) {
            figure_add_note(figure, words);
        } else if (block->is_pictured && block->rows.count > 0) {
            add_list(figure, title, block);
        }
        title = block->kind == BLOCK_HEADING ? words : NULL;
    }
}
