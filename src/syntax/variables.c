#include "syntax/variables.h"

#include "syntax/walk.h"

typedef struct {
    Arena *scratch;
    SymbolVec occurrences; /* in the order of the text */
    Table globals;
    bool takes_locals; /* for global ones */
    bool has_pool;
} Census;

static void count_term(void *context, const Term *term, bool is_local) {
    Census *census = context;
    census->has_pool |= (TERM_POOLS >> term->kind & 1) != 0;
    if (term->kind == TERM_VARIABLE) {
        VEC_PUSH(census->scratch, &census->occurrences, term->symbol);
        if (!is_local || census->takes_locals) {
            table_insert(census->scratch, &census->globals, term->symbol);
        }
    }
}

static Walker walker_of(Census *census) {
    return (Walker){.on_term = count_term, .context = census};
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
    const Walker walker = walker_of(&census);
    walk_statement(&walker, statement);
    finish(&census, arena, names);
}

void element_variables(const Element *element, Arena *arena, SymbolVec *names) {
    Census census = {.scratch = arena_new(arena), .takes_locals = true};
    const Walker walker = walker_of(&census);
    walk_element(&walker, element);
    finish(&census, arena, names);
}

void statement_captured_variables(const Statement *statement, Arena *arena, SymbolVec *names) {
    const Head *head = &statement->head;
    if (head->kind != HEAD_AGGREGATE || head->aggregate->bounds.count > 0 ||
        head->aggregate->elements.count != 1) {
        return;
    }
    Census census = {.scratch = arena_new(arena), .takes_locals = true};
    const Walker walker = walker_of(&census);
    walk_element(&walker, head->aggregate->elements.items);
    census.occurrences.count = 0;
    census.takes_locals = false;
    if (!census.has_pool) {
        walk_body(&walker, statement->body);
    }
    finish(&census, arena, names);
}
