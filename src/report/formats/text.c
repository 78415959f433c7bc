/* A document for a terminal. No line but those for a program to read is wider than the style
 * allows. */
#include "base/slice_cut.h"
#include "base/utf8.h"
#include "report/formats/flow.h"
#include "report/formats/formats.h"

enum { GAP = 2, TABLE_STEP = 2, LIST_STEP = 4, HANGING = 4, NARROWEST_REMARK = 36 };

/* A longer folder is named once, at the end, and not in each place. */
enum { LONGEST_FOLDER = 16 };

typedef struct {
    Arena *arena;
    Flow flow;
    bool is_on_terminal;
    StringVec files; /* of all places, each once */
} Writer;

static size_t folder_length(const char *file) {
    const char *slash = strrchr(file, '/');
    return slash != NULL ? (size_t)(slash + 1 - file) : 0;
}

static void note_file(Writer *writer, const char *file) {
    VEC_EACH (const char *const, known, &writer->files) {
        if (strcmp(*known, file) == 0) {
            return;
        }
    }
    VEC_PUSH(writer->arena, &writer->files, file);
}

static bool drops_folder(const Writer *writer, const char *file) {
    uint32_t namesakes = 0;
    VEC_EACH (const char *const, other, &writer->files) {
        namesakes += strcmp(*other + folder_length(*other), file + folder_length(file)) == 0;
    }
    return namesakes == 1 && folder_length(file) > LONGEST_FOLDER;
}

/* An editor can open the place of an excerpt, so that one stays whole. */
static const char *place_of(const Writer *writer, const Row *row) {
    const bool is_whole =
        row->place.file == NULL || row->excerpt != NULL || !drops_folder(writer, row->place.file);
    return place_string(writer->arena, row->place, is_whole);
}

/* Without the `./` that #include paths leave in it. */
static void write_folder(Text *out, Slice folder) {
    while (folder.length > 0) {
        const Slice part = slice_take_until(&folder, '/');
        if (!slice_equal(part, slice_of("."))) {
            text_format(out, "%.*s/", SLICE_ARGS(part));
        }
    }
}

static void write_folders(Writer *writer) {
    const StringVec *files = &writer->files;
    Text words = text_new(writer->arena);
    bool *is_named = ARENA_ARRAY(writer->arena, bool, files->count);
    for (uint32_t i = 0; i < files->count; i++) {
        const Slice folder = {files->items[i], folder_length(files->items[i])};
        const char *lead = words.length > 0 ? "; " : "Files: ";
        const size_t before = words.length;
        for (uint32_t j = i; j < files->count; j++) {
            const char *file = files->items[j];
            if (!is_named[j] && drops_folder(writer, file) &&
                slice_equal(folder, (Slice){file, folder_length(file)})) {
                text_format(&words, "%s%s", words.length > before ? ", " : lead,
                            file + folder.length);
                is_named[j] = true;
            }
        }
        if (words.length > before) {
            text_put(&words, " in ");
            write_folder(&words, folder);
        }
    }
    if (words.length > 0) {
        flow_end_line(&writer->flow);
        flow_sentence(&writer->flow, SENTENCE(writer->arena, prose(INK_FAINT, text_string(&words))),
                      HANGING);
        flow_end_line(&writer->flow);
    }
}

/* What stands before a row's first line, and before its further ones. */
typedef struct {
    const char *first, *further;
} Margin;

/* Indents, with the numbers of the rows that have one. */
static const char **numbers_of(Arena *arena, const DocumentBlock *block) {
    uint32_t highest = 0;
    VEC_EACH (const Row, row, &block->rows) {
        highest = row->number > highest ? row->number : highest;
    }
    const size_t width = highest > 0 ? strlen(string_format(arena, "%u. ", highest)) : 0;
    const char **numbers = ARENA_ARRAY(arena, const char *, block->rows.count);
    for (uint32_t i = 0; i < block->rows.count; i++) {
        const uint32_t number = block->rows.items[i].number;
        numbers[i] = string_format(arena, "%*s", (int)(block->indent + width),
                                   number > 0 ? string_format(arena, "%u. ", number) : "");
    }
    return numbers;
}

