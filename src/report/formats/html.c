/* The blocks of a document as HTML. A row with rows under it is a `details`, so the reader opens
 * and closes them without a script. */
#include "base/slice_cut.h"
#include "report/formats/formats.h"
#include "report/notation/markup.h"

/* An outline starts with as many levels open as give about this many rows. */
enum { FIRST_ROWS = 40 };

static const char *const CLASSES[] = {
    [INK_PLAIN] = "",
    [INK_STRONG] = "strong",
    [INK_FAINT] = "faint",
    [INK_LABEL] = "label",
    [INK_SOURCE] = "fact",
    [INK_CHOICE] = "chosen",
    [INK_ASSUMPTION] = "absent",
    [INK_WARNING] = "warning",
    [INK_FAILURE] = "failure",
};

static void write_element(Text *out, const char *tag, const char *class, const char *words) {
    text_format(out, *class != '\0' ? "<%s class=\"%s\">" : "<%s%s>", tag, class);
    html_text(out, words);
    text_format(out, "</%s>", tag);
}

static void write_sentence(Text *out, Sentence sentence) {
    VEC_EACH (const Phrase, phrase, &sentence) {
        if (phrase->is_code || phrase->ink != INK_PLAIN) {
            write_element(out, phrase->is_code ? "code" : "span", CLASSES[phrase->ink],
                          phrase->words);
        } else {
            html_text(out, phrase->words);
        }
    }
}

static void write_cells(Text *out, Arena *arena, const Row *row) {
    text_put(out, "<span class=\"subject\">");
    if (row->number > 0) {
        text_format(out, "<span class=\"number\">%u.</span> ", row->number);
    }
    write_sentence(out, row->subject);
    text_put(out, "</span> ");
    if (row->place.file != NULL) {
        write_element(out, "span", "place", place_string(arena, row->place, false));
    }
    if (row->remark.count > 0) {
        text_put(out, " <span class=\"remark\">");
        write_sentence(out, row->remark);
        text_put(out, "</span>");
    }
    if (row->excerpt != NULL && row->excerpt->line > 0) {
        const MarkedLine excerpt = location_excerpt(arena, row->excerpt, PAGE_COLUMNS);
        const char *marked = excerpt.line + excerpt.mark_start;
        text_put(out, "<code class=\"excerpt\">");
        html_text(out, slice_copy(arena, (Slice){excerpt.line, excerpt.mark_start}));
        write_element(out, "mark", "", slice_copy(arena, (Slice){marked, excerpt.mark_length}));
        html_text(out, marked + excerpt.mark_length);
        text_put(out, "</code>");
    }
}

static uint32_t open_levels(const DocumentBlock *block) {
    uint32_t at_depth[FIRST_ROWS] = {0};
    VEC_EACH (const Row, row, &block->rows) {
        at_depth[row->depth < FIRST_ROWS ? row->depth : FIRST_ROWS - 1]++;
    }
    uint32_t levels = 1;
    for (uint32_t rows = at_depth[0] + at_depth[1];
         levels + 1 < FIRST_ROWS && rows + at_depth[levels + 1] <= FIRST_ROWS;) {
        rows += at_depth[++levels];
    }
    return levels;
}

/* How many of the rows after it are under it. */
static uint32_t rows_under(const DocumentBlock *block, uint32_t index) {
    const Row *rows = block->rows.items;
    uint32_t end = index + 1;
    while (block->kind == BLOCK_OUTLINE && end < block->rows.count &&
           rows[end].depth > rows[index].depth) {
        end++;
    }
    return end - index - 1;
}

static void write_rows(Text *out, const DocumentBlock *block) {
    Arena *arena = arena_new(out->arena);
    const uint32_t levels = open_levels(block);
    IdVec lasts = {0}; /* the last row of each open element */
    text_format(out, "<div class=\"%s\">\n", block->kind == BLOCK_LIST ? "list" : "columns");
    for (uint32_t i = 0; i < block->rows.count; i++) {
        const Row *row = &block->rows.items[i];
        const uint32_t under = rows_under(block, i);
        const char *tag = under > 0 ? "summary" : "div";
        if (under > 0) {
            text_put(out, row->depth < levels ? "<details open>" : "<details>");
            VEC_PUSH(arena, &lasts, i + under);
        }
        text_format(out, "<%s class=\"row\" style=\"--level:%u\">", tag, row->depth);
        write_cells(out, arena, row);
        text_format(out, "</%s>\n", tag);
        for (; lasts.count > 0 && VEC_LAST(&lasts) <= i; lasts.count--) {
            text_put(out, "</details>");
        }
    }
    text_put(out, "</div>\n");
    arena_free(arena);
}

static void write_listing(Text *out, Slice lines) {
    Text line = text_new(arena_new(out->arena));
    text_put(out, "<pre>\n");
    while (lines.length > 0) {
        text_clear(&line);
        text_append(&line, slice_take_until(&lines, '\n'));
        html_text(out, text_string(&line));
        text_put_char(out, '\n');
    }
    text_put(out, "</pre>\n");
    arena_free(line.arena);
}

void block_write_html(Text *out, const DocumentBlock *block) {
    if (block->kind == BLOCK_LISTING) {
        write_listing(out, (Slice){block->listing.bytes, block->listing.length});
    } else if (block->kind >= BLOCK_OUTLINE) {
        write_rows(out, block);
    } else {
        const bool is_lead = block->kind == BLOCK_LEAD || block->kind == BLOCK_VALUE;
        text_put(out, block->kind == BLOCK_HEADING ? "<h2>"
                      : is_lead                    ? "<p class=\"lead\">"
                                                   : "<p>");
        write_sentence(out, block->words);
        text_put(out, block->kind == BLOCK_HEADING ? "</h2>\n" : "</p>\n");
    }
}
