#include "syntax/parse/parser.h"

Name build_name(Parser *parser, Span span) {
    return symbol_string(parser->symbols, parser_text(parser, span));
}

static bool has_letter_digit(Slice digits) {
    for (size_t i = strlen("0x"); i < digits.length; i++) {
        if (digits.bytes[i] > '9') {
            return true;
        }
    }
    return false;
}

Draft build_number(Parser *parser, Span span) {
    if (parser->hexadecimal.begin == 0 && has_letter_digit(parser_text(parser, span))) {
        parser->hexadecimal = span;
    }
    bool wraps;
    const int32_t number = (int32_t)scanner_number(parser_text(parser, span), &wraps);
    if (wraps && !parser->has_wrapped) {
        parser->has_wrapped = true;
        diagnose(
            parser->diagnostics, SEVERITY_WARNING, sources_locate(parser->sources, span),
            "numbers wrap around at clingo's 32 bits; this is the first that does, and becomes %d",
            number);
    }
    return build_leaf(TERM_SYMBOL, symbol_number(parser->symbols, number), span);
}

static Slice unescape(Text *out, Slice escaped) {
    text_clear(out);
    for (size_t i = 0; i < escaped.length; i++) {
        const bool is_escape = escaped.bytes[i] == '\\';
        i += is_escape;
        if (is_escape && escaped.bytes[i] == 'n') {
            text_put_char(out, '\n');
        } else {
            text_put_char(out, escaped.bytes[i]);
        }
    }
    return text_slice(out);
}

Draft build_string(Parser *parser, Span span) {
    Slice text = parser_text(parser, (Span){span.begin + 1, span.end - 1});
    if (memchr(text.bytes, '\\', text.length) != NULL) {
        text = unescape(&parser->string, text);
    }
    return build_leaf(TERM_SYMBOL, symbol_string(parser->symbols, text), span);
}

Draft build_variable(Parser *parser, Span span) {
    return build_leaf(TERM_VARIABLE, build_name(parser, span), span);
}

Draft build_constant(Parser *parser, Span span) {
    const Signature signature = {.name = build_name(parser, span)};
    Draft draft = build_leaf(TERM_SYMBOL, symbol_function(parser->symbols, signature, NULL), span);
    draft.shape = SHAPE_FUNCTION;
    return draft;
}

uint32_t build_push_term(Parser *parser, uint32_t count, const Draft *draft) {
    VEC_PUSH(parser->scratch, &parser->terms, *draft);
    return count + 1;
}

const Term *build_kept(Parser *parser, const Draft *draft) {
    return ARENA_COPY(parser->arena, &draft->term, 1);
}

/* They stay valid until the next push. */
static const Draft *pop_terms(Parser *parser, uint32_t count) {
    parser->terms.count -= count;
    return count > 0 ? parser->terms.items + parser->terms.count : NULL;
}

static Terms keep_all(Parser *parser, const Draft *drafts, uint32_t count) {
    const Term **items = ARENA_ARRAY(parser->arena, const Term *, count);
    for (uint32_t i = 0; i < count; i++) {
        items[i] = build_kept(parser, &drafts[i]);
    }
    return (Terms){items, count};
}

Terms build_terms(Parser *parser, uint32_t count) {
    return keep_all(parser, pop_terms(parser, count), count);
}

static uint32_t depth_above(Parser *parser, const Draft *drafts, uint32_t count, Span span) {
    uint32_t depth = 0;
    for (uint32_t i = 0; i < count; i++) {
        depth = drafts[i].depth >= depth ? drafts[i].depth + 1 : depth;
    }
    if (depth > DEEPEST_TERM) {
        parser_fail_too_deep(parser, span);
    }
    return depth;
}

/* Completes `term` with its arguments. */
static Draft compound(Parser *parser, Term term, const Draft *arguments, uint32_t count) {
    term.arguments = keep_all(parser, arguments, count).items;
    term.argument_count = count;
    return (Draft){.term = term, .depth = depth_above(parser, arguments, count, term.span)};
}

static Draft function(Parser *parser, Name name, uint32_t count, Span span) {
    const Draft *arguments = pop_terms(parser, count);
    parser->names.count = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (arguments[i].term.kind != TERM_SYMBOL) {
            const Term term = {.kind = TERM_FUNCTION, .symbol = name, .span = span};
            return compound(parser, term, arguments, count);
        }
        VEC_PUSH(parser->scratch, &parser->names, arguments[i].term.symbol);
    }
    const Signature signature = {.name = name, .arity = count};
    const Symbol symbol = symbol_function(parser->symbols, signature, parser->names.items);
    Draft draft = build_leaf(TERM_SYMBOL, symbol, span);
    draft.depth = depth_above(parser, arguments, count, span);
    return draft;
}

OpenCall build_call(Parser *parser, OpenCall call, uint32_t count, Span span) {
    const Draft draft = function(parser, call.name, count, span);
    return (OpenCall){call.name, build_push_term(parser, call.count, &draft)};
}

void build_tuple(Parser *parser, uint32_t count, Span span) {
    build_call(parser, (OpenCall){NAME_OF_TUPLES, 0}, count, span);
}

void build_parenthesised(Parser *parser, uint32_t count, Span span) {
    if (count != 1) {
        build_tuple(parser, count, span);
    }
}

Draft build_pool(Parser *parser, TermKind kind, uint32_t count, Span span) {
    const Draft *alternatives = pop_terms(parser, count);
    Draft draft = count == 1
                      ? *alternatives
                      : compound(parser, (Term){.kind = kind, .span = span}, alternatives, count);
    draft.term.span = span;
    draft.shape = kind == TERM_ARGUMENT_POOL ? SHAPE_FUNCTION : SHAPE_OTHER;
    return draft;
}

static Term operation_term(Operator operation, Span span) {
    return (Term){.kind = TERM_OPERATION, .operation = operation, .span = span};
}

Draft build_unary(Parser *parser, Operator operation, const Draft *operand, Span span) {
    const Term *term = &operand->term;
    if (operation == OPERATOR_MINUS && term->kind == TERM_SYMBOL &&
        symbol_kind(parser->symbols, term->symbol) == KIND_NUMBER) {
        const uint32_t number = (uint32_t)symbol_number_value(parser->symbols, term->symbol);
        return build_leaf(TERM_SYMBOL, symbol_number(parser->symbols, (int32_t)-number), span);
    }
    Draft draft = compound(parser, operation_term(operation, span), operand, 1);
    if (operation == OPERATOR_MINUS && operand->shape == SHAPE_FUNCTION) {
        draft.shape = SHAPE_NEGATED_FUNCTION;
    }
    return draft;
}

Draft build_absolute(Parser *parser, uint32_t count, Span inside, Span span) {
    const Draft operand = build_pool(parser, TERM_POOL, count, inside);
    return build_unary(parser, OPERATOR_ABSOLUTE, &operand, span);
}

Draft build_binary(Parser *parser, Operator operation, const Draft *left, const Draft *right,
                   Span span) {
    return compound(parser, operation_term(operation, span), (Draft[]){*left, *right}, 2);
}

Draft build_interval(Parser *parser, const Draft *low, const Draft *high, Span span) {
    return compound(parser, (Term){.kind = TERM_INTERVAL, .span = span}, (Draft[]){*low, *high}, 2);
}

Draft build_script_call(Parser *parser, const Draft *function, Span span) {
    parser_note_name(parser, &parser->functions, &function->term);
    return compound(parser, (Term){.kind = TERM_CALL, .span = span}, function, 1);
}
