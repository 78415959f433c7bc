#include "viz/layout/page.h"

#include "viz/layout/layout.h"
#include "viz/layout/shape.h"

#include <math.h>

/* In points. */
static const double MARGIN = 6, BARE_MARGIN = 2.5, BARE_GAP = 22;
static const double GAP = 10, PADDING = 11, HEADING_GAP = 8, PANEL_CORNER = 4;
static const double NARROWEST_HEADING = 220, COMFORTABLE_TEXT = 400, WIDEST_TEXT = 760;
static const double PAGE_WIDTH = 720; /* rows up to this wide are never broken */
static const double SAMPLE_WIDTH = 22, SAMPLE_HEIGHT = 12, SAMPLE_GAP = 5, LEGEND_GAP = 14;
static const double COMFORTABLE_LEGEND = 360, NUMBER_WIDTH = 18;

/* Width over height of the shape that the rows of panels aim for. */
static const double IDEAL_ASPECT = 1.3;

typedef struct {
    Layout layout;
    Block heading;
    double width, height; /* the least that it needs */
} Card;

typedef struct {
    Drawing *drawing;
    const Figure *figure;
    const Style *style;
    double margin, padding, gap; /* around the page, within a panel, and between panels */
    double most_width;           /* between the margins; may be INFINITY */
    Card *cards;
    Legend legend;
    double width; /* between the margins */
    double y;     /* where the next part goes */
} Page;

static Block lines_block(const Page *page, const FigureLines *lines, double width) {
    return block_new(page->drawing->arena, lines->items, lines->count, page->style,
                     fmin(width, WIDEST_TEXT));
}

static Block line_block(const Page *page, FigureLine line, double width) {
    return block_new(page->drawing->arena, &line, line.text != NULL, page->style, width);
}

static double heading_room(const Card *card) {
    return card->heading.height > 0 ? card->heading.height + HEADING_GAP : 0;
}

static Status card_new(const Page *page, const Panel *panel, Diagnostics *diagnostics, Card *card) {
    const double room = page->most_width - 2 * page->padding;
    TRY(layout_new(page->drawing->arena, panel, room, diagnostics, &card->layout));
    card->heading = line_block(page, panel_heading(panel),
                               fmax(card->layout.width, fmin(room, NARROWEST_HEADING)));
    card->width = fmax(card->layout.width, card->heading.width) + 2 * page->padding;
    card->height = card->layout.height + heading_room(card) + 2 * page->padding;
    return STATUS_OK;
}

typedef struct {
    uint32_t first, end;
    double width, height;
} CardRow;

/* As many cards as fit, and at least one. */
static CardRow row_from(const Page *page, uint32_t first, double most_width) {
    CardRow row = {.first = first, .end = first, .width = -page->gap};
    for (; row.end < page->figure->panels.count; row.end++) {
        const Card *card = &page->cards[row.end];
        if (row.end > first && row.width + page->gap + card->width > most_width + 0.01) {
            break;
        }
        row.width += page->gap + card->width;
        row.height = fmax(row.height, card->height);
    }
    return row;
}

static Point size_of_rows(const Page *page, double most_width) {
    Point size = {0, 0};
    for (uint32_t first = 0; first < page->figure->panels.count;) {
        const CardRow row = row_from(page, first, most_width);
        size = (Point){fmax(size.x, row.width), size.y + row.height + page->gap};
        first = row.end;
    }
    return size;
}

/* It grows with the sheet of the ideal shape that the rows need, and with the space they waste. */
static double cost_of(Point size) {
    return fmax(size.x, size.y * IDEAL_ASPECT) * size.x * size.y;
}

/* Tries each number of panels in the first row. */
static double width_of_panels(const Page *page) {
    if (!isinf(page->most_width)) {
        return size_of_rows(page, page->most_width).x;
    }
    Point best = size_of_rows(page, PAGE_WIDTH);
    double limit = -page->gap;
    for (uint32_t i = 0; i < page->figure->panels.count; i++) {
        limit += page->gap + page->cards[i].width;
        const Point size = size_of_rows(page, fmax(limit, PAGE_WIDTH));
        if (cost_of(size) < cost_of(best)) {
            best = size;
        }
    }
    return best.x;
}

static Block meaning_of(const Page *page, const LegendEntry *entry) {
    return line_block(page, (FigureLine){.role = TEXT_PLACE, .text = entry->meaning}, WIDEST_TEXT);
}

