/* The sentences that the author gave to atoms, absences and rules. Unlike a label, a sentence does
 * not need its atom to be true: an argument also speaks of what only other models would have. The
 * body of an annotation is matched against the atoms of `rules`. --relabel renames and removes
 * sentences as it does the labels with their text. */
#ifndef REDUCT_LABELS_SENTENCES_H
#define REDUCT_LABELS_SENTENCES_H

#include "reduct/labels/options.h"
#include "reduct/match/pattern.h"
#include "reduct/rules.h"

/* Writes the text with the values of its terms, and tells whether each has one. In a label, one
 * without keeps its `%`. In a sentence it becomes `…`, and so does a hole of a pattern. */
bool template_fill(Text *out, Symbols *symbols, const LabelExpr *label, const Symbol *bindings,
                   bool is_sentence);

/* Whether any annotation or label is a text. */
bool program_has_sentences(const Program *program);

/* Those of %!trace, or failing them that of a labelled fact. NULL if it has none. */
const char *atom_sentence(Arena *arena, Rules *rules, const LabelOptions *labels, Symbol atom);

/* The texts in the clause's label; NULL if it has none. `bindings` may be NULL, or incomplete. */
const char *rule_sentence(Arena *arena, Symbols *symbols, const LabelOptions *labels,
                          const Clause *clause, const Symbol *bindings);

typedef enum {
    ABSENCE_WORDED,   /* by `%!trace {not ATOM, ...}` */
    ABSENCE_OF_ATOM,  /* the words are those of the true atom, and must be denied */
    ABSENCE_OF_ANY,   /* the same, for any values in their gaps */
    ABSENCE_OF_SHARE, /* the same, but they fit other atoms too, of which nothing is said */
} AbsenceWording;

typedef struct {
    const char *words; /* NULL if it has none */
    AbsenceWording wording;
} AbsenceSentence;

/* For an atom or a pattern that is false. A text may leave an argument out, and is then not denied
 * outright if it also fits one of the atoms of `others`, which are those that may be true. */
AbsenceSentence absence_sentence(Arena *arena, Rules *rules, const LabelOptions *labels,
                                 Pattern atom, Matcher *others);

#endif
