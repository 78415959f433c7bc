#include "questions/why_not/answer.h"
#include "viz/panels/reason_panel.h"

void why_not_paint(Figure *figure, const void *data) {
    const WhyNot *answer = data;
    const IdVec roots = why_not_roots(figure->arena, answer);
    FigureNodeId *goals = ARENA_ARRAY(figure->arena, FigureNodeId, roots.count);
    Panel *panel = figure_add_panel(figure, NULL);
    figure->lacks_view = figure->style->view != VIEW_TREE;
    panel_add_reasons(panel, answer->reasons, roots.items, roots.count,
                      style_most_nodes(figure->style), goals);
    for (uint32_t i = 0; i < roots.count; i++) {
        panel_node(panel, goals[i])->is_goal = true;
    }
}
