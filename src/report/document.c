#include "report/document.h"

#include "base/counts.h"
#include "report/parts/values.h"

#include <math.h>

Document *document_new(Arena *arena, const Style *style, Medium medium) {
    return ARENA_MAKE(arena, Document, .arena = arena, .style = style, .medium = medium);
}

static bool is_lead(BlockKind kind) {
    return kind == BLOCK_LEAD || kind == BLOCK_VALUE;
}

DocumentBlock *document_add(Document *document, BlockKind kind) {
    DocumentBlock *block =
        ARENA_MAKE(document->arena, DocumentBlock, .kind = kind,
                   .indent = kind == BLOCK_OUTLINE || kind == BLOCK_TABLE ? ROW_INDENT : 0,
                   .listing = text_new(document->arena));
    if (document->blocks.count > 0) {
        const BlockKind before = VEC_LAST(&document->blocks)->kind;
        block->is_joined = before == BLOCK_HEADING || (is_lead(before) && is_lead(kind)) ||
                           (before == BLOCK_CAVEAT && kind == BLOCK_CAVEAT);
    }
    VEC_PUSH(document->arena, &document->blocks, block);
    return block;
}

DocumentBlock *document_continue(Document *document, BlockKind kind) {
    const bool goes_on = document->blocks.count > 0 && VEC_LAST(&document->blocks)->kind == kind;
    return goes_on ? VEC_LAST(&document->blocks) : document_add(document, kind);
}

DocumentBlock *document_add_words(Document *document, BlockKind kind, Sentence words) {
    DocumentBlock *block = document_add(document, kind);
    block->words = words;
    return block;
}

DocumentBlock *document_add_heading(Document *document, const char *heading) {
    return DOCUMENT_SAY(document, BLOCK_HEADING, prose(INK_STRONG, heading));
}

void document_add_caveats(Document *document, const char *lead, const StringVec *sentences) {
    VEC_EACH (const char *const, sentence, sentences) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, lead), plain(*sentence));
    }
}

void document_begin(Document *document, const char *title, const StringVec *notes,
                    const World *world) {
    document->title = title;
    document->world = world;
    if (notes != NULL) {
        document_add_caveats(document, "Note: ", notes);
    }
}

void document_add_model(Document *document) {
    if (!document->style->show_model || document->world == NULL) {
        return;
    }
    Arena *arena = document->arena;
    const Symbols *symbols = document->world->program->symbols;
    const Model *model = document->world->model;
    const Symbol *atoms = model_in_order(arena, symbols, model);
    const char *count = counted_words(arena, model->atoms.count, "atom");
    DOCUMENT_SAY(document, BLOCK_HEADING, prose(INK_STRONG, "Model"),
                 plain(string_format(arena, " (%s):", count)));
    Sentence list = {0};
    for (uint32_t i = 0; i < model->atoms.count; i++) {
        SENTENCE_ADD(arena, &list, plain(i > 0 ? " " : NULL),
                     symbol_phrase(arena, INK_PLAIN, symbols, atoms[i]));
    }
    if (list.count > 0) {
        document_add_words(document, BLOCK_PARAGRAPH, list)->indent = ROW_INDENT;
    }
}

void document_add_row(Document *document, Row row) {
    guard_tick(arena_guard(document->arena));
    VEC_PUSH(document->arena, &VEC_LAST(&document->blocks)->rows, row);
}

void document_add_because(Document *document, const char *reason) {
    if (reason != NULL) {
        const Sentence words =
            SENTENCE(document->arena, prose(INK_FAINT, "because "), plain(reason));
        document_add_row(document, (Row){.depth = 1, .subject = words});
    }
}

uint32_t document_room(Document *document) {
    document->is_elastic = true;
    return style_most_nodes(document->style);
}

uint32_t document_shown_at_most(Document *document, uint32_t usual) {
    const Style *style = document->style;
    const uint32_t room = document_room(document);
    uint32_t most = usual;
    if (style->max_nodes != 0) {
        most = style->max_nodes;
    } else if (style->unfold) {
        most = room > usual ? room : usual;
    } else if (room < PAGE_LINES) {
        most = (uint32_t)ceil(usual * sqrt((double)room / PAGE_LINES));
    }
    return most;
}

uint32_t document_shown(Document *document, uint64_t count, uint32_t usual) {
    const uint32_t most = document_shown_at_most(document, usual);
    /* To say that one is left out takes as much room as to show it. */
    document->is_folded |= count > (uint64_t)most + 1;
    return count > (uint64_t)most + 1 ? most : (uint32_t)count;
}

static Sentence rest_sentence(Arena *arena, uint64_t count, const char *noun) {
    const char *rest = counted_words(arena, count, string_format(arena, "more %s", noun));
    return SENTENCE(arena, prose(INK_WARNING, string_format(arena, "… and %s", rest)));
}

void document_add_rest(Document *document, uint32_t depth, uint64_t count, const char *noun) {
    if (count > 0) {
        document_add_row(document,
                         (Row){depth, .subject = rest_sentence(document->arena, count, noun)});
    }
}

void document_say_rest(Document *document, uint64_t count, const char *noun) {
    if (count > 0) {
        document_add_words(document, BLOCK_PARAGRAPH, rest_sentence(document->arena, count, noun));
    }
}

void document_finish(Document *document) {
    uint32_t kept = 0;
    VEC_EACH (DocumentBlock *const, each, &document->blocks) {
        DocumentBlock *block = *each;
        if (block->words.count > 0 || block->rows.count > 0 || block->listing.length > 0) {
            document->blocks.items[kept++] = block;
        }
    }
    document->blocks.count = kept;
    if (document->is_folded || document->names_background) {
        DOCUMENT_SAY(
            document, BLOCK_PARAGRAPH,
            prose(INK_FAINT,
                  document->names_background ? "What is “given” holds whatever is chosen. " : NULL),
            prose(INK_FAINT, document->style->unfold || document->style->max_nodes != 0
                                 ? "Parts are folded: raise --max-nodes, or read the JSON."
                                 : "Parts are folded: --unfold and the HTML page open them."))
            ->is_joined = false;
    }
    if (document->passes_over) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     prose(INK_FAINT, document->style->focus.count > 0
                                          ? "--focus leaves out the steps about other predicates."
                                          : "--brief leaves out the steps without a label."));
    }
}

uint32_t document_opening(const Document *document) {
    uint32_t count = 0;
    while (count < document->blocks.count &&
           (is_lead(document->blocks.items[count]->kind) ||
            document->blocks.items[count]->kind == BLOCK_CAVEAT)) {
        count++;
    }
    return count;
}
