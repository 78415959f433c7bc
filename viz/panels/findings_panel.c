#include "viz/panels/findings_panel.h"

#include "analysis/phrases.h"
#include "report/parts/findings.h"

static void list_finding(Figure *figure, const Program *program, const Finding *finding) {
    Arena *arena = figure->arena;
    const Location location = sources_locate(program->sources, finding->span);
    const char *instances = finding_instances_words(arena, finding);
    Text place = text_new(arena);
    text_put(&place, finding_kind_words(finding->kind));
    if (location.file != NULL) {
        text_format(&place, " at %s", short_place_words(arena, location.file, location.line));
    }
    if (instances != NULL) {
        text_format(&place, ", %s", instances);
    }
    const FigureLine lines[] = {
        {.role = TEXT_PLAIN, .text = finding->summary},
        {.role = TEXT_NOTE,
         .text = finding->because != NULL ? string_format(arena, "because %s", finding->because)
                                          : NULL},
        {.role = TEXT_PLACE, .text = text_string(&place)},
    };
    figure_add_finding(figure, lines, COUNT_OF(lines));
}

/* The edge is found by its atom, since in a merged view it may come from a junction. */
static void dash_premise(Panel *panel, const Proofs *proofs, FigureNodeId node, StepId premise) {
    VEC_EACH (FigureEdge, edge, &panel->edges) {
        const FigureNode *from = panel_node(panel, edge->from);
        if (edge->to == node && edge->role == EDGE_PREMISE && from->role != NODE_FOLD &&
            from->step != NO_ID &&
            proofs->steps.items[from->step].atom == proofs->steps.items[premise].atom) {
            edge->role = EDGE_REDUNDANT;
        }
    }
}

/* A finding past `listed` has no number to point to. */
static void mark_panel(Panel *panel, const Proofs *proofs, const Findings *findings,
                       uint32_t first_number, uint32_t listed) {
    Text *pointers = ARENA_ARRAY(panel->arena, Text, panel->nodes.count);
    uint32_t *last_number = ARENA_ARRAY(panel->arena, uint32_t, panel->nodes.count);
    for (uint32_t i = 0; i < findings->list.count; i++) {
        VEC_EACH (const FindingMark, mark, &findings->list.items[i].marks) {
            const FigureNodeId node = table_get(&panel->step_nodes, mark->step);
            if (node != NO_ID && mark->premise != NO_ID) {
                dash_premise(panel, proofs, node, mark->premise);
            }
            if (node != NO_ID && i < listed && last_number[node] != first_number + i) {
                pointers[node].arena = panel->arena;
                text_put(&pointers[node], last_number[node] == 0 ? "see finding " : ", ");
                last_number[node] = first_number + i;
                text_put_number(&pointers[node], last_number[node]);
            }
        }
    }
    for (FigureNodeId node = 0; node < panel->nodes.count; node++) {
        if (last_number[node] != 0 && panel->style->detail == DETAIL_FULL) {
            panel_add_line(panel, node, TEXT_NOTE, text_string(&pointers[node]));
        }
    }
}

void figure_add_findings(Figure *figure, const Proofs *proofs, const Findings *findings,
                         uint32_t most) {
    const uint32_t count = findings->list.count, first_number = figure->findings.count + 1;
    const uint32_t listed = most != 0 && most < count ? most : count;
    figure->findings_title = "Redundancy " FINDINGS_SCOPE;
    for (uint32_t i = 0; i < listed; i++) {
        list_finding(figure, proofs->program, &findings->list.items[i]);
    }
    for (uint32_t i = 0; i < figure->panels.count; i++) {
        mark_panel(figure->panels.items[i], proofs, findings, first_number, listed);
    }
    if (listed < count) {
        figure_add_note(figure, string_format(figure->arena,
                                              "The command 'redundancy' lists %u more finding%s.",
                                              count - listed, plural(count - listed)));
    }
    VEC_EACH (const char *const, sentence, &findings->undecided) {
        figure_add_note(figure, string_format(figure->arena, "Undecided: %s", *sentence));
    }
}
