/* The syntax tree of clingo's language, with labels. It is immutable once parsed. */
#ifndef SYNTAX_AST_H
#define SYNTAX_AST_H

#include "algebra/causal_term.h"
#include "syntax/text/source.h"

typedef enum {
    TERM_SYMBOL,    /* ground and free of operators: `f(a,-1)`. Constants are not yet replaced. */
    TERM_VARIABLE,  /* `symbol` is its name */
    TERM_ANONYMOUS, /* `_` */
    TERM_FUNCTION,  /* `symbol` is its name, NAME_OF_TUPLES for a tuple */
    TERM_OPERATION, /* one or two arguments */
    TERM_INTERVAL,
    TERM_POOL,          /* `(a;b)`; also `|a;b|`, as the argument of OPERATOR_ABSOLUTE */
    TERM_ARGUMENT_POOL, /* `f(a;b,c)`, whose arguments are the terms `f(a)` and `f(b,c)` */
    TERM_CALL,          /* `@f(a)`, whose one argument is the term `f(a)` */
    /* Text in a theory atom, whose operators only the theory knows. Its `symbol` is followed by its
     * arguments: the variables and constants in it, and more text. */
    TERM_THEORY,
} TermKind;

typedef enum {
    OPERATOR_MINUS, /* of a number, or strong negation */
    OPERATOR_COMPLEMENT,
    OPERATOR_ABSOLUTE,
    OPERATOR_ADD,
    OPERATOR_SUBTRACT,
    OPERATOR_MULTIPLY,
    OPERATOR_DIVIDE,
    OPERATOR_MODULO,
    OPERATOR_POWER,
    OPERATOR_AND,
    OPERATOR_OR,
    OPERATOR_XOR,
} Operator;

typedef struct Term {
    TermKind kind;
    Operator operation;
    Symbol symbol;
    uint32_t argument_count;
    const struct Term *const *arguments;
    Span span;
} Term;

typedef struct {
    const Term *const *items;
    uint32_t count;
} Terms;

typedef enum {
    RELATION_EQUAL,
    RELATION_NOT_EQUAL,
    RELATION_LESS,
    RELATION_LESS_EQUAL,
    RELATION_GREATER,
    RELATION_GREATER_EQUAL,
} Relation;

/* The right half of a comparison: `< 5`. */
typedef struct {
    Relation relation;
    const Term *term;
} Bound;

typedef struct {
    const Bound *items;
    uint32_t count;
} Bounds;

typedef enum { SIGN_NONE, SIGN_NOT, SIGN_NOT_NOT } Sign;

typedef enum {
    LITERAL_ATOM,
    LITERAL_COMPARISON,
    LITERAL_BOOLEAN,
    LITERAL_CONDITIONAL, /* only in a body */
    LITERAL_AGGREGATE,   /* only in a body */
    LITERAL_THEORY,      /* in a body, or as the whole head */
} LiteralKind;

typedef struct Literal Literal;

typedef struct {
    const Literal *items;
    uint32_t count;
} Literals;

/* `tuple : literal : condition`, with the parts that its place allows. */
typedef struct {
    Terms tuple;
    const Literal *literal; /* NULL in a body aggregate other than AGGREGATE_SET */
    Literals condition;
    Span span;
} Element;

typedef struct {
    const Element *items;
    uint32_t count;
} Elements;

typedef enum {
    AGGREGATE_SET, /* bare braces, which count literals */
    AGGREGATE_COUNT,
    AGGREGATE_SUM,
    AGGREGATE_SUM_PLUS,
    AGGREGATE_MIN,
    AGGREGATE_MAX,
} AggregateFunction;

typedef struct {
    AggregateFunction function;
    /* Up to two, in the order written. Each reads with the aggregate on its left, so `1 {a}` has
     * the bound `>= 1`. */
    Bounds bounds;
    Elements elements;
    Span span; /* without the bounds */
} Aggregate;

/* `&name { elements } guard` */
typedef struct {
    const Term *name;
    Elements elements; /* a tuple is at most one TERM_THEORY, commas included */
    const Term *guard; /* with its operator; may be NULL */
    Span span;
} TheoryAtom;

struct Literal {
    LiteralKind kind;
    Sign sign; /* SIGN_NONE for a conditional literal, whose inner literal has its own */
    Span span;
    union {
        const Term *atom; /* may be a pool, and may be under OPERATOR_MINUS */
        struct {
            const Term *left;
            Bounds chain; /* more than one for `1 < X < 5` */
        } comparison;
        bool truth;
        const Element *conditional;
        const Aggregate *aggregate;
        const TheoryAtom *theory;
    };
};

typedef enum {
    HEAD_NONE,        /* `:- body.` */
    HEAD_LITERAL,     /* usually an atom, but also `not a`, `#false`, a comparison or `&a` */
    HEAD_DISJUNCTION, /* several elements, or one with a condition */
    HEAD_AGGREGATE,
} HeadKind;

typedef struct {
    HeadKind kind;
    union {
        const Literal *literal;
        Elements disjunction;
        const Aggregate *aggregate;
        /* Under HEAD_NONE. Of an objective, each starts with its weight and its priority; of an
         * #edge, each is a pair of nodes. */
        Elements tuples;
    };
} Head;

