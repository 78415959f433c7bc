/* Terms as the matcher sees them: free of pools, intervals and constants, with variables
 * numbered. A variable's value is `bindings[slot]`, which is NO_SYMBOL while it is unbound. */
#ifndef REDUCT_TERMS_EXPR_H
#define REDUCT_TERMS_EXPR_H

#include "syntax/ast.h"

typedef uint32_t Slot;

typedef enum {
    EXPR_SYMBOL, /* NO_SYMBOL for an undefined operation on ground terms */
    EXPR_VARIABLE,
    EXPR_WILDCARD, /* `_` under `not`, which matches anything and binds nothing */
    EXPR_FUNCTION,
    EXPR_LINEAR, /* factor * variable + offset, which clingo can solve for the variable */
    EXPR_OPERATION,
} ExprKind;

typedef struct Expr {
    ExprKind kind;
    uint32_t argument_count;
    const struct Expr *const *arguments;
    union {
        Symbol symbol;
        Signature signature;
        Operator operation;
        struct {
            Slot slot; /* of a variable too */
            int32_t factor, offset;
        };
    };
} Expr;

typedef VEC(const Expr *) ExprVec;

/* The constructors fold ground terms, and linear ones as clingo does. */
const Expr *expr_symbol(Arena *arena, Symbol symbol);
const Expr *expr_variable(Arena *arena, Slot slot);
const Expr *expr_wildcard(void);
const Expr *expr_function(Arena *arena, Symbols *symbols, Signature signature,
                          const Expr *const *arguments);
const Expr *expr_unary(Arena *arena, Symbols *symbols, Operator operation, const Expr *operand);
const Expr *expr_binary(Arena *arena, Symbols *symbols, Operator operation, const Expr *left,
                        const Expr *right);

/* False for an atom whose arguments are undefined whatever the bindings. */
bool expr_signature(const Symbols *symbols, const Expr *atom, Signature *signature);

/* Whether all its variables are bound. A wildcard counts as bound. */
bool expr_is_bound(const Expr *expr, const Symbol *bindings);

/* `expr` may be NULL. */
bool expr_mentions(const Expr *expr, Slot slot);

bool expr_has_wildcard(const Expr *expr);

/* NO_SYMBOL if it is undefined, unbound or has a wildcard. */
Symbol expr_evaluate(Symbols *symbols, const Expr *expr, const Symbol *bindings);

/* The same, but also NO_SYMBOL for a function that was never interned, which no model holds. */
Symbol expr_find(Symbols *symbols, const Expr *expr, const Symbol *bindings);

/* Whether no operation in it is undefined. Wildcards are allowed. */
bool expr_is_defined(Symbols *symbols, const Expr *expr, const Symbol *bindings);

/* Whether clingo sees, before it grounds, that it is undefined: `1/0`, `X/0`, `f(X)+1`. It may be
 * NULL. */
bool expr_is_never_defined(const Symbols *symbols, const Expr *expr);

#endif
