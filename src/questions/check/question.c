#include "problem/stages.h"
#include "questions/check/answer.h"
#include "warnings/corrections.h"

static SignatureVec undefined_predicates(Arena *arena, const Program *program) {
    const Signature query = incmode_query(program->symbols);
    SignatureVec undefined = {0};
    VEC_EACH (const Predicate, predicate, &program->predicates) {
        if (!predicate->is_defined &&
            !signatures_contain(&program->declared, predicate->signature) &&
            !(program->is_incremental && signature_equal(predicate->signature, query))) {
            VEC_PUSH(arena, &undefined, predicate->signature);
        }
    }
    return undefined;
}

static Status ask(const Asking *asking, void *data) {
    Checkup *checkup = data;
    Problem *problem = asking->problem;
    Progress reach;
    TRY(ground_in_stages(problem, false, &reach));
    guard_enter_stage(arena_guard(asking->arena), "checking");
    *checkup = (Checkup){
        pitfalls_of_program(reach.universe, reach.runaway, phase_deadline(problem)), reach.universe,
        .undefined = undefined_predicates(asking->arena, problem->program)};
    guard_enter_stage(arena_guard(asking->arena), "trying corrections");
    corrections_try_all(problem, reach.universe, phase_deadline(problem), &checkup->warnings);
    VEC_EACH (const Statement, statement, &problem->program->statements) {
        if (table_has(&reach.unfinished, statement->index) ||
            table_has(&reach.hopeless, statement->index)) {
            VEC_PUSH(asking->arena, &checkup->ungrounded, statement);
        }
    }
    return STATUS_OK;
}

static void write_patch(Text *out, const void *data) {
    const Checkup *checkup = data;
    edits_write_diff(out, checkup->warnings.program->sources, &checkup->warnings.patch);
}

static Verdict passes(const void *data, const Options *options) {
    (void)options;
    const Checkup *checkup = data;
    return checkup->warnings.list.count > 0 ? VERDICT_NO : VERDICT_YES;
}

const Question CHECK_QUESTION = {
    .name = "check",
    .operands = OPERANDS_FILES,
    .summary = "What does clingo read otherwise than its author may think?",
    .details =
        "It grounds the program, and never solves it. What takes more than a few seconds, or than "
        "--time-limit allows, is left out and named. The exit code is 1 if there is a "
        "warning. The comment `% causaldbg: allow KIND`, on a statement's line or above it, "
        "silences one. -o NAME.patch writes the corrections, for `git apply` or `patch -p1`.",
    .example = "trains.lp",
    .options = OPTIONS_SYNTAX | OPTIONS_GROUNDER,
    .answer_size = sizeof(Checkup),
    .ask = ask,
    .word = check_word,
    .write_json = check_write_json,
    .write_patch = write_patch,
    .passes = passes,
};
