/* Looks are plain attributes, which every editor and converter understands, and which a page that
 * embeds the picture can override with its own style sheet. */
#include "viz/formats/formats.h"

#include "viz/layout/block.h"

void xml_write(Text *out, const char *text) {
    static const char *const ENTITIES[0x80] = {
        ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;", [']'] = "&#93;"};
    for (; *text != '\0'; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte < COUNT_OF(ENTITIES) && ENTITIES[byte] != NULL) {
            text_put(out, ENTITIES[byte]);
        } else {
            text_put_char(out, *text);
        }
    }
}

static void write_number(Text *out, const char *name, double value) {
    text_format(out, " %s=\"%s\"", name, decimal(value, 1).digits);
}

static void write_colour(Text *out, const char *name, Colour colour) {
    if (colour == NO_COLOUR) {
        text_format(out, " %s=\"none\"", name);
    } else {
        text_format(out, " %s=\"#%06x\"", name, colour);
    }
}

static void write_point(Text *out, char command, Point point) {
    text_format(out, "%c%s,%s", command, decimal(point.x, 1).digits, decimal(point.y, 1).digits);
}

static void write_path(Text *out, const Path *path, Pen pen) {
    static const char *const DASHES[] = {[DASH_NONE] = "",
                                         [DASH_DASHED] = " stroke-dasharray=\"4 2.5\"",
                                         [DASH_DOTTED] = " stroke-dasharray=\"1.2 2\""};
    const Point *points = path->points.items;
    text_put(out, "<path d=\"");
    write_point(out, 'M', points[0]);
    for (uint32_t i = 0; i + 3 < path->points.count; i += 3) {
        if (segment_is_straight(&points[i])) {
            write_point(out, 'L', points[i + 3]);
        } else {
            write_point(out, 'C', points[i + 1]);
            write_point(out, ' ', points[i + 2]);
            write_point(out, ' ', points[i + 3]);
        }
    }
    text_put(out, path->closed ? "Z\"" : "\"");
    write_colour(out, "fill", pen.fill);
    write_colour(out, "stroke", pen.stroke);
    if (pen.width != 1) {
        write_number(out, "stroke-width", pen.width);
    }
    text_format(out, "%s/>\n", DASHES[pen.dash]);
}

static void write_lettering(Text *out, const Lettering *lettering) {
    static const char *const ANCHORS[] = {[ANCHOR_START] = "",
                                          [ANCHOR_MIDDLE] = " text-anchor=\"middle\"",
                                          [ANCHOR_END] = " text-anchor=\"end\""};
    text_put(out, "<text");
    write_number(out, "x", lettering->at.x);
    write_number(out, "y", lettering->at.y);
    write_number(out, "font-size", lettering->font.size);
    write_colour(out, "fill", lettering->font.colour);
    text_put(out, ANCHORS[lettering->anchor]);
    text_put(out, lettering->font.bold ? " font-weight=\"bold\"" : "");
    text_put(out, lettering->font.italic ? " font-style=\"italic\"" : "");
    text_put(out, strstr(lettering->text, "  ") != NULL ? " xml:space=\"preserve\">" : ">");
    xml_write(out, lettering->text);
    text_put(out, "</text>\n");
}

static void write_title(Text *out, Arena *scratch, const char *title) {
    if (title != NULL) {
        Text printable = text_new(scratch);
        tooltip_write(&printable, title);
        text_put(out, "<title>");
        xml_write(out, text_string(&printable));
        text_put(out, "</title>\n");
    }
}

static void write_group(Text *out, Arena *scratch, const MarkGroup *group) {
    text_put(out, "<g");
    if (group->id != NULL) {
        text_format(out, " id=\"%s\"", group->id);
    }
    text_format(out, " class=\"%s\"", group->kind);
    if (group->panel != NO_ID) {
        text_format(out, " data-cause=\"%u\"", group->panel);
    }
    if (group->step != NO_ID) {
        text_format(out, " data-step=\"%u\"", group->step);
    }
    if (group->rows != NULL) {
        text_format(out, " data-rows=\"%s\"", group->rows);
    }
    text_put(out, ">\n");
    write_title(out, scratch, group->tooltip);
}

/* How every figure begins, around its size. Those of earlier releases are known by it too. */
#define OPENING "<svg xmlns=\"http://www.w3.org/2000/svg\" width="
#define AFTER_SIZE                                                                                 \
    " stroke-linejoin=\"round\"\n"                                                                 \
    "     font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\">\n"

bool svg_is_ours(const char *start) {
    return slice_starts_with(slice_of(start), OPENING) && strstr(start, AFTER_SIZE) != NULL;
}

void svg_write(Text *out, const Drawing *drawing) {
    const Decimal width = decimal(drawing->width, 0), height = decimal(drawing->height, 0);
    text_format(out, OPENING "\"%spt\" height=\"%spt\" viewBox=\"0 0 %s %s\"" AFTER_SIZE,
                width.digits, height.digits, width.digits, height.digits);
    write_title(out, drawing->arena, drawing->title);
    text_format(out, "<rect width=\"%s\" height=\"%s\" fill=\"#ffffff\"/>\n", width.digits,
                height.digits);
    VEC_EACH (const Mark, mark, &drawing->marks) {
        switch (mark->kind) {
        case MARK_PATH:
            write_path(out, &mark->path, mark->pen);
            break;
        case MARK_LETTERING:
            write_lettering(out, &mark->lettering);
            break;
        case MARK_GROUP:
            write_group(out, drawing->arena, &mark->group);
            break;
        case MARK_GROUP_END:
            text_put(out, "</g>\n");
            break;
        }
    }
    text_put(out, "</svg>\n");
}
