#include "analysis/paper/written.h"

#include "analysis/known_labels.h"
#include "analysis/near_names.h"
#include "base/symbol_write.h"

enum { TERM_STEPS = 20 * 1000 * 1000, MOST_DOUBTS = 5 };

typedef struct {
    Problem *problem;
    WrittenInterpretation *written;
    const KnownLabels *known;
    Table checked_labels;
    Diagnostics doubts; /* its errors reach the user as warnings */
} Reading;

static void relay_as_warning(void *receiver, const Diagnostic *diagnostic) {
    diagnose(receiver, SEVERITY_WARNING, diagnostic->location, "%s", diagnostic->message);
}

static void report_doubts(Reading *reading, const Assignment *assignment) {
    const Program *program = reading->problem->program;
    Arena *arena = reading->problem->arena;
    const char *unknown = unknown_predicate_words(
        arena, program, symbol_signature(program->symbols, assignment->atom));
    if (unknown != NULL && !program->is_incremental) {
        diagnose(&reading->doubts, SEVERITY_ERROR,
                 sources_locate(program->sources, assignment->span), "%s", unknown);
    }
    const GroundCausalTerm *term = &assignment->value;
    for (uint32_t i = 0; i < term->slot_count && reading->doubts.error_count < MOST_DOUBTS; i++) {
        if (table_insert(arena, &reading->checked_labels, term->slots[i])) {
            known_labels_require(reading->known, term->slots[i], LABEL_ITSELF,
                                 sources_locate(program->sources, term->spans[i]),
                                 &reading->doubts);
        }
    }
}

static Status read_line(Reading *reading, const Assignment *assignment) {
    const Problem *problem = reading->problem;
    const Sources *sources = problem->program->sources;
    WrittenInterpretation *written = reading->written;
    const Symbol atom = assignment->atom;
    if (table_has(&written->line_of_atom, atom)) {
        return FAIL(problem->diagnostics, STATUS_BAD_INPUT,
                    sources_locate(sources, assignment->span), "%s already has a value, on line %u",
                    symbol_spelling(problem->arena, problem->program->symbols, atom),
                    sources_line(sources, written_line(written, atom)->span));
    }
    Budget budget = {TERM_STEPS};
    const Algebra algebra = {problem->arena, written->causes, &budget};
    const Value value =
        causal_term_value(&algebra, assignment->value.term, assignment->value.slots);
    if (budget_exhausted(&budget)) {
        return FAIL(problem->diagnostics, STATUS_LIMIT, sources_locate(sources, assignment->span),
                    "the canonical form of this value passes the limit of %d steps", TERM_STEPS);
    }
    table_put(problem->arena, &written->line_of_atom, atom, written->lines.count);
    VEC_PUSH(problem->arena, &written->lines, (WrittenValue){atom, value, assignment->span});
    if (value.count > 0) {
        VEC_PUSH(problem->arena, &written->true_atoms.atoms, atom);
    }
    if (reading->doubts.error_count < MOST_DOUBTS) {
        report_doubts(reading, assignment);
    }
    return STATUS_OK;
}

Status written_interpretation_read(Problem *problem, const SourceFile *file,
                                   WrittenInterpretation *written) {
    Arena *arena = problem->arena;
    AssignmentVec assignments = {0};
    TRY(fragment_interpretation(&problem->fragments, file, &assignments));
    *written = (WrittenInterpretation){.causes = cause_store_new(arena, problem->program->symbols)};
    Reading reading = {
        .problem = problem,
        .written = written,
        .known = known_labels_new(arena, problem->program, &problem->labels),
        .doubts = {.arena = arena, .handle = relay_as_warning, .receiver = problem->diagnostics}};
    VEC_EACH (const Assignment, assignment, &assignments) {
        TRY(read_line(&reading, assignment));
    }
    return STATUS_OK;
}
