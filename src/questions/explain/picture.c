#include "base/counts.h"
#include "base/symbol_write.h"
#include "questions/explain/answer.h"
#include "questions/explain/like_causes.h"
#include "report/parts/standing_rows.h"
#include "report/parts/values.h"
#include "viz/captions.h"
#include "viz/panels/argument_panel.h"
#include "viz/panels/chain_panel.h"
#include "viz/panels/findings_panel.h"
#include "viz/panels/merged_panel.h"
#include "viz/panels/proof_panel.h"
#include "viz/panels/reason_panel.h"
#include "viz/panels/rival_panel.h"

#include <ctype.h>

enum { LONGEST_TITLE_TERM = 60 };

/* Panels share the room, and there are only so many that each gets this much of it. */
enum { FEWEST_PANEL_NODES = 8, FEWEST_PANELS = 3 };

/* What one panel is to show. */
typedef struct {
    const AtomCauses *atom;
    uint32_t cause;
    const Likeness *likeness;
} Subject;

typedef VEC(Subject) SubjectVec;

static const char *name_of(Arena *arena, const Explanation *explanation, const AtomCauses *atom) {
    return symbol_spelling(arena, explanation->world->proofs->program->symbols, atom->atom);
}

/* "Cause 2", or among several atoms "fwd, cause 2". */
static const char *title_of(const Figure *figure, const Explanation *explanation, Subject subject) {
    Arena *arena = figure->arena;
    const uint32_t count = subject.atom->cause_count;
    const char *heading = cause_heading(arena, subject.atom, subject.cause);
    if (figure->style->view == VIEW_MERGED && count > 1) {
        heading = string_format(arena, "Causes 1 %s %u, merged", count == 2 ? "and" : "to", count);
    } else if (subject.likeness->model != NO_ID) {
        heading = string_format(arena, "%s, where it differs from cause %u", heading,
                                subject.likeness->model + 1);
    }
    return explanation->atoms.count == 1 && explanation->together == NULL
               ? heading
               : string_format(arena, "%s, %c%s", name_of(arena, explanation, subject.atom),
                               tolower(heading[0]), heading + 1);
}

static void add_argument(Panel *panel, const Explanation *explanation, Subject subject,
                         uint32_t room) {
    const Standings *standings = explanation->standings;
    if (standings == NULL || subject.cause > 0) {
        return;
    }
    const Standing *standing = &standings->list.items[subject.atom - explanation->atoms.items];
    if (standing_has_argument(standing)) {
        panel_add_argument(panel, standings->world, &standings->deductions, standing->argument,
                           room);
    }
}

static void add_panel(Figure *figure, const Explanation *explanation, Subject subject,
                      uint32_t room) {
    const Proofs *proofs = explanation->world->proofs;
    const ProvedCause *cause = &subject.atom->causes[subject.cause];
    const View view = figure->style->view;
    Panel *panel = figure_add_panel(figure, title_of(figure, explanation, subject));
    if (subject.likeness->model != NO_ID) {
        const IdVec *branches = &subject.likeness->difference.branches;
        panel_add_proofs(panel, proofs, branches->items, branches->count, room,
                         ARENA_ARRAY(figure->arena, FigureNodeId, branches->count));
        return;
    }
    if (subject.atom->cause_count > 1 && view != VIEW_MERGED) {
        const CauseWords words =
            cause_words(figure->arena, proofs->causes, cause->cause, LONGEST_TITLE_TERM);
        panel->term = words.remark == NULL ? words.term : NULL;
    }
    FigureNodeId goal = NO_ID;
    if (view == VIEW_CHAINS) {
        goal = panel_add_node(panel, NODE_RULE, name_of(figure->arena, explanation, subject.atom));
        panel_add_chains(panel, proofs->causes, cause->cause, goal, room);
    } else if (view == VIEW_MERGED) {
        goal = panel_add_merged(panel, proofs, subject.atom, room);
    } else {
        goal = panel_add_proof(panel, proofs, cause->proof, room);
        add_argument(panel, explanation, subject, room);
    }
    panel_node(panel, goal)->is_goal = true;
}

