/* A variable that occurs once stands for any value. Many authors name every argument, so that alone
 * says nothing. There must be another variable over the same values, and a sign that the two were
 * to be joined: the atom is tied to nothing else in the rule, or the other variable is alone too,
 * or the author does this nowhere else. */
#include "warnings/columns.h"

enum { MOST_OCCURRENCES = 200, ENOUGH_RULES = 4 };

static bool is_lone(const Inspector *inspector, const OccurrenceVec *all, const Occurrence *each) {
    return each->term->kind == TERM_VARIABLE && each->site == SITE_PREMISE &&
           name_spelling(inspector, each->term->symbol)[0] != '_' &&
           (each->element == NULL || each->literal != each->element->literal) &&
           occurrences_count(all, each->term->symbol, NULL) == 1;
}

/* Over all the statements that have variables. */
typedef struct LoneCounts {
    uint32_t with_lone, without;
    bool has_anonymous;
} LoneCounts;

/* What #show prints is no occurrence, so its variables would all seem alone. */
static bool is_judged(const Statement *statement, const OccurrenceVec *all) {
    return (statement->kind == STATEMENT_RULE || statement->kind == STATEMENT_OPTIMISATION) &&
           all->count <= MOST_OCCURRENCES;
}

static void count_statement(const Inspector *inspector, const OccurrenceVec *all) {
    LoneCounts *counts = inspector->lone_counts;
    bool has_lone = false, has_variable = false;
    VEC_EACH (const Occurrence, each, all) {
        has_lone |= is_lone(inspector, all, each);
        has_variable |= each->term->kind == TERM_VARIABLE;
        counts->has_anonymous |= each->term->kind == TERM_ANONYMOUS;
    }
    counts->with_lone += has_lone;
    counts->without += has_variable && !has_lone;
}

static bool is_exception(Inspector *inspector) {
    if (inspector->lone_counts == NULL) {
        inspector->lone_counts = ARENA_NEW(inspector->arena, LoneCounts);
        OccurrenceVec all = {0};
        VEC_EACH (const Statement, statement, &inspector->program->statements) {
            statement_occurrences(statement, inspector->arena, &all);
            if (is_judged(statement, &all)) {
                count_statement(inspector, &all);
            }
        }
    }
    const LoneCounts *counts = inspector->lone_counts;
    return counts->with_lone == 1 && (counts->has_anonymous || counts->without >= ENOUGH_RULES);
}

/* Whether nothing in its atom ties that to the rest of the rule. */
static bool stands_apart(const Inspector *inspector, const Occurrence *lone) {
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->literal == lone->literal && each->term->kind != TERM_ANONYMOUS &&
            !is_lone(inspector, &inspector->occurrences, each)) {
            return false;
        }
    }
    return true;
}

static bool is_in_literal(const Inspector *inspector, const Literal *literal, Name variable) {
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->literal == literal && occurrence_is_of(each, variable)) {
            return true;
        }
    }
    return false;
}

static bool share_variable(const Inspector *inspector, const Literal *first,
                           const Literal *second) {
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        if (each->literal == first && each->term->kind == TERM_VARIABLE &&
            is_in_literal(inspector, second, each->term->symbol)) {
            return true;
        }
    }
    return false;
}

/* How likely it is that `lone` should be joined to `other`; 0 if not at all. */
static uint32_t affinity(Inspector *inspector, const Occurrence *lone, const Occurrence *other,
                         bool only_pairs) {
    if (other->term->kind != TERM_VARIABLE || other->site != SITE_PREMISE ||
        (other->element != NULL && other->element != lone->element) ||
        is_in_literal(inspector, lone->literal, other->term->symbol)) {
        return 0;
    }
    const Column *own = column_of(inspector, lone), *others = column_of(inspector, other);
    if (own == NULL || others == NULL || !columns_are_alike(own, others)) {
        return 0;
    }
    const bool is_alone = is_lone(inspector, &inspector->occurrences, other);
    const bool is_twin =
        occurrence_is_in(inspector, other, atom_signature(inspector->symbols, lone->literal->atom));
    const bool is_apart = stands_apart(inspector, lone);
    const bool is_pair = is_alone && !is_twin && own->values.count > 1 && others->values.count > 1;
    const bool is_unlinked = is_alone || !share_variable(inspector, lone->literal, other->literal);
    if (!is_pair && (only_pairs || (!is_apart && !(is_unlinked && is_exception(inspector))))) {
        return 0;
    }
    return (own->values.count == others->values.count ? 2U : 1U) + (is_apart ? 2U : 0U) +
           (is_alone ? 4U : 0U);
}

/* `P = "Ann"` then only gives P a value. It was meant for an argument that can have that value. */
static void report_idle_equation(Inspector *inspector, const Occurrence *idle, const Term *value) {
    Pitfall pitfall = {PITFALL_IDLE_EQUATION, .span = idle->term->span,
                       name_spelling(inspector, idle->term->symbol),
                       .examples = {quote(inspector, idle->literal->span)}};
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        const Column *column =
            is_lone(inspector, &inspector->occurrences, each) ? column_of(inspector, each) : NULL;
        if (column != NULL && pitfall.other == NULL &&
            (value->kind != TERM_SYMBOL || table_has(&column->set, value->symbol))) {
            pitfall.other = name_spelling(inspector, each->term->symbol);
            pitfall.correction = one_edit(inspector, pitfall.span, pitfall.other);
        }
    }
    inspector_add(inspector, pitfall);
}

static bool is_idle_equation(const Inspector *inspector, const Occurrence *each,
                             const Term *value) {
    return value != NULL && each->term->kind == TERM_VARIABLE &&
           name_spelling(inspector, each->term->symbol)[0] != '_' &&
           term_find(value, TERMS_OF_MANY_VALUES) == NULL &&
           occurrences_count(&inspector->occurrences, each->term->symbol, NULL) == 1;
}

static void inspect(Inspector *inspector, bool only_pairs) {
    const OccurrenceVec *all = &inspector->occurrences;
    const Occurrence *lone = NULL, *meant = NULL;
    uint32_t best = 0;
    for (uint32_t i = 0; i < all->count && is_judged(inspector->statement, all); i++) {
        const Occurrence *each = &all->items[i];
        const Term *value = equated_term(inspector, each);
        if (is_idle_equation(inspector, each, value)) {
            report_idle_equation(inspector, each, value);
            return;
        }
        if (!is_lone(inspector, all, each)) {
            continue;
        }
        VEC_EACH (const Occurrence, other, all) {
            const uint32_t score = affinity(inspector, each, other, only_pairs);
            if (score > best || (score == best && score > 0 && each != lone)) {
                lone = each;
                meant = other;
                best = score;
            }
        }
    }
    if (lone == NULL) {
        return;
    }
    const char *name = name_spelling(inspector, meant->term->symbol);
    inspector_add(inspector, (Pitfall){PITFALL_LONE_VARIABLE,
                                       .span = lone->term->span,
                                       name_spelling(inspector, lone->term->symbol),
                                       name,
                                       {quote(inspector, lone->literal->span),
                                        quote(inspector, meant->literal->span)},
                                       .correction = one_edit(inspector, lone->term->span, name)});
}

void find_lone_pairs(Inspector *inspector) {
    inspect(inspector, true);
}

void find_lone_variables(Inspector *inspector) {
    inspect(inspector, false);
}
