/* Unification of two terms with variables. A variable that meets a term stands for it from then on.
 * Arithmetic cannot be unified, so it leaves an equation for the join to solve or to test. */
#include "absences/head_match.h"

#include "reduct/terms/unify.h"

typedef struct {
    Arena *arena;
    Symbols *symbols;
    const Expr **aliases; /* by slot: the term that it stands for, or NULL */
    ConjunctVec equations;
} Unifier;

static const Expr *substitute(const Unifier *unifier, const Expr *expr);

static const Expr *substitute_linear(const Unifier *unifier, const Expr *linear) {
    Arena *arena = unifier->arena;
    Symbols *symbols = unifier->symbols;
    const Expr *term = substitute(unifier, unifier->aliases[linear->slot]);
    if (linear->factor != 1) {
        const Expr *factor = expr_symbol(arena, symbol_number(symbols, linear->factor));
        term = expr_binary(arena, symbols, OPERATOR_MULTIPLY, factor, term);
    }
    if (linear->offset != 0) {
        const Expr *offset = expr_symbol(arena, symbol_number(symbols, linear->offset));
        term = expr_binary(arena, symbols, OPERATOR_ADD, term, offset);
    }
    return term;
}

/* Values are left to the bindings, so that an undefined operation can still be written out. */
static const Expr *substitute(const Unifier *unifier, const Expr *expr) {
    if (expr == NULL || expr->kind == EXPR_SYMBOL || expr->kind == EXPR_WILDCARD) {
        return expr;
    }
    if (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR) {
        const Expr *alias = unifier->aliases[expr->slot];
        if (alias == NULL || alias->kind == EXPR_SYMBOL) {
            return expr;
        }
        return expr->kind == EXPR_LINEAR ? substitute_linear(unifier, expr)
                                         : substitute(unifier, alias);
    }
    const Expr **arguments = ARENA_ARRAY(unifier->arena, const Expr *, expr->argument_count);
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        arguments[i] = substitute(unifier, expr->arguments[i]);
    }
    Expr *copy = ARENA_COPY(unifier->arena, expr, 1);
    copy->arguments = arguments;
    return copy;
}

static const Expr *resolve(const Unifier *unifier, const Expr *expr) {
    while (expr->kind == EXPR_VARIABLE && unifier->aliases[expr->slot] != NULL) {
        expr = unifier->aliases[expr->slot];
    }
    return expr;
}

static bool occurs(const Unifier *unifier, Slot slot, const Expr *expr) {
    if (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR) {
        const Expr *alias = unifier->aliases[expr->slot];
        return expr->slot == slot || (alias != NULL && occurs(unifier, slot, alias));
    }
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        if (occurs(unifier, slot, expr->arguments[i])) {
            return true;
        }
    }
    return false;
}

static void add_equation(Unifier *unifier, const Expr *left, const Expr *right) {
    VEC_PUSH(unifier->arena, &unifier->equations,
             (Conjunct){CONJUNCT_COMPARISON, RELATION_EQUAL, .term = left, .other = right});
}

static bool is_arithmetic(const Expr *expr) {
    return expr->kind == EXPR_LINEAR || expr->kind == EXPR_OPERATION;
}

static const Expr *argument_of(const Unifier *unifier, const Expr *function, uint32_t index) {
    return function->kind == EXPR_FUNCTION
               ? function->arguments[index]
               : expr_symbol(unifier->arena,
                             symbol_arguments(unifier->symbols, function->symbol)[index]);
}

static bool unify_terms(Unifier *unifier, const Expr *left, const Expr *right) {
    left = resolve(unifier, left);
    right = resolve(unifier, right);
    if (is_arithmetic(left) || is_arithmetic(right)) {
        add_equation(unifier, left, right);
        return true;
    }
    if (left->kind == EXPR_VARIABLE || right->kind == EXPR_VARIABLE) {
        /* The pattern's variable gives way, so that the rule's keeps its name. */
        const Expr *variable = right->kind == EXPR_VARIABLE ? right : left;
        const Expr *term = variable == right ? left : right;
        if (occurs(unifier, variable->slot, term)) {
            return term->kind == EXPR_VARIABLE;
        }
        unifier->aliases[variable->slot] = term;
        return true;
    }
    if (left->kind == EXPR_SYMBOL && right->kind == EXPR_SYMBOL) {
        return left->symbol == right->symbol;
    }
    Signature first;
    Signature second;
    bool agree = expr_signature(unifier->symbols, left, &first) &&
                 expr_signature(unifier->symbols, right, &second) && signature_equal(first, second);
    for (uint32_t i = 0; agree && i < first.arity; i++) {
        agree = unify_terms(unifier, argument_of(unifier, left, i), argument_of(unifier, right, i));
    }
    return agree;
}

/* A variable that was replaced still gets its value, by an equation, for aggregates to read. */
static Conjunction *specialised_body(Unifier *unifier, const Clause *clause, Symbol *bindings) {
    Arena *arena = unifier->arena;
    Conjunction *body = ARENA_NEW(arena, Conjunction);
    VEC_APPEND(arena, &body->conjuncts, clause->body->conjuncts.items,
               clause->body->conjuncts.count);
    VEC_APPEND(arena, &body->conjuncts, unifier->equations.items, unifier->equations.count);
    VEC_EACH (Conjunct, conjunct, &body->conjuncts) {
        conjunct->term = substitute(unifier, conjunct->term);
        conjunct->other = substitute(unifier, conjunct->other);
    }
    unifier->equations = body->conjuncts;
    for (Slot slot = 0; slot < clause->slot_names.count; slot++) {
        const Expr *alias = unifier->aliases[slot];
        if (alias != NULL && alias->kind != EXPR_SYMBOL) {
            add_equation(unifier, expr_variable(arena, slot), substitute(unifier, alias));
        }
    }
    body->conjuncts = unifier->equations;
    conjunction_find_slots(arena, body);
    VEC_EACH (const Slot, slot, &body->slots) {
        const Expr *alias = unifier->aliases[*slot];
        bindings[*slot] = alias != NULL && alias->kind == EXPR_SYMBOL ? alias->symbol : NO_SYMBOL;
    }
    return body;
}

static bool match_partly(Arena *arena, Symbols *symbols, const Clause *clause, Pattern pattern,
                         HeadMatch *match) {
    Clause *copy = ARENA_COPY(arena, clause, 1);
    copy->slot_names = (SymbolVec){0};
    VEC_APPEND(arena, &copy->slot_names, clause->slot_names.items, clause->slot_names.count);
    const Expr *wanted = pattern_expr(arena, symbols, pattern, &copy->slot_names);
    const uint32_t slot_count = copy->slot_names.count;
    Unifier unifier = {arena, symbols, ARENA_ARRAY(arena, const Expr *, slot_count), {0}};
    if (!unify_terms(&unifier, clause->head, wanted)) {
        return false;
    }
    *match = (HeadMatch){copy, ARENA_ARRAY(arena, Symbol, slot_count)};
    copy->head = substitute(&unifier, clause->head);
    copy->body = specialised_body(&unifier, clause, match->bindings);
    return true;
}

bool head_match(Arena *arena, Symbols *symbols, const Clause *clause, Pattern pattern,
                HeadMatch *match) {
    if (pattern_has_hole(symbols, pattern)) {
        return match_partly(arena, symbols, clause, pattern, match);
    }
    *match = (HeadMatch){clause, ARENA_ARRAY(arena, Symbol, clause->slot_names.count)};
    match->bindings[clause->head_slot] = pattern;
    return unify(symbols, clause->head, pattern, SOLVE_LINEAR, match->bindings);
}
