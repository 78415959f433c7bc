#include "viz/panels/argument_panel.h"

#include "base/counts.h"
#include "report/fold/plumbing.h"
#include "report/parts/count_words.h"
#include "report/parts/deduction_words.h"
#include "report/parts/reason_words.h"
#include "report/parts/step_numbers.h"
#include "viz/panels/run_panel.h"

/* Steps mostly stand one above the other, and so many fill a page. */
enum { USUAL_STEPS = 12, USUAL_WHOLE = 5 };

enum { MOST_PORTIONS = 4 };

typedef struct {
    Panel *panel;
    World *world;
    ArgumentOutline outline;
    Table proved;          /* from each atom whose proof the panel shows, to its node */
    FigureNodeId *nodes;   /* by step */
    FigureNodeId *entries; /* by step: if a run of small nodes starts there, its first plus one */
} Painter;

static NodeRole role_of(const Deduction *deduction) {
    return deduction_is_contradiction(deduction)  ? NODE_CONTRADICTION
           : deduction->kind == DEDUCTION_SUPPOSE ? NODE_SUPPOSED
           : deduction->holds                     ? NODE_FORCED
                                                  : NODE_RULED_OUT;
}

static void add_sentence(Panel *panel, FigureNodeId node, TextRole role, Sentence words) {
    if (words.count > 0) {
        panel_add_line(panel, node, role, sentence_string(panel->arena, words));
    }
}

static FigureNodeId add_node(Panel *panel, NodeRole role, const ArgumentWords *words) {
    const FigureNodeId node = panel_add_node(panel, role, NULL);
    add_sentence(panel, node, role == NODE_FOLD ? TEXT_TITLE : TEXT_HEADING, words->claim);
    panel_add_line(panel, node, TEXT_LABEL, words->label);
    if (panel->style->detail != DETAIL_FULL) {
        return node;
    }
    add_sentence(panel, node, TEXT_NOTE, words->reason);
    if (words->rule != NULL) {
        panel_add_rule(panel, node, NULL, words->rule);
    }
    add_sentence(panel, node, TEXT_NOTE, words->aside);
    panel_add_line(panel, node, TEXT_PLACE, place_string(panel->arena, words->place, false));
    return node;
}

static void add_citations(Panel *panel, FigureNodeId node, const Deduction *deduction) {
    for (uint32_t i = 0; i < deduction->cited.count; i++) {
        const Citation *citation = &deduction->cited.items[i].citation;
        panel_add_listed(panel, node, i, deduction->cited.count,
                         (FigureLine){TEXT_PLAIN, citation->rule,
                                      place_string(panel->arena, citation_place(citation), false)});
    }
}

/* A crowded argument keeps its facts, and what has a sentence. */
static bool has_node(const Painter *painter, const Given *given, const char *sentence) {
    const Program *program = painter->outline.deductions->background->program;
    const Style *style = painter->panel->style;
    return style_focuses_on(style, program->symbols, given->atom) &&
           (sentence != NULL || !(style->brief || (painter->outline.is_crowded &&
                                                   atom_is_derived(program, given->atom))));
}

/* Its needs and its rooms stand side by side. */
static void add_count(const Painter *painter, FigureNodeId user, const Deduction *count) {
    static const NodeRole ROLES[] = {
        [COUNT_NEED] = NODE_NEED, [COUNT_ROOM] = NODE_ROOM, [COUNT_LINK] = NODE_RULE};
    Panel *panel = painter->panel;
    const CountLines lines =
        lines_of_count(panel->arena, painter->outline.deductions->background->program->symbols,
                       count, MOST_PORTIONS);
    VEC_EACH (const CountLine, line, &lines) {
        ArgumentWords words = {SENTENCE(panel->arena, plain(line->heading)),
                               .reason = line->detail};
        if (line->citation != NULL) {
            words.place = citation_place(line->citation);
            words.rule = line->citation->rule;
        }
        const FigureNodeId node = add_node(panel, ROLES[line->role], &words);
        panel_node(panel, node)->tooltip = words.rule;
        panel_add_edge(panel, node, user, EDGE_PREMISE);
    }
}

