#include "viz/panels/proof_panel.h"

#include "base/counts.h"
#include "base/symbol_write.h"
#include "report/parts/step_text.h"
#include "report/parts/values.h"
#include "viz/panels/run_panel.h"

/* The length that edges may have in all, in layers; and how far a tangled proof is folded at most.
 */
enum { TIDY_LENGTH = 400, LENGTH_PER_NODE = 3, FEWEST_NODES = 8 };

enum { SHORT_RULE = 48, SHORT_NAME = 24, MOST_GIVENS = 4, MOST_CHOICES = 12 };

static const NodeRole STEP_ROLES[] = {
    [STEP_FACT] = NODE_FACT,         [STEP_RULE] = NODE_RULE,
    [STEP_CHOICE] = NODE_CHOICE,     [STEP_DISJUNCTION] = NODE_DISJUNCTION,
    [STEP_EXTERNAL] = NODE_EXTERNAL,
};

typedef struct {
    StepText text;
    const char *atom, *place;
    const char *label;    /* NULL if it has none */
    const char *sentence; /* NULL unless the label is text */
    bool is_generated;
} StepWords;

static StepWords step_words(Arena *arena, const Proofs *proofs, StepId step) {
    const StepText text = step_text(proofs, step, arena);
    return (StepWords){
        .text = text,
        .atom = symbol_spelling(arena, proofs->program->symbols, proofs->steps.items[step].atom),
        .place = place_string(arena, text.place, false),
        .label = label_words(arena, proofs, step),
        .sentence = sentence_words(arena, proofs, step),
        .is_generated = step_label_is_generated(proofs, step),
    };
}

static void write_list(Text *out, const char *heading, const StringVec *items) {
    for (uint32_t i = 0; i < items->count; i++) {
        text_format(out, "%s%s", i == 0 ? heading : ", ", items->items[i]);
    }
}

static const char *tooltip_of(Arena *arena, const StepWords *words) {
    Text tooltip = text_new(arena);
    text_format(&tooltip, "%s\n%s", words->text.source,
                place_string(arena, words->text.place, true));
    if (words->label != NULL) {
        text_format(&tooltip, "\nlabel: %s", words->label);
    }
    if (strcmp(words->text.rule, words->text.source) != 0) {
        text_format(&tooltip, "\ninstance: %s", words->text.rule);
    }
    write_list(&tooltip, "\nfalse: ", &words->text.absent);
    write_list(&tooltip, "\nconditions: ", &words->text.conditions);
    return text_string(&tooltip);
}

static void add_list(Panel *panel, FigureNodeId node, TextRole role, const char *prefix,
                     const StringVec *items) {
    for (uint32_t i = 0; i < items->count; i++) {
        const char *text = string_format(panel->arena, "%s%s", prefix, items->items[i]);
        panel_add_listed(panel, node, i, items->count, (FigureLine){role, text, NULL});
    }
}

/* `given a, b and 3 more`, of the atoms that `rule` does not name. */
static void add_named(Panel *panel, FigureNodeId node, const Symbols *symbols, const char *lead,
                      const SymbolVec *atoms, const char *rule, uint32_t most) {
    SymbolVec unnamed = {0};
    VEC_EACH (const Symbol, atom, atoms) {
        if (unnamed.count > most ||
            strstr(rule, symbol_spelling(panel->arena, symbols, *atom)) == NULL) {
            VEC_PUSH(panel->arena, &unnamed, *atom);
        }
    }
    if (unnamed.count > 0) {
        Sentence words = SENTENCE(panel->arena, plain(lead));
        sentence_add_symbols(panel->arena, &words, INK_PLAIN, symbols, &unnamed,
                             unnamed.count < most ? unnamed.count : most);
        panel_add_line(panel, node, TEXT_NOTE, sentence_string(panel->arena, words));
    }
}

/* A written label goes before its rule, as in the paper. A generated one is only a way to find the
 * step in the value, so it goes with the place. */
