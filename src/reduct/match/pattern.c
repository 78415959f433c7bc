#include "reduct/match/pattern.h"

#include "reduct/terms/unify.h"

typedef struct {
    Arena *arena;
    Symbols *symbols;
    const Symbol *bindings;
    IdVec seen, repeated; /* unbound slots */
} Abstraction;

static uint32_t position_of(const uint32_t *ids, uint32_t count, uint32_t id) {
    uint32_t position = 0;
    while (position < count && ids[position] != id) {
        position++;
    }
    return position;
}

static void find_repeats(Abstraction *abstraction, const Expr *expr) {
    if (expr->kind == EXPR_VARIABLE && abstraction->bindings[expr->slot] == NO_SYMBOL) {
        const IdVec *seen = &abstraction->seen;
        IdVec *list = ids_contain(seen->items, seen->count, expr->slot) ? &abstraction->repeated
                                                                        : &abstraction->seen;
        VEC_PUSH(abstraction->arena, list, expr->slot);
    }
    for (uint32_t i = 0; expr->kind == EXPR_FUNCTION && i < expr->argument_count; i++) {
        find_repeats(abstraction, expr->arguments[i]);
    }
}

static Pattern hole_for(const Abstraction *abstraction, const Expr *expr) {
    const IdVec *repeated = &abstraction->repeated;
    const uint32_t position = expr->kind == EXPR_VARIABLE
                                  ? position_of(repeated->items, repeated->count, expr->slot)
                                  : repeated->count;
    if (position == repeated->count) {
        return symbol_constant(abstraction->symbols, "_");
    }
    return symbol_constant(abstraction->symbols,
                           position == 0 ? "X"
                                         : string_format(abstraction->arena, "X%u", position + 1));
}

static Pattern abstract(const Abstraction *abstraction, const Expr *expr) {
    if (expr->kind != EXPR_FUNCTION) {
        return expr_is_bound(expr, abstraction->bindings) && !expr_has_wildcard(expr)
                   ? expr_evaluate(abstraction->symbols, expr, abstraction->bindings)
                   : hole_for(abstraction, expr);
    }
    Pattern *arguments = ARENA_ARRAY(abstraction->arena, Pattern, expr->argument_count);
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        arguments[i] = abstract(abstraction, expr->arguments[i]);
        if (arguments[i] == NO_SYMBOL) {
            return NO_SYMBOL;
        }
    }
    return symbol_function(abstraction->symbols, expr->signature, arguments);
}

Pattern pattern_of_expr(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    if (expr_is_bound(expr, bindings) && !expr_has_wildcard(expr)) {
        return expr_evaluate(symbols, expr, bindings);
    }
    Abstraction abstraction = {arena_new(symbols->arena), symbols, bindings, {0}, {0}};
    find_repeats(&abstraction, expr);
    const Pattern pattern = abstract(&abstraction, expr);
    arena_free(abstraction.arena);
    return pattern;
}

static Slice name_of(const Symbols *symbols, Symbol function) {
    return symbol_text(symbols, symbol_signature(symbols, function).name);
}

static bool is_anonymous(const Symbols *symbols, Pattern constant) {
    return slice_equal(name_of(symbols, constant), slice_of("_"));
}

bool pattern_is_hole(const Symbols *symbols, Pattern pattern) {
    if (symbol_kind(symbols, pattern) != KIND_FUNCTION) {
        return false;
    }
    const Slice name = name_of(symbols, pattern);
    return name.length > 0 && (name.bytes[0] == 'X' || (name.bytes[0] == '_' && name.length == 1));
}

bool pattern_has_hole(const Symbols *symbols, Pattern pattern) {
    for (uint32_t i = 0; i < symbol_arity(symbols, pattern); i++) {
        if (pattern_has_hole(symbols, symbol_arguments(symbols, pattern)[i])) {
            return true;
        }
    }
    return pattern_is_hole(symbols, pattern);
}

uint32_t pattern_size(const Symbols *symbols, Pattern pattern, uint32_t most) {
    uint32_t size = 1;
    for (uint32_t i = 0; i < symbol_arity(symbols, pattern) && size < most; i++) {
        size += pattern_size(symbols, symbol_arguments(symbols, pattern)[i], most - size);
    }
    return size;
}

typedef struct {
    Arena *arena;
    Symbols *symbols;
    SymbolVec *slot_names;
    Table slot_of_hole;
} Opening;

static const Expr *open_holes(Opening *opening, Pattern pattern) {
    Arena *arena = opening->arena;
    Symbols *symbols = opening->symbols;
    if (pattern_is_hole(symbols, pattern)) {
        if (is_anonymous(symbols, pattern) || !table_has(&opening->slot_of_hole, pattern)) {
            table_put(arena, &opening->slot_of_hole, pattern, opening->slot_names->count);
            VEC_PUSH(arena, opening->slot_names, NO_SYMBOL);
        }
        return expr_variable(arena, table_get(&opening->slot_of_hole, pattern));
    }
    const uint32_t arity = symbol_arity(symbols, pattern);
    if (arity == 0) {
        return expr_symbol(arena, pattern);
    }
    const Expr **arguments = ARENA_ARRAY(arena, const Expr *, arity);
    for (uint32_t i = 0; i < arity; i++) {
        arguments[i] = open_holes(opening, symbol_arguments(symbols, pattern)[i]);
    }
    return expr_function(arena, symbols, symbol_signature(symbols, pattern), arguments);
}

const Expr *pattern_expr(Arena *arena, Symbols *symbols, Pattern pattern, SymbolVec *slot_names) {
    return open_holes(&(Opening){arena, symbols, slot_names, {0}}, pattern);
}

/* With `all`, it goes on past the first. */
static Symbol find_matches(Matcher *matcher, Pattern pattern, Time now, Arena *arena,
                           SymbolVec *all) {
    Atoms *atoms = matcher->atoms;
    Arena *scratch = arena_new(matcher->arena);
    SymbolVec slots = {0};
    const Expr *expr = pattern_expr(scratch, matcher->symbols, pattern, &slots);
    Symbol *bindings = ARENA_ARRAY(scratch, Symbol, slots.count);
    const AtomRange range = atoms_lookup(atoms, atoms_index(atoms, expr, bindings), expr, bindings);
    Symbol found = NO_SYMBOL;
    for (const Symbol *atom = range.begin; atom != range.end && found == NO_SYMBOL; atom++) {
        matcher->work++;
        memset(bindings, 0, slots.count * sizeof *bindings);
        if (!atoms_hold_at(atoms, *atom, now) ||
            !unify(matcher->symbols, expr, *atom, SOLVE_LINEAR, bindings)) {
            continue;
        }
        if (all != NULL) {
            VEC_PUSH(arena, all, *atom);
        } else {
            found = *atom;
        }
    }
    arena_free(scratch);
    return found;
}

Symbol pattern_first_match(Matcher *matcher, Pattern pattern, Time now) {
    if (pattern_has_hole(matcher->symbols, pattern)) {
        return find_matches(matcher, pattern, now, NULL, NULL);
    }
    return atoms_hold_at(matcher->atoms, pattern, now) ? pattern : NO_SYMBOL;
}

void pattern_matches(Matcher *matcher, Pattern pattern, Time now, Arena *arena, SymbolVec *atoms) {
    if (pattern_has_hole(matcher->symbols, pattern)) {
        find_matches(matcher, pattern, now, arena, atoms);
    } else if (atoms_hold_at(matcher->atoms, pattern, now)) {
        VEC_PUSH(arena, atoms, pattern);
    }
}
