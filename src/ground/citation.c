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

Citation cite_schema(Arena *arena, const Program *program, const Schema *schema) {
    const TermWriter terms = {.symbols = program->symbols};
    Text rule = text_new(arena);
    if (schema->kind == SCHEMA_ASSUMPTION) {
        literal_write(&rule, &terms, schema->assumed);
        return (Citation){.rule = text_string(&rule)};
    }
    if (schema->kind == SCHEMA_CLASH) {
        statement_write(&rule, &terms, schema->statement);
        return cite(program, schema->statement, &rule);
    }
    return cite_statement(arena, program, schema->statement);
}

/* `lead` goes before the first literal. What marking added to the body is left out. */
static void write_body(Text *out, const ClauseWriter *writer, const Schema *schema,
                       const char *lead) {
    const bool has_tuples = schema->kind == SCHEMA_COST || schema->kind == SCHEMA_EDGE;
    const Literals marked = writer->clause->statement->body;
    const Literal *end = marked.items + (has_tuples ? marked : schema->statement->body).count;
    const char *separator = lead;
    VEC_EACH (const Conjunct, conjunct, &writer->clause->body->conjuncts) {
        if (conjunct_is_telling(conjunct) && conjunct->source < end) {
            text_put(out, separator);
            conjunct_write(out, writer, conjunct);
            separator = conjunct->source->kind == LITERAL_CONDITIONAL ? "; " : ", ";
        }
    }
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
    if (schema->kind == SCHEMA_EDGE) {
        write_terms(out, symbols, values, 2, "#edge (");
        text_put_char(out, ')');
        write_body(out, writer, schema, " : ");
        text_put_char(out, '.');
        return;
    }
    text_put(out, ":~");
    write_body(out, writer, schema, " ");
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
    const ClauseWriter writer = {program->symbols, schema->clause,
                                 instance_bindings(arena, ground, instance)};
    Text rule = text_new(arena);
    if (schema->lead_count > 0) {
        write_tuple_instance(&rule, &writer, schema, ground_instance_values(ground, instance));
        return cite(program, schema->statement, &rule);
    }
    if (schema->kind == SCHEMA_RULE && head != NO_SYMBOL) {
        symbol_write(&rule, program->symbols, head);
    } else {
        Clause headed = *schema->clause;
        headed.statement = schema->statement;
        clause_write_head(&rule, &(ClauseWriter){writer.symbols, &headed, writer.bindings});
    }
    const bool has_head = rule.length > 0;
    write_body(&rule, &writer, schema, has_head ? " :- " : ":- ");
    text_put(&rule, rule.length > 0 ? "." : ":- #true.");
    return cite(program, schema->statement, &rule);
}
