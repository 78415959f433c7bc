#include "questions/why_unsat/nearest_model.h"

#include "questions/why_unsat/relaxation.h"

/* Raising a lower bound is quick where few instances are violated, but finds nothing until it ends.
 * Improving a model always has one to show. */
static const char *const STRATEGIES[] = {"--opt-strategy=usc", "--opt-strategy=bb"};

static NearestModel read_model(const Rulebook *book, const Model *model) {
    Symbols *symbols = book->program->symbols;
    const Name violated = symbol_string(symbols, slice_of(VIOLATED));
    NearestModel nearest = {0};
    VEC_EACH (const Symbol, atom, &model->atoms) {
        const Symbol revealed = atom_revealed(symbols, *atom);
        if (revealed != NO_SYMBOL) {
            VEC_PUSH(book->arena, &nearest.model.atoms, revealed);
        } else if (symbol_signature(symbols, *atom).name == violated) {
            VEC_PUSH(book->arena, &nearest.violated, symbol_arguments(symbols, *atom)[0]);
        }
    }
    instance_names_sort(book, &nearest.violated);
    nearest.is_nearest = model->optimality == OPTIMALITY_PROVEN || nearest.violated.count == 1;
    return nearest;
}

Status nearest_model_find(const Rulebook *book, NearestModel *nearest) {
    *nearest = (NearestModel){0};
    Relaxation *relaxation;
    TRY(relaxation_new(book, (RelaxationPlan){.treatment = TREAT_AS_SOFT}, &relaxation));
    for (size_t i = 0; i < COUNT_OF(STRATEGIES) && !nearest->is_nearest; i++) {
        SolveRequest request = {.objective = OBJECTIVE_ADDED};
        VEC_PUSH(book->arena, &request.arguments, STRATEGIES[i]);
        VEC_PUSH(book->arena, &request.arguments, BOUNDED_EFFORT);
        Solution solution;
        TRY(relaxation_solve(relaxation, book->arena, "", request, &solution));
        VEC_EACH (const Model, model, &solution.models) {
            const NearestModel found = read_model(book, model);
            if (nearest->violated.count == 0 || found.violated.count <= nearest->violated.count) {
                *nearest = found;
            }
        }
    }
    return STATUS_OK;
}