static Margin *branches_of(Arena *arena, const DocumentBlock *block) {
    const char **numbers = numbers_of(arena, block);
    const Row *rows = block->rows.items;
    Margin *margins = ARENA_ARRAY(arena, Margin, block->rows.count);
    /* By depth: a later row hangs from the same parent. */
    bool *goes_on = ARENA_ARRAY(arena, bool, (size_t)block->rows.count + 2);
    for (uint32_t i = block->rows.count; i-- > 0;) {
        const uint32_t depth = rows[i].depth;
        Text stem = text_new(arena);
        for (uint32_t level = 1; level < depth; level++) {
            text_put(&stem, goes_on[level] ? "│  " : "   ");
        }
        const bool is_last = !goes_on[depth];
        const char *own = depth == 0 ? "" : is_last ? "└─ " : "├─ ";
        const char *passing = depth == 0 ? "" : is_last ? "   " : "│  ";
        margins[i] =
            (Margin){string_format(arena, "%s%s%s", numbers[i], text_string(&stem), own),
                     string_format(arena, "%*s%s%s%s", (int)strlen(numbers[i]), "",
                                   text_string(&stem), passing, goes_on[depth + 1] ? "│" : "")};
        goes_on[depth] = true;
        goes_on[depth + 1] = false;
    }
    return margins;
}

static Margin *steps_of(Arena *arena, const DocumentBlock *block) {
    const char **numbers = numbers_of(arena, block);
    Margin *margins = ARENA_ARRAY(arena, Margin, block->rows.count);
    for (uint32_t i = 0; i < block->rows.count; i++) {
        const int indent = (int)(block->rows.items[i].depth * TABLE_STEP);
        margins[i] = (Margin){string_format(arena, "%s%*s", numbers[i], indent, ""), ""};
    }
    return margins;
}

typedef struct {
    size_t place, remark; /* where they start */
} Columns;

/* A wide subject does not push the other rows to the right. */
static Columns columns_of(const Writer *writer, const DocumentBlock *block, const Margin *margins) {
    size_t subject = 0, place = 0;
    for (uint32_t i = 0; i < block->rows.count; i++) {
        const Row *row = &block->rows.items[i];
        const size_t end = string_width(margins[i].first) + sentence_width(row->subject);
        if (row->subject.count == 0 && block->kind == BLOCK_OUTLINE) {
            continue;
        }
        const size_t own = string_width(place_of(writer, row));
        const size_t width = writer->flow.width;
        const size_t widest = own == 0 ? (row->remark.count > 0 ? width * 3 / 8 : 0)
                              : block->kind == BLOCK_TABLE ? width / 3
                                                           : width * 9 / 20;
        subject = end > subject && end <= widest ? end : subject;
        place = own > place && own <= width / 4 ? own : place;
    }
    return (Columns){subject + GAP, subject + GAP + (place > 0 ? place + GAP : 0)};
}

static size_t larger(size_t left, size_t right) {
    return left > right ? left : right;
}

static size_t lines_of(const Flow *flow, size_t width, size_t start) {
    const size_t room = start < flow->width ? flow->width - start : 1;
    return (width + room - 1) / room;
}

/* In its column, unless that would squeeze it; it then gets the whole width, below. */
static void write_cell(Flow *flow, Sentence words, size_t column, size_t hanging) {
    const size_t width = sentence_width(words), start = larger(column, flow->column + GAP);
    const size_t lines = lines_of(flow, width, start);
    const bool is_squeezed = start >= flow->width ||
                             (lines > 1 && start + NARROWEST_REMARK > flow->width) ||
                             lines > 1 + lines_of(flow, width, hanging);
    if (width > 0 && is_squeezed) {
        flow_break(flow, hanging);
    } else if (width > 0) {
        flow_pad(flow, start);
    }
    flow_sentence(flow, words, is_squeezed ? hanging : larger(column, hanging));
}

/* A row with no subject has its place there, and one with no place has its remark there. */
static void write_row(Writer *writer, const Row *row, Margin margin, Columns columns,
                      bool is_table) {
    Flow *flow = &writer->flow;
    const Sentence place = SENTENCE(writer->arena, prose(INK_FAINT, place_of(writer, row)));
    flow->stem = margin.further;
    flow_put(flow, INK_FAINT, margin.first);
    const size_t start = flow->column, hanging = start + GAP;
    if (row->subject.count > 0) {
        flow_sentence(flow, row->subject, hanging);
        write_cell(flow, place, columns.place, hanging);
        write_cell(flow, row->remark, place.count > 0 ? columns.remark : columns.place, hanging);
    } else if (place.count > 0) {
        flow_sentence(flow, place, hanging);
        write_cell(flow, row->remark,
                   is_table ? start + columns.remark - columns.place : flow->column + GAP, hanging);
    } else {
        flow_sentence(flow, row->remark, start);
    }
    flow_end_line(flow);
    flow->stem = "";
}

