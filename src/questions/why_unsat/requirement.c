#include "questions/why_unsat/requirement.h"

#include "questions/why_unsat/disguise.h"
#include "syntax/variables.h"
#include "syntax/write/term_write.h"

typedef VEC(Literal) LiteralVec;
typedef VEC(const Term *) TermVec;

const char *requirement_kind_name(RequirementKind kind) {
    static const char *const NAMES[] = {
        [REQUIREMENT_CONSTRAINT] = "constraint",   [REQUIREMENT_BOUNDS] = "bounds",
        [REQUIREMENT_DISJUNCTION] = "disjunction", [REQUIREMENT_CLASH] = "clash",
        [REQUIREMENT_ODD_LOOP] = "odd_loop",       [REQUIREMENT_EDGE] = "edge",
        [REQUIREMENT_ASSUMPTION] = "assumption",
    };
    return NAMES[kind];
}

/* Any other disjunction can be left with no atom to make true, or can hide an odd loop, as
 * `a ; not not a.` does. */
static bool has_only_atoms(Elements disjunction) {
    for (uint32_t i = 0; i < disjunction.count; i++) {
        if (!literal_is_positive_atom(disjunction.items[i].literal) ||
            disjunction.items[i].condition.count > 0) {
            return false;
        }
    }
    return disjunction.count > 0;
}

bool statement_requires(const Statement *statement, RequirementKind *kind) {
    const Head *head = &statement->head;
    if (statement->kind != STATEMENT_RULE) {
        *kind = REQUIREMENT_EDGE;
        return statement->kind == STATEMENT_EDGE;
    }
    switch (head->kind) {
    case HEAD_AGGREGATE:
        *kind = REQUIREMENT_BOUNDS;
        return head->aggregate->bounds.count > 0;
    case HEAD_DISJUNCTION:
        *kind = REQUIREMENT_DISJUNCTION;
        return !has_only_atoms(head->disjunction);
    default:
        *kind = REQUIREMENT_CONSTRAINT;
        return head->kind == HEAD_NONE || !literal_is_positive_atom(head->literal);
    }
}

ClauseVec test_compile(Compiler *compiler, const Statement *test) {
    ClauseVec clauses = {0};
    if (test->kind == STATEMENT_EDGE) {
        compile_derivations(compiler, test, &clauses);
    } else {
        compile_body(compiler, test, &clauses);
    }
    return clauses;
}

static Requirement requirement_new(Compiler *compiler, RequirementKind kind, Span place,
                                   Text *words, const Statement *test) {
    const Program *program = compiler->program;
    Requirement requirement = {.citation = {.kind = kind, .rule = text_string(words)},
                               .test = ARENA_COPY(compiler->arena, test, 1)};
    if (kind != REQUIREMENT_ASSUMPTION) {
        requirement.citation.file = sources_file_of(program->sources, place)->name;
        requirement.citation.line = sources_line(program->sources, place);
    }
    requirement.clauses = test_compile(compiler, requirement.test);
    requirement.disguised = test_compile(
        compiler, statement_disguised(compiler->arena, program->symbols, requirement.test));
    return requirement;
}

static void add_term(Arena *arena, TermVec *terms, TermKind kind, Symbol symbol) {
    const Term term = {.kind = kind, .symbol = symbol};
    VEC_PUSH(arena, terms, ARENA_COPY(arena, &term, 1));
}

static Literal atom_literal(Arena *arena, Symbols *symbols, Name name, const TermVec *arguments) {
    Term atom = {TERM_FUNCTION, .symbol = name, arguments->count, arguments->items};
    if (arguments->count == 0) {
        atom = (Term){TERM_SYMBOL,
                      .symbol = symbol_function(symbols, (Signature){.name = name}, NULL)};
    }
    return (Literal){LITERAL_ATOM, .atom = ARENA_COPY(arena, &atom, 1)};
}

