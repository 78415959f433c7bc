#include "syntax/load/loader.h"
#include "syntax/write/term_write.h"

#include "syntax/parse/reader.h"
#include "syntax/variables.h"

enum { MOST_ERRORS = 20, DEEPEST_INCLUDE = 100 };

/* A file that is being loaded. */
typedef struct {
    const SourceFile *source;
    uint32_t depth; /* of includes */
    Reader reader;
    uint32_t annotations_loaded;
    PendingAnnotations pending;
} OpenFile;

static bool has_given_up(const Loader *loader) {
    return loader->status == STATUS_LIMIT || loader->error_count >= MOST_ERRORS;
}

/* Loading goes on after bad input, to find more of it. */
static void record(Loader *loader, Status status) {
    if (status == STATUS_OK) {
        return;
    }
    loader->status = status;
    if (++loader->error_count == MOST_ERRORS) {
        diagnose(loader->diagnostics, SEVERITY_NOTE, NOWHERE, "stopping after %d errors",
                 MOST_ERRORS);
    }
}

static void respell(Loader *loader, Span span, RespellingKind kind, const ProgramFile *file) {
    respellings_add(&loader->program->store->respellings,
                    (Respelling){.span = span, .kind = kind, .file = file});
}

static void add_statement(Loader *loader, Statement *statement) {
    Program *program = loader->program;
    statement->index = program->statements.count;
    statement->part = loader->part;
    if (statement->kind == STATEMENT_RULE && !statement_is_fact(statement)) {
        statement->number = ++loader->rule_count;
    }
    program->optimises |= statement->kind == STATEMENT_OPTIMISATION;
    program->has_true_externals |=
        statement->kind == STATEMENT_EXTERNAL && !statement->starts_false;
    predicates_note(loader, &statement->head);
    VEC_PUSH(loader->arena, &program->statements, *statement);
}

static bool is_ignored(Loader *loader, Span span) {
    bool ignored = false;
    for (uint32_t i = 0; i < loader->ignored.count; i++) {
        if (file_line_meets(&loader->ignored.items[i], loader->program->sources, span)) {
            table_insert(loader->scratch, &loader->ignored_met, i);
            ignored = true;
        }
    }
    return ignored;
}

static Status require_ignored_met(const Loader *loader) {
    for (uint32_t i = 0; i < loader->ignored.count; i++) {
        const FileLine *place = &loader->ignored.items[i];
        TRY(file_line_require_file(loader->diagnostics, loader->program->sources, place));
        if (!table_has(&loader->ignored_met, i)) {
            return FAIL(loader->diagnostics, STATUS_BAD_INPUT, NOWHERE,
                        "--ignore: no statement is at %s", place->text);
        }
    }
    return STATUS_OK;
}

static void warn_of_capture(Loader *loader, const Statement *choice) {
    Arena *scratch = arena_new(loader->scratch);
    const Name name = choice_confusable_variable(scratch, choice);
    if (name != NO_SYMBOL && choice->head.aggregate->elements.count == 1) {
        diagnose(loader->diagnostics, SEVERITY_WARNING, loader_locate(loader, choice->span),
                 "clingo counts in this body only the %s that fit the condition of the choice, "
                 "since that has one element and no bounds; rename either to keep them apart",
                 symbol_text(loader->program->symbols, name).bytes);
    }
    arena_free(scratch);
}

/* Left behind, a label in a comment before the rule would come into force. */
static void remove_label(Loader *loader, const PendingAnnotations *pending, const Statement *rule) {
    Span label = span_join(rule->label->span, loader->parser->parsed.label_mark);
    const Slice gap = sources_text(loader->program->sources, (Span){label.end, rule->span.begin});
    if (gap.length > 1 && strstr(slice_copy(loader->scratch, gap), "%!") != NULL) {
        label.end = rule->span.begin;
    }
    respell(loader, label, RESPELL_REMOVE, NULL);
    for (uint32_t i = 0; pending->label != NULL && i < pending->comments.count; i++) {
        respell(loader, pending->comments.items[i], RESPELL_REMOVE, NULL);
    }
}

