#include "base/counts.h"
#include "base/symbol_write.h"
#include "questions/explain/answer.h"
#include "report/parts/values.h"
#include "viz/panels/chain_panel.h"
#include "viz/panels/findings_panel.h"
#include "viz/panels/merged_panel.h"
#include "viz/panels/proof_panel.h"

#include <ctype.h>

enum { LONGEST_TITLE_TERM = 60 };

/* Panels share --max-nodes, and there are only so many that each gets this much of it. */
enum { FEWEST_PANEL_NODES = 12, FEWEST_PANELS = 3 };

typedef struct {
    Figure *figure;
    const Explanation *explanation;
    CauseStore *store;
    uint32_t most_panels;
    uint32_t panel_nodes; /* each panel's share */
} Painter;

static const char *name_of(const Painter *painter, const AtomCauses *atom) {
    return symbol_spelling(painter->figure->arena, cause_store_symbols(painter->store), atom->atom);
}

/* "Cause 2", or among several atoms "fwd, cause 2". */
static const char *title_of(const Painter *painter, const AtomCauses *atom, const char *heading) {
    if (painter->explanation->atoms.count == 1) {
        return heading;
    }
    return string_format(painter->figure->arena, "%s, %c%s", name_of(painter, atom),
                         tolower(heading[0]), heading + 1);
}

static void add_cause_panel(const Painter *painter, const AtomCauses *atom, uint32_t index) {
    Figure *figure = painter->figure;
    const ProvedCause *cause = &atom->causes[index];
    const char *title = title_of(painter, atom, cause_heading(figure->arena, atom, index));
    Panel *panel = figure_add_panel(figure, title);
    if (atom->cause_count > 1) {
        const CauseWords words =
            cause_words(figure->arena, painter->store, cause->cause, LONGEST_TITLE_TERM);
        panel->term = words.remark == NULL ? words.term : NULL;
    }
    FigureNodeId goal = NO_ID;
    if (figure->style->view == VIEW_CHAINS) {
        goal = panel_add_node(panel, NODE_RULE, name_of(painter, atom));
        panel_add_chains(panel, painter->store, cause->cause, goal, painter->panel_nodes);
    } else {
        goal = panel_add_proof(panel, painter->explanation->proofs, cause->proof,
                               painter->panel_nodes);
    }
    panel_node(panel, goal)->is_goal = true;
}

static void add_merged_panel(const Painter *painter, const AtomCauses *atom) {
    Figure *figure = painter->figure;
    const char *heading =
        atom->cause_count == 1
            ? cause_heading(figure->arena, atom, 0)
            : string_format(figure->arena, "Causes 1 %s %u, merged",
                            atom->cause_count == 2 ? "and" : "to", atom->cause_count);
    Panel *panel = figure_add_panel(figure, title_of(painter, atom, heading));
    const FigureNodeId goal =
        panel_add_merged(panel, painter->explanation->proofs, atom, painter->panel_nodes);
    panel_node(panel, goal)->is_goal = true;
}

static uint32_t panels_of(const Style *style, const AtomCauses *atom) {
    return style->view == VIEW_MERGED ? 1 : atom->cause_count;
}

static void add_panels(const Painter *painter, const AtomCauses *atom) {
    Figure *figure = painter->figure;
    if (figure->style->view == VIEW_MERGED) {
        add_merged_panel(painter, atom);
        return;
    }
    for (uint32_t i = 0; i < atom->cause_count && figure->panels.count < painter->most_panels;
         i++) {
        add_cause_panel(painter, atom, i);
    }
}

static void add_notes(const Painter *painter, uint64_t panel_total) {
    Figure *figure = painter->figure;
    if (figure->panels.count < panel_total) {
        Text note = text_new(figure->arena);
        text_put(&note, "There is no room for ");
        counted_write(&note, panel_total - figure->panels.count, "more panel");
        text_put(&note, "; ask for less, or raise --max-nodes.");
        figure_add_note(figure, text_string(&note));
    }
    if (figure->style->brief && figure->style->view != VIEW_CHAINS) {
        figure_add_note(figure, "Steps without a written label are left out.");
    }
}

void explain_paint(Figure *figure, const void *data) {
    const Explanation *explanation = data;
    const Style *style = figure->style;
    uint64_t panel_total = 0;
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        panel_total += panels_of(style, atom);
    }
    const uint32_t most_nodes = style_most_nodes(style), room = most_nodes / FEWEST_PANEL_NODES;
    const uint32_t most_panels = room > FEWEST_PANELS ? room : FEWEST_PANELS;
    const uint32_t panels = panel_total < most_panels ? (uint32_t)panel_total : most_panels;
    const Painter painter = {.figure = figure,
                             .explanation = explanation,
                             .store = explanation->proofs->causes,
                             .most_panels = most_panels,
                             .panel_nodes =
                                 panels > 1 ? (most_nodes - 1) / panels + 1 : most_nodes};
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        if (figure->panels.count < most_panels) {
            add_panels(&painter, atom);
        }
    }
    add_notes(&painter, panel_total);
    figure_mark_findings(figure, explanation->proofs, &explanation->findings);
}
