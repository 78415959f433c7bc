/* A pool or an interval makes a rule for each of its values, so `not fault(1..3)` asks that one
 * fault be absent, where it reads as if all had to be. `X != (a;b)` is the same slip. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"
#include "syntax/write/term_write.h"

enum { MANY = 1U << TERM_INTERVAL | TERM_POOLS };

/* The pool or interval that the literal denies; else NULL. */
static const Term *denied_values(const Literal *literal) {
    if (literal->kind == LITERAL_ATOM) {
        return literal->sign == SIGN_NOT ? term_find(literal->atom, MANY) : NULL;
    }
    if (literal->kind != LITERAL_COMPARISON || literal->comparison.chain.count != 1) {
        return NULL;
    }
    const Bound right = literal->comparison.chain.items[0];
    if (right.relation != (literal->sign == SIGN_NOT ? RELATION_EQUAL : RELATION_NOT_EQUAL)) {
        return NULL;
    }
    const Term *many = term_find(right.term, MANY);
    return many != NULL ? many : term_find(literal->comparison.left, MANY);
}

typedef struct {
    const Symbols *symbols;
    const Term *pool, *alternative;
} Resolution;

static bool write_alternative(void *context, const Term *term, Text *out) {
    const Resolution *resolution = context;
    if (term == resolution->pool) {
        const bool is_nested = resolution->alternative->kind == TERM_OPERATION;
        text_put(out, is_nested ? "(" : "");
        term_write(out, &(TermWriter){.symbols = resolution->symbols}, resolution->alternative);
        text_put(out, is_nested ? ")" : "");
    }
    return term == resolution->pool;
}

static Edits literal_for_each(const Inspector *inspector, const Literal *literal,
                              const Term *pool) {
    Text text = text_new(inspector->arena);
    for (uint32_t i = 0; i < pool->argument_count; i++) {
        Resolution resolution = {inspector->symbols, pool, pool->arguments[i]};
        text_put(&text, i > 0 ? ", " : "");
        literal_write(&text, &(TermWriter){inspector->symbols, write_alternative, &resolution},
                      literal);
    }
    return one_edit(inspector, literal->span, text_string(&text));
}

static Edits conditional_literal(const Inspector *inspector, const Literal *literal,
                                 const Term *interval) {
    Arena *arena = inspector->arena;
    const char *variable = fresh_variable(inspector, "N", 0);
    Edits edits = one_edit(inspector, interval->span, variable);
    edits_add(arena, &edits, span_after(literal->span),
              string_format(arena, " : %s = %s", variable, quote(inspector, interval->span)));
    if (literal != &VEC_LAST(&inspector->statement->body)) {
        edits_add(arena, &edits, (Span){literal->span.end, literal[1].span.begin}, "; ");
    }
    return edits;
}

/* A possible atom that the literal seems to rule out; NO_SYMBOL if there is none. */
static Symbol denied_atom_example(Inspector *inspector, const Occurrence *occurrence) {
    LiteralList literals = premises_around(inspector, occurrence->element, occurrence->literal);
    VEC_PUSH(inspector->arena, &literals, *occurrence->literal);
    VEC_LAST(&literals).sign = SIGN_NONE;
    Example example;
    if (find_example(inspector, literals_of(&literals), &example) != VERDICT_YES) {
        return NO_SYMBOL;
    }
    VEC_EACH (const Conjunct, conjunct, &example.clause->body->conjuncts) {
        if (conjunct->kind == CONJUNCT_ATOM &&
            conjunct->source->atom == occurrence->literal->atom) {
            return example.bindings[conjunct->slot];
        }
    }
    return NO_SYMBOL;
}

/* `:- not on(1..3).` is the idiom for "all are on", unless they cannot be. */
static bool demands_rivals(Inspector *inspector, const Occurrence *occurrence, const Term *many) {
    const Symbol atom = denied_atom_example(inspector, occurrence);
    const uint32_t arity = symbol_arity(inspector->symbols, atom);
    if (atom == NO_SYMBOL || many->kind == TERM_ARGUMENT_POOL) {
        return false;
    }
    const Signature signature = symbol_signature(inspector->symbols, atom);
    const Term *written = occurrence->literal->atom;
    const Symbol *arguments = symbol_arguments(inspector->symbols, atom);
    VEC_EACH (const Symbol, other,
              &atoms_extension(inspector->universe->matcher->atoms, signature)->atoms) {
        bool is_sibling = *other != atom && written->argument_count == arity;
        for (uint32_t i = 0; is_sibling && i < arity; i++) {
            is_sibling = written->arguments[i] == many ||
                         symbol_arguments(inspector->symbols, *other)[i] == arguments[i];
        }
        if (is_sibling) {
            return atoms_exclude_each_other(inspector, atom, *other);
        }
    }
    return false;
}

static void inspect_literal(Inspector *inspector, const Occurrence *occurrence, const Term *many) {
    const Literal *literal = occurrence->literal;
    const Statement *statement = inspector->statement;
    const bool is_atom = literal->kind == LITERAL_ATOM;
    if (is_atom && statement->kind == STATEMENT_RULE && statement->head.kind == HEAD_NONE &&
        occurrence->element == NULL && !demands_rivals(inspector, occurrence, many)) {
        return;
    }
    const Symbol atom = is_atom ? denied_atom_example(inspector, occurrence) : NO_SYMBOL;
    if (is_atom && atom == NO_SYMBOL) {
        return; /* on these atoms, both readings agree */
    }
    inspector_add(
        inspector,
        (Pitfall){is_atom ? PITFALL_NEGATED_POOL : PITFALL_UNEQUAL_TO_POOL, .span = literal->span,
                  quote(inspector, literal->span),
                  .examples = {atom != NO_SYMBOL
                                   ? symbol_spelling(inspector->arena, inspector->symbols, atom)
                                   : NULL},
                  .correction =
                      many->kind != TERM_INTERVAL   ? literal_for_each(inspector, literal, many)
                      : occurrence->element == NULL ? conditional_literal(inspector, literal, many)
                                                    : (Edits){0}});
}

void find_negated_pools(Inspector *inspector) {
    const Literal *previous = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->literal == previous || each->literal == NULL) {
            continue;
        }
        const Term *many = denied_values(previous = each->literal);
        if (many != NULL && !is_conclusion(inspector, each)) {
            inspect_literal(inspector, each, many);
        }
    }
}
