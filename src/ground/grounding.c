#include "ground/grounding.h"
#include "solver/runaway.h"

/* An answer can do without the ground program, so a crash or a limit only gives a warning. An error
 * in the text is the marking's, or is found by a run of the program itself, as a runaway is. */
static void pass_on_warning(void *receiver, const Diagnostic *diagnostic) {
    const Solver *solver = receiver;
    const bool is_failure = solver->runaway->growth == NULL && solver->runaway->swelling == NULL &&
                            diagnostic->severity == SEVERITY_ERROR &&
                            diagnostic->location.file == NULL;
    if ((is_failure || diagnostic->severity == SEVERITY_WARNING) &&
        strstr(diagnostic->message, MARK_PREFIX) == NULL) {
        Diagnostic warning = *diagnostic;
        warning.severity = SEVERITY_WARNING;
        diagnostics_pass(solver->diagnostics, &warning);
    }
}

static bool read_aspif(void *reader, Slice bytes) {
    return aspif_read(reader, bytes);
}

Status ground_into(AspifReader *reader, Solver *solver, Arena *arena, SolveRequest request,
                   Solution *solution) {
    request.on_ground = read_aspif;
    request.reader = reader;
    TRY(solver_run(solver, arena, &request, solution));
    if (reader->state != ASPIF_MALFORMED || solution->timed_out) {
        return STATUS_OK;
    }
    solver_count_breakdown(solver);
    return FAIL(request.diagnostics != NULL ? request.diagnostics : solver->diagnostics,
                STATUS_SOLVER_FAILED, NOWHERE, "cannot read the ground program that '%s' wrote",
                solver->clingo->command);
}

/* The externals that <incmode> sets only say where the horizon is, so they join the background. */
static void settle_queries(Arena *arena, Symbols *symbols, Aspif *aspif) {
    const Signature query = incmode_query(symbols);
    for (AtomId atom = 0; atom < aspif->atom_count; atom++) {
        const Symbol symbol = aspif->symbols.items[atom];
        const Externality value = aspif->externals.items[atom];
        if (symbol == NO_SYMBOL || value < EXTERNAL_TRUE ||
            !signature_equal(symbol_signature(symbols, symbol), query)) {
            continue;
        }
        aspif->symbols.items[atom] = NO_SYMBOL;
        aspif->externals.items[atom] = EXTERNAL_NO;
        if (value == EXTERNAL_TRUE) {
            VEC_PUSH(arena, &aspif->facts, symbol);
            aspif_add_fact(arena, aspif, atom);
        }
    }
}

/* Marking repeats some calls, so a function with state would make it another program. */
static bool has_wavered(Symbols *symbols, const SymbolVec *calls) {
    VEC_EACH (const Symbol, observation, calls) {
        if (signature_equal(symbol_signature(symbols, *observation),
                            observation_signature(symbols, CALL_WAVERED, 1))) {
            return true;
        }
    }
    return false;
}

const Ground *grounding_run(Solver *solver, Arena *arena, const GroundingRequest *request) {
    const Program *program = solver->program;
    Compiler compiler = compiler_new(arena, program);
    Arena *scratch = arena_new(arena);
    const Marking marking = marking_new(&compiler, scratch, &request->marking);
    AspifReader reader = aspif_reader_new(arena, program->symbols, request->marking.horizon + 1);
    reader.most_bytes = request->most_bytes > 0 ? request->most_bytes : UINT64_MAX;

    Diagnostics warnings = {scratch, pass_on_warning, solver, 0};
    const SolveRequest run = {marking.plain, marking.extra, .warns = true,
                              .diagnostics = &warnings};
    Solution nothing = {0};
    const Status status = ground_into(&reader, solver, scratch, run, &nothing);
    VEC_APPEND(arena, &reader.aspif.calls, nothing.observations.items, nothing.observations.count);
    externals_impose(&request->externals, scratch, &reader.aspif);
    arena_free(scratch);
    if (status != STATUS_OK || reader.state != ASPIF_DONE ||
        has_wavered(program->symbols, &reader.aspif.calls)) {
        return NULL;
    }
    if (program->is_incremental) {
        settle_queries(arena, program->symbols, &reader.aspif);
    }
    return ground_new(arena, program->symbols, marking.schemas, reader.aspif);
}
