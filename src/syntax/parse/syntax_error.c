/* Explanations are tried from the most specific to the most general. The first that fails the
 * parse is the one reported. */
#include "syntax/parse/syntax_error.h"

#include "base/utf8.h"
#include "syntax/parse/mistakes.h"

enum { LONGEST_QUOTE = 40 };

typedef struct {
    Parser *parser;
    uint32_t place; /* of the unexpected token */
    const Expected *expected;
    uint32_t expected_count;
} ParseFailure;

static bool expects(const ParseFailure *failure, TokenKind kind) {
    for (uint32_t i = 0; i < failure->expected_count; i++) {
        if (failure->expected[i].kind == kind) {
            return true;
        }
    }
    return false;
}

static bool is_statement(const Parser *parser) {
    return parser->start == TOKEN_START_STATEMENT || parser->start == TOKEN_START_LABELLED;
}

static const char *quoted(const Parser *parser, Span span) {
    const Slice whole = parser_text(parser, span);
    const Slice shown = utf8_prefix(whole, LONGEST_QUOTE);
    Text text = text_new(parser->scratch);
    text_put_char(&text, '\'');
    utf8_put_printable(&text, shown);
    text_put(&text, shown.length < whole.length ? "…'" : "'");
    return text_string(&text);
}

/* The last bracket before the unexpected token that is still open there, or NULL. */
static const Token *open_bracket(const ParseFailure *failure) {
    return token_enclosing_bracket(failure->parser->tokens, failure->place);
}

/* A statement that could have ended runs into the next line, or into the end of the file. */
static void explain_missing_dot(const ParseFailure *failure) {
    Parser *parser = failure->parser;
    const Token *token = &parser->tokens[failure->place];
    if (parser->status != STATUS_OK || !is_statement(parser) || failure->place == 0 ||
        !(expects(failure, TOKEN_DOT) || expects(failure, TOKEN_LABELS)) ||
        token->kind == TOKEN_DOT || open_bracket(failure) != NULL) {
        return;
    }
    const Span after = {token[-1].span.end, token[-1].span.end};
    const Slice gap = parser_text(parser, (Span){after.end, token->span.begin});
    if (token->kind == TOKEN_END) {
        parser_fail(parser, after, "missing '.': the last statement needs a dot at its end");
    } else if (memchr(gap.bytes, '\n', gap.length) != NULL &&
               token_can_end_literal(token[-1].kind)) {
        parser_fail(parser, after, "missing '.': this statement needs a dot%s before %s on line %u",
                    expects(failure, TOKEN_COMMA) && !expects(failure, TOKEN_IF) ? ", or a comma,"
                                                                                 : "",
                    quoted(parser, token->span), sources_line(parser->sources, token->span));
        parser->resume = failure->place;
    }
}

static void explain_open_bracket(const ParseFailure *failure) {
    Parser *parser = failure->parser;
    const TokenKind kind = parser->tokens[failure->place].kind;
    const Token *bracket = open_bracket(failure);
    const bool could_close =
        expects(failure, TOKEN_RIGHT_PARENTHESIS) || expects(failure, TOKEN_RIGHT_BRACE);
    if (bracket != NULL && could_close &&
        (kind == TOKEN_END || kind == TOKEN_DOT || kind == TOKEN_IF)) {
        parser_fail(parser, bracket->span, "this %s is never closed",
                    quoted(parser, bracket->span));
    }
}

static void explain_label(const ParseFailure *failure) {
    Parser *parser = failure->parser;
    const Token *token = &parser->tokens[failure->place];
    const bool wants_label = expects(failure, TOKEN_STRING) && expects(failure, TOKEN_NUMBER);
    if (token->kind == TOKEN_VARIABLE && wants_label) {
        parser_fail(parser, token->span,
                    "a variable alone cannot be a label; make it an argument, as in r(%.*s)",
                    SLICE_ARGS(parser_text(parser, token->span)));
    } else if (token->kind == TOKEN_LABELS && failure->place > 0 && is_statement(parser)) {
        parser_fail(parser, token->span,
                    "unexpected '::'; a label stands at the start of a rule, so is the dot before "
                    "it missing?");
    } else if (failure->place > 0 && token[-1].kind == TOKEN_LABELS &&
               (token->kind == TOKEN_WEAK_IF ||
                slice_starts_with(parser_text(parser, token->span), "#"))) {
        parser_fail(parser, token->span, "only a fact, a rule or a constraint can have a label");
    }
}

static void explain_capital(const ParseFailure *failure) {
    Parser *parser = failure->parser;
    const Token *token = &parser->tokens[failure->place];
    if (failure->place > 0 && token->kind == TOKEN_LEFT_PARENTHESIS &&
        token[-1].kind == TOKEN_VARIABLE) {
        parser_fail(parser, token[-1].span,
                    "%s is a variable; the name of a predicate or a function starts with a "
                    "lower-case letter",
                    quoted(parser, token[-1].span));
    }
}

