/* The nodes stand one above the other, all of one width, and each after its premises. The leaves
 * that only one node uses share a shelf just above it. An edge from that shelf, or from the node
 * before, runs straight down. The others run in lanes at the left, one for all the like edges into
 * a node.
 *
 *     ┌─[ a            ]
 *     │ [ b            ]
 *     │  │ [leaf] [leaf]
 *     │  ▼   ▼      ▼
 *     └▶[ c            ]
 */
#include "viz/layout/stack.h"

#include "viz/layout/shape.h"

#include <math.h>

/* In points. The spine is the room beside a shelf for the edge from the node before. */
static const double ROW_GAP = 13, SHELF_GAP = 6, SPINE = 28, LANE = 7, FIRST_LANE = 15, BEND = 4;
static const double NARROWEST_TEXT = 70, WIDEST_TEXT = 420, TIP_ROOM = 7;

typedef struct {
    IdVec edges_in;
    uint32_t uses;
    bool is_seen, is_shelved;
    uint32_t row;
    double shelf_width; /* with the spine; 0 if it has no shelf */
    uint32_t entries;   /* the lanes that end in it */
    bool has_exit;      /* to a lane */
} Item;

/* The edges of one role into one node. */
typedef struct {
    uint32_t first, last; /* rows */
    uint32_t lane, entry;
} Trunk;

typedef struct {
    Arena *arena;
    const Panel *panel;
    Layout layout;
    Item *items; /* by node */
    IdVec order; /* all nodes, premises first */
    IdVec rows;  /* those that are on no shelf */
    VEC(Trunk) trunks;
    uint32_t *trunk_of; /* by edge; NO_ID if it is straight */
    double gutter;      /* the width of the lanes */
} Stack;

static const FigureEdge *edge_at(const Stack *stack, uint32_t index) {
    return &stack->panel->edges.items[index];
}

static bool is_leaf(const Stack *stack, FigureNodeId node) {
    return stack->items[node].edges_in.count == 0 && stack->items[node].uses == 1;
}

/* Depth first, with a node's leaves just before it. Nodes are mostly made after their premises, so
 * taking the oldest first keeps the steps of an argument in the order of their numbers. */
static void visit(Stack *stack, FigureNodeId root) {
    IdVec path = {0};
    VEC_PUSH(stack->arena, &path, root);
    stack->items[root].is_seen = true;
    while (path.count > 0) {
        const FigureNodeId node = VEC_LAST(&path);
        FigureNodeId next = NO_ID;
        VEC_EACH (const uint32_t, index, &stack->items[node].edges_in) {
            const FigureEdge *edge = edge_at(stack, *index);
            if (edge->role != EDGE_LOOP && !stack->items[edge->from].is_seen &&
                (next == NO_ID ||
                 (is_leaf(stack, next) == is_leaf(stack, edge->from) ? edge->from < next
                                                                     : is_leaf(stack, next)))) {
                next = edge->from;
            }
        }
        if (next == NO_ID) {
            VEC_PUSH(stack->arena, &stack->order, node);
            path.count--;
        } else {
            stack->items[next].is_seen = true;
            VEC_PUSH(stack->arena, &path, next);
        }
    }
}

static void find_order(Stack *stack) {
    const Panel *panel = stack->panel;
    bool *is_premise = ARENA_ARRAY(stack->arena, bool, panel->nodes.count);
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const FigureEdge *edge = edge_at(stack, i);
        VEC_PUSH(stack->arena, &stack->items[edge->to].edges_in, i);
        stack->items[edge->from].uses++;
        is_premise[edge->from] |= edge->role != EDGE_LOOP;
    }
    /* The second round is for cycles that lead nowhere. */
    for (int round = 0; round < 2; round++) {
        for (FigureNodeId node = 0; node < panel->nodes.count; node++) {
            if (!stack->items[node].is_seen && (round > 0 || !is_premise[node])) {
                visit(stack, node);
            }
        }
    }
}

static void measure(Stack *stack, double room) {
    for (FigureNodeId node = 0; node < stack->panel->nodes.count; node++) {
        const FigureNode *shown = panel_node(stack->panel, node);
        const NodeLook look = node_look(shown->role, shown->is_goal, stack->panel->style->theme);
        const double text = room - shape_size(&look, 0, 0).x - (is_leaf(stack, node) ? SPINE : 0);
        stack->layout.nodes[node] = node_measure(stack->arena, stack->panel, node,
                                                 fmax(NARROWEST_TEXT, fmin(text, WIDEST_TEXT)));
    }
}

static bool is_used_by(const Stack *stack, FigureNodeId premise, FigureNodeId node) {
    VEC_EACH (const uint32_t, index, &stack->items[node].edges_in) {
        if (edge_at(stack, *index)->from == premise) {
            return true;
        }
    }
    return false;
}

