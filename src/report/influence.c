#include "report/influence.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/explanation.h"
#include "report/notation/ink.h"
#include "report/parts/proof_json.h"

/* A family is the labels of one name and arity, or all the strings. */
enum { LINE_WIDTH = 100, MOST_OF_A_FAMILY = 12, EXAMPLES_OF_A_FAMILY = 3, MOST_ITEMS = 80 };

static bool same_family(const Symbols *symbols, Label one, Label other) {
    const SymbolKind kind = symbol_kind(symbols, one);
    return kind == symbol_kind(symbols, other) &&
           (kind != KIND_FUNCTION ||
            signature_equal(symbol_signature(symbols, one), symbol_signature(symbols, other)));
}

/* Items that are wrapped into indented lines. */
typedef struct {
    Text *out;
    const Style *style;
    Text item;
    size_t column;
    uint32_t count;
} Paragraph;

static void flush_item(Paragraph *paragraph, Ink ink) {
    const bool starts_line =
        paragraph->count == 0 || paragraph->column + paragraph->item.length + 2 > LINE_WIDTH;
    text_put(paragraph->out, paragraph->count++ > 0 ? "," : "");
    text_put(paragraph->out, starts_line ? "\n    " : " ");
    paragraph->column = (starts_line ? 4 : paragraph->column + 2) + paragraph->item.length;
    ink_write(paragraph->out, paragraph->style, ink, text_string(&paragraph->item));
    text_clear(&paragraph->item);
}

static void write_rest(Paragraph *paragraph, uint32_t count, const char *words) {
    text_put(&paragraph->item, "… ");
    count_write(&paragraph->item, count);
    text_put(&paragraph->item, words);
    flush_item(paragraph, INK_FAINT);
}

/* True if it leaves any out. */
static bool write_labels(Text *out, const Symbols *symbols, const SymbolVec *labels,
                         const Style *style) {
    Paragraph paragraph = {.out = out, .style = style, .item = text_new(arena_new(out->arena))};
    bool is_cut = false;
    uint32_t first = 0;
    for (uint32_t end = 0; first < labels->count && paragraph.count < MOST_ITEMS; first = end) {
        while (end < labels->count &&
               same_family(symbols, labels->items[first], labels->items[end])) {
            end++;
        }
        const uint32_t shown = end - first > MOST_OF_A_FAMILY ? EXAMPLES_OF_A_FAMILY : end - first;
        for (uint32_t i = first; i < first + shown; i++) {
            symbol_write(&paragraph.item, symbols, labels->items[i]);
            flush_item(&paragraph, INK_LABEL);
        }
        if (first + shown < end) {
            write_rest(&paragraph, end - first - shown, " more like these");
            is_cut = true;
        }
    }
    if (first < labels->count) {
        write_rest(&paragraph, labels->count - first, " others");
    }
    arena_free(paragraph.item.arena);
    return is_cut || first < labels->count;
}

static const char *meaning_of(const Influence *influence, LabelRole role) {
    static const char *const MEANINGS[] = {
        [ROLE_NECESSARY] = "in every cause",
        [ROLE_CONTRIBUTING] = "in some causes",
        [ROLE_IRRELEVANT] = "in no cause",
        [ROLE_UNDECIDED] = "not necessary, but perhaps in some cause",
    };
    return role == ROLE_UNDECIDED && !influence->knows_necessary ? "perhaps even necessary"
                                                                 : MEANINGS[role];
}

static void write_sufficiency(Text *out, const Sufficiency *sufficiency, const Style *style) {
    static const char *const VERDICTS[] = {[VERDICT_NO] = "Not sufficient: ",
                                           [VERDICT_YES] = "Sufficient: ",
                                           [VERDICT_UNDECIDED] = "Undecided whether sufficient: "};
    text_put_char(out, '\n');
    ink_write(out, style, sufficiency->verdict == VERDICT_YES ? INK_STRONG : INK_WARNING,
              VERDICTS[sufficiency->verdict]);
    ink_write(out, style, INK_LABEL, sufficiency->term);
    if (sufficiency->because != NULL) {
        text_put_char(out, '\n');
        ink_write(out, style, INK_FAINT, "    because ");
        ink_write(out, style, INK_PLAIN, sufficiency->because);
    }
    text_put_char(out, '\n');
}

