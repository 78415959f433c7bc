#include "viz/redundancy_picture.h"

#include "report/findings.h"
#include "viz/findings_panel.h"
#include "viz/proof_panel.h"

/* A finding is about the last steps of its proof, so a panel stays small unless the user says. */
enum { PANEL_NODES = 14, MOST_FINDINGS = 8 };

static void add_panel(Figure *figure, const Redundancy *redundancy, const Illustration *shown) {
    const Finding *finding = &redundancy->findings.list.items[shown->finding];
    const uint32_t asked = figure->style->max_nodes;
    const uint32_t most_nodes =
        asked == 0 ? PANEL_NODES : (asked - 1) / redundancy->illustrations.count + 1;
    Panel *panel =
        figure_add_panel(figure, string_format(figure->arena, "Finding %u: %s", shown->finding + 1,
                                               finding_kind_words(finding->kind)));
    const StepId roots[] = {shown->proof, shown->stronger};
    NodeId nodes[COUNT_OF(roots)];
    panel_add_proofs(panel, redundancy->world->proofs, roots, shown->stronger != NO_ID ? 2 : 1,
                     most_nodes, nodes);
    panel_node(panel, nodes[0])->is_goal = true;
    if (shown->stronger != NO_ID) {
        panel_add_line(panel, nodes[1], TEXT_NOTE, "absorbs the other proof");
    }
    if (finding->kind == FINDING_REDUNDANT_RULE || finding->kind == FINDING_ABSORBED_CAUSE) {
        VEC_EACH (FigureEdge, edge, &panel->edges) {
            if (edge->to == nodes[0] && edge->role == EDGE_PREMISE) {
                edge->role = EDGE_ABSORBED;
            }
        }
    }
}

Status picture_of_redundancy(Text *out, const Redundancy *redundancy, const Style *style,
                             Format format, Diagnostics *diagnostics) {
    Arena *scratch = arena_new(out->arena);
    Figure *figure = figure_new(scratch, style);
    VEC_EACH (const Illustration, illustration, &redundancy->illustrations) {
        add_panel(figure, redundancy, illustration);
    }
    if (redundancy->findings.list.count == 0) {
        figure_add_caption(figure, TEXT_PLAIN,
                           string_format(scratch, "No redundancy found %s.", redundancy->scope));
    }
    VEC_EACH (const char *const, note, &redundancy->notes) {
        figure_add_note(figure, *note);
    }
    figure_add_findings(figure, redundancy->world->proofs, &redundancy->findings, MOST_FINDINGS);
    figure->findings_title = string_format(scratch, "Redundancy %s", redundancy->scope);
    const Status status = figure_render(out, figure, format, diagnostics);
    arena_free(scratch);
    return status;
}