static double entry_width(const Page *page, const LegendEntry *entry) {
    return SAMPLE_WIDTH + SAMPLE_GAP + meaning_of(page, entry).width;
}

static double width_of_legend(const Page *page) {
    double width = -LEGEND_GAP;
    VEC_EACH (const LegendEntry, entry, &page->legend) {
        width += LEGEND_GAP + entry_width(page, entry);
    }
    return width;
}

/* Text below narrow panels widens the page, rather than be wrapped into a column. */
static double width_of_text(const Page *page) {
    const Figure *figure = page->figure;
    double width = fmax(lines_block(page, &figure->caption, COMFORTABLE_TEXT).width,
                        lines_block(page, &figure->notes, COMFORTABLE_TEXT).width);
    VEC_EACH (const FigureList, list, &figure->lists) {
        VEC_EACH (const FigureItem, item, &list->items) {
            const double needed =
                fmax(lines_block(page, &item->lines, COMFORTABLE_TEXT).width, NARROWEST_HEADING);
            width = fmax(width, needed + NUMBER_WIDTH + 2 * PADDING);
        }
    }
    width = fmax(width, fmin(width_of_legend(page), COMFORTABLE_LEGEND)) + GAP;
    return page->style->width > 0
               ? fmin(width, floor(floor(page->style->width) / USUAL_SCALE) - 2 * MARGIN)
               : width;
}

static void draw_frame(const Page *page, Rect frame, const Block *heading) {
    Drawing *drawing = page->drawing;
    drawing_add_path(drawing, rounded_path(drawing->arena, frame, PANEL_CORNER),
                     panel_pen(page->style->theme));
    block_draw(drawing, heading, (Point){frame.x + PADDING, frame.y + PADDING - 3}, ANCHOR_START);
}

/* The goals of a row line up. */
static void draw_card(const Page *page, uint32_t number, Rect frame) {
    static const double SHARE_ABOVE[] = {
        [DIRECTION_DOWN] = 1, [DIRECTION_UP] = 0, [DIRECTION_RIGHT] = 0.5, [DIRECTION_LEFT] = 0.5};
    const Card *card = &page->cards[number];
    const double above =
        (frame.height - card->height) * SHARE_ABOVE[page->figure->style->direction];
    drawing_begin_group(page->drawing,
                        (MarkGroup){.kind = "panel",
                                    .id = string_format(page->drawing->arena, "c%u", number),
                                    .panel = number,
                                    .step = NO_ID});
    if (!page->style->is_bare) {
        draw_frame(page, frame, &card->heading);
    }
    layout_draw(page->drawing, &card->layout, number,
                (Point){frame.x + (frame.width - card->layout.width) / 2,
                        frame.y + page->padding + heading_room(card) + above});
    drawing_end_group(page->drawing);
}

/* Each row is stretched to the width of the page. */
static void draw_panels(Page *page, double row_width) {
    for (uint32_t first = 0; first < page->figure->panels.count;) {
        const CardRow row = row_from(page, first, row_width);
        const double stretch = (page->width - row.width) / (row.end - row.first);
        Rect frame = {.x = page->margin, .y = page->y, .height = row.height};
        for (; first < row.end; first++) {
            frame.width = page->cards[first].width + stretch;
            draw_card(page, first, frame);
            frame.x += frame.width + page->gap;
        }
        page->y += row.height + page->gap;
    }
}

/* Several lines are a list, which reads better from a common left edge. */
static void draw_centred(Page *page, const FigureLines *lines) {
    if (lines->count > 0) {
        const Block block = lines_block(page, lines, page->width);
        const bool is_list = lines->count > 1;
        const double x = MARGIN + (page->width - (is_list ? block.width : 0)) / 2;
        block_draw(page->drawing, &block, (Point){x, page->y},
                   is_list ? ANCHOR_START : ANCHOR_MIDDLE);
        page->y += block.height + GAP;
    }
}

static void draw_entry(const Page *page, const LegendEntry *entry, double x) {
    const double middle = page->y + SAMPLE_HEIGHT / 2;
    if (entry->is_edge) {
        Path path = {0};
        path_line_to(page->drawing->arena, &path, (Point){x, middle});
        arrow_draw(page->drawing, &entry->edge, path, (Point){x + SAMPLE_WIDTH, middle});
    } else {
        shape_draw(page->drawing, &entry->node, (Rect){x, page->y, SAMPLE_WIDTH, SAMPLE_HEIGHT});
    }
    const Block meaning = meaning_of(page, entry);
    block_draw(page->drawing, &meaning,
               (Point){x + SAMPLE_WIDTH + SAMPLE_GAP, middle - meaning.height / 2}, ANCHOR_START);
}

