#include "viz/answers/why_unsat.h"

#include "analysis/phrases.h"
#include "report/diagnosis.h"
#include "report/fold/outline.h"
#include "report/parts/conflict.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"

enum { MOST_PANELS = 4, MOST_PROOFS = 8, MOST_REASONS = 4 };
enum { MOST_CULPRITS = 12, MOST_INSTANCES = 4, MOST_FACTS = 16 };

static const char *citation_words(Arena *arena, const Citation *citation) {
    return string_format(arena, "%s at %s", requirement_words(citation->kind),
                         citation->file != NULL
                             ? short_place_words(arena, citation->file, citation->line)
                             : "--assume");
}

static void add_rest(Panel *panel, FigureNodeId violated, uint32_t rest, const char *noun,
                     EdgeRole role) {
    if (rest > 0) {
        const FigureNodeId fold = panel_add_node(panel, NODE_FOLD, NULL);
        panel_add_line(panel, fold, TEXT_TITLE, rest_words(panel->arena, rest, noun));
        panel_add_edge(panel, fold, violated, role);
    }
}

static void add_evidence(Panel *panel, FigureNodeId violated, const Violation *violation,
                         const Reasons *reasons, uint32_t most_nodes) {
    FigureNodeId nodes[MOST_PROOFS + MOST_REASONS];
    const uint32_t proofs = items_shown(violation->proofs.count, MOST_PROOFS);
    const uint32_t missing = items_shown(violation->missing.count, MOST_REASONS);
    const uint32_t share = proofs > 0 && missing > 0 ? (most_nodes + 1) / 2 : most_nodes;
    if (proofs > 0) {
        panel_add_proofs(panel, reasons->world->proofs, violation->proofs.items, proofs, share,
                         nodes);
    }
    if (missing > 0) {
        panel_add_reasons(panel, reasons, violation->missing.items, missing, share, nodes + proofs);
    }
    for (uint32_t i = 0; i < proofs + missing; i++) {
        panel_add_edge(panel, nodes[i], violated, i < proofs ? EDGE_PREMISE : EDGE_NEEDED);
    }
    add_rest(panel, violated, violation->proofs.count - proofs, "true atom", EDGE_PREMISE);
    add_rest(panel, violated, violation->missing.count - missing, "missing atom", EDGE_NEEDED);
}

static void add_violations(Figure *figure, const Diagnosis *diagnosis) {
    Arena *arena = figure->arena;
    const uint32_t count = diagnosis->violations.count;
    const uint32_t shown = items_shown(count, MOST_PANELS);
    for (uint32_t i = 0; i < shown; i++) {
        const Violation *violation = &diagnosis->violations.items[i];
        Panel *panel = figure_add_panel(
            figure, count == 1 ? nearest_heading(arena, diagnosis)
                               : string_format(arena, "Violation %u of %u", i + 1, count));
        const FigureNodeId node = panel_add_node(panel, NODE_VIOLATED, violation->instance);
        panel_node(panel, node)->tooltip = violation->citation.rule;
        VEC_EACH (const char *const, remark, &violation->remarks) {
            panel_add_line(panel, node, TEXT_NOTE, *remark);
        }
        panel_add_line(panel, node, TEXT_PLACE, citation_words(arena, &violation->citation));
        add_evidence(panel, node, violation, diagnosis->reasons,
                     (style_most_nodes(figure->style) + shown - 1) / shown);
    }
    if (count > 1) {
        figure_add_caption(figure, TEXT_PLAIN, nearest_heading(arena, diagnosis));
    }
    if (shown < count) {
        figure_add_note(figure,
                        string_format(arena, "Only the first %u violations are drawn.", shown));
    }
}

static void add_culprit(Figure *figure, const Culprit *culprit, bool is_narrowed) {
    Arena *arena = figure->arena;
    FigureLines lines = {0};
    VEC_PUSH(arena, &lines, (FigureLine){TEXT_RULE, .text = culprit->citation.rule});
    const StringVec details = culprit_details(arena, culprit, is_narrowed, MOST_INSTANCES);
    VEC_EACH (const char *const, detail, &details) {
        VEC_PUSH(arena, &lines, (FigureLine){TEXT_NOTE, .text = *detail});
    }
    VEC_PUSH(arena, &lines,
             (FigureLine){TEXT_PLACE, .text = citation_words(arena, &culprit->citation)});
    figure_add_finding(figure, lines.items, lines.count);
}

/* Those that are decisive, or else all. */
static const char *fact_list(Arena *arena, const Conflict *conflict, bool only_decisive) {
    StringVec atoms = {0};
    VEC_EACH (const NeededFact, fact, &conflict->facts) {
        if (fact->is_decisive || !only_decisive) {
            VEC_PUSH(arena, &atoms, fact->atom);
        }
    }
    const uint32_t shown = items_shown(atoms.count, MOST_FACTS);
    Text words = text_new(arena);
    for (uint32_t i = 0; i < atoms.count && i < shown; i++) {
        text_format(&words, "%s%s", i > 0 ? ", " : "", atoms.items[i]);
    }
    if (shown < atoms.count) {
        text_format(&words, " %s", rest_words(arena, atoms.count - shown, "fact"));
    }
    return text_string(&words);
}

static void add_facts(Figure *figure, const Conflict *conflict) {
    Arena *arena = figure->arena;
    const char *all = fact_list(arena, conflict, false);
    const char *decisive = fact_list(arena, conflict, true);
    if (all[0] != '\0') {
        figure_add_caption(figure, TEXT_PLAIN,
                           string_format(arena, "%s: %s.", facts_heading(arena, conflict), all));
    }
    if (decisive[0] != '\0') {
        figure_add_caption(figure, TEXT_PLAIN,
                           string_format(arena,
                                         "To get a model, it is enough to remove any one of %s.",
                                         strcmp(all, decisive) == 0 ? "them" : decisive));
    }
}

Figure *figure_of_diagnosis(Arena *arena, const Diagnosis *diagnosis, const Style *style) {
    const Conflict *conflict = &diagnosis->conflict;
    Figure *figure = figure_new(arena, style);
    figure->lacks_view = style->view != VIEW_TREE;
    if (diagnosis->world != NULL) {
        add_violations(figure, diagnosis);
    }
    figure->findings_title = conflict_heading(arena, conflict);
    const uint32_t shown = items_shown(conflict->culprits.count, MOST_CULPRITS);
    for (uint32_t i = 0; i < shown; i++) {
        add_culprit(figure, &conflict->culprits.items[i], conflict->is_narrowed);
    }
    if (shown < conflict->culprits.count) {
        figure_add_note(figure, string_format(arena, "Only the first %u rules are listed.", shown));
    }
    add_facts(figure, conflict);
    if (conflict_caveat(conflict) != NULL) {
        figure_add_note(figure, conflict_caveat(conflict));
    }
    figure_add_notes(figure, &diagnosis->notes);
    return figure;
}
