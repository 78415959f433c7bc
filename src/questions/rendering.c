#include "questions/rendering.h"

#include "questions/telling.h"
#include "report/formats/formats.h"
#include "report/notation/markup.h"
#include "viz/captions.h"
#include "viz/page/page.h"
#include "viz/page/views.h"

static Document *document_of(Arena *arena, const Answer *answer, const Style *style,
                             Medium medium) {
    Document *document = document_new(arena, style, medium);
    answer->question->word(document, answer->data);
    document_finish(document);
    return document;
}

/* An answer, and the words that its reader sees with the picture. */
typedef struct {
    const Answer *answer;
    const Document *beside;
} Illustrated;

/* A page has the captions already. */
static Figure *figure_of(Arena *arena, const Style *style, const void *source) {
    const Illustrated *illustrated = source;
    const Answer *answer = illustrated->answer;
    Figure *figure = figure_new(arena, style);
    figure->beside = illustrated->beside;
    if (figure->beside->medium != MEDIUM_PAGE) {
        figure_add_captions(figure, document_of(arena, answer, style, MEDIUM_PICTURE));
    }
    answer->question->paint(figure, answer->data);
    return figure;
}

/* The model is as long as it is, and does not count against the page. */
Document *answer_words(Arena *arena, const Answer *answer, const Style *style) {
    Style *fitted = ARENA_COPY(arena, style, 1);
    fitted->room = style_fits_page(style) ? PAGE_LINES : 0;
    for (;;) {
        Document *document = document_of(arena_new(arena), answer, fitted, MEDIUM_WORDS);
        if (!document->is_elastic ||
            !style_shrink(fitted, (double)document_text_lines(document) / PAGE_LINES)) {
            document_add_model(document);
            return document;
        }
        arena_free(document->arena);
    }
}

/* The steps of an argument have numbers already, by which others cite them. */
static void number_rows(Document *document, NumberedRows *rows) {
    uint32_t last = 0;
    VEC_EACH (const NumberedRow, row, &rows->list) {
        last = row->number > last ? row->number : last;
    }
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        VEC_EACH (const Row, row, &(*block)->rows) {
            last = row->number > last ? row->number : last;
        }
    }
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        VEC_EACH (Row, row, &(*block)->rows) {
            if (row->atom != NULL) {
                row->number = row->number > 0 ? row->number : ++last;
                const NumberedRow numbered = {row->number,
                                              slice_copy(rows->arena, slice_of(row->atom))};
                VEC_PUSH(rows->arena, &rows->list, numbered);
            }
        }
    }
}

static Status write_markdown(Text *out, Arena *arena, const Answer *answer,
                             const Rendering *rendering) {
    const Document *document = answer_words(arena, answer, rendering->style);
    Text url = text_new(arena);
    if (rendering->figure_path != NULL) {
        url_write_path(&url, rendering->figure_path);
    } else if (answer->question->paint != NULL) {
        Text svg = text_new(arena);
        TRY(figure_render(&svg, figure_of, &(Illustrated){answer, document}, rendering->style,
                          FORMAT_SVG, rendering->diagnostics));
        url_write_data(&url, "image/svg+xml", text_slice(&svg));
    }
    document_write_markdown(out, document, url.length > 0 ? text_string(&url) : NULL);
    return STATUS_OK;
}

/* The reader opens and closes the rows of a page, so it has many more of them than text has. */
static Status write_page(Text *out, Arena *arena, const Answer *answer,
                         const Rendering *rendering) {
    enum { MOST_PAGE_ROWS = 2000 };
    Style opened = *rendering->style;
    opened.unfold = true;
    opened.room = MOST_PAGE_ROWS;
    Document *document = document_of(arena, answer, &opened, MEDIUM_PAGE);
    if (document->explored != NULL) {
        return explorer_write(out, document, rendering->style, rendering->diagnostics);
    }
    document_add_model(document);
    Text svg = text_new(arena);
    if (answer->question->paint != NULL) {
        TRY(figure_render_views(&svg, figure_of, &(Illustrated){answer, document}, rendering->style,
                                true, rendering->diagnostics));
    }
    page_write(out, document, text_slice(&svg));
    return STATUS_OK;
}

static Status render(Text *out, Arena *arena, const Answer *answer, const Rendering *rendering) {
    switch (rendering->format) {
    case FORMAT_TEXT: {
        Document *document = answer_words(arena, answer, rendering->style);
        if (rendering->rows != NULL) {
            number_rows(document, rendering->rows);
        }
        document_write_text(out, document);
        return STATUS_OK;
    }
    case FORMAT_JSON: {
        Json json = (rendering->is_one_line ? json_begin_line : json_begin_document)(out);
        answer->question->write_json(&json, answer->data, rendering->style);
        json_end_document(&json);
        return STATUS_OK;
    }
    case FORMAT_MARKDOWN:
        return write_markdown(out, arena, answer, rendering);
    case FORMAT_LATEX:
        document_write_latex(out, answer_words(arena, answer, rendering->style),
                             rendering->diagnostics);
        return STATUS_OK;
    case FORMAT_PATCH:
        answer->question->write_patch(out, answer->data);
        return STATUS_OK;
    case FORMAT_HTML:
        return write_page(out, arena, answer, rendering);
    default:
        return figure_render(out, figure_of,
                             &(Illustrated){answer, answer_words(arena, answer, rendering->style)},
                             rendering->style, rendering->format, rendering->diagnostics);
    }
}

Status answer_render(Text *out, const Answer *answer, const Rendering *rendering) {
    Arena *scratch = arena_new(out->arena);
    Answer told = *answer;
    Status status = STATUS_OK;
    if (question_tells(answer->question, rendering->style) && rendering->format != FORMAT_JSON) {
        status = answer_retell(scratch, rendering->style, rendering->format,
                               rendering->is_copy ? NULL : rendering->diagnostics, &told);
    }
    status = status == STATUS_OK ? render(out, scratch, &told, rendering) : status;
    arena_free(scratch);
    return status;
}
