#include "reduct/compile/clause.h"

static void add_slots(Arena *arena, const Expr *expr, IdVec *slots) {
    if (expr != NULL && (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_LINEAR)) {
        VEC_PUSH(arena, slots, expr->slot);
    }
    for (uint32_t i = 0; expr != NULL && i < expr->argument_count; i++) {
        add_slots(arena, expr->arguments[i], slots);
    }
}

void conjunction_find_slots(Arena *arena, Conjunction *conjunction) {
    IdVec slots = {0};
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        add_slots(arena, conjunct->term, &slots);
        add_slots(arena, conjunct->other, &slots);
        if (conjunct->kind == CONJUNCT_HEAD || conjunct->kind == CONJUNCT_ATOM ||
            conjunct->kind == CONJUNCT_INTERVAL) {
            VEC_PUSH(arena, &slots, conjunct->slot);
        } else if (conjunct->kind == CONJUNCT_AGGREGATE) {
            const Collection *collection = conjunct->collection;
            VEC_APPEND(arena, &slots, collection->input_slots.items, collection->input_slots.count);
            VEC_EACH (const Limit, limit, &collection->limits) {
                add_slots(arena, limit->term, &slots);
            }
        }
    }
    slots.count = ids_sort_unique(slots.items, slots.count);
    conjunction->slots = slots;
}

bool conjunction_has(const Conjunction *conjunction, uint32_t kinds) {
    VEC_EACH (const Conjunct, conjunct, &conjunction->conjuncts) {
        if ((kinds >> conjunct->kind & 1U) != 0) {
            return true;
        }
    }
    return false;
}

Conjunction *conjunction_of_kinds(Arena *arena, const Conjunction *whole, uint32_t kinds) {
    Conjunction *part = ARENA_NEW(arena, Conjunction);
    VEC_APPEND(arena, &part->conjuncts, whole->conjuncts.items, whole->conjuncts.count);
    VEC_FILTER(Conjunct, conjunct, &part->conjuncts, (kinds >> conjunct->kind & 1U) != 0);
    conjunction_find_slots(arena, part);
    return part;
}

Conjunction *conjunction_of(Arena *arena, const Conjunct *conjunct) {
    Conjunction *conjunction =
        ARENA_MAKE(arena, Conjunction, .conjuncts = {ARENA_COPY(arena, conjunct, 1), 1, 1});
    conjunction_find_slots(arena, conjunction);
    return conjunction;
}

Slot clause_parameter(const Clause *clause, Name name) {
    for (uint32_t i = 0; i < clause->parameter_count; i++) {
        if (clause->slot_names.items[clause->step_slot + i] == name) {
            return clause->step_slot + i;
        }
    }
    return NO_ID;
}
