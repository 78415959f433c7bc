#include "viz/layout/layout.h"

#include "viz/layout/panel_graph.h"
#include "viz/layout/shape.h"
#include "viz/layout/stack.h"

#include <gvc.h>
#include <math.h>

/* Past the first, `dot` is told to settle for less. Past the second it takes many minutes, and
 * then overflows the stack. */
enum { MOST_POLISHED_EDGES = 400, MOST_NODES = 10000 };

enum { MOST_ATTEMPTS = 3 };

static Point point_of(const Graph *graph, pointf point) {
    return (Point){point.x - GD_bb(graph).LL.x, GD_bb(graph).UR.y - point.y};
}

PlacedNode node_measure(Arena *arena, const Panel *panel, FigureNodeId id, double text_width) {
    const FigureNode *node = panel_node(panel, id);
    PlacedNode placed = {.look = node_look(node->role, node->is_goal, panel->style->theme),
                         .text = block_of_node(arena, node, panel->style, text_width)};
    const Point size = shape_size(&placed.look, placed.text.width, placed.text.height);
    placed.frame = (Rect){.width = size.x, .height = size.y};
    return placed;
}

/* Graphviz is given empty boxes of the right size, so it has no text to measure. */
static void size_box(Agnode_t *box, Rect frame) {
    graphviz_set(box, "label", "");
    graphviz_set(box, "shape", "box");
    graphviz_set(box, "fixedsize", "true");
    graphviz_set_number(box, "width", frame.width / POINTS_PER_INCH);
    graphviz_set_number(box, "height", frame.height / POINTS_PER_INCH);
}

static Point centre_of(Rect frame) {
    return (Point){frame.x + frame.width / 2, frame.y + frame.height / 2};
}

/* An edge that Graphviz failed to route is still drawn, as a straight line. */
static PlacedEdge place_edge(Arena *arena, const Graph *graph, Agedge_t *routed,
                             const PlacedNode *from, const PlacedNode *to) {
    PlacedEdge edge = {0};
    if (ED_spl(routed) != NULL && ED_spl(routed)->size > 0) {
        const bezier *curve = ED_spl(routed)->list;
        const bool is_reversed = curve->sflag != 0;
        const size_t last = (size_t)curve->size - 1;
        const Point start = point_of(graph, curve->list[is_reversed ? last : 0]);
        path_line_to(arena, &edge.path, shape_nearest(arena, &from->look, from->frame, start));
        for (size_t i = 1; i <= last; i++) {
            VEC_PUSH(arena, &edge.path.points,
                     point_of(graph, curve->list[is_reversed ? last - i : i]));
        }
        edge.target = point_of(graph, is_reversed ? curve->sp : curve->ep);
    } else {
        path_line_to(arena, &edge.path,
                     shape_nearest(arena, &from->look, from->frame, centre_of(to->frame)));
        edge.target = centre_of(from->frame);
    }
    edge.target = shape_nearest(arena, &to->look, to->frame, edge.target);
    return edge;
}

static void read_places(Arena *arena, const Graph *graph, const PanelGraph *boxes, Layout *layout) {
    const Panel *panel = layout->panel;
    layout->width = GD_bb(graph).UR.x - GD_bb(graph).LL.x;
    layout->height = GD_bb(graph).UR.y - GD_bb(graph).LL.y;
    for (FigureNodeId id = 0; id < panel->nodes.count; id++) {
        const Point centre = point_of(graph, ND_coord(boxes->nodes[id]));
        Rect *frame = &layout->nodes[id].frame;
        frame->x = centre.x - frame->width / 2;
        frame->y = centre.y - frame->height / 2;
    }
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const FigureEdge *edge = &panel->edges.items[i];
        layout->edges[i] = place_edge(arena, graph, boxes->edges[i], &layout->nodes[edge->from],
                                      &layout->nodes[edge->to]);
    }
}

static Status run_dot(Arena *arena, Layout *layout, const bool *beside, Diagnostics *diagnostics) {
    const Panel *panel = layout->panel;
    guard_poll(arena_guard(arena));
    Arena *scratch = arena_new(arena);
    Graph *graph = graphviz_graph(scratch);
    graph_set_spacing(graph, panel->style->direction,
                      2 * panel->edges.count > 3 * panel->nodes.count);
    if (panel->edges.count > MOST_POLISHED_EDGES) {
        graphviz_set(graph, "nslimit", "2");
        graphviz_set(graph, "mclimit", "0.3");
    }
    const PanelGraph boxes = panel_graph_new(scratch, graph, panel, "n", beside);
    for (FigureNodeId id = 0; id < panel->nodes.count; id++) {
        size_box(boxes.nodes[id], layout->nodes[id].frame);
    }
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        graphviz_set(boxes.edges[i], "arrowsize", "0.6");
    }
    const Status status = graphviz_lay_out(graph, "dot", diagnostics);
    if (status == STATUS_OK) {
        read_places(arena, graph, &boxes, layout);
    }
    arena_free(scratch);
    return status;
}

/* Whether an edge within a layer had to arch over something. */
static bool is_arched(const PlacedEdge *edge, Direction direction) {
    VEC_EACH (const Point, point, &edge->path.points) {
        const double offset = direction_is_vertical(direction) ? point->y - edge->target.y
                                                               : point->x - edge->target.x;
        if (fabs(offset) > 3) {
            return true;
        }
    }
    return false;
}

/* An assumption is no premise, so it reads best beside its step. But `dot` may put other nodes
 * between the two. Such an assumption joins the premises, and the panel is laid out again. */
