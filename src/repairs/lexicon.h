/* The words that a mend may use: a program's predicates, numbers and constants, and which values
 * stand in which argument. That keeps a mend from putting a colour where a node belongs. */
#ifndef REPAIRS_LEXICON_H
#define REPAIRS_LEXICON_H

#include "syntax/occurrences.h"
#include "syntax/program.h"

enum { SORT_WORDS = 8 };

/* A set of values, by their hashes. Zeroed, it is unknown, and fits any other. */
typedef struct {
    uint64_t values[SORT_WORDS];
    uint64_t shapes; /* number, name, string, or a function's signature */
} Sort;

enum { MOST_COLUMN_NAMES = 6 };

/* One argument of a predicate. */
typedef struct {
    Sort sort;
    SymbolVec variables; /* the names that the author gives it */
    bool has_offset;     /* some rule has `T-1` or the like here */
    SymbolVec names;     /* the first few constants that stand in it */
} LexiconColumn;

typedef struct {
    Signature signature;
    const char *name; /* with its sign */
    LexiconColumn *columns;
    bool is_defined, is_read, is_open, is_chosen;
    bool is_stranded; /* an atom of it holds at one step, and nothing carries it to the next */
    bool is_expected; /* an expected answer has it */
} LexiconEntry;

typedef struct {
    Arena *arena;
    const Program *program;
    VEC(LexiconEntry) entries;
    Table by_signature;
    VEC(int32_t) numbers; /* some that are written in the program and its cases, or expected */
    SymbolVec constants;  /* the names that #const or -c gives a value */
} Lexicon;

Lexicon lexicon_new(Arena *arena, const Program *program);

/* The facts and the constants of a case. */
void lexicon_add_program(Lexicon *lexicon, const Program *program);
void lexicon_add_atoms(Lexicon *lexicon, const SymbolVec *atoms, bool are_expected);

void lexicon_note_stranded(Lexicon *lexicon, Signature signature);

/* After the last of those. An argument without values gets those that it is joined to. */
void lexicon_finish(Lexicon *lexicon);

/* NULL if there is none. */
const LexiconEntry *lexicon_entry(const Lexicon *lexicon, Signature signature);

/* NULL unless the leaf is a whole argument of an atom. */
const LexiconColumn *lexicon_column(const Lexicon *lexicon, const Occurrence *leaf);

Sort sort_of_variable(const Lexicon *lexicon, const OccurrenceVec *leaves, Name variable);
bool sorts_fit(const Sort *left, const Sort *right);
bool sort_may_be_number(const Sort *sort);

static inline const char *lexicon_spelling(const Lexicon *lexicon, Name name) {
    return symbol_text(lexicon->program->symbols, name).bytes;
}

#endif
