#include "questions/why_unsat/rulebook.h"

#include "base/sort.h"
#include "base/symbol_order.h"
#include "questions/why_unsat/disguise.h"
#include "questions/why_unsat/odd_loops.h"
#include "reduct/compile/clause_write.h"

static bool is_grounded(const Program *program, const Statement *statement) {
    return statement_phase(program, statement) != PHASE_NEVER;
}

static void compile_program(Rulebook *book) {
    const Program *program = book->program;
    book->disguised = ARENA_ARRAY(book->arena, const Statement *, program->statements.count);
    VEC_EACH (const Statement, statement, &program->statements) {
        const Statement *disguised = statement_disguised(book->arena, program->symbols, statement);
        book->disguised[statement->index] = disguised;
        if (statement->kind == STATEMENT_RULE && !statement_is_fact(statement) &&
            is_grounded(program, statement)) {
            compile_derivations(&book->compiler, disguised, &book->derivations);
        }
    }
}

static Status add_statements(Rulebook *book, const LoopSuspects *suspects) {
    VEC_EACH (const Statement, statement, &book->program->statements) {
        RequirementKind kind;
        const bool requires = statement_requires(statement, &kind);
        if (is_grounded(book->program, statement) &&
            (requires || table_has(&suspects->statements, statement->index))) {
            Requirement requirement;
            TRY(requirement_of_statement(&book->compiler, &book->problem->fragments, statement,
                                         requires ? kind : REQUIREMENT_ODD_LOOP, &requirement));
            VEC_PUSH(book->arena, &book->requirements, requirement);
        }
    }
    return STATUS_OK;
}

static void add_clashes(Rulebook *book) {
    VEC_EACH (const Predicate, predicate, &book->program->predicates) {
        const Signature signature = predicate->signature;
        const Predicate *positive = program_predicate(
            book->program, (Signature){.name = signature.name, .arity = signature.arity});
        if (signature.negative && predicate->is_defined && positive != NULL) {
            VEC_PUSH(book->arena, &book->requirements,
                     requirement_of_clash(&book->compiler, predicate));
        }
    }
}

Status rulebook_open(Problem *problem, Rulebook **book) {
    Arena *arena = problem->arena;
    Rulebook *opened = ARENA_NEW(arena, Rulebook);
    *opened = (Rulebook){.arena = arena,
                         .problem = problem,
                         .program = problem->program,
                         .compiler = compiler_new(arena, problem->program),
                         .atoms = {.arena = arena}};
    compile_program(opened);
    const LoopSuspects suspects = odd_loops_suspect(opened);
    TRY(add_statements(opened, &suspects));
    add_clashes(opened);
    VEC_EACH (const Literal, assumption, &problem->assumptions) {
        VEC_PUSH(arena, &opened->requirements,
                 requirement_of_literal(&opened->compiler, assumption));
    }
    *book = opened;
    return odd_loops_confirm(opened, &suspects);
}

NamedInstance instance_named(const Rulebook *book, Symbol name) {
    const Symbols *symbols = book->program->symbols;
    const Symbol *parts = symbol_arguments(symbols, name);
    NamedInstance instance = {.requirement = (uint32_t)symbol_number_value(symbols, parts[0]),
                              .clause = (uint32_t)symbol_number_value(symbols, parts[1])};
    const Requirement *requirement = &book->requirements.items[instance.requirement];
    const Clause *clause = requirement->clauses.items[instance.clause];
    instance.bindings = ARENA_ARRAY(book->arena, Symbol, clause->slot_names.count);
    for (uint32_t i = 0; i < clause->instance_slots.count; i++) {
        instance.bindings[clause->instance_slots.items[i]] = parts[2 + i];
    }
    return instance;
}

static int order_of_names(const void *symbols, Symbol left, Symbol right) {
    const Symbol *lefts = symbol_arguments(symbols, left);
    const Symbol *rights = symbol_arguments(symbols, right);
    const int order = symbol_compare(symbols, lefts[0], rights[0]);
    return order != 0 ? order : symbol_compare(symbols, left, right);
}

void instance_names_sort(const Rulebook *book, SymbolVec *names) {
    ids_sort_by(book->arena, names->items, names->count, order_of_names, book->program->symbols);
}

/* As written, but for the values of the global variables. */
static void write_as_head(Text *out, ClauseWriter writer, Head head) {
    Clause clause = *writer.clause;
    clause.statement = &(Statement){.head = head};
    writer.clause = &clause;
    clause_write_head(out, &writer);
}

static void write_rule(Text *out, const ClauseWriter *writer, const Statement *rule) {
    write_as_head(out, *writer, rule->head);
    for (uint32_t i = 0; i < rule->body.count; i++) {
        const Literal *literal = &rule->body.items[i];
        text_put(out, i == 0 ? " :- " : literal[-1].kind == LITERAL_CONDITIONAL ? "; " : ", ");
        write_as_head(out, *writer, (Head){HEAD_LITERAL, .literal = literal});
    }
}

static void write_test(Text *out, const ClauseWriter *writer) {
    const Clause *clause = writer->clause;
    const char *separator = clause->head == NULL ? " " : " : ";
    text_put(out, clause->head == NULL ? ":-" : "#");
    if (clause->head != NULL) {
        expr_write(out, writer, clause->head);
    }
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->source != NULL) {
            text_put(out, separator);
            conjunct_write(out, writer, conjunct);
            separator = conjunct->source->kind == LITERAL_CONDITIONAL ? "; " : ", ";
        }
    }
}

const char *instance_words(const Rulebook *book, const NamedInstance *instance) {
    const Requirement *requirement = &book->requirements.items[instance->requirement];
    const ClauseWriter writer = {book->program->symbols,
                                 requirement->clauses.items[instance->clause], instance->bindings};
    Text words = text_new(book->arena);
    if (requirement->is_split) {
        write_rule(&words, &writer, requirement->statement);
    } else {
        write_test(&words, &writer);
    }
    text_put_char(&words, '.');
    return text_string(&words);
}
