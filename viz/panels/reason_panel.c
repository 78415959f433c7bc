#include "viz/panels/reason_panel.h"

#include "base/symbol_write.h"
#include "ground/citation.h"
#include "report/document.h"
#include "report/fold/reason_outline.h"
#include "report/parts/reason_rows.h"
#include "report/parts/reason_words.h"
#include "viz/panels/proof_panel.h"

enum { MOST_PROOFS = 8 };

typedef struct {
    Panel *panel;
    const Reasons *reasons;
    const Program *program;
    ReasonOutline outline;
    FigureNodeId *node_of_item;
    Table node_of_reason;
    IdVec proofs;
    VEC(FigureEdge) proof_edges; /* `from` is a position in `proofs` */
} Painter;

static const Reason *reason_of(const Painter *painter, const ReasonItem *item) {
    return &painter->reasons->list.items[item->reason];
}

static FigureNodeId add_reason(Painter *painter, const ReasonItem *item) {
    Panel *panel = painter->panel;
    const Reason *reason = reason_of(painter, item);
    const FigureNodeId known = table_get(&painter->node_of_reason, item->reason);
    if (known != NO_ID) {
        return known;
    }
    const bool is_end = reason_is_end(reason);
    const FigureNodeId node =
        panel_add_node(panel, is_end ? NODE_ROOT_CAUSE : NODE_MISSING,
                       symbol_spelling(panel->arena, painter->program->symbols, reason->atom));
    const char *remark = remark_words(panel->arena, painter->program, reason).whole;
    panel_add_line(panel, node, is_end ? TEXT_PLAIN : TEXT_NOTE,
                   remark == NULL && item->kind == ITEM_FOLDED ? "its rules are folded" : remark);
    panel_node(panel, node)->rows = reason_anchor(panel->arena, reason);
    table_put(panel->arena, &painter->node_of_reason, item->reason, node);
    return node;
}

static const char *place_of(const Painter *painter, const Statement *statement) {
    return place_string(painter->panel->arena, place_of_statement(painter->program, statement),
                        false);
}

static FigureNodeId add_miss(const Painter *painter, const NearMiss *miss) {
    Panel *panel = painter->panel;
    const char *place = place_of(painter, miss->statement);
    const FigureNodeId node = panel_add_node(panel, NODE_BLOCKED_RULE, NULL);
    if (panel->style->detail == DETAIL_FULL) {
        panel_add_rule(panel, node, NULL, near_miss_words(panel->arena, painter->program, miss));
    }
    panel_add_line(panel, node, panel->style->detail == DETAIL_FULL ? TEXT_PLACE : TEXT_PLAIN,
                   place);
    const char *source = cite_statement(panel->arena, painter->program, miss->statement).rule;
    panel_node(panel, node)->tooltip = string_format(panel->arena, "%s\n%s", source, place);
    return node;
}

/* False if the atom gets no proof in the picture. */
static bool add_proof(Painter *painter, StepId proof, FigureNodeId to, EdgeRole role) {
    IdVec *proofs = &painter->proofs;
    uint32_t position = 0;
    while (position < proofs->count && proofs->items[position] != proof) {
        position++;
    }
    if (proof == NO_ID || position == MOST_PROOFS) {
        return false;
    }
    if (position == proofs->count) {
        VEC_PUSH(painter->panel->arena, proofs, proof);
    }
    VEC_PUSH(painter->panel->arena, &painter->proof_edges, (FigureEdge){position, to, role});
    return true;
}

/* Whether it is one true atom under `not`, with one cause. */
static bool is_plain_obstacle(const Blocker *blocker) {
    if (blocker->obstacle != OBSTACLE_PRESENT || blocker->particulars->named.total > 1) {
        return false;
    }
    const AtomCauses *atom = blocker->evidence.items[0].causes;
    return atom != NULL && atom->cause_count == 1 && !atom->has_more;
}

/* A plain obstacle needs no node but its proof, and then the result is NO_ID. */
static FigureNodeId add_blocker(Painter *painter, const Blocker *blocker, FigureNodeId blocked) {
    if (is_plain_obstacle(blocker) &&
        add_proof(painter, blocker->evidence.items[0].proof, blocked, EDGE_BLOCKS)) {
        return NO_ID;
    }
    const NodeRole role =
        blocker->obstacle >= OBSTACLE_CHOICE ? NODE_NOT_CHOSEN : NODE_FAILED_CONDITION;
    const FigureNodeId node = panel_add_node(painter->panel, role, blocker_subject(blocker));
    panel_add_line(painter->panel, node, TEXT_PLAIN,
                   blocker_verdict(painter->panel->arena, painter->program, blocker));
    const bool blocks = role == NODE_NOT_CHOSEN || blocker->obstacle == OBSTACLE_PRESENT;
    VEC_EACH (const Evidence, evidence, &blocker->evidence) {
        for (uint32_t i = 0; evidence->causes != NULL && i < evidence->causes->cause_count; i++) {
            add_proof(painter, evidence->causes->causes[i].proof, node,
                      blocks ? EDGE_BLOCKS : EDGE_PREMISE);
        }
    }
    return node;
}

