#include "report/diagnosis.h"

#include "analysis/phrases.h"
#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/explanation.h"
#include "report/notation/rows.h"
#include "report/parts/conflict.h"
#include "report/parts/reason_text.h"

enum {
    MOST_FACTS = 24,
    MOST_VIOLATIONS = 4,
    MOST_PROOFS = 8,
    MOST_REASONS = 4,
    MOST_DECLINED = 10
};

static const char INDENT[] = "  ";
static const char DEEPER[] = "    ";

typedef struct {
    Arena *arena;
    Text *out;
    const Style *style;
    const Diagnosis *diagnosis;
    const Program *program;
    ProofWriter *proofs;
    ReasonWriter *reasons;
} Report;

const char *conflict_heading(Arena *arena, const Conflict *conflict) {
    const uint32_t count = conflict->culprits.count;
    const char *noun = VEC_LAST(&conflict->culprits).citation.kind == REQUIREMENT_ASSUMPTION
                           ? "requirement"
                           : "rule";
    return count == 1 ? string_format(arena, "No stable model: this %s cannot hold", noun)
                      : string_format(arena, "No stable model: these %u %ss cannot hold together",
                                      count, noun);
}

const char *facts_heading(Arena *arena, const Conflict *conflict) {
    const uint32_t count = conflict->facts.count;
    return !conflict->has_minimal_facts
               ? string_format(arena, "The conflict needs at most these %u facts", count)
           : count == 1 ? "The conflict needs this fact"
                        : string_format(arena, "The conflict needs these %u facts", count);
}

const char *nearest_heading(Arena *arena, const Diagnosis *diagnosis) {
    Text words = text_new(arena);
    text_put(&words, "The nearest thing to a model violates ");
    counted_write(&words, diagnosis->violations.count, "ground rule");
    text_put(&words, diagnosis->is_nearest ? "" : " (not proved to be the fewest)");
    return text_string(&words);
}

static void write_line(const Report *report, const char *indent, Ink ink, const char *words) {
    text_put(report->out, indent);
    ink_write(report->out, report->style, ink, words);
    text_put_char(report->out, '\n');
}

static void write_heading(const Report *report, const char *heading) {
    write_line(report, "", INK_STRONG, string_format(report->arena, "%s:", heading));
}

static uint32_t shown_of(const Report *report, uint32_t count, uint32_t usual) {
    return items_shown(count, report->style->max_nodes > usual ? report->style->max_nodes : usual);
}

static void write_rest(const Report *report, const char *indent, uint32_t rest, const char *noun) {
    if (rest > 0) {
        write_line(report, indent, INK_WARNING, rest_words(report->arena, rest, noun));
    }
}

/* The decisive ones come first, since a wrong fact is most likely one of them. */
static void write_facts(const Report *report, const Conflict *conflict) {
    RowVec rows = {0};
    for (int decisive = 1; decisive >= 0; decisive--) {
        VEC_EACH (const NeededFact, fact, &conflict->facts) {
            const Row row = {"",
                             {INK_SOURCE, fact->atom},
                             place_words(report->arena, fact->file, fact->line),
                             {{INK_FAILURE, fact->is_decisive ? DECISIVE_WORDS : NULL}}};
            if (fact->is_decisive == decisive) {
                VEC_PUSH(report->arena, &rows, row);
            }
        }
    }
    rows.count = shown_of(report, rows.count, MOST_FACTS);
    text_put_char(report->out, '\n');
    write_heading(report, facts_heading(report->arena, conflict));
    rows_write(report->out, report->style, &rows, INDENT);
    write_rest(report, INDENT, conflict->facts.count - rows.count, "fact");
}

/* The choice rule that could have given the atom, if there is no more to say about it. */
static const Statement *declined_choice(const Report *report, const Reason *reason) {
    const NearMiss *miss = reason->misses.items;
    const bool is_declined = reason->misses.count == 1 && reason->further == 0 &&
                             miss->blockers.count == 1 &&
                             miss->blockers.items[0].obstacle == OBSTACLE_CHOICE &&
                             !pattern_has_hole(report->program->symbols, reason->atom);
    return is_declined ? miss->statement : NULL;
}