static Status arrange(Arena *arena, Layout *layout, Diagnostics *diagnostics) {
    const Panel *panel = layout->panel;
    bool *beside = ARENA_ARRAY(arena, bool, panel->edges.count);
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        beside[i] = panel->edges.items[i].role == EDGE_ASSUMPTION;
    }
    for (int attempt = 0; attempt < MOST_ATTEMPTS && panel->edges.count <= MOST_POLISHED_EDGES;
         attempt++) {
        TRY(run_dot(arena, layout, beside, diagnostics));
        bool is_tidy = true;
        for (uint32_t i = 0; i < panel->edges.count; i++) {
            if (beside[i] && is_arched(&layout->edges[i], panel->style->direction)) {
                beside[i] = is_tidy = false;
            }
        }
        if (is_tidy) {
            return STATUS_OK;
        }
    }
    return run_dot(arena, layout, NULL, diagnostics);
}

static Layout measured(Arena *arena, const Panel *panel, double text_width) {
    const Layout layout = {.panel = panel,
                           .nodes = ARENA_ARRAY(arena, PlacedNode, panel->nodes.count),
                           .edges = ARENA_ARRAY(arena, PlacedEdge, panel->edges.count)};
    for (FigureNodeId id = 0; id < panel->nodes.count; id++) {
        layout.nodes[id] = node_measure(arena, panel, id, text_width);
    }
    return layout;
}

static bool is_cramped(const Layout *layout) {
    for (FigureNodeId id = 0; id < layout->panel->nodes.count; id++) {
        if (layout->nodes[id].text.is_cramped) {
            return true;
        }
    }
    return false;
}

/* Layers show the shape of a proof best, so their text is wrapped further for as long as that
 * breaks no word. A stack takes their place if they are still too wide, or much taller. */
static Status narrow(Arena *arena, double most_width, Diagnostics *diagnostics, Layout *layout) {
    static const double TEXT_WIDTHS[] = {150, 115, 90}, MUCH_TALLER = 1.3;
    const Panel *panel = layout->panel;
    for (size_t i = 0; i < COUNT_OF(TEXT_WIDTHS) && layout->width > most_width; i++) {
        Layout wrapped = measured(arena, panel, TEXT_WIDTHS[i]);
        if (is_cramped(&wrapped)) {
            break;
        }
        TRY(arrange(arena, &wrapped, diagnostics));
        *layout = wrapped;
    }
    if (direction_is_vertical(panel->style->direction)) {
        const Layout stack = stack_new(arena, panel, most_width);
        if (layout->width > most_width
                ? stack.width < layout->width
                : stack.width <= most_width && layout->height > MUCH_TALLER * stack.height) {
            *layout = stack;
        }
    }
    return STATUS_OK;
}

Status layout_new(Arena *arena, const Panel *panel, double most_width, Diagnostics *diagnostics,
                  Layout *layout) {
    if (panel->nodes.count > MOST_NODES) {
        return FAIL(diagnostics, STATUS_LIMIT, NOWHERE,
                    "a panel of %u nodes is past the limit of %d that Graphviz can lay out; "
                    "lower --max-nodes, or explore the proof with -o report.html",
                    panel->nodes.count, MOST_NODES);
    }
    *layout = measured(arena, panel, USUAL_NODE_TEXT);
    TRY(arrange(arena, layout, diagnostics));
    return isinf(most_width) ? STATUS_OK : narrow(arena, most_width, diagnostics, layout);
}

static Point moved(Point point, Point by) {
    return (Point){point.x + by.x, point.y + by.y};
}

static void draw_edge(Drawing *drawing, const Layout *layout, uint32_t index, Point corner) {
    const PlacedEdge *edge = &layout->edges[index];
    const EdgeLook look =
        edge_look(layout->panel->edges.items[index].role, layout->panel->style->theme);
    Path path = {0};
    VEC_EACH (const Point, point, &edge->path.points) {
        VEC_PUSH(drawing->arena, &path.points, moved(*point, corner));
    }
    drawing_begin_group(drawing, (MarkGroup){.kind = "edge", .panel = NO_ID, .step = NO_ID});
    if (edge->joins) {
        joint_draw(drawing, &look, path);
    } else {
        arrow_draw(drawing, &look, path, moved(edge->target, corner));
    }
    drawing_end_group(drawing);
}

static void draw_node(Drawing *drawing, const Layout *layout, uint32_t number, FigureNodeId id,
                      Point corner) {
    const FigureNode *node = panel_node(layout->panel, id);
    const PlacedNode *placed = &layout->nodes[id];
    const Document *beside = layout->panel->beside;
    const bool is_in_page = beside != NULL && beside->medium == MEDIUM_PAGE;
    Rect frame = placed->frame;
    frame.x += corner.x;
    frame.y += corner.y;
    drawing_begin_group(drawing, (MarkGroup){.kind = node->role == NODE_FOLD ? "node fold" : "node",
                                             .id = panel_node_name(layout->panel, number, id),
                                             .tooltip = node->tooltip,
                                             .rows = is_in_page ? node->rows : NULL,
                                             .panel = number,
                                             .step = node->step});
    shape_draw(drawing, &placed->look, frame);
    const Point top = moved(centre_of(frame), (Point){0, -placed->text.height / 2});
    block_draw(drawing, &placed->text, top, ANCHOR_MIDDLE);
    drawing_end_group(drawing);
}

void layout_draw(Drawing *drawing, const Layout *layout, uint32_t number, Point corner) {
    for (uint32_t i = 0; i < layout->panel->edges.count; i++) {
        draw_edge(drawing, layout, i, corner);
    }
    for (FigureNodeId id = 0; id < layout->panel->nodes.count; id++) {
        draw_node(drawing, layout, number, id, corner);
    }
}
