#include "questions/why_not/answer.h"
#include "report/parts/closest_rows.h"
#include "report/parts/pitfalls.h"
#include "report/parts/reason_rows.h"
#include "report/parts/standing_rows.h"

enum { USUAL_BLOCKERS = 6 };

static void add_nearest(Document *document, const Program *program, const NearMiss *nearest) {
    Arena *arena = document->arena;
    const char *instance = body_words(arena, program, nearest->clause, nearest->bindings);
    document_add_heading(document, "In this model");
    document_add(document, BLOCK_OUTLINE)->is_pictured = true;
    document_add_row(document, (Row){.subject = SENTENCE(arena, code(INK_STRONG, instance))});
    const uint32_t shown = document_shown(document, nearest->blockers.count, USUAL_BLOCKERS);
    for (uint32_t i = 0; i < shown; i++) {
        document_add_row(document, blocker_brief_row(arena, program, &nearest->blockers.items[i]));
    }
    document_add_rest(document, 1, nearest->blockers.count - shown, "failing literal");
}

void why_not_word_conjunction(Document *document, const WhyNot *answer) {
    const Absence *absence = answer->absences.items;
    const Standing *standing = answer->standings.list.items;
    const World *world = answer->reasons->world;
    const Sentence opening = SENTENCE(document->arena, plain("The conjunction "),
                                      code(INK_STRONG, absence->text), plain(" is false."));
    if (standing->kind > STANDING_POSTPONED) {
        document_add_standing(document, &answer->standings, standing, opening, false);
    } else {
        document_add_words(document, BLOCK_LEAD, opening);
    }
    document_add_hints(document, answer->hints);
    if (document->is_excerpted && why_not_is_argued(answer)) {
        return;
    }
    add_nearest(document, world->program, &absence->apart->nearest);
    ReasonWriter *reasons = reason_writer_new(document, answer->reasons);
    ProofWriter *proofs = proof_writer_new(document, world->proofs);
    why_not_add_trees(document, answer, reasons);
    const AtomCausesVec *present = &absence->apart->present;
    const uint32_t shown = document_shown(document, present->count, USUAL_BLOCKERS);
    for (uint32_t i = 0; i < shown; i++) {
        document_add(document, BLOCK_OUTLINE)->indent = 0;
        document_add_proof(proofs, present->items[i].causes[0].proof);
    }
    document_say_rest(document, present->count - shown, "true atom");
    document_add_evidence(reasons, proofs);
}
