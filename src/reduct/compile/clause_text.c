#include "reduct/compile/clause_text.h"

static Slot add_slot(ClauseText *text, Name name) {
    SymbolVec *names = &text->clause->slot_names;
    if (name == NO_SYMBOL) {
        const char *fresh = string_format(text->arena, "__Causaldbg%u", names->count);
        name = symbol_string(text->writer.symbols, slice_of(fresh));
    }
    VEC_PUSH(text->arena, names, name);
    return names->count - 1;
}

static void leave_unbound(ClauseText *text) {
    text->writer.bindings = ARENA_ARRAY(text->arena, Symbol, text->clause->slot_names.count);
}

ClauseText clause_text_new(Arena *arena, Symbols *symbols, const Clause *clause) {
    Clause *copy = ARENA_COPY(arena, clause, 1);
    ClauseText text = {arena, copy, {.symbols = symbols, .clause = copy}, .text = text_new(arena)};
    copy->slot_names = (SymbolVec){0};
    for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
        add_slot(&text,
                 slot < clause_outer_slots(clause) ? clause->slot_names.items[slot] : NO_SYMBOL);
    }
    leave_unbound(&text);
    return text;
}

static void check_defined(ClauseText *text, const Expr *expr) {
    if (expr != NULL) {
        text->is_undefined |= expr->kind == EXPR_SYMBOL && expr->symbol == NO_SYMBOL;
        for (uint32_t i = 0; i < expr->argument_count; i++) {
            check_defined(text, expr->arguments[i]);
        }
    }
}

static const char *take(ClauseText *text) {
    const char *words = slice_copy(text->arena, text_slice(&text->text));
    text_clear(&text->text);
    return words;
}

const char *clause_text_expr(ClauseText *text, const Expr *expr) {
    check_defined(text, expr);
    expr_write(&text->text, &text->writer, expr);
    return take(text);
}

static void write_conjunct(ClauseText *text, const Conjunct *conjunct) {
    check_defined(text, conjunct->term);
    check_defined(text, conjunct->other);
    if (conjunct->kind == CONJUNCT_AGGREGATE) {
        VEC_EACH (const Limit, limit, &conjunct->collection->limits) {
            check_defined(text, limit->term);
        }
    }
    if (conjunct->kind != CONJUNCT_HEAD && conjunct->kind != CONJUNCT_DEFINED) {
        text_put(&text->text, "; ");
        conjunct_write(&text->text, &text->writer, conjunct);
    }
}

const char *clause_text_body(ClauseText *text, const Conjunction *conjunction) {
    text_put(&text->text, "#true");
    for (uint32_t i = 0; conjunction != NULL && i < conjunction->conjuncts.count; i++) {
        write_conjunct(text, &conjunction->conjuncts.items[i]);
    }
    return take(text);
}

static const Expr *with_wildcards_named(ClauseText *text, const Expr *expr) {
    if (expr->kind == EXPR_WILDCARD) {
        return expr_variable(text->arena, add_slot(text, NO_SYMBOL));
    }
    Expr *copy = ARENA_COPY(text->arena, expr, 1);
    const Expr **arguments = ARENA_ARRAY(text->arena, const Expr *, expr->argument_count);
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        arguments[i] = with_wildcards_named(text, expr->arguments[i]);
    }
    copy->arguments = arguments;
    return copy;
}

const char *clause_text_pattern(ClauseText *text, const Expr *atom) {
    const Expr *named = with_wildcards_named(text, atom);
    leave_unbound(text);
    return clause_text_expr(text, named);
}

const char *clause_text_variables(ClauseText *text, uint32_t count) {
    const Clause *clause = text->clause;
    for (uint32_t i = 0; i < count; i++) {
        const Name name = clause->slot_names.items[clause->instance_slots.items[i]];
        text_put_char(&text->text, ',');
        text_append(&text->text, symbol_text(text->writer.symbols, name));
    }
    return take(text);
}
