#include "questions/why_unsat/answer.h"
#include "questions/why_unsat/input_rows.h"
#include "reduct/theory_values.h"
#include "report/parts/argument_rows.h"
#include "report/parts/count_words.h"
#include "report/parts/deduction_words.h"
#include "report/parts/pitfalls.h"

enum { USUAL_SETTINGS = 8, USUAL_CULPRITS = 10, USUAL_VIOLATIONS = 2 };

/* In deductions. A longer one would push the facts off the screen, so they come before it. */
enum { LONGEST_LEADING_ARGUMENT = 14 };

static void add_places(Document *document, Sentence *words, const Program *program,
                       const Conflict *conflict) {
    Arena *arena = document->arena;
    StringVec places = {0};
    Citation before = {0};
    VEC_EACH (const Culprit, culprit, &conflict->culprits) {
        const Citation citation = cite_schema(arena, program, culprit->schema);
        if (citation.file == NULL) {
            VEC_PUSH(arena, &places, string_format(arena, "--assume '%s'", citation.rule));
        } else if (citation.file != before.file) {
            VEC_PUSH(arena, &places, place_string(arena, citation_place(&citation), false));
        } else if (citation.line != before.line) {
            VEC_PUSH(arena, &places, string_format(arena, "%u", citation.line));
        }
        before = citation;
    }
    sentence_add_list(arena, words, INK_FAILURE, places.items,
                      document_shown(document, places.count, USUAL_CULPRITS), places.count);
}

static void add_lead(Document *document, const Diagnosis *diagnosis) {
    Arena *arena = document->arena;
    Sentence words = SENTENCE(arena, prose(INK_FAILURE, "No stable model"),
                              plain(problem_scope_words(diagnosis->problem)));
    const StringVec settings =
        foundation_settings(arena, diagnosis->problem->program->symbols, &diagnosis->foundation);
    SENTENCE_ADD(arena, &words, plain(settings.count > 0 ? " with " : NULL));
    sentence_add_list(arena, &words, INK_STRONG, settings.items,
                      document_shown(document, settings.count, USUAL_SETTINGS), settings.count);
    SENTENCE_ADD(arena, &words, plain("."));
    const Conflict *conflict = &diagnosis->conflict;
    if (conflict->culprits.count > 1 &&
        VEC_LAST(&diagnosis->deductions.list).kind != DEDUCTION_SEARCH) {
        SENTENCE_ADD(arena, &words, plain(" In conflict: "));
        add_places(document, &words, diagnosis->problem->program, conflict);
        SENTENCE_ADD(arena, &words, plain("."));
    }
    const Balance *balance = VEC_LAST(&diagnosis->deductions.list).balance;
    VEC_EACH (const Deduction, step, &diagnosis->deductions.list) {
        balance = step->depth > 0 ? NULL : balance; /* it is only the last of several cases */
    }
    if (balance != NULL && diagnosis->deductions.list.count > 1) { /* else it is the next line */
        SENTENCE_ADD(arena, &words, plain(" There is "));
        sentence_append(arena, &words, balance_words(arena, balance));
        SENTENCE_ADD(arena, &words, plain("."));
    }
    document_add_words(document, BLOCK_LEAD, words);
}

/* These are requirements that do not look like any. */
static void add_readings(Document *document, const Diagnosis *diagnosis) {
    Arena *arena = document->arena;
    const Program *program = diagnosis->problem->program;
    VEC_EACH (const Culprit, culprit, &diagnosis->conflict.culprits) {
        const SchemaKind kind = culprit->schema->kind;
        const char *place = place_string(
            arena, place_of_span(program->sources, culprit->schema->statement->span), false);
        if (kind == SCHEMA_COVER) {
            DOCUMENT_SAY(document, BLOCK_LEAD, plain("The disjunction at "), plain(place),
                         plain(" must be met, and by a minimal set of atoms."));
        } else if (!schema_kind_is_requirement(kind) && culprit->loop.count > 0) {
            DOCUMENT_SAY(document, BLOCK_LEAD, plain("The rule at "), plain(place),
                         plain(" is on an odd loop: "),
                         plain(odd_loop_words(arena, program->symbols, culprit)), plain("."));
        } else if (!schema_kind_is_requirement(kind)) {
            DOCUMENT_SAY(document, BLOCK_LEAD, plain("The rule at "), plain(place),
                         plain(" can defeat its own body, through an aggregate or a condition."));
        }
    }
}

