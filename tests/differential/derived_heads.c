/* derived-heads PROGRAM MODEL RELEASE [NAME=VALUE]...
 *
 * Matches every plain rule forwards, with its head unbound, and fails if it derives an atom that
 * the model lacks. No command shows this, since they all start from a true head. MODEL has one
 * atom to a line, and RELEASE is 504 for clingo 5.4. */
#include "base/slice_cut.h"
#include "base/symbol_scan.h"
#include "base/symbol_write.h"
#include "reduct/reduct.h"
#include "reduct/schedule.h"

#include <stdio.h>
#include <stdlib.h>

static void print(void *stream, const Diagnostic *diagnostic) {
    fprintf(stream, "error: %s\n", diagnostic->message);
}

static Status check_clause(const Reduct *reduct, const Clause *clause) {
    Symbol *bindings = ARENA_ARRAY(reduct->arena, Symbol, clause->slot_names.count);
    Time step;
    Time last;
    for (rules_lifetime(reduct->rules, clause, &step, &last); step <= last; step++) {
        rules_enter_step(reduct->rules, clause, step, bindings);
        Match match = match_begin(reduct->matcher, clause->body, bindings);
        while (match_next(&match)) {
            const Symbol head = bindings[clause->head_slot];
            if (!atoms_hold(reduct->atoms, head)) {
                return FAIL(reduct->diagnostics, STATUS_INTERNAL, NOWHERE,
                            "line %u derives %s, which is not in the model",
                            sources_line(reduct->program->sources, clause->statement->span),
                            symbol_spelling(reduct->arena, reduct->symbols, head));
            }
        }
    }
    return STATUS_OK;
}

static Status read_model(Arena *arena, const Program *program, const char *path, Model *model) {
    const SourceFile *file;
    TRY(sources_read(program->sources, path, (Span){0}, &file));
    SymbolScanner *scanner = symbol_scanner_new(arena, program->symbols);
    for (Slice rest = sources_text(program->sources, source_file_span(file)); rest.length > 0;) {
        VEC_PUSH(arena, &model->atoms, symbol_scan_whole(scanner, slice_take_until(&rest, '\n')));
    }
    return STATUS_OK;
}

typedef struct {
    Guard guard;
    Arena *arena;
    const char **words;
    uint32_t word_count;
} Run;

static Status check_program(void *argument) {
    Run *run = argument;
    Arena *arena = run->arena = arena_new_root(&run->guard);
    Diagnostics diagnostics = {.arena = arena, .handle = print, .receiver = stderr};
    const ProgramRequest request = {.inputs = &(ProgramInput){.name = run->words[0]},
                                    .input_count = 1,
                                    .constants = {run->words + 3, run->word_count - 3, 0}};
    const Program *program;
    Model model = {0};
    const LabelOptions labels = {0};
    TRY(program_load(arena, symbols_new(arena), &diagnostics, &request, &program));
    program_clingo(program)->release = (uint32_t)strtoul(run->words[2], NULL, 10);
    TRY(read_model(arena, program, run->words[1], &model));
    const Reduct *reduct = reduct_new(arena, &diagnostics, program, &model, &labels,
                                      cause_store_new(arena, program->symbols));
    VEC_EACH (const Origin, origin, &reduct->rules->origins) {
        const Clause *clause = origin->clause;
        if (clause != NULL && (clause->kind == CLAUSE_RULE || clause->kind == CLAUSE_FACT)) {
            TRY(check_clause(reduct, clause));
        }
    }
    return STATUS_OK;
}

int main(int count, const char **words) {
    if (count < 4) {
        fputs("usage: derived-heads PROGRAM MODEL RELEASE [NAME=VALUE]...\n", stderr);
        return 2;
    }
    Run run = {.words = words + 1, .word_count = (uint32_t)count - 1};
    const Status status = guard_run(&run.guard, check_program, &run);
    arena_free(run.arena);
    return status != STATUS_OK;
}
