/* The blocks of a document as HTML. A row with rows under it is a `details`, so the reader opens
 * and closes them without a script. */
#include "base/counts.h"
#include "base/slice_cut.h"
#include "report/formats/formats.h"
#include "report/notation/markup.h"

/* An outline starts with as many levels open as give about FIRST_ROWS, until the page has
 * FIRST_PAGE_ROWS. Of more than MOST_SIBLINGS, those in the middle start closed. */
enum { FIRST_ROWS = 40, FIRST_PAGE_ROWS = 80, MOST_SIBLINGS = 30, END_SIBLINGS = 8 };

struct HtmlWriter {
    Text *out;
    Arena *arena;
    Symbols *names;
    Table anchors, written; /* the names that some row has, and those that are an id already */
    uint32_t open_rows;     /* so far */

    /* Of the block that is being written. */
    const DocumentBlock *block;
    uint32_t open_levels;
};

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

static Symbol name_of(const HtmlWriter *writer, const char *anchor) {
    return symbol_string(writer->names, slice_of(anchor));
}

static void write_sentence(const HtmlWriter *writer, Sentence sentence) {
    Text *out = writer->out;
    VEC_EACH (const Phrase, phrase, &sentence) {
        if (phrase->link != NULL && table_has(&writer->anchors, name_of(writer, phrase->link))) {
            text_format(out, "<a href=\"#%s\">", phrase->link);
            html_text(out, phrase->words);
            text_put(out, "</a>");
        } else if (phrase->is_code || phrase->ink != INK_PLAIN) {
            write_element(out, phrase->is_code ? "code" : "span", CLASSES[phrase->ink],
                          phrase->words);
        } else {
            html_text(out, phrase->words);
        }
    }
}

