#include "reduct/compile/scope.h"

#include "reduct/compile/overflow.h"
#include "reduct/terms/arithmetic.h"
#include "solver/installation.h"
#include "solver/probes.h"
#include "syntax/variables.h"

static void compile_atom_literal(Scope *scope, const Literal *literal) {
    static const ConjunctKind KINDS[] = {[SIGN_NONE] = CONJUNCT_ATOM,
                                         [SIGN_NOT] = CONJUNCT_ABSENT,
                                         [SIGN_NOT_NOT] = CONJUNCT_PRESENT};
    scope->under_not = literal->sign != SIGN_NONE;
    const Expr *atom = compile_atom(scope, literal->atom);
    scope->under_not = false;
    const Slot slot = literal->sign == SIGN_NONE ? scope_new_slot(scope, NO_SYMBOL) : NO_ID;
    scope_add(scope, (Conjunct){KINDS[literal->sign], .slot = slot, .term = atom, .source = literal,
                                .overflow = literal->sign == SIGN_NONE ? overflow_of_atom(atom)
                                                                       : OVERFLOW_NONE});
}

/* `first` is the first conjunct that compiling the term added, for an interval or a call. */
static bool is_never_defined(const Scope *scope, const Expr *term, uint32_t first) {
    const Symbols *symbols = scope->compiler->program->symbols;
    bool is_never = expr_is_never_defined(symbols, term);
    for (uint32_t i = first; i < scope->conjunction->conjuncts.count; i++) {
        const Conjunct *added = &scope->conjunction->conjuncts.items[i];
        is_never |= expr_is_never_defined(symbols, added->term) ||
                    expr_is_never_defined(symbols, added->other);
    }
    return is_never;
}

static bool may_not_wrap(const Scope *scope, const Expr *left, const Expr *right) {
    const uint32_t sums = 1U << EXPR_LINEAR | 1U << EXPR_OPERATION;
    return ((1U << left->kind | 1U << right->kind) & sums) != 0 &&
           program_release(scope->compiler->program) >= RELEASE_WITH_CHAINED_RELATIONS;
}

/* `not a < b < c` holds when some link fails, so that link is chosen as from a pool.
 * clingo also takes it to hold if it can see that some term is undefined. Returns the terms that
 * are left. */
static ExprVec compile_comparison(Scope *scope, const Literal *literal) {
    const Bounds chain = literal->comparison.chain;
    const bool negated = literal->sign == SIGN_NOT;
    const bool has_cases = negated && chain.count > 1;
    const uint32_t last = has_cases ? scope_choose(scope, chain.count) : chain.count - 1;
    scope->has_pool |= has_cases;
    ExprVec terms = {0};
    for (uint32_t i = 0; i <= chain.count; i++) {
        const uint32_t first = scope->conjunction->conjuncts.count;
        const Expr *term =
            compile_term(scope, i == 0 ? literal->comparison.left : chain.items[i - 1].term);
        if (has_cases && is_never_defined(scope, term, first)) {
            scope->conjunction->conjuncts.count = first;
            return (ExprVec){0};
        }
        VEC_PUSH(scope->compiler->arena, &terms, term);
    }
    for (uint32_t i = negated ? last : 0; i <= last; i++) {
        const Relation written = chain.items[i].relation;
        scope_add(scope, (Conjunct){.kind = CONJUNCT_COMPARISON,
                                    .relation = negated ? relation_negated(written) : written,
                                    .term = terms.items[i],
                                    .other = terms.items[i + 1],
                                    .source = literal,
                                    .may_not_wrap =
                                        may_not_wrap(scope, terms.items[i], terms.items[i + 1])});
    }
    return terms;
}

/* By now an interval or a call is a variable too. */
static void add_variables(Arena *arena, const Expr *term, ExprVec *tuple) {
    if (term->kind == EXPR_VARIABLE || term->kind == EXPR_LINEAR) {
        VEC_PUSH(arena, tuple, expr_variable(arena, term->slot));
    }
    for (uint32_t i = 0; i < term->argument_count; i++) {
        add_variables(arena, term->arguments[i], tuple);
    }
}

