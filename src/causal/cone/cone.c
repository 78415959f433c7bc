#include "causal/cone/cone.h"

/* Who has a label that is not private by construction. */
typedef struct {
    WayId first;
    bool has_other_way, has_other_node;
} Owners;

typedef struct {
    Cone *cone;
    Arena *arena;
    Table index; /* from a label into `owners` */
    VEC(Owners) owners;
    SymbolVec labels;
} Census;

void way_labels(Reduct *reduct, WayId way, Arena *arena, SymbolVec *labels) {
    labels->count = 0;
    for (uint32_t i = 0; i < reduct_label_count(reduct, way); i++) {
        cause_labels(reduct->causes, reduct_label(reduct, way, i), arena, labels);
    }
}

/* Takes the node in, if there is room for it. */
static void admit(Cone *cone, NodeId node, uint64_t *room) {
    if (cone->nodes[node].is_member) {
        return;
    }
    uint64_t size = 0;
    EACH_WAY (way, cone->reduct, node) {
        size += 1 + reduct_way(cone->reduct, way)->premise_count;
        if (size > *room) {
            cone->is_closed = false;
            return;
        }
    }
    *room -= size;
    cone->nodes[node].is_member = true;
    VEC_PUSH(cone->arena, &cone->members, node);
}

static void visit_premises(Cone *cone, NodeId node, uint64_t *room) {
    const uint32_t component = rank_of(cone->ranking, node)->component;
    EACH_WAY (way, cone->reduct, node) {
        EACH_PREMISE (premise, cone->reduct, way) {
            ConeNode *below = &cone->nodes[*premise];
            below->is_shared = below->is_used;
            below->is_used = true;
            if (rank_of(cone->ranking, *premise)->component == component) {
                cone->nodes[node].is_cyclic = true;
            }
            admit(cone, *premise, room);
        }
    }
}

static void sort_members(Cone *cone) {
    VEC_EACH (NodeId, member, &cone->members) {
        *member = rank_of(cone->ranking, *member)->order;
    }
    ids_sort_unique(cone->members.items, cone->members.count);
    VEC_EACH (NodeId, member, &cone->members) {
        *member = cone->ranking->in_order.items[*member - 1];
    }
}

static bool is_private(const Reduct *reduct, WayId way) {
    return reduct_way(reduct, way)->origin != NO_ID && reduct_label_is_private(reduct, way);
}

static void register_labels(Census *census, WayId way) {
    Reduct *reduct = census->cone->reduct;
    way_labels(reduct, way, census->arena, &census->labels);
    VEC_EACH (const Label, label, &census->labels) {
        const uint32_t known = table_get(&census->index, *label);
        if (known == NO_ID) {
            table_put(census->arena, &census->index, *label, census->owners.count);
            VEC_PUSH(census->arena, &census->owners, (Owners){.first = way});
        } else {
            Owners *owners = &census->owners.items[known];
            owners->has_other_way |= owners->first != way;
            owners->has_other_node |= way_head(reduct, owners->first) != way_head(reduct, way);
        }
    }
}

/* Clears the flags that a cause of the way's label does not bear out. */
static void weigh_label(Census *census, WayId way, Cause label) {
    Cone *cone = census->cone;
    ConeNode *head = &cone->nodes[way_head(cone->reduct, way)];
    bool marks_way = false;
    bool marks_node = false;
    census->labels.count = 0;
    cause_labels(cone->reduct->causes, label, census->arena, &census->labels);
    VEC_EACH (const Label, each, &census->labels) {
        const Owners *owners = &census->owners.items[table_get(&census->index, *each)];
        marks_way = marks_way || !owners->has_other_way;
        marks_node = marks_node || !owners->has_other_node;
    }
    cone->has_own_label[way] = cone->has_own_label[way] && marks_way;
    head->is_marked = head->is_marked && marks_node;
    head->is_labelled = head->is_labelled && label != CAUSE_ONE;
}

static void take_census(Cone *cone) {
    Reduct *reduct = cone->reduct;
    Census census = {.cone = cone, .arena = arena_new(cone->arena)};
    IdVec public_ways = {0};
    VEC_EACH (const NodeId, member, &cone->members) {
        guard_tick(arena_guard(cone->arena));
        cone->nodes[*member].is_marked = true;
        cone->nodes[*member].is_labelled = true;
        EACH_WAY (way, reduct, *member) {
            cone->has_own_label[way] = true;
            if (!is_private(reduct, way)) {
                register_labels(&census, way);
                VEC_PUSH(census.arena, &public_ways, way);
            }
        }
    }
    VEC_EACH (const WayId, way, &public_ways) {
        for (uint32_t i = 0; i < reduct_label_count(reduct, *way); i++) {
            weigh_label(&census, *way, reduct_label(reduct, *way, i));
        }
    }
    arena_free(census.arena);
}

Status cone_new(Arena *arena, Valuation *valuation, const SymbolVec *atoms, uint64_t room,
                Cone **cone) {
    Reduct *reduct = valuation->reduct;
    VEC_EACH (const Symbol, atom, atoms) {
        TRY(ranking_cover(valuation->ranking, reduct_node_of(reduct, *atom)));
    }
    Cone *made = ARENA_MAKE(arena, Cone, .arena = arena, .valuation = valuation, .reduct = reduct,
                            .ranking = valuation->ranking, .is_closed = true,
                            .nodes = ARENA_ARRAY(arena, ConeNode, reduct->nodes.count),
                            .has_own_label = ARENA_ARRAY(arena, bool, reduct->ways.count));
    VEC_EACH (const Symbol, atom, atoms) {
        admit(made, reduct_node_of(reduct, *atom), &room);
    }
    for (uint32_t next = 0; next < made->members.count; next++) {
        visit_premises(made, made->members.items[next], &room);
    }
    sort_members(made);
    take_census(made);
    *cone = made;
    return reduct->status;
}