/* Returns how many causes are past `most` panels. The caption tells one that only swaps atoms. */
static uint64_t find_subjects(const Figure *figure, const Explanation *explanation, uint32_t most,
                              SubjectVec *subjects) {
    uint64_t left_out = 0;
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        const uint32_t count = figure->style->view == VIEW_MERGED ? 1 : atom->cause_count;
        const uint32_t tried = subjects->count == most ? 0 : count < most ? count : most;
        const Likeness *likenesses =
            find_like_causes(figure->arena, explanation->world->proofs, atom, tried, figure->style);
        uint32_t i = 0;
        for (; i < tried && subjects->count < most; i++) {
            if (likenesses[i].model == NO_ID || likenesses[i].difference.branches.count > 0) {
                VEC_PUSH(figure->arena, subjects, (Subject){atom, i, &likenesses[i]});
            }
        }
        left_out += count - i;
    }
    return left_out;
}

static void add_absent(Figure *figure, const Together *together, uint32_t room) {
    const uint32_t count = together->instance.absent.count;
    ReasonId *roots = ARENA_ARRAY(figure->arena, ReasonId, count);
    FigureNodeId *goals = ARENA_ARRAY(figure->arena, FigureNodeId, count);
    for (ReasonId reason = 0; reason < count; reason++) {
        roots[reason] = reason;
    }
    Panel *panel = figure_add_panel(figure, "What is false");
    panel_add_reasons(panel, together->reasons, roots, count, room, goals);
    for (uint32_t i = 0; i < count; i++) {
        panel_node(panel, goals[i])->is_goal = true;
    }
}

/* Only now is it known which steps they may be about. */
static void add_findings(Figure *figure, const Explanation *explanation) {
    Table shown = {0};
    VEC_EACH (Panel *const, panel, &figure->panels) {
        VEC_EACH (const FigureNode, node, &(*panel)->nodes) {
            if (node->step != NO_ID && node->role != NODE_FOLD) {
                table_insert(figure->arena, &shown, node->step);
            }
        }
    }
    Document *words = document_new(figure->arena, figure->style, MEDIUM_PICTURE);
    explain_word_findings(words, explanation, figure->style->view == VIEW_CHAINS ? NULL : &shown);
    figure_add_captions(figure, words);
}

void explain_paint(Figure *figure, const void *data) {
    const Explanation *explanation = data;
    const uint32_t room = style_most_nodes(figure->style), panels = room / FEWEST_PANEL_NODES;
    const uint32_t fewest = style_fits_page(figure->style) ? 1 : FEWEST_PANELS;
    SubjectVec subjects = {0};
    const uint64_t left_out =
        find_subjects(figure, explanation, panels > fewest ? panels : fewest, &subjects);
    VEC_EACH (const Subject, subject, &subjects) {
        add_panel(figure, explanation, *subject, (room - 1) / subjects.count + 1);
    }
    if (explanation->together != NULL && explanation->together->reasons != NULL) {
        add_absent(figure, explanation->together, (room - 1) / (subjects.count + 1) + 1);
    }
    if (standings_draw_rival(explanation->standings, figure->style)) {
        figure_add_rival(figure, explanation->world, &explanation->standings->list.items[0].rival,
                         true);
    }
    add_findings(figure, explanation);
    if (left_out > 0) {
        figure_add_note(
            figure, string_format(figure->arena,
                                  "There is no room for %s; ask for less, or raise --max-nodes.",
                                  counted_words(figure->arena, left_out, "more panel")));
    }
    if (style_selects(figure->style) && figure->style->view != VIEW_CHAINS) {
        figure_add_note(figure, figure->style->brief
                                    ? "Steps without a written label are left out."
                                    : "Steps about other predicates are left out.");
    }
    if (!figure->style->is_bare) {
        figure_mark_findings(figure, explanation->world->proofs, &explanation->findings);
    }
}
