#include "problem/near_names.h"

#include "base/symbol_write.h"
#include "reduct/terms/arithmetic.h"

#include <stdlib.h>

enum { MOST_SUGGESTIONS = 3, MOST_LEAVES = 16 };

const char *unknown_predicate_words(Arena *arena, const Program *program, Signature signature) {
    if (program_predicate(program, signature) != NULL) {
        return NULL;
    }
    Text words = text_new(arena);
    text_put(&words, "the program never mentions ");
    signature_write(&words, program->symbols, signature);
    const Predicate *near[MOST_SUGGESTIONS];
    const uint32_t count = program_near_predicates(program, signature, near, MOST_SUGGESTIONS);
    for (uint32_t i = 0; i < count; i++) {
        text_put(&words, i == 0 ? "; did you mean " : i + 1 < count ? ", " : " or ");
        signature_write(&words, program->symbols, near[i]->signature);
    }
    text_put(&words, count > 0 ? "?" : "");
    return text_string(&words);
}

/* The text of a string or a constant. It is empty for other terms, which have no spelling. */
static Slice symbol_word(const Symbols *symbols, Symbol term) {
    const SymbolKind kind = symbol_kind(symbols, term);
    if (kind == KIND_FUNCTION && symbol_signature(symbols, term).arity == 0) {
        return symbol_text(symbols, symbol_signature(symbols, term).name);
    }
    return kind == KIND_STRING ? symbol_text(symbols, term) : (Slice){0};
}

bool name_is_numbered(Slice name) {
    return strpbrk(name.bytes, "0123456789'") != NULL;
}

