#include "solver/probes.h"

#include "solver/assignment.h"
#include "syntax/variables.h"
#include "syntax/write/term_write.h"

static void write_names(Text *out, const Symbols *symbols, const Name *names, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        text_format(out, "%s%s", i > 0 ? "," : "", symbol_text(symbols, names[i]).bytes);
    }
}

static void write_probe(Text *out, Arena *scratch, const TermWriter *writer, const Statement *rule,
                        const Literal *literal) {
    const Symbols *symbols = writer->symbols;
    const Part *part = rule->part;
    SymbolVec names = {0};
    literal_global_variables(rule, literal, scratch, &names);
    VEC_APPEND(scratch, &names, part->parameters, part->parameter_count);
    Text key = text_new(scratch);
    text_format(&key, "(%d%s", probe_place(literal), names.count > 0 ? "," : "");
    write_names(&key, symbols, names.items, names.count);
    text_put_char(&key, ')');

    text_format(out, "#program %s(", symbol_text(symbols, part->name).bytes);
    write_names(out, symbols, part->parameters, part->parameter_count);
    text_format(out, "). #external " THEORY_PROBE "%s : #true", text_string(&key));
    VEC_EACH (const Literal, other, &rule->body) {
        if (other->kind != LITERAL_THEORY) {
            text_put(out, "; ");
            literal_write(out, writer, other);
        }
    }
    text_format(out, ". [true] " THEORY_FAILS "%s :- " THEORY_PROBE "%s, ", text_string(&key),
                text_string(&key));
    const Sign opposite = literal->sign == SIGN_NOT ? SIGN_NONE : SIGN_NOT;
    literal_write(out, writer, &(Literal){LITERAL_THEORY, opposite, .theory = literal->theory});
    text_put(out, ".\n");
}

void probes_write(Text *out, const Program *program) {
    Arena *scratch = arena_new(out->arena);
    const TermWriter writer = {.symbols = program->symbols};
    VEC_EACH (const Statement, statement, &program->statements) {
        VEC_EACH (const Literal, literal, &statement->body) {
            if (literal->kind == LITERAL_THEORY && statement->kind != STATEMENT_SHOW) {
                write_probe(out, scratch, &writer, statement, literal);
            }
        }
    }
    arena_free(scratch);
}

void probes_collect(Arena *arena, const Program *program, Model *model) {
    Symbols *symbols = program->symbols;
    const Name probe = symbol_string(symbols, slice_of(THEORY_PROBE));
    const Name fails = symbol_string(symbols, slice_of(THEORY_FAILS));
    uint32_t kept = 0;
    VEC_EACH (const Symbol, atom, &model->atoms) {
        const Name name =
            symbol_is_atom(symbols, *atom) ? symbol_signature(symbols, *atom).name : NO_SYMBOL;
        TheoryValue value;
        if (name == fails) {
            VEC_PUSH(arena, &model->observations, *atom);
        } else if (assignment_of_atom(program, *atom, &value)) {
            VEC_PUSH(arena, &model->assignment, value);
        } else if (name != probe) {
            model->atoms.items[kept++] = *atom;
        }
    }
    model->atoms.count = kept;
}
