#include "ground/citation.h"

#include "base/symbol_write.h"
#include "ground/background.h"
#include "reduct/compile/clause_write.h"
#include "syntax/write/term_write.h"

static Citation cite(const Program *program, const Statement *statement, Text *rule) {
    return (Citation){sources_file_of(program->sources, statement->span)->name,
                      sources_line(program->sources, statement->span), text_string(rule)};
}

Citation cite_statement(Arena *arena, const Program *program, const Statement *statement) {
    Text rule = text_new(arena);
    sources_write_compact(&rule, program->sources, statement->span);
    return cite(program, statement, &rule);
}

/* One that is part of the question, and not of --assume, has a place. An aggregate that nobody
 * wrote stands for the literals of the question that have variables. */
static Citation cite_assumption(Arena *arena, const Program *program, const Literal *assumed) {
    Text rule = text_new(arena);
    literals_write(&rule, &(TermWriter){.symbols = program->symbols},
                   assumed->kind == LITERAL_AGGREGATE && assumed->aggregate->span.begin == 0
                       ? assumed->aggregate->elements.items[0].condition
                       : (Literals){assumed, 1});
    const char *origin = sources_file_of(program->sources, assumed->span)->name;
    return strcmp(origin, "<assume>") == 0
               ? (Citation){.rule = text_string(&rule)}
               : (Citation){origin, sources_line(program->sources, assumed->span),
                            text_string(&rule)};
}

Citation cite_schema(Arena *arena, const Program *program, const Schema *schema) {
    const TermWriter terms = {.symbols = program->symbols};
    Text rule = text_new(arena);
    if (schema->kind == SCHEMA_ASSUMPTION) {
        return cite_assumption(arena, program, schema->assumed);
    }
    if (schema->kind == SCHEMA_CLASH) {
        statement_write(&rule, &terms, schema->statement);
        return cite(program, schema->statement, &rule);
    }
    return cite_statement(arena, program, schema->statement);
}

static void write_terms(Text *out, const Symbols *symbols, const Symbol *terms, uint32_t count,
                        const char *lead) {
    for (uint32_t i = 0; i < count; i++) {
        text_put(out, i == 0 ? lead : ",");
        symbol_write(out, symbols, terms[i]);
    }
}

static void write_tuple_instance(Text *out, const ClauseWriter *writer, const Schema *schema,
                                 const Symbol *values) {
    const Symbols *symbols = writer->symbols;
    const RuleForm form = {.body = BODY_TELLING};
    if (schema->kind == SCHEMA_EDGE) {
        write_terms(out, symbols, values, 2, "#edge (");
        text_put_char(out, ')');
        instance_write_body(out, writer, form, " : ");
        text_put_char(out, '.');
        return;
    }
    text_put(out, ":~");
    instance_write_body(out, writer, form, " ");
    write_terms(out, symbols, values, 1, ". [");
    write_terms(out, symbols, values + 1, 1, "@");
    write_terms(out, symbols, symbol_arguments(symbols, values[2]),
                symbol_signature(symbols, values[2]).arity, ",");
    text_put_char(out, ']');
}

Citation cite_instance(Arena *arena, const Program *program, const Ground *ground,
                       InstanceId instance, Symbol head) {
    const Schema *schema = ground_schema(ground, instance);
    if (schema->kind == SCHEMA_ASSUMPTION) {
        return cite_schema(arena, program, schema);
    }
    /* The clause is that of the instance's mark. It gets the statement's head back, and loses what
     * marking added to its body. */
    Clause clause = *schema->clause;
    const Literal *end = clause.statement->body.items + schema->statement->body.count;
    clause.statement = schema->statement;
    clause.kind = CLAUSE_BODY;
    const ClauseWriter writer = {program->symbols, &clause,
                                 instance_bindings(arena, ground, instance)};
    Text rule = text_new(arena);
    if (schema->lead_count > 0) {
        write_tuple_instance(&rule, &writer, schema, ground_instance_values(ground, instance));
    } else {
        instance_write(
            &rule, &writer,
            (RuleForm){schema->kind == SCHEMA_RULE ? head : NO_SYMBOL, BODY_TELLING, .end = end});
    }
    return cite(program, schema->statement, &rule);
}
