#include "questions/redundancy/deletion.h"

#include "syntax/variables.h"
#include "syntax/walk.h"

/* False, with the literals unchanged, if none of them stands at `place`. */
static bool drop_literal(Arena *arena, Literals *literals, Span place) {
    VEC(Literal) kept = {0};
    VEC_EACH (const Literal, literal, literals) {
        if (literal->span.begin != place.begin) {
            VEC_PUSH(arena, &kept, *literal);
        }
    }
    if (kept.count == literals->count) {
        return false;
    }
    *literals = (Literals){kept.items, kept.count};
    return true;
}

static bool drop_condition(Arena *arena, Head *head, Span place) {
    Aggregate *choice = ARENA_COPY(arena, head->aggregate, 1);
    Element *elements = ARENA_COPY(arena, choice->elements.items, choice->elements.count);
    choice->elements.items = elements;
    head->aggregate = choice;
    for (uint32_t i = 0; i < choice->elements.count; i++) {
        if (drop_literal(arena, &elements[i].condition, place)) {
            return true;
        }
    }
    return false;
}

typedef struct {
    SymbolVec before, after; /* the global variables */
    bool is_changed;
} Scopes;

static SymbolVec global_variables(Arena *arena, const Statement *rule) {
    SymbolVec names = {0};
    statement_global_variables(rule, arena, &names);
    return names;
}

static void compare_scopes(void *context, const Term *term, bool is_local) {
    Scopes *scopes = context;
    scopes->is_changed |= is_local && term->kind == TERM_VARIABLE &&
                          ids_contain(scopes->before.items, scopes->before.count, term->symbol) &&
                          !ids_contain(scopes->after.items, scopes->after.count, term->symbol);
}

static bool changes_scope(Arena *arena, const Statement *rule, const Statement *rest) {
    Scopes scopes = {global_variables(arena, rule), global_variables(arena, rest), false};
    walk_statement(&(Walker){.on_term = compare_scopes, .context = &scopes}, rest);
    return scopes.is_changed || choice_confusable_variable(arena, rule) != NO_SYMBOL ||
           choice_confusable_variable(arena, rest) != NO_SYMBOL;
}

bool deletion_of(Arena *arena, Finding *finding, Deletion *deletion) {
    const Statement *statement = finding->statement;
    *deletion = (Deletion){.finding = finding};
    if (statement->kind != STATEMENT_RULE || statement->is_show || is_absorption(finding->kind)) {
        return false;
    }
    if (finding->kind != FINDING_REDUNDANT_PREMISE) {
        return true;
    }
    Statement *rest = ARENA_COPY(arena, statement, 1);
    rest->label = NULL;
    deletion->rest = rest;
    deletion->is_in_head = !drop_literal(arena, &rest->body, finding->span);
    if (deletion->is_in_head &&
        (rest->head.kind != HEAD_AGGREGATE || !drop_condition(arena, &rest->head, finding->span))) {
        return false;
    }
    deletion->changes_scope = changes_scope(arena, statement, rest);
    return true;
}
