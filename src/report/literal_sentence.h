/* The author's sentence for a literal, which is denied where only the atom has one. */
#ifndef REPORT_LITERAL_SENTENCE_H
#define REPORT_LITERAL_SENTENCE_H

#include "ground/background.h"
#include "problem/world.h"

/* What a literal is said of: one model, or with a `background`, all that an argument considers. At
 * least one of the two is set. */
typedef struct {
    World *world;
    Background *background;
} Viewpoint;

/* NULL if it has none. Only a false atom may be a pattern. */
const char *literal_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds);

/* The same without a denial, to stand beside the literal itself. */
const char *written_sentence(Arena *arena, Viewpoint context, Pattern atom, bool holds);

/* That of a rule's instance; NULL if it has none. `bindings` may be NULL, or incomplete. */
const char *instance_sentence(Arena *arena, Viewpoint context, const Clause *clause,
                              const Symbol *bindings);

/* With a capital, if it starts with our words and not with the author's. */
const char *sentence_as_title(Arena *arena, const char *words);

/* For the middle of another sentence: without its capital, if that is surely no name's. */
const char *sentence_as_clause(Arena *arena, const char *words);

#endif