static const char *end_of_input(const Parser *parser) {
    return is_statement(parser) ? "the end of the statement" : "the end of the text";
}

/* The operand of an operator or of a comparison. */
static bool follows_operand(const ParseFailure *failure) {
    return expects(failure, TOKEN_STAR) || expects(failure, TOKEN_GREATER_EQUAL);
}

/* One phrase for the many tokens that can start a construct, or NULL. */
static const char *expected_construct(const ParseFailure *failure) {
    if (follows_operand(failure)) {
        return NULL;
    }
    if (expects(failure, TOKEN_IF) && expects(failure, TOKEN_NOT)) {
        return expects(failure, TOKEN_SHOW) ? "a statement" : "a rule";
    }
    if (expects(failure, TOKEN_NOT)) {
        return "a literal";
    }
    if (expects(failure, TOKEN_VARIABLE)) {
        return failure->parser->start == TOKEN_START_PATTERN && failure->place == 0 ? "an atom"
                                                                                    : "a term";
    }
    if (expects(failure, TOKEN_NAME) && expects(failure, TOKEN_NUMBER)) {
        return "a label";
    }
    return NULL;
}

/* So much can go on with an operand that only what can end it is named. */
static bool is_worth_saying(const ParseFailure *failure, TokenKind kind) {
    const bool ends = kind == TOKEN_END || kind == TOKEN_DOT || kind == TOKEN_COMMA ||
                      kind == TOKEN_SEMICOLON || kind == TOKEN_IF || kind == TOKEN_LABELS ||
                      kind == TOKEN_RIGHT_PARENTHESIS || kind == TOKEN_RIGHT_BRACE ||
                      kind == TOKEN_RIGHT_BRACKET ||
                      (kind == TOKEN_BAR && !expects(failure, TOKEN_DOT));
    return ends || !follows_operand(failure);
}

static const char *spelling_of(const Parser *parser, Expected expected) {
    if (expected.kind == TOKEN_END) {
        return end_of_input(parser);
    }
    const bool is_description = strchr(expected.spelling, ' ') != NULL;
    return is_description ? expected.spelling
                          : string_format(parser->scratch, "'%s'", expected.spelling);
}

static const char *expectation(const ParseFailure *failure) {
    const char *construct = expected_construct(failure);
    if (construct != NULL) {
        return construct;
    }
    VEC(const char *) words = {0};
    Arena *scratch = failure->parser->scratch;
    if (expects(failure, TOKEN_STAR) && !expects(failure, TOKEN_COMMA) &&
        !expects(failure, TOKEN_SEMICOLON)) {
        VEC_PUSH(scratch, &words, "an operator");
    }
    for (uint32_t i = 0; i < failure->expected_count; i++) {
        if (is_worth_saying(failure, failure->expected[i].kind)) {
            VEC_PUSH(scratch, &words, spelling_of(failure->parser, failure->expected[i]));
        }
    }
    Text text = text_new(scratch);
    for (uint32_t i = 0; i < words.count; i++) {
        text_put(&text, i == 0 ? "" : i + 1 < words.count ? ", " : " or ");
        text_put(&text, words.items[i]);
    }
    return text_string(&text);
}

static void explain_expectation(const ParseFailure *failure) {
    Parser *parser = failure->parser;
    const Token *token = &parser->tokens[failure->place];
    parser_fail(parser, token->span, "expected %s, but found %s", expectation(failure),
                token->kind == TOKEN_END ? end_of_input(parser) : quoted(parser, token->span));
}

/* The last token that the grammar was given. */
static uint32_t last_place(const Parser *parser) {
    return parser->taken - 2;
}

void syntax_error_report(Parser *parser, const Expected *expected, uint32_t count) {
    const ParseFailure failure = {parser, last_place(parser), expected, count};
    mistakes_of_spelling(parser, failure.place);
    mistakes_of_dialect(parser, failure.place);
    explain_missing_dot(&failure);
    explain_open_bracket(&failure);
    explain_label(&failure);
    explain_capital(&failure);
    explain_expectation(&failure);
}

void syntax_error_not_an_atom(Parser *parser, const Term *term) {
    const uint32_t next = last_place(parser);
    mistakes_of_pairs(parser, next);
    mistakes_of_fractions(parser, term->span);
    const char *advice = "an atom is a name with optional arguments, such as p(X)";
    if (term->kind == TERM_VARIABLE) {
        advice = "a name that starts with a capital letter is a variable";
    } else if (parser->tokens[next].kind == TOKEN_COLON &&
               term->span.begin == parser->tokens[0].span.begin) {
        advice = "if it is a label, write '::' after it";
    }
    parser_fail(parser, term->span, "%s is not an atom; %s", quoted(parser, term->span), advice);
}
