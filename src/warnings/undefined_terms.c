/* clingo drops an instance in which an operation is undefined, and says so without the values. The
 * literals that compute are left out of the join, and then evaluated one by one. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"
#include "reduct/compile/clause_write.h"
#include "reduct/match/tally.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

/* A conjunction within a clause, and what else is evaluated with it. */
typedef struct {
    Inspector *inspector;
    const Clause *clause;
    const Conjunction *whole;
    ExprVec tuple;
    const Expr *weight; /* that must be a number; may be NULL */
    Span span;
} Scene;

static bool has_arithmetic(const Expr *expr) {
    bool found = expr != NULL && (expr->kind == EXPR_LINEAR || expr->kind == EXPR_OPERATION);
    for (uint32_t i = 0; expr != NULL && i < expr->argument_count; i++) {
        found |= has_arithmetic(expr->arguments[i]);
    }
    return found;
}

static bool computes(const Conjunct *conjunct) {
    return conjunct->kind == CONJUNCT_INTERVAL
               ? conjunct->term->kind != EXPR_SYMBOL || conjunct->other->kind != EXPR_SYMBOL
               : conjunct->kind != CONJUNCT_ATOM &&
                     (has_arithmetic(conjunct->term) || has_arithmetic(conjunct->other));
}

/* The innermost undefined operation; NULL if there is none. */
static const Expr *undefined_part(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        const Expr *part = undefined_part(symbols, expr->arguments[i], bindings);
        if (part != NULL) {
            return part;
        }
    }
    const bool is_operation = expr->kind == EXPR_LINEAR || expr->kind == EXPR_OPERATION;
    return is_operation && !expr_has_wildcard(expr) && expr_is_bound(expr, bindings) &&
                   expr_evaluate(symbols, expr, bindings) == NO_SYMBOL
               ? expr
               : NULL;
}

static bool is_no_number(Symbols *symbols, const Expr *expr, const Symbol *bindings) {
    const Symbol value = expr_evaluate(symbols, expr, bindings);
    return value != NO_SYMBOL && symbol_kind(symbols, value) != KIND_NUMBER;
}

typedef struct {
    const Conjunct *conjunct; /* NULL in a tuple */
    const Expr *part;         /* NULL for an interval with an end that is no number */
    bool is_found, is_guarded;
} Fault;

static void note_fault(Fault *fault, const Conjunct *conjunct, const Expr *part) {
    if (!fault->is_found) {
        *fault = (Fault){conjunct, part, true, fault->is_guarded};
    }
}

/* An equation may bind a variable. */
static void evaluate(const Scene *scene, const Conjunct *conjunct, Symbol *bindings, Fault *fault) {
    Symbols *symbols = scene->inspector->symbols;
    const Expr *const sides[] = {conjunct->term, conjunct->other};
    Symbol values[] = {NO_SYMBOL, NO_SYMBOL};
    for (size_t i = 0; i < COUNT_OF(sides) && sides[i] != NULL; i++) {
        const Expr *part = undefined_part(symbols, sides[i], bindings);
        if (part != NULL || (conjunct->kind == CONJUNCT_INTERVAL && sides[i]->kind != EXPR_SYMBOL &&
                             is_no_number(symbols, sides[i], bindings))) {
            note_fault(fault, conjunct, part);
            return;
        }
        values[i] = expr_evaluate(symbols, sides[i], bindings);
    }
    if (conjunct->kind != CONJUNCT_COMPARISON) {
        return;
    }
    if (values[0] != NO_SYMBOL && values[1] != NO_SYMBOL) {
        fault->is_guarded |= !relation_holds(symbols, values[0], conjunct->relation, values[1]);
    } else if (conjunct->relation == RELATION_EQUAL && values[0] != values[1]) {
        const size_t known = values[0] == NO_SYMBOL;
        fault->is_guarded |=
            !unify(symbols, sides[1 - known], values[known], SOLVE_LINEAR, bindings);
    }
}

