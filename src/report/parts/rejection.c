#include "report/parts/rejection.h"

#include "base/counts.h"
#include "reduct/compile/clause_write.h"
#include "report/parts/pitfalls.h"
#include "report/parts/reason_rows.h"
#include "report/parts/reason_words.h"

enum { USUAL_ROOT_CAUSES = 3, USUAL_TREES = 3, USUAL_PROOFS = 3, USUAL_OTHERS = 4 };

/* The denial has the statement's head at the end of its body. */
const char *broken_instance_words(Arena *arena, const Program *program,
                                  const BrokenInstance *broken) {
    Clause headed = *broken->denial;
    headed.statement = broken->statement;
    Text words = text_new(arena);
    clause_write_head(&words, &(ClauseWriter){program->symbols, &headed, broken->bindings});
    const RuleForm form = {.body = BODY_TELLING,
                           .end = broken->denial->statement->body.items +
                                  broken->statement->body.count};
    instance_write_body(&words, &(ClauseWriter){program->symbols, broken->denial, broken->bindings},
                        form, words.length > 0 ? " :- " : ":- ");
    text_put(&words, words.length > 0 ? "." : ":- #true.");
    return text_string(&words);
}

static const char *place_words(Arena *arena, const Program *program, const Statement *statement) {
    return place_string(arena, place_of_statement(program, statement), false);
}

static void add_opaque_places(Document *document, Sentence *words, const Program *program) {
    StringVec places = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (requirement_is_opaque(statement)) {
            VEC_PUSH(document->arena, &places, place_words(document->arena, program, statement));
        }
    }
    SENTENCE_ADD(
        document->arena, words, plain("the rules derive it, and it breaks no constraint or bound"),
        plain(places.count > 0 ? ". What remains are the #edge statements and theory atoms, at "
                               : NULL));
    sentence_add_list(document->arena, words, INK_FAILURE, places.items,
                      document_shown(document, places.count, USUAL_OTHERS), places.count);
}

static void add_lead(Document *document, const Rejection *rejection) {
    Arena *arena = document->arena;
    const World *world = rejection->candidate.world;
    const Program *program = world->program;
    const char *when = rejection->time != NO_TIME
                           ? string_format(arena, " at step %d", (int32_t)rejection->time)
                           : NULL;
    Sentence words = SENTENCE(arena, plain(rejection->given->file),
                              prose(INK_FAILURE, " is not a model"), plain(": "));
    if (rejection->kind == DIVERGENCE_BROKEN) {
        const Statement *broken = rejection->candidate.broken.items[0].first.statement;
        SENTENCE_ADD(arena, &words, prose(INK_STRONG, place_words(arena, program, broken)),
                     plain(" breaks"), plain(when));
    } else if (rejection->kind == DIVERGENCE_LACKING) {
        SENTENCE_ADD(arena, &words, plain("the rules do not give its "),
                     symbol_phrase(arena, INK_STRONG, program->symbols, rejection->listed));
    } else if (rejection->kind == DIVERGENCE_UNLISTED) {
        const Step *step = &world->proofs->steps.items[rejection->proofs.items[0]];
        SENTENCE_ADD(arena, &words, plain("it lacks "),
                     symbol_phrase(arena, INK_STRONG, program->symbols, rejection->listed),
                     plain(", which "),
                     plain(place_words(arena, program, step_statement(world->proofs, step))),
                     plain(" adds"));
    } else {
        add_opaque_places(document, &words, program);
    }
    SENTENCE_ADD(arena, &words, plain("."));
    document_add_words(document, BLOCK_LEAD, words);
}

static Row broken_row(Arena *arena, const Program *program, const BrokenInstance *broken) {
    return (Row){
        .place = place_of_statement(program, broken->statement),
        .remark = SENTENCE(arena, code(INK_PLAIN, broken_instance_words(arena, program, broken)))};
}

static void add_instance(Document *document, const Rejection *rejection) {
    Arena *arena = document->arena;
    const Program *program = rejection->candidate.world->program;
    document_add(document, BLOCK_TABLE);
    document_add_row(document,
                     broken_row(arena, program, &rejection->candidate.broken.items[0].first));
    VEC_EACH (const Blocker, blocker, &rejection->aggregates) {
        document_add_row(document,
                         (Row){.remark = SENTENCE(
                                   arena, code(INK_FAILURE, blocker->literal), plain(" "),
                                   prose(INK_FAILURE, blocker_verdict(arena, program, blocker)))});
    }
}

