#include "reduct/compile/clause_text.h"

ClauseText clause_text_new(Arena *arena, Symbols *symbols, const Clause *clause) {
    const uint32_t count = clause->slot_names.count;
    Clause *copy = ARENA_COPY(arena, clause, 1);
    Name *names = copy->slot_names.items = ARENA_COPY(arena, clause->slot_names.items, count);
    copy->slot_names.capacity = count;
    for (Slot slot = 0; slot < count; slot++) {
        if (slot >= clause_outer_slots(clause) || names[slot] == NO_SYMBOL) {
            names[slot] =
                symbol_string(symbols, slice_of(string_format(arena, "__Causaldbg%u", slot)));
        }
    }
    return (ClauseText){
        arena, copy, {symbols, copy, ARENA_ARRAY(arena, Symbol, count)}, .text = text_new(arena)};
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
