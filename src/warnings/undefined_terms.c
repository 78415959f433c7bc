/* clingo drops an instance in which an operation is undefined, and says so without the values. The
 * literals that compute are left out of the join, and then evaluated one by one. */
#include "warnings/inspector.h"

#include "base/symbol_write.h"
#include "reduct/compile/clause_write.h"
#include "reduct/terms/arithmetic.h"
#include "reduct/terms/unify.h"

/* A conjunction within a clause, and what else is evaluated with it. */
typedef struct {
    Inspector *inspector;
    const Clause *clause;
    const Conjunction *whole;
    ExprVec tuple;
    const Expr *weight;     /* that must be a number; may be NULL */
    const Element *element; /* that has the tuple or the weight; may be NULL */
} Scene;

static bool has_arithmetic(const Expr *expr) {
    bool found = expr != NULL && (expr->kind == EXPR_LINEAR || expr->kind == EXPR_OPERATION);
    for (uint32_t i = 0; expr != NULL && i < expr->argument_count; i++) {
        found |= has_arithmetic(expr->arguments[i]);
    }
    return found;
}

bool conjunct_computes(const Conjunct *conjunct) {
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

/* `hive` or `hive(P)`, written for the number of such atoms. */
static Edits counted_atoms(const Inspector *inspector, const Element *element, bool has_priority) {
    const Term *weight = element->tuple.items[0];
    const Signature written = atom_signature(inspector->symbols, weight);
    VEC_EACH (const Predicate, predicate, &inspector->program->predicates) {
        const Signature own = predicate->signature;
        if (own.name != written.name || own.negative || !predicate->is_defined ||
            (own.arity != written.arity && written.arity > 0)) {
            continue;
        }
        Text atom = text_new(inspector->arena);
        text_put(&atom, quote(inspector, weight->span));
        for (uint32_t i = written.arity; i < own.arity; i++) {
            text_format(&atom, "%s%s%s", i == 0 ? "(" : ",", fresh_variable(inspector, "X", i),
                        i + 1 == own.arity ? ")" : "");
        }
        const char *spelling = text_string(&atom);
        const Span priority = has_priority ? element->tuple.items[1]->span : (Span){0};
        Edits edits = one_edit(inspector, weight->span, "1");
        edits_add(inspector->arena, &edits,
                  span_after(priority.begin < priority.end ? priority : weight->span),
                  string_format(inspector->arena, ",%s", spelling));
        edits_add(inspector->arena, &edits, span_after(element->span),
                  string_format(inspector->arena, element->condition.count > 0 ? ", %s" : " : %s",
                                spelling));
        return edits;
    }
    return (Edits){0};
}

/* The weight may stand later in the tuple. */
static Edits reweighed(const Scene *scene, const Symbol *bindings) {
    const Inspector *inspector = scene->inspector;
    const Terms tuple = scene->element->tuple;
    const bool has_priority = scene->whole == scene->clause->body;
    const Expr *const *values =
        has_priority ? tuple_of(inspector, scene->clause->head, tuple.count) : scene->tuple.items;
    for (uint32_t i = 1 + has_priority; i < tuple.count; i++) {
        if (symbol_kind(inspector->symbols,
                        expr_evaluate(inspector->symbols, values[i], bindings)) == KIND_NUMBER) {
            return swapped_spans(inspector, tuple.items[0]->span, tuple.items[i]->span);
        }
    }
    return term_is_atom(inspector->symbols, tuple.items[0])
               ? counted_atoms(inspector, scene->element, has_priority)
               : (Edits){0};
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
                      : scene->element != NULL                              ? scene->element->span
                                               : inspector->statement->span;
    const char *subject = text_string(&text);
    const bool is_weight = fault.part != NULL && fault.part == scene->weight &&
                           is_no_number(inspector->symbols, fault.part, bindings);
    inspector_add(inspector,
                  (Pitfall){is_weight ? PITFALL_IGNORED_WEIGHT : PITFALL_UNDEFINED_TERM,
                            .span = is_weight ? span : arithmetic_in(inspector, span), subject,
                            strstr(subject, "#sup") != NULL   ? "#sup"
                            : strstr(subject, "#inf") != NULL ? "#inf"
                                                              : NULL,
                            .examples = {quote_atoms(inspector, scene->whole, bindings)},
                            .correction = is_weight ? reweighed(scene, bindings) : (Edits){0}});
}

/* Tells whether it reported the match. `bindings` is a copy, which it changes. */
static bool inspect_match(const Scene *scene, Symbol *bindings) {
    enum { PASSES = 3 }; /* for equations that are written out of order */
    Symbols *symbols = scene->inspector->symbols;
    Fault fault = {0};
    for (uint32_t pass = 0; pass < PASSES && !fault.is_guarded; pass++) {
        VEC_EACH (const Conjunct, conjunct, &scene->whole->conjuncts) {
            if (conjunct_computes(conjunct) || conjunct->kind == CONJUNCT_COMPARISON) {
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
    bool fails = (needs_number && (expr->kind == EXPR_FUNCTION ||
                                   (expr == scene->weight && expr->kind == EXPR_SYMBOL &&
                                    is_no_number(scene->inspector->symbols, expr, NULL)))) ||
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
        fails |= conjunct_computes(conjunct) && (may_fail(scene, conjunct->term, is_interval) ||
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
    Conjunction *join = is_element ? universe_join(universe, scene->whole, conjunct_computes)
                                   : ARENA_NEW(universe->arena, Conjunction);
    Instances instances = instances_begin(universe, scene->clause,
                                          !is_element             ? conjunct_computes
                                          : scene->weight != NULL ? conjunct_is_aggregate
                                                                  : NULL);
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
    Scene scene = {inspector, clause, .whole = clause->body};
    if (inspector->statement->kind == STATEMENT_OPTIMISATION) {
        scene.element = element_of(inspector->statement, clause);
        scene.weight = tuple_of(inspector, clause->head, 1)[0];
    }
    bool is_reported = inspect_scene(&scene);
    VEC_EACH (const Conjunct, conjunct, &clause->body->conjuncts) {
        const Collection *collection = conjunct->collection;
        for (uint32_t i = 0; collection != NULL && !is_reported && i < collection->members.count;
             i++) {
            const Member *member = &collection->members.items[i];
            const bool is_sum =
                member->tuple.count > 0 && (collection->function == AGGREGATE_SUM ||
                                            collection->function == AGGREGATE_SUM_PLUS);
            is_reported = inspect_scene(
                &(Scene){inspector, clause,
                         universe_member_join(inspector->universe, clause, conjunct, member),
                         member->tuple, is_sum ? member->tuple.items[0] : NULL, member->source});
        }
    }
    return is_reported;
}

void find_undefined_terms(Inspector *inspector) {
    bool may_be_undefined = false;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        may_be_undefined |= each->site == SITE_TUPLE ||
                            (each->term->kind == TERM_VARIABLE && each->operation != NULL);
    }
    const ClauseVec clauses =
        may_be_undefined ? inspector_clauses(inspector, inspector->statement) : (ClauseVec){0};
    for (uint32_t i = 0; i < clauses.count && !inspect_clause(inspector, clauses.items[i]); i++) {
    }
}
