/* An excerpt in clingo's input language, for a wrapper around clingo that cannot be given aspif. */
#ifndef GROUND_ASPIF_TEXT_H
#define GROUND_ASPIF_TEXT_H

#include "base/text.h"

/* `aspif` must be from excerpt_finish. */
Slice aspif_as_text(Arena *arena, Slice aspif);

#endif
