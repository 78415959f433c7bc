/* What there is instead of a missing atom: likely slips, and the true atoms that are most like it.
 */
#include "absences/reasoner.h"

#include "base/symbol_order.h"
#include "base/symbol_write.h"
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
    found->alike = nearest.ids[0];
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

static Symbol reshaped_among(Reasoner *reasoner, Pattern atom, Signature signature) {
    const Extension *extension = atoms_extension(reasoner->matcher->atoms, signature);
    if (extension != NULL && budget_spend(&reasoner->comparisons, extension->atoms.count)) {
        VEC_EACH (const Symbol, other, &extension->atoms) {
            if (atom_is_reshaped(reasoner->symbols, atom, *other)) {
                return *other;
            }
        }
    }
    return NO_SYMBOL;
}

static Symbol reshaped_twin(Reasoner *reasoner, Pattern atom, const Lookalikes *found) {
    const Signature own = symbol_signature(reasoner->symbols, atom);
    Symbol twin = reshaped_among(reasoner, atom, own);
    for (uint32_t i = 0; i < found->predicate_count && twin == NO_SYMBOL; i++) {
        const Signature other = found->predicates[i];
        if (other.name == own.name && other.negative == own.negative) {
            twin = reshaped_among(reasoner, atom, other);
        }
    }
    return twin;
}

static void add_head(Lookalikes *found, const Statement *statement, const char *text) {
    if (found->head_count < MOST_NAMED_HEADS) {
        found->heads[found->head_count] = (OtherHead){statement, text};
    }
    found->head_count++;
}

/* Facts may be very many, so only that of the true atom `nearest` is listed. */
static void find_heads(Reasoner *reasoner, Pattern atom, Symbol nearest, Lookalikes *found) {
    Symbols *symbols = reasoner->symbols;
    const Origin *origins = reasoner->rules->origins.items;
    const Definition *definition =
        definition_of(reasoner->definitions, symbol_signature(symbols, atom));
    IdVec facts = {0};
    if (nearest != NO_SYMBOL) {
        rules_origins_of(reasoner->rules, nearest, reasoner->scratch, &facts);
    }
    VEC_EACH (const OriginId, id, &facts) {
        if (origins[*id].clause == NULL && found->head_count == 0) {
            add_head(found, origins[*id].statement,
                     symbol_spelling(reasoner->arena, symbols, nearest));
        }
    }
    if (!budget_spend(&reasoner->comparisons, (int64_t)NAME_COST * definition->origins.count)) {
        return;
    }
    Shortlist heads = {0};
    const Symbol *unbound = ARENA_ARRAY(reasoner->scratch, Symbol, reasoner->rules->slot_count);
    VEC_EACH (const OriginId, id, &definition->origins) {
        const Pattern head = pattern_of_expr(symbols, origins[*id].clause->head, unbound);
        shortlist_offer(&heads, *id,
                        head != NO_SYMBOL ? pattern_distance(symbols, atom, head) : UNLIKE - 1);
    }
    for (uint32_t i = 0; i < heads.count; i++) {
        const Clause *clause = origins[heads.ids[i]].clause;
        add_head(found, clause->statement,
                 expr_spelling(reasoner->arena, &(ClauseWriter){symbols, clause, unbound},
                               clause->head));
    }
    found->head_count += definition->origins.count - heads.count;
}

/* For an atom that has a definition, and no near miss. */
static RemarkKind find_other_forms(Reasoner *reasoner, const Reason *reason, Lookalikes *found) {
    const RemarkKind kind = find_true_atoms(reasoner, reason->atom, found);
    const Symbol nearest = found->alike;
    found->alike = NO_SYMBOL;
    found->reshaped = found->is_near ? NO_SYMBOL : reshaped_twin(reasoner, reason->atom, found);
    if (!reason->ends_recursion) {
        find_heads(reasoner, reason->atom,
                   found->reshaped != NO_SYMBOL                ? found->reshaped
                   : found->is_near || reason->parent == NO_ID ? nearest
                                                               : NO_SYMBOL,
                   found);
    }
    return found->reshaped != NO_SYMBOL                          ? REMARK_RESHAPED
           : reason->ends_recursion && kind == REMARK_OTHER_FORM ? REMARK_NO_HEAD
                                                                 : kind;
}

/* With only one argument, any two atoms differ in one. */
static Symbol most_alike(Reasoner *reasoner, Pattern atom) {
    const Signature signature = symbol_signature(reasoner->symbols, atom);
    Lookalikes found = {0};
    if (signature.arity > 1) {
        find_true_atoms(reasoner, atom, &found);
    }
    return found.alike != NO_SYMBOL &&
                   only_difference(reasoner->symbols, atom, found.alike) != NO_ID
               ? found.alike
               : NO_SYMBOL;
}

/* Its rule holds, so other values of its arguments are no clue. */
static bool is_left_unchosen(const Reason *reason) {
    return reason->misses.count > 0 &&
           reason->misses.items[0].blockers.items[0].obstacle >= OBSTACLE_CHOICE;
}

void find_lookalikes(Reasoner *reasoner, Reason *reason) {
    const Signature signature = symbol_signature(reasoner->symbols, reason->atom);
    const bool is_asked = reason->parent == NO_ID;
    Lookalikes found = {0};
    RemarkKind kind = REMARK_NONE;
    if (definition_of(reasoner->definitions, signature) == NULL) {
        kind = find_predicates(reasoner, signature, &found);
        found.reshaped = reshaped_twin(reasoner, reason->atom, &found);
    } else if (reason->misses.count == 0) {
        kind = find_other_forms(reasoner, reason, &found);
        found.twin = misspelt_twin(reasoner, reason->atom);
    } else if (reasoner->queue.count < EARLY_REASONS || is_asked) {
        kind = find_stranded_atom(reasoner, reason->atom, &found.stranded);
        found.twin = misspelt_twin(reasoner, reason->atom);
    }
    reason->remark_kind = found.twin != NO_SYMBOL ? REMARK_NEAR_ATOM : kind;
    if (reason->remark_kind == REMARK_NONE && is_asked && !is_left_unchosen(reason)) {
        found.alike = most_alike(reasoner, reason->atom);
    }
    if (reason->remark_kind != REMARK_NONE || found.alike != NO_SYMBOL) {
        reason->lookalikes = ARENA_COPY(reasoner->arena, &found, 1);
    }
}
