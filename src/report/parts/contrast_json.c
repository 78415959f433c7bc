#include "report/parts/bill_words.h"
#include "report/parts/contrast.h"
#include "report/parts/reason_json.h"

static void put_answer(Json *json, const char *key, const Symbols *symbols, const Specimen *only) {
    if (only == NULL) {
        json_put_null(json, key);
    } else {
        json_put_symbols(json, key, symbols, only->shown.items, only->shown.count);
    }
}

static void put_version(Json *json, const VersionComparison *comparison, VersionSide side) {
    const Version *version = comparison->versions[side];
    json_begin_object(json, side_name(side));
    json_put_verdict(json, "covered", comparison->is_covered[side]);
    json_put_verdict(json, "satisfiable",
                     version->satisfiability == SATISFIABLE ? VERDICT_YES
                     : version->satisfiability == UNSATISFIABLE && !version->is_given_up
                         ? VERDICT_NO
                         : VERDICT_UNDECIDED);
    if (version->first != NULL) {
        json_begin_array(json, "levels");
        VEC_EACH (const Price, price, &version->first->prices) {
            json_begin_object(json, NULL);
            json_put_number(json, "priority", price->priority);
            json_put_number(json, "total", price->total);
            json_end_object(json);
        }
        json_end_array(json);
    } else {
        json_put_null(json, "levels");
    }
    if (version->problem->program->is_incremental) {
        json_put_number(json, "horizon", problem_horizon(version->problem));
    } else {
        json_put_null(json, "horizon");
    }
    json_end_object(json);
}

static void put_change(Json *json, Arena *scratch, const Contrast *contrast,
                       StatementChange change) {
    for (VersionSide side = 0; side < SIDE_COUNT; side++) {
        const Program *program = contrast->changes.programs[side];
        const Statement *statement = change.statements[side];
        if (statement == NULL || statement->index == NO_ID) {
            json_put_null(json, side_name(side));
            continue;
        }
        json_begin_object(json, side_name(side));
        json_put_place(json, place_of_statement(program, statement));
        json_put_string(json, "rule", cite_statement(scratch, program, statement).rule);
        json_end_object(json);
    }
}

static void put_derivations(Json *json, Arena *scratch, const Contrast *contrast) {
    const Parting *first = &contrast->first;
    const IdVec *roots = &contrast->proofs[first->side];
    const StepList steps =
        step_list_new(scratch, contrast->worlds[first->side]->proofs, roots->items, roots->count);
    json_begin_array(json, "proofs");
    VEC_EACH (const StepId, root, roots) {
        json_put_step_id(json, NULL, &steps, *root);
    }
    json_end_array(json);
    json_put_steps(json, &steps);
    if (contrast->reasons == NULL) {
        return;
    }
    IdVec evidence = {0};
    reasons_proof_roots(contrast->reasons, scratch, &evidence);
    const StepList others =
        step_list_new(scratch, contrast->reasons->world->proofs, evidence.items, evidence.count);
    json_begin_object(json, "absence");
    json_put_reasons(json, contrast->reasons, &others);
    json_put_steps(json, &others);
    json_end_object(json);
}

static void put_parting(Json *json, Arena *scratch, const Contrast *contrast) {
    static const char *const KINDS[] = {[PARTING_ATOM] = "atom",
                                        [PARTING_REQUIREMENT] = "requirement",
                                        [PARTING_COST] = "cost",
                                        [PARTING_SHOW] = "show"};
    const Parting *first = &contrast->first;
    const Symbols *symbols = contrast->changes.programs[SIDE_NEW]->symbols;
    json_begin_object(json, "first");
    json_put_string(json, "kind", KINDS[first->kind]);
    json_put_string(json, "answer", side_name(contrast->side));
    json_put_string(json, "version", side_name(first->side));
    if (first->kind == PARTING_COST) {
        json_put_string(json, "tuple", tuple_words(scratch, symbols, first->symbol));
    } else if (first->kind != PARTING_REQUIREMENT) {
        json_put_symbol(json, "atom", symbols, first->symbol);
    }
    put_change(json, scratch, contrast, contrast->lines);
    json_put_bool(json, "nearest", !contrast->is_partial);
    put_derivations(json, scratch, contrast);
    json_end_object(json);
}

void json_put_contrast(Json *json, const Contrast *contrast) {
    const VersionComparison *comparison = contrast->comparison;
    const Symbols *symbols = contrast->changes.programs[SIDE_NEW]->symbols;
    Arena *scratch = arena_new(json->out->arena);
    json_put_verdict(json, "same", comparison->same);
    put_answer(json, "lost", symbols, comparison->only[SIDE_OLD]);
    put_answer(json, "gained", symbols, comparison->only[SIDE_NEW]);
    put_version(json, comparison, SIDE_OLD);
    put_version(json, comparison, SIDE_NEW);
    if (contrast->first.kind != PARTING_NONE) {
        put_parting(json, scratch, contrast);
    } else {
        json_put_null(json, "first");
    }
    json_begin_array(json, "changes");
    VEC_EACH (const StatementChange, change, &contrast->changes.list) {
        json_begin_object(json, NULL);
        put_change(json, scratch, contrast, *change);
        json_end_object(json);
    }
    json_end_array(json);
    arena_free(scratch);
}
