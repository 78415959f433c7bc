#include "syntax/write/term_write.h"

#include "base/symbol_write.h"

/* How tightly a term holds together, loosest first. */
typedef enum {
    BINDS_INTERVAL,
    BINDS_XOR,
    BINDS_OR,
    BINDS_AND,
    BINDS_SUM,
    BINDS_PRODUCT,
    BINDS_POWER,
    BINDS_WHOLE,
} Binding;

static const struct {
    const char *spelling;
    Binding binding;
} OPERATORS[] = {
    [OPERATOR_MINUS] = {"-", BINDS_WHOLE},    [OPERATOR_COMPLEMENT] = {"~", BINDS_WHOLE},
    [OPERATOR_ABSOLUTE] = {"|", BINDS_WHOLE}, [OPERATOR_ADD] = {"+", BINDS_SUM},
    [OPERATOR_SUBTRACT] = {"-", BINDS_SUM},   [OPERATOR_MULTIPLY] = {"*", BINDS_PRODUCT},
    [OPERATOR_DIVIDE] = {"/", BINDS_PRODUCT}, [OPERATOR_MODULO] = {"\\", BINDS_PRODUCT},
    [OPERATOR_POWER] = {"**", BINDS_POWER},   [OPERATOR_AND] = {"&", BINDS_AND},
    [OPERATOR_OR] = {"?", BINDS_OR},          [OPERATOR_XOR] = {"^", BINDS_XOR},
};

const char *operator_spelling(Operator operation) {
    return OPERATORS[operation].spelling;
}

static Binding binding_of(const Term *term) {
    if (term->kind == TERM_OPERATION) {
        return OPERATORS[term->operation].binding;
    }
    return term->kind == TERM_INTERVAL ? BINDS_INTERVAL : BINDS_WHOLE;
}

static void write_bound_term(Text *out, const TermWriter *writer, const Term *term, Binding least);

static void write_terms(Text *out, const TermWriter *writer, Terms terms, const char *separator) {
    for (uint32_t i = 0; i < terms.count; i++) {
        text_put(out, i > 0 ? separator : "");
        term_write(out, writer, terms.items[i]);
    }
}

static void write_infix(Text *out, const TermWriter *writer, const Term *term, const char *sign) {
    const Binding binding = binding_of(term);
    const bool groups_right = binding == BINDS_POWER;
    write_bound_term(out, writer, term->arguments[0], groups_right ? binding + 1 : binding);
    text_put(out, sign);
    write_bound_term(out, writer, term->arguments[1], groups_right ? binding : binding + 1);
}

static void write_operation(Text *out, const TermWriter *writer, const Term *term) {
    const char *sign = operator_spelling(term->operation);
    if (term->argument_count == 2) {
        write_infix(out, writer, term, sign);
        return;
    }
    const bool encloses = term->operation == OPERATOR_ABSOLUTE;
    text_put(out, sign);
    write_bound_term(out, writer, term->arguments[0], encloses ? BINDS_INTERVAL : BINDS_WHOLE);
    text_put(out, encloses ? sign : "");
}

/* The arguments of a function term, which may have been folded into a symbol. */
static void write_arguments(Text *out, const TermWriter *writer, const Term *function) {
    if (function->kind != TERM_SYMBOL) {
        write_terms(out, writer, term_arguments(function), ",");
        return;
    }
    const uint32_t arity = symbol_signature(writer->symbols, function->symbol).arity;
    for (uint32_t i = 0; i < arity; i++) {
        const Symbol symbol = symbol_arguments(writer->symbols, function->symbol)[i];
        const Term argument = {.kind = TERM_SYMBOL, .symbol = symbol, .span = function->span};
        text_put(out, i > 0 ? "," : "");
        term_write(out, writer, &argument);
    }
}

/* `f(a;b,c)`, from terms that share their name. */
static void write_functions(Text *out, const TermWriter *writer, Terms functions) {
    const Signature first = atom_signature(writer->symbols, functions.items[0]);
    text_append(out, symbol_text(writer->symbols, first.name));
    for (uint32_t i = 0; i < functions.count; i++) {
        text_put_char(out, i > 0 ? ';' : '(');
        write_arguments(out, writer, functions.items[i]);
    }
    text_put(out, first.name == NAME_OF_TUPLES && first.arity == 1 ? ",)" : ")");
}

