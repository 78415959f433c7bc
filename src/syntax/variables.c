#include "syntax/variables.h"

#include "syntax/occurrences.h"

/* Appends the new variables of `head` and `part` that are global in `head` and `body`. */
static void add_globals(Head head, Literals body, Literals part, Arena *arena, SymbolVec *names) {
    Arena *scratch = arena_new(arena);
    OccurrenceVec leaves = all_leaves(scratch, head, body);
    Table globals = {0}, listed = {0};
    VEC_EACH (const Occurrence, each, &leaves) {
        if (each->term->kind == TERM_VARIABLE && each->element == NULL) {
            table_insert(scratch, &globals, each->term->symbol);
        }
    }
    VEC_EACH (const Name, name, names) {
        table_insert(scratch, &listed, *name);
    }
    leaves = all_leaves(scratch, head, part);
    VEC_EACH (const Occurrence, each, &leaves) {
        const Name name = each->term->symbol;
        if (each->term->kind == TERM_VARIABLE && table_has(&globals, name) &&
            table_insert(scratch, &listed, name)) {
            VEC_PUSH(arena, names, name);
        }
    }
    arena_free(scratch);
}

void statement_global_variables(const Statement *statement, Arena *arena, SymbolVec *names) {
    add_globals(head_without_tuples(statement), statement->body, statement->body, arena, names);
}

/* With its condition as a body, all its variables are global. */
void element_variables(const Element *element, Arena *arena, SymbolVec *names) {
    const Element bare = {element->tuple, .literal = element->literal};
    add_globals((Head){.tuples = {&bare, 1}}, element->condition, element->condition, arena, names);
}

void literal_global_variables(const Statement *statement, const Literal *literal, Arena *arena,
                              SymbolVec *names) {
    add_globals((Head){.tuples = {0}}, statement->body, (Literals){literal, 1}, arena, names);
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