static Status load_rule(Loader *loader, const PendingAnnotations *pending) {
    Statement *rule = &loader->parser->parsed.statement;
    const Span mark = loader->parser->parsed.label_mark;
    if (rule->label != NULL) {
        remove_label(loader, pending, rule);
    }
    TRY(annotation_apply(loader, pending, rule));
    loader->program->has_labels |= rule->label != NULL;
    const bool ignored = is_ignored(loader, rule->span);
    loader->rule_count += ignored && !statement_is_fact(rule); /* the others keep their labels */
    if (ignored || (rule->label != NULL && causal_term_is_zero(rule->label->term))) {
        /* Left behind, its comments would speak of the next rule. */
        VEC_EACH (const Span, comment, &pending->comments) {
            respell(loader, *comment, RESPELL_REMOVE, NULL);
        }
        respell(loader, rule->span, RESPELL_REMOVE, NULL);
        return STATUS_OK;
    }
    if (rule->label != NULL ? mark.end - mark.begin == 1 : rule->head.kind == HEAD_DISJUNCTION) {
        VEC_PUSH(loader->scratch, &loader->colon_rules, loader->program->statements.count);
    }
    if (rule->head.kind == HEAD_AGGREGATE) {
        warn_of_capture(loader, rule);
    }
    add_statement(loader, rule);
    return STATUS_OK;
}

static const ProgramFile *load_file(Loader *loader, const SourceFile *source, uint32_t depth);

static Status load_include(Loader *loader, const OpenFile *file, Symbol written, Span span) {
    const char *path;
    TRY(include_resolve(loader, symbol_text(loader->program->symbols, written).bytes, span, &path));
    if (!include_is_new(loader, path, span)) {
        respell(loader, span, RESPELL_REMOVE, NULL);
        return STATUS_OK;
    }
    if (file->depth == DEEPEST_INCLUDE) {
        return FAIL(loader->diagnostics, STATUS_LIMIT, loader_locate(loader, span),
                    "includes are nested deeper than the limit of %d", DEEPEST_INCLUDE);
    }
    const SourceFile *source;
    TRY(include_read(loader, path, span, &source));
    respell(loader, span, RESPELL_INCLUDE, load_file(loader, source, file->depth + 1));
    return STATUS_OK;
}

static void load_show(Loader *loader, const Parsed *parsed) {
    Program *program = loader->program;
    program->hides_atoms |= parsed->atom == NULL;
    if (parsed->atom != NULL) {
        VEC_PUSH(loader->arena, &program->shown_terms,
                 (ShownTerm){parsed->atom, program->statements.count});
    } else if (parsed->signature.name != NO_SYMBOL) {
        VEC_PUSH(loader->arena, &program->shown, parsed->signature);
    }
}

static Status load_directive(Loader *loader, const OpenFile *file) {
    Parsed *parsed = &loader->parser->parsed;
    const Span span = parsed->statement.span;
    if (is_ignored(loader, span)) {
        respell(loader, span, RESPELL_REMOVE, NULL);
        return STATUS_OK;
    }
    switch (parsed->directive) {
    case DIRECTIVE_INCLUDE:
        return load_include(loader, file, parsed->path, span);
    case DIRECTIVE_CONSTANT:
        TRY(constants_define(loader, parsed->constant, (ConstantSource){span, parsed->overrides}));
        break;
    case DIRECTIVE_PART:
        loader->part = parsed->part;
        break;
    case DIRECTIVE_INCMODE:
        if (!loader->program->is_incremental) {
            loader->program->is_incremental = true;
            loader->program->incmode = span;
        }
        break;
    case DIRECTIVE_DEFINED:
        VEC_PUSH(loader->arena, &loader->program->declared, parsed->signature);
        break;
    case DIRECTIVE_THEORY:
        theory_note_definition(loader);
        break;
    case DIRECTIVE_NONE:
        if (parsed->statement.kind == STATEMENT_SHOW) {
            load_show(loader, parsed);
        }
        break;
    }
    add_statement(loader, &parsed->statement);
    return STATUS_OK;
}

