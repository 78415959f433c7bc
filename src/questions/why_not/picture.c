#include "questions/why_not/answer.h"
#include "report/parts/standing_rows.h"
#include "viz/panels/argument_panel.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"
#include "viz/panels/rival_panel.h"

static void add_reasons(Figure *figure, const WhyNot *answer) {
    const IdVec roots = why_not_roots(figure->arena, answer);
    FigureNodeId *goals = ARENA_ARRAY(figure->arena, FigureNodeId, roots.count);
    Panel *panel = figure_add_panel(figure, figure->panels.count > 0 ? "In this model" : NULL);
    panel_add_reasons(panel, answer->reasons, roots.items, roots.count,
                      style_most_nodes(figure->style), goals);
    for (uint32_t i = 0; i < roots.count; i++) {
        panel_node(panel, goals[i])->is_goal = true;
    }
    const Apart *apart = answer->absences.items[0].apart;
    for (uint32_t i = 0; apart != NULL && i < apart->present.count; i++) {
        const FigureNodeId goal = panel_add_proof(panel, answer->reasons->world->proofs,
                                                  apart->present.items[i].causes[0].proof,
                                                  style_most_nodes(figure->style));
        panel_node(panel, goal)->is_goal = true;
    }
}

void why_not_paint(Figure *figure, const void *data) {
    const WhyNot *answer = data;
    const Standings *standings = &answer->standings;
    figure->lacks_view = figure->style->view != VIEW_TREE;
    VEC_EACH (const Standing, standing, &standings->list) {
        if (standing_has_argument(standing)) {
            Panel *panel = figure_add_panel(figure, NULL);
            const FigureNodeId goal =
                panel_add_argument(panel, standings->world, &standings->deductions,
                                   standing->argument, style_most_nodes(figure->style));
            panel_node(panel, goal)->is_goal = true;
        }
    }
    if (!why_not_is_argued(answer)) {
        add_reasons(figure, answer);
    }
    if (standings_draw_rival(standings, figure->style)) {
        figure_add_rival(figure, standings->world, &standings->list.items[0].rival, false);
    }
}
