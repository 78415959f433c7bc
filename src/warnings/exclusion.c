/* Whether two atoms can be true together is a question for the solver. The shape of the choices
 * settles the common cases. */
#include "warnings/inspector.h"

#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"
#include "syntax/walk.h"

typedef struct Choices {
    ClauseVec single; /* of the choices that allow at most one atom */
    Table restricted; /* the predicates that are not chosen freely */
} Choices;

static bool allows_one(const Inspector *inspector, const Aggregate *aggregate) {
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        int32_t most;
        if (aggregate->function <= AGGREGATE_COUNT && bound->term->kind == TERM_SYMBOL &&
            symbol_as_number(
                inspector->symbols,
                constants_in_term(inspector->universe->compiler.constants, bound->term->symbol),
                &most) &&
            !relation_admits(bound->relation, COMPARE(2, most)) &&
            !relation_admits(bound->relation, 1)) {
            return true;
        }
    }
    return false;
}

/* A constraint on a sum is a capacity, which seldom allows just one atom. */
static bool may_exclude(const Statement *statement) {
    bool has_sum = false;
    VEC_EACH (const Literal, literal, &statement->body) {
        has_sum |=
            literal->kind == LITERAL_AGGREGATE && literal->aggregate->function >= AGGREGATE_SUM;
    }
    return statement->kind == STATEMENT_RULE && statement->head.kind == HEAD_NONE && !has_sum;
}

static const Choices *choices_of(Inspector *inspector) {
    if (inspector->choices != NULL) {
        return inspector->choices;
    }
    Choices *choices = inspector->choices = ARENA_NEW(inspector->arena, Choices);
    Uses uses = {.arena = inspector->arena, .program = inspector->program};
    Table seen = {0}; /* in the constraint at hand */
    VEC_EACH (const Statement, statement, &inspector->program->statements) {
        const bool is_choice = statement->head.kind == HEAD_AGGREGATE;
        table_clear(uses.arena, &seen);
        find_uses(&uses, statement);
        VEC_EACH (const PredicateUse, use, &uses.list) {
            if (may_exclude(statement)
                    ? use->kind > USE_PREMISE || !table_insert(uses.arena, &seen, use->predicate)
                    : use->kind == USE_HEAD && !is_choice) {
                table_insert(uses.arena, &choices->restricted, use->predicate);
            }
        }
        if (is_choice && allows_one(inspector, statement->head.aggregate)) {
            compile_derivations(&inspector->universe->compiler, statement, &choices->single);
        }
    }
    return choices;
}

/* The values that a head gives the global variables; NULL if it does not match. */
static const Symbol *match_head(Inspector *inspector, Arena *arena, const Clause *clause,
                                Symbol atom) {
    Symbol *bindings = ARENA_ARRAY(arena, Symbol, clause->slot_names.count);
    return unify(inspector->symbols, clause->head, atom, SOLVE_BIJECTIVE, bindings) ? bindings
                                                                                    : NULL;
}

bool atoms_exclude_each_other(Inspector *inspector, Symbol atom, Symbol other) {
    const ClauseVec *single = &choices_of(inspector)->single;
    Arena *scratch = arena_new(inspector->arena);
    bool excludes = false;
    VEC_EACH (const Clause *const, first, single) {
        const Symbol *values = match_head(inspector, scratch, *first, atom);
        for (uint32_t i = 0; values != NULL && i < single->count; i++) {
            const Clause *second = single->items[i];
            const Symbol *others = second->statement == (*first)->statement
                                       ? match_head(inspector, scratch, second, other)
                                       : NULL;
            excludes |= others != NULL &&
                        ids_equal(values, others, second->global_count + second->parameter_count);
        }
    }
    arena_free(scratch);
    return excludes;
}

bool atom_is_chosen_freely(Inspector *inspector, Symbol atom) {
    return !table_has(
        &choices_of(inspector)->restricted,
        predicate_number(inspector->program, symbol_signature(inspector->symbols, atom)));
}
