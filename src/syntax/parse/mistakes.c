#include "syntax/parse/mistakes.h"

#include "base/spelling.h"
#include "base/utf8.h"

#include <ctype.h>

#define GRINGO_3 "this is gringo 3 syntax, which clingo no longer reads; "
#define AS_OPERATOR GRINGO_3 "write |X|, X**Y, X/Y and X\\Y"
#define NO_FRACTIONS "clingo has only whole numbers; an interval has two dots, as in 1..5"
#define NO_CSP "constraint variables ($ and #disjoint) are not supported"

typedef struct {
    const char *written, *message;
} Correction;

static const Correction KEYWORD_ADVICE[] = {
    {"#disjoint", NO_CSP},
    {"#hide", GRINGO_3 "list what to show with '#show p/1.', or hide everything with '#show.'"},
    {"#domain", GRINGO_3 "add the domain atom to the body of each rule that uses its variable"},
    {"#compute", GRINGO_3 "write constraints such as ':- not p.'"},
    {"#base", GRINGO_3 "write '#program base.'"},
    {"#cumulative", GRINGO_3 "write '#include <incmode>.' and '#program step(t).'"},
    {"#volatile", GRINGO_3 "write '#include <incmode>.' and '#program check(t).'"},
    {"#begin_lua", GRINGO_3 "write '#script (lua)' and '#end.'"},
    {"#abs", AS_OPERATOR},
    {"#pow", AS_OPERATOR},
    {"#div", AS_OPERATOR},
    {"#mod", AS_OPERATOR},
    {"#avg", GRINGO_3 "use #sum and #count"},
    {"#even", GRINGO_3 "write N = #count { ... }, N \\ 2 = 0"},
    {"#odd", GRINGO_3 "write N = #count { ... }, N \\ 2 = 1"},
};

static const char *const KEYWORDS[] = {
    "#const",   "#count",    "#defined",  "#edge", "#external", "#false",  "#heuristic",
    "#include", "#maximize", "#minimize", "#max",  "#min",      "#inf",    "#program",
    "#project", "#show",     "#sum",      "#sup",  "#true",     "#script", "#theory",
};

static void unknown_keyword(Parser *parser, Span span) {
    Speller speller = {.written = parser_text(parser, span)};
    for (size_t i = 0; i < COUNT_OF(KEYWORD_ADVICE); i++) {
        if (slice_equal(speller.written, slice_of(KEYWORD_ADVICE[i].written))) {
            parser_fail(parser, span, "%s", KEYWORD_ADVICE[i].message);
        }
    }
    for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++) {
        speller_offer(&speller, slice_of(KEYWORDS[i]));
    }
    if (speller.nearest.bytes != NULL) {
        parser_fail(parser, span, "unknown directive '%.*s'; did you mean '%.*s'?",
                    SLICE_ARGS(speller.written), SLICE_ARGS(speller.nearest));
    }
    parser_fail(parser, span, "unknown directive '%.*s'; a comment starts with '%%'",
                SLICE_ARGS(utf8_prefix(speller.written, 40)));
}

/* Each entry stands for any one of its characters. */
static const Correction CHARACTER_ADVICE[] = {
    {"“”„‟«»″", "this is a typographic quote; strings need the straight quote \""},
    {"‘’‚‛′´`'", "strings need straight double quotes, \"like this\""},
    {"–—−‐‑", "this is a typographic dash; write the ASCII minus sign -"},
    {"…", "this is a typographic ellipsis; an interval has two dots, as in 1..5"},
    {"≠≤≥", "comparisons are written !=, <= and >="},
    {"∨", "a disjunction is written with ';'"},
    {"!", "negation is written 'not', and inequality '!='"},
    {"$", NO_CSP},
};

static void stray_character(Parser *parser, Span span) {
    Slice text = parser_text(parser, span);
    const char *character = slice_copy(parser->scratch, text);
    for (size_t i = 0; i < COUNT_OF(CHARACTER_ADVICE); i++) {
        if (strstr(CHARACTER_ADVICE[i].written, character) != NULL) {
            parser_fail(parser, span, "%s", CHARACTER_ADVICE[i].message);
        }
    }
    const uint32_t code_point = utf8_take(&text);
    if (code_point < 0x80) {
        parser_fail(parser, span, "unexpected control character U+%04X", code_point);
    }
    parser_fail(parser, span, "'%s' (U+%04X) can stand only in a string or a comment", character,
                code_point);
}

static void open_string(Parser *parser, Span span) {
    const char *text = slice_copy(parser->scratch, parser_text(parser, span));
    parser_fail(parser, span, "this string has no closing quote on its line%s",
                strstr(text, "”") != NULL ? "; the typographic quote ” does not close it" : "");
}

void mistakes_of_spelling(Parser *parser, uint32_t place) {
    const Span span = parser->tokens[place].span;
    switch (parser->tokens[place].kind) {
    case TOKEN_SCRIPT:
        parser_fail(parser, (Span){span.begin, span.begin + (uint32_t)strlen("#script")},
                    "a #script cannot stand here; is the dot before it missing?");
        break;
    case TOKEN_UNKNOWN_KEYWORD:
        unknown_keyword(parser, span);
        break;
    case TOKEN_STRAY:
    case TOKEN_BANG:
        stray_character(parser, span);
        break;
    case TOKEN_PADDED_NUMBER:
        parser_fail(parser, span, "a number cannot start with 0");
        break;
    case TOKEN_MISESCAPED_STRING:
        parser_fail(parser, span, "in a string, a backslash must start \\\\, \\\" or \\n");
        break;
    case TOKEN_OPEN_STRING:
        open_string(parser, span);
        break;
    case TOKEN_OPEN_COMMENT:
        parser_fail(parser, (Span){span.begin, span.begin + 2},
                    "this comment is never closed; within it, each '%%*' needs its own '*%%', and "
                    "any other '%%' hides the rest of its line");
        break;
    default:
        break;
    }
}

