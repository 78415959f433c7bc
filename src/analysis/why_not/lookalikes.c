/* What there is instead of an atom that nothing could derive: the likely slips, and failing those,
 * the true atoms that are most like it. */
#include "analysis/why_not/inquiry.h"

#include "base/spelling.h"
#include "base/symbol_write.h"
#include "reduct/arithmetic.h"

#include <stdlib.h>

enum { MOST_NEAR_NAMES = 8, SLIP = 1, OTHER_TERM = 1000 };

/* What is written, without the quotes of a string; empty for other terms. */
static Slice word_of(const Symbols *symbols, Symbol term) {
    const SymbolKind kind = symbol_kind(symbols, term);
    if (kind == KIND_FUNCTION && symbol_signature(symbols, term).arity == 0) {
        return symbol_text(symbols, symbol_signature(symbols, term).name);
    }
    return kind == KIND_STRING ? symbol_text(symbols, term) : slice_of("");
}

/* The same arguments in another order. */
static bool is_rearranged(const Symbol *wanted, const Symbol *found, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (!ids_contain(found, count, wanted[i]) || !ids_contain(wanted, count, found[i])) {
            return false;
        }
    }
    return true;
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
    const Slice word = word_of(symbols, wanted);
    if (word.length > 0 && word_of(symbols, found).length > 0) {
        return spelling_is_slip(word, spelling_distance(word, word_of(symbols, found))) ? SLIP
                                                                                        : OTHER_TERM;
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
        return SLIP;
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

static void write_true_atoms(Text *out, Inquiry *inquiry, Pattern atom) {
    const Extension *extension =
        atoms_extension(inquiry->matcher->atoms, symbol_signature(inquiry->symbols, atom));
    const uint32_t count = extension != NULL ? extension->atoms.count : 0;
    if (count == 0 || !budget_spend(&inquiry->comparisons, count)) {
        text_put(out, "no fact or rule head matches it");
        return;
    }
    const Nearest nearest = nearest_atoms(inquiry->symbols, &extension->atoms, atom);
    if (count <= MOST_NAMED_ATOMS) {
        text_format(out, "there is only %s", atom_list_words(inquiry, nearest.atoms, count));
    } else if (nearest.differences[0] == SLIP) {
        text_format(out, "no fact or rule head matches it, but there is %s",
                    atom_list_words(inquiry, nearest.atoms, 1));
    } else {
        text_format(out, "no fact or rule head matches it; the nearest are %s",
                    atom_list_words(inquiry, nearest.atoms, nearest.count));
    }
}

/* A true atom with the same arguments under another predicate, or NO_SYMBOL. */
static Symbol true_twin(const Inquiry *inquiry, Pattern atom, Signature other) {
    Symbols *symbols = inquiry->symbols;
    if (other.arity != symbol_signature(symbols, atom).arity) {
        return NO_SYMBOL;
    }
    return pattern_first_match(inquiry->matcher,
                               symbol_function(symbols, other, symbol_arguments(symbols, atom)),
                               UNBORN);
}

/* An undefined predicate may be a slip for any defined one. A defined one is only in doubt if the
 * other has the very atom that is missing. */
static void write_near_names(Text *out, const Inquiry *inquiry, Pattern atom, bool is_defined) {
    const Signature own = symbol_signature(inquiry->symbols, atom);
    const Predicate *near[MOST_NEAR_NAMES];
    const uint32_t count = program_near_predicates(inquiry->program, own, near, MOST_NEAR_NAMES);
    uint32_t offered = 0;
    for (uint32_t i = 0; i < count && offered < 2; i++) {
        const Signature other = near[i]->signature;
        const Symbol twin = true_twin(inquiry, atom, other);
        if (!near[i]->is_defined || (is_defined && twin == NO_SYMBOL)) {
            continue;
        }
        offered++;
        text_put(out, "; ");
        if (is_defined) {
            symbol_write(out, inquiry->symbols, twin);
            text_put(out, " is true");
            continue;
        }
        signature_write(out, inquiry->symbols, other);
        text_put(out, other.name != own.name     ? " is near"
                      : other.arity != own.arity ? " has another arity"
                                                 : " has the other sign");
    }
}

const char *lookalike_words(Inquiry *inquiry, Pattern atom) {
    const Signature signature = symbol_signature(inquiry->symbols, atom);
    const bool is_defined = definition_of(inquiry->definitions, signature) != NULL;
    Text words = text_new(inquiry->scratch);
    if (is_defined) {
        write_true_atoms(&words, inquiry, atom);
    } else {
        text_put(&words, "nothing defines ");
        signature_write(&words, inquiry->symbols, signature);
    }
    if (budget_spend(&inquiry->comparisons, inquiry->program->predicates.count)) {
        write_near_names(&words, inquiry, atom, is_defined);
    }
    return slice_copy(inquiry->arena, text_slice(&words));
}
