/* A document as LaTeX, to \input. It needs no package, and defines nothing outside its group. Rows
 * are the indented items of one list, since LaTeX nests lists only six deep. */
#include "base/slice_cut.h"
#include "report/formats/formats.h"
#include "report/notation/tex.h"

enum { SOURCE_COLUMNS = 90 };

static const char LAYOUT[] =
    "\\raggedright\\parskip=.4\\baselineskip\n"
    "\\def\\cdbglist#1{\\list{}{\\leftmargin=#1em \\labelwidth=#1em \\labelsep=.4em\n"
    "  \\advance\\labelwidth-.4em \\topsep=0pt \\partopsep=0pt \\itemsep=1pt \\parsep=0pt}}%\n"
    "\\let\\endcdbglist\\endlist\n"
    "\\def\\cdbgitem#1#2{\\item[#2]\\leftskip=.8em \\multiply\\leftskip#1 \\ignorespaces}%\n"
    "\\def\\cdbgplace#1{{\\footnotesize(#1)}}%\n";

static bool is_term(const Phrase *phrase) {
    return phrase->is_code && phrase->ink == INK_LABEL;
}

/* Code that touches a term is part of its equation, as in `fwd = w·b`. */
static void write_sentence(Text *out, Sentence sentence) {
    for (uint32_t i = 0; i < sentence.count;) {
        if (!sentence.items[i].is_code) {
            tex_prose(out, sentence.items[i++].words);
            continue;
        }
        Text span = text_new(out->arena);
        bool is_maths = false;
        for (; i < sentence.count && sentence.items[i].is_code; i++) {
            text_put(&span, sentence.items[i].words);
            is_maths |= is_term(&sentence.items[i]);
        }
        (is_maths ? tex_maths : tex_code)(out, text_string(&span));
    }
}

static void write_row(Text *out, const Row *row, bool has_numbers) {
    const char *marker = row->number > 0       ? string_format(out->arena, "%u.", row->number)
                         : has_numbers         ? ""
                         : row->depth % 2 == 0 ? "$\\bullet$"
                                               : "$\\circ$";
    text_format(out, "\\cdbgitem{%u}{%s} ", row->depth, marker);
    write_sentence(out, row->subject);
    text_put(out, row->subject.count > 0 && row->remark.count > 0 ? " --- " : "");
    write_sentence(out, row->remark);
    if (row->excerpt != NULL && row->excerpt->line > 0) {
        text_put(out, ", in ");
        tex_code(out, location_excerpt(out->arena, row->excerpt, PAGE_COLUMNS).line);
    }
    if (row->place.file != NULL) {
        text_put(out, " \\cdbgplace{");
        tex_prose(out, place_string(out->arena, row->place, false));
        text_put(out, "}");
    }
    text_put_char(out, '\n');
}

static void write_rows(Text *out, const DocumentBlock *block) {
    uint32_t highest = 0;
    VEC_EACH (const Row, row, &block->rows) {
        highest = row->number > highest ? row->number : highest;
    }
    text_format(out, "\\begin{cdbglist}{%s}\n", highest == 0 ? "1" : highest < 100 ? "1.8" : "2.8");
    VEC_EACH (const Row, row, &block->rows) {
        write_row(out, row, highest > 0);
    }
    text_put(out, "\\end{cdbglist}\n");
}

static void write_listing(Text *out, const DocumentBlock *block) {
    text_put(out, "{\\parskip=0pt\n");
    for (Slice rest = {block->listing.bytes, block->listing.length}; rest.length > 0;) {
        text_put(out, "\\leavevmode");
        (block->is_term ? tex_maths
                        : tex_code)(out, slice_copy(out->arena, slice_take_until(&rest, '\n')));
        text_put(out, "\\par\n");
    }
    text_put(out, "}\n");
}

static void write_block(Text *out, const DocumentBlock *block) {
    if (block->kind == BLOCK_LISTING) {
        write_listing(out, block);
    } else if (block->kind >= BLOCK_OUTLINE) {
        write_rows(out, block);
    } else {
        text_put(out, block->kind == BLOCK_HEADING ? "\\textbf{" : "");
        write_sentence(out, block->words);
        text_put(out, block->kind == BLOCK_HEADING ? "}\\par\\nopagebreak\n" : "\n");
    }
}

/* To TeX the end of a line is a space, and a very long line is an error. */
static void write_wrapped(Text *out, Slice tex) {
    size_t column = 0;
    for (size_t i = 0; i < tex.length; i++) {
        const bool breaks = tex.bytes[i] == ' ' && column >= SOURCE_COLUMNS && i + 1 < tex.length &&
                            tex.bytes[i + 1] != '\n';
        text_append(out, (Slice){breaks ? "\n" : &tex.bytes[i], 1});
        column = breaks || tex.bytes[i] == '\n' ? 0 : column + 1;
    }
}

void document_write_latex(Text *out, const Document *document, Diagnostics *diagnostics) {
    Text body = text_new(arena_new(document->arena));
    text_put(&body, "\n\\textbf{");
    tex_prose(&body, document->title);
    text_put(&body, "}\\par\\nopagebreak\n");
    VEC_EACH (DocumentBlock *const, block, &document->blocks) {
        text_put_char(&body, '\n');
        write_block(&body, *block);
    }
    tex_note_scripts(diagnostics, text_slice(&body));
    text_format(
        out, "%% Written by causaldbg. \\input it; it needs no package.\n\\par\\begingroup\n%s%s",
        TEX_DEFINITIONS, LAYOUT);
    write_wrapped(out, text_slice(&body));
    text_put(out, "\\par\\endgroup\n");
    arena_free(body.arena);
}
