/* How the whole program uses each of its names. */
#ifndef WARNINGS_VOCABULARY_H
#define WARNINGS_VOCABULARY_H

#include "syntax/walk.h"
#include "warnings/inspector.h"
#include "warnings/typo_index.h"

typedef struct {
    Symbol word;        /* a constant or a string */
    uint32_t uses;      /* anywhere */
    bool is_given;      /* a head can put it in an atom */
    bool has_source;    /* even where no premise has it */
    uint32_t needed_by; /* the latest statement with a premise that has it, from 1 */
    bool is_declared;   /* it is the only argument of a fact */
    bool is_reported;
} Word;

typedef struct {
    uint32_t heads, facts, reads;
    bool is_shown, is_inspected, is_reported;
} Usage;

typedef struct Vocabulary {
    Uses uses; /* of the statement at hand */
    VEC(Word) words;
    Table by_word;
    Table variable_uses;
    Usage *usages; /* by predicate */
    TypoIndex predicate_names, given_words;
    SymbolVec suspects; /* scratch for a detector */
    uint32_t counted;   /* statements */
    bool has_indexed_words, is_in_fact;
} Vocabulary;

/* The functions below need this to have been called. */
Vocabulary *vocabulary_of(Inspector *inspector);

typedef void WordVisitor(Inspector *inspector, const Occurrence *occurrence, Symbol word);

void each_word(Inspector *inspector, const OccurrenceVec *occurrences, WordVisitor *visit);

Word *word_entry(Inspector *inspector, Symbol word);
Slice word_text(const Symbols *symbols, Symbol word);

/* Of those that a head can put in an atom. */
const TypoIndex *given_words(const Inspector *inspector);

/* NULL if the program does not mention it. */
Usage *usage_of(const Inspector *inspector, Signature signature);

/* Neither derived, nor declared by #defined. */
bool is_undefined(const Program *program, Signature signature);

#endif