/* The background of the step's own body, true or false, as one node. */
static void add_background(const Painter *painter, FigureNodeId user, const Deduction *deduction,
                           bool holds) {
    Panel *panel = painter->panel;
    const Symbols *symbols = painter->outline.deductions->background->program->symbols;
    StringVec literals = {0};
    VEC_EACH (const Given, given, &deduction->givens.list) {
        const char *sentence = given_sentence(panel->arena, &painter->outline, given);
        if (given->role != GIVEN_IN_BODY || given->holds != holds ||
            given_is_domain(symbols, given) || !has_node(painter, given, sentence)) {
            continue;
        }
        if (table_has(&painter->proved, given->atom)) {
            panel_add_edge(panel, table_get(&painter->proved, given->atom), user, EDGE_PREMISE);
        } else {
            VEC_PUSH(panel->arena, &literals,
                     sentence != NULL ? sentence
                                      : literal_words(panel->arena, symbols, given->atom, holds));
        }
    }
    if (literals.count == 0) {
        return;
    }
    const FigureNodeId node = panel_add_node(panel, holds ? NODE_GIVEN : NODE_MISSING, NULL);
    for (uint32_t i = 0; i < literals.count; i++) {
        panel_add_listed(panel, node, i, literals.count,
                         (FigureLine){TEXT_PLAIN, literals.items[i], NULL});
    }
    panel_add_edge(panel, node, user, EDGE_PREMISE);
}

static void add_blocked_rules(const Painter *painter, uint32_t step) {
    Panel *panel = painter->panel;
    const Deductions *deductions = painter->outline.deductions;
    VEC_EACH (const BlockedRule, rule, &painter->outline.steps.items[step].blocked) {
        if (painter->outline.is_crowded && rule->cited == NULL) {
            continue;
        }
        const BlockedWords words = blocked_rule_words(panel->arena, deductions, rule);
        const Place place = place_of_statement(deductions->background->program, rule->statement);
        const FigureNodeId node = panel_add_node(panel, NODE_BLOCKED_RULE, NULL);
        const bool is_full = panel->style->detail == DETAIL_FULL;
        if (is_full) {
            panel_add_rule(panel, node, NULL, words.rule);
            panel_add_line(panel, node, TEXT_NOTE, words.obstacle);
        }
        panel_add_line(panel, node, is_full ? TEXT_PLACE : TEXT_PLAIN,
                       place_string(panel->arena, place, false));
        panel_node(panel, node)->tooltip = words.rule;
        panel_add_edge(panel, node, painter->nodes[step], EDGE_PREMISE);
    }
}

static FigureNodeId proved_node(const Painter *painter, uint32_t step) {
    const Deduction *deduction = step_deduction(&painter->outline, step);
    const ArgumentStep *shown = &painter->outline.steps.items[step];
    return deduction->holds && deduction->depth == 0 && shown->members.count == 1 &&
                   !shown->is_folded
               ? table_get(&painter->proved, deduction->atom)
               : NO_ID;
}

/* A step that only repeats a rule of the proof gets that rule's node. All that uses it must then
 * do the same, or an edge could lead out of the proof and back into it. */
static void share_proof_nodes(const Painter *painter) {
    const Panel *panel = painter->panel;
    const uint32_t count = painter->outline.steps.count;
    bool *has_own_user = ARENA_ARRAY(panel->arena, bool, count);
    for (uint32_t step = count; step-- > 0;) {
        const Cited *main = deduction_main_citation(step_deduction(&painter->outline, step));
        const FigureNodeId node = proved_node(painter, step);
        const Proofs *proofs =
            node != NO_ID && painter->world != NULL ? painter->world->proofs : NULL;
        const bool repeats =
            proofs != NULL && !has_own_user[step] && main != NULL &&
            painter->outline.steps.items[step].passed.count == 0 &&
            panel_node(panel, node)->role == NODE_RULE &&
            step_statement(proofs, &proofs->steps.items[panel_node(panel, node)->step]) ==
                main->statement;
        painter->nodes[step] = repeats ? node : NO_ID;
        VEC_EACH (const uint32_t, premise, &painter->outline.steps.items[step].premises) {
            has_own_user[*premise] |= !repeats;
        }
    }
}

static void add_step(const Painter *painter, uint32_t step) {
    Panel *panel = painter->panel;
    const Deduction *deduction = step_deduction(&painter->outline, step);
    const ArgumentWords words =
        argument_node_words(panel->arena, painter->world, &painter->outline, step);
    const FigureNodeId node = painter->nodes[step] = add_node(panel, role_of(deduction), &words);
    const Cited *main = deduction_main_citation(deduction);
    panel_node(panel, node)->tooltip = main != NULL ? main->citation.rule : NULL;
    if (deduction->kind == DEDUCTION_SEARCH || deduction->kind == DEDUCTION_CYCLE) {
        add_citations(panel, node, deduction);
    }
    add_blocked_rules(painter, step);
    if (deduction->kind == DEDUCTION_COUNT) {
        add_count(painter, node, deduction);
    } else if (painter->outline.steps.items[step].members.count == 1) {
        add_background(painter, node, deduction, true);
        add_background(painter, node, deduction, false);
    }
    if (proved_node(painter, step) != NO_ID) {
        panel_add_edge(panel, node, proved_node(painter, step), EDGE_FORCES);
    }
}

