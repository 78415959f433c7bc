#include "report/parts/reason_json.h"
#include "report/parts/reason_words.h"
#include "report/parts/rejection.h"

static void put_instance(Json *json, Arena *scratch, const Program *program,
                         const BrokenInstance *broken) {
    json_put_place(json, place_of_statement(program, broken->statement));
    json_put_string(json, "instance", broken_instance_words(scratch, program, broken));
}

static void put_divergence(Json *json, Arena *scratch, const Rejection *rejection,
                           const StepList *steps) {
    const Program *program = rejection->candidate.world->program;
    json_begin_object(json, "divergence");
    json_put_string(json, "kind", divergence_name(rejection->kind));
    json_put_symbol(json, "atom", program->symbols, rejection->listed);
    if (rejection->time != NO_TIME) {
        json_put_number(json, "step", rejection->time);
    }
    if (rejection->kind == DIVERGENCE_BROKEN) {
        put_instance(json, scratch, program, &rejection->candidate.broken.items[0].first);
    }
    json_begin_array(json, "remarks");
    VEC_EACH (const Blocker, blocker, &rejection->aggregates) {
        json_put_string(json, NULL,
                        string_format(scratch, "%s %s", blocker->literal,
                                      blocker_verdict(scratch, program, blocker)));
    }
    json_end_array(json);
    json_begin_array(json, "proofs");
    VEC_EACH (const StepId, proof, &rejection->proofs) {
        json_put_step_id(json, NULL, steps, *proof);
    }
    json_end_array(json);
    json_begin_array(json, "missing");
    VEC_EACH (const ReasonId, reason, &rejection->missing) {
        json_put_number(json, NULL, *reason);
    }
    json_end_array(json);
    json_end_object(json);
}

void json_put_rejection(Json *json, const Rejection *rejection) {
    const Candidate *candidate = &rejection->candidate;
    const Program *program = candidate->world->program;
    Arena *scratch = arena_new(json->out->arena);
    IdVec roots = {0};
    VEC_APPEND(scratch, &roots, rejection->proofs.items, rejection->proofs.count);
    reasons_proof_roots(rejection->reasons, scratch, &roots);
    const StepList steps =
        step_list_new(scratch, candidate->world->proofs, roots.items, roots.count);
    put_divergence(json, scratch, rejection, &steps);
    json_put_number(json, "later", (int64_t)rejection->later);
    json_put_symbols(json, "lacking", program->symbols, candidate->lacking.items,
                     candidate->lacking.count);
    json_put_symbols(json, "unlisted", program->symbols, candidate->unlisted.items,
                     candidate->unlisted.count);
    json_begin_array(json, "broken");
    VEC_EACH (const BrokenRequirement, broken, &candidate->broken) {
        json_begin_object(json, NULL);
        put_instance(json, scratch, program, &broken->first);
        json_put_number(json, "instances", (int64_t)broken->count);
        json_end_object(json);
    }
    json_end_array(json);
    json_put_bool(json, "nearest", candidate->is_nearest);
    json_put_reasons(json, rejection->reasons, &steps);
    json_put_steps(json, &steps);
    arena_free(scratch);
}
