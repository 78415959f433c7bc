/* A document as GitHub's Markdown. Outlines and lists nest, and a table is a table. */
#include "report/formats/formats.h"
#include "report/notation/markup.h"

/* Code spans that touch would run together, so they are made one. */
static void write_sentence(Text *out, Arena *arena, Sentence sentence) {
    Text span = text_new(arena);
    for (uint32_t i = 0; i < sentence.count; i++) {
        const Phrase *phrase = &sentence.items[i];
        if (!phrase->is_code) {
            markdown_prose(out, phrase->words);
            continue;
        }
        text_put(&span, phrase->words);
        if (i + 1 == sentence.count || !phrase[1].is_code) {
            markdown_code(out, text_string(&span));
            text_clear(&span);
        }
    }
}

/* At the start of a line, more marks have a meaning: `- `, `+ `, `1. ` and an indent. */
static void write_line_start(Text *out, Arena *arena, Sentence sentence) {
    const char *first =
        sentence.count > 0 && !sentence.items[0].is_code ? sentence.items[0].words : "";
    const char *after_digits = first + strspn(first, "0123456789");
    if (*after_digits != '\0' && strchr(after_digits == first ? "-+= " : ".)", *after_digits)) {
        text_put(out, "&#8203;");
    }
    write_sentence(out, arena, sentence);
}

static void write_place(Text *out, Arena *arena, Place place) {
    markdown_prose(out, place.file != NULL ? place_string(arena, place, true) : "");
}

static void write_item(Text *out, Arena *arena, const Row *row) {
    text_repeat(out, "  ", row->depth);
    text_put(out, "- ");
    write_line_start(out, arena, row->subject);
    text_put(out, row->subject.count > 0 && row->remark.count > 0 ? " — " : "");
    write_sentence(out, arena, row->remark);
    if (row->excerpt != NULL && row->excerpt->line > 0) {
        text_put(out, ", in ");
        markdown_code(out, location_excerpt(arena, row->excerpt, PAGE_COLUMNS).line);
    }
    if (row->place.file != NULL) {
        text_put(out, " (");
        write_place(out, arena, row->place);
        text_put_char(out, ')');
    }
    text_put_char(out, '\n');
}

/* In a table a bar ends the cell, even within a code span. Those of prose are escaped already. */
static void write_cell(Text *out, Arena *arena, Sentence sentence) {
    VEC_EACH (const Phrase, phrase, &sentence) {
        Text words = text_new(arena);
        (phrase->is_code ? markdown_code : markdown_prose)(&words, phrase->words);
        text_put(out, phrase->is_code && phrase != sentence.items && phrase[-1].is_code ? " " : "");
        for (size_t i = 0; i < words.length; i++) {
            text_put(out, phrase->is_code && words.bytes[i] == '|' ? "\\" : "");
            text_put_char(out, words.bytes[i]);
        }
    }
}

static void write_table(Text *out, Arena *arena, const DocumentBlock *block) {
    text_put(out, "| | | | |\n|--:|---|---|---|\n");
    VEC_EACH (const Row, row, &block->rows) {
        text_put(out, row->number > 0 ? string_format(arena, "| %u | ", row->number) : "| | ");
        text_repeat(out, "&emsp;", row->depth);
        write_cell(out, arena, row->subject);
        text_put(out, " | ");
        write_place(out, arena, row->place);
        text_put(out, " | ");
        write_cell(out, arena, row->remark);
        text_put(out, " |\n");
    }
}

static void write_block(Text *out, Arena *arena, DocumentBlock *block) {
    switch (block->kind) {
    case BLOCK_OUTLINE:
    case BLOCK_LIST:
        VEC_EACH (const Row, row, &block->rows) {
            write_item(out, arena, row);
        }
        break;
    case BLOCK_TABLE:
        write_table(out, arena, block);
        break;
    case BLOCK_LISTING:
        markdown_listing(out, text_string(&block->listing));
        break;
    default:
        text_put(out, block->kind == BLOCK_HEADING ? "## " : "");
        write_line_start(out, arena, block->words);
        text_put_char(out, '\n');
    }
}

void document_write_markdown(Text *out, const Document *document, const char *figure_url) {
    text_put(out, "# ");
    markdown_prose(out, document->title);
    text_put_char(out, '\n');
    const uint32_t opening = document_opening(document);
    for (uint32_t i = 0; i <= document->blocks.count; i++) {
        if (i == opening && figure_url != NULL) {
            text_format(out, "\n![The answer as a graph](%s)\n", figure_url);
        }
        if (i < document->blocks.count) {
            Arena *scratch = arena_new(document->arena);
            text_put_char(out, '\n');
            write_block(out, scratch, document->blocks.items[i]);
            arena_free(scratch);
        }
    }
}
