/* Runs the grammar on the tokens of one statement or one fragment. */
#ifndef SYNTAX_PARSE_PARSER_H
#define SYNTAX_PARSE_PARSER_H

#include "syntax/parse/scanner.h"

/* A statement that the loader must act on. */
typedef enum {
    DIRECTIVE_NONE,
    DIRECTIVE_CONSTANT,
    DIRECTIVE_PART,
    DIRECTIVE_INCLUDE,
    DIRECTIVE_INCMODE,
    DIRECTIVE_DEFINED,
    DIRECTIVE_THEORY,
} Directive;

/* The outcome of a parse. Only the fields that concern its input are set. */
typedef struct {
    Statement statement; /* also holds a lone label, and the body of an annotation */
    Span label_mark;     /* the colons after a label */
    Directive directive;
    Constant constant;
    bool overrides;      /* the constant is not a mere default */
    const Part *part;    /* DIRECTIVE_PART */
    Symbol path;         /* DIRECTIVE_INCLUDE */
    Signature signature; /* of #show or #defined */
    const Term *atom;    /* of an annotation, a pattern or an assignment; or a shown term */
    LabelSlot text;      /* of %!trace */
    bool words_absence;  /* its atom is under `not` */
} Parsed;

struct Parser {
    Arena *arena; /* for the syntax tree */
    Arena *scratch;
    Symbols *symbols;
    const Sources *sources;
    Diagnostics *diagnostics;

    const SourceFile *file;
    const Token *tokens;
    uint32_t token_count;
    uint32_t taken; /* tokens that the grammar has seen, `start` included */
    TokenKind start;

    /* The items of the lists that are still open. */
    VEC(Draft) terms;
    VEC(Bound) bounds;
    VEC(Literal) literals;
    VEC(Element) elements;
    VEC(const CausalTerm *) causal_terms;
    VEC(LabelSlot) slots;
    SymbolVec names;
    uint32_t nesting;                  /* parentheses open in a causal term */
    Span top;                          /* the last `⊤` */
    Text string;                       /* for unescaping */
    bool has_wrapped;                  /* a number was too large, which is said only once */
    Span hexadecimal;                  /* as in Program */
    SymbolVec functions, theory_atoms; /* as in Host and Theory, and in `arena` */

    Parsed parsed;
    VEC(const Term *) atoms; /* every atom that the input mentions */
    Status status;
    uint32_t resume; /* after a missing dot, the token that starts the next statement; else 0 */
};

/* Its working memory is a child of `arena`, which parser_free gives back. */
Parser *parser_new(Arena *arena, Symbols *symbols, const Sources *sources,
                   Diagnostics *diagnostics);
void parser_free(Parser *parser);

/* Parses the tokens as what `start` announces, into `parser->parsed`. It reports at most one error.
 * A token of kind TOKEN_END, which tells where the input ends, must follow them. */
Status parser_run(Parser *parser, TokenKind start, const SourceFile *file, const Token *tokens,
                  uint32_t count);

/* The same for a stretch of text, whose final dot only a statement needs. With `dots_apply`, the
 * other dots mean `·`. */
Status parser_run_on_text(Parser *parser, TokenKind start, Span span, bool dots_apply);

/* Reports bad input and ends the parse, unless it has failed already. */
void parser_fail(Parser *parser, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void parser_fail_too_deep(Parser *parser, Span span);

static inline Slice parser_text(const Parser *parser, Span span) {
    return source_file_text(parser->file, span);
}

static inline TokenKind parser_next_token(Parser *parser, Span *span) {
    if (parser->status != STATUS_OK) {
        return TOKEN_SYNTAX_error; /* stops the grammar without a second message */
    }
    const uint32_t place = parser->taken++;
    const Token *token = &parser->tokens[place > 0 ? place - 1 : 0];
    *span = token->span;
    return place > 0 ? token->kind : parser->start;
}

static inline void parser_note_name(Parser *parser, SymbolVec *names, const Term *function) {
    const Name name = atom_signature(parser->symbols, function).name;
    if (!ids_contain(names->items, names->count, name)) {
        VEC_PUSH(parser->arena, names, name);
    }
}

/* Takes the top `length` items off a stack, and gives them a place in the syntax tree. */
#define PARSER_KEEP(parser, stack, length)                                                         \
    ((length) == 0                                                                                 \
         ? NULL                                                                                    \
         : ARENA_COPY((parser)->arena, (stack)->items + ((stack)->count -= (length)), (length)))

#endif