/* Bare braces count distinct literals: an atom once for each sign, anything else for each place,
 * which is an element with its pools resolved. */
static void compile_counted_element(Scope *scope, const Element *element, uint32_t position,
                                    ExprVec *tuple) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = scope->compiler->program->symbols;
    const Literal *literal = element->literal;
    VEC_PUSH(arena, tuple, expr_symbol(arena, symbol_number(symbols, (int32_t)literal->sign)));
    if (literal->kind == LITERAL_COMPARISON) {
        const ExprVec sides = compile_comparison(scope, literal);
        VEC_EACH (const Expr *const, side, &sides) {
            if (program_release(scope->compiler->program) >= RELEASE_WITH_CHAINED_RELATIONS) {
                add_variables(arena, *side, tuple);
            } else {
                VEC_PUSH(arena, tuple, *side);
            }
        }
    } else {
        compile_literal(scope, literal);
    }
    if (literal->kind == LITERAL_ATOM) {
        VEC_PUSH(arena, tuple,
                 scope_fill_wildcards(scope, VEC_LAST(&scope->conjunction->conjuncts).term));
    }
    compile_literals(scope, element->condition);
    if (literal->kind != LITERAL_ATOM) {
        VEC_PUSH(arena, &scope->alternatives, symbol_number(symbols, (int32_t)position));
        const Signature place = {NAME_OF_TUPLES, .arity = scope->alternatives.count};
        tuple->items[0] =
            expr_symbol(arena, symbol_function(symbols, place, scope->alternatives.items));
    }
}

static void compile_aggregate_element(Scope *scope, const Element *element, MemberVec *members) {
    Arena *arena = scope->compiler->arena;
    const uint32_t position = members->count;
    Odometer odometer = {0};
    do {
        Scope inner = scope_nested(scope, &odometer);
        Member member = {.source = element};
        for (uint32_t i = 0; i < element->tuple.count; i++) {
            VEC_PUSH(arena, &member.tuple, compile_term(&inner, element->tuple.items[i]));
        }
        if (element->literal != NULL) {
            compile_counted_element(&inner, element, position, &member.tuple);
        } else {
            compile_literals(&inner, element->condition);
        }
        member.condition = scope_close(&inner);
        member.local_slots = inner.own_slots;
        VEC_PUSH(arena, members, member);
    } while (odometer_advance(&odometer));
}

void compile_conditional(Scope *scope, const Element *element, MemberVec *members) {
    Arena *arena = scope->compiler->arena;
    Odometer conditions = {0};
    do {
        Scope condition = scope_nested(scope, &conditions);
        compile_literals(&condition, element->condition);
        Member member = {.condition = scope_close(&condition), .source = element};
        VEC_APPEND(arena, &member.local_slots, condition.own_slots.items,
                   condition.own_slots.count);
        Odometer consequents = {0};
        do {
            Scope consequent = scope_nested(scope, &consequents);
            consequent.enclosing = &condition;
            compile_literal(&consequent, element->literal);
            VEC_PUSH(arena, &member.consequents, scope_close(&consequent));
            VEC_APPEND(arena, &member.local_slots, consequent.own_slots.items,
                       consequent.own_slots.count);
        } while (odometer_advance(&consequents));
        VEC_PUSH(arena, members, member);
    } while (odometer_advance(&conditions));
}

static void add_inputs(Scope *scope, Collection *collection, const Conjunction *conjunction) {
    VEC_EACH (const Slot, slot, &conjunction->slots) {
        if (*slot < scope->clause->global_count) {
            VEC_PUSH(scope->compiler->arena, &collection->input_slots, *slot);
        }
    }
}

