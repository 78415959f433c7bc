#include "questions/why_unsat/answer.h"
#include "report/parts/argument_json.h"
#include "report/parts/deduction_words.h"
#include "report/parts/pitfalls.h"
#include "report/parts/reason_json.h"

static void put_foundation(Json *json, Arena *scratch, const Program *program,
                           const Foundation *foundation) {
    json_begin_array(json, "constants");
    VEC_EACH (const NamedValue, constant, &foundation->constants) {
        json_begin_object(json, NULL);
        json_put_slice(json, "name", symbol_text(program->symbols, constant->name));
        json_put_symbol(json, "value", program->symbols, constant->value);
        json_end_object(json);
    }
    json_end_array(json);
    json_begin_array(json, "facts");
    VEC_EACH (const InputFact, fact, &foundation->facts) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", program->symbols, fact->atom);
        json_put_place(json, place_of_statement(program, fact->statement));
        json_put_bool(json, "decisive", fact->is_decisive);
        json_end_object(json);
    }
    json_end_array(json);
    json_begin_array(json, "ranges");
    VEC_EACH (const Statement *const, range, &foundation->ranges) {
        json_begin_object(json, NULL);
        json_put_place(json, place_of_statement(program, *range));
        json_put_string(json, "rule", cite_statement(scratch, program, *range).rule);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_symbols(json, "absent", program->symbols, foundation->absent.items,
                     foundation->absent.count);
    json_put_numbers(json, "missing", foundation->missing.items, foundation->missing.count);
}

static void put_violation(Json *json, Arena *scratch, const Diagnosis *diagnosis,
                          const Violation *violation, const StepList *steps) {
    const Reasons *reasons = diagnosis->nearest.reasons;
    const Program *program = diagnosis->problem->program;
    const Symbols *symbols = program->symbols;
    const Ground *ground = diagnosis->deductions.background->ground;
    json_begin_object(json, NULL);
    json_put_requirement(json, program, ground_schema(ground, violation->instance));
    json_put_string(json, "instance",
                    cite_instance(scratch, program, ground, violation->instance, NO_SYMBOL).rule);
    json_begin_array(json, "remarks");
    VEC_EACH (const Extent, extent, &violation->givens.extents) {
        const char *words = extent_words(scratch, *extent);
        if (words != NULL) {
            json_put_string(json, NULL, words);
        }
    }
    json_end_array(json);
    json_begin_array(json, "present");
    for (uint32_t i = 0; i < violation->present.count; i++) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", symbols, violation->present.items[i]);
        json_put_step_id(json, "proof", steps, violation->proofs.items[i]);
        json_end_object(json);
    }
    json_end_array(json);
    json_begin_array(json, "missing");
    VEC_EACH (const ReasonId, reason, &violation->missing) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", symbols, reasons->list.items[*reason].atom);
        json_put_number(json, "reason", *reason);
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}

static void put_nearest(Json *json, Arena *scratch, const Diagnosis *diagnosis) {
    const NearestModel *nearest = &diagnosis->nearest;
    IdVec roots = {0};
    VEC_EACH (const Violation, violation, &nearest->violations) {
        VEC_APPEND(scratch, &roots, violation->proofs.items, violation->proofs.count);
    }
    reasons_proof_roots(nearest->reasons, scratch, &roots);
    const StepList steps =
        step_list_new(scratch, nearest->reasons->world->proofs, roots.items, roots.count);
    json_begin_array(json, "violations");
    VEC_EACH (const Violation, violation, &nearest->violations) {
        put_violation(json, scratch, diagnosis, violation, &steps);
    }
    json_end_array(json);
    json_put_reasons(json, nearest->reasons, &steps);
    json_put_steps(json, &steps);
}

void why_unsat_write_json(Json *json, const void *data, const Style *style) {
    const Diagnosis *diagnosis = data;
    Arena *scratch = arena_new(json->out->arena);
    json_put_number(json, "argument", diagnosis->deductions.list.count - 1);
    json_put_deductions(json, &diagnosis->deductions);
    json_put_conflict(json, diagnosis->deductions.background, &diagnosis->conflict);
    json_put_verdict(json, "others", diagnosis->nearest.has_others);
    put_foundation(json, scratch, diagnosis->problem->program, &diagnosis->foundation);
    json_put_bool(json, "facts_minimal", diagnosis->has_minimal_facts);
    json_put_bool(json, "nearest", nearest_model_is_proved(&diagnosis->nearest));
    if (diagnosis->nearest.reasons != NULL) {
        put_nearest(json, scratch, diagnosis);
    } else {
        json_put_strings(json, "violations", NULL, 0);
        json_put_strings(json, "steps", NULL, 0);
    }
    const StringVec notes = diagnosis_notes(scratch, diagnosis);
    json_put_pitfalls(json, "hints", diagnosis->hints);
    json_put_notes_and_model(json, &notes, diagnosis_world(diagnosis), style);
    arena_free(scratch);
}
