#include "syntax/parse/parser.h"

/* A signature in a pattern becomes one `_` for each argument. */
enum { MOST_ARGUMENTS = 1 << 16 };

void build_directive(Parser *parser, StatementKind kind, uint32_t count) {
    parser->parsed.statement.kind = kind;
    parser->parsed.statement.body = build_literals(parser, count);
}

void build_tuples(Parser *parser, StatementKind kind, uint32_t tuple_count, uint32_t body_count) {
    parser->parsed.statement.head =
        (Head){.kind = HEAD_NONE, .tuples = build_elements(parser, tuple_count)};
    build_directive(parser, kind, body_count);
}

void build_objective(Parser *parser, Span keyword, uint32_t count) {
    parser->parsed.statement.maximises = slice_starts_with(parser_text(parser, keyword), "#max");
    build_tuples(parser, STATEMENT_OPTIMISATION, count, 0);
}

static void build_reading_directive(Parser *parser, Directive directive) {
    parser->parsed.directive = directive;
    build_directive(parser, STATEMENT_OTHER, 0);
}

bool build_is_falsity(const Parser *parser, const Draft *truth) {
    const Slice word = parser_text(parser, truth->term.span);
    return slice_equal(word, slice_of("false")) || slice_equal(word, slice_of("release"));
}

void build_external(Parser *parser, const Draft *atom, uint32_t count, bool starts_false) {
    parser->parsed.statement.starts_false = starts_false;
    const Literal literal = build_atom(parser, atom);
    parser->parsed.statement.head = build_literal_head(parser, &literal);
    build_directive(parser, STATEMENT_EXTERNAL, count);
}

static bool is_operation(const Term *term, Operator operation) {
    return term->kind == TERM_OPERATION && term->operation == operation;
}

static bool is_symbol(const Symbols *symbols, const Term *term, SymbolKind kind) {
    return term->kind == TERM_SYMBOL && symbol_kind(symbols, term->symbol) == kind;
}

/* `-p/2` parses as a division. For any other term, the name is NO_SYMBOL. */
static Signature as_signature(const Symbols *symbols, const Term *term) {
    if (!is_operation(term, OPERATOR_DIVIDE)) {
        return (Signature){0};
    }
    const Term *left = term->arguments[0];
    const Term *name = is_operation(left, OPERATOR_MINUS) ? left->arguments[0] : left;
    if (!is_symbol(symbols, name, KIND_FUNCTION) ||
        !is_symbol(symbols, term->arguments[1], KIND_NUMBER)) {
        return (Signature){0};
    }
    Signature signature = atom_signature(symbols, left);
    const int32_t arity = symbol_number_value(symbols, term->arguments[1]->symbol);
    if (signature.arity > 0 || signature.name == NAME_OF_TUPLES || arity < 0) {
        return (Signature){0};
    }
    signature.arity = (uint32_t)arity;
    return signature;
}

void build_shown_term(Parser *parser, const Draft *term, uint32_t count) {
    parser->parsed.atom = build_kept(parser, term);
    build_directive(parser, STATEMENT_SHOW, count);
}

void build_show(Parser *parser, const Draft *shown) {
    parser->parsed.signature = as_signature(parser->symbols, &shown->term);
    if (parser->parsed.signature.name == NO_SYMBOL) {
        build_shown_term(parser, shown, 0);
    } else {
        build_directive(parser, STATEMENT_SHOW, 0);
    }
}

void build_signature(Parser *parser, Span name, Span arity, bool negative) {
    bool wraps;
    parser->parsed.signature = (Signature){
        build_name(parser, name), scanner_number(parser_text(parser, arity), &wraps), negative};
}

void build_defined(Parser *parser) {
    build_reading_directive(parser, DIRECTIVE_DEFINED);
}

void build_theory_definition(Parser *parser) {
    build_reading_directive(parser, DIRECTIVE_THEORY);
}

void build_definition(Parser *parser, Span name, const Draft *value) {
    const Term *kept = build_kept(parser, value);
    const Term *open =
        term_find(kept, (TERMS_OF_MANY_VALUES & ~(1U << TERM_CALL)) | 1U << TERM_VARIABLE);
    if (open != NULL) {
        parser_fail(
            parser, open->span,
            "a constant has one value, so it cannot hold a variable, a pool or an interval");
    }
    parser->parsed.constant = (Constant){build_name(parser, name), kept};
    build_reading_directive(parser, DIRECTIVE_CONSTANT);
}

static bool reads(const Parser *parser, Span span, const char *word) {
    return slice_equal(parser_text(parser, span), slice_of(word));
}

void build_precedence(Parser *parser, Span word) {
    parser->parsed.overrides = reads(parser, word, "override");
    if (!parser->parsed.overrides && !reads(parser, word, "default")) {
        parser_fail(parser, word, "expected 'default' or 'override'");
    }
}

uint32_t build_push_name(Parser *parser, uint32_t count, Span name) {
    VEC_PUSH(parser->scratch, &parser->names, build_name(parser, name));
    return count + 1;
}

void build_part(Parser *parser, Span name, uint32_t count) {
    const Part part = {build_name(parser, name), PARSER_KEEP(parser, &parser->names, count), count};
    parser->parsed.part = ARENA_COPY(parser->arena, &part, 1);
    build_reading_directive(parser, DIRECTIVE_PART);
}

void build_include(Parser *parser, Span path) {
    parser->parsed.path = build_string(parser, path).term.symbol;
    build_reading_directive(parser, DIRECTIVE_INCLUDE);
}

void build_library_include(Parser *parser, Span name) {
    if (!reads(parser, name, "incmode")) {
        parser_fail(parser, name,
                    "only <incmode> is built in; the name of a file goes in double quotes");
    }
    build_reading_directive(parser, DIRECTIVE_INCMODE);
}

void build_annotation(Parser *parser, const Draft *atom, LabelSlot label, uint32_t count) {
    parser->parsed.atom = build_kept(parser, atom);
    parser->parsed.text = label;
    build_directive(parser, STATEMENT_OTHER, count);
}

static Draft most_general_atom(Parser *parser, Signature signature, Span span) {
    const Draft anything = build_leaf(TERM_ANONYMOUS, NO_SYMBOL, span);
    for (uint32_t i = 0; i < signature.arity; i++) {
        build_push_term(parser, i, &anything);
    }
    build_call(parser, (OpenCall){signature.name, 0}, signature.arity, span);
    const Draft atom = build_pool(parser, TERM_ARGUMENT_POOL, 1, span);
    return signature.negative ? build_unary(parser, OPERATOR_MINUS, &atom, span) : atom;
}

void build_pattern(Parser *parser, const Draft *pattern) {
    const Signature signature = as_signature(parser->symbols, &pattern->term);
    if (signature.arity > MOST_ARGUMENTS) {
        parser_fail(parser, pattern->term.span, "a signature may have up to 65,536 arguments");
    } else if (signature.name != NO_SYMBOL) {
        const Draft atom = most_general_atom(parser, signature, pattern->term.span);
        parser->parsed.atom = build_kept(parser, &atom);
    } else if (parser->start == TOKEN_START_TERM) {
        parser->parsed.atom = build_kept(parser, pattern);
    } else {
        parser->parsed.atom = build_atom(parser, pattern).atom;
    }
}
