/* Symbols spelled as clingo prints them. */
#ifndef BASE_SYMBOL_WRITE_H
#define BASE_SYMBOL_WRITE_H

#include "base/symbol.h"

/* One that takes more than some 32 MiB is a breach of the guard. */
void symbol_write(Text *out, const Symbols *symbols, Symbol symbol);

/* The same, as a new string. */
const char *symbol_spelling(Arena *arena, const Symbols *symbols, Symbol symbol);

/* For running text: like symbol_write, except that a string is written bare. */
void symbol_write_unquoted(Text *out, const Symbols *symbols, Symbol symbol);

/* `-flies/1` */
void signature_write(Text *out, const Symbols *symbols, Signature signature);
const char *signature_spelling(Arena *arena, const Symbols *symbols, Signature signature);

/* `-p(X0,X1)`. Without arguments it is `p()`: the atom p, even where p is also a #const. */
const char *signature_atom(Arena *arena, const Symbols *symbols, Signature signature);

#endif