/* The arithmetic within `span` if there is just one piece, or else `span`. */
static Span arithmetic_in(const Inspector *inspector, Span span) {
    Span found = span;
    uint32_t count = 0;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        const Span own = each->operation != NULL ? each->operation->span : (Span){0};
        if (own.begin >= span.begin && own.end <= span.end &&
            (count == 0 || own.begin != found.begin)) {
            found = own;
            count++;
        }
    }
    return count == 1 ? found : span;
}

static void report(const Scene *scene, Fault fault, const Symbol *bindings) {
    Inspector *inspector = scene->inspector;
    const ClauseWriter writer = {inspector->symbols, scene->clause, bindings};
    Text text = text_new(inspector->arena);
    expr_write(&text, &writer, fault.part != NULL ? fault.part : fault.conjunct->term);
    if (fault.part == NULL) {
        text_put(&text, "..");
        expr_write(&text, &writer, fault.conjunct->other);
    }
    const Conjunct *conjunct = fault.conjunct;
    const Head *head = &scene->clause->statement->head;
    const Span span = conjunct != NULL && conjunct->source != NULL          ? conjunct->source->span
                      : conjunct != NULL && conjunct->kind == CONJUNCT_HEAD ? head->literal->span
                                                                            : scene->span;
    const char *subject = text_string(&text);
    const bool is_weight = fault.part != NULL && fault.part == scene->weight &&
                           is_no_number(inspector->symbols, fault.part, bindings);
    inspector_add(inspector,
                  (Pitfall){is_weight ? PITFALL_IGNORED_WEIGHT : PITFALL_UNDEFINED_TERM,
                            .span = is_weight ? span : arithmetic_in(inspector, span), subject,
                            strstr(subject, "#sup") != NULL   ? "#sup"
                            : strstr(subject, "#inf") != NULL ? "#inf"
                                                              : NULL,
                            .examples = {quote_atoms(inspector, scene->whole, bindings)}});
}

/* Tells whether it reported the match. `bindings` is a copy, which it changes. */
static bool inspect_match(const Scene *scene, Symbol *bindings) {
    enum { PASSES = 3 }; /* for equations that are written out of order */
    Symbols *symbols = scene->inspector->symbols;
    Fault fault = {0};
    for (uint32_t pass = 0; pass < PASSES && !fault.is_guarded; pass++) {
        VEC_EACH (const Conjunct, conjunct, &scene->whole->conjuncts) {
            if (computes(conjunct) || conjunct->kind == CONJUNCT_COMPARISON) {
                evaluate(scene, conjunct, bindings, &fault);
            }
        }
    }
    VEC_EACH (const Expr *const, item, &scene->tuple) {
        const Expr *part = undefined_part(symbols, *item, bindings);
        if (part != NULL) {
            note_fault(&fault, NULL, part);
        }
    }
    if (scene->weight != NULL && is_no_number(symbols, scene->weight, bindings)) {
        note_fault(&fault, NULL, scene->weight);
    }
    if (fault.is_found && !fault.is_guarded) {
        report(scene, fault, bindings);
    }
    return fault.is_found && !fault.is_guarded;
}

/* Whether the slot stands in `pattern` where `term` has something other than a number. */
static bool gives_no_number(const Symbols *symbols, const Expr *pattern, Symbol term, Slot slot) {
    if (pattern->kind == EXPR_VARIABLE) {
        return pattern->slot == slot && symbol_kind(symbols, term) != KIND_NUMBER;
    }
    const bool fits =
        pattern->kind == EXPR_FUNCTION && symbol_is_of(symbols, term, pattern->signature);
    for (uint32_t i = 0; fits && i < pattern->argument_count; i++) {
        if (gives_no_number(symbols, pattern->arguments[i], symbol_arguments(symbols, term)[i],
                            slot)) {
            return true;
        }
    }
    return false;
}

static bool binds_to_numbers(const Inspector *inspector, const Expr *atom, Slot slot) {
    const Extension *extension =
        atoms_extension(inspector->universe->matcher->atoms, atom->signature);
    bool is_numeric = expr_mentions(atom, slot);
    for (uint32_t i = 0; is_numeric && extension != NULL && i < extension->atoms.count; i++) {
        is_numeric = !gives_no_number(inspector->symbols, atom, extension->atoms.items[i], slot);
    }
    return is_numeric;
}