/* Its arguments are the statement's index, its global variables, and the part's parameter. */
static Literal body_marker(const Compiler *compiler, const Statement *statement) {
    Arena *arena = compiler->arena;
    Symbols *symbols = compiler->program->symbols;
    TermVec arguments = {0};
    add_term(arena, &arguments, TERM_SYMBOL, symbol_number(symbols, (int32_t)statement->index));
    SymbolVec globals = {0};
    statement_global_variables(statement, arena, &globals);
    VEC_EACH (const Name, name, &globals) {
        add_term(arena, &arguments, TERM_VARIABLE, *name);
    }
    if (statement->part->parameter_count > 0) {
        const Signature step = {.name = statement->part->parameters[0]};
        add_term(arena, &arguments, TERM_SYMBOL, symbol_function(symbols, step, NULL));
    }
    return atom_literal(arena, symbols, symbol_string(symbols, slice_of(AUXILIARY "body")),
                        &arguments);
}

static Literal negated(Literal literal) {
    literal.sign = literal.sign == SIGN_NOT ? SIGN_NOT_NOT : SIGN_NOT;
    return literal;
}

static Literal negated_disjunct(Arena *arena, Element element) {
    const Literal literal = negated(*element.literal);
    if (element.condition.count == 0) {
        return literal;
    }
    element.literal = ARENA_COPY(arena, &literal, 1);
    return (Literal){LITERAL_CONDITIONAL, .conditional = ARENA_COPY(arena, &element, 1)};
}

/* In a body, `tuple : literal : condition` is written `tuple : literal, condition`. */
static Literal negated_aggregate(Arena *arena, Aggregate aggregate) {
    Element *elements = ARENA_COPY(arena, aggregate.elements.items, aggregate.elements.count);
    for (uint32_t i = 0; aggregate.function != AGGREGATE_SET && i < aggregate.elements.count; i++) {
        LiteralVec condition = {0};
        VEC_PUSH(arena, &condition, *elements[i].literal);
        VEC_APPEND(arena, &condition, elements[i].condition.items, elements[i].condition.count);
        elements[i].literal = NULL;
        elements[i].condition = (Literals){condition.items, condition.count};
    }
    aggregate.elements.items = elements;
    return (Literal){LITERAL_AGGREGATE, SIGN_NOT, .aggregate = ARENA_COPY(arena, &aggregate, 1)};
}

static Literals test_of_head(const Compiler *compiler, const Statement *statement) {
    Arena *arena = compiler->arena;
    const Head *head = &statement->head;
    LiteralVec test = {0};
    VEC_PUSH(arena, &test, body_marker(compiler, statement));
    if (head->kind == HEAD_LITERAL) {
        VEC_PUSH(arena, &test, negated(*head->literal));
    } else if (head->kind == HEAD_AGGREGATE) {
        VEC_PUSH(arena, &test, negated_aggregate(arena, *head->aggregate));
    }
    for (uint32_t i = 0; head->kind == HEAD_DISJUNCTION && i < head->disjunction.count; i++) {
        VEC_PUSH(arena, &test, negated_disjunct(arena, head->disjunction.items[i]));
    }
    return (Literals){test.items, test.count};
}

/* The syntax tree drops the pairs of an #edge, but after its `#` they read as an atom. */
static Status read_edges(const FragmentParser *fragments, Statement *edge) {
    Text text = text_new(fragments->arena);
    const uint32_t end = edge->body.count > 0 ? edge->body.items[0].span.begin : edge->span.end;
    plain_write_span(&text, fragments->sources, (Span){edge->span.begin, end});
    while (text.bytes[text.length - 1] != ')') {
        text.length--;
    }
    Literal *head = ARENA_NEW(fragments->arena, Literal);
    edge->head = (Head){HEAD_LITERAL, .literal = head};
    return fragment_atom(fragments, "<edge>", text_string(&text) + 1, &head->atom);
}

