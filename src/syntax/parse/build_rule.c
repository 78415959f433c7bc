#include "syntax/parse/parser.h"
#include "syntax/parse/syntax_error.h"

Literal build_atom(Parser *parser, const Draft *atom) {
    if (atom->shape == SHAPE_OTHER) {
        syntax_error_not_an_atom(parser, &atom->term);
    }
    const Term *kept = build_kept(parser, atom);
    VEC_PUSH(parser->scratch, &parser->atoms, kept);
    return (Literal){.kind = LITERAL_ATOM, .span = kept->span, .atom = kept};
}

Literal build_comparison(Parser *parser, const Draft *left, uint32_t count, Span span) {
    const Bounds chain = {PARSER_KEEP(parser, &parser->bounds, count), count};
    return (Literal){
        .kind = LITERAL_COMPARISON, .span = span, .comparison = {build_kept(parser, left), chain}};
}

Literal build_boolean(bool truth, Span span) {
    return (Literal){.kind = LITERAL_BOOLEAN, .span = span, .truth = truth};
}

Literal build_top(Parser *parser, Span span) {
    parser->top = span;
    return build_boolean(true, span);
}

Literal build_signed(Sign sign, Literal literal, Span span) {
    literal.sign = sign;
    literal.span = span;
    return literal;
}

Literal build_aggregate_literal(Sign sign, const Aggregate *aggregate, Span span) {
    return (Literal){.kind = LITERAL_AGGREGATE, .sign = sign, .span = span, .aggregate = aggregate};
}

uint32_t build_push_bound(Parser *parser, uint32_t count, Relation relation, const Draft *term) {
    VEC_PUSH(parser->scratch, &parser->bounds, (Bound){relation, build_kept(parser, term)});
    return count + 1;
}

uint32_t build_push_literal(Parser *parser, uint32_t count, const Literal *literal) {
    VEC_PUSH(parser->scratch, &parser->literals, *literal);
    return count + 1;
}

Literals build_literals(Parser *parser, uint32_t count) {
    return (Literals){PARSER_KEEP(parser, &parser->literals, count), count};
}

void build_element(Parser *parser, uint32_t term_count, const Literal *literal,
                   uint32_t condition_count, Span span) {
    const Element element = {
        .tuple = build_terms(parser, term_count),
        .literal = literal != NULL ? ARENA_COPY(parser->arena, literal, 1) : NULL,
        .condition = build_literals(parser, condition_count),
        .span = span,
    };
    VEC_PUSH(parser->scratch, &parser->elements, element);
}

Elements build_elements(Parser *parser, uint32_t count) {
    return (Elements){PARSER_KEEP(parser, &parser->elements, count), count};
}

void build_conditional(Parser *parser, const Literal *literal, uint32_t count, Span span) {
    build_element(parser, 0, literal, count, span);
    const Literal conditional = {
        .kind = LITERAL_CONDITIONAL, .span = span, .conditional = build_elements(parser, 1).items};
    build_push_literal(parser, 0, &conditional);
}

Aggregate *build_aggregate(Parser *parser, AggregateFunction function, uint32_t count, Span span) {
    return ARENA_MAKE(parser->arena, Aggregate, .function = function,
                      .elements = build_elements(parser, count), .span = span);
}

Aggregate *build_bounded(Parser *parser, Bound left, Aggregate *aggregate, Bound right) {
    const Bound both[] = {left, right};
    const uint32_t first = left.term != NULL ? 0 : 1;
    const uint32_t count = (right.term != NULL ? 2 : 1) - first;
    aggregate->bounds = (Bounds){ARENA_COPY(parser->arena, both + first, count), count};
    return aggregate;
}

/* `p <- q.` is valid clingo, though hardly ever what its author meant. */
static void warn_of_arrow(Parser *parser, const Literal *head) {
    if (head->kind != LITERAL_COMPARISON) {
        return;
    }
    const uint32_t right = head->comparison.chain.items[0].term->span.begin;
    const Span arrow = {right - 1, right + 1};
    if (slice_equal(parser_text(parser, arrow), slice_of("<-"))) {
        diagnose(parser->diagnostics, SEVERITY_WARNING, sources_locate(parser->sources, arrow),
                 "'<-' is read as 'less than minus'; a rule is written with ':-'");
    }
}

Head build_literal_head(Parser *parser, const Literal *literal) {
    warn_of_arrow(parser, literal);
    return (Head){.kind = HEAD_LITERAL, .literal = ARENA_COPY(parser->arena, literal, 1)};
}

Head build_disjunction(Parser *parser, uint32_t count) {
    warn_of_arrow(parser, parser->elements.items[parser->elements.count - count].literal);
    return (Head){.kind = HEAD_DISJUNCTION, .disjunction = build_elements(parser, count)};
}

void build_rule(Parser *parser, Head head, uint32_t count) {
    /* `p ← ⊤` is how the paper writes a fact. */
    const bool is_top = count == 1 && VEC_LAST(&parser->literals).kind == LITERAL_BOOLEAN &&
                        VEC_LAST(&parser->literals).span.begin == parser->top.begin;
    parser->parsed.statement.head = head;
    build_directive(parser, STATEMENT_RULE, is_top ? 0 : count);
}
