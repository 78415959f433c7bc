#include "viz/answers/why_not.h"

#include "analysis/phrases.h"
#include "report/fold/outline.h"
#include "report/parts/reason_text.h"
#include "report/why_not.h"
#include "viz/panels/reason_panel.h"

enum { MOST_LISTED = 6 };

static void add_root_causes(Figure *figure, const Reasons *reasons) {
    const Sources *sources = reasons->world->program->sources;
    const uint32_t count = reasons->root_causes.count;
    figure->findings_title = count == 1 ? "Root cause" : "Root causes";
    for (uint32_t i = 0; i < count && i < MOST_LISTED; i++) {
        const RootCause *cause = &reasons->root_causes.items[i];
        FigureLine lines[] = {{.role = TEXT_PLAIN, .text = root_cause_words(figure->arena, cause)},
                              {.role = TEXT_PLACE}};
        if (cause->statement != NULL) {
            const Span span = cause->statement->span;
            lines[1].text = short_place_words(figure->arena, sources_file_of(sources, span)->name,
                                              sources_line(sources, span));
        }
        figure_add_finding(figure, lines, COUNT_OF(lines));
    }
    if (count > MOST_LISTED) {
        figure_add_note(figure, string_format(figure->arena, "%u of %u root causes are listed.",
                                              MOST_LISTED, count));
    }
}

static void add_conflict(Figure *figure, const Conflict *conflict) {
    const uint32_t count = conflict->culprits.count;
    for (uint32_t i = 0; i < count && i < MOST_LISTED; i++) {
        const Citation *citation = &conflict->culprits.items[i].citation;
        const char *place = citation->file == NULL
                                ? "--assume"
                                : short_place_words(figure->arena, citation->file, citation->line);
        figure_add_caption(figure, TEXT_PLAIN,
                           string_format(figure->arena, "%s (%s)", citation->rule, place));
    }
    if (count > MOST_LISTED) {
        figure_add_caption(figure, TEXT_NOTE,
                           string_format(figure->arena, "and %u more", count - MOST_LISTED));
    }
    if (count > 0 && !conflict->is_minimal) {
        figure_add_caption(figure, TEXT_NOTE, "Fewer of these may be enough.");
    }
}

static void add_caption(Figure *figure, const WhyNot *answer, const Absence *absence) {
    figure_add_caption(figure, TEXT_HEADING, absence_words(figure->arena, answer, absence));
    const StringVec sentences = prospect_words(figure->arena, answer, absence);
    VEC_EACH (const char *const, sentence, &sentences) {
        figure_add_caption(figure, TEXT_PLAIN, *sentence);
    }
    add_conflict(figure, &absence->prospect.conflict);
}

Figure *figure_of_why_not(Arena *arena, const WhyNot *answer, const Style *style) {
    Figure *figure = figure_new(arena, style);
    figure->lacks_view = style->view != VIEW_TREE;
    IdVec roots = {0};
    VEC_EACH (const Absence, absence, &answer->absences) {
        VEC_APPEND(arena, &roots, absence->reasons.items, absence->reasons.count);
        add_caption(figure, answer, absence);
    }
    Panel *panel = figure_add_panel(figure, NULL);
    FigureNodeId *goals = ARENA_ARRAY(arena, FigureNodeId, roots.count);
    panel_add_reasons(panel, answer->reasons, roots.items, roots.count, style_most_nodes(style),
                      goals);
    for (uint32_t i = 0; i < roots.count; i++) {
        panel_node(panel, goals[i])->is_goal = true;
    }
    add_root_causes(figure, answer->reasons);
    figure_add_notes(figure, &answer->notes);
    figure_add_notes(figure, &answer->reasons->cuts);
    return figure;
}