static void write_cells(const HtmlWriter *writer, const Row *row) {
    Text *out = writer->out;
    Arena *arena = writer->arena;
    text_put(out, "<span class=\"subject\">");
    if (row->number > 0) {
        text_format(out, "<span class=\"number\">%u.</span> ", row->number);
    }
    write_sentence(writer, row->subject);
    text_put(out, "</span> ");
    if (row->place.file != NULL) {
        write_element(out, "span", "place", place_string(arena, row->place, false));
    }
    if (row->remark.count > 0) {
        text_put(out, " <span class=\"remark\">");
        write_sentence(writer, row->remark);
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

static void write_row(HtmlWriter *writer, const char *tag, const Row *row) {
    Text *out = writer->out;
    text_format(out, "<%s class=\"row\" style=\"--level:%u\"", tag, row->depth);
    if (row->anchor != NULL &&
        table_insert(writer->arena, &writer->written, name_of(writer, row->anchor))) {
        text_format(out, " id=\"%s\"", row->anchor);
    }
    if (row->place.line > 0) {
        text_format(out, " data-line=\"%u\"", row->place.line);
        html_attribute(out, "data-file", row->place.file);
    }
    text_put_char(out, '>');
    write_cells(writer, row);
    text_format(out, "</%s>\n", tag);
}

/* The first row that is not under this one. The rows of a table are never under each other. */
static uint32_t next_sibling(const DocumentBlock *block, uint32_t index) {
    const Row *rows = block->rows.items;
    uint32_t end = index + 1;
    while (block->kind != BLOCK_TABLE && end < block->rows.count &&
           rows[end].depth > rows[index].depth) {
        end++;
    }
    return end;
}

static void begin_rest(const HtmlWriter *writer, uint32_t depth, uint32_t count, const char *noun) {
    text_format(writer->out,
                "<details><summary class=\"row warning\" style=\"--level:%u\">… %s</summary>\n",
                depth, counted_words(writer->arena, count, noun));
}

static void write_siblings(HtmlWriter *writer, uint32_t first, uint32_t end, bool is_seen);

/* Outlines put off what is deep, so this recurs only a few levels. */
static void write_branch(HtmlWriter *writer, uint32_t index, bool is_seen) {
    const Row *row = &writer->block->rows.items[index];
    const uint32_t end = next_sibling(writer->block, index);
    const bool can_close = writer->block->kind == BLOCK_OUTLINE && end > index + 1;
    const bool is_open = !can_close || row->depth < writer->open_levels;
    writer->open_rows += is_seen;
    text_put(writer->out, !can_close ? "" : is_open ? "<details open>" : "<details>");
    write_row(writer, can_close ? "summary" : "div", row);
    write_siblings(writer, index + 1, end, is_seen && is_open);
    text_put(writer->out, can_close ? "</details>" : "");
}

static void write_siblings(HtmlWriter *writer, uint32_t first, uint32_t end, bool is_seen) {
    const DocumentBlock *block = writer->block;
    uint32_t count = 0;
    for (uint32_t i = first; i < end; i = next_sibling(block, i)) {
        count++;
    }
    const bool is_long = count > MOST_SIBLINGS;
    for (uint32_t i = first, position = 0; i < end; i = next_sibling(block, i), position++) {
        const bool is_middle =
            is_long && position >= END_SIBLINGS && position < count - END_SIBLINGS;
        if (is_middle && position == END_SIBLINGS) {
            begin_rest(writer, block->rows.items[first].depth, count - 2 * END_SIBLINGS,
                       "more row");
        }
        write_branch(writer, i, is_seen && !is_middle);
        text_put(writer->out,
                 is_middle && position + 1 == count - END_SIBLINGS ? "</details>" : "");
    }
}

static void write_rows(HtmlWriter *writer, const DocumentBlock *block) {
    writer->block = block;
    writer->open_levels = writer->open_rows < FIRST_PAGE_ROWS ? open_levels(block) : 0;
    text_format(writer->out, "<div class=\"%s\">\n",
                block->kind == BLOCK_LIST ? "list" : "columns");
    write_siblings(writer, 0, block->rows.count, true);
    text_put(writer->out, "</div>\n");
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

static void write_block(HtmlWriter *writer, const DocumentBlock *block) {
    Text *out = writer->out;
    if (block->kind == BLOCK_LISTING) {
        write_listing(out, (Slice){block->listing.bytes, block->listing.length});
    } else if (block->kind >= BLOCK_OUTLINE) {
        write_rows(writer, block);
    } else {
        const bool is_lead = block->kind == BLOCK_LEAD || block->kind == BLOCK_VALUE;
        text_put(out, block->kind == BLOCK_HEADING ? "<h2>"
                      : is_lead                    ? "<p class=\"lead\">"
                                                   : "<p>");
        write_sentence(writer, block->words);
        text_put(out, block->kind == BLOCK_HEADING ? "</h2>\n" : "</p>\n");
    }
}

HtmlWriter *html_writer_new(Text *out, const Document *document) {
    Arena *arena = document->arena;
    HtmlWriter *writer = ARENA_MAKE(arena, HtmlWriter, out, arena, .names = symbols_new(arena));
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        VEC_EACH (const Row, row, &(*block)->rows) {
            if (row->anchor != NULL) {
                table_insert(arena, &writer->anchors, name_of(writer, row->anchor));
            }
        }
    }
    return writer;
}

/* A deep tree goes on in many outlines. Those that come after the page is full start closed. */
void html_write_blocks(HtmlWriter *writer, DocumentBlock *const *blocks, uint32_t count) {
    for (uint32_t i = 0; i < count;) {
        write_block(writer, blocks[i]);
        uint32_t end = ++i;
        while (writer->open_rows >= FIRST_PAGE_ROWS && end < count &&
               blocks[end - 1]->kind == BLOCK_OUTLINE && blocks[end]->kind == BLOCK_OUTLINE) {
            end++;
        }
        if (end > i + 1) {
            begin_rest(writer, 0, end - i, "more part");
            while (i < end) {
                write_block(writer, blocks[i++]);
            }
            text_put(writer->out, "</details>\n");
        }
    }
}