/* A fold's first line gives the numbers of its steps. Any other node has them before that line. */
static void number_node(const Painter *painter, FigureNodeId id, uint32_t first, uint32_t end) {
    Panel *panel = painter->panel;
    FigureNode *node = panel_node(panel, id);
    const ListedSteps listed =
        listed_steps(panel->arena, panel->beside, &painter->outline, first, end);
    node->rows = listed.anchors;
    if (node->role == NODE_FOLD) {
        node->lines.items[0].text =
            listed.title != NULL ? listed.title : counted_words(panel->arena, end - first, "step");
    } else if (node->lines.count > 0) {
        node->lines.items[0].label = listed.numbers;
    }
}

static void add_fold(const Painter *painter, uint32_t step, uint32_t most_nodes) {
    Panel *panel = painter->panel;
    const ArgumentOutline *outline = &painter->outline;
    const Deduction *deduction = step_deduction(outline, step);
    const SymbolVec run = argument_fold_run(panel->arena, outline, step);
    StringVec literals = {0};
    VEC_EACH (const Symbol, atom, &run) {
        VEC_PUSH(panel->arena, &literals,
                 literal_words(panel->arena, outline->deductions->background->program->symbols,
                               *atom, deduction->holds));
    }
    const RunEnds ends = panel_add_run(panel, role_of(deduction), &literals, most_nodes);
    const uint32_t end = argument_fold_end(outline, step);
    if (ends.last == NO_ID) {
        const ArgumentWords words = argument_fold_words(panel->arena, outline, step, end);
        painter->nodes[step] = add_node(panel, NODE_FOLD, &words);
        number_node(painter, painter->nodes[step], step, end);
        return;
    }
    painter->nodes[step] = ends.last;
    painter->entries[step] = ends.first + 1;
    for (FigureNodeId node = ends.first; node <= ends.last; node++, step += ends.in_node) {
        number_node(painter, node, step, node < ends.last ? step + ends.in_node : end);
    }
}

static void add_edges(const Painter *painter, uint32_t step) {
    const bool is_shared = painter->nodes[step] == proved_node(painter, step);
    const FigureNodeId entry =
        painter->entries[step] != 0 ? painter->entries[step] - 1 : painter->nodes[step];
    VEC_EACH (const uint32_t, premise, &painter->outline.steps.items[step].premises) {
        if (painter->nodes[*premise] != painter->nodes[step] &&
            (!is_shared || proved_node(painter, *premise) == NO_ID)) {
            panel_add_edge(painter->panel, painter->nodes[*premise], entry, EDGE_PREMISE);
        }
    }
}

FigureNodeId panel_add_argument(Panel *panel, World *world, const Deductions *deductions,
                                DeductionId last, uint32_t most_nodes) {
    const Style *style = panel->style;
    const uint32_t room =
        style_fits_page(style) && most_nodes > USUAL_STEPS ? USUAL_STEPS : most_nodes;
    const uint32_t whole = style_fits_page(style) && room > USUAL_WHOLE ? USUAL_WHOLE : room;
    Painter painter = {panel, world,
                       .outline = argument_outline_new(panel->arena, world, deductions, last, style,
                                                       (ArgumentRoom){whole, room})};
    const uint32_t count = painter.outline.steps.count;
    painter.nodes = ARENA_ARRAY(panel->arena, FigureNodeId, count);
    painter.entries = ARENA_ARRAY(panel->arena, FigureNodeId, count);
    for (FigureNodeId id = 0; world != NULL && id < panel->nodes.count; id++) {
        const FigureNode *node = panel_node(panel, id);
        if (node->step != NO_ID && node->role != NODE_FOLD) {
            table_put(panel->arena, &painter.proved, world->proofs->steps.items[node->step].atom,
                      id);
        }
    }
    share_proof_nodes(&painter);
    for (uint32_t step = 0; step < count; step++) {
        const ArgumentStep *steps = painter.outline.steps.items;
        if (steps[step].is_folded && step > 0 && steps[step - 1].is_folded) {
            painter.nodes[step] = painter.nodes[step - 1];
        } else if (steps[step].is_folded) {
            add_fold(&painter, step, most_nodes);
        } else if (painter.nodes[step] == NO_ID) {
            add_step(&painter, step);
        }
        if (!steps[step].is_folded) {
            number_node(&painter, painter.nodes[step], step, step + 1);
        }
        add_edges(&painter, step);
    }
    return painter.nodes[count - 1];
}
