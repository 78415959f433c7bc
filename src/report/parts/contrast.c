#include "report/parts/contrast.h"

#include "report/parts/bill_rows.h"
#include "report/parts/bill_words.h"
#include "report/parts/reason_rows.h"
#include "report/parts/rejection.h"

enum { USUAL_CHANGES = 4, USUAL_TERMS = 10 };

static void add_line(Document *document, const Contrast *contrast, VersionSide side,
                     const Statement *statement, const char *subject) {
    const Program *program = contrast->changes.programs[side];
    document_add_row(
        document,
        (Row){.subject = SENTENCE(document->arena, prose(INK_LABEL, subject)),
              .place = place_of_statement(program, statement),
              .remark = SENTENCE(document->arena, statement_phrase(document, program, statement))});
}

static void add_change(Document *document, const Contrast *contrast, StatementChange change) {
    const Statement *old = change.statements[SIDE_OLD], *new = change.statements[SIDE_NEW];
    if (old != NULL) {
        add_line(document, contrast, SIDE_OLD, old, new != NULL ? "old" : "removed");
    }
    if (new != NULL) {
        add_line(document, contrast, SIDE_NEW, new, old != NULL ? "new" : "added");
    }
}

/* What the explanation is about. */
static const char *answer_name(const Contrast *contrast) {
    const VersionComparison *comparison = contrast->comparison;
    return comparison->is_about_saved                             ? "the saved answer"
           : contrast->answer != comparison->only[contrast->side] ? "an optimal answer"
           : contrast->side == SIDE_OLD                           ? "the lost answer"
                                                                  : "the gained answer";
}

static Sentence parting_sentence(Arena *arena, const Contrast *contrast) {
    const Parting *first = &contrast->first;
    const Symbols *symbols = contrast->changes.programs[SIDE_NEW]->symbols;
    Sentence words = SENTENCE(arena, prose(INK_STRONG, "First difference"), plain(", in "),
                              plain(answer_name(contrast)), plain(": only the "),
                              plain(side_name(first->side)), plain(" version "));
    if (first->kind == PARTING_COST) {
        SENTENCE_ADD(arena, &words, plain("pays "),
                     code(INK_STRONG, tuple_words(arena, symbols, first->symbol)));
    } else if (first->kind == PARTING_REQUIREMENT) {
        SENTENCE_ADD(arena, &words, plain("forbids it"));
    } else {
        SENTENCE_ADD(arena, &words, plain(first->kind == PARTING_SHOW ? "shows " : "derives "),
                     symbol_phrase(arena, INK_STRONG, symbols, first->symbol));
    }
    SENTENCE_ADD(arena, &words, plain("."));
    return words;
}

/* A clash and an assumption have no line. */
static void add_parting(Document *document, const Contrast *contrast) {
    const Parting *first = &contrast->first;
    document_add_words(document, BLOCK_LEAD, parting_sentence(document->arena, contrast));
    if (first->statement != NULL && first->statement->index == NO_ID) {
        return;
    }
    DocumentBlock *block = document_add(document, BLOCK_TABLE);
    block->is_joined = block->is_pictured = true;
    add_change(document, contrast, contrast->lines);
    if (first->statement != NULL &&
        !statement_is_changed(&contrast->changes, first->side, first->statement)) {
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH,
                     plain("That statement has not changed, so look at its constants, and at the "
                           "choices."));
    }
}

static bool is_told(const Contrast *contrast, const StatementChange *change) {
    return memcmp(change, &contrast->lines, sizeof *change) == 0;
}

static void add_changes(Document *document, const Contrast *contrast) {
    uint32_t count = 0;
    VEC_EACH (const StatementChange, change, &contrast->changes.list) {
        count += !is_told(contrast, change);
    }
    if (contrast->changes.list.count == 0) {
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, plain("No statement has changed."));
    }
    if (count == 0) {
        return;
    }
    document_add_heading(document,
                         count < contrast->changes.list.count ? "Other changes" : "Changes");
    document_add(document, BLOCK_TABLE)->is_pictured =
        contrast->first.kind == PARTING_NONE || count == contrast->changes.list.count;
    const uint32_t shown = document_shown(document, count, USUAL_CHANGES);
    uint32_t told = 0;
    VEC_EACH (const StatementChange, change, &contrast->changes.list) {
        if (told < shown && !is_told(contrast, change)) {
            add_change(document, contrast, *change);
            told++;
        }
    }
    document_add_rest(document, 0, count - shown, "change");
}

/* What is most its own comes first: what the other version's model lacks, and then the rest of
 * what is no fact. */
