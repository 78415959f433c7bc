/* The starts of a text's lines, found only when someone asks for a line. */
#ifndef SYNTAX_TEXT_LINES_H
#define SYNTAX_TEXT_LINES_H

#include "base/text.h"
#include "base/vec.h"

typedef struct {
    Arena *arena;
    Slice text;
    IdVec starts; /* empty until the first question */
} Lines;

/* The line, from 1, that holds the byte at `offset`. */
uint32_t lines_number_at(Lines *lines, uint32_t offset);

/* Without its line break. `bytes` is NULL if there is no such line. */
Slice lines_text(Lines *lines, uint32_t number);

/* How many of the ascending `offsets` are at most `offset`. */
uint32_t offsets_up_to(const IdVec *offsets, uint32_t offset);

#endif
