/* Models that #show prints alike. */
#include "problem/universe.h"
#include "questions/solve/answer.h"

/* What clingo would print, as a set. Each term is in a tuple of its own. */
static SymbolVec printed_terms(Arena *arena, const Explanation *explanation) {
    const Program *program = explanation->world->program;
    SymbolVec printed = {0};
    VEC_RESERVE(arena, &printed, 1);
    VEC_EACH (const Symbol, atom, &explanation->world->model->atoms) {
        if (signatures_contain(&program->shown, symbol_signature(program->symbols, *atom))) {
            VEC_PUSH(arena, &printed, symbol_tuple(program->symbols, atom, 1));
        }
    }
    Universe *universe = universe_of_world(explanation->world->arena, explanation->world);
    ClauseVec clauses = {0};
    VEC_EACH (const ShownTerm, shown, &program->shown_terms) {
        const Statement *statement = &program->statements.items[shown->statement];
        if (universe_covers(universe, statement)) {
            universe_compile_tuple(universe, statement, &(Element){.tuple = {&shown->term, 1}},
                                   &clauses);
        }
    }
    VEC_EACH (const Clause *const, clause, &clauses) {
        Instances instances = instances_begin(universe, *clause, NULL);
        while (instances_next(&instances)) {
            VEC_PUSH(arena, &printed, instances.bindings[(*clause)->head_slot]);
        }
    }
    printed.count = ids_sort_unique(printed.items, printed.count);
    return printed;
}

static void add_differences(Arena *arena, const Explanation *own, const Explanation *other,
                            HiddenDifference sort, Lookalike *pair) {
    VEC_EACH (const AtomCauses, atom, &own->atoms) {
        const Step *step = &own->world->proofs->steps.items[atom->causes[0].proof];
        if ((step->kind >= STEP_CHOICE) == sort.is_chosen &&
            !world_holds(other->world, atom->atom)) {
            sort.atom = atom->atom;
            sort.statement = step_statement(own->world->proofs, step);
            VEC_PUSH(arena, &pair->differences, sort);
        }
    }
}

static Lookalike compare(Arena *arena, const ExplanationVec *models, uint32_t earlier,
                         uint32_t later) {
    Lookalike pair = {earlier, later, {0}};
    const Explanation *const both[] = {&models->items[earlier], &models->items[later]};
    for (uint32_t sort = 0; sort < 4; sort++) {
        const HiddenDifference wanted = {.is_in_later = sort % 2 == 1, .is_chosen = sort < 2};
        add_differences(arena, both[wanted.is_in_later], both[!wanted.is_in_later], wanted, &pair);
    }
    return pair;
}

LookalikeVec find_lookalike_models(Arena *arena, const ExplanationVec *models) {
    LookalikeVec pairs = {0};
    if (models->count < 2 || !models->items[0].world->program->hides_atoms) {
        return pairs;
    }
    Arena *scratch = arena_new(arena);
    SymbolVec *printed = ARENA_ARRAY(scratch, SymbolVec, models->count);
    Table firsts = {0};
    for (uint32_t later = 0; later < models->count; later++) {
        const SymbolVec own = printed[later] = printed_terms(scratch, &models->items[later]);
        TableProbe probe = table_probe(&firsts, hash_ids(0, own.items, own.count));
        uint32_t earlier;
        bool is_known = false;
        while (!is_known && table_next(&probe, &earlier)) {
            is_known = printed[earlier].count == own.count &&
                       ids_equal(printed[earlier].items, own.items, own.count);
        }
        if (is_known) {
            VEC_PUSH(arena, &pairs, compare(arena, models, earlier, later));
        } else {
            table_add(scratch, &firsts, probe.hash, later);
        }
    }
    arena_free(scratch);
    return pairs;
}
