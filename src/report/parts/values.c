#include "report/parts/values.h"

#include "base/counts.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "base/utf8.h"
#include "report/phrases.h"

/* Only absorption could make more labels than this fit, and it is too dear to try for. */
enum { LABELS_READ_PER_CHARACTER = 2 };

/* A cause that is not whole is there only to be recognised. */
enum { LONGEST_START = 50 };

static const char *too_large_words(Arena *arena, uint32_t labels) {
    return string_format(arena, "too large to write out; its paths hold %s",
                         labels == UINT32_MAX ? "over 65,000 labels"
                                              : counted_words(arena, labels, "label"));
}

/* Ends after a whole label, unless even the first is too long. */
static const char *start_of(Arena *arena, const Symbols *symbols, Chain chain, size_t most) {
    Text start = text_new(arena);
    abbreviation_write(&start, slice_of(symbol_spelling(arena, symbols, chain.labels[0])), most);
    for (uint32_t i = 1; i < chain.length; i++) {
        const char *label = symbol_spelling(arena, symbols, chain.labels[i]);
        if (utf8_length(text_slice(&start)) + utf8_length(slice_of(label)) >= most) {
            return string_format(arena, "%s·…", text_string(&start));
        }
        text_format(&start, "·%s", label);
    }
    return text_string(&start);
}

/* NULL past `most` characters, which it finds out without spelling much more. */
static const char *spelling_within(Arena *arena, const Symbols *symbols, const ChainVec *chains,
                                   size_t most) {
    Text term = text_new(arena);
    text_put(&term, chains->count == 0 ? "1" : "");
    VEC_EACH (const Chain, chain, chains) {
        text_put(&term, chain != chains->items ? " * " : "");
        chain_write(&term, symbols, *chain);
        if (term.length > most && utf8_length(text_slice(&term)) > most) {
            return NULL;
        }
    }
    return text_string(&term);
}

CauseWords cause_words(Arena *arena, CauseStore *store, Cause cause, size_t most) {
    const Symbols *symbols = cause_store_symbols(store);
    const uint32_t labels = cause_path_labels(store, cause);
    Chains chains = {0};
    if (labels > most * LABELS_READ_PER_CHARACTER || !cause_chains(store, cause, arena, &chains)) {
        return (CauseWords){.remark = too_large_words(arena, labels)};
    }
    const char *whole = spelling_within(arena, symbols, &chains.canonical, most);
    if (whole != NULL) {
        return (CauseWords){.term = whole};
    }
    const uint32_t count = chains.canonical.count;
    const char *start = start_of(arena, symbols, chains.canonical.items[0],
                                 most < LONGEST_START ? most : LONGEST_START);
    return (CauseWords){
        .term = string_format(arena, "%s%s", start, count > 1 ? " * …" : ""),
        .remark = string_format(arena, "abbreviated; it has %u chain%s", count, plural(count))};
}

const char *value_words(Arena *arena, CauseStore *store, const AtomCauses *atom, size_t most) {
    Text value = text_new(arena);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        const CauseWords words = cause_words(arena, store, atom->causes[i].cause, most);
        if (words.remark != NULL) {
            return NULL;
        }
        text_format(&value, "%s%s", i > 0 ? " + " : "", words.term);
        if (utf8_length(text_slice(&value)) > most) {
            return NULL;
        }
    }
    text_put(&value, atom->complete ? "" : " + …");
    return text_string(&value);
}

/* Stops soon after `out` has grown too long. `·` binds tighter than `*`, so only a product that is
 * applied to a label needs parentheses. */
static void write_factored(Text *out, const CauseStore *store, Cause cause, bool is_applied) {
    const CauseNode node = cause_node(store, cause);
    const bool has_label = node.label != NO_LABEL;
    const bool is_enclosed = node.factor_count > 1 && (has_label || is_applied);
    text_put(out, is_enclosed ? "(" : "");
    for (uint32_t i = 0; i < node.factor_count && out->length <= LONG_TERM; i++) {
        text_put(out, i > 0 ? " * " : "");
        write_factored(out, store, node.factors[i], !is_enclosed && (has_label || is_applied));
    }
    text_put(out, is_enclosed ? ")" : "");
    if (has_label) {
        text_put(out, node.factor_count > 0 ? "·" : "");
        symbol_write(out, cause_store_symbols(store), node.label);
    } else if (cause == CAUSE_ONE) {
        text_put(out, "1");
    }
}

/* The first test also bounds the recursion. */
const char *factored_value_words(Arena *arena, const CauseStore *store, const AtomCauses *atom) {
    Text value = text_new(arena);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        if (cause_path_labels(store, atom->causes[i].cause) > MOST_PATH_LABELS) {
            return NULL;
        }
        text_put(&value, i > 0 ? " + " : "");
        write_factored(&value, store, atom->causes[i].cause, false);
        if (value.length > LONG_TERM) {
            return NULL;
        }
    }
    text_put(&value, atom->complete ? "" : " + …");
    return text_string(&value);
}

