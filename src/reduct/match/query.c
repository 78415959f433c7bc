#include "reduct/match/query.h"

static Query finish(Rules *rules, ClauseVec clauses) {
    uint32_t slot_count = 0;
    VEC_EACH (const Clause *const, clause, &clauses) {
        const uint32_t needed = (*clause)->slot_names.count;
        slot_count = needed > slot_count ? needed : slot_count;
    }
    return (Query){rules->matcher, clauses, ARENA_ARRAY(rules->arena, Symbol, slot_count)};
}

Query query_of_pattern(Rules *rules, const Term *pattern) {
    ClauseVec clauses = {0};
    const Annotation selection = {.kind = ANNOTATION_SHOW_TRACE, .atom = pattern};
    compile_query(&rules->compiler, &selection, rules->horizon, &clauses);
    return finish(rules, clauses);
}

static Query compile_annotations(Rules *rules, AnnotationKind kind, AnnotationKind read_as) {
    ClauseVec clauses = {0};
    VEC_EACH (const Annotation, annotation, &rules->compiler.program->annotations) {
        if (annotation->kind == kind) {
            Annotation read = *annotation;
            read.kind = read_as;
            compile_query(&rules->compiler, &read, rules->horizon, &clauses);
        }
    }
    return finish(rules, clauses);
}

Query query_of_annotations(Rules *rules, AnnotationKind kind) {
    return compile_annotations(rules, kind, kind);
}

Query query_of_any_truth(Rules *rules, AnnotationKind kind) {
    return compile_annotations(rules, kind, ANNOTATION_ABSENCE);
}

/* `atom` may be NO_SYMBOL, for any atom. Returns whether the clause is safe. */
static bool visit_matches(const Query *query, const Clause *clause, Symbol atom,
                          QueryVisitor *visit, void *context) {
    const Time now = query->matcher->now;
    query->matcher->now = UNBORN;
    query->bindings[clause->head_slot] = atom;
    Match match = match_begin(query->matcher, clause->body, query->bindings);
    while (match_next(&match)) {
        visit(context, clause, query->bindings);
    }
    query->bindings[clause->head_slot] = NO_SYMBOL;
    query->matcher->now = now;
    return match.plan->is_safe;
}

typedef struct {
    Arena *arena;
    SymbolVec *atoms;
} Selecting;

static void select_head(void *context, const Clause *clause, const Symbol *bindings) {
    const Selecting *selection = context;
    VEC_PUSH(selection->arena, selection->atoms, bindings[clause->head_slot]);
}

bool query_select(const Query *query, Arena *arena, SymbolVec *atoms) {
    Selecting selection = {arena, atoms};
    bool is_safe = true;
    VEC_EACH (const Clause *const, clause, &query->clauses) {
        is_safe = visit_matches(query, *clause, NO_SYMBOL, select_head, &selection) && is_safe;
    }
    return is_safe;
}

void query_each_match(const Query *query, Symbol atom, QueryVisitor *visit, void *context) {
    const Symbols *symbols = query->matcher->symbols;
    VEC_EACH (const Clause *const, clause, &query->clauses) {
        Signature signature;
        if (expr_signature(symbols, (*clause)->head, &signature) &&
            signature_equal(signature, symbol_signature(symbols, atom))) {
            visit_matches(query, *clause, atom, visit, context);
        }
    }
}

static void note_match(void *selected, const Clause *clause, const Symbol *bindings) {
    (void)clause;
    (void)bindings;
    *(bool *)selected = true;
}

bool query_selects(const Query *query, Symbol atom) {
    bool selected = false;
    query_each_match(query, atom, note_match, &selected);
    return selected;
}
