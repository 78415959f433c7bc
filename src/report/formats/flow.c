#include "report/formats/flow.h"

#include "base/utf8.h"

/* However deep a line starts, it takes this many cells before it breaks. */
enum { NARROWEST_LINE = 16 };

/* Only the basic colours, which a terminal's theme keeps legible on its own background. */
static const char *const ESCAPES[] = {
    [INK_STRONG] = "\033[1m",   [INK_FAINT] = "\033[2m",    [INK_LABEL] = "\033[36m",
    [INK_SOURCE] = "\033[32m",  [INK_CHOICE] = "\033[35m",  [INK_ASSUMPTION] = "\033[34m",
    [INK_WARNING] = "\033[33m", [INK_FAILURE] = "\033[31m",
};

/* Combining marks take no cell; East Asian scripts and emoji take two. */
static size_t cells_of(uint32_t point) {
    static const struct {
        uint32_t first, last, cells;
    } RANGES[] = {
        {0x0300, 0x036F, 0}, {0x1100, 0x115F, 2},   {0x200C, 0x200D, 0},   {0x2E80, 0xA4CF, 2},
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

static size_t slice_width(Slice words) {
    size_t width = 0;
    while (words.length > 0) {
        width += cells_of(utf8_take(&words));
    }
    return width;
}

size_t string_width(const char *words) {
    return words != NULL ? slice_width(slice_of(words)) : 0;
}

size_t sentence_width(Sentence sentence) {
    size_t width = 0;
    VEC_EACH (const Phrase, phrase, &sentence) {
        width += string_width(phrase->words);
    }
    return width;
}

static void put_slice(Flow *flow, Ink ink, Slice words) {
    const bool is_coloured = flow->has_colour && ink != INK_PLAIN && words.length > 0;
    text_put(flow->out, is_coloured ? ESCAPES[ink] : "");
    utf8_put_printable(flow->out, words);
    text_put(flow->out, is_coloured ? "\033[0m" : "");
    flow->column += slice_width(words);
}

void flow_put(Flow *flow, Ink ink, const char *words) {
    put_slice(flow, ink, slice_of(words));
}

void flow_pad(Flow *flow, size_t column) {
    if (column > flow->column) {
        text_repeat(flow->out, " ", column - flow->column);
        flow->column = column;
    }
}

void flow_end_line(Flow *flow) {
    text_put_char(flow->out, '\n');
    flow->column = 0;
}

void flow_break(Flow *flow, size_t column) {
    flow_end_line(flow);
    flow_put(flow, INK_FAINT, flow->stem);
    flow_pad(flow, column);
}

/* An operator or a `not` stays with what follows it. */
static bool clings(const char *line, size_t space) {
    static const char *const WORDS[] = {" *", " +", " =", " not"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++) {
        const size_t length = strlen(WORDS[i]);
        if (space >= length && memcmp(line + space - length, WORDS[i], length) == 0) {
            return true;
        }
    }
    return false;
}

static bool starts_operand(Slice rest) {
    return slice_starts_with(rest, "* ") || slice_starts_with(rest, "+ ");
}

/* The bytes that go on this line. It ends between the chains of a causal term, or else at a space,
 * or else after a comma or a dot; but not where that would leave most of it empty. */
static size_t line_length(Slice words, size_t room) {
    bool has_chain = false;
    size_t at_chain = 0, at_space = 0, at_mark = 0, fitting = 0, width = 0;
    for (Slice rest = words; rest.length > 0;) {
        const uint32_t point = utf8_take(&rest);
        at_space = point == ' ' && !clings(words.bytes, fitting) ? fitting : at_space;
        has_chain |= point == U'·';
        at_chain = point == ' ' && has_chain && starts_operand(rest) ? fitting : at_chain;
        width += cells_of(point);
        if (width > room) {
            const size_t least = fitting / 3;
            return at_chain > least   ? at_chain
                   : at_space > least ? at_space
                   : at_mark > least  ? at_mark
                                      : fitting;
        }
        fitting = words.length - rest.length;
        at_mark = point == ',' || point == U'·' || point == '/' ? fitting : at_mark;
    }
    return fitting;
}

void flow_sentence(Flow *flow, Sentence sentence, size_t hanging) {
    text_clear(&flow->flat);
    VEC_EACH (const Phrase, phrase, &sentence) {
        text_put(&flow->flat, phrase->words);
    }
    const Slice all = text_slice(&flow->flat);
    size_t done = 0, phrase_end = 0;
    for (uint32_t begun = 0; done < all.length;) {
        if (done > 0) {
            flow_break(flow, hanging);
        }
        const size_t room = flow->column + NARROWEST_LINE < flow->width ? flow->width - flow->column
                                                                        : NARROWEST_LINE;
        const size_t line_end =
            done + line_length((Slice){all.bytes + done, all.length - done}, room);
        while (done < line_end) {
            while (phrase_end <= done) {
                phrase_end += strlen(sentence.items[begun++].words);
            }
            const size_t end = phrase_end < line_end ? phrase_end : line_end;
            put_slice(flow, sentence.items[begun - 1].ink, (Slice){all.bytes + done, end - done});
            done = end;
        }
        done += done < all.length && all.bytes[done] == ' ';
    }
}