/* A node takes the leaves before it off the rows, while its shelf has room for them. */
static void fill_rows(Stack *stack, double room) {
    IdVec *rows = &stack->rows;
    rows->count = 0;
    VEC_EACH (const FigureNodeId, node, &stack->order) {
        Item *item = &stack->items[*node];
        *item = (Item){.edges_in = item->edges_in, .uses = item->uses};
        while (rows->count > 0 && is_leaf(stack, VEC_LAST(rows)) &&
               is_used_by(stack, VEC_LAST(rows), *node)) {
            const double width = stack->layout.nodes[VEC_LAST(rows)].frame.width +
                                 (item->shelf_width > 0 ? item->shelf_width + SHELF_GAP : SPINE);
            if (width > room) {
                break;
            }
            item->shelf_width = width;
            stack->items[rows->items[--rows->count]].is_shelved = true;
        }
        item->row = rows->count;
        VEC_PUSH(stack->arena, rows, *node);
    }
}

static void add_trunks(Stack *stack, Item *to) {
    uint32_t by_role[EDGE_ROLE_COUNT] = {0}; /* each trunk's index plus one */
    bool has_spine = false;
    VEC_EACH (const uint32_t, index, &to->edges_in) {
        const FigureEdge *edge = edge_at(stack, *index);
        Item *from = &stack->items[edge->from];
        stack->trunk_of[*index] = NO_ID;
        if (from->is_shelved || (from->row + 1 == to->row && !has_spine)) {
            has_spine |= !from->is_shelved;
            continue;
        }
        if (by_role[edge->role] == 0) {
            VEC_PUSH(stack->arena, &stack->trunks,
                     (Trunk){to->row, to->row, .entry = to->entries++});
            by_role[edge->role] = stack->trunks.count;
        }
        stack->trunk_of[*index] = by_role[edge->role] - 1;
        Trunk *trunk = &stack->trunks.items[stack->trunk_of[*index]];
        trunk->first = from->row < trunk->first ? from->row : trunk->first;
        trunk->last = from->row > trunk->last ? from->row : trunk->last;
        from->has_exit = true;
    }
}

/* Each trunk gets the nearest lane that is free, so one that ends sooner runs further in. A node is
 * left below where it is entered, so a lane is free again in the row where its trunk turns in.
 * Returns their width. */
static double find_lanes(Stack *stack) {
    IdVec free_from = {0}; /* by lane: a row */
    stack->trunks.count = 0;
    VEC_EACH (const FigureNodeId, node, &stack->rows) {
        const uint32_t known = stack->trunks.count, row = stack->items[*node].row;
        add_trunks(stack, &stack->items[*node]);
        for (uint32_t i = known; i < stack->trunks.count; i++) {
            Trunk *trunk = &stack->trunks.items[i];
            while (trunk->lane < free_from.count && (free_from.items[trunk->lane] > trunk->first ||
                                                     free_from.items[trunk->lane] == row)) {
                trunk->lane++;
            }
            if (trunk->lane == free_from.count) {
                VEC_PUSH(stack->arena, &free_from, 0);
            }
            free_from.items[trunk->lane] = trunk->last > row ? trunk->last + 1 : row;
        }
    }
    return free_from.count > 0 ? FIRST_LANE + LANE * (free_from.count - 1) : 0;
}

/* The leaves stand on a line, in the middle of the room beside the spine. Returns their height. */
static double place_shelf(const Stack *stack, const Item *item, double top) {
    double height = 0;
    VEC_EACH (const uint32_t, index, &item->edges_in) {
        const FigureNodeId leaf = edge_at(stack, *index)->from;
        height =
            fmax(height, stack->items[leaf].is_shelved * stack->layout.nodes[leaf].frame.height);
    }
    const double spare = stack->layout.width - stack->gutter - item->shelf_width + SPINE;
    double x = stack->gutter + fmax(SPINE, spare / 2);
    VEC_EACH (const uint32_t, index, &item->edges_in) {
        const FigureNodeId leaf = edge_at(stack, *index)->from;
        Rect *frame = &stack->layout.nodes[leaf].frame;
        if (stack->items[leaf].is_shelved) {
            *frame = (Rect){x, top + height - frame->height, frame->width, frame->height};
            x += frame->width + SHELF_GAP;
        }
    }
    return height;
}

