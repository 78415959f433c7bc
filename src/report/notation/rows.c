#include "report/notation/rows.h"

#include "base/utf8.h"

/* A wider subject does not push the other rows to the right. An aside is a row with no place. */
enum { WIDEST_COLUMN = 64, WIDEST_ASIDE = 44, GAP = 2 };

/* Combining marks take no cell of a terminal; East Asian scripts and emoji take two. */
static size_t cells_of(uint32_t point) {
    static const struct {
        uint32_t first, last, cells;
    } RANGES[] = {
        {0x0300, 0x036F, 0}, {0x1100, 0x115F, 2},   {0x200B, 0x200F, 0},   {0x2E80, 0xA4CF, 2},
        {0xAC00, 0xD7A3, 2}, {0xF900, 0xFAFF, 2},   {0xFE00, 0xFE0F, 0},   {0xFF00, 0xFF60, 2},
        {0xFFE0, 0xFFE6, 2}, {0x1F300, 0x1FAFF, 2}, {0x20000, 0x3FFFD, 2},
    };
    for (size_t i = 0; i < COUNT_OF(RANGES) && point >= RANGES[i].first; i++) {
        if (point <= RANGES[i].last) {
            return RANGES[i].cells;
        }
    }
    return 1;
}

static size_t width_of(const char *words) {
    size_t width = 0;
    for (Slice rest = slice_of(words != NULL ? words : ""); rest.length > 0;) {
        width += cells_of(utf8_take(&rest));
    }
    return width;
}

static size_t subject_width(const Row *row) {
    return width_of(row->branches) + width_of(row->subject.words);
}

static bool has_phrases(const Row *row) {
    for (size_t i = 0; i < MOST_PHRASES; i++) {
        if (row->phrases[i].words != NULL) {
            return true;
        }
    }
    return false;
}

typedef struct {
    size_t subject, place;
} Columns;

static Columns measure(const RowVec *rows) {
    Columns columns = {0};
    VEC_EACH (const Row, row, rows) {
        const size_t subject = subject_width(row);
        const size_t place = width_of(row->place);
        if (place > 0 ? subject <= WIDEST_COLUMN : has_phrases(row) && subject <= WIDEST_ASIDE) {
            columns.subject = subject > columns.subject ? subject : columns.subject;
        }
        columns.place = place > columns.place ? place : columns.place;
    }
    return columns;
}

/* A row with no place has its phrases there. */
static void write_reason(Text *out, const Style *style, const Row *row, Columns columns) {
    const size_t subject = subject_width(row);
    size_t gap = (subject < columns.subject ? columns.subject - subject : 0) + GAP;
    if (row->place != NULL) {
        text_repeat(out, " ", gap);
        ink_write(out, style, INK_FAINT, row->place);
        gap = columns.place - width_of(row->place) + GAP;
    }
    for (size_t i = 0; i < MOST_PHRASES; i++) {
        if (row->phrases[i].words != NULL) {
            text_repeat(out, " ", gap);
            ink_write(out, style, row->phrases[i].ink, row->phrases[i].words);
            gap = 1;
        }
    }
}

void rows_write(Text *out, const Style *style, const RowVec *rows, const char *indent) {
    const Columns columns = measure(rows);
    VEC_EACH (const Row, row, rows) {
        if (row->subject.words != NULL) {
            text_put(out, indent);
            ink_write(out, style, INK_FAINT, row->branches);
            ink_write(out, style, row->subject.ink, row->subject.words);
            write_reason(out, style, row, columns);
        }
        text_put_char(out, '\n');
    }
}
