/* What there is instead of a missing atom: likely slips, and the true atoms that are most like it.
 */
#include "absences/reasoner.h"

#include "base/spelling.h"
#include "base/symbol_order.h"
#include "base/symbol_write.h"
#include "problem/near_names.h"
#include "reduct/terms/arithmetic.h"

#include <stdlib.h>

enum {
    MOST_NEAR_NAMES = 8,
    MOST_OFFERS = 2,
    SHORTEST_MISSPELT = 5,
    NAME_COST = 4,       /* of comparing two names, in comparisons of atoms */
    EARLY_REASONS = 500, /* past these, the budget is kept for atoms that no head matches */
};

/* Differences between terms. */
enum { SLIP = 1, REARRANGED = 2, OTHER_TERM = 1000 };

/* The same arguments in another order. */
static bool is_rearranged(const Symbol *wanted, const Symbol *found, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (!ids_contain(found, count, wanted[i]) || !ids_contain(wanted, count, found[i])) {
            return false;
        }
    }
    return true;
}

/* Numbered names, such as `phase1` and `phase2`, are near each other by design. */
static bool is_numbered(Slice name) {
    return strpbrk(name.bytes, "0123456789'") != NULL;
}

static uint64_t word_difference(Slice wanted, Slice found) {
    const uint32_t distance = spelling_distance(wanted, found);
    return spelling_is_slip(wanted, distance) &&
                   (distance == 0 || !is_numbered(wanted) || !is_numbered(found))
               ? SLIP
               : OTHER_TERM;
}

static uint64_t difference(const Symbols *symbols, Pattern wanted, Symbol found) {
    int32_t left;
    int32_t right;
    if (wanted == found || pattern_is_hole(symbols, wanted)) {
        return 0;
    }
    if (symbol_as_number(symbols, wanted, &left) && symbol_as_number(symbols, found, &right)) {
        return OTHER_TERM - OTHER_TERM / (3 + (uint64_t)llabs((int64_t)left - right));
    }
    const Slice word = symbol_word(symbols, wanted);
    if (word.length > 0 && symbol_word(symbols, found).length > 0) {
        return word_difference(word, symbol_word(symbols, found));
    }
    if (symbol_kind(symbols, wanted) != KIND_FUNCTION ||
        symbol_kind(symbols, found) != KIND_FUNCTION ||
        !signature_equal(symbol_signature(symbols, wanted), symbol_signature(symbols, found))) {
        return OTHER_TERM;
    }
    const uint32_t arity = symbol_signature(symbols, wanted).arity;
    const Symbol *ours = symbol_arguments(symbols, wanted);
    const Symbol *theirs = symbol_arguments(symbols, found);
    if (is_rearranged(ours, theirs, arity)) {
        return REARRANGED;
    }
    uint64_t sum = 0;
    for (uint32_t i = 0; i < arity; i++) {
        sum += difference(symbols, ours[i], theirs[i]);
    }
    return sum;
}

typedef struct {
    Symbol atoms[MOST_NAMED_ATOMS];
    uint64_t differences[MOST_NAMED_ATOMS];
    uint32_t count;
} Nearest;

static Nearest nearest_atoms(const Symbols *symbols, const SymbolVec *atoms, Pattern wanted) {
    Nearest nearest = {0};
    VEC_EACH (const Symbol, atom, atoms) {
        const uint64_t own = difference(symbols, wanted, *atom);
        uint32_t place = nearest.count;
        nearest.count += nearest.count < MOST_NAMED_ATOMS;
        for (; place > 0 && nearest.differences[place - 1] > own; place--) {
            if (place < MOST_NAMED_ATOMS) {
                nearest.atoms[place] = nearest.atoms[place - 1];
                nearest.differences[place] = nearest.differences[place - 1];
            }
        }
        if (place < MOST_NAMED_ATOMS) {
            nearest.atoms[place] = *atom;
            nearest.differences[place] = own;
        }
    }
    return nearest;
}

