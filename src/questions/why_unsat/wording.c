#include "base/counts.h"
#include "questions/why_unsat/answer.h"
#include "questions/why_unsat/conflict_wording.h"
#include "report/parts/reason_rows.h"

enum { USUAL_FACTS = 16, USUAL_VIOLATIONS = 4, USUAL_PROOFS = 8, USUAL_REASONS = 4 };
enum { USUAL_DECLINED = 10, EVIDENCE_INDENT = 4 };

static const char *conflict_heading(Arena *arena, const Conflict *conflict) {
    const uint32_t count = conflict->culprits.count;
    const char *noun = VEC_LAST(&conflict->culprits).citation.kind == REQUIREMENT_ASSUMPTION
                           ? "requirement"
                           : "rule";
    return count == 1
               ? string_format(arena, "No stable model: this %s cannot hold:", noun)
               : string_format(arena, "No stable model: these %u %ss cannot hold together:", count,
                               noun);
}

static const char *facts_heading(Arena *arena, const Conflict *conflict) {
    const uint32_t count = conflict->facts.count;
    return !conflict->has_minimal_facts
               ? string_format(arena, "The conflict needs at most these %u facts:", count)
           : count == 1 ? "The conflict needs this fact:"
                        : string_format(arena, "The conflict needs these %u facts:", count);
}

const char *nearest_heading(Arena *arena, const Diagnosis *diagnosis) {
    return string_format(arena, "The nearest thing to a model violates %s%s",
                         counted_words(arena, diagnosis->violations.count, "ground rule"),
                         diagnosis->is_nearest ? "" : " (not proved to be the fewest)");
}

/* The decisive ones come first, since a wrong fact is most likely one of them. */
static void add_facts(Document *document, const Conflict *conflict) {
    Arena *arena = document->arena;
    const uint32_t shown = document_shown(document, conflict->facts.count, USUAL_FACTS);
    document_add_heading(document, facts_heading(arena, conflict));
    DocumentBlock *table = document_add(document, BLOCK_TABLE);
    table->is_pictured = true;
    for (int decisive = 1; decisive >= 0; decisive--) {
        const char *remark = decisive ? "without it alone, there is a model" : NULL;
        VEC_EACH (const NeededFact, fact, &conflict->facts) {
            if (fact->is_decisive == decisive && table->rows.count < shown) {
                document_add_row(document,
                                 (Row){.subject = SENTENCE(arena, code(INK_SOURCE, fact->atom)),
                                       .place = {fact->file, .line = fact->line},
                                       .remark = SENTENCE(arena, prose(INK_FAILURE, remark))});
            }
        }
    }
    document_add_rest(document, 0, conflict->facts.count - shown, "fact");
}

/* The choice rule that could have given the atom, if there is no more to say about it. */
static const Statement *declined_choice(const Symbols *symbols, const Reason *reason) {
    const NearMiss *miss = reason->misses.items;
    const bool is_declined = reason->misses.count == 1 && reason->further == 0 &&
                             miss->blockers.count == 1 &&
                             miss->blockers.items[0].obstacle == OBSTACLE_CHOICE &&
                             !pattern_has_hole(symbols, reason->atom);
    return is_declined ? miss->statement : NULL;
}

static void add_missing(Document *document, ReasonWriter *writer, const Reasons *reasons,
                        const IdVec *missing) {
    Arena *arena = document->arena;
    const Program *program = reasons->world->program;
    IdVec declined = {0}, blocked = {0};
    VEC_EACH (const ReasonId, id, missing) {
        IdVec *kind = declined_choice(program->symbols, &reasons->list.items[*id]) != NULL
                          ? &declined
                          : &blocked;
        VEC_PUSH(arena, kind, *id);
    }
    declined.count = document_shown(document, declined.count, USUAL_DECLINED);
    VEC_EACH (const ReasonId, id, &declined) {
        const Reason *reason = &reasons->list.items[*id];
        const Phrase atom = symbol_phrase(arena, INK_FAILURE, program->symbols, reason->atom);
        document_add_row(
            document,
            (Row){.subject = SENTENCE(arena, atom),
                  .place = place_of_span(program->sources, reason->misses.items[0].statement->span),
                  .remark = SENTENCE(arena, prose(INK_CHOICE, "was not chosen"))});
    }
    blocked.count = document_shown(document, blocked.count, USUAL_REASONS);
    VEC_EACH (const ReasonId, id, &blocked) {
        document_add_reason(writer, *id);
    }
    document_add_rest(document, 0, missing->count - declined.count - blocked.count, "missing atom");
}

static void add_violation(Document *document, ProofWriter *proofs, const Violation *violation) {
    Arena *arena = document->arena;
    const bool is_assumed = violation->citation.kind == REQUIREMENT_ASSUMPTION;
    document_add(document, BLOCK_TABLE)->is_joined = false;
    document_add_row(document,
                     citation_row(arena, &violation->citation,
                                  is_assumed ? violation->citation.rule : violation->instance));
    DocumentBlock *evidence = document_add(document, BLOCK_OUTLINE);
    evidence->indent = EVIDENCE_INDENT;
    evidence->is_joined = true;
    VEC_EACH (const char *const, remark, &violation->remarks) {
        document_add_row(document,
                         (Row){.subject = SENTENCE(arena, prose(INK_ASSUMPTION, *remark))});
    }
    const uint32_t shown = document_shown(document, violation->proofs.count, USUAL_PROOFS);
    for (uint32_t i = 0; i < shown; i++) {
        document_add_proof(proofs, violation->proofs.items[i]);
    }
    document_add_rest(document, 0, violation->proofs.count - shown, "true atom");
}

/* Whether some root cause is further down than the atoms of the violations. */
static bool has_deep_reasons(const Reasons *reasons) {
    VEC_EACH (const RootCause, cause, &reasons->root_causes) {
        if (reasons->list.items[cause->reason].parent != NO_ID) {
            return true;
        }
    }
    return false;
}

static void add_nearest(Document *document, const Diagnosis *diagnosis) {
    ProofWriter *proofs = proof_writer_new(document, diagnosis->world->proofs);
    ReasonWriter *reasons = reason_writer_new(document, diagnosis->reasons);
    const uint32_t shown = document_shown(document, diagnosis->violations.count, USUAL_VIOLATIONS);
    DOCUMENT_SAY(document, BLOCK_HEADING,
                 prose(INK_STRONG, nearest_heading(document->arena, diagnosis)),
                 prose(INK_STRONG, ":"));
    for (uint32_t i = 0; i < shown; i++) {
        const Violation *violation = &diagnosis->violations.items[i];
        add_violation(document, proofs, violation);
        add_missing(document, reasons, diagnosis->reasons, &violation->missing);
    }
    document_say_rest(document, diagnosis->violations.count - shown, "violation");
    if (has_deep_reasons(diagnosis->reasons)) {
        document_add_root_causes(document, diagnosis->reasons, "Root causes of the missing atoms:");
    }
    document_add_evidence(reasons, proofs);
}

void why_unsat_word(Document *document, const void *data) {
    const Diagnosis *diagnosis = data;
    const Conflict *conflict = &diagnosis->conflict;
    document_begin(document, "Why there is no stable model", &diagnosis->notes, diagnosis->world);
    document_add_heading(document, conflict_heading(document->arena, conflict));
    document_add_conflict(document, conflict);
    if (conflict->facts.count > 0) {
        add_facts(document, conflict);
    }
    if (diagnosis->world != NULL) {
        add_nearest(document, diagnosis);
    }
}