static void write_columns(Writer *writer, const DocumentBlock *block) {
    const Margin *margins =
        (block->kind == BLOCK_OUTLINE ? branches_of : steps_of)(writer->arena, block);
    const Columns columns = columns_of(writer, block, margins);
    for (uint32_t i = 0; i < block->rows.count; i++) {
        write_row(writer, &block->rows.items[i], margins[i], columns, block->kind == BLOCK_TABLE);
    }
}

static void write_list(Writer *writer, const DocumentBlock *block) {
    Flow *flow = &writer->flow;
    Sentence line = {0};
    VEC_EACH (const Row, row, &block->rows) {
        const size_t indent = block->indent + (size_t)row->depth * LIST_STEP;
        const char *place = place_of(writer, row);
        if (row->excerpt != NULL && (row != block->rows.items || block->is_joined)) {
            flow_end_line(flow);
        }
        line.count = 0;
        SENTENCE_ADD(writer->arena, &line,
                     prose(row->excerpt != NULL ? INK_STRONG : INK_FAINT, place),
                     plain(place != NULL ? ": " : NULL));
        sentence_append(writer->arena, &line, row->subject);
        SENTENCE_ADD(writer->arena, &line, plain(row->remark.count > 0 ? " " : NULL));
        sentence_append(writer->arena, &line, row->remark);
        flow_pad(flow, indent);
        flow_sentence(flow, line, indent + (row->depth > 0 ? GAP : HANGING));
        flow_end_line(flow);
        if (row->excerpt != NULL) {
            location_write_caret(flow->out, row->excerpt,
                                 string_format(writer->arena, "%*s", (int)indent + LIST_STEP, ""),
                                 flow->width);
        }
    }
}

static void write_block(Writer *writer, const DocumentBlock *block) {
    Flow *flow = &writer->flow;
    switch (block->kind) {
    case BLOCK_OUTLINE:
    case BLOCK_TABLE:
        write_columns(writer, block);
        break;
    case BLOCK_LIST:
        write_list(writer, block);
        break;
    case BLOCK_LISTING:
        (writer->is_on_terminal ? utf8_put_printable_lines : text_append)(
            flow->out, (Slice){block->listing.bytes, block->listing.length});
        break;
    default:
        flow_pad(flow, block->indent);
        flow_sentence(flow, block->words,
                      block->indent + (block->kind == BLOCK_HEADING || block->kind == BLOCK_VALUE
                                           ? HANGING
                                           : 0));
        flow_end_line(flow);
    }
}

void document_write_text(Text *out, const Document *document) {
    const Style *style = document->style;
    const size_t width = style->columns != 0 ? style->columns : PAGE_COLUMNS;
    Arena *arena = arena_new(document->arena);
    Writer writer = {
        .arena = arena,
        .is_on_terminal = style->is_on_terminal,
        .flow = {.out = out, .has_colour = style->colour, .stem = "", .flat = text_new(arena)}};
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        VEC_EACH (const Row, row, &(*block)->rows) {
            if (row->place.file != NULL && row->excerpt == NULL) {
                note_file(&writer, row->place.file);
            }
        }
    }
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        guard_tick(arena_guard(arena));
        text_put(out, block == document->blocks.items || (*block)->is_joined ? "" : "\n");
        writer.flow.width = (*block)->is_unwrapped ? UINT32_MAX : width;
        write_block(&writer, *block);
    }
    writer.flow.width = width;
    write_folders(&writer);
    arena_free(arena);
}

static void count_lines(void *count, Slice bytes) {
    for (size_t i = 0; i < bytes.length; i++) {
        *(size_t *)count += bytes.bytes[i] == '\n';
    }
}

size_t document_text_lines(const Document *document) {
    size_t count = 0;
    Text out = text_new_stream(document->arena, count_lines, &count);
    document_write_text(&out, document);
    text_flush(&out);
    return count;
}
