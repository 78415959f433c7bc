#include "syntax/parse/parser.h"

enum { LAST_ASCII = 0x7F };

/* Whether the token is a term whose value grounding may supply. */
static bool read_leaf(Parser *parser, const Token *token, Draft *leaf) {
    if (token->kind == TOKEN_VARIABLE) {
        *leaf = build_variable(parser, token->span);
    } else if (token->kind == TOKEN_NUMBER) {
        *leaf = build_number(parser, token->span);
    } else if (token->kind == TOKEN_NAME && token[1].kind != TOKEN_LEFT_PARENTHESIS) {
        *leaf = build_constant(parser, token->span);
    } else {
        return false;
    }
    return true;
}

static uint32_t push_text(Parser *parser, uint32_t count, Slice text, Span span) {
    const Draft piece = build_leaf(TERM_THEORY, symbol_string(parser->symbols, text), span);
    return build_push_term(parser, count, &piece);
}

/* The tokens in `span`, which the grammar has already taken. */
static Draft theory_term(Parser *parser, Span span) {
    const Token *token = &parser->tokens[parser->taken - 2];
    while (token->span.begin > span.begin) {
        token--;
    }
    uint32_t count = 0;
    for (; token->span.begin < span.end; token++) {
        if (token->span.begin > span.begin && token[-1].span.end < token->span.begin) {
            count = push_text(parser, count, slice_of(" "), token->span);
        }
        if ((unsigned char)parser_text(parser, token->span).bytes[0] > LAST_ASCII) {
            parser_fail(
                parser, token->span,
                "a theory has its own operators, so the paper's signs cannot stand in its terms");
        }
        Draft leaf;
        count = read_leaf(parser, token, &leaf)
                    ? build_push_term(parser, count, &leaf)
                    : push_text(parser, count, parser_text(parser, token->span), token->span);
    }
    Draft whole = build_leaf(TERM_THEORY, NAME_OF_TUPLES, span);
    whole.term.arguments = build_terms(parser, count).items;
    whole.term.argument_count = count;
    return whole;
}

void build_theory_element(Parser *parser, Span tuple, uint32_t condition_count, Span span) {
    const Draft term = theory_term(parser, tuple);
    build_element(parser, build_push_term(parser, 0, &term), NULL, condition_count, span);
}

Literal build_theory_atom(Parser *parser, const Draft *name, uint32_t count, Span guard,
                          Span span) {
    parser_note_name(parser, &parser->theory_atoms, &name->term);
    TheoryAtom atom = {build_kept(parser, name), build_elements(parser, count), .span = span};
    if (guard.begin < guard.end) {
        const Draft term = theory_term(parser, guard);
        atom.guard = build_kept(parser, &term);
    }
    return (Literal){LITERAL_THEORY, .span = span, .theory = ARENA_COPY(parser->arena, &atom, 1)};
}

/* Its truth is observed for each value of its variables, so those must determine it. */
Literal build_theory_literal(Parser *parser, Sign sign, Literal atom, Span span) {
    const Term *several = term_find(atom.theory->name, TERMS_OF_MANY_VALUES);
    if (several != NULL) {
        parser_fail(parser, several->span,
                    "in a body, causaldbg needs the name of a theory atom to have one value; write "
                    "a variable here, and give it its values with '='");
    }
    return build_signed(sign, atom, span);
}
