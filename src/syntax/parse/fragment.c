#include "syntax/parse/fragment.h"

#include "syntax/parse/parser.h"

/* Parses `span`, and leaves the outcome in `parsed`. */
static Status parse(const FragmentParser *fragments, TokenKind start, Span span, Parsed *parsed) {
    Parser *parser = parser_new(fragments->arena, fragments->symbols, fragments->sources,
                                fragments->diagnostics);
    const bool dots_apply = start == TOKEN_START_LABEL || start == TOKEN_START_ASSIGNMENT;
    const Status status = parser_run_on_text(parser, start, span, dots_apply);
    *parsed = parser->parsed;
    parser_free(parser);
    return status;
}

static Status parse_argument(const FragmentParser *parser, TokenKind start, const char *origin,
                             const char *text, Parsed *parsed) {
    const SourceFile *file;
    TRY(sources_add(parser->sources, origin, slice_of(text), false, &file));
    return parse(parser, start, source_file_span(file), parsed);
}

static Status refuse(const FragmentParser *parser, Span span, const char *message) {
    return FAIL(parser->diagnostics, STATUS_BAD_INPUT, sources_locate(parser->sources, span), "%s",
                message);
}

Status fragment_atom(const FragmentParser *parser, const char *origin, const char *text,
                     const Term **atom) {
    Parsed parsed;
    TRY(parse_argument(parser, TOKEN_START_PATTERN, origin, text, &parsed));
    *atom = parsed.atom;
    return STATUS_OK;
}

/* The tokens between two commas that are outside all parentheses. */
typedef struct {
    Span span; /* without a leading `not` */
    Span negation;
    bool compares;
} GoalPart;

typedef VEC(GoalPart) GoalPartVec;

static GoalPartVec split_goal(Arena *arena, const SourceFile *file, Span whole) {
    Scanner *scanner = scanner_new(arena, file, whole, NULL);
    GoalPartVec parts = {0};
    VEC_PUSH(arena, &parts, (GoalPart){.span = whole});
    int32_t depth = 0;
    bool is_first = true;
    for (Token token; (token = scanner_next(scanner)).kind != TOKEN_END;) {
        GoalPart *part = &VEC_LAST(&parts);
        if (is_first && token.kind == TOKEN_NOT) {
            *part = (GoalPart){{token.span.end, whole.end}, .negation = token.span};
        }
        depth += token_nesting(token.kind);
        part->compares |= depth == 0 && token_is_relation(token.kind);
        is_first = depth == 0 && token.kind == TOKEN_COMMA;
        if (is_first) {
            part->span.end = token.span.begin;
            VEC_PUSH(arena, &parts, (GoalPart){.span = {token.span.end, whole.end}});
        }
    }
    return parts;
}

static Status parse_goal_part(const FragmentParser *parser, GoalPart part, TokenKind start,
                              Literal *literal) {
    const bool is_negated = part.negation.begin != 0;
    const Span whole = {is_negated ? part.negation.begin : part.span.begin, part.span.end};
    Parsed parsed;
    if (part.compares) {
        TRY(parse(parser, TOKEN_START_LITERALS, whole, &parsed));
        *literal = parsed.statement.body.items[0];
        return STATUS_OK;
    }
    TRY(parse(parser, start, part.span, &parsed));
    const Span span = parsed.atom->span;
    *literal = (Literal){LITERAL_ATOM, is_negated ? SIGN_NOT : SIGN_NONE,
                         is_negated ? span_join(part.negation, span) : span, .atom = parsed.atom};
    const Term *several = term_find(parsed.atom, TERM_POOLS | 1U << TERM_INTERVAL);
    return is_negated && several != NULL
               ? refuse(parser, several->span,
                        "under 'not', this could mean some or all; write each atom, or '_' for any")
               : STATUS_OK;
}

static Status parse_goal(const FragmentParser *parser, Span span, bool allows_terms,
                         Literals *literals) {
    const GoalPartVec parts =
        split_goal(parser->arena, sources_file_of(parser->sources, span), span);
    Literal *items = ARENA_ARRAY(parser->arena, Literal, parts.count);
    bool has_atom = false;
    for (uint32_t i = 0; i < parts.count; i++) {
        TRY(parse_goal_part(parser, parts.items[i],
                            allows_terms ? TOKEN_START_TERM : TOKEN_START_PATTERN, &items[i]));
        has_atom |= items[i].kind == LITERAL_ATOM;
    }
    *literals = (Literals){items, parts.count};
    return has_atom ? STATUS_OK : refuse(parser, items[0].span, "expected an atom");
}

Status fragment_goal(const FragmentParser *parser, const char *origin, const char *text,
                     bool allows_terms, Literals *literals) {
    const SourceFile *file;
    TRY(sources_add(parser->sources, origin, slice_of(text), false, &file));
    return parse_goal(parser, source_file_span(file), allows_terms, literals);
}

Status fragment_body(const FragmentParser *parser, Span span, bool allows_terms, Literals *body) {
    FragmentParser quiet = *parser;
    quiet.diagnostics = &(Diagnostics){.arena = parser->arena};
    Parsed parsed;
    if (parse(&quiet, TOKEN_START_BODY, span, &parsed) != STATUS_OK &&
        parse_goal(&quiet, span, allows_terms, body) == STATUS_OK) {
        return STATUS_OK;
    }
    TRY(parse(parser, TOKEN_START_BODY, span, &parsed));
    *body = parsed.statement.body;
    return STATUS_OK;
}

