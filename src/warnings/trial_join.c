/* Evidence for a warning: whether some literals, which may be ones that the author did not write,
 * hold together anywhere. */
#include "warnings/inspector.h"

Verdict find_example(Inspector *inspector, Literals literals, Example *example) {
    if (!inspector_may_join(inspector, inspector->statement)) {
        return VERDICT_UNDECIDED;
    }
    Universe *universe = inspector->universe;
    const Statement bare = {STATEMENT_RULE, inspector->statement->index,
                            .part = inspector->statement->part};
    ClauseVec clauses = {0};
    universe_compile_tuple(universe, &bare, &(Element){.condition = literals}, &clauses);
    VEC_EACH (const Clause *const, clause, &clauses) {
        Instances instances = instances_begin(universe, *clause, NULL);
        const bool is_found = instances_next(&instances);
        if (is_found && example != NULL) {
            *example = (Example){*clause, ARENA_COPY(inspector->arena, instances.bindings,
                                                     (*clause)->slot_names.count)};
        }
        instances_stop(&instances);
        if (is_found) {
            return VERDICT_YES;
        }
    }
    return matcher_is_spent(universe->matcher) ? VERDICT_UNDECIDED : VERDICT_NO;
}

LiteralList premises_around(const Inspector *inspector, const Element *element,
                            const Literal *omitted) {
    LiteralList list = {0};
    const Literal *previous = NULL;
    VEC_EACH (const Occurrence, each, &inspector->occurrences) {
        const bool is_test = each->site == SITE_COMPARISON && !is_conclusion(inspector, each);
        if ((each->element == NULL || each->element == element) && each->literal != previous &&
            each->literal != omitted && (each->site == SITE_PREMISE || is_test)) {
            VEC_PUSH(inspector->arena, &list, *(previous = each->literal));
        }
    }
    return list;
}

Literal comparison_of(const Inspector *inspector, const Term *left, Relation relation,
                      const Term *right) {
    const Bound *bound = ARENA_MAKE(inspector->arena, Bound, relation, right);
    return (Literal){LITERAL_COMPARISON, .span = left->span, .comparison = {left, {bound, 1}}};
}
