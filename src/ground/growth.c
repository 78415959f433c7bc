#include "ground/growth.h"

static bool has_equality(Bounds bounds) {
    VEC_EACH (const Bound, bound, &bounds) {
        if (bound->relation == RELATION_EQUAL && bound->term->kind != TERM_SYMBOL) {
            return true;
        }
    }
    return false;
}

/* `S = #sum {...}` is grounded for every value that it could take. */
static bool assigns_sum(const Statement *statement) {
    VEC_EACH (const Literal, literal, &statement->body) {
        if (literal->kind == LITERAL_AGGREGATE && has_equality(literal->aggregate->bounds) &&
            (literal->aggregate->function == AGGREGATE_SUM ||
             literal->aggregate->function == AGGREGATE_SUM_PLUS)) {
            return true;
        }
    }
    return false;
}

static bool is_flat(const Term *atom) {
    const Terms arguments = term_arguments(atom);
    for (uint32_t i = 0; i < arguments.count; i++) {
        if (arguments.items[i]->argument_count > 0) {
            return false;
        }
    }
    return true;
}

/* Whether a recursion through it stays among the terms that there are. */
static bool makes_no_terms(const Statement *rule) {
    bool is_plain = rule->head.kind == HEAD_LITERAL && is_flat(rule->head.literal->atom);
    VEC_EACH (const Literal, literal, &rule->body) {
        is_plain &= literal->kind == LITERAL_ATOM        ? is_flat(literal->atom)
                    : literal->kind == LITERAL_AGGREGATE ? !has_equality(literal->aggregate->bounds)
                    : literal->kind == LITERAL_COMPARISON
                        ? literal->comparison.chain.items[0].relation != RELATION_EQUAL
                        : true;
    }
    return is_plain;
}

/* A recursion that makes terms is ended by something that it tests, or that its premises do. */
PredicateCone growth_limiters(Arena *arena, const Dependencies *dependencies) {
    const Program *program = dependencies->program;
    PredicateCone growing = {0};
    PredicateCone limiters = {0};
    for (uint32_t predicate = 0; predicate < program->predicates.count; predicate++) {
        const Ids statements = buckets_get(&dependencies->statements, predicate);
        VEC_EACH (const uint32_t, index, &statements) {
            const Statement *rule = &program->statements.items[*index];
            if (dependencies->components[predicate] != NO_ID && !makes_no_terms(rule)) {
                cone_add_statement(arena, dependencies, rule, &growing);
            }
        }
    }
    VEC_EACH (const uint32_t, predicate, &growing.predicates) {
        const Ids statements = buckets_get(&dependencies->statements, *predicate);
        VEC_EACH (const uint32_t, index, &statements) {
            cone_add_tests(arena, dependencies, &program->statements.items[*index], &limiters);
        }
    }
    VEC_EACH (const Statement, statement, &program->statements) {
        if (assigns_sum(statement)) {
            cone_add_tests(arena, dependencies, statement, &limiters);
        }
    }
    return limiters;
}