static void write_atom(Text *out, const Symbols *symbols, const AtomInfluence *atom,
                       const Style *style) {
    const Influence *influence = &atom->influence;
    bool is_cut = false;
    text_put(out, "Labels and the causes of ");
    ink_symbol(out, style, INK_STRONG, symbols, influence->atom);
    text_put(out, ", in this model:\n\n");
    for (LabelRole role = 0; role < ROLE_COUNT; role++) {
        const SymbolVec *labels = &influence->labels[role];
        if (role == ROLE_UNDECIDED && labels->count == 0) {
            continue;
        }
        ink_begin(out, style, role == ROLE_UNDECIDED ? INK_WARNING : INK_STRONG);
        count_write(out, labels->count);
        text_format(out, " %s", label_role_name(role));
        ink_end(out, style, role == ROLE_UNDECIDED ? INK_WARNING : INK_STRONG);
        text_format(out, " (%s)%s", meaning_of(influence, role), labels->count > 0 ? ":" : "");
        is_cut = write_labels(out, symbols, labels, style) || is_cut;
        text_put_char(out, '\n');
    }
    text_put(out, is_cut ? "\n--format json lists every label.\n" : "");
    if (atom->sufficiency.term != NULL) {
        write_sufficiency(out, &atom->sufficiency, style);
    }
}

void influence_write_text(Text *out, const InfluenceReport *report, const Style *style) {
    const Symbols *symbols = report->world->program->symbols;
    notes_write_text(out, &report->notes, style);
    VEC_EACH (const AtomInfluence, atom, &report->atoms) {
        text_put(out, atom != report->atoms.items ? "\n" : "");
        write_atom(out, symbols, atom, style);
    }
    if (style->show_model) {
        text_put_char(out, '\n');
        model_write_text(out, symbols, report->world->model, style);
    }
}

static void put_members(Json *json, const Symbols *symbols, const AtomInfluence *atom) {
    const Influence *influence = &atom->influence;
    const Sufficiency *sufficiency = &atom->sufficiency;
    json_put_symbol(json, "atom", symbols, influence->atom);
    json_put_bool(json, "complete", influence->labels[ROLE_UNDECIDED].count == 0);
    for (LabelRole role = 0; role < ROLE_COUNT; role++) {
        json_put_symbols(json, label_role_name(role), symbols, influence->labels[role].items,
                         influence->labels[role].count);
    }
    if (sufficiency->term == NULL) {
        return;
    }
    json_put_string(json, "term", sufficiency->term);
    if (sufficiency->verdict == VERDICT_UNDECIDED) {
        json_put_null(json, "sufficient");
    } else {
        json_put_bool(json, "sufficient", sufficiency->verdict == VERDICT_YES);
    }
    json_put_string(json, "because", sufficiency->because);
}

void influence_write_json(Text *out, const InfluenceReport *report, const Style *style) {
    const Symbols *symbols = report->world->program->symbols;
    Json json = json_begin_document(out);
    put_members(&json, symbols, &report->atoms.items[0]);
    if (report->atoms.count > 1) {
        json_begin_array(&json, "others");
        for (uint32_t i = 1; i < report->atoms.count; i++) {
            json_begin_object(&json, NULL);
            put_members(&json, symbols, &report->atoms.items[i]);
            json_end_object(&json);
        }
        json_end_array(&json);
    }
    json_put_strings(&json, "notes", report->notes.items, report->notes.count);
    if (style->show_model) {
        json_put_model(&json, symbols, report->world->model);
    }
    json_end_document(&json);
}
