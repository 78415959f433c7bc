#include "reduct/compile/lone_choice.h"

#include "syntax/variables.h"

static bool is_dropped(const Symbols *symbols, const Member *member) {
    bool is_undefined = false;
    VEC_EACH (const Expr *const, term, &member->tuple) {
        is_undefined |= expr_is_never_defined(symbols, *term);
    }
    VEC_EACH (const Conjunct, conjunct, &member->condition->conjuncts) {
        is_undefined |= expr_is_never_defined(symbols, conjunct->term) ||
                        expr_is_never_defined(symbols, conjunct->other);
    }
    return is_undefined;
}

/* How many elements clingo makes of one, by resolving its pools and dropping what is undefined. */
static uint32_t count_survivors(Compiler *compiler, const Statement *rule, const Element *element) {
    const Aggregate alone = {AGGREGATE_SET, .elements = {element, 1}};
    const Literal literal = {LITERAL_AGGREGATE, .aggregate = &alone};
    ClauseVec clauses = {0};
    compile_body(compiler, &(Statement){.body = {&literal, 1}, .part = rule->part}, &clauses);
    uint32_t count = 0;
    VEC_EACH (const Member, member,
              &VEC_LAST(&clauses.items[0]->body->conjuncts).collection->members) {
        count += !is_dropped(compiler->program->symbols, member);
    }
    return count;
}

/* NULL if clingo is left with none, or with several. */
static const Element *lone_element(Compiler *compiler, const Statement *rule) {
    const Element *lone = NULL;
    uint32_t total = 0;
    VEC_EACH (const Element, element, &rule->head.aggregate->elements) {
        const uint32_t count = count_survivors(compiler, rule, element);
        lone = count > 0 ? element : lone;
        total += count;
    }
    return total == 1 ? lone : NULL;
}

static const Aggregate *joined(Arena *arena, const Statement *rule, const Element *lone,
                               const Aggregate *aggregate) {
    Element *elements = ARENA_COPY(arena, aggregate->elements.items, aggregate->elements.count);
    for (uint32_t i = 0; i < aggregate->elements.count; i++) {
        if (shared_local_variable(arena, rule, lone, &elements[i]) != NO_SYMBOL) {
            elements[i].condition = literals_joined(arena, elements[i].condition, lone->condition);
        }
    }
    Aggregate *copy = ARENA_COPY(arena, aggregate, 1);
    copy->elements.items = elements;
    return copy;
}

const Statement *statement_as_grounded(Compiler *compiler, const Statement *statement) {
    Arena *arena = compiler->arena;
    const Element *lone = choice_confusable_variable(arena, statement) != NO_SYMBOL
                              ? lone_element(compiler, statement)
                              : NULL;
    if (lone == NULL) {
        return statement;
    }
    Literal *body = ARENA_COPY(arena, statement->body.items, statement->body.count);
    for (uint32_t i = 0; i < statement->body.count; i++) {
        if (body[i].kind == LITERAL_AGGREGATE) {
            body[i].aggregate = joined(arena, statement, lone, body[i].aggregate);
        }
    }
    Statement *copy = ARENA_COPY(arena, statement, 1);
    copy->body.items = body;
    return copy;
}