static void add_missing(Document *document, const Rejection *rejection, ReasonWriter *writer) {
    const Reasons *reasons = rejection->reasons;
    if (reasons->root_causes.count > 0) {
        document_add_heading(document,
                             reasons->root_causes.count == 1 ? "Root cause" : "Root causes");
        document_add_root_causes(document, reasons, &reasons->root_causes, USUAL_ROOT_CAUSES);
    }
    const uint32_t shown = document_shown(document, rejection->missing.count, USUAL_TREES);
    for (uint32_t i = 0; i < shown; i++) {
        document_add(document, BLOCK_OUTLINE)->indent = 0;
        document_add_reason(writer, rejection->missing.items[i]);
    }
    document_say_rest(document, rejection->missing.count - shown, "false atom");
}

static void add_present(Document *document, const Rejection *rejection, ProofWriter *writer) {
    const uint32_t shown = document_shown(document, rejection->proofs.count, USUAL_PROOFS);
    document_add(document, BLOCK_OUTLINE)->indent = 0;
    for (uint32_t i = 0; i < shown; i++) {
        document_add_proof(writer, rejection->proofs.items[i]);
    }
    document_add_rest(document, 0, rejection->proofs.count - shown, "true atom");
}

/* Those of a rejected answer's own candidate are real, and are named. After a difference they are
 * mostly its consequences. */
static void add_later(Document *document, const Rejection *rejection) {
    Arena *arena = document->arena;
    const Candidate *candidate = &rejection->candidate;
    const uint32_t differences = candidate->lacking.count + candidate->unlisted.count;
    if (rejection->later == 0) {
        return;
    }
    if (differences > 0) {
        const uint32_t others = differences - (rejection->kind != DIVERGENCE_BROKEN);
        DOCUMENT_SAY(document, BLOCK_CAVEAT, plain("Later, and perhaps as consequences: "),
                     plain(others > 0 ? counted_words(arena, others, "other difference") : NULL),
                     plain(others > 0 && rejection->later > others ? " and " : NULL),
                     plain(rejection->later > others
                               ? counted_words(arena, rejection->later - others, "broken instance")
                               : NULL),
                     plain("."));
    }
    if (differences > 0 && !document->style->unfold) {
        document->is_folded |= candidate->broken.count > 0;
        return;
    }
    const uint32_t shown = document_shown(document, candidate->broken.count, USUAL_OTHERS);
    document_add_heading(document, shown > 0 ? "All that is broken, earliest first" : NULL);
    document_add(document, BLOCK_TABLE);
    for (uint32_t i = 0; i < shown; i++) {
        const BrokenRequirement *broken = &candidate->broken.items[i];
        Row row = broken_row(arena, candidate->world->program, &broken->first);
        SENTENCE_ADD(arena, &row.remark,
                     prose(INK_FAINT, broken->count > 1
                                          ? string_format(arena, " (and %s more)",
                                                          count_words(arena, broken->count - 1))
                                          : NULL));
        document_add_row(document, row);
    }
    document_add_rest(document, 0, candidate->broken.count - shown, "statement");
}

static void add_caveats(Document *document, const Rejection *rejection) {
    const Candidate *candidate = &rejection->candidate;
    const RootCause *cause = rejection->reasons->root_causes.items;
    if (rejection->kind == DIVERGENCE_LACKING && cause != NULL && cause->blocker != NULL &&
        cause->blocker->obstacle == OBSTACLE_CHOICE) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain("To choose it would bring other differences, or run into what stays in "
                           "force: --assume, loops through `not`, and the clash of p with -p."));
    }
    if (candidate->has_others) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT,
                     plain("The answer leaves hidden atoms open. They are filled in so that "),
                     plain(candidate->is_nearest ? "the fewest" : "few"),
                     plain(" instances break, and no way breaks none."));
    }
    if (!candidate->is_nearest) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain("The search was stopped, so another candidate may be nearer to the "
                           "answer; --effort full goes on."));
    }
}

void document_add_divergence(Document *document, const Rejection *rejection) {
    add_lead(document, rejection);
    if (rejection->kind == DIVERGENCE_BROKEN) {
        add_instance(document, rejection);
    }
}

void document_add_rejection(Document *document, const Rejection *rejection, const Pitfalls *hints) {
    document_add_divergence(document, rejection);
    document_add_hints(document, hints);
    ReasonWriter *reasons = reason_writer_new(document, rejection->reasons);
    ProofWriter *proofs = proof_writer_new(document, rejection->candidate.world->proofs);
    add_missing(document, rejection, reasons);
    if (document->medium != MEDIUM_PICTURE) {
        add_present(document, rejection, proofs);
    }
    document_add_evidence(reasons, proofs);
    add_later(document, rejection);
    add_caveats(document, rejection);
}