static void load_annotations_before(Loader *loader, OpenFile *file, uint32_t offset) {
    while (file->annotations_loaded < file->reader.annotations.count && !has_given_up(loader)) {
        const Span comment = file->reader.annotations.items[file->annotations_loaded];
        if (comment.begin > offset) {
            return;
        }
        file->annotations_loaded++;
        record(loader, annotation_load(loader, comment, &file->pending));
    }
}

/* True if tokens are left over, as the start of another statement. */
static bool load_statement(Loader *loader, OpenFile *file) {
    Parser *parser = loader->parser;
    const TokenVec *tokens = &file->reader.tokens;
    load_annotations_before(loader, file, tokens->items[0].span.begin);
    if (has_given_up(loader)) {
        return false;
    }
    if (tokens->items[0].kind == TOKEN_SCRIPT) {
        record(loader, script_load(loader, file->source, tokens->items));
        return false;
    }
    const bool is_labelled = reader_find_label(&file->reader, !loader->clingo_syntax);
    const Status status =
        parser_run(parser, is_labelled ? TOKEN_START_LABELLED : TOKEN_START_STATEMENT, file->source,
                   tokens->items, tokens->count - 1);
    if (status == STATUS_OK && parser->parsed.statement.kind != STATEMENT_RULE) {
        record(loader, load_directive(loader, file));
        return false;
    }
    record(loader, status == STATUS_OK ? load_rule(loader, &file->pending) : status);
    file->pending = (PendingAnnotations){.comments = file->pending.comments};
    file->pending.comments.count = 0;
    if (parser->resume > 0) {
        reader_resume(&file->reader, parser->resume);
    }
    return parser->resume > 0;
}

/* As in clingo, a file starts in the current part, and the part `base` follows it. */
static const ProgramFile *load_file(Loader *loader, const SourceFile *source, uint32_t depth) {
    Arena *scratch = arena_new(loader->scratch);
    OpenFile file = {.source = source,
                     .depth = depth,
                     .reader = reader_new(scratch, source, &loader->program->store->respellings)};
    for (bool resumes = false; !has_given_up(loader) && (resumes || reader_next(&file.reader));) {
        resumes = load_statement(loader, &file);
    }
    load_annotations_before(loader, &file, UINT32_MAX);
    if (file.pending.comments.count > 0 && !has_given_up(loader)) {
        diagnose(loader->diagnostics, SEVERITY_WARNING,
                 loader_locate(loader, VEC_LAST(&file.pending.comments)),
                 "this annotation is about the next rule, but no rule follows it");
    }
    arena_free(scratch);
    const ProgramFile loaded = {source, loader->part != loader->base};
    loader->part = loader->base;
    return ARENA_COPY(loader->arena, &loaded, 1);
}

static Status load_input(Loader *loader, ProgramInput input) {
    Program *program = loader->program;
    const SourceFile *source;
    TRY(input.text != NULL
            ? sources_add(program->sources, input.name, slice_of(input.text), true, &source)
            : include_read(loader, input.name, (Span){0}, &source));
    const ProgramFile *file = load_file(loader, source, 0);
    VEC_PUSH(loader->arena, &program->store->inputs, file);
    return STATUS_OK;
}

static Status load_given_constant(Loader *loader, const char *text) {
    const SourceFile *source;
    TRY(sources_add(loader->program->sources, "<constant>", slice_of(text), false, &source));
    const Span span = source_file_span(source);
    TRY(parser_run_on_text(loader->parser, TOKEN_START_CONSTANT, span, false));
    const Constant constant = loader->parser->parsed.constant;
    Program *program = loader->program;
    Text spelling = text_new(loader->arena);
    text_format(&spelling, "%s=", symbol_text(program->symbols, constant.name).bytes);
    term_write(&spelling, &(TermWriter){.symbols = program->symbols}, constant.value);
    VEC_PUSH(loader->arena, &program->given_constants, text_string(&spelling));
    return constants_define(loader, constant, (ConstantSource){span, true});
}