static void place_nodes(Stack *stack) {
    Layout *layout = &stack->layout;
    double width = 0, y = 0;
    VEC_EACH (const FigureNodeId, node, &stack->rows) {
        width =
            fmax(width, fmax(layout->nodes[*node].frame.width, stack->items[*node].shelf_width));
    }
    layout->width = stack->gutter + width;
    VEC_EACH (const FigureNodeId, node, &stack->rows) {
        const Item *item = &stack->items[*node];
        if (item->shelf_width > 0) {
            y -= item->row > 0 ? ROW_GAP - SHELF_GAP : 0;
            y += place_shelf(stack, item, y) + ROW_GAP;
        }
        Rect *frame = &layout->nodes[*node].frame;
        *frame = (Rect){stack->gutter, y, width, frame->height};
        layout->height = y + frame->height;
        y = layout->height + ROW_GAP;
    }
    for (FigureNodeId node = 0; node < stack->panel->nodes.count; node++) {
        Rect *frame = &layout->nodes[node].frame;
        if (stack->panel->style->direction == DIRECTION_UP) {
            frame->y = layout->height - frame->y - frame->height;
        }
    }
}

/* On the outline, `share` of the way from the side that faces its premises. */
static Point port(const Stack *stack, FigureNodeId node, double x, double share) {
    const PlacedNode *placed = &stack->layout.nodes[node];
    const double down = stack->panel->style->direction == DIRECTION_UP ? 1 - share : share;
    return shape_nearest(stack->arena, &placed->look, placed->frame,
                         (Point){x, placed->frame.y + down * placed->frame.height});
}

static Point side_port(const Stack *stack, FigureNodeId node, uint32_t position) {
    const Item *item = &stack->items[node];
    return port(stack, node, stack->gutter,
                (position + 1.0) / (item->entries + item->has_exit + 1));
}

static void bend(Arena *arena, Path *path, Point from, Point corner, Point to) {
    const Point curve[] = {corner, corner, to};
    path_line_to(arena, path, from);
    VEC_APPEND(arena, &path->points, curve, COUNT_OF(curve));
}

static PlacedEdge lane_edge(const Stack *stack, const FigureEdge *edge, const Trunk *trunk) {
    const Point start = side_port(stack, edge->from, stack->items[edge->from].entries);
    const Point end = side_port(stack, edge->to, trunk->entry);
    const double x = stack->gutter - FIRST_LANE - LANE * trunk->lane;
    const double turn = copysign(fmin(BEND, fabs(end.y - start.y) / 2), end.y - start.y);
    const uint32_t row = stack->items[edge->from].row;
    PlacedEdge placed = {.target = end, .joins = row > trunk->first && row < trunk->last};
    path_line_to(stack->arena, &placed.path, start);
    if (placed.joins) {
        path_line_to(stack->arena, &placed.path, (Point){x, start.y});
    } else {
        bend(stack->arena, &placed.path, (Point){x + BEND, start.y}, (Point){x, start.y},
             (Point){x, start.y + turn});
    }
    bend(stack->arena, &placed.path, (Point){x, end.y - turn}, (Point){x, end.y},
         (Point){x + BEND, end.y});
    return placed;
}

static PlacedEdge straight_edge(const Stack *stack, const FigureEdge *edge) {
    const Rect from = stack->layout.nodes[edge->from].frame;
    const bool passes_shelf =
        stack->items[edge->to].shelf_width > 0 && !stack->items[edge->from].is_shelved;
    const double x = from.x + (passes_shelf ? SPINE - 2 * SHELF_GAP : from.width / 2);
    const Point start = port(stack, edge->from, x, 1);
    PlacedEdge placed = {.target = port(stack, edge->to, x, 0)};
    path_line_to(stack->arena, &placed.path, start);
    path_line_to(stack->arena, &placed.path,
                 (Point){x, placed.target.y - copysign(TIP_ROOM, placed.target.y - start.y)});
    return placed;
}

Layout stack_new(Arena *arena, const Panel *panel, double most_width) {
    Stack stack = {arena, panel,
                   .layout = {panel, .nodes = ARENA_ARRAY(arena, PlacedNode, panel->nodes.count),
                              .edges = ARENA_ARRAY(arena, PlacedEdge, panel->edges.count)},
                   .items = ARENA_ARRAY(arena, Item, panel->nodes.count),
                   .trunk_of = ARENA_ARRAY(arena, uint32_t, panel->edges.count)};
    find_order(&stack);
    /* Lanes take room from the shelves, whose leaves may then need more lanes. */
    for (double allowed = -1; stack.gutter > allowed;) {
        allowed = stack.gutter;
        measure(&stack, most_width - allowed);
        fill_rows(&stack, most_width - allowed);
        stack.gutter = find_lanes(&stack);
    }
    place_nodes(&stack);
    for (uint32_t i = 0; i < panel->edges.count; i++) {
        const uint32_t trunk = stack.trunk_of[i];
        stack.layout.edges[i] =
            trunk == NO_ID ? straight_edge(&stack, edge_at(&stack, i))
                           : lane_edge(&stack, edge_at(&stack, i), &stack.trunks.items[trunk]);
    }
    return stack.layout;
}