Sentence cause_sentence(Arena *arena, CauseStore *store, const ProvedCause *cause, size_t most) {
    Arena *scratch = arena_new(arena);
    const CauseWords words = cause_words(scratch, store, cause->cause, most);
    const Sentence sentence = SENTENCE(
        arena, code(INK_LABEL, words.term != NULL ? slice_copy(arena, slice_of(words.term)) : "…"),
        prose(INK_FAINT, words.remark != NULL ? string_format(arena, " (%s)", words.remark) : NULL),
        prose(INK_WARNING, cause->minimal ? NULL : " (" UNDECIDED_MINIMALITY ")"));
    arena_free(scratch);
    return sentence;
}

static bool causes_are_minimal(const AtomCauses *atom) {
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        if (!atom->causes[i].minimal) {
            return false;
        }
    }
    return true;
}

void document_add_value(Document *document, CauseStore *store, const AtomCauses *atom) {
    Arena *arena = document->arena, *scratch = arena_new(arena);
    const char *value =
        causes_are_minimal(atom) ? value_words(scratch, store, atom, SHORT_TERM) : NULL;
    value = value != NULL ? slice_copy(arena, slice_of(value)) : NULL;
    arena_free(scratch);
    Row row = {.subject = SENTENCE(
                   arena, symbol_phrase(arena, INK_STRONG, cause_store_symbols(store), atom->atom),
                   code(INK_PLAIN, " = "), code(INK_LABEL, value))};
    if (value != NULL) {
        document_add_row(document, row);
        return;
    }
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        sentence_append(arena, &row.subject,
                        cause_sentence(arena, store, &atom->causes[i], LONG_TERM));
        document_add_row(document, row);
        row = (Row){.depth = 1, .subject = SENTENCE(arena, code(INK_PLAIN, "+ "))};
    }
    if (!atom->complete) {
        SENTENCE_ADD(arena, &row.subject, code(INK_PLAIN, "…"));
        document_add_row(document, row);
    }
}

const char *cause_heading(Arena *arena, const AtomCauses *atom, uint32_t index) {
    return atom->complete ? string_format(arena, "Cause %u of %u", index + 1, atom->cause_count)
                          : string_format(arena, "Cause %u", index + 1);
}

const char *partial_words(Arena *arena, const AtomCauses *atom) {
    if (atom->complete) {
        return NULL;
    }
    return string_format(arena, "Showing %u cause%s; %s (see --max-causes).", atom->cause_count,
                         plural(atom->cause_count),
                         atom->has_more ? "there are more" : "whether there are more is undecided");
}

const char *label_words(Arena *arena, const Proofs *proofs, StepId step) {
    const Step *labelled = &proofs->steps.items[step];
    if (labelled->label == CAUSE_ONE) {
        return NULL;
    }
    const CauseNode node = cause_node(proofs->causes, labelled->label);
    if (node.factor_count == 0 && node.label == labelled->atom &&
        step_label_is_generated(proofs, step)) {
        return NULL;
    }
    Text label = text_new(arena);
    return cause_write(&label, proofs->causes, labelled->label) ? text_string(&label) : "…";
}

const char *sentence_words(Arena *arena, const Proofs *proofs, StepId step) {
    CauseStore *store = proofs->causes;
    const Cause labels = proofs->steps.items[step].label;
    const Symbols *symbols = cause_store_symbols(store);
    Chains chains = {0};
    if (!cause_chains(store, labels, arena, &chains)) {
        return NULL;
    }
    Text sentence = text_new(arena);
    Table said = {0};
    VEC_EACH (const Chain, chain, &chains.canonical) {
        for (uint32_t i = 0; i < chain->length; i++) {
            const Label label = chain->labels[i];
            if (symbol_kind(symbols, label) == KIND_STRING && table_insert(arena, &said, label)) {
                text_put(&sentence, sentence.length > 0 ? "; " : "");
                symbol_write_unquoted(&sentence, symbols, label);
            }
        }
    }
    return sentence.length > 0 ? text_string(&sentence) : NULL;
}

const Symbol *model_in_order(Arena *arena, const Symbols *symbols, const Model *model) {
    Symbol *atoms = ARENA_COPY(arena, model->atoms.items, model->atoms.count);
    symbols_sort_by_name(symbols, atoms, model->atoms.count);
    return atoms;
}

const char *step_kind_word(StepKind kind) {
    static const char *const WORDS[] = {
        [STEP_FACT] = "fact",          [STEP_RULE] = NULL,           [STEP_CHOICE] = "chosen",
        [STEP_DISJUNCTION] = "chosen", [STEP_EXTERNAL] = "external",
    };
    return WORDS[kind];
}
