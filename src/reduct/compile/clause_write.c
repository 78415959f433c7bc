#include "reduct/compile/clause_write.h"

#include "base/symbol_write.h"
#include "reduct/terms/arithmetic.h"
#include "syntax/write/term_write.h"

static void write_call(Text *out, const ClauseWriter *writer, const Conjunct *call) {
    text_put_char(out, '@');
    expr_write(out, writer, conjunct_call(call));
}

/* The result of a call has no name, so the call stands for it. */
static void write_variable(Text *out, const ClauseWriter *writer, Slot slot) {
    const Name name = writer->clause->slot_names.items[slot];
    VEC_EACH (const Conjunct, conjunct, &writer->clause->body->conjuncts) {
        if (name == NO_SYMBOL && conjunct->kind == CONJUNCT_CALL && conjunct->slot == slot) {
            write_call(out, writer, conjunct);
            return;
        }
    }
    text_append(out, name != NO_SYMBOL ? symbol_text(writer->symbols, name) : slice_of("_"));
}

static void write_function(Text *out, const ClauseWriter *writer, const Expr *function) {
    text_put(out, function->signature.negative ? "-" : "");
    text_append(out, symbol_text(writer->symbols, function->signature.name));
    for (uint32_t i = 0; i < function->argument_count; i++) {
        text_put_char(out, i == 0 ? '(' : ',');
        expr_write(out, writer, function->arguments[i]);
    }
    const bool is_singleton =
        function->signature.name == NAME_OF_TUPLES && function->argument_count == 1;
    text_put(out, is_singleton ? ",)" : ")");
}

static void write_linear(Text *out, const ClauseWriter *writer, const Expr *linear) {
    if (linear->factor == -1) {
        text_put_char(out, '-');
    } else if (linear->factor != 1) {
        text_format(out, "%d*", linear->factor);
    }
    expr_write(out, writer, &(Expr){.kind = EXPR_VARIABLE, .slot = linear->slot});
    /* `X` and `-X` alone would also take a symbol that is no number. */
    if (linear->offset != 0 || linear->factor == 1 || linear->factor == -1) {
        text_format(out, "%+d", linear->offset);
    }
}

static void write_operand(Text *out, const ClauseWriter *writer, const Expr *operand) {
    const bool is_compound = (operand->kind == EXPR_LINEAR || operand->kind == EXPR_OPERATION) &&
                             expr_evaluate(writer->symbols, operand, writer->bindings) == NO_SYMBOL;
    text_put(out, is_compound ? "(" : "");
    expr_write(out, writer, operand);
    text_put(out, is_compound ? ")" : "");
}

static void write_operation(Text *out, const ClauseWriter *writer, const Expr *operation) {
    if (operation->operation == OPERATOR_ABSOLUTE) {
        text_put_char(out, '|');
        expr_write(out, writer, operation->arguments[0]);
        text_put_char(out, '|');
        return;
    }
    if (operation->argument_count == 2) {
        write_operand(out, writer, operation->arguments[0]);
    }
    text_put(out, operator_spelling(operation->operation));
    write_operand(out, writer, operation->arguments[operation->argument_count - 1]);
}

void expr_write(Text *out, const ClauseWriter *writer, const Expr *expr) {
    const Symbol value = expr->kind == EXPR_FUNCTION
                             ? NO_SYMBOL
                             : expr_evaluate(writer->symbols, expr, writer->bindings);
    if (value != NO_SYMBOL) {
        symbol_write(out, writer->symbols, value);
        return;
    }
    switch (expr->kind) {
    case EXPR_SYMBOL:
        text_put(out, "#undefined");
        break;
    case EXPR_VARIABLE:
        write_variable(out, writer, expr->slot);
        break;
    case EXPR_WILDCARD:
        text_put_char(out, '_');
        break;
    case EXPR_FUNCTION:
        write_function(out, writer, expr);
        break;
    case EXPR_LINEAR:
        write_linear(out, writer, expr);
        break;
    case EXPR_OPERATION:
        write_operation(out, writer, expr);
        break;
    }
}

