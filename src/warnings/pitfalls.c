#include "warnings/inspector.h"

#include "base/budget.h"
#include "base/slice_cut.h"
#include "base/symbol_write.h"

#include <math.h>

/* For one kind in one statement: this, and a few steps for each atom. */
enum { LEAST_WORK = WORK_UNIT / 250, WORK_PER_ATOM = 4 };

enum { OCCASION_ANY = OCCASION_CHECK | OCCASION_APPLIES | OCCASION_FAILS };

/* An answer already says where a name is misspelt, arithmetic is undefined, or an atom has no
 * match. The last few see what other slips lead to, so they yield to any warning about the
 * statement. */
static const struct {
    Detector *find;
    uint32_t occasions;
    bool yields;
} DETECTORS[] = {
    {find_names_as_variables, .occasions = OCCASION_ANY},
    {find_misspelt_variables, .occasions = OCCASION_ANY},
    {find_misspelt_predicates, .occasions = OCCASION_CHECK},
    {find_missing_predicates, .occasions = OCCASION_CHECK},
    {find_misspelt_constants, .occasions = OCCASION_CHECK},
    {find_unset_constants, .occasions = OCCASION_ANY},
    {find_global_variables, .occasions = OCCASION_ANY},
    {find_local_variables, .occasions = OCCASION_ANY},
    {find_shared_locals, .occasions = OCCASION_ANY},
    {find_semicolons, .occasions = OCCASION_CHECK | OCCASION_FAILS},
    {find_swallowed_literals, .occasions = OCCASION_ANY},
    {find_universal_constraints, .occasions = OCCASION_ASKED},
    {find_negated_pools, .occasions = OCCASION_CHECK | OCCASION_APPLIES},
    {find_merged_tuples, .occasions = OCCASION_ANY},
    {find_undefined_terms, .occasions = OCCASION_CHECK},
    {find_empty_extrema, .occasions = OCCASION_ANY},
    {find_string_comparisons, .occasions = OCCASION_ANY},
    {find_wide_sums, .occasions = OCCASION_CHECK},
    {find_contradictions, OCCASION_CHECK | OCCASION_FAILS, .yields = true},
    {find_mismatched_arguments, OCCASION_CHECK, .yields = true},
    {find_baseless_recursions, OCCASION_CHECK, .yields = true},
    {find_wide_choices, OCCASION_CHECK | OCCASION_APPLIES, .yields = true},
    {find_lone_pairs, OCCASION_CHECK, .yields = true},
    {find_twin_atoms, OCCASION_CHECK | OCCASION_APPLIES, .yields = true},
    {find_lone_variables, OCCASION_CHECK, .yields = true},
};

const char *pitfall_name(PitfallKind kind) {
    switch (kind) {
    case PITFALL_MERGED_TUPLES:
        return "merged_tuples";
    case PITFALL_GLOBAL_VARIABLE:
    case PITFALL_LOCAL_VARIABLE:
    case PITFALL_SHARED_LOCAL:
    case PITFALL_UNIVERSAL_CONSTRAINT:
        return "variable_scope";
    case PITFALL_SEMICOLON:
        return "semicolon";
    case PITFALL_SWALLOWED_LITERAL:
        return "long_condition";
    case PITFALL_UNDEFINED_TERM:
    case PITFALL_IGNORED_WEIGHT:
    case PITFALL_EMPTY_EXTREMUM:
    case PITFALL_EXTREMUM_IN_ARITHMETIC:
        return "undefined_term";
    case PITFALL_TWIN_ATOMS:
        return "same_atom";
    case PITFALL_STRING_COMPARISON:
        return "string_comparison";
    case PITFALL_LONE_VARIABLE:
    case PITFALL_IDLE_EQUATION:
        return "lone_variable";
    case PITFALL_NEGATED_POOL:
    case PITFALL_UNEQUAL_TO_POOL:
        return "negated_pool";
    case PITFALL_CONTRADICTION:
    case PITFALL_FALSE_TEST:
    case PITFALL_MISMATCHED_VARIABLE:
    case PITFALL_MISMATCHED_VALUE:
    case PITFALL_BASELESS_RECURSION:
        return "never_holds";
    case PITFALL_NOTHING_TO_CHOOSE:
    case PITFALL_NOTHING_TO_SHOW:
        return "missing_predicate";
    case PITFALL_WIDE_CHOICE:
        return "wide_choice";
    case PITFALL_WIDE_SUM:
        return "wide_sum";
    case PITFALL_RUNAWAY:
        return "runaway";
    default:
        return "name";
    }
}

/* The lines of the statement, and the one above if that is only a comment. */
static Slice lines_around(const Sources *sources, Span span) {
    const SourceFile *file = sources_file_of(sources, span);
    const char *text = file->text.bytes;
    const Slice first = sources_locate(sources, span).line_text;
    const Slice last = sources_locate(sources, (Span){span.end - 1, span.end}).line_text;
    size_t begin = (size_t)(first.bytes - text);
    const size_t end = (size_t)(last.bytes - text) + last.length;
    size_t above = begin - (begin > 0);
    while (above > 0 && text[above - 1] != '\n') {
        above--;
    }
    begin = text[above + strspn(text + above, " \t")] == '%' ? above : begin;
    return (Slice){text + begin, end - begin};
}

