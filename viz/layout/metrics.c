#include "viz/layout/metrics.h"

#include "base/utf8.h"

enum { FIRST_ASCII = ' ', ASCII_COUNT = 95, EM = 1000 };

/* Thousandths of an em, for the regular and the bold face. Italics have the same widths. */
static const uint16_t ASCII_WIDTHS[2][ASCII_COUNT] = {
    {278,  278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278,
     556,  556, 556, 556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556,
     1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833, 722, 778,
     667,  778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556,
     333,  556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556,
     556,  556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584},
    {278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556,
     556, 556, 556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667,
     611, 778, 722, 278, 556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667,
     667, 611, 333, 278, 333, 584, 556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556,
     278, 889, 611, 611, 611, 611, 389, 556, 333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584},
};

/* Each range ends at `last`, and starts after the one before. */
static const struct {
    uint32_t last;
    uint16_t widths[2];
} RANGES[] = {
    {0xB6, {740, 740}},         /* Latin-1 signs */
    {0xB7, {333, 333}},         /* the dot of application */
    {0xDF, {780, 780}},         /* accented capitals */
    {0x2FF, {580, 630}},        /* other Latin letters */
    {0x36F, {0, 0}},            /* combining marks */
    {0x3AB, {760, 790}},        /* Greek capitals */
    {0x3FF, {600, 650}},        /* Greek */
    {0x42F, {780, 820}},        /* Cyrillic capitals */
    {0x6FF, {620, 680}},        /* Cyrillic, Armenian, Hebrew, Arabic */
    {0x1DFF, {900, 950}},       /* the scripts of South Asia, and others */
    {0x1FFF, {640, 690}},       /* Latin and Greek with more accents */
    {0xFFFF, {EM, EM}},         /* symbols, and the scripts of East Asia */
    {UINT32_MAX, {1300, 1300}}, /* emoji */
};

static uint16_t thousandths(uint32_t code_point, bool bold) {
    if (code_point - FIRST_ASCII < ASCII_COUNT) {
        return ASCII_WIDTHS[bold][code_point - FIRST_ASCII];
    }
    size_t range = 0;
    while (code_point > RANGES[range].last) {
        range++;
    }
    return RANGES[range].widths[bold];
}

double character_width(uint32_t code_point, Font font) {
    return thousandths(code_point, font.bold) * font.size / EM;
}

double text_width(Slice text, Font font) {
    double width = 0;
    while (text.length > 0) {
        width += character_width(utf8_take(&text), font);
    }
    return width;
}
