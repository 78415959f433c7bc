#include "syntax/variables.h"

typedef enum { SCOPE_GLOBAL, SCOPE_LOCAL } Scope;

typedef struct {
    Arena *scratch;
    SymbolVec occurrences; /* in the order of the text */
    Table globals;
    bool has_pool;
} Census;

static void visit_term(Census *census, const Term *term, Scope scope) {
    census->has_pool |= (TERM_POOLS >> term->kind & 1) != 0;
    if (term->kind == TERM_VARIABLE) {
        VEC_PUSH(census->scratch, &census->occurrences, term->symbol);
        if (scope == SCOPE_GLOBAL) {
            table_insert(census->scratch, &census->globals, term->symbol);
        }
    }
    for (uint32_t i = 0; i < term->argument_count; i++) {
        visit_term(census, term->arguments[i], scope);
    }
}

static void visit_literals(Census *census, Literals literals, Scope scope);

static void visit_element(Census *census, const Element *element, Scope scope) {
    for (uint32_t i = 0; i < element->tuple.count; i++) {
        visit_term(census, element->tuple.items[i], scope);
    }
    visit_literals(census, (Literals){element->literal, element->literal != NULL}, scope);
    visit_literals(census, element->condition, scope);
}

static void visit_aggregate(Census *census, const Aggregate *aggregate) {
    uint32_t bound = 0;
    if (aggregate_has_left_bound(aggregate)) {
        visit_term(census, aggregate->bounds.items[bound++].term, SCOPE_GLOBAL);
    }
    for (uint32_t i = 0; i < aggregate->elements.count; i++) {
        visit_element(census, &aggregate->elements.items[i], SCOPE_LOCAL);
    }
    if (bound < aggregate->bounds.count) {
        visit_term(census, aggregate->bounds.items[bound].term, SCOPE_GLOBAL);
    }
}

static void visit_literal(Census *census, const Literal *literal, Scope scope) {
    switch (literal->kind) {
    case LITERAL_ATOM:
        visit_term(census, literal->atom, scope);
        break;
    case LITERAL_COMPARISON:
        visit_term(census, literal->comparison.left, scope);
        for (uint32_t i = 0; i < literal->comparison.chain.count; i++) {
            visit_term(census, literal->comparison.chain.items[i].term, scope);
        }
        break;
    case LITERAL_BOOLEAN:
        break;
    case LITERAL_CONDITIONAL:
        visit_element(census, literal->conditional, SCOPE_LOCAL);
        break;
    case LITERAL_AGGREGATE:
        visit_aggregate(census, literal->aggregate);
        break;
    }
}

static void visit_literals(Census *census, Literals literals, Scope scope) {
    for (uint32_t i = 0; i < literals.count; i++) {
        visit_literal(census, &literals.items[i], scope);
    }
}

static void visit_head(Census *census, const Head *head) {
    if (head->kind == HEAD_LITERAL) {
        visit_literal(census, head->literal, SCOPE_GLOBAL);
    } else if (head->kind == HEAD_AGGREGATE) {
        visit_aggregate(census, head->aggregate);
    } else if (head->kind == HEAD_DISJUNCTION) {
        for (uint32_t i = 0; i < head->disjunction.count; i++) {
            const Element *element = &head->disjunction.items[i];
            visit_element(census, element,
                          element->condition.count > 0 ? SCOPE_LOCAL : SCOPE_GLOBAL);
        }
    }
}

/* Appends the new global variables, and frees the census. */
static void finish(Census *census, Arena *arena, SymbolVec *names) {
    Table listed = {0};
    VEC_EACH (const Name, name, names) {
        table_insert(census->scratch, &listed, *name);
    }
    VEC_EACH (const Name, name, &census->occurrences) {
        if (table_has(&census->globals, *name) && table_insert(census->scratch, &listed, *name)) {
            VEC_PUSH(arena, names, *name);
        }
    }
    arena_free(census->scratch);
}

void statement_global_variables(const Statement *statement, Arena *arena, SymbolVec *names) {
    Census census = {.scratch = arena_new(arena)};
    visit_head(&census, &statement->head);
    visit_literals(&census, statement->body, SCOPE_GLOBAL);
    finish(&census, arena, names);
}

void element_variables(const Element *element, Arena *arena, SymbolVec *names) {
    Census census = {.scratch = arena_new(arena)};
    visit_element(&census, element, SCOPE_GLOBAL);
    finish(&census, arena, names);
}

void statement_captured_variables(const Statement *statement, Arena *arena, SymbolVec *names) {
    const Head *head = &statement->head;
    if (head->kind != HEAD_AGGREGATE || head->aggregate->bounds.count > 0 ||
        head->aggregate->elements.count != 1) {
        return;
    }
    Census census = {.scratch = arena_new(arena)};
    visit_element(&census, head->aggregate->elements.items, SCOPE_GLOBAL);
    census.occurrences.count = 0;
    if (!census.has_pool) {
        visit_literals(&census, statement->body, SCOPE_LOCAL);
    }
    finish(&census, arena, names);
}
