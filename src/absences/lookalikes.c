/* What there is instead of a missing atom: likely slips, and the true atoms that are most like it.
 */
#include "absences/reasoner.h"

#include "base/symbol_order.h"
#include "problem/near_names.h"

enum {
    MOST_NEAR_NAMES = 8,
    SHORTEST_MISSPELT = 5,
    NAME_COST = 4,       /* of comparing two names, in comparisons of atoms */
    EARLY_REASONS = 500, /* past these, the budget is kept for atoms that no head matches */
};

static RemarkKind find_true_atoms(Reasoner *reasoner, Pattern atom, Lookalikes *found) {
    const Signature signature = symbol_signature(reasoner->symbols, atom);
    const Extension *extension = atoms_extension(reasoner->matcher->atoms, signature);
    const uint32_t count = extension != NULL ? extension->atoms.count : 0;
    Shortlist nearest = {0};
    if (count > 0 && budget_spend(&reasoner->comparisons, count)) {
        nearest = atoms_most_like(reasoner->symbols, &extension->atoms, atom, WRITTEN_IN_PROGRAM);
        memcpy(found->atoms.first, nearest.ids, sizeof found->atoms.first);
        found->atoms.total = count;
    }
    if (found->atoms.total <= MOST_NAMED_ATOMS) {
        symbols_sort_by_name(reasoner->symbols, found->atoms.first, found->atoms.total);
    }
    /* An atom at no distance fails only where a hole of the pattern occurs twice. */
    found->is_near = nearest_is_within(&nearest, DISTANCE_REARRANGED) && nearest.distances[0] > 0;
    if (found->is_near) {
        return nearest_is_within(&nearest, DISTANCE_SLIP) ? REMARK_NEAR_ATOM : REMARK_REARRANGED;
    }
    return definition_of(reasoner->definitions, signature)->has_facts ? REMARK_NO_HEAD
                                                                      : REMARK_OTHER_FORM;
}

static uint32_t near_names(Reasoner *reasoner, Signature signature, const Predicate **near) {
    const int64_t cost = (int64_t)NAME_COST * reasoner->program->predicates.count;
    return budget_spend(&reasoner->comparisons, cost)
               ? program_near_predicates(reasoner->program, signature, near, MOST_NEAR_NAMES)
               : 0;
}

static RemarkKind find_predicates(Reasoner *reasoner, Signature own, Lookalikes *found) {
    if (signatures_contain(&reasoner->program->declared, own)) {
        return REMARK_UNUSED_INPUT;
    }
    const Predicate *near[MOST_NEAR_NAMES];
    const uint32_t count = near_names(reasoner, own, near);
    for (uint32_t i = 0; i < count && found->predicate_count < COUNT_OF(found->predicates); i++) {
        if (near[i]->is_defined) {
            found->predicates[found->predicate_count++] = near[i]->signature;
        }
    }
    return found->predicate_count > 0 ? REMARK_MISNAMED : REMARK_UNDEFINED;
}

/* Short names are near each other by chance. */
static bool is_misspelling(const Symbols *symbols, Signature own, Signature other) {
    const Slice name = symbol_text(symbols, own.name);
    const Slice near = symbol_text(symbols, other.name);
    return own.arity == other.arity && own.negative == other.negative &&
           name.length >= SHORTEST_MISSPELT && spelling_distance(name, near) == 1 &&
           !name_is_numbered(name) && !name_is_numbered(near);
}

/* A predicate that is defined may still be misspelt in one fact or head. */
static Symbol misspelt_twin(Reasoner *reasoner, Pattern atom) {
    Symbols *symbols = reasoner->symbols;
    const Signature own = symbol_signature(symbols, atom);
    const Predicate *near[MOST_NEAR_NAMES];
    const uint32_t count = near_names(reasoner, own, near);
    Symbol twin = NO_SYMBOL;
    for (uint32_t i = 0; i < count && twin == NO_SYMBOL; i++) {
        if (is_misspelling(symbols, own, near[i]->signature)) {
            const Pattern pattern =
                symbol_function(symbols, near[i]->signature, symbol_arguments(symbols, atom));
            twin = pattern_first_match(reasoner->matcher, pattern, UNBORN);
        }
    }
    return twin;
}

void find_lookalikes(Reasoner *reasoner, Reason *reason) {
    const Signature signature = symbol_signature(reasoner->symbols, reason->atom);
    Lookalikes found = {0};
    if (definition_of(reasoner->definitions, signature) == NULL) {
        reason->remark_kind = find_predicates(reasoner, signature, &found);
    } else if (reason->misses.count == 0) {
        reason->remark_kind = find_true_atoms(reasoner, reason->atom, &found);
        found.twin = misspelt_twin(reasoner, reason->atom);
    } else if (reasoner->queue.count < EARLY_REASONS || reason->parent == NO_ID) {
        found.twin = misspelt_twin(reasoner, reason->atom);
    }
    reason->remark_kind = found.twin != NO_SYMBOL ? REMARK_NEAR_ATOM : reason->remark_kind;
    if (reason->remark_kind != REMARK_NONE) {
        reason->lookalikes = ARENA_COPY(reasoner->arena, &found, 1);
    }
}
