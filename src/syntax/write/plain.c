/* The plain text is the user's text with the loader's respellings applied. It is made of pieces,
 * each a copy of the source or a replacement, and the list of pieces leads back to the source. */
#include "syntax/write/plain.h"

#include "syntax/load/store.h"
#include "syntax/text/lines.h"
#include "syntax/write/term_write.h"

typedef struct {
    uint32_t source;
    bool is_copy; /* else all of it stands for `source` */
} Piece;

struct PlainProgram {
    Arena *arena;
    Lines *lines;
    IdVec begins; /* of each piece, in the plain text */
    VEC(Piece) pieces;
};

typedef struct {
    Text *out;
    PlainProgram *plain;     /* NULL when the text is for people */
    Respellings respellings; /* by position, outer ones first */
    IdVec begins;            /* of each respelling */
    bool line_is_empty;
} Writer;

/* An insertion comes before what starts at its place, and an outer one before those within it. */
static int compare_respellings(const void *left, const void *right) {
    const Span first = ((const Respelling *)left)->span;
    const Span second = ((const Respelling *)right)->span;
    const bool is_nested =
        first.begin == second.begin && first.begin < first.end && second.begin < second.end;
    return is_nested ? span_compare(second, first) : span_compare(first, second);
}

static Writer writer_new(Arena *scratch, Text *out, const Program *program) {
    const Respellings *respellings = &program->store->respellings;
    Writer writer = {.out = out, .respellings.arena = scratch, .line_is_empty = true};
    VEC_APPEND(scratch, &writer.respellings.all, respellings->all.items, respellings->all.count);
    return writer;
}

static void sort_respellings(Writer *writer) {
    VEC_SORT(&writer->respellings.all, compare_respellings);
    VEC_EACH (const Respelling, respelling, &writer->respellings.all) {
        VEC_PUSH(writer->respellings.arena, &writer->begins, respelling->span.begin);
    }
}

static void put(Writer *writer, Slice text, Piece piece) {
    if (text.length == 0) {
        return;
    }
    PlainProgram *plain = writer->plain;
    if (plain != NULL) {
        VEC_PUSH(plain->arena, &plain->begins, (uint32_t)writer->out->length);
        VEC_PUSH(plain->arena, &plain->pieces, piece);
    }
    text_append(writer->out, text);
    writer->line_is_empty = text.bytes[text.length - 1] == '\n';
}

static void put_for(Writer *writer, const char *text, uint32_t source) {
    put(writer, slice_of(text), (Piece){.source = source});
}

static void copy(Writer *writer, const SourceFile *file, Span span) {
    put(writer, source_file_text(file, span), (Piece){.source = span.begin, .is_copy = true});
}

/* The text of a file is terminated, so its end has a byte too. */
static char byte_at(const SourceFile *file, uint32_t offset) {
    return file->text.bytes[offset - file->begin];
}

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

/* Copies `kept`, and skips what follows it up to `end` and the blanks after that. Where this ends
 * a line, the blanks before it go too, and so does a line that is left empty. Returns where to go
 * on. */
static uint32_t remove_after(Writer *writer, const SourceFile *file, Span kept, uint32_t end) {
    const bool ends_line = byte_at(file, end) == '\n';
    while (ends_line && kept.end > kept.begin && is_blank(byte_at(file, kept.end - 1))) {
        kept.end--;
    }
    copy(writer, file, kept);
    return ends_line && writer->line_is_empty ? end + 1 : end;
}

/* The end of the removals that start with respelling `index` and have only blanks between them. */
static uint32_t end_of_removals(const Writer *writer, const SourceFile *file, uint32_t index) {
    uint32_t end = writer->begins.items[index];
    for (; index < writer->begins.count && writer->begins.items[index] <= end; index++) {
        const Respelling *respelling = &writer->respellings.all.items[index];
        if (respelling->kind != RESPELL_REMOVE && respelling->span.begin == end) {
            break;
        }
        end = respelling->span.end > end ? respelling->span.end : end;
        while (is_blank(byte_at(file, end))) {
            end++;
        }
    }
    return end;
}

static void write_file(Writer *writer, const ProgramFile *file, bool is_last);

/* Writes the text from `at` up to respelling `index`, then the respelling. Returns where to go on.
 */
