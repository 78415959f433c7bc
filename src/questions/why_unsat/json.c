#include "questions/why_unsat/answer.h"
#include "questions/why_unsat/conflict_wording.h"
#include "report/parts/reason_json.h"

static void put_facts(Json *json, const Conflict *conflict) {
    json_begin_array(json, "facts");
    VEC_EACH (const NeededFact, fact, &conflict->facts) {
        json_begin_object(json, NULL);
        json_put_string(json, "atom", fact->atom);
        json_put_string(json, "file", fact->file);
        json_put_number(json, "line", fact->line);
        json_put_bool(json, "decisive", fact->is_decisive);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_bool(json, "facts_minimal", conflict->has_minimal_facts);
}

static void put_violation(Json *json, const Violation *violation, const Reasons *reasons,
                          const StepList *steps) {
    const Symbols *symbols = reasons->world->program->symbols;
    json_begin_object(json, NULL);
    json_put_citation(json, &violation->citation);
    json_put_string(json, "instance", violation->instance);
    json_put_strings(json, "remarks", violation->remarks.items, violation->remarks.count);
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

static StepList steps_of(Arena *arena, const Diagnosis *diagnosis) {
    IdVec roots = {0};
    VEC_EACH (const Violation, violation, &diagnosis->violations) {
        VEC_APPEND(arena, &roots, violation->proofs.items, violation->proofs.count);
    }
    reasons_proof_roots(diagnosis->reasons, arena, &roots);
    return step_list_new(arena, diagnosis->world->proofs, roots.items, roots.count);
}

static void put_nearest(Json *json, const Diagnosis *diagnosis, const Style *style) {
    Arena *scratch = arena_new(json->out->arena);
    const StepList steps = steps_of(scratch, diagnosis);
    json_begin_array(json, "violations");
    VEC_EACH (const Violation, violation, &diagnosis->violations) {
        put_violation(json, violation, diagnosis->reasons, &steps);
    }
    json_end_array(json);
    json_put_reasons(json, diagnosis->reasons, &steps);
    json_put_steps(json, &steps);
    if (style->show_model) {
        json_put_model(json, diagnosis->world->program->symbols, diagnosis->world->model);
    }
    arena_free(scratch);
}

void why_unsat_write_json(Json *json, const void *data, const Style *style) {
    const Diagnosis *diagnosis = data;
    json_put_conflict(json, &diagnosis->conflict);
    put_facts(json, &diagnosis->conflict);
    json_put_bool(json, "nearest", diagnosis->is_nearest);
    if (diagnosis->world != NULL) {
        put_nearest(json, diagnosis, style);
    } else {
        json_put_strings(json, "violations", NULL, 0);
        json_put_strings(json, "steps", NULL, 0);
    }
    json_put_strings(json, "notes", diagnosis->notes.items, diagnosis->notes.count);
}