/* Unlike a term, the name of a call or of a theory atom is never replaced. */
static void write_name_and_arguments(Text *out, const TermWriter *writer, const Term *function) {
    if (function->kind == TERM_SYMBOL && atom_signature(writer->symbols, function).arity == 0) {
        symbol_write(out, writer->symbols, function->symbol);
    } else {
        term_write(out, writer, function);
    }
}

/* A negative value goes in parentheses, since `-` and `-3` would make the operator `--`. */
static void write_theory_term(Text *out, const TermWriter *writer, const Term *term) {
    text_append(out, symbol_text(writer->symbols, term->symbol));
    Text piece = text_new(out->arena);
    bool follows_operator = false;
    for (uint32_t i = 0; i < term->argument_count; i++) {
        const bool is_text = term->arguments[i]->kind == TERM_THEORY;
        text_clear(&piece);
        term_write(&piece, writer, term->arguments[i]);
        const char *words = text_string(&piece);
        text_format(out, follows_operator && !is_text && *words == '-' ? "(%s)" : "%s", words);
        follows_operator = is_text && strchr(" ,([{", *words) == NULL;
    }
}

static void write_unreplaced(Text *out, const TermWriter *writer, const Term *term) {
    switch (term->kind) {
    case TERM_SYMBOL:
        symbol_write(out, writer->symbols, term->symbol);
        break;
    case TERM_VARIABLE:
        text_append(out, symbol_text(writer->symbols, term->symbol));
        break;
    case TERM_ANONYMOUS:
        text_put_char(out, '_');
        break;
    case TERM_FUNCTION:
        write_functions(out, writer, (Terms){&term, 1});
        break;
    case TERM_ARGUMENT_POOL:
        write_functions(out, writer, term_arguments(term));
        break;
    case TERM_OPERATION:
        write_operation(out, writer, term);
        break;
    case TERM_INTERVAL:
        write_infix(out, writer, term, "..");
        break;
    case TERM_POOL:
        text_put_char(out, '(');
        write_terms(out, writer, term_arguments(term), ";");
        text_put_char(out, ')');
        break;
    case TERM_CALL:
        text_put_char(out, '@');
        write_name_and_arguments(out, writer, term->arguments[0]);
        break;
    case TERM_THEORY:
        write_theory_term(out, writer, term);
        break;
    }
}

/* In parentheses if it binds less tightly than `least`. */
static void write_bound_term(Text *out, const TermWriter *writer, const Term *term, Binding least) {
    if (writer->replace != NULL && writer->replace(writer->context, term, out)) {
        return;
    }
    const bool is_loose = binding_of(term) < least;
    text_put(out, is_loose ? "(" : "");
    write_unreplaced(out, writer, term);
    text_put(out, is_loose ? ")" : "");
}

void term_write(Text *out, const TermWriter *writer, const Term *term) {
    write_bound_term(out, writer, term, BINDS_INTERVAL);
}

const char *relation_spelling(Relation relation) {
    static const char *const SPELLINGS[] = {
        [RELATION_EQUAL] = "=",       [RELATION_NOT_EQUAL] = "!=", [RELATION_LESS] = "<",
        [RELATION_LESS_EQUAL] = "<=", [RELATION_GREATER] = ">",    [RELATION_GREATER_EQUAL] = ">=",
    };
    return SPELLINGS[relation];
}

static const char *aggregate_function_spelling(AggregateFunction function) {
    static const char *const SPELLINGS[] = {
        [AGGREGATE_SET] = "",           [AGGREGATE_COUNT] = "#count", [AGGREGATE_SUM] = "#sum",
        [AGGREGATE_SUM_PLUS] = "#sum+", [AGGREGATE_MIN] = "#min",     [AGGREGATE_MAX] = "#max",
    };
    return SPELLINGS[function];
}

/* Between spaces. Around bare braces, `<=` goes without saying. */
static void write_relation(Text *out, Relation relation, bool is_beside_set) {
    text_put_char(out, ' ');
    if (!is_beside_set || relation != RELATION_LESS_EQUAL) {
        text_put(out, relation_spelling(relation));
        text_put_char(out, ' ');
    }
}

static void write_element(Text *out, const TermWriter *writer, const Element *element,
                          bool has_tuple) {
    write_terms(out, writer, element->tuple, ",");
    if (element->literal != NULL) {
        text_put(out, has_tuple ? " : " : "");
        literal_write(out, writer, element->literal);
    }
    const bool is_empty = element->tuple.count == 0 && element->literal == NULL;
    if (element->condition.count > 0 || is_empty) {
        text_put(out, is_empty ? ": " : " : ");
        literals_write(out, writer, element->condition);
    }
}

