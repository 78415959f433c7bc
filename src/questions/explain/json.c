#include "questions/explain/answer.h"
#include "report/parts/argument_json.h"
#include "report/parts/closest_rows.h"
#include "report/parts/findings.h"
#include "report/parts/pitfalls.h"
#include "report/parts/proof_json.h"
#include "report/parts/reason_json.h"

static void put_together(Json *json, Arena *scratch, const Explanation *explanation,
                         const StepList *steps) {
    const Together *together = explanation->together;
    const Program *program = explanation->world->program;
    const SymbolVec *absent = &together->instance.absent;
    json_begin_object(json, "conjunction");
    json_put_string(json, "instance", explain_conjunction_words(scratch, explanation));
    if (!together->is_in_candidate) {
        json_put_closest(json, program, &together->closest);
    }
    json_put_symbols(json, "absent", program->symbols, absent->items, absent->count);
    if (together->reasons != NULL) {
        json_put_reasons(json, together->reasons, steps);
    }
    json_end_object(json);
}

void explain_write_json(Json *json, const void *data, const Style *style) {
    const Explanation *explanation = data;
    const Proofs *proofs = explanation->world->proofs;
    Arena *scratch = arena_new(json->out->arena);
    const StepList list = step_list_of_explanation(scratch, explanation);
    json_begin_array(json, "explanations");
    const Standings *standings = explanation->standings;
    for (uint32_t i = 0; i < explanation->atoms.count; i++) {
        json_begin_object(json, NULL);
        json_put_atom_causes(json, proofs->causes, &explanation->atoms.items[i], &list);
        json_put_standing(json, proofs->program->symbols,
                          standings != NULL ? &standings->list.items[i] : NULL);
        json_end_object(json);
    }
    json_end_array(json);
    if (explanation->together != NULL) {
        put_together(json, scratch, explanation, &list);
    }
    json_put_deductions(json, standings != NULL ? &standings->deductions : &(Deductions){0});
    json_put_steps(json, &list);
    json_put_findings(json, proofs->program, &explanation->findings);
    json_put_pitfalls(json, "hints", explanation->hints);
    json_put_notes_and_model(json, &explanation->notes, explanation->world, style);
    arena_free(scratch);
}
