/* A user's text within LaTeX, where it must stay text. It needs no package, and is set in the
 * document's own fonts. The writers take their scratch memory from the arena of `out`. */
#ifndef REPORT_NOTATION_TEX_H
#define REPORT_NOTATION_TEX_H

#include "base/diagnostic.h"

/* The macros that the rest uses. They must come first, within a group. */
extern const char TEX_DEFINITIONS[];

void tex_prose(Text *out, const char *words);

/* In typewriter type. If it must, a line breaks after any comma. */
void tex_code(Text *out, const char *code);

/* A causal term, or an equation of them, as mathematics. */
void tex_maths(Text *out, const char *term);

/* Adds a note if what was written has a script that pdflatex must be set up for. */
void tex_note_scripts(Diagnostics *diagnostics, Slice tex);

#endif