static void write_elements(Text *out, const TermWriter *writer, Elements elements,
                           bool have_tuples) {
    for (uint32_t i = 0; i < elements.count; i++) {
        text_put(out, i > 0 ? "; " : "");
        write_element(out, writer, &elements.items[i], have_tuples);
    }
}

static void write_aggregate(Text *out, const TermWriter *writer, const Aggregate *aggregate) {
    const bool is_set = aggregate->function == AGGREGATE_SET;
    const Bound *bounds = aggregate->bounds.items;
    uint32_t written = 0;
    if (aggregate_has_left_bound(aggregate)) {
        term_write(out, writer, bounds[0].term);
        write_relation(out, relation_mirrored(bounds[written++].relation), is_set);
    }
    text_put(out, aggregate_function_spelling(aggregate->function));
    text_put(out, is_set ? "{ " : " { ");
    write_elements(out, writer, aggregate->elements, !is_set);
    text_put(out, aggregate->elements.count > 0 ? " }" : "}");
    if (written < aggregate->bounds.count) {
        write_relation(out, bounds[written].relation, is_set);
        term_write(out, writer, bounds[written].term);
    }
}

static void write_theory_atom(Text *out, const TermWriter *writer, const TheoryAtom *atom) {
    text_put_char(out, '&');
    write_name_and_arguments(out, writer, atom->name);
    if (atom->elements.count > 0 || atom->guard != NULL) {
        text_put(out, " { ");
        write_elements(out, writer, atom->elements, true);
        text_put(out, " }");
    }
    if (atom->guard != NULL) {
        text_put_char(out, ' ');
        term_write(out, writer, atom->guard);
    }
}

static void write_comparison(Text *out, const TermWriter *writer, const Term *left, Bounds chain) {
    term_write(out, writer, left);
    for (uint32_t i = 0; i < chain.count; i++) {
        write_relation(out, chain.items[i].relation, false);
        term_write(out, writer, chain.items[i].term);
    }
}

void literal_write(Text *out, const TermWriter *writer, const Literal *literal) {
    static const char *const SIGNS[] = {
        [SIGN_NONE] = "", [SIGN_NOT] = "not ", [SIGN_NOT_NOT] = "not not "};
    text_put(out, SIGNS[literal->sign]);
    switch (literal->kind) {
    case LITERAL_ATOM:
        term_write(out, writer, literal->atom);
        break;
    case LITERAL_COMPARISON:
        write_comparison(out, writer, literal->comparison.left, literal->comparison.chain);
        break;
    case LITERAL_BOOLEAN:
        text_put(out, literal->truth ? "#true" : "#false");
        break;
    case LITERAL_CONDITIONAL:
        write_element(out, writer, literal->conditional, false);
        /* The colon alone keeps the variables local. */
        text_put(out, literal->conditional->condition.count == 0 ? " :" : "");
        break;
    case LITERAL_AGGREGATE:
        write_aggregate(out, writer, literal->aggregate);
        break;
    case LITERAL_THEORY:
        write_theory_atom(out, writer, literal->theory);
        break;
    }
}

void literals_write(Text *out, const TermWriter *writer, Literals literals) {
    for (uint32_t i = 0; i < literals.count; i++) {
        if (i > 0) {
            text_put(out, literals.items[i - 1].kind == LITERAL_CONDITIONAL ? "; " : ", ");
        }
        literal_write(out, writer, &literals.items[i]);
    }
}

void head_write(Text *out, const TermWriter *writer, const Head *head) {
    switch (head->kind) {
    case HEAD_NONE:
        break;
    case HEAD_LITERAL:
        literal_write(out, writer, head->literal);
        break;
    case HEAD_DISJUNCTION:
        write_elements(out, writer, head->disjunction, false);
        break;
    case HEAD_AGGREGATE:
        write_aggregate(out, writer, head->aggregate);
        break;
    }
}

void statement_write(Text *out, const TermWriter *writer, const Statement *statement) {
    head_write(out, writer, &statement->head);
    if (statement->head.kind == HEAD_NONE) {
        text_put(out, ":- ");
    } else if (statement->body.count > 0) {
        text_put(out, " :- ");
    }
    literals_write(out, writer, statement->body);
    text_put_char(out, '.');
}