/* Whether some positive atom gives the slot only numbers, or arithmetic does. */
static bool is_numeric(const Scene *scene, const Conjunction *conjunction, Slot slot) {
    Inspector *inspector = scene->inspector;
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        const Expr *term = conjunct->term;
        if (conjunct->kind == CONJUNCT_INTERVAL
                ? conjunct->slot == slot
                : conjunct->kind == CONJUNCT_COMPARISON && conjunct->relation == RELATION_EQUAL &&
                      term->kind == EXPR_VARIABLE && term->slot == slot &&
                      (conjunct->other->kind == EXPR_LINEAR ||
                       conjunct->other->kind == EXPR_OPERATION)) {
            return true;
        }
        if (conjunct->kind == CONJUNCT_ATOM && term->kind == EXPR_FUNCTION &&
            binds_to_numbers(inspector, term, slot)) {
            return true;
        }
    }
    return false;
}

/* False only if it is sure to be defined, which spares most joins. */
static bool may_fail(const Scene *scene, const Expr *expr, bool needs_number) {
    if (expr == NULL) {
        return false;
    }
    if (expr->kind == EXPR_LINEAR || (expr->kind == EXPR_VARIABLE && needs_number)) {
        return !is_numeric(scene, scene->whole, expr->slot) &&
               !is_numeric(scene, scene->clause->body, expr->slot);
    }
    const bool is_operation = expr->kind == EXPR_OPERATION;
    bool fails = (needs_number && expr->kind == EXPR_FUNCTION) ||
                 (is_operation && expr->operation >= OPERATOR_DIVIDE &&
                  expr->operation <= OPERATOR_POWER && expr->arguments[1]->kind != EXPR_SYMBOL);
    for (uint32_t i = 0; i < expr->argument_count; i++) {
        fails |= may_fail(scene, expr->arguments[i], is_operation);
    }
    return fails;
}

static bool is_doubtful(const Scene *scene) {
    bool fails = may_fail(scene, scene->weight, true);
    VEC_EACH (const Conjunct, conjunct, &scene->whole->conjuncts) {
        const bool is_interval = conjunct->kind == CONJUNCT_INTERVAL;
        fails |= computes(conjunct) && (may_fail(scene, conjunct->term, is_interval) ||
                                        may_fail(scene, conjunct->other, is_interval));
    }
    VEC_EACH (const Expr *const, item, &scene->tuple) {
        fails |= may_fail(scene, *item, false);
    }
    return fails;
}

/* Tells whether it reported one. */
static bool inspect_scene(const Scene *scene) {
    if (!is_doubtful(scene)) {
        return false;
    }
    Universe *universe = scene->inspector->universe;
    const bool is_element = scene->whole != scene->clause->body;
    const size_t size = scene->clause->slot_names.count * sizeof(Symbol);
    Symbol *copy = arena_alloc(universe->arena, 1, size);
    Conjunction *join = is_element ? universe_join(universe, scene->whole, computes)
                                   : ARENA_NEW(universe->arena, Conjunction);
    Instances instances = instances_begin(universe, scene->clause, is_element ? NULL : computes);
    bool is_reported = false;
    while (!is_reported && instances_next(&instances)) {
        Match match = match_begin(universe->matcher, join, instances.bindings);
        while (match_next(&match)) {
            is_reported =
                is_reported || inspect_match(scene, memcpy(copy, instances.bindings, size));
        }
    }
    instances_stop(&instances);
    return is_reported;
}

