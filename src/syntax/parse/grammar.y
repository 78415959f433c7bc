/* clingo's language, versions 5.4 to 5.8, with labels and annotations.
 *
 * Each call parses one statement or one fragment, which a first, made-up token announces. That
 * keeps causal terms apart from clingo's terms, whose operators they share but not their
 * precedence. The value of a list is its length: its items wait on a stack of the Parser. */

%require "3.6"
%expect 0
%define api.pure full
%define api.prefix {syntax_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type union
%define api.location.type {Span}
%define parse.error custom
/* Unlike LALR, it never reduces on a wrong token, so an error knows exactly what could follow. */
%define lr.type canonical-lr
%locations
%param {Parser *p}

%code requires {
#include "syntax/parse/build.h"
}

%code {
#include "syntax/parse/parser.h"
#include "syntax/parse/syntax_error.h"

#define YYLLOC_DEFAULT(span, parts, count)                                                         \
    ((span) = (count) > 0 ? span_join(YYRHSLOC(parts, 1), YYRHSLOC(parts, count))                  \
                          : (Span){YYRHSLOC(parts, 0).end, YYRHSLOC(parts, 0).end})
#define YYMALLOC(size) arena_alloc(p->scratch, (size), 1)
#define YYFREE(memory) ((void)(memory))
/* Lists are left-recursive, so only nesting can fill the stack: bison's one other error. */
#define YYMAXDEPTH (10 * DEEPEST_TERM)
#define syntax_error(span, p, message) parser_fail_too_deep(p, *(span))
#define syntax_lex(value, span, p) parser_next_token(p, span)
}

%token END 0 "the end"
%token NAME "a name" VARIABLE "a variable" ANONYMOUS "_" NUMBER "a number" STRING "a string"
%token NOT "not" INFIMUM "#inf" SUPREMUM "#sup" TRUE "#true" FALSE "#false" TOP "⊤"
%token COUNT "#count" SUM "#sum" SUM_PLUS "#sum+" MIN "#min" MAX "#max" OPTIMISE "#minimize"
%token CONST "#const" DEFINED "#defined" EDGE "#edge" EXTERNAL "#external" HEURISTIC "#heuristic"
%token INCLUDE "#include" PROGRAM "#program" PROJECT "#project" SHOW "#show" THEORY "#theory"
%token DOT "." COMMA "," SEMICOLON ";" COLON ":" IF ":-" WEAK_IF ":~" LABELS "::" BAR "|" AT "@"
%token LEFT_PARENTHESIS "(" RIGHT_PARENTHESIS ")" LEFT_BRACE "{" RIGHT_BRACE "}"
%token LEFT_BRACKET "[" RIGHT_BRACKET "]"
%token EQUAL "=" NOT_EQUAL "!=" LESS "<" LESS_EQUAL "<=" GREATER ">" GREATER_EQUAL ">="
%token DOTS ".." CARET "^" QUESTION "?" AMPERSAND "&" PLUS "+" MINUS "-" STAR "*" SLASH "/"
%token BACKSLASH "\\" POWER "**" TILDE "~" APPLY "·" BANG "!" OPERATOR "an operator"

/* No rule takes these. */
%token ANNOTATION SCRIPT UNKNOWN_KEYWORD STRAY PADDED_NUMBER MISESCAPED_STRING OPEN_STRING
%token OPEN_COMMENT

%token START_STATEMENT START_LABELLED START_LABEL START_TRACE_RULE START_TRACE START_SELECTION
%token START_NOTHING START_PATTERN START_TERM START_LITERALS START_CONSTANT START_ASSIGNMENT
%token START_BODY

%left ".."
%left "^"
%left "?"
%left "&"
%left "+" "-"
%left "*" "/" "\\"
%right "**"
%precedence PREFIX

%type <Draft> term function atom priority
%type <OpenCall> call
%type <uint32_t> terms optional_terms tuples alternatives chain literals condition optional_condition body
%type <uint32_t> optional_body body_prefix directive_body annotation_body disjunction disjuncts
%type <uint32_t> set_elements body_elements head_elements parameters names sum product application
%type <uint32_t> weight weights optional_weights edges theory_elements
%type <Relation> relation
%type <Literal> literal unsigned_literal body_literal theory_atom
%type <Head> head
%type <AggregateFunction> aggregate_function
%type <Aggregate *> set body_braces head_braces body_aggregate head_aggregate
%type <Bound> left_bound right_bound
%type <LabelSlot> text
%type <bool> starts_false

%%

input
    : START_STATEMENT statement                     { p->parsed.statement.span = @2; }
    | START_LABELLED label "::" rule                { build_labelled(p, @3, @4); }
    | START_LABEL label
    | START_TRACE_RULE "{" text "}"                 { build_text_label(p, $3, @$); }
    | START_TRACE trace
    | START_SELECTION selection
    | START_NOTHING
    | START_PATTERN term                            { build_pattern(p, &$2); }
    | START_TERM term                               { build_pattern(p, &$2); }
    | START_LITERALS literals                       { p->parsed.statement.body = build_literals(p, $2); }
    | START_BODY body                               { p->parsed.statement.body = build_literals(p, $2); }
    | START_CONSTANT constant
    | START_ASSIGNMENT atom "=" label               { p->parsed.atom = build_kept(p, &$2); }
    ;

/* Terms */

term
    : function
    | NUMBER                                        { $$ = build_number(p, @1); }
    | STRING                                        { $$ = build_string(p, @1); }
    | VARIABLE                                      { $$ = build_variable(p, @1); }
    | "_"                                           { $$ = build_leaf(TERM_ANONYMOUS, NO_SYMBOL, @1); }
    | "#inf"                                        { $$ = build_leaf(TERM_SYMBOL, SYMBOL_INFIMUM, @1); }
    | "#sup"                                        { $$ = build_leaf(TERM_SYMBOL, SYMBOL_SUPREMUM, @1); }
    | "@" function                                  { $$ = build_script_call(p, &$2, @$); }
    | "(" tuples ")"                                { $$ = build_pool(p, TERM_POOL, $2, @$); }
    | "|" alternatives "|"                          { $$ = build_absolute(p, $2, @2, @$); }
    | "-" term %prec PREFIX                         { $$ = build_unary(p, OPERATOR_MINUS, &$2, @$); }
    | "~" term %prec PREFIX                         { $$ = build_unary(p, OPERATOR_COMPLEMENT, &$2, @$); }
    | term ".." term                                { $$ = build_interval(p, &$1, &$3, @$); }
    | term "^" term                                 { $$ = build_binary(p, OPERATOR_XOR, &$1, &$3, @$); }
    | term "?" term                                 { $$ = build_binary(p, OPERATOR_OR, &$1, &$3, @$); }
    | term "&" term                                 { $$ = build_binary(p, OPERATOR_AND, &$1, &$3, @$); }
    | term "+" term                                 { $$ = build_binary(p, OPERATOR_ADD, &$1, &$3, @$); }
    | term "-" term                                 { $$ = build_binary(p, OPERATOR_SUBTRACT, &$1, &$3, @$); }
    | term "*" term                                 { $$ = build_binary(p, OPERATOR_MULTIPLY, &$1, &$3, @$); }
    | term "/" term                                 { $$ = build_binary(p, OPERATOR_DIVIDE, &$1, &$3, @$); }
    | term "\\" term                                { $$ = build_binary(p, OPERATOR_MODULO, &$1, &$3, @$); }
    | term "**" term                                { $$ = build_binary(p, OPERATOR_POWER, &$1, &$3, @$); }
    ;

function
    : NAME                                          { $$ = build_constant(p, @1); }
    | call ")"                                      { $$ = build_pool(p, TERM_ARGUMENT_POOL, $1.count, @$); }
    ;

call
    : NAME "(" optional_terms                       { $$ = build_call(p, (OpenCall){build_name(p, @1), 0}, $3, @3); }
    | call ";" optional_terms                       { $$ = build_call(p, $1, $3, @3); }
    ;

atom
    : function
    | "-" function                                  { $$ = build_unary(p, OPERATOR_MINUS, &$2, @$); }
    ;

tuples
    : tuple                                         { $$ = 1; }
    | tuples ";" tuple                              { $$ = $1 + 1; }
    ;

tuple
    : optional_terms                                { build_parenthesised(p, $1, @$); }
    | ","                                           { build_tuple(p, 0, @$); }
    | terms ","                                     { build_tuple(p, $1, @$); }
    ;

alternatives
    : term                                          { $$ = build_push_term(p, 0, &$1); }
    | alternatives ";" term                         { $$ = build_push_term(p, $1, &$3); }
    ;

terms
    : term                                          { $$ = build_push_term(p, 0, &$1); }
    | terms "," term                                { $$ = build_push_term(p, $1, &$3); }
    ;

optional_terms: %empty { $$ = 0; } | terms;

/* Literals */

relation
    : "="                                           { $$ = RELATION_EQUAL; }
    | "!="                                          { $$ = RELATION_NOT_EQUAL; }
    | "<"                                           { $$ = RELATION_LESS; }
    | "<="                                          { $$ = RELATION_LESS_EQUAL; }
    | ">"                                           { $$ = RELATION_GREATER; }
    | ">="                                          { $$ = RELATION_GREATER_EQUAL; }
    ;

chain
    : relation term                                 { $$ = build_push_bound(p, 0, $1, &$2); }
    | chain relation term                           { $$ = build_push_bound(p, $1, $2, &$3); }
    ;

unsigned_literal
    : term                                          { $$ = build_atom(p, &$1); }
    | term chain                                    { $$ = build_comparison(p, &$1, $2, @$); }
    | "#true"                                       { $$ = build_boolean(true, @1); }
    | "⊤"                                           { $$ = build_top(p, @1); }
    | "#false"                                      { $$ = build_boolean(false, @1); }
    ;

literal
    : unsigned_literal
    | "not" unsigned_literal                        { $$ = build_signed(SIGN_NOT, $2, @$); }
    | "not" "not" unsigned_literal                  { $$ = build_signed(SIGN_NOT_NOT, $3, @$); }
    ;

literals
    : literal                                       { $$ = build_push_literal(p, 0, &$1); }
    | literals "," literal                          { $$ = build_push_literal(p, $1, &$3); }
    ;

condition: ":" { $$ = 0; } | ":" literals { $$ = $2; };

optional_condition: %empty { $$ = 0; } | condition;

/* Aggregates */

aggregate_function
    : "#count"                                      { $$ = AGGREGATE_COUNT; }
    | "#sum"                                        { $$ = AGGREGATE_SUM; }
    | "#sum+"                                       { $$ = AGGREGATE_SUM_PLUS; }
    | "#min"                                        { $$ = AGGREGATE_MIN; }
    | "#max"                                        { $$ = AGGREGATE_MAX; }
    ;

set_element: literal optional_condition             { build_element(p, 0, &$1, $2, @$); };

body_element
    : terms optional_condition                      { build_element(p, $1, NULL, $2, @$); }
    | condition                                     { build_element(p, 0, NULL, $1, @$); }
    ;

head_element
    : terms ":" literal optional_condition          { build_element(p, $1, &$3, $4, @$); }
    | ":" literal optional_condition                { build_element(p, 0, &$2, $3, @$); }
    ;

set_elements: set_element { $$ = 1; } | set_elements ";" set_element { $$ = $1 + 1; };
body_elements: body_element { $$ = 1; } | body_elements ";" body_element { $$ = $1 + 1; };
head_elements: head_element { $$ = 1; } | head_elements ";" head_element { $$ = $1 + 1; };

set
    : "{" "}"                                       { $$ = build_aggregate(p, AGGREGATE_SET, 0, @$); }
    | "{" set_elements "}"                          { $$ = build_aggregate(p, AGGREGATE_SET, $2, @$); }
    ;

body_braces
    : set
    | aggregate_function "{" "}"                    { $$ = build_aggregate(p, $1, 0, @$); }
    | aggregate_function "{" body_elements "}"      { $$ = build_aggregate(p, $1, $3, @$); }
    ;

head_braces
    : set
    | aggregate_function "{" "}"                    { $$ = build_aggregate(p, $1, 0, @$); }
    | aggregate_function "{" head_elements "}"      { $$ = build_aggregate(p, $1, $3, @$); }
    ;

left_bound
    : term                                          { $$ = (Bound){RELATION_GREATER_EQUAL, build_kept(p, &$1)}; }
    | term relation                                 { $$ = (Bound){relation_mirrored($2), build_kept(p, &$1)}; }
    ;

right_bound
    : %empty                                        { $$ = NO_BOUND; }
    | term                                          { $$ = (Bound){RELATION_LESS_EQUAL, build_kept(p, &$1)}; }
    | relation term                                 { $$ = (Bound){$1, build_kept(p, &$2)}; }
    ;

body_aggregate
    : body_braces right_bound                       { $$ = build_bounded(p, NO_BOUND, $1, $2); }
    | left_bound body_braces right_bound            { $$ = build_bounded(p, $1, $2, $3); }
    ;

head_aggregate
    : head_braces right_bound                       { $$ = build_bounded(p, NO_BOUND, $1, $2); }
    | left_bound head_braces right_bound            { $$ = build_bounded(p, $1, $2, $3); }
    ;

/* Theory atoms. Only the theory knows its operators, so its terms are balanced runs of tokens. */

theory_operator
    : "=" | "!=" | "<" | "<=" | ">" | ">=" | ".." | "^" | "?" | "&" | "+" | "-" | "*" | "/" | "\\"
    | "**" | "~" | "|" | "@" | "!" | "::" | ":~" | OPERATOR
    ;

theory_piece
    : theory_operator | NAME | VARIABLE | NUMBER | STRING | "not" | "#inf" | "#sup"
    | "(" enclosed ")" | "[" enclosed "]" | "{" enclosed "}"
    ;

enclosed: %empty | enclosed theory_piece | enclosed "," | enclosed ";" | enclosed ":";
theory_tuple: theory_piece | theory_tuple theory_piece | theory_tuple ",";
guard: theory_operator | guard theory_piece;

theory_element
    : theory_tuple optional_condition               { build_theory_element(p, @1, $2, @$); }
    | condition                                     { build_element(p, 0, NULL, $1, @$); }
    ;

theory_elements: theory_element { $$ = 1; } | theory_elements ";" theory_element { $$ = $1 + 1; };
optional_guard: %empty | guard;

theory_atom
    : "&" function                                  { $$ = build_theory_atom(p, &$2, 0, (Span){0}, @$); }
    | "&" function "{" "}" optional_guard           { $$ = build_theory_atom(p, &$2, 0, @5, @$); }
    | "&" function "{" theory_elements "}" optional_guard
                                                    { $$ = build_theory_atom(p, &$2, $4, @6, @$); }
    ;

/* Rules. A comma after a condition continues it, so only a semicolon can follow one. */

body_literal
    : literal
    | body_aggregate                                { $$ = build_aggregate_literal(SIGN_NONE, $1, @$); }
    | "not" body_aggregate                          { $$ = build_aggregate_literal(SIGN_NOT, $2, @$); }
    | "not" "not" body_aggregate                    { $$ = build_aggregate_literal(SIGN_NOT_NOT, $3, @$); }
    | theory_atom                                   { $$ = build_theory_literal(p, SIGN_NONE, $1, @$); }
    | "not" theory_atom                             { $$ = build_theory_literal(p, SIGN_NOT, $2, @$); }
    | "not" "not" theory_atom                       { $$ = build_theory_literal(p, SIGN_NOT_NOT, $3, @$); }
    ;

conditional: literal condition                      { build_conditional(p, &$1, $2, @$); };

body_prefix
    : %empty                                        { $$ = 0; }
    | body_prefix body_literal ","                  { $$ = build_push_literal(p, $1, &$2); }
    | body_prefix body_literal ";"                  { $$ = build_push_literal(p, $1, &$2); }
    | body_prefix conditional ";"                   { $$ = $1 + 1; }
    ;

body
    : body_prefix body_literal                      { $$ = build_push_literal(p, $1, &$2); }
    | body_prefix conditional                       { $$ = $1 + 1; }
    ;

optional_body: %empty { $$ = 0; } | body;

bare_disjunct: literal                              { build_element(p, 0, &$1, 0, @$); };
full_disjunct: literal ":" literals                 { build_element(p, 0, &$1, $3, @$); };
empty_disjunct: literal ":"                         { build_element(p, 0, &$1, 0, @$); };

separated_disjunct
    : bare_disjunct "," | bare_disjunct ";" | bare_disjunct "|"
    | full_disjunct ";" | full_disjunct "|"
    | empty_disjunct ";"
    ;

disjuncts: separated_disjunct { $$ = 1; } | disjuncts separated_disjunct { $$ = $1 + 1; };

conditional_disjunct: full_disjunct | empty_disjunct;

disjunction
    : conditional_disjunct                          { $$ = 1; }
    | disjuncts conditional_disjunct                { $$ = $1 + 1; }
    | disjuncts bare_disjunct                       { $$ = $1 + 1; }
    ;

head
    : literal                                       { $$ = build_literal_head(p, &$1); }
    | theory_atom                                   { $$ = build_literal_head(p, &$1); }
    | disjunction                                   { $$ = build_disjunction(p, $1); }
    | head_aggregate                                { $$ = (Head){.kind = HEAD_AGGREGATE, .aggregate = $1}; }
    ;

rule
    : head "."                                      { build_rule(p, $1, 0); }
    | head ":-" optional_body "."                   { build_rule(p, $1, $3); }
    | ":-" optional_body "."                        { build_rule(p, (Head){.kind = HEAD_NONE}, $2); }
    ;

/* Directives. What only clingo needs is checked and dropped. */

statement
    : rule
    | ":~" optional_body "." "[" weight "]"         { build_element(p, $5, NULL, 0, @5);
                                                      build_tuples(p, STATEMENT_OPTIMISATION, 1, $2); }
    | "#minimize" "{" optional_weights "}" "."      { build_objective(p, @1, $3); }
    | "#external" atom directive_body "." starts_false
                                                    { build_external(p, &$2, $3, $5); }
    | "#edge" "(" edges ")" directive_body "."      { build_tuples(p, STATEMENT_EDGE, $3, $5); }
    | "#heuristic" atom directive_body "." bias     { build_directive(p, STATEMENT_OTHER, $3); }
    | "#project" atom directive_body "."            { build_directive(p, STATEMENT_OTHER, $3); }
    | "#project" signature "."                      { build_directive(p, STATEMENT_OTHER, 0); }
    | "#defined" signature "."                      { build_defined(p); }
    | "#show" "."                                   { build_directive(p, STATEMENT_SHOW, 0); }
    | "#show" term "."                              { build_show(p, &$2); }
    | "#show" term ":" body "."                     { build_shown_term(p, &$2, $4); }
    | "#const" constant "."
    | "#const" constant "." "[" NAME "]"            { build_precedence(p, @5); }
    | "#program" NAME parameters "."                { build_part(p, @2, $3); }
    | "#theory" NAME "{" enclosed "}" "."           { build_theory_definition(p); }
    | "#include" STRING "."                         { build_include(p, @2); }
    | "#include" "<" NAME ">" "."                   { build_library_include(p, @3); }
    ;

directive_body: %empty { $$ = 0; } | ":" optional_body { $$ = $2; };

priority
    : %empty                                        { $$ = build_leaf(TERM_SYMBOL, symbol_number(p->symbols, 0), @$); }
    | "@" term                                      { $$ = $2; }
    ;

weight
    : term priority                                 { $$ = build_push_term(p, build_push_term(p, 0, &$1), &$2); }
    | weight "," term                               { $$ = build_push_term(p, $1, &$3); }
    ;

weighted: weight optional_condition                 { build_element(p, $1, NULL, $2, @$); };
weights: weighted { $$ = 1; } | weights ";" weighted { $$ = $1 + 1; };
optional_weights: %empty { $$ = 0; } | weights;

edge: term "," term                                 { build_push_term(p, build_push_term(p, 0, &$1), &$3);
                                                      build_element(p, 2, NULL, 0, @$); };
edges: edge { $$ = 1; } | edges ";" edge { $$ = $1 + 1; };

starts_false
    : %empty                                        { $$ = true; }
    | "[" term "]"                                  { $$ = build_is_falsity(p, &$2); }
    ;
bias: "[" term priority "," term "]";

signature
    : NAME "/" NUMBER                               { build_signature(p, @1, @3, false); }
    | "-" NAME "/" NUMBER                           { build_signature(p, @2, @4, true); }
    ;

constant: NAME "=" term                             { build_definition(p, @1, &$3); };

parameters: %empty { $$ = 0; } | "(" ")" { $$ = 0; } | "(" names ")" { $$ = $2; };

names
    : NAME                                          { $$ = build_push_name(p, 0, @1); }
    | names "," NAME                                { $$ = build_push_name(p, $1, @3); }
    ;

/* Labels */

label: causal_term                                  { build_label(p, @1); };

causal_term: sum                                    { build_causal_operation(p, CAUSAL_SUM, $1); };
summand: product                                    { build_causal_operation(p, CAUSAL_PRODUCT, $1); };
factor: application                                 { build_causal_operation(p, CAUSAL_APPLICATION, $1); };

sum: summand { $$ = 1; } | sum "+" summand { $$ = $1 + 1; };
product: factor { $$ = 1; } | product "*" factor { $$ = $1 + 1; };
application: operand { $$ = 1; } | application apply operand { $$ = $1 + 1; };
apply: "·" | "^";

operand
    : atom                                          { build_causal_label(p, $1); }
    | STRING                                        { build_causal_label(p, build_string(p, @1)); }
    | NUMBER                                        { build_causal_number(p, @1); }
    | opening causal_term ")"                       { p->nesting--; }
    ;

opening: "("                                        { build_causal_opening(p, @1); };

/* xclingo's annotations, each in its new dialect and then in its old one */

text
    : STRING                                        { $$ = build_template(p, @1, 0); }
    | STRING "," terms                              { $$ = build_template(p, @1, $3); }
    ;

annotation_body: directive_body | ":-" optional_body { $$ = $2; };

trace
    : "{" atom "," text "}" annotation_body         { build_annotation(p, &$2, $4, $6); }
    | "{" "not" atom "," text "}" annotation_body   { build_annotation(p, &$3, $5, $7);
                                                      p->parsed.words_absence = true; }
    | "{" text "}" "not" atom annotation_body       { build_annotation(p, &$5, $2, $6);
                                                      p->parsed.words_absence = true; }
    | "{" text "}" atom annotation_body             { build_annotation(p, &$4, $2, $5); }
    ;

selection
    : "{" atom "}" annotation_body                  { build_annotation(p, &$2, (LabelSlot){0}, $4); }
    | atom annotation_body                          { build_annotation(p, &$1, (LabelSlot){0}, $2); }
    ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, Parser *p) {
    yysymbol_kind_t symbols[YYNTOKENS];
    Expected expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, symbols, YYNTOKENS);
    for (int i = 0; i < count; i++) {
        expected[i] = (Expected){(TokenKind)symbols[i], yysymbol_name(symbols[i])};
    }
    syntax_error_report(p, expected, (uint32_t)count);
    return 0;
}
