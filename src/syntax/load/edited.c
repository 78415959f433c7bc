#include "syntax/load/edited.h"

#include "syntax/parse/parser.h"

Status program_edited(Arena *arena, const Program *program, const Edits *edits,
                      Diagnostics *diagnostics, const Program **edited) {
    ProgramRequest request = program->request;
    VEC(ProgramInput) inputs = {0};
    VEC_APPEND(arena, &inputs, request.inputs, request.input_count);
    const Edits additions = edits_within(edits, (Span){0});
    VEC_EACH (const Edit, addition, &additions) {
        VEC_PUSH(arena, &inputs, (ProgramInput){ADDITION_FILE, addition->text});
    }
    request.inputs = inputs.items;
    request.input_count = inputs.count;
    request.earlier = program;
    request.edits = edits;
    return program_load(arena, program->symbols, diagnostics, &request, edited);
}

const Statement *rule_edited(Arena *arena, const Program *program, const Statement *rule,
                             const Edits *edits) {
    Text text = text_new(arena);
    edits_apply(&text, sources_file_of(program->sources, rule->span), rule->span, edits);
    const SourceFile *file;
    Diagnostics silent = {.arena = arena};
    Parser *parser = parser_new(arena, program->symbols, program->sources, &silent);
    const Statement *parsed = &parser->parsed.statement;
    Statement *edited = NULL;
    if (sources_add(program->sources, "<edit>", text_slice(&text), false, &file) == STATUS_OK &&
        parser_run_on_text(parser, TOKEN_START_STATEMENT, source_file_span(file), false) ==
            STATUS_OK &&
        parsed->kind == STATEMENT_RULE) {
        edited = ARENA_COPY(arena, rule, 1);
        edited->head = parsed->head;
        edited->body = parsed->body;
        edited->label = NULL;
    }
    parser_free(parser);
    return edited;
}

Span literal_with_separator(const Program *program, const Statement *statement, Literals literals,
                            const Literal *literal) {
    if (literals.count > 1) {
        return literal == &VEC_LAST(&literals) ? (Span){literal[-1].span.end, literal->span.end}
                                               : (Span){literal->span.begin, literal[1].span.begin};
    }
    const Slice before =
        sources_text(program->sources, (Span){statement->span.begin, literal->span.begin});
    size_t kept = before.length;
    while (kept > 0 && strchr(":- \t", before.bytes[kept - 1]) != NULL) {
        kept--;
    }
    return kept > 0 ? (Span){statement->span.begin + (uint32_t)kept, literal->span.end}
                    : literal->span;
}