/* `% causaldbg: allow name, semicolon` */
static bool is_silenced(const Inspector *inspector, const Pitfall *pitfall) {
    Slice rest = lines_around(inspector->program->sources, pitfall->statement->span);
    while (slice_take_until(&rest, '%'), rest.length > 0) {
        slice_skip(&rest, "%* ");
        if (slice_take_prefix(&rest, "causaldbg: allow ")) {
            const char *kinds = slice_copy(inspector->arena, slice_take_until(&rest, '\n'));
            if (strstr(kinds, pitfall_name(pitfall->kind)) != NULL) {
                return true;
            }
        }
    }
    return false;
}

void inspector_add(Inspector *inspector, Pitfall pitfall) {
    pitfall.statement = pitfall.statement != NULL ? pitfall.statement : inspector->statement;
    pitfall.occasions = inspector->occasions;
    inspector->warned = pitfall.statement;
    if (is_silenced(inspector, &pitfall)) {
        inspector->found.silenced++;
    } else {
        VEC_PUSH(inspector->arena, &inspector->found.list, pitfall);
    }
}

void inspector_renew_allowance(Inspector *inspector) {
    Universe *universe = inspector->universe;
    inspector->found.is_partial |= matcher_is_spent(universe->matcher);
    universe_allow(universe, LEAST_WORK + (uint64_t)WORK_PER_ATOM * universe->atom_count);
}

bool inspector_may_join(Inspector *inspector, const Statement *statement) {
    inspector_renew_allowance(inspector);
    if (guard_clock() > inspector->deadline) {
        inspector->found.is_partial = true;
        return false;
    }
    return universe_covers(inspector->universe, statement);
}

ClauseVec inspector_clauses(Inspector *inspector, const Statement *statement) {
    return inspector_may_join(inspector, statement)
               ? universe_clauses(inspector->universe, statement)
               : (ClauseVec){0};
}

Inspector inspector_new(Universe *universe) {
    return (Inspector){universe->arena,
                       universe->program,
                       universe->symbols,
                       universe,
                       .found = {.program = universe->program},
                       INFINITY};
}

void inspector_inspect(Inspector *inspector, const Statement *statement, uint32_t occasions) {
    guard_tick(arena_guard(inspector->arena));
    inspector->statement = statement;
    inspector->occasions = occasions;
    statement_occurrences(statement, inspector->arena, &inspector->occurrences);
    for (size_t i = 0; i < COUNT_OF(DETECTORS); i++) {
        if ((DETECTORS[i].occasions & occasions) != 0 &&
            !(DETECTORS[i].yields && inspector_has_warned(inspector))) {
            DETECTORS[i].find(inspector);
        }
    }
}

static int compare_places(const void *left, const void *right) {
    const Pitfall *first = left;
    const Pitfall *second = right;
    return first->statement != second->statement
               ? COMPARE(first->statement->index, second->statement->index)
           : first->span.begin != second->span.begin
               ? COMPARE(first->span.begin, second->span.begin)
               : COMPARE(first->kind, second->kind);
}

Pitfalls inspector_finish(Inspector *inspector) {
    inspector_renew_allowance(inspector);
    VEC_SORT(&inspector->found.list, compare_places);
    return inspector->found;
}

/* The rule was not grounded, so its first instance is the one that starts the recursion. */
static void add_runaway(Inspector *inspector, const Growth *growth) {
    const Statement *rule = inspector->statement = growth->rules.items[0];
    const uint32_t body_count = rule->body.count;
    Pitfall pitfall = {PITFALL_RUNAWAY, rule, growth->term->span,
                       name_spelling(inspector, growth->variable),
                       .other = quote(inspector, growth->term->span)};
    VEC_APPEND(inspector->arena, &pitfall.related, growth->rules.items + 1,
               growth->rules.count - 1);
    inspector_renew_allowance(inspector);
    const ClauseVec clauses = universe_clauses(inspector->universe, rule);
    if (clauses.count > 0 && clauses.items[0]->head != NULL) {
        const Clause *clause = clauses.items[0];
        Instances instances = instances_begin(inspector->universe, clause, NULL);
        if (instances_next(&instances) && instances.bindings[clause->head_slot] != NO_SYMBOL) {
            pitfall.examples[0] = quote_atoms(inspector, clause->body, instances.bindings);
            pitfall.examples[1] = symbol_spelling(inspector->arena, inspector->symbols,
                                                  instances.bindings[clause->head_slot]);
        }
        instances_stop(&instances);
    }
    if (!growth->nests && body_count > 0) {
        const Literal *last = &VEC_LAST(&rule->body);
        const char *bound = string_format(inspector->arena, "%s %s %s",
                                          last->kind == LITERAL_CONDITIONAL ? ";" : ",",
                                          pitfall.subject, growth->descends ? "> 0" : "< 100");
        pitfall.correction = one_edit(inspector, span_after(last->span), bound);
    }
    inspector_add(inspector, pitfall);
}

Pitfalls pitfalls_of_program(Universe *universe, const Growth *runaway, double deadline) {
    Inspector inspector = inspector_new(universe);
    inspector.deadline = deadline;
    if (runaway != NULL) {
        add_runaway(&inspector, runaway);
    }
    VEC_EACH (const Statement, statement, &universe->program->statements) {
        if (guard_clock() > deadline) {
            inspector.found.unexamined = universe->program->statements.count - statement->index;
            break;
        }
        inspector_inspect(&inspector, statement, OCCASION_CHECK);
    }
    return inspector_finish(&inspector);
}
