#include "causal/variants.h"

#include "base/heap.h"

enum { STEPS_PER_DERIVATION = 4, MIXES_PER_VARIANT = 8 };

typedef enum {
    CHANGE_WAY,   /* `choice` is another way, or the same with another cause of its label */
    CHANGE_TUPLE, /* `choice` is the position of a tuple to bring in */
    CHANGE_MIX,   /* `choice` is a derivation of which only one child differs */
} ChangeKind;

typedef struct {
    ChangeKind kind;
    uint32_t part, choice, label;
} Swap;

struct Variants {
    Arena *arena;
    Derivations *derivations;
    Reduct *reduct;
    const Ranking *ranking;
    IdVec accepted;
    uint32_t bases_used;
    Table given; /* every proof returned or accepted */

    IdVec parts;   /* of the accepted proof being changed; children first */
    IdVec part_of; /* by derivation */
    VEC(Swap) changes;
    Heap queue; /* of changes */

    IdVec images; /* by part: what the current change makes of it */
    Table seen;
    IdVec stack, positions, children;
};

Variants *variants_new(Arena *arena, Derivations *derivations, DerivationId original) {
    Variants *variants = ARENA_MAKE(arena, Variants, .arena = arena, .derivations = derivations,
                                    .reduct = derivations->reduct, .ranking = derivations->ranking);
    variants_accept(variants, original);
    return variants;
}

void variants_accept(Variants *variants, DerivationId proof) {
    VEC_PUSH(variants->arena, &variants->accepted, proof);
    table_insert(variants->arena, &variants->given, proof);
}

static Derivation part_at(const Variants *variants, uint32_t part) {
    return *derivation_at(variants->derivations, variants->parts.items[part]);
}

static uint32_t child_part(const Variants *variants, uint32_t part, uint32_t child) {
    const DerivationId *children =
        derivation_children(variants->derivations, variants->parts.items[part]);
    return variants->part_of.items[children[child]];
}

/* Changes are ranked by the height of the proof that they give, then by the size that they add. */
static void queue_change(Variants *variants, Swap change, ProofSize replacement, uint32_t depth) {
    const ProofSize replaced = part_at(variants, change.part).extent;
    const ProofSize whole = part_at(variants, variants->parts.count - 1).extent;
    const ProofSize expected = {
        .height =
            depth + replacement.height > whole.height ? depth + replacement.height : whole.height,
        .size = replacement.size > replaced.size ? replacement.size - replaced.size : 0};
    heap_push(variants->arena, &variants->queue,
              (HeapEntry){proof_size_key(expected), variants->changes.count});
    VEC_PUSH(variants->arena, &variants->changes, change);
}

static void queue_other_ways(Variants *variants, uint32_t part, uint32_t depth) {
    Reduct *reduct = variants->reduct;
    const Derivation used = part_at(variants, part);
    const Node *node = reduct_node(reduct, reduct_way(reduct, used.way)->head);
    for (WayId way = node->first_way; way < node->first_way + node->way_count; way++) {
        const uint32_t label_count =
            reduct_way(reduct, way)->is_dormant ? 0 : reduct_label_count(reduct, way);
        for (uint32_t label = way == used.way; label < label_count; label++) {
            ProofSize extent = {0};
            for (uint32_t i = 0; i < reduct_way(reduct, way)->premise_count; i++) {
                const NodeId premise = reduct_premises(reduct, way)[i];
                extent = proof_size_beside(extent, rank_of(variants->ranking, premise)->extent);
            }
            queue_change(variants, (Swap){CHANGE_WAY, part, way, label},
                         extent_above(extent, node->kind), depth);
        }
    }
}

/* Sets `variants->children` to the derivation of each premise of a quorum, or NO_ID if not taken.
 */
static void spread_tuples(Variants *variants, uint32_t part) {
    const Derivation used = part_at(variants, part);
    const DerivationId *taken =
        derivation_children(variants->derivations, variants->parts.items[part]);
    const NodeId *premises = reduct_premises(variants->reduct, used.way);
    variants->children.count = 0;
    for (uint32_t i = 0, next = 0; i < reduct_way(variants->reduct, used.way)->premise_count; i++) {
        const bool is_taken = next < used.child_count &&
                              derivation_node(variants->derivations, taken[next]) == premises[i];
        VEC_PUSH(variants->arena, &variants->children, is_taken ? taken[next++] : NO_ID);
    }
}