static void load_request(Loader *loader, const ProgramRequest *request) {
    sources_inherit(loader->program->sources,
                    request->earlier != NULL ? request->earlier->sources : NULL, request->edits);
    VEC_EACH (const char *const, text, &request->ignored) {
        FileLine place;
        const Status status = file_line_read(loader->diagnostics, "--ignore", *text, &place);
        VEC_APPEND(loader->scratch, &loader->ignored, &place, status == STATUS_OK);
        record(loader, status);
    }
    /* A file that is named as an input is never also included, wherever it stands in the list. */
    bool *is_new = ARENA_ARRAY(loader->scratch, bool, request->input_count);
    for (uint32_t i = 0; i < request->input_count; i++) {
        const ProgramInput input = request->inputs[i];
        is_new[i] = input.text != NULL || include_is_new(loader, input.name, (Span){0});
    }
    for (uint32_t i = 0; i < request->input_count && !has_given_up(loader); i++) {
        record(loader, is_new[i] ? load_input(loader, request->inputs[i]) : STATUS_OK);
    }
    for (uint32_t i = 0; i < request->constants.count && !has_given_up(loader); i++) {
        record(loader, load_given_constant(loader, request->constants.items[i]));
    }
    if (loader->status == STATUS_OK) {
        record(loader, require_ignored_met(loader));
    }
    if (loader->status == STATUS_OK) {
        record(loader, constants_check(loader));
    }
    if (loader->status == STATUS_OK) {
        record(loader, parts_load(loader, request));
    }
    if (loader->status == STATUS_OK && !loader->clingo_syntax) {
        colon_warnings_report(loader);
    }
}

Status program_load(Arena *arena, Symbols *symbols, Diagnostics *diagnostics,
                    const ProgramRequest *request, const Program **program) {
    guard_enter_stage(arena_guard(arena), "reading");
    Program *loaded = ARENA_NEW(arena, Program);
    const bool is_derived = request->edits != NULL && request->earlier->symbols == symbols;
    *loaded = (Program){arena, *request, is_derived ? request->earlier->origin : loaded, symbols,
                        .sources = sources_new(arena, diagnostics)};
    loaded->request.inputs = ARENA_COPY(arena, request->inputs, request->input_count);
    loaded->store = ARENA_NEW(arena, ProgramStore);
    loaded->store->respellings.arena = arena;
    Part *base = ARENA_NEW(arena, Part);
    base->name = symbol_string(symbols, slice_of("base"));

    Parser *parser = parser_new(arena, symbols, loaded->sources, diagnostics);
    Loader loader = {.arena = arena,
                     .scratch = parser->scratch,
                     .diagnostics = diagnostics,
                     .program = loaded,
                     .parser = parser,
                     .clingo_syntax = request->clingo_syntax,
                     .allows_scripts = request->allows_scripts,
                     .base = base,
                     .part = base,
                     .paths = symbols_new(parser->scratch)};
    load_request(&loader, request);
    loaded->hexadecimal = parser->hexadecimal;
    loaded->host.functions = parser->functions;
    loaded->theory.atoms = parser->theory_atoms;
    parser_free(parser);
    *program = loaded;
    return loader.status;
}

void *program_analysis(const Program *program, Analyser *analyse) {
    VEC_EACH (const Analysis, known, &program->store->analyses) {
        if (known->analyse == analyse) {
            return known->result;
        }
    }
    const Analysis made = {analyse, analyse(program->arena, program)};
    VEC_PUSH(program->arena, &program->store->analyses, made);
    return made.result;
}