static void add_collection(Scope *scope, const Literal *literal, Collection *collection) {
    IdVec *inputs = &collection->input_slots;
    VEC_EACH (const Member, member, &collection->members) {
        add_inputs(scope, collection, member->condition);
        VEC_EACH (Conjunction *const, consequent, &member->consequents) {
            add_inputs(scope, collection, *consequent);
        }
    }
    /* The step decides which atoms are visible, whether or not a member mentions it. */
    for (uint32_t i = 0; i < scope->clause->parameter_count; i++) {
        VEC_PUSH(scope->compiler->arena, inputs, scope->clause->step_slot + i);
    }
    inputs->count = ids_sort_unique(inputs->items, inputs->count);
    VEC_EACH (const Slot, slot, inputs) {
        scope_mention(scope, *slot);
    }
    collection->id = scope->compiler->collection_count++;
    scope_add(scope, (Conjunct){CONJUNCT_AGGREGATE, .collection = collection, .source = literal});
}

static void compile_aggregate(Scope *scope, const Literal *literal) {
    Arena *arena = scope->compiler->arena;
    const Aggregate *aggregate = literal->aggregate;
    Collection *collection =
        ARENA_MAKE(arena, Collection, .function = aggregate->function, .sign = literal->sign);
    for (uint32_t i = 0; i < aggregate->bounds.count; i++) {
        const Bound bound = aggregate->bounds.items[i];
        VEC_PUSH(arena, &collection->limits,
                 (Limit){bound.relation, compile_term(scope, bound.term)});
    }
    for (uint32_t i = 0; i < aggregate->elements.count; i++) {
        compile_aggregate_element(scope, &aggregate->elements.items[i], &collection->members);
    }
    add_collection(scope, literal, collection);
}

static void compile_conditional_literal(Scope *scope, const Literal *literal) {
    Collection *collection = ARENA_MAKE(scope->compiler->arena, Collection, .is_conditional = true);
    compile_conditional(scope, literal->conditional, &collection->members);
    add_collection(scope, literal, collection);
}

static void compile_theory_literal(Scope *scope, const Literal *literal) {
    Arena *arena = scope->compiler->arena;
    Symbols *symbols = scope->compiler->program->symbols;
    const Clause *clause = scope->clause;
    SymbolVec names = {0};
    if (clause->statement != NULL) {
        literal_global_variables(clause->statement, literal, arena, &names);
    }
    ExprVec values = {0};
    VEC_PUSH(arena, &values, expr_symbol(arena, symbol_number(symbols, probe_place(literal))));
    VEC_EACH (const Name, name, &names) {
        VEC_PUSH(arena, &values, compile_term(scope, &(Term){TERM_VARIABLE, .symbol = *name}));
    }
    for (uint32_t i = 0; i < clause->parameter_count; i++) {
        VEC_PUSH(arena, &values, expr_variable(arena, clause->step_slot + i));
    }
    const Signature fails = observation_signature(symbols, THEORY_FAILS, values.count);
    scope_add(scope, (Conjunct){CONJUNCT_THEORY, .source = literal,
                                .term = expr_function(arena, symbols, fails, values.items)});
}

void compile_literal(Scope *scope, const Literal *literal) {
    switch (literal->kind) {
    case LITERAL_ATOM:
        compile_atom_literal(scope, literal);
        break;
    case LITERAL_COMPARISON:
        compile_comparison(scope, literal);
        break;
    case LITERAL_BOOLEAN:
        if (literal->truth == (literal->sign == SIGN_NOT)) {
            scope_add(scope, (Conjunct){CONJUNCT_FALSE, .source = literal});
        }
        break;
    case LITERAL_CONDITIONAL:
        compile_conditional_literal(scope, literal);
        break;
    case LITERAL_AGGREGATE:
        compile_aggregate(scope, literal);
        break;
    case LITERAL_THEORY:
        compile_theory_literal(scope, literal);
        break;
    }
}

void compile_literals(Scope *scope, Literals literals) {
    for (uint32_t i = 0; i < literals.count; i++) {
        compile_literal(scope, &literals.items[i]);
    }
}
