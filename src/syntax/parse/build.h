/* The grammar's actions. Those that take a count take that many items off one of the parser's
 * stacks; those named build_push_ put one on, and return the new length of its list. */
#ifndef SYNTAX_PARSE_BUILD_H
#define SYNTAX_PARSE_BUILD_H

#include "syntax/ast.h"

typedef struct Parser Parser;

/* Only `p(X)` and `-p(X)` are atoms, though `(p(X))` is the same term. */
typedef enum { SHAPE_OTHER, SHAPE_FUNCTION, SHAPE_NEGATED_FUNCTION } AtomForm;

/* A term that has no memory of its own yet, and will need none if it is folded into a symbol. */
typedef struct {
    Term term;
    uint32_t depth;
    AtomForm shape;
} Draft;

/* The alternatives of `f(a;b,c)` so far. */
typedef struct {
    Name name;
    uint32_t count;
} OpenCall;

#define NO_BOUND ((Bound){0})

/* Terms */

static inline Draft build_leaf(TermKind kind, Symbol symbol, Span span) {
    return (Draft){.term = {.kind = kind, .symbol = symbol, .span = span}};
}

Name build_name(Parser *parser, Span span);
Draft build_number(Parser *parser, Span span);
Draft build_string(Parser *parser, Span span);
Draft build_variable(Parser *parser, Span span);
Draft build_constant(Parser *parser, Span span);
Draft build_unary(Parser *parser, Operator operation, const Draft *operand, Span span);
Draft build_binary(Parser *parser, Operator operation, const Draft *left, const Draft *right,
                   Span span);
Draft build_interval(Parser *parser, const Draft *low, const Draft *high, Span span);
Draft build_absolute(Parser *parser, uint32_t count, Span inside, Span span);
Draft build_script_call(Parser *parser, const Draft *function, Span span);

/* A pool of one alternative is that alternative. */
Draft build_pool(Parser *parser, TermKind kind, uint32_t count, Span span);

/* These three leave their term on the stack. */
OpenCall build_call(Parser *parser, OpenCall call, uint32_t count, Span span);
void build_tuple(Parser *parser, uint32_t count, Span span);
void build_parenthesised(Parser *parser, uint32_t count, Span span);

uint32_t build_push_term(Parser *parser, uint32_t count, const Draft *draft);
const Term *build_kept(Parser *parser, const Draft *draft);
Terms build_terms(Parser *parser, uint32_t count);

/* Rules */

Literal build_atom(Parser *parser, const Draft *atom);
Literal build_comparison(Parser *parser, const Draft *left, uint32_t count, Span span);
Literal build_boolean(bool truth, Span span);
Literal build_top(Parser *parser, Span span);
Literal build_signed(Sign sign, Literal literal, Span span);
Literal build_aggregate_literal(Sign sign, const Aggregate *aggregate, Span span);
uint32_t build_push_bound(Parser *parser, uint32_t count, Relation relation, const Draft *term);
uint32_t build_push_literal(Parser *parser, uint32_t count, const Literal *literal);
Literals build_literals(Parser *parser, uint32_t count);

/* These two leave their result on its stack. */
void build_element(Parser *parser, uint32_t term_count, const Literal *literal,
                   uint32_t condition_count, Span span);
void build_conditional(Parser *parser, const Literal *literal, uint32_t count, Span span);

Elements build_elements(Parser *parser, uint32_t count);
Aggregate *build_aggregate(Parser *parser, AggregateFunction function, uint32_t count, Span span);
Aggregate *build_bounded(Parser *parser, Bound left, Aggregate *aggregate, Bound right);
Head build_literal_head(Parser *parser, const Literal *literal);
Head build_disjunction(Parser *parser, uint32_t count);
void build_rule(Parser *parser, Head head, uint32_t count);

/* Theory atoms. A span that is empty stands for a missing guard. */

void build_theory_element(Parser *parser, Span tuple, uint32_t condition_count, Span span);
Literal build_theory_atom(Parser *parser, const Draft *name, uint32_t count, Span guard, Span span);
Literal build_theory_literal(Parser *parser, Sign sign, Literal atom, Span span);
void build_theory_definition(Parser *parser);

/* Directives, annotations and patterns */

void build_directive(Parser *parser, StatementKind kind, uint32_t count);
void build_defined(Parser *parser);
void build_tuples(Parser *parser, StatementKind kind, uint32_t tuple_count, uint32_t body_count);
void build_objective(Parser *parser, Span keyword, uint32_t count);
bool build_is_falsity(const Parser *parser, const Draft *truth);
void build_external(Parser *parser, const Draft *atom, uint32_t count, bool starts_false);
void build_show(Parser *parser, const Draft *shown);
void build_shown_term(Parser *parser, const Draft *term, uint32_t count);
void build_signature(Parser *parser, Span name, Span arity, bool negative);
void build_definition(Parser *parser, Span name, const Draft *value);
void build_precedence(Parser *parser, Span word);
uint32_t build_push_name(Parser *parser, uint32_t count, Span name);
void build_part(Parser *parser, Span name, uint32_t count);
void build_include(Parser *parser, Span path);
void build_library_include(Parser *parser, Span name);
void build_annotation(Parser *parser, const Draft *atom, LabelSlot label, uint32_t count);
void build_pattern(Parser *parser, const Draft *pattern);

/* Labels. Causal terms stay on their stack until build_label. */

void build_causal_label(Parser *parser, Draft label);
void build_causal_number(Parser *parser, Span span);
void build_causal_opening(Parser *parser, Span span);
void build_causal_operation(Parser *parser, CausalTermKind kind, uint32_t count);
void build_label(Parser *parser, Span span);
void build_labelled(Parser *parser, Span mark, Span rule);
LabelSlot build_template(Parser *parser, Span string, uint32_t count);
void build_text_label(Parser *parser, LabelSlot text, Span span);

#endif
