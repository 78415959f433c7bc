#include "questions/why_not/answer.h"
#include "report/parts/argument_json.h"
#include "report/parts/closest_rows.h"
#include "report/parts/pitfalls.h"
#include "report/parts/reason_json.h"

static Verdict possibility_of(const Standing *standing) {
    return standing_has_rival(standing)        ? VERDICT_YES
           : standing->kind == STANDING_FORCED ? VERDICT_NO
                                               : VERDICT_UNDECIDED;
}

static void put_absence(Json *json, const Standings *standings, const Absence *absence,
                        const Standing *standing) {
    const Symbols *symbols = standings->world->program->symbols;
    json_begin_object(json, NULL);
    json_put_string(json, "atom", absence->text);
    json_put_numbers(json, "reasons", absence->reasons.items, absence->reasons.count);
    json_put_standing(json, symbols, standing);
    json_put_verdict(json, "possible", possibility_of(standing));
    if (standing_has_rival(standing)) {
        json_put_rival_choices(json, symbols, &standing->rival);
    } else if (standing->kind == STANDING_FORCED) {
        json_put_conflict(json, standings->deductions.background, &standing->conflict);
    }
    if (standing_has_rival(standing) && standing->rival.levels.count > 0) {
        json_put_rival_costs(json, &standing->rival);
    }
    json_end_object(json);
}

static void put_apart(Json *json, const Program *program, const Apart *apart,
                      const StepList *steps) {
    const NearMiss *nearest = &apart->nearest;
    json_begin_object(json, "conjunction");
    json_put_string(json, "instance",
                    body_words(json->out->arena, program, nearest->clause, nearest->bindings));
    json_put_brief_blockers(json, program, &nearest->blockers);
    json_begin_array(json, "present");
    VEC_EACH (const AtomCauses, atom, &apart->present) {
        json_begin_object(json, NULL);
        json_put_symbol(json, "atom", program->symbols, atom->atom);
        json_put_step_id(json, "proof", steps, atom->causes[0].proof);
        json_end_object(json);
    }
    json_end_array(json);
    json_end_object(json);
}

void why_not_write_json(Json *json, const void *data, const Style *style) {
    const WhyNot *answer = data;
    Arena *scratch = arena_new(json->out->arena);
    const World *world = answer->reasons->world;
    IdVec roots = {0};
    reasons_proof_roots(answer->reasons, scratch, &roots);
    const Apart *apart = answer->absences.items[0].apart;
    for (uint32_t i = 0; apart != NULL && i < apart->present.count; i++) {
        VEC_PUSH(scratch, &roots, apart->present.items[i].causes[0].proof);
    }
    const StepList steps = step_list_new(scratch, world->proofs, roots.items, roots.count);
    const Standings *standings = &answer->standings;
    json_put_verdict(json, "possible", possibility_of(&standings->list.items[0]));
    json_begin_array(json, "goals");
    for (uint32_t i = 0; i < answer->absences.count; i++) {
        put_absence(json, standings, &answer->absences.items[i], &standings->list.items[i]);
    }
    json_end_array(json);
    if (apart != NULL) {
        put_apart(json, world->program, apart, &steps);
    }
    json_put_deductions(json, &standings->deductions);
    json_put_reasons(json, answer->reasons, &steps);
    json_put_steps(json, &steps);
    json_put_pitfalls(json, "hints", answer->hints);
    json_put_notes_and_model(json, &answer->notes, world, style);
    arena_free(scratch);
}
