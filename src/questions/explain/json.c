#include "questions/explain/answer.h"
#include "report/parts/findings.h"
#include "report/parts/proof_json.h"

void explain_write_json(Json *json, const void *data, const Style *style) {
    const Explanation *explanation = data;
    const Proofs *proofs = explanation->proofs;
    Arena *scratch = arena_new(json->out->arena);
    const StepList list = step_list_of_explanation(scratch, explanation);
    json_begin_array(json, "explanations");
    VEC_EACH (const AtomCauses, atom, &explanation->atoms) {
        json_put_atom_causes(json, NULL, proofs->causes, atom, &list);
    }
    json_end_array(json);
    json_put_steps(json, &list);
    json_put_findings(json, proofs->program, &explanation->findings);
    json_put_notes_and_model(json, &explanation->notes, explanation->world, style);
    arena_free(scratch);
}