static uint64_t word_distance(Slice wanted, Slice found, Authorship authorship) {
    const bool are_siblings = authorship == WRITTEN_IN_PROGRAM && name_is_numbered(wanted) &&
                              name_is_numbered(found) && !slice_equal(wanted, found);
    const uint32_t slip = are_siblings ? UNLIKE : spelling_slip(wanted, found);
    return slip == UNLIKE ? DISTANCE_OTHER : DISTANCE_SLIP + slip;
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

static uint64_t term_distance(const Symbols *symbols, Pattern wanted, Symbol found,
                              Authorship authorship) {
    int32_t left, right;
    if (wanted == found || pattern_is_hole(symbols, wanted) || pattern_is_hole(symbols, found)) {
        return 0;
    }
    if (symbol_as_number(symbols, wanted, &left) && symbol_as_number(symbols, found, &right)) {
        const uint64_t gap = (uint64_t)llabs((int64_t)left - right);
        return DISTANCE_OTHER - DISTANCE_OTHER / DISTANCE_SLIP / (3 + gap) * DISTANCE_SLIP;
    }
    const Slice word = symbol_word(symbols, wanted), other = symbol_word(symbols, found);
    if (word.length > 0 && other.length > 0) {
        return word_distance(word, other, authorship);
    }
    if (symbol_kind(symbols, wanted) != KIND_FUNCTION ||
        symbol_kind(symbols, found) != KIND_FUNCTION ||
        !signature_equal(symbol_signature(symbols, wanted), symbol_signature(symbols, found))) {
        return DISTANCE_OTHER;
    }
    const uint32_t arity = symbol_signature(symbols, wanted).arity;
    const Symbol *ours = symbol_arguments(symbols, wanted);
    const Symbol *theirs = symbol_arguments(symbols, found);
    if (is_rearranged(ours, theirs, arity)) {
        return DISTANCE_REARRANGED;
    }
    uint64_t sum = 0;
    for (uint32_t i = 0; i < arity; i++) {
        sum += term_distance(symbols, ours[i], theirs[i], authorship);
    }
    return sum;
}

Shortlist atoms_most_like(const Symbols *symbols, const SymbolVec *atoms, Pattern wanted,
                          Authorship authorship) {
    Shortlist list = {0};
    VEC_EACH (const Symbol, atom, atoms) {
        if (signature_equal(symbol_signature(symbols, *atom), symbol_signature(symbols, wanted))) {
            const uint64_t distance = term_distance(symbols, wanted, *atom, authorship);
            shortlist_offer(&list, *atom, distance < UNLIKE ? (uint32_t)distance : UNLIKE - 1);
        }
    }
    return list;
}

uint32_t pattern_distance(const Symbols *symbols, Pattern wanted, Pattern found) {
    const uint64_t distance = term_distance(symbols, wanted, found, WRITTEN_IN_PROGRAM);
    return distance < UNLIKE ? (uint32_t)distance : UNLIKE - 1;
}

static uint32_t arity_of(const Symbols *symbols, Symbol term) {
    return symbol_kind(symbols, term) == KIND_FUNCTION ? symbol_signature(symbols, term).arity : 0;
}

static bool have_same_functor(const Symbols *symbols, Symbol left, Symbol right) {
    return arity_of(symbols, left) > 0 && arity_of(symbols, right) > 0 &&
           signature_equal(symbol_signature(symbols, left), symbol_signature(symbols, right));
}

typedef bool TermTest(const Symbols *symbols, Pattern wanted, Pattern found);

static bool all_arguments(const Symbols *symbols, Pattern wanted, Pattern found, TermTest *alike) {
    for (uint32_t i = 0; i < arity_of(symbols, wanted); i++) {
        if (!alike(symbols, symbol_arguments(symbols, wanted)[i],
                   symbol_arguments(symbols, found)[i])) {
            return false;
        }
    }
    return true;
}

static bool fits(const Symbols *symbols, Pattern wanted, Pattern found) {
    return wanted == found ||
           (have_same_functor(symbols, wanted, found) ? all_arguments(symbols, wanted, found, fits)
                                                      : pattern_is_hole(symbols, wanted));
}

uint32_t only_difference(const Symbols *symbols, Pattern wanted, Pattern found) {
    uint32_t position = NO_ID;
    for (uint32_t i = 0; have_same_functor(symbols, wanted, found) && i < arity_of(symbols, wanted);
         i++) {
        if (!fits(symbols, symbol_arguments(symbols, wanted)[i],
                  symbol_arguments(symbols, found)[i])) {
            if (position != NO_ID) {
                return NO_ID;
            }
            position = i;
        }
    }
    return position;
}

typedef struct {
    Symbol each[MOST_LEAVES];
    uint32_t count;
} Leaves;

/* False if there are too many. */
static bool add_leaves(const Symbols *symbols, Symbol term, Leaves *leaves) {
    const uint32_t arity = arity_of(symbols, term);
    bool has_room = leaves->count < MOST_LEAVES;
    if (has_room && arity == 0) {
        leaves->each[leaves->count++] = term;
    }
    for (uint32_t i = 0; has_room && i < arity; i++) {
        has_room = add_leaves(symbols, symbol_arguments(symbols, term)[i], leaves);
    }
    return has_room;
}

static bool is_named_compound(const Symbols *symbols, Symbol term) {
    return arity_of(symbols, term) > 0 &&
           symbol_text(symbols, symbol_signature(symbols, term).name).length > 0;
}

/* `robot(1)` and `shelf(1)` are different things. */
static bool has_same_values(const Symbols *symbols, Pattern wanted, Symbol found) {
    if (wanted == found || pattern_is_hole(symbols, wanted)) {
        return true;
    }
    if (have_same_functor(symbols, wanted, found)) {
        return all_arguments(symbols, wanted, found, has_same_values);
    }
    if (is_named_compound(symbols, wanted) && is_named_compound(symbols, found) &&
        symbol_signature(symbols, wanted).name != symbol_signature(symbols, found).name) {
        return false;
    }
    Leaves ours = {0};
    Leaves theirs = {0};
    bool is_same = add_leaves(symbols, wanted, &ours) && add_leaves(symbols, found, &theirs) &&
                   ours.count == theirs.count;
    bool has_value = false;
    for (uint32_t i = 0; is_same && i < ours.count; i++) {
        has_value |= ours.each[i] == theirs.each[i];
        is_same = fits(symbols, ours.each[i], theirs.each[i]);
    }
    return is_same && has_value;
}

bool atom_is_reshaped(const Symbols *symbols, Pattern wanted, Symbol found) {
    return has_same_values(symbols, wanted, found) && !fits(symbols, wanted, found);
}

Symbol near_true_atom(const Symbols *symbols, const Model *model, Symbol atom) {
    const Shortlist list = atoms_most_like(symbols, &model->atoms, atom, WRITTEN_IN_QUESTION);
    return nearest_is_within(&list, DISTANCE_SLIP) && list.ids[0] != atom ? list.ids[0] : NO_SYMBOL;
}
