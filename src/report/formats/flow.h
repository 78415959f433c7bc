/* Sentences for a terminal: coloured, made harmless, and broken into lines. */
#ifndef REPORT_FORMATS_FLOW_H
#define REPORT_FORMATS_FLOW_H

#include "report/sentence.h"

typedef struct {
    Text *out;
    bool has_colour;
    size_t width, column;
    const char *stem; /* what a further line starts with: the branches that pass it */
    Text flat;        /* scratch */
} Flow;

/* In the cells of a terminal. */
size_t string_width(const char *words);
size_t sentence_width(Sentence sentence);

/* Without a break. */
void flow_put(Flow *flow, Ink ink, const char *words);
void flow_pad(Flow *flow, size_t column);

/* Starts a further line, at `column`. */
void flow_break(Flow *flow, size_t column);
void flow_end_line(Flow *flow);

/* Further lines start at `hanging`. */
void flow_sentence(Flow *flow, Sentence sentence, size_t hanging);

#endif
