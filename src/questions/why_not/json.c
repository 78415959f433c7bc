#include "questions/why_not/answer.h"
#include "questions/why_unsat/conflict_wording.h"
#include "report/parts/reason_json.h"

static void put_nearest_model(Json *json, const Symbols *symbols, const Prospect *prospect) {
    json_put_symbols(json, "add", symbols, prospect->gained.items, prospect->gained.count);
    json_put_symbols(json, "drop", symbols, prospect->lost.items, prospect->lost.count);
    json_put_bool(json, "fewest", prospect->is_fewest);
    if (prospect->best != NULL) {
        json_put_costs(json, prospect->best);
    }
}

static void put_absence(Json *json, const Symbols *symbols, const Absence *absence) {
    json_begin_object(json, NULL);
    json_put_string(json, "atom", absence->text);
    json_begin_array(json, "reasons");
    VEC_EACH (const ReasonId, reason, &absence->reasons) {
        json_put_number(json, NULL, *reason);
    }
    json_end_array(json);
    json_put_verdict(json, "possible", absence->prospect.possible);
    if (absence->prospect.possible == VERDICT_YES) {
        put_nearest_model(json, symbols, &absence->prospect);
    } else if (absence->prospect.possible == VERDICT_NO) {
        json_put_conflict(json, &absence->prospect.conflict);
    }
    json_end_object(json);
}

void why_not_write_json(Json *json, const void *data, const Style *style) {
    const WhyNot *answer = data;
    Arena *scratch = arena_new(json->out->arena);
    const World *world = answer->reasons->world;
    IdVec roots = {0};
    reasons_proof_roots(answer->reasons, scratch, &roots);
    const StepList steps = step_list_new(scratch, world->proofs, roots.items, roots.count);
    json_put_verdict(json, "possible", answer->absences.items[0].prospect.possible);
    json_begin_array(json, "goals");
    VEC_EACH (const Absence, absence, &answer->absences) {
        put_absence(json, world->program->symbols, absence);
    }
    json_end_array(json);
    json_put_reasons(json, answer->reasons, &steps);
    json_put_steps(json, &steps);
    json_put_notes_and_model(json, &answer->notes, world, style);
    arena_free(scratch);
}
