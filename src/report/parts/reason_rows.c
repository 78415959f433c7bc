#include "report/parts/reason_rows.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/fold/reason_focus.h"
#include "report/parts/reason_words.h"
#include "report/parts/values.h"
#include "report/phrases.h"

enum {
    DEEPEST_LEVEL = 14,
    SHORT_REMARK = 100,
    LONGEST_RULE = 400,
    USUAL_ALIKE = 3,
    USUAL_PROOFS = 8
};

struct ReasonWriter {
    Document *document;
    Arena *arena;
    const Reasons *reasons;
    const Program *program;
    bool *is_shown;         /* by reason */
    VEC(Evidence) evidence; /* the true atoms that were named, without repeats */
    Table obstacles;        /* those of them that stand under `not` */
};

/* Of a long remark only the first clause, since the root causes have those that matter in full. */
static const char *remark_of(const ReasonWriter *writer, const Reason *reason) {
    const RemarkWords remark = remark_words(writer->arena, writer->program, reason);
    if (remark.whole == remark.opening || strlen(remark.whole) <= SHORT_REMARK ||
        writer->document->style->unfold) {
        return remark.whole;
    }
    writer->document->is_folded = true;
    return string_format(writer->arena, "%s; …", remark.opening);
}

const char *reason_anchor(Arena *arena, const Reason *reason) {
    return string_format(arena, "r%u", reason->atom);
}

static Row reason_row(const ReasonWriter *writer, const ReasonItem *item, const char *aside) {
    Arena *arena = writer->arena;
    const Reason *reason = &writer->reasons->list.items[item->reason];
    if (reason->rule != NULL) {
        return (Row){.subject = SENTENCE(arena, prose(INK_STRONG, "The closest instances"))};
    }
    const char *atom = symbol_spelling(arena, writer->program->symbols, reason->atom);
    const char *remark = aside != NULL ? aside : remark_of(writer, reason);
    const bool is_end = aside == NULL && reason_is_end(reason);
    const char *anchor = reason_anchor(arena, reason);
    return (Row){
        .subject = SENTENCE(arena, code(item->depth == 0 ? INK_STRONG : INK_FAILURE,
                                        abbreviated(arena, atom, LONGEST_RULE))),
        .remark = SENTENCE(arena, prose(INK_FAINT, remark != NULL ? "is missing: " : "is missing"),
                           aside != NULL ? reference(aside, anchor)
                                         : prose(is_end ? INK_FAILURE : INK_FAINT, remark)),
        .atom = atom,
        .anchor = aside == NULL ? anchor : NULL};
}

static Row miss_row(const ReasonWriter *writer, const NearMiss *miss) {
    Arena *arena = writer->arena;
    const char *rule = near_miss_words(arena, writer->program, miss);
    return (Row){.place = place_of_statement(writer->program, miss->statement),
                 .remark =
                     SENTENCE(arena, code(INK_PLAIN, abbreviated(arena, rule, LONGEST_RULE)))};
}

static void note_evidence(ReasonWriter *writer, const Evidence *evidence, bool is_obstacle) {
    if (is_obstacle) {
        table_insert(writer->arena, &writer->obstacles, evidence->atom);
    }
    VEC_EACH (Evidence, known, &writer->evidence) {
        if (known->atom == evidence->atom) {
            *known = is_obstacle ? *evidence : *known;
            return;
        }
    }
    VEC_PUSH(writer->arena, &writer->evidence, *evidence);
}

static Row blocker_row(ReasonWriter *writer, const Blocker *blocker) {
    Arena *arena = writer->arena;
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        if (evidence->proof != NO_ID) {
            note_evidence(writer, evidence, blocker->obstacle == OBSTACLE_PRESENT);
        }
    }
    const Ink ink = blocker->obstacle >= OBSTACLE_CHOICE ? INK_CHOICE : INK_FAILURE;
    const char *subject = abbreviated(arena, blocker_subject(blocker), LONGEST_RULE);
    return (Row){.subject = SENTENCE(arena, code(ink, subject)),
                 .remark =
                     SENTENCE(arena, prose(ink, blocker_verdict(arena, writer->program, blocker)))};
}

static Row row_of(ReasonWriter *writer, const ReasonItem *item) {
    switch (item->kind) {
    case ITEM_REASON:
        return reason_row(writer, item, NULL);
    case ITEM_REPEAT:
        return reason_row(writer, item, "shown elsewhere");
    case ITEM_LOOP:
        return reason_row(writer, item, "a loop, see above");
    case ITEM_FOLDED:
        return reason_row(writer, item, "…");
    case ITEM_DECLINED: {
        Row row = blocker_row(writer, item->blocker);
        row.place = place_of_statement(writer->program, item->miss->statement);
        return row;
    }
    case ITEM_MISS:
        return miss_row(writer, item->miss);
    case ITEM_BLOCKER:
        return blocker_row(writer, item->blocker);
    case ITEM_HEAD:
        return (Row){.place = place_of_statement(writer->program, item->head->statement),
                     .remark = SENTENCE(writer->arena, prose(INK_FAINT, "has the head "),
                                        code(INK_PLAIN, abbreviated(writer->arena, item->head->text,
                                                                    LONGEST_RULE)))};
    default:
        return (Row){.subject = SENTENCE(
                         writer->arena,
                         prose(INK_WARNING, item->kind == ITEM_RUN ? "… through " : "… and "),
                         prose(INK_WARNING, item->summary))};
    }
}

