#include "problem/world.h"

#include "algebra/order.h"
#include "base/symbol_order.h"
#include "causal/cone/absorber.h"
#include "causal/valuation.h"
#include "proof/extract.h"

World *world_new(Arena *arena, Diagnostics *diagnostics, const Program *program, const Model *model,
                 const LabelOptions *labels, CauseStore *causes) {
    guard_enter_stage(arena_guard(arena), "indexing");
    World *world = ARENA_MAKE(arena, World, .arena = arena, .diagnostics = diagnostics,
                              .program = program, .model = model);
    world->causes = causes != NULL ? causes : cause_store_new(arena, program->symbols);
    world->reduct = reduct_new(arena, diagnostics, program, model, labels, world->causes);
    world->valuation = valuation_new(arena, world->reduct);
    world->proofs = proofs_new(arena, world->valuation->derivations, diagnostics);
    return world;
}

bool world_holds(const World *world, Symbol atom) {
    return atoms_hold(world->reduct->atoms, atom);
}

static bool select_sorted(const World *world, const Query *query, Arena *arena, SymbolVec *atoms) {
    const uint32_t before = atoms->count;
    const bool is_safe = query_select(query, arena, atoms);
    if (atoms->count > before) {
        Symbol *selected = atoms->items + before;
        atoms->count = before + ids_sort_unique(selected, atoms->count - before);
        symbols_sort_by_name(world->program->symbols, selected, atoms->count - before);
    }
    return is_safe;
}

Status world_match(World *world, const Term *pattern, Arena *arena, SymbolVec *atoms) {
    const Query query = query_of_pattern(world->reduct->rules, pattern);
    if (!select_sorted(world, &query, arena, atoms)) {
        return FAIL(world->diagnostics, STATUS_BAD_INPUT,
                    sources_locate(world->program->sources, pattern->span),
                    "a variable in this pattern cannot be bound by matching; give it an argument "
                    "of its own");
    }
    return STATUS_OK;
}

void world_shown_atoms(World *world, Arena *arena, SymbolVec *atoms) {
    const Query query = query_of_annotations(world->reduct->rules, ANNOTATION_SHOW_TRACE);
    select_sorted(world, &query, arena, atoms);
}

static Status prove(World *world, Symbol atom, const AtomValue *value, AtomCauses *explained) {
    ProvedCause *causes = ARENA_ARRAY(world->arena, ProvedCause, value->causes.count);
    for (uint32_t i = 0; i < value->causes.count; i++) {
        TRY(proofs_add(world->proofs, value->causes.items[i].proof, &causes[i].proof));
        VEC_PUSH(world->arena, &world->roots, causes[i].proof);
        causes[i].cause = world->proofs->steps.items[causes[i].proof].cause;
        causes[i].minimal = value->causes.items[i].is_minimal;
    }
    *explained = (AtomCauses){atom, causes, value->causes.count, value->complete, value->has_more};
    return STATUS_OK;
}

Status world_explain(World *world, const Symbol *atoms, uint32_t count, uint32_t most_causes,
                     AtomCausesVec *explained) {
    *explained = (AtomCausesVec){0};
    VEC_EXTEND(world->arena, explained, count);
    Arena *scratch = arena_new(world->arena);
    AtomValue *values = ARENA_ARRAY(scratch, AtomValue, count);
    /* A caller may go on afterwards, in its own stage. */
    const char *stage = arena_guard(scratch)->activity.stage;
    guard_enter_stage(arena_guard(scratch), "finding causes");
    for (uint32_t i = 0; i < count; i++) {
        TRY(valuation_of(world->valuation, atoms[i], most_causes, scratch, &values[i]));
    }
    guard_enter_stage(arena_guard(scratch), "checking proofs");
    for (uint32_t i = 0; i < count; i++) {
        TRY(prove(world, atoms[i], &values[i], &explained->items[i]));
    }
    guard_enter_stage(arena_guard(scratch), stage);
    arena_free(scratch);
    return STATUS_OK;
}

Verdict world_value_covers(World *world, const AtomCauses *value, Cause cause, Budget *budget) {
    for (uint32_t i = 0; i < value->cause_count; i++) {
        const Verdict verdict = cause_absorbs(world->causes, value->causes[i].cause, cause, budget);
        if (verdict != VERDICT_NO) {
            return verdict;
        }
    }
    DerivationId absorber;
    return value->complete
               ? VERDICT_NO
               : find_absorber(world->valuation, reduct_node_of(world->reduct, value->atom), cause,
                               (Removal){0}, budget, &absorber);
}
