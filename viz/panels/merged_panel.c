/* Steps that apply the same rule to the same atoms become one node, whatever lies below them. An
 * atom that is then left with several nodes gets a junction, which stands for it as a premise. So
 * the causes overlap where they agree, and fork where they differ. */
#include "viz/panels/merged_panel.h"

#include "base/symbol_write.h"
#include "viz/panels/proof_panel.h"

/* The causes that use a node are a set of bits, and are not named when there are more. */
enum { MOST_NAMED_CAUSES = 64 };

typedef struct {
    Panel *panel;
    const Proofs *proofs;
    Outline outline;
    FigureNodeId *drawn; /* by outline node */
    IdVec distinct;      /* the first outline node of each node drawn */
    Table by_atom;       /* from an atom's hash, to its outline nodes in `distinct` */
    Table junctions;     /* from an atom, to its junction */
} Merger;

static const Step *step_of(const Merger *merger, uint32_t index) {
    const OutlineNode *shown = &merger->outline.nodes.items[index];
    return shown->kind == OUTLINE_STEP ? &merger->proofs->steps.items[shown->step] : NULL;
}

static bool same_application(const Proofs *proofs, const Step *left, const Step *right) {
    bool same = left->way == right->way && left->label == right->label &&
                left->premise_count == right->premise_count;
    for (uint32_t i = 0; same && i < left->premise_count; i++) {
        same = proofs->steps.items[left->premises[i]].atom ==
               proofs->steps.items[right->premises[i]].atom;
    }
    return same;
}

/* A fold has no junction, so two different folds above one node would read as needed together. */
static bool same_folds(const Merger *merger, uint32_t left, uint32_t right) {
    const IdVec *lefts = &merger->outline.nodes.items[left].premises;
    const IdVec *rights = &merger->outline.nodes.items[right].premises;
    bool same = lefts->count == rights->count;
    for (uint32_t i = 0; same && i < lefts->count; i++) {
        const Step *one = step_of(merger, lefts->items[i]),
                   *other = step_of(merger, rights->items[i]);
        same = lefts->items[i] == rights->items[i] ||
               (one != NULL && other != NULL && one->atom == other->atom);
    }
    return same;
}

/* NO_ID if no node shows this application yet. */
static FigureNodeId twin_of(const Merger *merger, uint32_t index) {
    const Step *step = step_of(merger, index);
    TableProbe probe = table_probe(&merger->by_atom, hash_id(step->atom));
    for (uint32_t other; table_next(&probe, &other);) {
        if (same_application(merger->proofs, step, step_of(merger, other)) &&
            same_folds(merger, index, other)) {
            return merger->drawn[other];
        }
    }
    return NO_ID;
}

static void add_junction(Merger *merger, StepId step) {
    Panel *panel = merger->panel;
    const Symbol atom = merger->proofs->steps.items[step].atom;
    if (!table_has(&merger->junctions, atom)) {
        const char *name = symbol_spelling(panel->arena, merger->proofs->program->symbols, atom);
        const FigureNodeId junction = panel_add_node(panel, NODE_ALTERNATIVES, name);
        panel_node(panel, junction)->step = step;
        table_put(panel->arena, &merger->junctions, atom, junction);
    }
}

static void add_node(Merger *merger, uint32_t index) {
    Panel *panel = merger->panel;
    const OutlineNode *shown = &merger->outline.nodes.items[index];
    const Step *step = step_of(merger, index);
    merger->drawn[index] = step != NULL ? twin_of(merger, index) : NO_ID;
    if (merger->drawn[index] != NO_ID) {
        table_put(panel->arena, &panel->step_nodes, shown->step, merger->drawn[index]);
        return;
    }
    merger->drawn[index] = panel_add_outline_node(panel, merger->proofs, shown);
    if (step != NULL) {
        TableProbe probe = table_probe(&merger->by_atom, hash_id(step->atom));
        uint32_t other = NO_ID;
        if (table_next(&probe, &other)) {
            add_junction(merger, shown->step);
        }
        table_add(panel->arena, &merger->by_atom, hash_id(step->atom), index);
        VEC_PUSH(panel->arena, &merger->distinct, index);
    }
}