static void add_full_lines(Panel *panel, FigureNodeId node, const Proofs *proofs,
                           const OutlineNode *shown, StepWords *words) {
    const Statement *statement = step_statement(proofs, &proofs->steps.items[shown->step]);
    const char *written = words->is_generated || words->sentence != NULL ? NULL : words->label;
    const char *as_fact = string_format(panel->arena, "%s.", words->atom);
    panel_add_line(panel, node, TEXT_HEADING, words->atom);
    panel_add_line(panel, node, TEXT_LABEL, words->sentence);
    words->text.rule = words->text.short_rule;
    const bool is_repeated = !table_insert(panel->arena, &panel->rules, statement->span.begin);
    if (panel->style->focus.count > 0) {
        panel_add_line(panel, node, TEXT_LABEL, written);
        words->text = (StepText){.rule = ""};
    } else if (is_repeated && written == NULL && strlen(words->text.rule) > SHORT_RULE &&
               !panel->style->unfold) {
        words->text.rule = "";
        words->text.additions = words->text.conditions;
    } else if (written != NULL || strcmp(words->text.rule, as_fact) != 0) {
        panel_add_rule(panel, node, written, words->text.rule);
    }
    add_named(panel, node, proofs->program->symbols, "given ", &shown->named, words->text.rule,
              MOST_GIVENS);
    add_list(panel, node, TEXT_NOTE, "", &words->text.additions);
    add_list(panel, node, TEXT_NOTE, "muted: ", &words->text.muted);
    const char *name = words->is_generated ? words->label : NULL;
    if (name != NULL && strlen(name) > SHORT_NAME) {
        name = slice_copy(panel->arena, (Slice){name, strcspn(name, "(")});
    }
    panel_add_line(panel, node, TEXT_PLACE,
                   name != NULL ? string_format(panel->arena, "%s at %s", name, words->place)
                                : words->place);
}

static void add_assumptions(Panel *panel, FigureNodeId step, const StringVec *absent) {
    if (absent->count > 0 && panel->style->detail != DETAIL_LABELS) {
        const FigureNodeId node = panel_add_node(panel, NODE_ASSUMPTION, NULL);
        add_list(panel, node, TEXT_PLAIN, "not ", absent);
        panel_add_edge(panel, node, step, EDGE_ASSUMPTION);
    }
}

static FigureNodeId add_step(Panel *panel, const Proofs *proofs, const OutlineNode *shown) {
    const StepId id = shown->step;
    const Step *step = &proofs->steps.items[id];
    StepWords words = step_words(panel->arena, proofs, id);
    const FigureNodeId node = panel_add_node(panel, STEP_ROLES[step->kind], NULL);
    panel_node(panel, node)->tooltip = tooltip_of(panel->arena, &words);
    const char *label = words.sentence != NULL ? words.sentence : words.label;
    if (panel->style->detail == DETAIL_FULL) {
        add_full_lines(panel, node, proofs, shown, &words);
    } else if (panel->style->detail == DETAIL_LABELS && step->label != CAUSE_ONE) {
        panel_add_line(panel, node, TEXT_LABEL, label != NULL ? label : words.atom);
    } else {
        const TextRole role = panel->style->detail == DETAIL_ATOMS ? TEXT_HEADING : TEXT_PLAIN;
        panel_add_line(panel, node, role, words.atom);
    }
    if (step->approximate) {
        panel_add_line(panel, node, TEXT_NOTE, "approximate");
    }
    table_put(panel->arena, &panel->step_nodes, id, node);
    const StringVec absent = panel->style->focus.count > 0
                                 ? focused_absences(proofs, shown, panel->style, panel->arena)
                                 : words.text.absent;
    add_assumptions(panel, node, &absent);
    return node;
}

static FigureNodeId add_fold(Panel *panel, const Proofs *proofs, const OutlineNode *fold) {
    const FigureNodeId node = panel_add_node(panel, NODE_FOLD, NULL);
    panel_add_line(panel, node, TEXT_TITLE, fold->summary.size);
    panel_add_line(panel, node, TEXT_NOTE, fold->summary.examples);
    add_named(panel, node, proofs->program->symbols, "chosen: ", &fold->named, "", MOST_CHOICES);
    panel_node(panel, node)->tooltip =
        fold->kind == OUTLINE_HIDDEN ? "Hidden by --hide" : FOLD_TOOLTIP;
    return node;
}

FigureNodeId panel_add_outline_node(Panel *panel, const Proofs *proofs, const OutlineNode *shown) {
    const FigureNodeId node = shown->kind == OUTLINE_STEP ? add_step(panel, proofs, shown)
                                                          : add_fold(panel, proofs, shown);
    panel_node(panel, node)->step = shown->step;
    return node;
}

/* The layers that its edges cross, with each node just above its earliest use. The time of a layout
 * grows steeply with this, and so does the clutter. */
static uint64_t length_of_edges(Arena *arena, const Outline *outline) {
    uint32_t *depths = ARENA_ARRAY(arena, uint32_t, outline->nodes.count);
    for (uint32_t i = outline->nodes.count; i-- > 0;) {
        VEC_EACH (const uint32_t, premise, &outline->nodes.items[i].premises) {
            depths[*premise] = depths[*premise] > depths[i] ? depths[*premise] : depths[i] + 1;
        }
    }
    uint64_t length = 0;
    for (uint32_t i = 0; i < outline->nodes.count; i++) {
        VEC_EACH (const uint32_t, premise, &outline->nodes.items[i].premises) {
            length += depths[*premise] - depths[i];
        }
    }
    return length;
}

