#include "viz/panels/story_panel.h"

#include "report/prose/story_outline.h"

/* The words say what is so, even of an absence, so no role here marks a node as false. */
static const NodeRole ROLES[] = {
    [POINT_DERIVED] = NODE_RULE,
    [POINT_FACT] = NODE_FACT,
    [POINT_RULE] = NODE_GIVEN,
    [POINT_CHOSEN] = NODE_CHOICE,
    [POINT_NOT_CHOSEN] = NODE_NOT_CHOSEN,
    [POINT_FORCED] = NODE_FORCED,
    [POINT_ONLY_WAY] = NODE_FORCED,
    [POINT_REFUTATION] = NODE_FORCED,
    [POINT_SUPPOSED] = NODE_SUPPOSED,
    [POINT_ASSUMED] = NODE_GIVEN,
    [POINT_CLASH] = NODE_CONTRADICTION,
};

typedef struct {
    Panel *panel;
    const Story *story;
    const StoryOutline *outline;
    Table nodes; /* by point */
} Painter;

static FigureNodeId node_of(Painter *painter, const StoryLine *line) {
    Panel *panel = painter->panel;
    const StoryPoint *point = story_point(painter->story, line->point);
    if (!table_has(&painter->nodes, line->point)) {
        const FigureNodeId node = panel_add_node(panel, ROLES[point->kind], NULL);
        const bool is_goal = line->parent == NO_ID;
        panel_add_line(panel, node, is_goal ? TEXT_HEADING : TEXT_PLAIN,
                       is_goal ? sentence_as_title(panel->arena, point->words) : point->words);
        panel_node(panel, node)->is_goal = is_goal;
        table_put(panel->arena, &painter->nodes, line->point, node);
    }
    return table_get(&painter->nodes, line->point);
}

static FigureNodeId add_junction(Panel *panel, NodeRole role, const char *words, FigureNodeId to,
                                 EdgeRole edge) {
    const FigureNodeId node = panel_add_node(panel, role, NULL);
    panel_add_line(panel, node, TEXT_NOTE, words);
    panel_add_edge(panel, node, to, edge);
    return node;
}

static bool shares_reason(const Painter *painter, const StoryLine *line, uint32_t index) {
    const StoryLine *lines = painter->outline->lines.items;
    return index > 0 && index < line->grounds.count &&
           lines[line->grounds.items[index]].reason == lines[line->grounds.items[index - 1]].reason;
}

static void add_grounds(Painter *painter, const StoryLine *line, FigureNodeId node) {
    Panel *panel = painter->panel;
    if (story_point(painter->story, line->point)->kind == POINT_REFUTATION &&
        line->grounds.count > 0) {
        node = add_junction(panel, NODE_CONTRADICTION, "otherwise these clash", node, EDGE_PREMISE);
    }
    FigureNodeId target = node;
    for (uint32_t i = 0; i < line->grounds.count; i++) {
        const StoryLine *ground = &painter->outline->lines.items[line->grounds.items[i]];
        const StoryPoint *point = story_point(painter->story, ground->point);
        if (ground->reason > 0 && !shares_reason(painter, line, i)) {
            target = shares_reason(painter, line, i + 1)
                         ? add_junction(panel, NODE_RULE, "together", node, EDGE_ALTERNATIVE)
                         : node;
        }
        if (point->kind == POINT_RULE && (ground->reason == 0 || target != node)) {
            panel_add_line(panel, target, TEXT_LABEL, point->words);
            continue;
        }
        const FigureNodeId below = node_of(painter, ground);
        panel_add_edge(panel, below, target,
                       ground->reason > 0 && target == node ? EDGE_ALTERNATIVE : EDGE_PREMISE);
        add_grounds(painter, ground, below);
        if (ground->alike > 0) {
            add_junction(panel, NODE_FOLD, like_cases_words(panel->arena, ground->alike), target,
                         EDGE_PREMISE);
        }
    }
    if (line->is_cut && line->grounds.count > 0) {
        add_junction(panel, NODE_FOLD, "and more", node, EDGE_PREMISE);
    } else if (line->is_cut) {
        panel_add_line(panel, node, TEXT_NOTE, "its reasons are left out");
    }
}

void figure_add_story(Figure *figure, const Story *story) {
    const StoryOutline outline =
        story_outline_new(figure->arena, story, style_most_nodes(figure->style));
    Painter painter = {figure_add_panel(figure, NULL), story, &outline, {0}};
    FigureNodeId goal = NO_ID;
    figure->lacks_view = figure->style->view != VIEW_TREE;
    for (uint32_t i = 0; i < story->chapters.count; i++) {
        const ChapterKind kind = story->chapters.items[i].kind;
        for (uint32_t j = 0; kind != CHAPTER_LIST && j < outline.tops[i].count; j++) {
            const StoryLine *top = &outline.lines.items[outline.tops[i].items[j]];
            const FigureNodeId node =
                j == 0 && kind == CHAPTER_SEQUEL ? goal : node_of(&painter, top);
            goal = j == 0 ? node : goal;
            add_grounds(&painter, top, node);
        }
    }
}
