#include "viz/layout/block.h"

#include "base/utf8.h"
#include "viz/layout/look.h"
#include "viz/layout/metrics.h"

#include <math.h>

enum { MOST_ROWS = 8, LONGEST_TOOLTIP_LINE = 1000 };

enum { MIDDLE_DOT = 0xB7 };

/* In ems. */
static const double ROW_HEIGHT = 1.28, BASELINE = 0.96, LABEL_GAP = 0.35;

/* Where a row may end, from worst to best. */
typedef enum {
    BREAK_ANYWHERE,
    BREAK_IN_TERM,
    BREAK_AT_SPACE,
    BREAK_AFTER_OPERATOR,
    BREAK_AFTER_SUM
} Break;

static bool is_one_of(uint32_t character, const char *set) {
    return character > 0 && character < 0x80 && strchr(set, (int)character) != NULL;
}

static Break break_between(uint32_t before, uint32_t after, bool is_prose) {
    if (after == ' ' && before == '+' && !is_prose) {
        return BREAK_AFTER_SUM;
    }
    if (after == ' ') {
        return !is_prose && is_one_of(before, ",;-*") ? BREAK_AFTER_OPERATOR : BREAK_AT_SPACE;
    }
    if (before == MIDDLE_DOT) {
        return BREAK_AT_SPACE;
    }
    return is_one_of(before, ",(_/") ? BREAK_IN_TERM : BREAK_ANYWHERE;
}

/* The bytes of `text` that make the next row: all if they fit, else up to the last of the best
 * breaks. A break so early that it leaves the row nearly empty counts for little. */
static size_t row_length(Slice text, Font font, double room, bool is_prose) {
    Slice rest = text;
    size_t length = 0;
    Break best = BREAK_ANYWHERE;
    double width = 0;
    for (uint32_t before = 0; rest.length > 0;) {
        const size_t offset = text.length - rest.length;
        const uint32_t character = utf8_take(&rest);
        const double advance = character_width(character, font);
        Break here = break_between(before, character, is_prose);
        if (width < room / 4 && here > BREAK_IN_TERM) {
            here = BREAK_IN_TERM;
        }
        if (here >= best && advance > 0) {
            best = here;
            length = offset;
        }
        width += advance;
        if (width > room && length > 0) {
            return length;
        }
        before = character;
    }
    return text.length;
}

static Lettering lettering_of(Arena *arena, Slice text, Font font) {
    return (Lettering){
        .text = slice_copy(arena, text), .font = font, .width = text_width(text, font)};
}

static double label_room(const BlockRow *row) {
    return row->label.width > 0 ? row->label.width + LABEL_GAP * row->label.font.size : 0;
}

static double row_width(const BlockRow *row) {
    return label_room(row) + row->text.width;
}

static void add_row(Arena *arena, Block *block, BlockRow row) {
    VEC_PUSH(arena, &block->rows, row);
    block->width = fmax(block->width, row_width(&row));
    block->height += ROW_HEIGHT * row.text.font.size;
}

static Slice printable(Arena *arena, const char *string) {
    Text text = text_new(arena);
    utf8_put_printable(&text, slice_of(string));
    return text_slice(&text);
}

typedef struct {
    Arena *arena;
    Block *block;
    const Style *style;
    double most_width;
} Setter;

/* `label` starts the first row. */
static void add_wrapped(const Setter *setter, Lettering label, TextRole role, const char *string) {
    const Font font = text_font(role, setter->style);
    const bool is_prose = role != TEXT_RULE && !font.maths;
    Slice rest = printable(setter->arena, string);
    uint32_t rows = 0;
    do {
        BlockRow row = {.label = rows == 0 ? label : (Lettering){.text = ""}};
        const size_t length =
            row_length(rest, font, setter->most_width - label_room(&row), is_prose);
        row.text = lettering_of(setter->arena, (Slice){rest.bytes, length}, font);
        add_row(setter->arena, setter->block, row);
        const size_t taken = length + (length < rest.length && rest.bytes[length] == ' ');
        setter->block->is_cramped |= taken == length && length < rest.length;
        rest = (Slice){rest.bytes + taken, rest.length - taken};
    } while (rest.length > 0 && ++rows < MOST_ROWS);

    if (rest.length > 0) {
        const size_t count = utf8_length(rest);
        setter->block->is_cramped = true;
        add_wrapped(setter, (Lettering){.text = ""}, TEXT_NOTE,
                    string_format(setter->arena, "… %zu more character%s", count, plural(count)));
    }
}

/* A short label shares a row with its text, and a long one stands above it. */
static void add_line(const Setter *setter, const FigureLine *line) {
    Lettering label = {.text = ""};
    if (line->label != NULL) {
        const TextRole role = line->role == TEXT_RULE ? TEXT_LABEL : TEXT_TITLE;
        const char *with_colon = string_format(setter->arena, "%s:", line->label);
        const Lettering beside = lettering_of(setter->arena, printable(setter->arena, with_colon),
                                              text_font(role, setter->style));
        if (beside.width <= setter->most_width / 3) {
            label = beside;
        } else {
            add_wrapped(setter, label, role, line->label);
        }
    }
    add_wrapped(setter, label, line->role, line->text);
}

Block block_new(Arena *arena, const FigureLine *lines, uint32_t count, const Style *style,
                double most_width) {
    Block block = {0};
    const Setter setter = {arena, &block, style, most_width};
    for (uint32_t i = 0; i < count; i++) {
        add_line(&setter, &lines[i]);
    }
    return block;
}

Block block_of_node(Arena *arena, const FigureNode *node, const Style *style, double most_width) {
    Block block = block_new(arena, node->lines.items, node->lines.count, style, most_width);
    if (node_look(node->role, node->is_goal, style->theme).faded) {
        VEC_EACH (BlockRow, row, &block.rows) {
            row->text.font = faded_font(row->text.font);
        }
    }
    return block;
}

/* A label and its text are anchored where they meet, so they cannot collide in a wider font. */
static void draw_row(Drawing *drawing, BlockRow row, Point baseline, Anchor anchor) {
    row.text.at = baseline;
    row.text.anchor = anchor;
    if (row.label.width > 0) {
        const double left = baseline.x - (anchor == ANCHOR_MIDDLE ? row_width(&row) / 2 : 0);
        row.label.at = (Point){left + row.label.width, baseline.y};
        row.label.anchor = ANCHOR_END;
        row.text.at.x = left + label_room(&row);
        row.text.anchor = ANCHOR_START;
        drawing_add_lettering(drawing, row.label);
    }
    drawing_add_lettering(drawing, row.text);
}

void block_draw(Drawing *drawing, const Block *block, Point top, Anchor anchor) {
    VEC_EACH (const BlockRow, row, &block->rows) {
        const double size = row->text.font.size;
        draw_row(drawing, *row, (Point){top.x, top.y + BASELINE * size}, anchor);
        top.y += ROW_HEIGHT * size;
    }
}

void tooltip_write(Text *out, const char *tooltip) {
    for (;;) {
        const Slice line = {.bytes = tooltip, .length = strcspn(tooltip, "\n")};
        const Slice shown = utf8_prefix(line, LONGEST_TOOLTIP_LINE);
        utf8_put_printable(out, shown);
        text_put(out, shown.length < line.length ? "…" : "");
        if (tooltip[line.length] == '\0') {
            return;
        }
        text_put_char(out, '\n');
        tooltip += line.length + 1;
    }
}