/* A ground term with the part's parameters replaced by their values. */
static Symbol at_step(const ClauseWriter *writer, Symbol term) {
    Symbols *symbols = writer->symbols;
    if (symbol_kind(symbols, term) != KIND_FUNCTION) {
        return term;
    }
    const Signature signature = symbol_signature(symbols, term);
    const Slot slot =
        signature.arity == 0 ? clause_parameter(writer->clause, signature.name) : NO_ID;
    if (slot != NO_ID && writer->bindings[slot] != NO_SYMBOL) {
        return signature.negative ? apply_unary(symbols, OPERATOR_MINUS, writer->bindings[slot])
                                  : writer->bindings[slot];
    }
    Arena *scratch = arena_new(symbols->arena);
    Symbol *arguments = ARENA_ARRAY(scratch, Symbol, signature.arity);
    for (uint32_t i = 0; i < signature.arity; i++) {
        arguments[i] = at_step(writer, symbol_arguments(symbols, term)[i]);
    }
    const Symbol replaced = symbol_function(symbols, signature, arguments);
    arena_free(scratch);
    return replaced;
}

/* A TermWriter's `replace`: gives the global variables and the step their values. */
static bool write_global(void *context, const Term *term, Text *out) {
    const ClauseWriter *writer = context;
    const Clause *clause = writer->clause;
    const Name *names = clause->slot_names.items;
    Slot slot = NO_ID;
    for (Slot each = 0; term->kind == TERM_VARIABLE && each < clause->global_count; each++) {
        slot = names[each] == term->symbol ? each : slot;
    }
    if (clause->step_slot != NO_ID && term->kind == TERM_SYMBOL) {
        symbol_write(out, writer->symbols, at_step(writer, term->symbol));
        return true;
    }
    if (slot == NO_ID || writer->bindings[slot] == NO_SYMBOL) {
        return false;
    }
    symbol_write(out, writer->symbols, writer->bindings[slot]);
    return true;
}

static TermWriter source_writer(const ClauseWriter *writer) {
    return (TermWriter){writer->symbols, write_global, (void *)writer};
}

/* With the values of its bounds, which may have come from pools or intervals. */
static void write_aggregate(Text *out, const ClauseWriter *writer, const Conjunct *conjunct) {
    const Collection *collection = conjunct->collection;
    const TermWriter terms = source_writer(writer);
    if (collection->is_conditional) {
        literal_write(out, &terms, conjunct->source);
        return;
    }
    text_repeat(out, "not ", collection->sign);
    const Limit *limits = collection->limits.items;
    uint32_t next = 0;
    if (aggregate_has_left_bound(conjunct->source->aggregate)) {
        expr_write(out, writer, limits[next].term);
        text_format(out, " %s ", relation_spelling(relation_mirrored(limits[next++].relation)));
    }
    Aggregate bare = *conjunct->source->aggregate;
    bare.bounds.count = 0;
    literal_write(out, &terms, &(Literal){.kind = LITERAL_AGGREGATE, .aggregate = &bare});
    for (; next < collection->limits.count; next++) {
        text_format(out, " %s ", relation_spelling(limits[next].relation));
        expr_write(out, writer, limits[next].term);
    }
}

void conjunct_write(Text *out, const ClauseWriter *writer, const Conjunct *conjunct) {
    switch (conjunct->kind) {
    case CONJUNCT_COMPARISON:
        expr_write(out, writer, conjunct->term);
        text_format(out, " %s ", relation_spelling(conjunct->relation));
        expr_write(out, writer, conjunct->other);
        break;
    case CONJUNCT_INTERVAL:
        expr_write(out, writer, &(Expr){.kind = EXPR_VARIABLE, .slot = conjunct->slot});
        text_put(out, " = ");
        expr_write(out, writer, conjunct->term);
        text_put(out, "..");
        expr_write(out, writer, conjunct->other);
        break;
    case CONJUNCT_CALL:
        write_call(out, writer, conjunct);
        text_put(out, " = ");
        expr_write(out, writer, conjunct->term->arguments[1]);
        break;
    case CONJUNCT_THEORY: {
        const TermWriter terms = source_writer(writer);
        literal_write(out, &terms, conjunct->source);
        break;
    }
    case CONJUNCT_FALSE:
        text_put(out, "#false");
        break;
    case CONJUNCT_AGGREGATE:
        write_aggregate(out, writer, conjunct);
        break;
    default:
        text_put(out, conjunct->kind == CONJUNCT_PRESENT  ? "not not "
                      : conjunct->kind == CONJUNCT_ABSENT ? "not "
                                                          : "");
        expr_write(out, writer, conjunct->term);
    }
}

