#include "standings/agreement.h"

#include "problem/own_models.h"
#include "reduct/reduct.h"

/* Of a comparison: the number of models times that of the atoms. */
enum { MOST_LITERALS = WORK_UNIT };

/* Whether each result that `calls` has is in `others` too, if those have that call at all. */
static bool results_recur(Symbols *symbols, const SymbolVec *calls, const Atoms *others) {
    VEC_EACH (const Symbol, observation, calls) {
        if (signature_equal(symbol_signature(symbols, *observation),
                            observation_signature(symbols, CALL_GAVE, 2)) &&
            !atoms_hold(others, *observation) &&
            atoms_observed(others, CALL_MADE, symbol_arguments(symbols, *observation)[0])) {
            return false;
        }
    }
    return true;
}

/* It has every fact, and no impossible atom. */
static bool fits_background(const Ground *ground, const Model *model) {
    uint32_t facts = 0;
    VEC_EACH (const Symbol, atom, &model->atoms) {
        const Lit lit = ground_lit_of(ground, *atom);
        if (lit == LIT_FALSE) {
            return false;
        }
        facts += lit == LIT_TRUE;
    }
    return facts == ground->fact_count;
}

bool grounded_fits_model(const Grounded *grounded, const World *world, const Knowledge *knowledge) {
    const Ground *ground = grounded->arguer->ground;
    const Prover *prover = &grounded->arguer->prover;
    bool fits = (knowledge == NULL || prover->contradiction == NO_ID) &&
                fits_background(ground, world->model) &&
                results_recur(ground->symbols, &ground->aspif.calls, world->reduct->atoms) &&
                results_recur(ground->symbols, &world->model->observations,
                              grounded->background->matcher->atoms);
    for (AtomId atom = 0; fits && knowledge != NULL && atom < ground->aspif.atom_count; atom++) {
        const Truth truth =
            ground->kinds[atom] == ATOM_OPEN
                ? signal_truth(prover->propagator, prover->propagator->circuit->signals[atom])
                : TRUTH_UNKNOWN;
        fits = truth == TRUTH_UNKNOWN || truth == knowledge->truths[atom];
    }
    return fits;
}

/* A new atom that is true in just that model. */
static Lit recognise(Excerpt *excerpt, const Ground *ground, const Model *model) {
    const Knowledge knowledge = knowledge_of_model(excerpt->arena, ground, model);
    IdVec lits = {0};
    for (AtomId atom = 0; atom < ground->aspif.atom_count; atom++) {
        if (ground->kinds[atom] == ATOM_OPEN && !table_has(&ground->theory_tests, atom)) {
            VEC_PUSH(excerpt->arena, &lits, lit_of(atom, knowledge.truths[atom] == TRUTH_TRUE));
        }
    }
    return excerpt_count(excerpt, (Ids){lits.items, lits.count}, lits.count);
}

/* Each of the models must be possible in the grounding, and no other. */
static Status compare(Arena *arena, Arguer *arguer, const ModelVec *models, Verdict *verdict) {
    const Ground *ground = arguer->ground;
    Excerpt *excerpt = excerpt_new(arena, arguer_loops(arguer), LIT_FALSE);
    for (InstanceId id = 0; id < ground->aspif.instances.count; id++) {
        if (ground_schema(ground, id)->kind == SCHEMA_ASSUMPTION) {
            excerpt->waivers[id] = LIT_TRUE;
        }
    }
    *verdict = VERDICT_NO;
    IdVec misses = {0};
    VEC_EACH (const Model, model, models) {
        if (!fits_background(ground, model)) {
            return STATUS_OK;
        }
        const Lit match = recognise(excerpt, ground, model);
        excerpt_show(excerpt, lit_atom(match));
        VEC_PUSH(arena, &misses, lit_not(match));
    }
    const AtomId other =
        lit_atom(excerpt_count(excerpt, (Ids){misses.items, misses.count}, misses.count));
    excerpt_show(excerpt, other);
    Found found;
    TRY(search_run(&arguer->searcher, excerpt, SEARCH_POSSIBLE, URGENCY_DECIDES, &found));
    if (!ids_contain(found.atoms.items, found.atoms.count, other)) {
        *verdict = !found.is_complete                  ? VERDICT_UNDECIDED
                   : found.atoms.count == misses.count ? VERDICT_YES
                                                       : VERDICT_NO;
    }
    return STATUS_OK;
}

Status grounded_has_same_models(Problem *problem, const Grounded *grounded, Verdict *verdict) {
    *verdict = VERDICT_YES;
    if (program_fragile_statement(problem->program) == NULL) {
        return STATUS_OK;
    }
    Arena *scratch = arena_new(problem->arena);
    Solution solution;
    TRY(own_models_list(problem, scratch, NULL, OBJECTIVE_NONE, &solution));
    *verdict = VERDICT_UNDECIDED;
    if (solution.exhausted &&
        solution.models.count <= MOST_LITERALS / grounded->arguer->ground->aspif.atom_count + 1) {
        TRY(compare(scratch, grounded->arguer, &solution.models, verdict));
    }
    arena_free(scratch);
    return STATUS_OK;
}