static void draw_legend(Page *page) {
    const Legend legend = page->legend;
    for (uint32_t first = 0; first < legend.count;) {
        double width = entry_width(page, &legend.items[first]);
        uint32_t end = first + 1;
        for (; end < legend.count; end++) {
            const double wider = width + LEGEND_GAP + entry_width(page, &legend.items[end]);
            if (wider > page->width) {
                break;
            }
            width = wider;
        }
        for (double x = MARGIN + (page->width - width) / 2; first < end; first++) {
            draw_entry(page, &legend.items[first], x);
            x += entry_width(page, &legend.items[first]) + LEGEND_GAP;
        }
        page->y += SAMPLE_HEIGHT + (end < legend.count ? GAP / 2 : GAP);
    }
}

static void draw_list(Page *page, const FigureList *list) {
    const double indent = list->items.items[0].number > 0 ? NUMBER_WIDTH : 0;
    const double room = page->width - 2 * PADDING - indent;
    const Block title = line_block(page, (FigureLine){TEXT_TITLE, .text = list->title}, room);
    double y = page->y + PADDING - 3 + title.height;
    VEC_EACH (const FigureItem, item, &list->items) {
        const char *number =
            item->number > 0 ? string_format(page->drawing->arena, "%u.", item->number) : NULL;
        const Block marker = line_block(page, (FigureLine){TEXT_TITLE, .text = number}, room);
        const Block lines = lines_block(page, &item->lines, room);
        y += GAP / 2;
        block_draw(page->drawing, &marker, (Point){MARGIN + PADDING, y}, ANCHOR_START);
        block_draw(page->drawing, &lines, (Point){MARGIN + PADDING + indent, y}, ANCHOR_START);
        y += lines.height;
    }
    const Rect frame = {MARGIN, page->y, page->width, y + PADDING - 3 - page->y};
    draw_frame(page, frame, &title);
    page->y += frame.height + GAP;
}

static void draw_words(Page *page) {
    draw_centred(page, &page->figure->caption);
    draw_legend(page);
    VEC_EACH (const FigureList, list, &page->figure->lists) {
        draw_list(page, list);
    }
    draw_centred(page, &page->figure->notes);
}

static Page page_new(Drawing *drawing, const Figure *figure) {
    const Style *style = figure->style;
    const double margin = style->is_bare ? BARE_MARGIN : MARGIN;
    return (Page){.drawing = drawing,
                  .figure = figure,
                  .style = style,
                  .margin = margin,
                  .padding = style->is_bare ? 0 : PADDING,
                  .gap = style->is_bare ? BARE_GAP : GAP,
                  .most_width = style->width > 0
                                    ? floor(floor(style->width) / LEAST_SCALE) - 2 * margin
                                    : INFINITY,
                  .cards = ARENA_ARRAY(drawing->arena, Card, figure->panels.count),
                  .legend = legend_of(drawing->arena, figure),
                  .y = margin};
}

Status page_draw(Arena *arena, const Figure *figure, Diagnostics *diagnostics, Drawing *drawing) {
    *drawing = (Drawing){.arena = arena,
                         .title = figure->caption.count > 0 ? figure->caption.items[0].text : NULL};
    const Style *style = figure->style;
    Page page = page_new(drawing, figure);
    for (uint32_t i = 0; i < figure->panels.count; i++) {
        TRY(card_new(&page, figure->panels.items[i], diagnostics, &page.cards[i]));
    }
    const double row_width = width_of_panels(&page);
    page.width = ceil(style->is_bare ? row_width : fmax(row_width, width_of_text(&page)));

    draw_panels(&page, row_width);
    if (!style->is_bare) {
        draw_words(&page);
    }
    drawing->width = page.width + 2 * page.margin;
    drawing->height = ceil(fmax(page.y - page.gap, page.margin) + page.margin);
    if (style->width > 0) {
        drawing_scale(drawing,
                      fmax(LEAST_SCALE, fmin(USUAL_SCALE, floor(style->width) / drawing->width)));
    }
    return STATUS_OK;
}