static uint32_t apply(Writer *writer, const SourceFile *file, uint32_t at, uint32_t index) {
    const Respelling *respelling = &writer->respellings.all.items[index];
    const Span before = {at, respelling->span.begin};
    if (respelling->kind == RESPELL_REMOVE) {
        return remove_after(writer, file, before, end_of_removals(writer, file, index));
    }
    copy(writer, file, before);
    if (respelling->kind == RESPELL_INCLUDE) {
        write_file(writer, respelling->file, false);
        return respelling->span.end + (byte_at(file, respelling->span.end) == '\n');
    }
    if (respelling->kind == RESPELL_COMMENT && writer->plain == NULL) {
        copy(writer, file, respelling->span);
    } else {
        put_for(writer, respelling->kind == RESPELL_COMMENT ? " " : respelling->text,
                respelling->span.begin);
    }
    return respelling->span.end;
}

static void write_file(Writer *writer, const ProgramFile *file, bool is_last) {
    const Span whole = source_file_span(file->source);
    uint32_t at = whole.begin;
    for (uint32_t index = offsets_up_to(&writer->begins, at - 1);
         index < writer->begins.count && writer->begins.items[index] <= whole.end; index++) {
        if (writer->begins.items[index] >= at) {
            at = apply(writer, file->source, at, index);
        }
    }
    copy(writer, file->source, (Span){at, whole.end});
    put_for(writer, writer->line_is_empty ? "" : "\n", whole.end);
    put_for(writer, file->ends_outside_base && !is_last ? "#program base.\n" : "", whole.end);
}

/* A #show is left out, or written as the rule that it stands for, unless an edit replaces it. */
static void respell_statements(Respellings *respellings, const Program *program,
                               const Edits *edits) {
    Table replaced = {0};
    VEC_EACH (const Edit, edit, edits) {
        respellings_add(respellings, (Respelling){edit->span, RESPELL_REPLACE, .text = edit->text});
        table_put(respellings->arena, &replaced, edit->span.begin, edit->span.end);
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        if ((statement->kind != STATEMENT_SHOW && !statement->is_show) ||
            table_get(&replaced, statement->span.begin) == statement->span.end) {
            continue;
        }
        Text rule = text_new(respellings->arena);
        if (statement->is_show) {
            statement_write(&rule, &(TermWriter){.symbols = program->symbols}, statement);
        }
        respellings_add(respellings,
                        (Respelling){statement->span,
                                     statement->is_show ? RESPELL_REPLACE : RESPELL_REMOVE,
                                     .text = text_string(&rule)});
    }
}

const PlainProgram *plain_program(Arena *arena, const Program *program, const Edits *edits) {
    PlainProgram *plain = ARENA_MAKE(arena, PlainProgram, .arena = arena);
    Arena *scratch = arena_new(arena);
    Text text = text_new(arena);
    Writer writer = writer_new(scratch, &text, program);
    writer.plain = plain;
    respell_statements(&writer.respellings, program, edits != NULL ? edits : &(Edits){0});
    sort_respellings(&writer);
    /* clingo reads the files on its command line last to first, and the order decides which model
     * it finds first. */
    for (uint32_t i = program->store->inputs.count; i-- > 0;) {
        write_file(&writer, program->store->inputs.items[i], false);
    }
    arena_free(scratch);
    plain->lines = ARENA_MAKE(arena, Lines, .arena = arena, .text = text_slice(&text));
    return plain;
}

Slice plain_text(const PlainProgram *plain) {
    return plain->lines->text;
}

uint32_t plain_source_offset(const PlainProgram *plain, uint32_t line, uint32_t column) {
    const Slice whole = plain_text(plain);
    const Slice text = lines_text(plain->lines, line);
    if (text.bytes == NULL || text.bytes == whole.bytes + whole.length) {
        return 0;
    }
    const size_t before = column > 0 ? column - 1 : 0;
    const uint32_t offset = (uint32_t)(text.bytes - whole.bytes) +
                            (uint32_t)(before < text.length ? before : text.length);
    const uint32_t index = offsets_up_to(&plain->begins, offset) - 1;
    const Piece piece = plain->pieces.items[index];
    return piece.source + (piece.is_copy ? offset - plain->begins.items[index] : 0);
}

void plain_write_stripped(Text *out, const Program *program) {
    Arena *scratch = arena_new(out->arena);
    Writer writer = writer_new(scratch, out, program);
    sort_respellings(&writer);
    const uint32_t count = program->store->inputs.count;
    for (uint32_t i = 0; i < count; i++) {
        write_file(&writer, program->store->inputs.items[i], i + 1 == count);
    }
    arena_free(scratch);
}