static SymbolVec telling_order(Arena *arena, const VersionComparison *comparison,
                               VersionSide side) {
    enum { OWN, OPEN, FIXED, RANK_COUNT };
    const VersionSide other = other_side(side);
    const Specimen *rival = comparison->only[other] != NULL ? comparison->only[other]
                            : comparison->costs_differ      ? comparison->versions[other]->first
                                                            : NULL;
    Table shared = {0};
    for (uint32_t i = 0; rival != NULL && i < rival->shown.count; i++) {
        table_insert(arena, &shared, rival->shown.items[i]);
    }
    SymbolVec terms = {0};
    for (int rank = OWN; rank < RANK_COUNT; rank++) {
        VEC_EACH (const Symbol, term, &comparison->only[side]->shown) {
            const bool is_fixed =
                version_printers(comparison->versions[side], *term).items[0] == ATOM_TRUE;
            const bool is_own = rival != NULL && !table_has(&shared, *term);
            VEC_APPEND(arena, &terms, term, rank == (is_own ? OWN : is_fixed ? FIXED : OPEN));
        }
    }
    return terms;
}

static void add_answers(Document *document, const VersionComparison *comparison) {
    Arena *arena = document->arena;
    for (VersionSide side = 0; side < SIDE_COUNT && !comparison->is_about_saved; side++) {
        if (comparison->only[side] == NULL) {
            continue;
        }
        const SymbolVec terms = telling_order(arena, comparison, side);
        Sentence words = SENTENCE(arena, prose(INK_STRONG, side == SIDE_OLD ? "Lost" : "Gained"),
                                  plain(terms.count == 0 ? ": the empty answer" : ": "));
        sentence_add_symbols(arena, &words, INK_PLAIN, comparison->versions[side]->ground->symbols,
                             &terms, document_shown(document, terms.count, USUAL_TERMS));
        document_add_words(document, BLOCK_PARAGRAPH, words);
    }
}

static void add_derivation(Document *document, const Contrast *contrast, VersionSide side) {
    const Parting *first = &contrast->first;
    document_add_heading(document,
                         string_format(document->arena, "In the %s version", side_name(side)));
    document_add(document, BLOCK_OUTLINE);
    ProofWriter *proofs = proof_writer_new(document, contrast->worlds[side]->proofs);
    if (side == first->side) {
        document_add_proof(proofs, first->proof);
    } else {
        ReasonWriter *reasons = reason_writer_new(document, contrast->reasons);
        document_add_reason(reasons, contrast->reason);
        document_add_evidence(reasons, proofs);
    }
}

static void add_costs(Document *document, const Contrast *contrast) {
    Arena *arena = document->arena;
    Sentence words = SENTENCE(arena, plain("In the old version, "), plain(answer_name(contrast)),
                              plain(" costs "));
    sentence_append(arena, &words, total_sentence(document, contrast->bills->ours));
    SENTENCE_ADD(arena, &words, plain("; in the new one, "));
    sentence_append(arena, &words, total_sentence(document, contrast->bills->theirs));
    SENTENCE_ADD(arena, &words, plain("."));
    document_add_words(document, BLOCK_LEAD, words);
    if (contrast->first.kind == PARTING_COST || document->style->unfold) {
        document_add_leading_difference(document, contrast->bills,
                                        (BillNames){"the old version", "the new version"});
    } else {
        document->is_folded = true;
    }
}

static void add_outcome(Document *document, const Contrast *contrast) {
    Arena *arena = document->arena;
    const char *subject =
        string_format(arena, "In the %s version, %s", side_name(other_side(contrast->side)),
                      answer_name(contrast));
    if (contrast->bills != NULL) {
        add_costs(document, contrast);
    } else if (contrast->rejection != NULL) {
        Rejection named = *contrast->rejection;
        named.given = &(GivenModel){.file = subject};
        if (contrast->first.kind == PARTING_ATOM) {
            document_add_divergence(document, &named);
        } else {
            document_add_rejection(document, &named, &(Pitfalls){0});
        }
    } else if (contrast->waived.rule != NULL) {
        DOCUMENT_SAY(document, BLOCK_LEAD, plain(subject), prose(INK_FAILURE, " is not a model"),
                     plain(": it cannot meet "), code(INK_PLAIN, contrast->waived.rule));
    }
}

void document_add_contrast(Document *document, const Contrast *contrast) {
    const VersionComparison *comparison = contrast->comparison;
    document_add_words(document, BLOCK_LEAD, comparison_sentence(document->arena, comparison));
    if (contrast->first.kind != PARTING_NONE) {
        add_parting(document, contrast);
    }
    add_changes(document, contrast);
    add_answers(document, comparison);
    add_outcome(document, contrast);
    for (VersionSide side = 0; side < SIDE_COUNT && contrast->first.kind == PARTING_ATOM; side++) {
        add_derivation(document, contrast, side);
    }
    if (contrast->is_partial) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain("A search was stopped, so the other version may come nearer to this "
                           "answer; --effort full goes on."));
    } else if (comparison->same == VERDICT_NO && contrast->first.kind == PARTING_NONE) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain("The difference is certain, but it was not traced to a statement."));
    }
}
