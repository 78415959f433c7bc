/* Words with a style, for any format. They may hold a user's text, of any length and any bytes:
 * each format escapes and wraps them. Strings are borrowed. */
#ifndef REPORT_SENTENCE_H
#define REPORT_SENTENCE_H

#include "base/symbol.h"

/* Named by use. No answer relies on colour alone. */
typedef enum {
    INK_PLAIN,
    INK_STRONG,     /* headings, and the atom that was asked about */
    INK_FAINT,      /* branches, places and asides */
    INK_LABEL,      /* labels and values */
    INK_SOURCE,     /* facts */
    INK_CHOICE,     /* what the solver or the user chose */
    INK_ASSUMPTION, /* what is absent, and conditions */
    INK_WARNING,    /* findings, and whatever is partial or approximate */
    INK_FAILURE,    /* what blocks or conflicts */
} Ink;

typedef struct {
    const char *words; /* a phrase with NULL or "" is left out */
    Ink ink;
    bool is_code;     /* an atom, a rule or a term */
    const char *link; /* the anchor of the row that it refers to; may be NULL */
} Phrase;

/* Its phrases, with nothing between them. */
typedef VEC(Phrase) Sentence;

static inline Phrase prose(Ink ink, const char *words) {
    return (Phrase){words, ink, .is_code = false};
}

static inline Phrase plain(const char *words) {
    return prose(INK_PLAIN, words);
}

static inline Phrase code(Ink ink, const char *words) {
    return (Phrase){words, ink, .is_code = true};
}

static inline Phrase reference(const char *words, const char *anchor) {
    return (Phrase){words, INK_FAINT, .link = anchor};
}

Phrase symbol_phrase(Arena *arena, Ink ink, const Symbols *symbols, Symbol symbol);

/* SENTENCE(arena, code(INK_STRONG, atom), plain(" holds.")) */
#define SENTENCE(arena, ...) sentence_extended(arena, (Sentence){0}, PHRASES(__VA_ARGS__))
#define SENTENCE_ADD(arena, sentence, ...)                                                         \
    ((void)(*(sentence) = sentence_extended(arena, *(sentence), PHRASES(__VA_ARGS__))))
#define PHRASES(...) (const Phrase[]){__VA_ARGS__}, sizeof(Phrase[]){__VA_ARGS__} / sizeof(Phrase)

Sentence sentence_extended(Arena *arena, Sentence sentence, const Phrase *phrases, size_t count);

static inline void sentence_append(Arena *arena, Sentence *sentence, Sentence more) {
    *sentence = sentence_extended(arena, *sentence, more.items, more.count);
}

/* Adds `a, b, c`, or `a, b and 5 more` if only the first `shown` of `count` are to be named. */
void sentence_add_list(Arena *arena, Sentence *sentence, Ink ink, const char *const *items,
                       uint32_t shown, uint64_t count);

/* The same, for the first `shown` of some symbols. */
void sentence_add_symbols(Arena *arena, Sentence *sentence, Ink ink, const Symbols *symbols,
                          const SymbolVec *items, uint32_t shown);

/* Without its styles. */
const char *sentence_string(Arena *arena, Sentence sentence);

#endif