Outline panel_outline(const Panel *panel, const Proofs *proofs, const StepId *roots, uint32_t count,
                      uint32_t most_nodes) {
    const uint64_t most_length = TIDY_LENGTH + (uint64_t)LENGTH_PER_NODE * most_nodes;
    for (;;) {
        const Outline outline =
            outline_new(panel->arena, proofs, roots, count, panel->style, most_nodes);
        if (length_of_edges(panel->arena, &outline) <= most_length || most_nodes <= FEWEST_NODES) {
            return outline;
        }
        most_nodes =
            (most_nodes < outline.nodes.count ? most_nodes : outline.nodes.count) / 3 * 2 + 1;
    }
}

typedef struct {
    uint32_t index; /* in the outline */
    uint32_t next;  /* of its premises */
} StepVisit;

/* Its facts are not drawn, and its choices stand beside its end. */
static RunEnds add_run(Panel *panel, const Proofs *proofs, const OutlineNode *fold,
                       uint32_t most_nodes) {
    const Symbols *symbols = proofs->program->symbols;
    StringVec atoms = {0};
    VEC_EACH (const StepId, step, &fold->run) {
        VEC_PUSH(panel->arena, &atoms,
                 symbol_spelling(panel->arena, symbols, proofs->steps.items[*step].atom));
    }
    const RunEnds ends = panel_add_run(panel, NODE_RULE, &atoms, most_nodes);
    if (ends.last != NO_ID && fold->hidden_steps > fold->run.count) {
        const FigureNodeId rest = panel_add_node(panel, NODE_FOLD, NULL);
        const char *size =
            counted_words(panel->arena, fold->hidden_steps - fold->run.count, "premise");
        panel_add_line(panel, rest, TEXT_TITLE,
                       string_format(panel->arena, "%s along the way", size));
        add_named(panel, rest, symbols, "chosen: ", &fold->named, "", MOST_CHOICES);
        panel_node(panel, rest)->tooltip = FOLD_TOOLTIP;
        panel_node(panel, rest)->step = fold->step;
        panel_add_edge(panel, rest, ends.last, EDGE_PREMISE);
    }
    return ends;
}

/* Depth first, because `dot` starts from the order in which nodes were added: premises then stand
 * as they do in the body, and like causes look alike. `drawn` is by outline node. */
static void draw_from(Panel *panel, const Proofs *proofs, const Outline *outline, uint32_t root,
                      uint32_t most_nodes, FigureNodeId *drawn) {
    VEC(StepVisit) stack = {0};
    VEC_PUSH(panel->arena, &stack, (StepVisit){.index = root});
    while (stack.count > 0) {
        StepVisit *visit = &VEC_LAST(&stack);
        const OutlineNode *shown = &outline->nodes.items[visit->index];
        if (drawn[visit->index] != NO_ID) {
            stack.count--;
        } else if (visit->next < shown->premises.count) {
            const uint32_t premise = shown->premises.items[visit->next++];
            VEC_PUSH(panel->arena, &stack, (StepVisit){.index = premise});
        } else {
            RunEnds ends = add_run(panel, proofs, shown, most_nodes);
            if (ends.last == NO_ID) {
                ends.first = ends.last = panel_add_outline_node(panel, proofs, shown);
            }
            drawn[visit->index] = ends.last;
            VEC_EACH (const uint32_t, premise, &shown->premises) {
                panel_add_edge(panel, drawn[*premise], ends.first, EDGE_PREMISE);
            }
        }
    }
}

void panel_add_proofs(Panel *panel, const Proofs *proofs, const StepId *roots, uint32_t count,
                      uint32_t most_nodes, FigureNodeId *nodes) {
    const Outline outline = panel_outline(panel, proofs, roots, count, most_nodes);
    FigureNodeId *drawn = ARENA_ARRAY(panel->arena, FigureNodeId, outline.nodes.count);
    for (uint32_t i = 0; i < outline.nodes.count; i++) {
        const OutlineNode *shown = &outline.nodes.items[i];
        drawn[i] = shown->kind == OUTLINE_STEP ? table_get(&panel->step_nodes, shown->step) : NO_ID;
    }
    for (uint32_t i = 0; i < count; i++) {
        draw_from(panel, proofs, &outline, outline.roots.items[i], most_nodes, drawn);
        nodes[i] = drawn[outline.roots.items[i]];
    }
}

FigureNodeId panel_add_proof(Panel *panel, const Proofs *proofs, StepId root, uint32_t most_nodes) {
    FigureNodeId node = NO_ID;
    panel_add_proofs(panel, proofs, &root, 1, most_nodes, &node);
    return node;
}