/* A reason that would start too far to the right is put off, and starts again at the margin. */
static void add_subtree(ReasonWriter *writer, const ReasonOutline *outline, uint32_t top,
                        IdVec *put_off) {
    const ReasonItem *items = outline->items.items;
    const uint32_t count = outline->items.count;
    uint32_t deepest = UINT32_MAX; /* what is deeper belongs to a reason that was put off */
    for (uint32_t i = top; i == top || (i < count && items[i].depth > items[top].depth); i++) {
        const uint32_t depth = items[i].depth - items[top].depth;
        if (depth > deepest) {
            continue;
        }
        const bool is_put_off = items[i].kind == ITEM_REASON && depth >= DEEPEST_LEVEL &&
                                i + 1 < count && items[i + 1].parent == i;
        Row row =
            is_put_off ? reason_row(writer, &items[i], "see below") : row_of(writer, &items[i]);
        row.depth = depth;
        document_add_row(writer->document, row);
        deepest = is_put_off ? depth : UINT32_MAX;
        if (is_put_off) {
            VEC_PUSH(writer->arena, put_off, i);
        }
    }
}

ReasonWriter *reason_writer_new(Document *document, const Reasons *reasons) {
    return ARENA_MAKE(document->arena, ReasonWriter, .document = document, .arena = document->arena,
                      .reasons = reasons, .program = reasons->world->program,
                      .is_shown = ARENA_ARRAY(document->arena, bool, reasons->list.count));
}

void document_add_reason(ReasonWriter *writer, ReasonId reason) {
    Document *document = writer->document;
    const ReasonOutline outline =
        reason_outline_new(writer->arena, writer->reasons, &reason, 1, document->style,
                           document_room(document), writer->is_shown);
    IdVec put_off = {0};
    document_continue(document, BLOCK_OUTLINE);
    add_subtree(writer, &outline, 0, &put_off);
    for (uint32_t i = 0; i < put_off.count; i++) {
        document_add(document, BLOCK_OUTLINE);
        add_subtree(writer, &outline, put_off.items[i], &put_off);
    }
    document->is_folded |= outline.is_folded;
    document->passes_over |= outline.passes_over;
}

/* An obstacle only goes when all its causes do, so the reader is told of any that are left out. */
static void add_proofs(const ReasonWriter *writer, ProofWriter *proofs, const AtomCauses *atom) {
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        document_add_proof(proofs, atom->causes[i].proof);
    }
    if (!atom->complete && table_has(&writer->obstacles, atom->atom)) {
        Arena *arena = writer->arena;
        document_add_row(
            writer->document,
            (Row){.subject = SENTENCE(
                      arena, symbol_phrase(arena, INK_PLAIN, writer->program->symbols, atom->atom)),
                  .remark = SENTENCE(arena, prose(INK_WARNING, partial_words(arena, atom)))});
    }
}

void document_add_evidence(ReasonWriter *writer, ProofWriter *proofs) {
    Document *document = writer->document;
    const uint32_t count = writer->evidence.count;
    if (count > 0 && document->medium != MEDIUM_PICTURE) {
        const uint32_t shown = document_shown(document, count, USUAL_PROOFS);
        document_add_heading(document, "Why the true atoms hold");
        for (uint32_t i = 0; i < shown; i++) {
            add_proofs(writer, proofs, writer->evidence.items[i].causes);
        }
        document_add_rest(document, 0, count - shown, "atom");
    }
    const StringVec cuts = cut_words(writer->arena, &writer->reasons->cuts);
    document_add_caveats(document, "Partial: ", &cuts);
}

static void add_alike(Document *document, Sentence *words, const Reasons *reasons,
                      const RootCause *cause) {
    Arena *arena = document->arena;
    SymbolVec others = {0};
    VEC_EACH (const ReasonId, member, &cause->members) {
        if (*member != cause->reason) {
            VEC_PUSH(arena, &others, reasons->list.items[*member].atom);
        }
    }
    if (others.count > 0) {
        SENTENCE_ADD(arena, words, prose(INK_FAINT, " (also missing: "));
        sentence_add_symbols(arena, words, INK_FAILURE, reasons->world->program->symbols, &others,
                             document_shown(document, others.count, USUAL_ALIKE));
        SENTENCE_ADD(arena, words, prose(INK_FAINT, ")"));
    } else if (cause->alike > 0) {
        SENTENCE_ADD(arena, words,
                     prose(INK_FAINT, string_format(arena, " (and %s more like it)",
                                                    count_words(arena, cause->alike))));
    }
}

void document_add_root_causes(Document *document, const Reasons *reasons,
                              const RootCauseVec *causes, uint32_t usual) {
    Arena *arena = document->arena;
    const uint32_t shown = document_shown(document, causes->count, usual);
    document_add(document, BLOCK_TABLE)->is_pictured = true;
    for (uint32_t i = 0; i < shown; i++) {
        const RootCause *cause = &causes->items[i];
        const char *words =
            abbreviated(arena, root_cause_words(arena, reasons, cause), LONGEST_RULE);
        Row row = {.place = place_of_statement(reasons->world->program, cause->statement),
                   .remark = SENTENCE(arena, prose(INK_FAILURE, words))};
        if (root_cause_is_in_focus(document->style, reasons, cause)) {
            add_alike(document, &row.remark, reasons, cause);
        } else {
            row.remark = SENTENCE(arena, prose(INK_FAINT, "about another predicate"));
            document->passes_over = true;
        }
        document_add_row(document, row);
    }
    document_add_rest(document, 0, causes->count - shown, "root cause");
}