/* None, unless it is a disjunction. */
static inline Elements head_disjuncts(const Head *head) {
    return head->kind == HEAD_DISJUNCTION ? head->disjunction : (Elements){0};
}

/* One label of a causal term. It has no pools, intervals or `_`, and only global variables. */
typedef struct {
    const Term *term; /* a name, a function term or a string */
    bool is_template; /* xclingo's text, in which each `%%` has become one sign */
    Terms fillers;
    const uint32_t *holes; /* for each filler, the offset of the `%` that it replaces */
} LabelSlot;

typedef struct {
    const CausalTerm *term;
    const LabelSlot *slots;
    uint32_t slot_count;
    Span span;
} WrittenLabel;

/* A #program section. Sections with the same name are not merged. */
typedef struct {
    Name name;
    const Name *parameters;
    uint32_t parameter_count;
} Part;

typedef enum {
    STATEMENT_RULE,         /* facts and constraints too */
    STATEMENT_EXTERNAL,     /* its atom is the head, and its condition the body */
    STATEMENT_OPTIMISATION, /* #minimize, #maximize or a weak constraint */
    STATEMENT_EDGE,         /* #edge, which can rule models out */
    STATEMENT_SHOW,
    STATEMENT_OTHER, /* any other directive */
} StatementKind;

typedef struct {
    StatementKind kind;
    uint32_t index;    /* in Program.statements */
    uint32_t number;   /* of a rule that is not a fact, from 1 in reading order; else 0 */
    bool mutes_body;   /* %!mute_body */
    bool starts_false; /* an #external with no truth value, or with `false` or `release` */
    bool is_show;      /* a rule that stands for a #show; see shown_terms.h */
    bool maximises;    /* #maximize */
    Head head;
    Literals body;
    const WrittenLabel *label; /* NULL if none is written */
    const Part *part;
    Span span; /* with the final dot, without the label */
} Statement;

static inline bool literal_is_positive_atom(const Literal *literal) {
    return literal->kind == LITERAL_ATOM && literal->sign == SIGN_NONE;
}

/* There must be one at least. */
static inline Span literals_span(Literals literals) {
    return span_join(literals.items[0].span, literals.items[literals.count - 1].span);
}

/* A rule with one atom as its head and no body. The atom may hold pools and intervals. */
static inline bool statement_is_fact(const Statement *statement) {
    return statement->kind == STATEMENT_RULE && statement->body.count == 0 &&
           statement->head.kind == HEAD_LITERAL &&
           literal_is_positive_atom(statement->head.literal);
}

/* NULL unless that is the head. */
static inline const TheoryAtom *statement_theory_head(const Statement *statement) {
    const Head *head = &statement->head;
    return head->kind == HEAD_LITERAL && head->literal->kind == LITERAL_THEORY
               ? head->literal->theory
               : NULL;
}

/* Whether its body has a theory atom. */
bool statement_tests_theory(const Statement *statement);

typedef enum {
    ANNOTATION_TRACE,
    ANNOTATION_ABSENCE, /* `%!trace {not ATOM, ...}`, which words a false atom and labels nothing */
    ANNOTATION_SHOW_TRACE,
    ANNOTATION_MUTE,
} AnnotationKind;

/* An xclingo annotation about the atoms that match `atom` where `body` holds. */
typedef struct {
    AnnotationKind kind;
    const Term *atom;
    Literals body;
    LabelSlot label; /* of either form of %!trace */
    Span span;
    const Part *part;
} Annotation;

typedef struct {
    Name name;
    const Term *value;
} Constant;

static inline Terms term_arguments(const Term *term) {
    return (Terms){term->arguments, term->argument_count};
}

/* Sets of kinds, as bits. */
enum {
    TERM_POOLS = 1U << TERM_POOL | 1U << TERM_ARGUMENT_POOL,
    /* Those that can stand for several values in one instance of a rule. */
    TERMS_OF_MANY_VALUES = 1U << TERM_ANONYMOUS | 1U << TERM_INTERVAL | 1U << TERM_CALL | TERM_POOLS
};

/* The first subterm, or `term` itself, whose kind is among the bits of `kinds`; else NULL. */
const Term *term_find(const Term *term, uint32_t kinds);

/* Whether it has the form of one, which a tuple or a variable has not. */
bool term_is_atom(const Symbols *symbols, const Term *term);

/* The predicate of an atom; of a pool, that of its first alternative. */
Signature atom_signature(const Symbols *symbols, const Term *atom);

/* The relation that holds with the two sides swapped. */
Relation relation_mirrored(Relation relation);

static inline bool relation_is_order(Relation relation) {
    return relation != RELATION_EQUAL && relation != RELATION_NOT_EQUAL;
}

/* With the number of its parameters as the arity. */
static inline Signature part_signature(const Part *part) {
    return (Signature){.name = part->name, .arity = part->parameter_count};
}

Literals literals_joined(Arena *arena, Literals first, Literals second);

/* A copy whose body goes on with `more`. */
Statement *statement_extended(Arena *arena, const Statement *statement, Literals more);

/* `1 <= { literal }`. It borrows the literal. */
Literal literal_at_least_once(Arena *arena, Symbols *symbols, const Literal *literal);

/* Whether the first bound is written before the braces. */
bool aggregate_has_left_bound(const Aggregate *aggregate);

#endif