/* Neighbouring tokens, of which one was unexpected. */
typedef struct {
    TokenKind first, second;
    bool touch;
    const char *message;
} Pair;

#define AS_WEIGHTS GRINGO_3 "write weights in braces, as in #sum { W,X : p(X,W) }"

static const Pair PAIRS[] = {
    {TOKEN_SUM, TOKEN_LEFT_BRACKET, false, AS_WEIGHTS},
    {TOKEN_MIN, TOKEN_LEFT_BRACKET, false, AS_WEIGHTS},
    {TOKEN_MAX, TOKEN_LEFT_BRACKET, false, AS_WEIGHTS},
    {TOKEN_NUMBER, TOKEN_LEFT_BRACKET, false, AS_WEIGHTS},
    {TOKEN_OPTIMISE, TOKEN_LEFT_BRACKET, false, GRINGO_3 "write #minimize { W@P,X : p(X,W) }"},
    {TOKEN_COLON, TOKEN_EQUAL, true, GRINGO_3 "an assignment is written '='"},
    {TOKEN_SEMICOLON, TOKEN_SEMICOLON, true, GRINGO_3 "a pool is written with one ';'"},
    {TOKEN_BACKSLASH, TOKEN_PLUS, true, "this is Prolog's negation; write 'not'"},
    {TOKEN_BACKSLASH, TOKEN_EQUAL, true, "this is Prolog's inequality; write '!='"},
    {TOKEN_EQUAL, TOKEN_LESS, true, "'at most' is written '<='"},
    {TOKEN_EQUAL, TOKEN_GREATER, true, "'at least' is written '>='"},
    {TOKEN_QUESTION, TOKEN_MINUS, true, "clingo has no queries; name the atom on the command line"},
    {TOKEN_SLASH, TOKEN_SLASH, true, "a comment starts with '%', and division is written '/'"},
    {TOKEN_SLASH, TOKEN_STAR, true, "a block comment is written %* like this *%"},
};

static void mistaken_pair(Parser *parser, const Token *first) {
    const Token *second = first + 1;
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        if (PAIRS[i].first == first->kind && PAIRS[i].second == second->kind &&
            (!PAIRS[i].touch || first->span.end == second->span.begin)) {
            parser_fail(parser, span_join(first->span, second->span), "%s", PAIRS[i].message);
        }
    }
}

void mistakes_of_pairs(Parser *parser, uint32_t place) {
    if (place > 0) {
        mistaken_pair(parser, &parser->tokens[place - 1]);
    }
    if (place < parser->token_count) {
        mistaken_pair(parser, &parser->tokens[place]);
    }
}

void mistakes_of_fractions(Parser *parser, Span term) {
    if (term.begin < parser->file->begin + 2) {
        return;
    }
    const Span around = {term.begin - 2, term.begin + 1};
    const char *text = parser_text(parser, around).bytes;
    if (isdigit((unsigned char)text[0]) && text[1] == '.' && isdigit((unsigned char)text[2])) {
        parser_fail(parser, around, NO_FRACTIONS);
    }
}

static bool has_colon_before(const Parser *parser, uint32_t place) {
    while (place > 0 && parser->tokens[place - 1].kind != TOKEN_COLON) {
        place--;
    }
    return place > 0;
}

static void mistaken_separator(Parser *parser, uint32_t place) {
    const Token *token = &parser->tokens[place];
    const TokenKind before = token[-1].kind;
    const bool follows_atom = before == TOKEN_NAME || before == TOKEN_RIGHT_PARENTHESIS;
    const Token *open = token_enclosing_bracket(parser->tokens, place);
    const TokenKind bracket = open != NULL ? open->kind : TOKEN_END;
    if (follows_atom && token->kind == TOKEN_COMMA && bracket == TOKEN_LEFT_BRACE) {
        parser_fail(parser, token->span,
                    "elements in braces are separated by ';' (a ',' here is gringo 3 syntax)");
    } else if (follows_atom && token->kind == TOKEN_COLON && bracket != TOKEN_LEFT_PARENTHESIS &&
               has_colon_before(parser, place)) {
        parser_fail(parser, token->span,
                    "unexpected ':'; the literals of a condition are separated by ',' (a second "
                    "':' is gringo 3 syntax)");
    }
}

void mistakes_of_dialect(Parser *parser, uint32_t place) {
    const Token *token = &parser->tokens[place];
    mistakes_of_pairs(parser, place);
    if (token->kind == TOKEN_LEFT_BRACKET && (place == 0 || token[-1].kind != TOKEN_DOT)) {
        parser_fail(parser, token->span,
                    "unexpected '['; clingo has no lists, and aggregates take braces (square "
                    "brackets are gringo 3 syntax)");
    } else if (place > 0 && token->kind == TOKEN_DOT && token[-1].kind == TOKEN_NUMBER &&
               token[1].kind == TOKEN_NUMBER) {
        parser_fail(parser, span_join(token[-1].span, token[1].span), NO_FRACTIONS);
    } else if (place > 0) {
        mistaken_separator(parser, place);
    }
}