const char *conjunct_spelling(Arena *arena, const ClauseWriter *writer, const Conjunct *conjunct) {
    Text text = text_new(arena);
    conjunct_write(&text, writer, conjunct);
    return text_string(&text);
}

const char *expr_spelling(Arena *arena, const ClauseWriter *writer, const Expr *expr) {
    return conjunct_spelling(arena, writer, &(Conjunct){CONJUNCT_ATOM, .term = expr});
}

void clause_write_head(Text *out, const ClauseWriter *writer) {
    const TermWriter terms = source_writer(writer);
    head_write(out, &terms, &writer->clause->statement->head);
}

bool conjunct_is_telling(const Conjunct *conjunct) {
    return conjunct->source != NULL &&
           (conjunct->kind != CONJUNCT_COMPARISON || conjunct->relation != RELATION_EQUAL);
}

/* An aggregate is shown as it was written, so it may still have a variable that matching the head
 * has replaced elsewhere. The equation that says by what is then shown too. */
static bool renames_for_aggregate(const ClauseWriter *writer, const Conjunct *equation) {
    const Clause *clause = writer->clause;
    if (equation->kind != CONJUNCT_COMPARISON || equation->term->kind != EXPR_VARIABLE ||
        equation->term->slot >= clause->global_count ||
        writer->bindings[equation->term->slot] != NO_SYMBOL) {
        return false;
    }
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_AGGREGATE) {
            return true;
        }
    }
    return false;
}

/* `20 = 20` */
static bool is_trivial(const ClauseWriter *writer, const Conjunct *conjunct) {
    if (conjunct->kind != CONJUNCT_COMPARISON || conjunct->relation != RELATION_EQUAL) {
        return false;
    }
    const Symbol value = expr_evaluate(writer->symbols, conjunct->term, writer->bindings);
    return value != NO_SYMBOL &&
           value == expr_evaluate(writer->symbols, conjunct->other, writer->bindings);
}

static bool is_shown(const ClauseWriter *writer, RuleForm form, const Conjunct *conjunct) {
    if (conjunct->source == NULL) {
        return form.body == BODY_OPEN && renames_for_aggregate(writer, conjunct);
    }
    return conjunct->source->span.begin >= form.begin &&
           (form.end == NULL || conjunct->source < form.end) &&
           (form.body != BODY_TELLING || conjunct_is_telling(conjunct)) &&
           (form.body != BODY_OPEN || !is_trivial(writer, conjunct));
}

void instance_write_body(Text *out, const ClauseWriter *writer, RuleForm form, const char *lead) {
    VEC_EACH (const Conjunct, conjunct, &writer->clause->body->conjuncts) {
        if (is_shown(writer, form, conjunct)) {
            text_put(out, lead);
            conjunct_write(out, writer, conjunct);
            const Literal *source = conjunct->source;
            lead = source != NULL && source->kind == LITERAL_CONDITIONAL ? "; " : ", ";
        }
    }
}

static void write_head(Text *out, const ClauseWriter *writer, ClauseKind kind, Symbol atom) {
    const Clause *clause = writer->clause;
    if (kind == CLAUSE_DISJUNCTION ||
        (atom == NO_SYMBOL && (kind == CLAUSE_FACT || kind == CLAUSE_BODY))) {
        clause_write_head(out, writer);
        return;
    }
    if (atom == NO_SYMBOL && !expr_is_bound(clause->head, writer->bindings)) {
        atom = writer->bindings[clause->head_slot]; /* the one that was asked for, if any */
    }
    text_put(out, kind == CLAUSE_CHOICE ? "{ " : kind == CLAUSE_EXTERNAL ? "#external " : "");
    if (atom != NO_SYMBOL) {
        symbol_write(out, writer->symbols, atom);
    } else {
        expr_write(out, writer, clause->head);
    }
    text_put(out, kind == CLAUSE_CHOICE ? " }" : "");
}

void instance_write(Text *out, const ClauseWriter *writer, RuleForm form) {
    const ClauseKind kind = writer->clause->kind;
    const size_t start = out->length;
    write_head(out, writer, kind, form.head);
    if (form.body != BODY_NONE) {
        const char *neck = out->length > start ? " :- " : ":- ";
        instance_write_body(out, writer, form, kind == CLAUSE_EXTERNAL ? " : " : neck);
    }
    text_put(out, out->length > start ? "." : ":- #true.");
}