/* An argument shows where things fail. A search does not, and then the nearest model helps. */
static void add_nearest(Document *document, const Diagnosis *diagnosis) {
    Arena *arena = document->arena;
    const NearestModel *nearest = &diagnosis->nearest;
    const Background *background = diagnosis->deductions.background;
    const Deduction *last = &VEC_LAST(&diagnosis->deductions.list);
    const bool is_one_instance = last->cited.count == 1 && last->cited.items[0].instance_count == 1;
    if (last->kind != DEDUCTION_SEARCH || nearest->has_others != VERDICT_NO || is_one_instance) {
        return;
    }
    const uint32_t count = nearest->violations.count;
    const uint32_t shown = document_shown(document, count, USUAL_VIOLATIONS);
    document_add_heading(document, count == 1 ? "The nearest thing to a model breaks only"
                                              : "The nearest that was found to a model breaks");
    document_add(document, BLOCK_TABLE)->is_pictured = true;
    for (uint32_t i = 0; i < shown; i++) {
        const Violation *violation = &nearest->violations.items[i];
        const Citation citation = cite_instance(arena, background->program, background->ground,
                                                violation->instance, NO_SYMBOL);
        Row row = {.place = citation_place(&citation),
                   .remark = SENTENCE(arena, code(INK_PLAIN, citation.rule))};
        const char *values = theory_values_words(arena, background->program->symbols,
                                                 &diagnosis_world(diagnosis)->model->assignment,
                                                 slice_of(citation.rule));
        SENTENCE_ADD(arena, &row.remark,
                     plain(values != NULL ? string_format(arena, " (%s)", values) : NULL));
        VEC_EACH (const Extent, extent, &violation->givens.extents) {
            const char *words = extent_words(arena, *extent);
            SENTENCE_ADD(arena, &row.remark,
                         plain(words != NULL ? string_format(arena, " (%s)", words) : NULL));
        }
        document_add_row(document, row);
    }
    document_add_rest(document, 0, count - shown, "instance");
}

static void add_caveats(Document *document, const Diagnosis *diagnosis) {
    static const char *const OTHERS[] = {
        [VERDICT_NO] = "No other conflict remains without this one.",
        [VERDICT_YES] = "Other conflicts remain without this one.",
        [VERDICT_UNDECIDED] =
            "Whether other conflicts remain is undecided; --effort full decides it.",
    };
    const Conflict *conflict = &diagnosis->conflict;
    bool has_remedy = false;
    VEC_EACH (const InputFact, fact, &diagnosis->foundation.facts) {
        has_remedy |= fact_is_remedy(fact) && diagnosis->nearest.has_others == VERDICT_YES;
    }
    DOCUMENT_SAY(document, BLOCK_CAVEAT, plain(OTHERS[diagnosis->nearest.has_others]),
                 plain(has_remedy ? " Removing one of the marked facts ends them all." : NULL));
    if (!conflict->is_minimal || !conflict->is_narrowed) {
        DOCUMENT_SAY(
            document, BLOCK_CAVEAT, prose(INK_WARNING, "Not minimal: "),
            plain(conflict->is_minimal ? "each rule is needed, but perhaps not each instance"
                                       : "fewer rules may be enough"),
            plain(diagnosis->problem->request.effort == EFFORT_FULL ? "."
                                                                    : "; --effort full goes on."));
    }
    if (diagnosis->nearest.reasons == NULL) {
        DOCUMENT_SAY(document, BLOCK_CAVEAT, prose(INK_WARNING, "Partial: "),
                     plain("A limit was reached before the facts behind the conflict were found."));
    }
}

StringVec diagnosis_notes(Arena *arena, const Diagnosis *diagnosis) {
    StringVec notes = {0};
    if (diagnosis->is_endless) {
        VEC_PUSH(
            arena, &notes,
            string_format(arena,
                          "There is no model up to step %u, and this is about that step. Later "
                          "ones were not tried; -c imax=N ends at step N-1.",
                          diagnosis->problem->calls - 1));
    }
    if (diagnosis->foundation.is_partial && !diagnosis->has_enough_facts) {
        VEC_PUSH(arena, &notes,
                 "What is missing rests on many further facts, which are not listed.");
    }
    if (diagnosis->has_cancelled_external) {
        VEC_PUSH(arena, &notes,
                 "An #external that may be true also has rules. They cancel it here, but clingo "
                 "keeps it if it simplifies them away.");
    }
    return notes;
}

void why_unsat_word(Document *document, const void *data) {
    const Diagnosis *diagnosis = data;
    const StringVec notes = diagnosis_notes(document->arena, diagnosis);
    World *world = diagnosis_world(diagnosis);
    document_begin(document, "Why there is no model", NULL, world);
    add_lead(document, diagnosis);
    add_readings(document, diagnosis);
    document_add_hints(document, diagnosis->hints);
    const bool is_long = diagnosis->deductions.list.count > LONGEST_LEADING_ARGUMENT;
    if (is_long) {
        document_add_inputs(document, diagnosis);
        document_add_heading(document, "Step by step");
    }
    document_add_argument(document, world, &diagnosis->deductions,
                          diagnosis->deductions.list.count - 1);
    if (!is_long) {
        document_add_inputs(document, diagnosis);
    }
    if (diagnosis->foundation.is_the_story) {
        document_add_derived(document, diagnosis);
    }
    document_add_missing(document, diagnosis);
    add_nearest(document, diagnosis);
    add_caveats(document, diagnosis);
    document_add_caveats(document, "Note: ", &notes);
    if (document->medium != MEDIUM_PICTURE && !document->is_excerpted) {
        DOCUMENT_SAY(document, BLOCK_PARAGRAPH, code(INK_FAINT, "causaldbg fix"),
                     prose(INK_FAINT, " looks for the least change that gives a model."))
            ->is_joined = true;
    }
}