Status fragment_literals(const FragmentParser *parser, const char *origin, const char *text,
                         Literals *literals) {
    Parsed parsed;
    TRY(parse_argument(parser, TOKEN_START_LITERALS, origin, text, &parsed));
    *literals = parsed.statement.body;
    for (uint32_t i = 0; i < literals->count; i++) {
        const Literal *literal = &literals->items[i];
        if (literal->kind != LITERAL_ATOM || literal->sign == SIGN_NOT_NOT) {
            return refuse(parser, literal->span, "expected an atom, or 'not' and an atom");
        }
        const Term *variable = term_find(literal->atom, 1U << TERM_VARIABLE);
        if (variable != NULL) {
            return refuse(parser, variable->span,
                          "a variable has no value here; write a value, or '_' for any");
        }
    }
    return STATUS_OK;
}

static Status ground(const FragmentParser *parser, const Term *term, Symbol *symbol);

static Status ground_function(const FragmentParser *parser, const Term *term, Symbol *symbol) {
    Symbol *arguments = ARENA_ARRAY(parser->arena, Symbol, term->argument_count);
    for (uint32_t i = 0; i < term->argument_count; i++) {
        TRY(ground(parser, term->arguments[i], &arguments[i]));
    }
    *symbol = symbol_function(parser->symbols, atom_signature(parser->symbols, term), arguments);
    return STATUS_OK;
}

/* The symbol that `term` spells. The parser leaves minus signs unfolded, since they may stand
 * before constants. */
static Status ground(const FragmentParser *parser, const Term *term, Symbol *symbol) {
    if (term->kind == TERM_SYMBOL) {
        *symbol = term->symbol;
        return STATUS_OK;
    }
    if (term->kind == TERM_FUNCTION) {
        return ground_function(parser, term, symbol);
    }
    if (term->kind == TERM_OPERATION && term->operation == OPERATOR_MINUS) {
        TRY(ground(parser, term->arguments[0], symbol));
        if (symbol_kind(parser->symbols, *symbol) == KIND_FUNCTION) {
            Signature signature = symbol_signature(parser->symbols, *symbol);
            signature.negative = !signature.negative;
            *symbol = symbol_function(parser->symbols, signature,
                                      symbol_arguments(parser->symbols, *symbol));
            return STATUS_OK;
        }
    }
    return refuse(parser, term->span, "expected a value, without variables or arithmetic");
}

static Status ground_label(const FragmentParser *parser, const WrittenLabel *label,
                           GroundCausalTerm *term) {
    Label *slots = ARENA_ARRAY(parser->arena, Label, label->slot_count);
    Span *spans = ARENA_ARRAY(parser->arena, Span, label->slot_count);
    for (uint32_t i = 0; i < label->slot_count; i++) {
        TRY(ground(parser, label->slots[i].term, &slots[i]));
        spans[i] = label->slots[i].term->span;
    }
    *term = (GroundCausalTerm){label->term, slots, spans, label->slot_count};
    return STATUS_OK;
}

Status fragment_causal_term(const FragmentParser *parser, const char *origin, const char *text,
                            GroundCausalTerm *term) {
    Parsed parsed;
    TRY(parse_argument(parser, TOKEN_START_LABEL, origin, text, &parsed));
    return ground_label(parser, parsed.statement.label, term);
}

static Status add_assignment(const FragmentParser *parser, Span line, AssignmentVec *assignments) {
    Parsed parsed;
    TRY(parse(parser, TOKEN_START_ASSIGNMENT, line, &parsed));
    Assignment assignment = {.span = span_join(parsed.atom->span, parsed.statement.label->span)};
    TRY(ground(parser, parsed.atom, &assignment.atom));
    TRY(ground_label(parser, parsed.statement.label, &assignment.value));
    VEC_PUSH(parser->arena, assignments, assignment);
    return STATUS_OK;
}

static Status add_assignments(const FragmentParser *parser, const SourceFile *file,
                              Scanner *scanner, AssignmentVec *assignments) {
    Span line = {0}; /* its tokens so far */
    for (Token token = {.kind = TOKEN_ANNOTATION}; token.kind != TOKEN_END;) {
        token = scanner_next(scanner);
        if (line.begin != 0) {
            const Slice gap = source_file_text(file, (Span){line.end, token.span.begin});
            if (token.kind == TOKEN_END || memchr(gap.bytes, '\n', gap.length) != NULL) {
                TRY(add_assignment(parser, line, assignments));
                line = (Span){0};
            }
        }
        if (token.kind != TOKEN_ANNOTATION) {
            line = span_join(line.begin != 0 ? line : token.span, token.span);
        }
    }
    return STATUS_OK;
}

Status fragment_interpretation(const FragmentParser *parser, const SourceFile *file,
                               AssignmentVec *assignments) {
    Arena *scratch = arena_new(parser->arena);
    Scanner *scanner = scanner_new(scratch, file, source_file_span(file), NULL);
    const Status status = add_assignments(parser, file, scanner, assignments);
    arena_free(scratch);
    return status;
}
