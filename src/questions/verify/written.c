#include "questions/verify/written.h"

#include "base/symbol_write.h"
#include "problem/known_labels.h"
#include "problem/near_names.h"

enum { TERM_STEPS = 20 * WORK_UNIT, MOST_CHECKED_LABELS = 200 };

static Status read_line(const Problem *problem, const Assignment *assignment,
                        WrittenInterpretation *written) {
    const Sources *sources = problem->program->sources;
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
    VEC_PUSH(problem->arena, &written->lines,
             (WrittenValue){atom, value, assignment->value, assignment->span});
    if (value.count > 0) {
        VEC_PUSH(problem->arena, &written->true_atoms.atoms, atom);
    }
    return STATUS_OK;
}

Status written_interpretation_read(Problem *problem, const SourceFile *file,
                                   WrittenInterpretation *written) {
    Arena *arena = problem->arena;
    AssignmentVec assignments = {0};
    TRY(fragment_interpretation(&problem->fragments, file, &assignments));
    *written = (WrittenInterpretation){.causes = cause_store_new(arena, problem->program->symbols)};
    VEC_EACH (const Assignment, assignment, &assignments) {
        TRY(read_line(problem, assignment, written));
    }
    return STATUS_OK;
}

static void relay_as_warning(void *receiver, const Diagnostic *diagnostic) {
    diagnose(receiver, SEVERITY_WARNING, diagnostic->location, "%s", diagnostic->message);
}

void written_warn_of_slips(const Problem *problem, const WrittenInterpretation *written,
                           const SymbolVec *atoms) {
    const Program *program = problem->program;
    Arena *scratch = arena_new(problem->arena);
    const KnownLabels *known = known_labels_new(scratch, program, &problem->labels);
    Diagnostics slips = {
        .arena = scratch, .handle = relay_as_warning, .receiver = problem->diagnostics};
    Table seen_atoms = {0};
    Table seen_labels = {0};
    VEC_EACH (const Symbol, atom, atoms) {
        if (!table_has(&written->line_of_atom, *atom) ||
            !table_insert(scratch, &seen_atoms, *atom)) {
            continue;
        }
        const WrittenValue *line = written_line(written, *atom);
        const char *unknown =
            unknown_predicate_words(scratch, program, symbol_signature(program->symbols, *atom));
        if (unknown != NULL) {
            diagnose(&slips, SEVERITY_WARNING, sources_locate(program->sources, line->span), "%s",
                     unknown);
        }
        for (uint32_t i = 0; i < line->term.slot_count && seen_labels.count < MOST_CHECKED_LABELS;
             i++) {
            if (table_insert(scratch, &seen_labels, line->term.slots[i])) {
                known_labels_require(known, line->term.slots[i], LABEL_ITSELF,
                                     sources_locate(program->sources, line->term.spans[i]), &slips);
            }
        }
    }
    arena_free(scratch);
}