/* The node that stands for an outline node as a premise. */
static FigureNodeId outlet_of(const Merger *merger, uint32_t index) {
    const Step *step = step_of(merger, index);
    const FigureNodeId junction = step != NULL ? table_get(&merger->junctions, step->atom) : NO_ID;
    return junction != NO_ID ? junction : merger->drawn[index];
}

/* By node drawn, the causes whose proofs use it. */
static uint64_t *users_of_nodes(const Merger *merger) {
    const Outline *outline = &merger->outline;
    uint64_t *users = ARENA_ARRAY(merger->panel->arena, uint64_t, outline->nodes.count);
    uint64_t *by_node = ARENA_ARRAY(merger->panel->arena, uint64_t, merger->panel->nodes.count);
    for (uint32_t cause = 0; cause < outline->roots.count; cause++) {
        users[outline->roots.items[cause]] |= UINT64_C(1) << cause;
    }
    for (uint32_t i = outline->nodes.count; i-- > 0;) {
        by_node[merger->drawn[i]] |= users[i];
        VEC_EACH (const uint32_t, premise, &outline->nodes.items[i].premises) {
            users[*premise] |= users[i];
        }
    }
    return by_node;
}

static const char *causes_words(Arena *arena, uint64_t causes) {
    Text words = text_new(arena);
    const char *separator = (causes & (causes - 1)) != 0 ? "in causes " : "in cause ";
    for (uint32_t number = 1; causes != 0; number++, causes >>= 1) {
        if ((causes & 1) != 0) {
            text_format(&words, "%s%u", separator, number);
            separator = ", ";
        }
    }
    return text_string(&words);
}

/* A fold mixes the steps of several causes, so past one it is not known which cause uses what. */
static void mark_alternatives(Merger *merger) {
    Panel *panel = merger->panel;
    const bool can_name =
        merger->outline.roots.count <= MOST_NAMED_CAUSES && merger->outline.hidden_steps == 0;
    const uint64_t *users = can_name ? users_of_nodes(merger) : NULL;
    VEC_EACH (const uint32_t, index, &merger->distinct) {
        const FigureNodeId node = merger->drawn[*index], outlet = outlet_of(merger, *index);
        if (outlet != node) {
            panel_add_edge(panel, node, outlet, EDGE_ALTERNATIVE);
            if (users != NULL) {
                panel_add_line(panel, node, TEXT_NOTE, causes_words(panel->arena, users[node]));
            }
        }
    }
}

FigureNodeId panel_add_merged(Panel *panel, const Proofs *proofs, const AtomCauses *atom,
                              uint32_t most_nodes) {
    StepId *roots = ARENA_ARRAY(panel->arena, StepId, atom->cause_count);
    for (uint32_t i = 0; i < atom->cause_count; i++) {
        roots[i] = atom->causes[i].proof;
    }
    Merger merger = {.panel = panel,
                     .proofs = proofs,
                     .outline = panel_outline(panel, proofs, roots, atom->cause_count, most_nodes)};
    const Outline *outline = &merger.outline;
    merger.drawn = ARENA_ARRAY(panel->arena, FigureNodeId, outline->nodes.count);
    for (uint32_t i = 0; i < outline->nodes.count; i++) {
        add_node(&merger, i);
    }
    for (uint32_t i = 0; i < outline->nodes.count; i++) {
        VEC_EACH (const uint32_t, premise, &outline->nodes.items[i].premises) {
            panel_add_edge(panel, outlet_of(&merger, *premise), merger.drawn[i], EDGE_PREMISE);
        }
    }
    mark_alternatives(&merger);
    return outlet_of(&merger, outline->roots.items[0]);
}
