#include "base/utf8.h"
#include "questions/term/answer.h"
#include "report/phrases.h"

enum { LONGEST_CAPTION_TERM = 120 };

static const struct {
    const char *sign, *sentence;
} STRENGTHS[] = {
    [STRENGTH_EQUAL] = {" = ", "The terms are equal."},
    [STRENGTH_WEAKER] = {" < ", "The first term is weaker than the second."},
    [STRENGTH_STRONGER] = {" > ", "The first term is stronger than the second."},
    [STRENGTH_INCOMPARABLE] = {" ∥ ", "The terms are incomparable."},
};

static void add_line(Document *document, const char *sign, Phrase term, const char *remark) {
    Arena *arena = document->arena;
    document_add_row(document, (Row){.subject = SENTENCE(arena, plain(sign), term),
                                     .remark = SENTENCE(arena, prose(INK_FAINT, remark))});
}

static void add_derivation(Document *document, const CanonicalTerm *term) {
    const TermDerivation *derivation = &term->derivation;
    const bool is_canonical = derivation->complete && derivation->steps.count == 0;
    document_add(document, BLOCK_TABLE)->indent = 0;
    add_line(document, "  ", code(INK_LABEL, term->written),
             is_canonical ? "already in canonical form" : NULL);
    VEC_EACH (const TermDerivationStep, step, &derivation->steps) {
        add_line(document, "= ", code(INK_LABEL, step->term), law_name(step->law));
    }
    if (!derivation->complete) {
        const char *limits = string_format(
            document->arena,
            "… the rest is left out: the limits are %d steps, and %d labels in a step",
            MOST_DERIVATION_STEPS, MOST_DERIVATION_LABELS);
        add_line(document, "  ", prose(INK_WARNING, limits), NULL);
        add_line(document, "= ", code(INK_LABEL, term->canonical), NULL);
    }
}

static void add_laws(Document *document, const TermAnalysis *analysis) {
    Arena *arena = document->arena;
    bool is_used[LAW_COUNT] = {false}, has_any = false;
    for (uint32_t i = 0; i < analysis->term_count; i++) {
        VEC_EACH (const TermDerivationStep, step, &analysis->terms[i].derivation.steps) {
            has_any = is_used[step->law] = true;
        }
    }
    if (has_any) {
        DOCUMENT_SAY(document, BLOCK_HEADING,
                     plain("Laws used, with operands regrouped and reordered freely:"));
        document_add(document, BLOCK_TABLE);
    }
    for (Law law = 0; law < LAW_COUNT; law++) {
        if (is_used[law]) {
            document_add_row(document,
                             (Row){.subject = SENTENCE(arena, prose(INK_FAINT, law_name(law))),
                                   .remark = SENTENCE(arena, plain(law_statement(law)))});
        }
    }
}

static void add_relation(Document *document, const TermAnalysis *analysis) {
    static const char *const ORDINALS[] = {"first", "second"};
    Arena *arena = document->arena;
    DOCUMENT_SAY(document, BLOCK_VALUE, code(INK_LABEL, analysis->terms[0].canonical),
                 code(INK_PLAIN, STRENGTHS[analysis->relation].sign),
                 code(INK_LABEL, analysis->terms[1].canonical));
    DOCUMENT_SAY(document, BLOCK_LEAD, plain(STRENGTHS[analysis->relation].sentence));
    document_add(document, BLOCK_TABLE)->is_joined = true;
    for (uint32_t i = 0; i < MOST_TERMS && analysis->relation != STRENGTH_EQUAL; i++) {
        const TermCause *unabsorbed = analysis->terms[i].unabsorbed;
        const Sentence words = SENTENCE(
            arena, plain("The "), plain(ORDINALS[1 - i]),
            plain(unabsorbed == NULL ? " absorbs every cause" : " does not absorb the cause "),
            code(INK_LABEL, unabsorbed == NULL ? NULL : unabsorbed->spelling),
            plain(string_format(arena, " of the %s.", ORDINALS[i])));
        document_add_row(document, (Row){.subject = words});
    }
}

static void add_caption(Document *document, const TermAnalysis *analysis) {
    Arena *arena = document->arena;
    for (uint32_t i = 0; i < analysis->term_count; i++) {
        const CanonicalTerm *term = &analysis->terms[i];
        const bool differs = strcmp(term->written, term->canonical) != 0;
        DOCUMENT_SAY(
            document, BLOCK_VALUE,
            plain(differs ? abbreviated(arena, term->written, LONGEST_CAPTION_TERM) : NULL),
            plain(differs ? " = " : NULL),
            plain(abbreviated(arena, term->canonical, LONGEST_CAPTION_TERM)));
    }
    if (analysis->term_count == MOST_TERMS) {
        DOCUMENT_SAY(document, BLOCK_LEAD, plain(STRENGTHS[analysis->relation].sentence));
    }
}

void term_word(Document *document, const void *data) {
    const TermAnalysis *analysis = data;
    const bool compares = analysis->term_count == MOST_TERMS;
    document_begin(document, compares ? "Two causal terms" : "A causal term", NULL, NULL);
    if (document->medium == MEDIUM_PICTURE) {
        add_caption(document, analysis);
        return;
    }
    for (uint32_t i = 0; analysis->has_steps && i < analysis->term_count; i++) {
        add_derivation(document, &analysis->terms[i]);
    }
    if (compares) {
        add_relation(document, analysis);
    } else if (!analysis->has_steps) {
        /* On one line, for a script to read. */
        DocumentBlock *line = document_add(document, BLOCK_LISTING);
        line->is_term = true;
        utf8_put_printable(&line->listing, slice_of(analysis->terms[0].canonical));
        text_put_char(&line->listing, '\n');
    }
    add_laws(document, analysis);
}