static void write_true_atoms(Text *out, Reasoner *reasoner, Reason *reason) {
    const Signature signature = symbol_signature(reasoner->symbols, reason->atom);
    const Extension *extension = atoms_extension(reasoner->matcher->atoms, signature);
    const uint32_t count = extension != NULL ? extension->atoms.count : 0;
    reason->remark_kind = definition_of(reasoner->definitions, signature)->has_facts
                              ? REMARK_NO_HEAD
                              : REMARK_OTHER_FORM;
    if (count == 0 || !budget_spend(&reasoner->comparisons, count)) {
        text_put(out, "no fact or head matches");
        return;
    }
    Nearest nearest = nearest_atoms(reasoner->symbols, &extension->atoms, reason->atom);
    const bool is_near = nearest.differences[0] == SLIP || nearest.differences[0] == REARRANGED;
    if (is_near) {
        reason->remark_kind = nearest.differences[0] == SLIP ? REMARK_NEAR_ATOM : REMARK_REARRANGED;
    }
    if (count <= MOST_NAMED_ATOMS) {
        symbols_sort_by_name(reasoner->symbols, nearest.atoms, count);
        text_format(out, "there is only %s", atom_list_words(reasoner, nearest.atoms, count));
    } else if (is_near) {
        text_format(out, "no fact or head matches, but there is %s",
                    atom_list_words(reasoner, nearest.atoms, 1));
    } else {
        text_format(out, "no fact or head matches; the nearest are %s",
                    atom_list_words(reasoner, nearest.atoms, nearest.count));
    }
}

typedef struct {
    const Predicate *items[MOST_NEAR_NAMES];
    uint32_t count;
} NearNames;

static NearNames near_names(Reasoner *reasoner, Signature signature) {
    NearNames near = {0};
    if (budget_spend(&reasoner->comparisons,
                     (int64_t)NAME_COST * reasoner->program->predicates.count)) {
        near.count =
            program_near_predicates(reasoner->program, signature, near.items, MOST_NEAR_NAMES);
    }
    return near;
}

static RemarkKind write_undefined(Text *out, Reasoner *reasoner, Signature own) {
    const bool is_declared = signatures_contain(&reasoner->program->declared, own);
    text_put(out, is_declared ? "this input has no " : "nothing defines ");
    signature_write(out, reasoner->symbols, own);
    if (is_declared) {
        return REMARK_UNUSED_INPUT;
    }
    const NearNames near = near_names(reasoner, own);
    uint32_t offered = 0;
    for (uint32_t i = 0; i < near.count && offered < MOST_OFFERS; i++) {
        const Signature other = near.items[i]->signature;
        if (near.items[i]->is_defined) {
            offered++;
            text_put(out, "; ");
            signature_write(out, reasoner->symbols, other);
            text_put(out, other.name != own.name     ? " is near"
                          : other.arity != own.arity ? " has another arity"
                                                     : " has the other sign");
        }
    }
    return offered > 0 ? REMARK_MISNAMED : REMARK_UNDEFINED;
}

/* Short names are near each other by chance. */
static bool is_misspelling(const Symbols *symbols, Signature own, Signature other) {
    const Slice name = symbol_text(symbols, own.name);
    const Slice near = symbol_text(symbols, other.name);
    return own.name != other.name && own.arity == other.arity && own.negative == other.negative &&
           name.length >= SHORTEST_MISSPELT && spelling_distance(name, near) == 1 &&
           !is_numbered(name) && !is_numbered(near);
}

/* A predicate that is defined may still be misspelt in one fact or head. */
static void write_misspelt_twin(Text *out, Reasoner *reasoner, Reason *reason) {
    Symbols *symbols = reasoner->symbols;
    const Signature own = symbol_signature(symbols, reason->atom);
    const NearNames near = near_names(reasoner, own);
    for (uint32_t i = 0; i < near.count; i++) {
        const Signature other = near.items[i]->signature;
        if (!is_misspelling(symbols, own, other)) {
            continue;
        }
        const Pattern pattern =
            symbol_function(symbols, other, symbol_arguments(symbols, reason->atom));
        const Symbol twin = pattern_first_match(reasoner->matcher, pattern, UNBORN);
        if (twin != NO_SYMBOL) {
            text_format(out, "%s%s is true, and its name is near", out->length > 0 ? "; " : "",
                        atom_list_words(reasoner, &twin, 1));
            reason->remark_kind = REMARK_NEAR_ATOM;
            return;
        }
    }
}

void find_lookalikes(Reasoner *reasoner, Reason *reason) {
    const Signature signature = symbol_signature(reasoner->symbols, reason->atom);
    Text words = text_new(reasoner->scratch);
    if (definition_of(reasoner->definitions, signature) == NULL) {
        reason->remark_kind = write_undefined(&words, reasoner, signature);
    } else if (reason->misses.count == 0) {
        write_true_atoms(&words, reasoner, reason);
        write_misspelt_twin(&words, reasoner, reason);
    } else if (reasoner->queue.count < EARLY_REASONS || reason->parent == NO_ID) {
        write_misspelt_twin(&words, reasoner, reason);
    }
    reason->remark = words.length > 0 ? slice_copy(reasoner->arena, text_slice(&words)) : NULL;
}