static FigureNodeId add_declined(Painter *painter, const ReasonItem *item, FigureNodeId above) {
    FigureNodeId node = table_get(&painter->node_of_reason, item->reason);
    if (node == NO_ID) {
        node = add_blocker(painter, item->blocker, above);
        panel_add_line(painter->panel, node, TEXT_PLACE, place_of(painter, item->miss->statement));
        table_put(painter->panel->arena, &painter->node_of_reason, item->reason, node);
    }
    return node;
}

static FigureNodeId add_fold(const Painter *painter, const ReasonItem *item) {
    const FigureNodeId node = panel_add_node(painter->panel, NODE_FOLD, NULL);
    panel_add_line(painter->panel, node, TEXT_NOTE, item->summary);
    panel_node(painter->panel, node)->tooltip = FOLD_TOOLTIP;
    while (item->kind != ITEM_RUN && item->kind != ITEM_REASON && item->parent != NO_ID) {
        item = &painter->outline.items.items[item->parent];
    }
    panel_node(painter->panel, node)->rows =
        reason_anchor(painter->panel->arena, reason_of(painter, item));
    return node;
}

static FigureNodeId add_item(Painter *painter, const ReasonItem *item, FigureNodeId above) {
    switch (item->kind) {
    case ITEM_MISS:
        return add_miss(painter, item->miss);
    case ITEM_BLOCKER:
        return add_blocker(painter, item->blocker, above);
    case ITEM_DECLINED:
        return add_declined(painter, item, above);
    case ITEM_HEAD:
        panel_add_line(painter->panel, above, TEXT_NOTE,
                       string_format(painter->panel->arena, "%s has the head %s",
                                     place_of(painter, item->head->statement), item->head->text));
        return NO_ID;
    case ITEM_RUN:
    case ITEM_MORE:
        return add_fold(painter, item);
    default:
        return add_reason(painter, item);
    }
}

static EdgeRole edge_of(const Painter *painter, const ReasonItem *item) {
    if (painter->outline.items.items[item->parent].kind == ITEM_REASON &&
        painter->panel->style->focus.count == 0) {
        return EDGE_WOULD_DERIVE;
    }
    return item->kind == ITEM_LOOP ? EDGE_LOOP : EDGE_NEEDED;
}

static void add_proofs(const Painter *painter, uint32_t most_nodes) {
    Panel *panel = painter->panel;
    FigureNodeId nodes[MOST_PROOFS];
    if (painter->proofs.count > 0) {
        panel_add_proofs(panel, painter->reasons->world->proofs, painter->proofs.items,
                         painter->proofs.count, most_nodes, nodes);
        VEC_EACH (const FigureEdge, edge, &painter->proof_edges) {
            panel_add_edge(panel, nodes[edge->from], edge->to, edge->role);
        }
    }
}

void panel_add_reasons(Panel *panel, const Reasons *reasons, const ReasonId *roots, uint32_t count,
                       uint32_t most_nodes, FigureNodeId *nodes) {
    Arena *arena = panel->arena;
    Painter painter = {.panel = panel, .reasons = reasons, .program = reasons->world->program};
    painter.outline = reason_outline_new(arena, reasons, roots, count, panel->style, most_nodes,
                                         ARENA_ARRAY(arena, bool, reasons->list.count));
    painter.node_of_item = ARENA_ARRAY(arena, FigureNodeId, painter.outline.items.count);
    for (uint32_t i = 0; i < painter.outline.items.count; i++) {
        const ReasonItem *item = &painter.outline.items.items[i];
        const FigureNodeId above =
            item->parent == NO_ID ? NO_ID : painter.node_of_item[item->parent];
        const FigureNodeId node = add_item(&painter, item, above);
        painter.node_of_item[i] = node;
        if (item->parent == NO_ID) {
            *nodes++ = node;
        } else if (node != NO_ID) {
            panel_add_edge(panel, node, above, edge_of(&painter, item));
        }
    }
    add_proofs(&painter, most_nodes);
}