static void queue_other_tuples(Variants *variants, uint32_t part, uint32_t depth) {
    const NodeId *premises = reduct_premises(variants->reduct, part_at(variants, part).way);
    spread_tuples(variants, part);
    for (uint32_t i = 0; i < variants->children.count; i++) {
        if (variants->children.items[i] == NO_ID) {
            queue_change(variants, (Swap){CHANGE_TUPLE, part, i, 0},
                         rank_of(variants->ranking, premises[i])->extent, depth);
        }
    }
}

/* Lays out the next accepted proof and queues its changes, those nearest the root first. A node
 * that already departs from its best way was tried in all its ways when it first departed. */
static void open_base(Variants *variants, Budget *budget) {
    Arena *arena = variants->arena;
    IdVec *parts = &variants->parts;
    parts->count = 0;
    variants->changes.count = 0;
    derivation_walk(variants->derivations, variants->accepted.items[variants->bases_used++], arena,
                    parts);
    VEC_EXTEND(arena, &variants->part_of, variants->derivations->all.count);
    for (uint32_t part = 0; part < parts->count; part++) {
        variants->part_of.items[parts->items[part]] = part;
    }
    IdVec *depths = &variants->stack;
    depths->count = 0;
    VEC_EXTEND(arena, depths, parts->count);
    for (uint32_t part = parts->count; part-- > 0;) {
        const Derivation used = part_at(variants, part);
        const NodeId node = reduct_way(variants->reduct, used.way)->head;
        const NodeKind kind = reduct_node(variants->reduct, node)->kind;
        const uint32_t depth = depths->items[part];
        for (uint32_t i = 0; i < used.child_count; i++) {
            uint32_t *below = &depths->items[child_part(variants, part, i)];
            *below = *below > depth + (kind == NODE_ATOM) ? *below : depth + (kind == NODE_ATOM);
        }
        if (kind == NODE_QUORUM) {
            queue_other_tuples(variants, part, depth);
        } else if (variants->bases_used == 1 ||
                   used.way == rank_of(variants->ranking, node)->best) {
            queue_other_ways(variants, part, depth);
        }
    }
    budget_spend(budget, (int64_t)parts->count + variants->changes.count);
}

/* Whether the lowest proof of `premise` goes through `node`, so that using it would be circular. */
static bool depends_on(Variants *variants, NodeId premise, NodeId node, Budget *budget) {
    Derivations *derivations = variants->derivations;
    const uint32_t order = rank_of(variants->ranking, node)->order;
    IdVec *stack = &variants->stack;
    table_clear(variants->arena, &variants->seen);
    stack->count = 0;
    VEC_PUSH(variants->arena, stack, derivation_lowest(derivations, premise));
    while (stack->count > 0) {
        const DerivationId top = VEC_POP(stack);
        const uint32_t reached =
            rank_of(variants->ranking, derivation_node(derivations, top))->order;
        if (reached == order) {
            return true;
        }
        if (reached > order && table_insert(variants->arena, &variants->seen, top)) {
            const uint32_t count = derivation_at(derivations, top)->child_count;
            VEC_APPEND(variants->arena, stack, derivation_children(derivations, top), count);
            budget_spend(budget, count);
        }
    }
    return false;
}

static DerivationId with_way(Variants *variants, Swap change, Budget *budget) {
    Reduct *reduct = variants->reduct;
    const Way way = *reduct_way(reduct, change.choice);
    IdVec *children = &variants->children;
    children->count = 0;
    for (uint32_t i = 0; i < way.premise_count; i++) {
        const NodeId premise = reduct_premises(reduct, change.choice)[i];
        if (depends_on(variants, premise, way.head, budget)) {
            return NO_ID;
        }
        VEC_PUSH(variants->arena, children, derivation_lowest(variants->derivations, premise));
    }
    const Cause label = reduct_label(reduct, change.choice, change.label);
    return derivation_make(variants->derivations, change.choice, label, children->items,
                           children->count);
}

