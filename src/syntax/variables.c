#include "syntax/variables.h"

#include "syntax/walk.h"

typedef struct {
    Arena *scratch;
    SymbolVec occurrences; /* in the order of the text */
    Table globals;
    bool takes_locals; /* for global ones */
} Census;

static void count_term(void *context, const Term *term, bool is_local) {
    Census *census = context;
    if (term->kind == TERM_VARIABLE) {
        VEC_PUSH(census->scratch, &census->occurrences, term->symbol);
        if (!is_local || census->takes_locals) {
            table_insert(census->scratch, &census->globals, term->symbol);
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
    walk_statement(&(Walker){count_term, .context = &census}, statement);
    finish(&census, arena, names);
}

void element_variables(const Element *element, Arena *arena, SymbolVec *names) {
    Census census = {.scratch = arena_new(arena), .takes_locals = true};
    walk_element(&(Walker){count_term, .context = &census}, element);
    finish(&census, arena, names);
}

void literal_global_variables(const Statement *statement, const Literal *literal, Arena *arena,
                              SymbolVec *names) {
    Census census = {.scratch = arena_new(arena)};
    const Walker walker = {count_term, .context = &census};
    walk_body(&walker, statement->body);
    census.occurrences.count = 0;
    walk_body(&walker, (Literals){literal, 1});
    finish(&census, arena, names);
}

Name shared_local_variable(Arena *scratch, const Statement *rule, const Element *chosen,
                           const Element *counted) {
    SymbolVec names = {0}, others = {0};
    statement_global_variables(rule, scratch, &names);
    const uint32_t global_count = names.count;
    element_variables(&(Element){.condition = chosen->condition}, scratch, &names);
    element_variables(counted, scratch, &others);
    for (uint32_t i = global_count; i < names.count; i++) {
        if (ids_contain(others.items, others.count, names.items[i])) {
            return names.items[i];
        }
    }
    return NO_SYMBOL;
}

static Name shared_with_aggregate(Arena *scratch, const Statement *rule,
                                  const Aggregate *aggregate) {
    VEC_EACH (const Element, chosen, &rule->head.aggregate->elements) {
        for (uint32_t i = 0; chosen->condition.count > 0 && i < aggregate->elements.count; i++) {
            const Name name =
                shared_local_variable(scratch, rule, chosen, &aggregate->elements.items[i]);
            if (name != NO_SYMBOL) {
                return name;
            }
        }
    }
    return NO_SYMBOL;
}

Name choice_confusable_variable(Arena *scratch, const Statement *statement) {
    const Head *head = &statement->head;
    Name name = NO_SYMBOL;
    if (head->kind == HEAD_AGGREGATE && head->aggregate->bounds.count == 0) {
        VEC_EACH (const Literal, literal, &statement->body) {
            if (name == NO_SYMBOL && literal->kind == LITERAL_AGGREGATE) {
                name = shared_with_aggregate(scratch, statement, literal->aggregate);
            }
        }
    }
    return name;
}
