/* Whether two atoms can be true together is a question for the solver. The shape of the choices
 * settles the common cases. */
#include "warnings/inspector.h"

#include "reduct/compile/denial.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"
#include "syntax/walk.h"

enum { DEEPEST_DERIVATION = 2, MOST_RULES = 8 };

typedef struct Choices {
    ClauseVec single; /* of the choices that allow at most one atom */
    Table restricted; /* the predicates of which a constraint may forbid two atoms */
    Table required;   /* and those of which one may demand an atom */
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

bool aggregate_needs_atoms(const Inspector *inspector, const Aggregate *aggregate) {
    VEC_EACH (const Bound, bound, &aggregate->bounds) {
        int32_t number = 1;
        if (bound->term->kind == TERM_SYMBOL) {
            symbol_as_number(inspector->symbols, bound->term->symbol, &number);
        }
        if (!relation_admits(bound->relation, COMPARE(0, number))) {
            return true;
        }
    }
    return false;
}

/* A constraint on a sum is a capacity, which seldom allows just one atom. Under a plain `not`, a
 * predicate is only asked for. */
static void note_constraint(Inspector *inspector, Uses *uses, const Statement *constraint) {
    Choices *choices = inspector->choices;
    bool has_sum = false;
    VEC_EACH (const Literal, literal, &constraint->body) {
        has_sum |=
            literal->kind == LITERAL_AGGREGATE && literal->aggregate->function >= AGGREGATE_SUM;
    }
    Table seen = {0};
    VEC_EACH (const Literal, literal, &constraint->body) {
        find_uses(uses, &(Statement){.body = {literal, 1}});
        const bool is_atom = literal->kind == LITERAL_ATOM;
        VEC_EACH (const PredicateUse, use, &uses->list) {
            if (use->kind == USE_TEST) {
                table_insert(uses->arena, &choices->required, use->predicate);
            }
            if (!has_sum && (!is_atom || (use->kind == USE_PREMISE &&
                                          !table_insert(uses->arena, &seen, use->predicate)))) {
                table_insert(uses->arena, &choices->restricted, use->predicate);
            }
        }
    }
}

static const Choices *choices_of(Inspector *inspector) {
    if (inspector->choices != NULL) {
        return inspector->choices;
    }
    Choices *choices = inspector->choices = ARENA_NEW(inspector->arena, Choices);
    Uses uses = {.arena = inspector->arena, .program = inspector->program};
    VEC_EACH (const Statement, statement, &inspector->program->statements) {
        const bool is_choice = statement->head.kind == HEAD_AGGREGATE;
        if (statement->kind == STATEMENT_RULE && statement->head.kind == HEAD_NONE) {
            note_constraint(inspector, &uses, statement);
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

/* Adds the chosen atoms from which a rule derives it. False if a constraint may restrict any on the
 * way, or if that takes more than positive atoms. */
static bool find_roots(Inspector *inspector, Symbol atom, uint32_t depth, SymbolVec *roots);

static bool find_roots_in(Inspector *inspector, const Clause *clause, Symbol atom, uint32_t depth,
                          SymbolVec *roots) {
    Instances instances = instances_begin(inspector->universe, clause, NULL);
    instances.bindings[clause->head_slot] = atom;
    bool is_free = instances_next(&instances);
    const Symbol *values =
        ARENA_COPY(inspector->arena, instances.bindings, clause->slot_names.count);
    instances_stop(&instances);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        is_free = is_free && (universe_settles(inspector->universe, conjunct) ||
                              (conjunct->kind == CONJUNCT_ATOM &&
                               find_roots(inspector, values[conjunct->slot], depth + 1, roots)));
    }
    return is_free;
}

static bool find_roots(Inspector *inspector, Symbol atom, uint32_t depth, SymbolVec *roots) {
    if (symbol_kind(inspector->symbols, atom) != KIND_FUNCTION || depth > DEEPEST_DERIVATION) {
        return false;
    }
    const Signature signature = symbol_signature(inspector->symbols, atom);
    const StatementList rules = statements_deriving(inspector, signature);
    if (rules.count > MOST_RULES || table_has(&choices_of(inspector)->restricted,
                                              predicate_number(inspector->program, signature))) {
        return false;
    }
    ClauseVec clauses = {0};
    VEC_EACH (const Statement *const, rule, &rules) {
        if (statement_derives_one_atom(*rule)) {
            compile_derivations(&inspector->universe->compiler, *rule, &clauses);
        } else if ((*rule)->head.kind != HEAD_AGGREGATE) {
            return false;
        }
    }
    VEC_APPEND(inspector->arena, roots, &atom, clauses.count == 0);
    bool is_free = clauses.count == 0;
    for (uint32_t i = 0; !is_free && i < clauses.count; i++) {
        is_free = find_roots_in(inspector, clauses.items[i], atom, depth, roots);
    }
    return is_free;
}

bool atoms_are_independent(Inspector *inspector, Symbol atom, Symbol other) {
    SymbolVec roots = {0}, others = {0};
    if (!find_roots(inspector, atom, 0, &roots) ||
        (other != NO_SYMBOL && !find_roots(inspector, other, 0, &others))) {
        return false;
    }
    VEC_EACH (const Symbol, root, &roots) {
        VEC_EACH (const Symbol, rival, &others) {
            if (*root != *rival && atoms_exclude_each_other(inspector, *root, *rival)) {
                return false;
            }
        }
    }
    return true;
}

static bool can_be_empty(Inspector *inspector, Signature signature, uint32_t depth) {
    const StatementList rules = statements_deriving(inspector, signature);
    bool can = depth <= DEEPEST_DERIVATION && rules.count > 0 && rules.count <= MOST_RULES &&
               !table_has(&choices_of(inspector)->required,
                          predicate_number(inspector->program, signature));
    for (uint32_t i = 0; can && i < rules.count; i++) {
        const Statement *rule = rules.items[i];
        can = rule->head.kind == HEAD_AGGREGATE &&
              !aggregate_needs_atoms(inspector, rule->head.aggregate);
        VEC_EACH (const Literal, literal, &rule->body) {
            can = can || (literal_is_positive_atom(literal) &&
                          can_be_empty(inspector, atom_signature(inspector->symbols, literal->atom),
                                       depth + 1));
        }
    }
    return can;
}

bool predicate_can_be_empty(Inspector *inspector, Signature signature) {
    return can_be_empty(inspector, signature, 0);
}
