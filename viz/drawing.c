#include "viz/drawing.h"

#include <math.h>
#include <stdio.h>

void drawing_add_path(Drawing *drawing, Path path, Pen pen) {
    VEC_PUSH(drawing->arena, &drawing->marks, (Mark){.kind = MARK_PATH, .path = path, .pen = pen});
}

void drawing_add_lettering(Drawing *drawing, Lettering lettering) {
    if (lettering.text[0] != '\0') {
        VEC_PUSH(drawing->arena, &drawing->marks,
                 (Mark){.kind = MARK_LETTERING, .lettering = lettering});
    }
}

void drawing_begin_group(Drawing *drawing, MarkGroup group) {
    VEC_PUSH(drawing->arena, &drawing->marks, (Mark){.kind = MARK_GROUP, .group = group});
}

void drawing_end_group(Drawing *drawing) {
    VEC_PUSH(drawing->arena, &drawing->marks, (Mark){.kind = MARK_GROUP_END});
}

static Point times(Point point, double scale) {
    return (Point){point.x * scale, point.y * scale};
}

void drawing_scale(Drawing *drawing, double scale) {
    drawing->width = round(drawing->width * scale);
    drawing->height = round(drawing->height * scale);
    VEC_EACH (Mark, mark, &drawing->marks) {
        if (mark->kind == MARK_PATH) {
            mark->pen.width *= scale;
            VEC_EACH (Point, point, &mark->path.points) {
                *point = times(*point, scale);
            }
        } else if (mark->kind == MARK_LETTERING) {
            mark->lettering.at = times(mark->lettering.at, scale);
            mark->lettering.width *= scale;
            mark->lettering.font.size *= scale;
        }
    }
}

void path_line_to(Arena *arena, Path *path, Point point) {
    if (path->points.count > 0) {
        const Point controls[] = {VEC_LAST(&path->points), point};
        VEC_APPEND(arena, &path->points, controls, COUNT_OF(controls));
    }
    VEC_PUSH(arena, &path->points, point);
}

static bool same_point(Point left, Point right) {
    return left.x == right.x && left.y == right.y;
}

bool segment_is_straight(const Point *points) {
    return same_point(points[0], points[1]) && same_point(points[2], points[3]);
}

Decimal decimal(double number, uint32_t places) {
    long long scaled = llround(fabs(number) * pow(10, places));
    for (; places > 0 && scaled % 10 == 0; places--) {
        scaled /= 10;
    }
    const long long unit = llround(pow(10, places));
    const char *sign = number < 0 && scaled > 0 ? "-" : "";
    Decimal result;
    snprintf(result.digits, sizeof result.digits, "%s%lld%s%.*lld", sign, scaled / unit,
             places > 0 ? "." : "", (int)places, scaled % unit);
    return result;
}