static bool inspect_clause(Inspector *inspector, const Clause *clause) {
    const bool has_weight =
        inspector->statement->kind == STATEMENT_OPTIMISATION && clause->head->kind == EXPR_FUNCTION;
    bool is_reported = inspect_scene(&(Scene){
        inspector, clause, clause->body, .weight = has_weight ? clause->head->arguments[0] : NULL,
        .span = has_weight ? clause->statement->head.literal->span : inspector->statement->span});
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        const Collection *collection = conjunct->collection;
        for (uint32_t i = 0; collection != NULL && !is_reported && i < collection->members.count;
             i++) {
            const Member *member = &collection->members.items[i];
            const bool is_sum =
                member->tuple.count > 0 && (collection->function == AGGREGATE_SUM ||
                                            collection->function == AGGREGATE_SUM_PLUS);
            is_reported = inspect_scene(&(Scene){
                inspector, clause,
                universe_member_join(inspector->universe, clause, conjunct, member), member->tuple,
                is_sum ? member->tuple.items[0] : NULL, member->source->span});
        }
    }
    return is_reported;
}

void find_undefined_terms(Inspector *inspector) {
    bool computes_on_variable = false;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        computes_on_variable |= each->term->kind == TERM_VARIABLE &&
                                (each->operation != NULL || each->site == SITE_TUPLE);
    }
    const ClauseVec clauses =
        computes_on_variable ? inspector_clauses(inspector, inspector->statement) : (ClauseVec){0};
    for (uint32_t i = 0; i < clauses.count && !inspect_clause(inspector, clauses.items[i]); i++) {
    }
}

/* An author who writes #sup or #inf anywhere expects them. */
static bool mentions_extremes(const Sources *sources) {
    for (uint32_t i = 0; i < sources_count(sources); i++) {
        const char *text = sources_file(sources, i)->text.bytes;
        if (strstr(text, "#sup") != NULL || strstr(text, "#inf") != NULL) {
            return true;
        }
    }
    return false;
}

static void inspect_extremum(Inspector *inspector, const Clause *clause, const Conjunct *conjunct) {
    const Collection *collection = conjunct->collection;
    const Limit *limit = collection->limits.items;
    if (collection->limits.count != 1 || limit->relation != RELATION_EQUAL ||
        limit->term->kind != EXPR_VARIABLE || !universe_settles(inspector->universe, conjunct)) {
        return;
    }
    const Slot slot = limit->term->slot;
    const Symbol empty = collection->function == AGGREGATE_MIN ? SYMBOL_SUPREMUM : SYMBOL_INFIMUM;
    Instances instances = instances_begin(inspector->universe, clause, computes);
    while (instances_next(&instances)) {
        if (instances.bindings[slot] != empty) {
            continue;
        }
        Text text = text_new(inspector->arena);
        conjunct_write(&text, &(ClauseWriter){inspector->symbols, clause, instances.bindings},
                       conjunct);
        const char *variable = name_spelling(inspector, clause->slot_names.items[slot]);
        const char *value = symbol_spelling(inspector->arena, inspector->symbols, empty);
        const Edits guard =
            one_edit(inspector, span_after(conjunct->source->span),
                     string_format(inspector->arena, ", %s != %s", variable, value));
        inspector_add(inspector,
                      (Pitfall){PITFALL_EMPTY_EXTREMUM, .span = conjunct->source->span, variable,
                                value, .examples = {text_string(&text)}, .correction = guard});
        break;
    }
    instances_stop(&instances);
}

void find_empty_extrema(Inspector *inspector) {
    bool has_extremum = false;
    VEC_EACH (const Literal, literal, &inspector->statement->body) {
        has_extremum |=
            literal->kind == LITERAL_AGGREGATE && literal->aggregate->function >= AGGREGATE_MIN;
    }
    if (!has_extremum || mentions_extremes(inspector->program->sources)) {
        return;
    }
    const ClauseVec clauses = inspector_clauses(inspector, inspector->statement);
    for (uint32_t i = 0; clauses.count > 0 && i < clauses.items[0]->body->conjuncts.count; i++) {
        const Conjunct *conjunct = &clauses.items[0]->body->conjuncts.items[i];
        if (conjunct->kind == CONJUNCT_AGGREGATE && collection_is_extremum(conjunct->collection)) {
            inspect_extremum(inspector, clauses.items[0], conjunct);
        }
    }
}