Status requirement_of_statement(Compiler *compiler, const FragmentParser *fragments,
                                const Statement *statement, RequirementKind kind,
                                Requirement *requirement) {
    const bool is_split = statement->head.kind != HEAD_NONE;
    Statement test = *statement;
    test.label = NULL;
    if (kind == REQUIREMENT_EDGE) {
        TRY(read_edges(fragments, &test));
    } else if (is_split) {
        test.head = (Head){.kind = HEAD_NONE};
        test.body = test_of_head(compiler, statement);
    }
    Text words = text_new(compiler->arena);
    sources_write_compact(&words, compiler->program->sources, statement->span);
    *requirement = requirement_new(compiler, kind, statement->span, &words, &test);
    requirement->statement = statement;
    requirement->is_split = is_split;
    return STATUS_OK;
}

static Statement constraint_of(const Compiler *compiler, const Literal *body, uint32_t count) {
    const Part base = {.name = symbol_string(compiler->program->symbols, slice_of("base"))};
    return (Statement){.body = {ARENA_COPY(compiler->arena, body, count), count},
                       .part = ARENA_COPY(compiler->arena, &base, 1)};
}

Requirement requirement_of_clash(Compiler *compiler, const Predicate *negative) {
    Arena *arena = compiler->arena;
    Symbols *symbols = compiler->program->symbols;
    const Signature signature = negative->signature;
    TermVec variables = {0};
    for (uint32_t i = 1; i <= signature.arity; i++) {
        const char *name = signature.arity == 1 ? "X" : string_format(arena, "X%u", i);
        add_term(arena, &variables, TERM_VARIABLE, symbol_string(symbols, slice_of(name)));
    }
    const Literal positive = atom_literal(arena, symbols, signature.name, &variables);
    const Term minus = {TERM_OPERATION, OPERATOR_MINUS, .argument_count = 1,
                        .arguments = ARENA_COPY(arena, &positive.atom, 1)};
    const Literal both[] = {positive, {LITERAL_ATOM, .atom = ARENA_COPY(arena, &minus, 1)}};
    const Statement test = constraint_of(compiler, both, COUNT_OF(both));
    Text words = text_new(arena);
    statement_write(&words, &(TermWriter){.symbols = symbols}, &test);
    return requirement_new(compiler, REQUIREMENT_CLASH, negative->first_use, &words, &test);
}

/* `not 1 { p(1;2) }`, since `not p(1;2)` would hold as soon as either is false. */
static Literal none_of(const Compiler *compiler, const Term *pattern) {
    Arena *arena = compiler->arena;
    const Literal atom = {LITERAL_ATOM, .atom = pattern};
    const Element element = {.literal = ARENA_COPY(arena, &atom, 1)};
    const Term one = {TERM_SYMBOL, .symbol = symbol_number(compiler->program->symbols, 1)};
    const Bound bound = {RELATION_GREATER_EQUAL, ARENA_COPY(arena, &one, 1)};
    return negated_aggregate(arena, (Aggregate){.bounds = {ARENA_COPY(arena, &bound, 1), 1},
                                                .elements = {ARENA_COPY(arena, &element, 1), 1}});
}

Requirement requirement_of_literal(Compiler *compiler, const Literal *literal) {
    const bool forbids = literal->sign == SIGN_NOT;
    Literal violation = {LITERAL_ATOM, forbids ? SIGN_NONE : SIGN_NOT, .atom = literal->atom};
    if (!forbids && term_find(literal->atom, TERMS_OF_MANY_VALUES | 1U << TERM_VARIABLE) != NULL) {
        violation = none_of(compiler, literal->atom);
    }
    const Statement test = constraint_of(compiler, &violation, 1);
    Text words = text_new(compiler->arena);
    literal_write(&words, &(TermWriter){.symbols = compiler->program->symbols}, literal);
    return requirement_new(compiler, REQUIREMENT_ASSUMPTION, literal->span, &words, &test);
}