static void write_missing(const Report *report, const IdVec *missing) {
    const Sources *sources = report->program->sources;
    RowVec declined = {0};
    IdVec blocked = {0};
    VEC_EACH (const ReasonId, id, missing) {
        const Reason *reason = &report->diagnosis->reasons->list.items[*id];
        const Statement *choice = declined_choice(report, reason);
        if (choice == NULL) {
            VEC_PUSH(report->arena, &blocked, *id);
            continue;
        }
        const Row row = {
            "",
            {INK_FAILURE, symbol_spelling(report->arena, report->program->symbols, reason->atom)},
            place_words(report->arena, sources_file_of(sources, choice->span)->name,
                        sources_line(sources, choice->span)),
            {{INK_CHOICE, "was not chosen"}}};
        VEC_PUSH(report->arena, &declined, row);
    }
    declined.count = shown_of(report, declined.count, MOST_DECLINED);
    rows_write(report->out, report->style, &declined, DEEPER);
    blocked.count = shown_of(report, blocked.count, MOST_REASONS);
    VEC_EACH (const ReasonId, id, &blocked) {
        reason_write(report->reasons, report->out, *id, DEEPER);
    }
    write_rest(report, DEEPER, missing->count - declined.count - blocked.count, "missing atom");
}

static void write_violation(const Report *report, const Violation *violation) {
    text_format(report->out, "\n%s", INDENT);
    const bool is_assumed = violation->citation.kind == REQUIREMENT_ASSUMPTION;
    citation_write(report->out, &violation->citation,
                   is_assumed ? violation->citation.rule : violation->instance, report->style);
    VEC_EACH (const char *const, remark, &violation->remarks) {
        write_line(report, DEEPER, INK_ASSUMPTION, *remark);
    }
    const uint32_t proofs = shown_of(report, violation->proofs.count, MOST_PROOFS);
    for (uint32_t i = 0; i < proofs; i++) {
        proof_write(report->proofs, report->out, violation->proofs.items[i], DEEPER);
    }
    write_rest(report, DEEPER, violation->proofs.count - proofs, "true atom");
    write_missing(report, &violation->missing);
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

static void write_nearest(Report *report) {
    const Diagnosis *diagnosis = report->diagnosis;
    const World *world = diagnosis->world;
    report->program = world->program;
    report->proofs = proof_writer_new(report->arena, world->proofs, report->style);
    report->reasons =
        reason_writer_new(report->arena, diagnosis->reasons, report->proofs, report->style);
    text_put_char(report->out, '\n');
    write_heading(report, nearest_heading(report->arena, diagnosis));
    const uint32_t shown = shown_of(report, diagnosis->violations.count, MOST_VIOLATIONS);
    for (uint32_t i = 0; i < shown; i++) {
        write_violation(report, &diagnosis->violations.items[i]);
    }
    write_rest(report, "\n  ", diagnosis->violations.count - shown, "violation");
    if (has_deep_reasons(diagnosis->reasons)) {
        text_put_char(report->out, '\n');
        write_heading(report, "Root causes of the missing atoms");
        root_causes_write(report->reasons, report->out, INDENT);
    }
    reason_write_footnote(report->reasons, report->out);
    proof_write_footnote(report->proofs, report->out);
    if (report->style->show_model) {
        text_put_char(report->out, '\n');
        model_write_text(report->out, world->program->symbols, world->model, report->style);
    }
}

void diagnosis_write_text(Text *out, const Diagnosis *diagnosis, const Style *style) {
    Report report = {.arena = arena_new(out->arena), out, style, .diagnosis = diagnosis};
    const Conflict *conflict = &diagnosis->conflict;
    notes_write_text(out, &diagnosis->notes, style);
    write_heading(&report, conflict_heading(report.arena, conflict));
    conflict_write_text(out, conflict, style, INDENT);
    if (conflict->facts.count > 0) {
        write_facts(&report, conflict);
    }
    if (diagnosis->world != NULL) {
        write_nearest(&report);
    }
    arena_free(report.arena);
}
