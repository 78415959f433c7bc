#include "base/symbol_write.h"
#include "questions/explain/answer.h"
#include "report/parts/findings.h"
#include "report/parts/proof_rows.h"
#include "report/parts/values.h"

enum { LONGEST_VALUE = 160, USUAL_FINDINGS = 5 };

static const char *title_of(Arena *arena, const Explanation *explanation) {
    if (explanation->atoms.count != 1) {
        return string_format(arena, "Why %u atoms hold", explanation->atoms.count);
    }
    const Symbols *symbols = explanation->proofs->program->symbols;
    return string_format(arena, "Why %s holds",
                         symbol_spelling(arena, symbols, explanation->atoms.items[0].atom));
}

/* Tells whether it gave the whole value. */
static bool add_headline(Document *document, CauseStore *store, const AtomCauses *atom) {
    Arena *arena = document->arena;
    const Phrase name = symbol_phrase(arena, INK_STRONG, cause_store_symbols(store), atom->atom);
    const char *value = value_words(arena, store, atom, LONGEST_VALUE);
    const char *partial = partial_words(arena, atom);
    if (value == NULL && document->medium == MEDIUM_PICTURE) {
        value = factored_value_words(arena, store, atom);
    }
    if (value != NULL) {
        DOCUMENT_SAY(document, BLOCK_VALUE, name, code(INK_PLAIN, " = "), code(INK_LABEL, value));
    } else {
        DOCUMENT_SAY(document, BLOCK_LEAD, name, plain(" holds."));
    }
    if (partial != NULL) {
        DOCUMENT_SAY(document, BLOCK_LEAD, prose(INK_WARNING, partial));
    }
    return value != NULL && partial == NULL;
}

/* A long term would push the proof out of sight, and only makes sense after it. */
static void add_cause(Document *document, ProofWriter *writer, CauseStore *store,
                      const AtomCauses *atom, uint32_t index) {
    Arena *arena = document->arena;
    const ProvedCause *cause = &atom->causes[index];
    const bool is_short = cause_words(arena, store, cause->cause, SHORT_TERM).remark == NULL;
    DocumentBlock *heading = document_add_heading(document, cause_heading(arena, atom, index));
    document_add_proof(writer, cause->proof);
    DocumentBlock *term = heading;
    if (!is_short) {
        term = document_add(document, BLOCK_PARAGRAPH);
        term->indent = 2;
    }
    SENTENCE_ADD(arena, &term->words, plain(is_short ? ": " : "= "));
    sentence_append(arena, &term->words, cause_sentence(arena, store, cause, LONG_TERM));
}

/* A picture has no room for the term of each cause, where text says this. */
static void add_doubts(Document *document, const AtomCauses *atom) {
    Text numbers = text_new(document->arena);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        if (!atom->causes[i].minimal) {
            text_format(&numbers, "%s%u", numbers.length > 0 ? ", " : "", i + 1);
        }
    }
    if (numbers.length > 0) {
        DOCUMENT_SAY(document, BLOCK_LEAD, plain("Cause "), plain(text_string(&numbers)),
                     plain(": " UNDECIDED_MINIMALITY "."));
    }
}

static void add_atom(Document *document, ProofWriter *writer, CauseStore *store,
                     const AtomCauses *atom) {
    const bool is_whole = add_headline(document, store, atom);
    if (document->medium == MEDIUM_PICTURE) {
        add_doubts(document, atom);
    } else if (is_whole && atom->cause_count == 1 && causes_are_minimal(atom)) {
        document_add_proof(writer, atom->causes[0].proof);
    } else {
        for (uint32_t i = 0; i < atom->cause_count; i++) {
            add_cause(document, writer, store, atom, i);
        }
    }
}

static void add_findings(Document *document, const Program *program, const Findings *findings) {
    const uint32_t count = findings->list.count;
    if (count > 0) {
        const uint32_t shown = document_shown(document, count, USUAL_FINDINGS);
        document_add_findings_heading(document, count, FINDINGS_SCOPE);
        document_add(document, BLOCK_LIST)->is_pictured = true;
        for (uint32_t i = 0; i < shown; i++) {
            document_add_finding(document, program, &findings->list.items[i], i + 1);
        }
        document_add_rest(document, 0, count - shown, "finding");
    }
    document_add_caveats(document, "Undecided: ", &findings->undecided);
}

void explain_word(Document *document, const void *data) {
    const Explanation *explanation = data;
    const Proofs *proofs = explanation->proofs;
    document_begin(document, title_of(document->arena, explanation), &explanation->notes,
                   explanation->world);
    if (document->medium == MEDIUM_PAGE) {
        document->explored = explanation;
        return;
    }
    ProofWriter *writer = proof_writer_new(document, proofs);
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        guard_tick(arena_guard(document->arena));
        add_atom(document, writer, proofs->causes, atom);
    }
    add_findings(document, proofs->program, &explanation->findings);
}
