/* The program parser, and what is made of a program before clingo runs.
 *
 * The input is the main file. What follows its first `~~~` is the one file that every #include
 * finds: the linker sends the two functions that would touch the disk here. */
#include "reduct/compile/compile.h"
#include "solver/probes.h"
#include "syntax/load/loader.h"
#include "syntax/write/plain.h"
#include "syntax/write/term_write.h"
#include "tests/fuzz/trial.h"

#define MAIN_NAME "main.lp"
#define SEPARATOR "~~~"

static Slice main_file, included_file;

Status find_included(Loader *loader, const char *written, Span from,
                     const char **path) __asm__("__wrap_include_resolve");
Status read_from_input(Sources *sources, const char *path, Span from,
                       const SourceFile **file) __asm__("__wrap_sources_read");

Status find_included(Loader *loader, const char *written, Span from, const char **path) {
    (void)loader, (void)written, (void)from;
    *path = "included.lp";
    return STATUS_OK;
}

Status read_from_input(Sources *sources, const char *path, Span from, const SourceFile **file) {
    (void)from;
    return sources_add(sources, path, strcmp(path, MAIN_NAME) == 0 ? main_file : included_file,
                       true, file);
}

static void split_files(Slice input) {
    const size_t gap = strlen(SEPARATOR);
    main_file = input;
    included_file = slice_of("");
    for (size_t i = 0; i + gap <= input.length; i++) {
        if (memcmp(input.bytes + i, SEPARATOR, gap) == 0) {
            main_file.length = i;
            included_file = (Slice){input.bytes + i + gap, input.length - i - gap};
            return;
        }
    }
}

/* The paper's empty body `← ⊤` is `:- #true` in plain clingo, so the two are written alike. */
static void write_rule(Text *out, const TermWriter *writer, Statement rule) {
    if (rule.body.count == 1) {
        Text literal = text_new(out->arena);
        literal_write(&literal, writer, &rule.body.items[0]);
        rule.body.count = strcmp(text_string(&literal), "#true") != 0;
    }
    statement_write(out, writer, &rule);
}

/* One a line, without their labels. */
static const char *rules_of(Trial *trial, const Program *program) {
    Text text = text_new(trial->arena);
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement->kind == STATEMENT_RULE) {
            write_rule(&text, &(TermWriter){.symbols = trial->symbols}, *statement);
            text_put_char(&text, '\n');
        }
    }
    return text_string(&text);
}

static void require_rules(Trial *trial, const char *text, const char *rules, const char *claim) {
    trial_require_same(trial, rules, rules_of(trial, trial_load(trial, text, claim)), claim);
}

static void check_plain_text(Trial *trial, const Program *program, const char *rules) {
    const PlainProgram *plain = plain_program(trial->arena, program, NULL);
    const Slice text = plain_text(plain);
    require_rules(trial, slice_copy(trial->arena, text), rules, "clingo gets the same rules");
    uint32_t line = 1, column = 1;
    for (size_t i = 0; i < text.length; i++) {
        const uint32_t offset = plain_source_offset(plain, line, column++);
        if (text.bytes[i] == '\n') {
            const Location place = sources_locate(program->sources, (Span){offset, offset});
            trial_require(trial, place.offset <= place.line_text.length,
                          "a place in clingo's text lies in the user's", rules);
            line++;
            column = 1;
        }
    }
}

static void compile_rules(Trial *trial, const Program *program) {
    Compiler compiler = compiler_new(trial->arena, program);
    ClauseVec clauses = {0};
    VEC_EACH (const Statement, statement, &program->statements) {
        if (statement_phase(program, statement) == PHASE_NEVER) {
            continue;
        }
        if (statement->kind == STATEMENT_RULE || statement->kind == STATEMENT_EXTERNAL) {
            compile_derivations(&compiler, statement, &clauses);
        }
        if (statement->kind == STATEMENT_RULE) {
            compile_body(&compiler, statement, &clauses);
        }
    }
}

static void check_probes(Trial *trial, const Program *program) {
    Text probes = text_new(trial->arena);
    probes_write(&probes, program);
    trial_load(trial, text_string(&probes), "the probes of theory atoms are a program");
}

void trial_run(Trial *trial, Slice input) {
    split_files(input);
    const ProgramRequest request = {
        .inputs = &(ProgramInput){.name = MAIN_NAME}, .input_count = 1, .allows_scripts = true};
    const Program *program;
    if (!trial_accepts(trial, program_load(trial->arena, trial->symbols, trial->diagnostics,
                                           &request, &program))) {
        return;
    }
    program_clingo(program)->release = RELEASE_WITH_STRICT_SUMS; /* so that none is started */
    const char *rules = rules_of(trial, program);
    require_rules(trial, rules, rules, "printed rules read back");
    Text stripped = text_new(trial->arena);
    plain_write_stripped(&stripped, program);
    require_rules(trial, text_string(&stripped), rules, "strip keeps the rules");
    check_plain_text(trial, program, rules);
    check_probes(trial, program);
    compile_rules(trial, program);
}
