/* Each instance of the conflict gets an atom that waives it, and as few of those as possible are
 * true. Whether that is enough shows whether other conflicts remain. */
#include "models/nearest.h"

static void take_model(Arena *arena, const Ground *ground, const Found *found,
                       const Table *instance_of, Relaxation *relaxation) {
    IdVec open = {0};
    VEC_EACH (const AtomId, atom, &found->atoms) {
        if (table_has(instance_of, *atom)) {
            table_insert(arena, &relaxation->waived, table_get(instance_of, *atom));
        } else {
            VEC_PUSH(arena, &open, *atom);
        }
    }
    relaxation->model = model_of_atoms(arena, ground, &open);
    VEC_APPEND(arena, &relaxation->model->assignment, found->assignment.items,
               found->assignment.count);
}

/* Saying that one instance must go spares the search from refuting the conflict again. */
static Status relax(Arena *arena, Arguer *arguer, const Refutation *conflict, Lit waiver_of_others,
                    bool improves, Relaxation *relaxation) {
    Excerpt *excerpt = excerpt_new(arena_new(arena), arguer_loops(arguer), waiver_of_others);
    WeightedVec waivers = {0};
    Table instance_of = {0};
    VEC_EACH (const InstanceId, instance, &conflict->instances) {
        const Lit waiver = excerpt->waivers[*instance] = excerpt_choice(excerpt);
        VEC_PUSH(excerpt->arena, &waivers, (Weighted){waiver, 1});
        table_put(excerpt->arena, &instance_of, lit_atom(waiver), *instance);
        excerpt_show(excerpt, lit_atom(waiver));
    }
    excerpt_require(excerpt, excerpt_at_least(excerpt, &waivers, 1));
    if (improves) {
        excerpt_minimise(excerpt, 0, &waivers);
    }
    excerpt_show_open_atoms(excerpt);
    Found found;
    TRY(search_run(&arguer->searcher, excerpt, improves ? SEARCH_IMPROVING : SEARCH_ANY,
                   URGENCY_DECIDES, &found));
    if (found.satisfiability == SATISFIABLE) {
        take_model(arena, arguer->ground, &found, &instance_of, relaxation);
    }
    if (waiver_of_others == LIT_FALSE && found.satisfiability != UNSATISFIABLE) {
        relaxation->has_others =
            found.satisfiability == SATISFIABLE ? VERDICT_NO : VERDICT_UNDECIDED;
    }
    arena_free(excerpt->arena);
    return STATUS_OK;
}

/* Where there is no argument, the model is the answer. Else it is brought near if that is cheap,
 * which it is not if a count has to be refuted again. */
static Status relax_nearly(Arena *arena, Arguer *arguer, const Refutation *conflict,
                           Lit waiver_of_others, Relaxation *relaxation) {
    Searcher *searcher = &arguer->searcher;
    const bool improves =
        inference_at(&arguer->inferences, conflict->last)->kind == INFERENCE_SEARCH ||
        ((!conflict->has_count || conflict->is_narrowed) &&
         searcher_afford(searcher, searcher->size));
    TRY(relax(arena, arguer, conflict, waiver_of_others, improves, relaxation));
    const bool is_open =
        waiver_of_others == LIT_TRUE || relaxation->has_others == VERDICT_UNDECIDED;
    if (improves && is_open && relaxation->model == NULL && searcher->effort == EFFORT_FULL) {
        relaxation->has_others =
            waiver_of_others == LIT_FALSE ? VERDICT_YES : relaxation->has_others;
        TRY(relax(arena, arguer, conflict, waiver_of_others, false, relaxation));
    }
    return STATUS_OK;
}

Status nearest_despite(Arena *arena, Arguer *arguer, const Refutation *conflict,
                       Relaxation *relaxation) {
    *relaxation = (Relaxation){.has_others = VERDICT_YES};
    if (!arguer_refutes_without(arguer,
                                (Ids){conflict->instances.items, conflict->instances.count})) {
        TRY(relax_nearly(arena, arguer, conflict, LIT_FALSE, relaxation));
    }
    return relaxation->model != NULL ? STATUS_OK
                                     : relax_nearly(arena, arguer, conflict, LIT_TRUE, relaxation);
}
