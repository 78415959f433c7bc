#include "base/counts.h"
#include "questions/influence/answer.h"

/* A family is the labels of one name and arity, or all the strings. */
enum { USUAL_OF_A_FAMILY = 12, EXAMPLES_OF_A_FAMILY = 3, USUAL_LABELS = 30, LIST_INDENT = 4 };

static bool same_family(const Symbols *symbols, Label one, Label other) {
    const SymbolKind kind = symbol_kind(symbols, one);
    return kind == symbol_kind(symbols, other) &&
           (kind != KIND_FUNCTION ||
            signature_equal(symbol_signature(symbols, one), symbol_signature(symbols, other)));
}

static void add_item(Arena *arena, Sentence *list, Phrase item) {
    SENTENCE_ADD(arena, list, plain(list->count > 0 ? ", " : NULL), item);
}

static void add_rest(Arena *arena, Sentence *list, uint32_t count, const char *words) {
    if (count > 0) {
        add_item(
            arena, list,
            prose(INK_FAINT, string_format(arena, "… %s %s", count_words(arena, count), words)));
    }
}

static void add_labels(Document *document, const Symbols *symbols, const SymbolVec *labels) {
    Arena *arena = document->arena;
    DocumentBlock *list = document_add(document, BLOCK_PARAGRAPH);
    list->indent = LIST_INDENT;
    list->is_joined = true;
    const uint32_t most = document_shown(document, labels->count, USUAL_LABELS);
    uint32_t first = 0;
    for (uint32_t end = 0, listed = 0; first < labels->count && listed < most; first = end) {
        while (end < labels->count &&
               same_family(symbols, labels->items[first], labels->items[end])) {
            end++;
        }
        /* In a long list, a few of each family say more than all of the first. */
        const uint32_t size = end - first;
        const uint32_t shown = document_shown(
            document, size,
            most < labels->count || size > USUAL_OF_A_FAMILY ? EXAMPLES_OF_A_FAMILY : size);
        for (uint32_t i = first; i < first + shown; i++, listed++) {
            add_item(arena, &list->words,
                     symbol_phrase(arena, INK_LABEL, symbols, labels->items[i]));
        }
        add_rest(arena, &list->words, size - shown, "more like these");
    }
    add_rest(arena, &list->words, labels->count - first, "others");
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

static void add_sufficiency(Document *document, const Sufficiency *sufficiency) {
    static const char *const VERDICTS[] = {[VERDICT_NO] = "Not sufficient: ",
                                           [VERDICT_YES] = "Sufficient: ",
                                           [VERDICT_UNDECIDED] = "Undecided whether sufficient: "};
    Arena *arena = document->arena;
    const Ink ink = sufficiency->verdict == VERDICT_YES ? INK_STRONG : INK_WARNING;
    document_add(document, BLOCK_LIST);
    document_add_row(document,
                     (Row){.subject = SENTENCE(arena, prose(ink, VERDICTS[sufficiency->verdict]),
                                               code(INK_LABEL, sufficiency->term))});
    document_add_because(document, sufficiency->because);
}

static void add_atom(Document *document, const Symbols *symbols, const AtomInfluence *atom) {
    Arena *arena = document->arena;
    const Influence *influence = &atom->influence;
    DOCUMENT_SAY(document, BLOCK_LEAD, plain("Labels and the causes of "),
                 symbol_phrase(arena, INK_STRONG, symbols, influence->atom),
                 plain(", in this model:"));
    for (LabelRole role = 0; role < ROLE_COUNT; role++) {
        const SymbolVec *labels = &influence->labels[role];
        if (role == ROLE_UNDECIDED && labels->count == 0) {
            continue;
        }
        const char *counted =
            string_format(arena, "%s %s", count_words(arena, labels->count), label_role_name(role));
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                     prose(role == ROLE_UNDECIDED ? INK_WARNING : INK_STRONG, counted), plain(" ("),
                     plain(meaning_of(influence, role)), plain(labels->count > 0 ? "):" : ")"))
            ->is_joined = role > 0;
        if (labels->count > 0) {
            add_labels(document, symbols, labels);
        }
    }
    if (atom->sufficiency.term != NULL) {
        add_sufficiency(document, &atom->sufficiency);
    }
}

void influence_word(Document *document, const void *data) {
    enum { USUAL_ATOMS = 10 };
    const InfluenceReport *report = data;
    const uint32_t shown = document_shown(document, report->atoms.count, USUAL_ATOMS);
    document_begin(document, "The influence of labels", &report->notes, report->world);
    for (uint32_t i = 0; i < shown; i++) {
        add_atom(document, report->world->program->symbols, &report->atoms.items[i]);
    }
    document_say_rest(document, report->atoms.count - shown, "atom");
}