static DerivationId with_tuple(Variants *variants, Swap change, Budget *budget) {
    const WayId way = part_at(variants, change.part).way;
    const NodeId tuple = reduct_premises(variants->reduct, way)[change.choice];
    if (depends_on(variants, tuple, reduct_way(variants->reduct, way)->head, budget)) {
        return NO_ID;
    }
    IdVec *children = &variants->children;
    IdVec *positions = &variants->positions;
    spread_tuples(variants, change.part);
    budget_spend(budget, children->count);
    positions->count = 0;
    VEC_PUSH(variants->arena, positions, change.choice); /* first, so that it is trimmed last */
    for (uint32_t i = 0; i < children->count; i++) {
        if (children->items[i] != NO_ID) {
            VEC_PUSH(variants->arena, positions, i);
        }
    }
    children->items[change.choice] = derivation_lowest(variants->derivations, tuple);
    quorum_trim(reduct_quorum(variants->reduct, way), positions);
    VEC_EACH (uint32_t, entry, positions) {
        *entry = children->items[*entry];
    }
    return derivation_make(variants->derivations, way, CAUSE_ONE, positions->items,
                           positions->count);
}

/* The part with its children's images, or only with that of the last child to have changed.
 * Stores how many have changed. */
static DerivationId rebuild_part(Variants *variants, uint32_t part, bool only_last,
                                 uint32_t *changed) {
    const Derivation old = part_at(variants, part);
    IdVec *children = &variants->children;
    children->count = 0;
    VEC_APPEND(variants->arena, children,
               derivation_children(variants->derivations, variants->parts.items[part]),
               old.child_count);
    *changed = 0;
    for (uint32_t i = old.child_count; i-- > 0;) {
        const DerivationId image = variants->images.items[child_part(variants, part, i)];
        if (image != children->items[i] && (++*changed == 1 || !only_last)) {
            children->items[i] = image;
        }
    }
    return *changed == 0 ? variants->parts.items[part]
                         : derivation_make(variants->derivations, old.way, old.label,
                                           children->items, children->count);
}

/* Puts `replacement` in the place of a part. Where the change reaches a step by several premises,
 * making it in just one gives another proof; the topmost of those are queued behind all else. */
static DerivationId rebuild(Variants *variants, Swap change, DerivationId replacement,
                            Budget *budget) {
    IdVec *images = &variants->images;
    IdVec *joins = &variants->positions;
    uint32_t changed;
    images->count = 0;
    joins->count = 0;
    VEC_APPEND(variants->arena, images, variants->parts.items, variants->parts.count);
    images->items[change.part] = replacement;
    for (uint32_t part = change.part + 1; part < images->count; part++) {
        images->items[part] = rebuild_part(variants, part, false, &changed);
        budget_spend(budget, changed > 0 ? STEPS_PER_DERIVATION + changed : 1);
        if (changed > 1) {
            VEC_PUSH(variants->arena, joins, part);
        }
    }
    for (uint32_t i = 0; i < MIXES_PER_VARIANT && joins->count > 0; i++) {
        const uint32_t join = VEC_POP(joins);
        const Swap mix = {CHANGE_MIX, join, rebuild_part(variants, join, true, &changed), 0};
        heap_push(variants->arena, &variants->queue,
                  (HeapEntry){UINT64_MAX, variants->changes.count});
        VEC_PUSH(variants->arena, &variants->changes, mix);
    }
    return VEC_LAST(images);
}

static bool is_uniform(Variants *variants, Swap change, DerivationId proof, Budget *budget) {
    if (change.kind == CHANGE_MIX) {
        return false;
    }
    const NodeId root = derivation_node(variants->derivations, proof);
    if (VEC_LAST(&variants->parts) == derivation_lowest(variants->derivations, root)) {
        return true;
    }
    variants->stack.count = 0;
    budget_spend(budget, variants->parts.count);
    return derivation_walk(variants->derivations, proof, variants->arena, &variants->stack);
}

bool variants_next(Variants *variants, Budget *budget, Alternative *variant) {
    while (budget_spend(budget, 1)) {
        if (variants->queue.count == 0) {
            if (variants->bases_used == variants->accepted.count) {
                return false;
            }
            open_base(variants, budget);
            continue;
        }
        const Swap change = variants->changes.items[heap_pop(&variants->queue).id];
        const DerivationId replacement = change.kind == CHANGE_MIX ? change.choice
                                         : change.kind == CHANGE_WAY
                                             ? with_way(variants, change, budget)
                                             : with_tuple(variants, change, budget);
        if (replacement == NO_ID || replacement == variants->parts.items[change.part]) {
            continue;
        }
        const DerivationId proof = rebuild(variants, change, replacement, budget);
        if (table_insert(variants->arena, &variants->given, proof)) {
            *variant = (Alternative){proof, is_uniform(variants, change, proof, budget),
                                     variants->parts.count};
            return true;
        }
    }
    return false;
}
